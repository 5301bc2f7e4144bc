package io.offpeak.cli.internal.command;

import io.offpeak.cli.internal.arguments.BenchmarkArguments;
import io.offpeak.cli.internal.arguments.ExperimentArguments;
import io.offpeak.cli.internal.console.Console;
import io.offpeak.cli.internal.console.ExitCode;
import io.offpeak.cli.internal.files.OutputFiles;
import io.offpeak.io.InputException;
import io.offpeak.reproduce.internal.Reproduction;
import io.offpeak.reproduce.internal.data.Dataset;
import io.offpeak.reproduce.internal.plan.Plan;
import io.offpeak.reproduce.internal.plan.Shard;
import io.offpeak.reproduce.internal.run.RunFailure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "reproduce",
    sortOptions = false,
    customSynopsis = "offpeak reproduce [OPTIONS]",
    description = {
      "Run the dissertation's experiment again, and judge its conclusions.",
      "It writes the 16 tables, the plots and index.html. Finished runs are kept, so an"
          + " interrupted campaign resumes."
    },
    footer = {
      "%nExamples:",
      "  offpeak reproduce --quick",
      "  offpeak reproduce --data benchmark --instances 1-6,31 --seeds 1 --out out",
      "  offpeak reproduce --extended --methods flow,exact,approach1,approach5",
      "  offpeak reproduce --shard 2/8"
    })
public final class ReproduceCommand implements Callable<Integer> {
  enum Stage {
    ALL,
    RUN,
    MEASURE,
    TABULATE
  }

  private final Console console;

  @Mixin private BenchmarkArguments benchmark;
  @Mixin private ExperimentArguments experiment;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "Where runs and report go (default: reproduce/target/reproduction at the top of a"
              + " checkout, elsewhere reproduction).")
  private Path out =
      Path.of(Files.exists(Path.of("reproduce/pom.xml")) ? "reproduce/target" : "", "reproduction");

  @Option(
      names = "--stage",
      paramLabel = "STAGE",
      description = "Do only one of run, measure and tabulate. The last needs only --out.")
  private Stage stage = Stage.ALL;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Make only the I-th of N parts of the runs, and no report.")
  private @Nullable String shard;

  public ReproduceCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Shard part = shard == null ? Shard.WHOLE : Shard.parse(shard);
    if (shard != null && (stage == Stage.MEASURE || stage == Stage.TABULATE)) {
      throw new InputException("only the runs can be split; leave out --shard or --stage");
    }
    Stage only = shard == null ? stage : Stage.RUN;
    Reproduction reproduction = new Reproduction(out);
    OutputFiles.check(List.of(reproduction.page()), List.of());
    if (only == Stage.TABULATE) {
      return tabulate(reproduction);
    }
    Plan plan = experiment.plan(console);
    Dataset data = benchmark.open(plan, console);
    if (only != Stage.MEASURE) {
      try {
        reproduction.run(plan, data, part, console::note);
      } catch (RunFailure failure) {
        console.note("offpeak: " + failure.getMessage());
        return ExitCode.FAILED;
      }
      if (console.isInterrupted()) {
        console.note("The finished runs are kept in " + out + "; the same command resumes.");
        return ExitCode.INTERRUPTED;
      }
    }
    if (only == Stage.RUN) {
      console.note("The runs are in " + out + "; without --shard and --stage, the report follows.");
      return ExitCode.OK;
    }
    reproduction.measure(plan, data);
    if (only == Stage.MEASURE) {
      console.note("Wrote " + reproduction.measurements());
      return ExitCode.OK;
    }
    return tabulate(reproduction);
  }

  private int tabulate(Reproduction reproduction) throws IOException {
    reproduction.tabulate().forEach(console.out()::println);
    console.out().flush();
    console.note("Open " + reproduction.page().toAbsolutePath().normalize());
    return ExitCode.OK;
  }
}
