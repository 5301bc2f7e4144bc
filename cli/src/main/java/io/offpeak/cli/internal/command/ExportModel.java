package io.offpeak.cli.internal.command;

import io.offpeak.cli.internal.arguments.Deadline;
import io.offpeak.cli.internal.arguments.InputArguments;
import io.offpeak.cli.internal.console.Console;
import io.offpeak.cli.internal.console.ExitCode;
import io.offpeak.cli.internal.files.OutputFiles;
import io.offpeak.exact.ExactMethod;
import io.offpeak.exact.ModelFormat;
import io.offpeak.io.InputException;
import io.offpeak.io.Problem;
import io.offpeak.io.ProblemFiles;
import io.offpeak.io.internal.text.Decimals;
import io.offpeak.methods.internal.Solvers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "model",
    sortOptions = false,
    customSynopsis = {
      "offpeak export model INSTANCE [OPTIONS]",
      "       offpeak export model --jobs FILE --machines FILE --prices FILE [OPTIONS]"
    },
    description = {
      "Write a MILP model as LP or MPS, for another solver.",
      "Its optimum is the cost of the cheapest schedule within the deadline."
    },
    footer = {
      "%nExamples:",
      "  offpeak export model examples/tiny.json --deadline 9 --out model.lp",
      "  offpeak export model examples/tiny.json --method milp --out model.mps"
    })
public final class ExportModel implements Callable<Integer> {
  private final Console console;

  @Option(
      names = "--method",
      paramLabel = "M",
      description = "Whose model: exact, the flow model (default), or milp, the dissertation's.")
  private ExactMethod method = ExactMethod.EXACT;

  @Option(
      names = "--deadline",
      paramLabel = Deadline.LABEL,
      description = "When a schedule must have ended (default: the last price)." + Deadline.FORMS)
  private @Nullable Deadline deadline;

  @Option(
      names = "--format",
      paramLabel = "lp|mps",
      description = "The file format (default: mps if --out ends in .mps, else lp).")
  private @Nullable ModelFormat format;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Where to write it (default: standard output).")
  private @Nullable Path out;

  @Mixin private InputArguments input;

  public ExportModel(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    ProblemFiles files = input.read(console::note);
    Problem problem = files.problem();
    Solvers.requireAble(method, problem.instance(), List.of(ExactMethod.values()));
    int slots = problem.instance().slotCount();
    int horizon =
        deadline == null ? slots : deadline.slots(problem, input.dateOrder(), console::note);
    if (horizon > slots) {
      throw new InputException(
          "--deadline " + horizon + " is past the last price; give " + slots + " or less");
    }
    OutputFiles.writeOrPrint(
        out,
        files.sources(),
        console,
        writer -> method.export(problem.instance(), horizon, chosenFormat(), writer));
    String unit = Decimals.plain(problem.cost(1));
    if (!unit.equals("1")) {
      console.note("The model counts in whole units; a cost is its objective times " + unit);
    }
    return ExitCode.OK;
  }

  private ModelFormat chosenFormat() {
    if (format != null) {
      return format;
    }
    boolean named = out != null && out.toString().toLowerCase(Locale.ROOT).endsWith(".mps");
    return named ? ModelFormat.MPS : ModelFormat.LP;
  }
}
