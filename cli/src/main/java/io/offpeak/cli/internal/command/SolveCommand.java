package io.offpeak.cli.internal.command;

import io.offpeak.cli.internal.arguments.Deadline;
import io.offpeak.cli.internal.arguments.InputArguments;
import io.offpeak.cli.internal.arguments.Methods;
import io.offpeak.cli.internal.arguments.SolveArguments;
import io.offpeak.cli.internal.console.Console;
import io.offpeak.cli.internal.console.ExitCode;
import io.offpeak.cli.internal.console.Progress;
import io.offpeak.cli.internal.files.ResultFolder;
import io.offpeak.cli.internal.wording.BaselineSummary;
import io.offpeak.cli.internal.wording.BillSummary;
import io.offpeak.cli.internal.wording.FrontSummary;
import io.offpeak.cli.internal.wording.FrontTable;
import io.offpeak.cli.internal.wording.NoSchedule;
import io.offpeak.core.Instance;
import io.offpeak.core.Result;
import io.offpeak.core.SolveOptions;
import io.offpeak.core.Solver;
import io.offpeak.core.Verifier;
import io.offpeak.io.Baseline;
import io.offpeak.io.Obstacle;
import io.offpeak.io.Problem;
import io.offpeak.io.ProblemFiles;
import io.offpeak.methods.internal.Solvers;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "solve",
    sortOptions = false,
    customSynopsis = {
      "offpeak solve INSTANCE [OPTIONS]",
      "       offpeak solve --jobs FILE --machines FILE --prices FILE [OPTIONS]"
    },
    description = {
      "Find the front of makespan against energy cost.",
      "Ctrl-C ends the search early, and keeps what it found."
    },
    footer = {
      "%nMethods:",
      "  flow         optimal or nearly so, with a lower bound for each point",
      "  exact        flow, then SCIP on the deadlines that are still unproven",
      "  milp         the dissertation's model as printed, on SCIP; small cases only",
      "  approach1-5  the dissertation's heuristics; they prove nothing",
      "  your own     name its jar in the variable OFFPEAK_CLASSPATH",
      "%nExamples:",
      "  offpeak solve examples/tiny.json",
      "  offpeak solve examples/metal-shop --constraints --deadline 2026-05-13T14:00",
      "  offpeak solve examples/workshop-week --time-limit 30s --out out",
      "  offpeak solve examples/tiny.json --method exact --deadline 9",
      "  offpeak solve --jobs jobs.csv --machines machines.csv --prices day-ahead.csv \\",
      "      --price-unit MWh --from 2026-05-04 --to 2026-05-08 --out out"
    })
public final class SolveCommand implements Callable<Integer> {
  private final Console console;

  @Option(
      names = "--method",
      paramLabel = "M",
      completionCandidates = Methods.class,
      description = "One of ${COMPLETION-CANDIDATES} (default: flow).")
  private Solver method = Solvers.DEFAULT;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "Write result.json, front.csv and report.html there. Without it, the front is only"
              + " printed.")
  private @Nullable Path out;

  @Option(
      names = "--deadline",
      paramLabel = Deadline.LABEL,
      description = "Find only the cheapest schedule that ends by then." + Deadline.FORMS)
  private @Nullable Deadline deadline;

  @Option(
      names = "--all",
      description = "On a terminal, print every point of a long front. A pipe always gets all.")
  private boolean all;

  @Mixin private SolveArguments solving;
  @Mixin private InputArguments input;

  public SolveCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    ProblemFiles files = input.read(console::note);
    Problem problem = files.problem();
    // From here Ctrl-C waits, so that it cannot strand a trial file in the folder.
    SolveOptions plain = options(problem);
    SolveOptions options =
        files.baseline().flatMap(Baseline::schedule).map(plain::withStart).orElse(plain);
    ResultFolder folder = out == null ? null : new ResultFolder(out, files);
    Result result = solve(problem, options);
    if (result.schedules().isEmpty()) {
      console.note(
          "offpeak: " + NoSchedule.explain(problem, result, method.id(), console.isInterrupted()));
      printBaseline(files, result);
      if (folder != null && folder.hasResult()) {
        console.note("The files in " + out + " are from an earlier run, and were left alone.");
      }
      return ExitCode.NO_SCHEDULE;
    }
    Verifier.checkSchedules(result);

    // The files go first, since a pager can block the table. If they fail, the table is all we
    // have.
    try {
      if (folder != null) {
        folder.write(result, method.id(), options.seed());
      }
    } finally {
      print(problem, result);
      printBaseline(files, result);
    }
    files.leftOut().ifPresent(note -> console.note(note + "."));
    console.note(
        folder == null
            ? "Add --out DIR to keep the schedules and get a report."
            : "Wrote " + folder.describe());
    return ExitCode.OK;
  }

  private Result solve(Problem problem, SolveOptions options) {
    Instance instance = problem.instance();
    // Counting shows at once that a limit is far too low, where a search would spend its time.
    if (instance.site().isPresent()
        && method.features().containsAll(instance.features())
        && Obstacle.find(problem, options.deadline().orElse(instance.slotCount())).isPresent()) {
      return Result.of(instance, options.deadline(), List.of(), List.of(), false, Duration.ZERO);
    }
    try (Progress progress = Progress.start(console, method.id())) {
      return Solvers.solve(method, instance, options.withListener(progress));
    }
  }

  private SolveOptions options(Problem problem) {
    SolveOptions options = solving.options(console);
    return deadline == null
        ? options
        : options.withDeadline(deadline.slotsToSolve(problem, input.dateOrder(), console::note));
  }

  private void printBaseline(ProblemFiles files, Result result) {
    files
        .baseline()
        .ifPresent(
            baseline -> {
              console.out().println();
              BaselineSummary.lines(baseline, result.front())
                  .forEach(line -> console.out().println(Console.oneLine(line)));
              console.out().flush();
            });
  }

  private void print(Problem problem, Result result) {
    FrontTable.print(problem, result, all, console);
    console.out().println();
    BillSummary.lines(problem, result)
        .forEach(line -> console.out().println(Console.oneLine(line)));
    console.out().println(FrontSummary.headline(result, method.id()));
    console.out().println(FrontSummary.proof(result));
    console.out().flush();
  }
}
