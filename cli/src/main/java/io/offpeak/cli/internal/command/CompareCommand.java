package io.offpeak.cli.internal.command;

import io.offpeak.cli.internal.arguments.Deadline;
import io.offpeak.cli.internal.arguments.FrontArguments;
import io.offpeak.cli.internal.arguments.InputArguments;
import io.offpeak.cli.internal.arguments.Methods;
import io.offpeak.cli.internal.arguments.SolveArguments;
import io.offpeak.cli.internal.console.Console;
import io.offpeak.cli.internal.console.ExitCode;
import io.offpeak.cli.internal.console.Progress;
import io.offpeak.cli.internal.files.CompareFolder;
import io.offpeak.cli.internal.wording.NoSchedule;
import io.offpeak.core.Result;
import io.offpeak.core.SolveOptions;
import io.offpeak.core.Solver;
import io.offpeak.exact.SolverUnavailableException;
import io.offpeak.io.InputException;
import io.offpeak.io.Problem;
import io.offpeak.io.ProblemFiles;
import io.offpeak.io.internal.compare.Comparison;
import io.offpeak.io.internal.compare.ComparisonPage;
import io.offpeak.io.internal.compare.Contender;
import io.offpeak.io.internal.compare.ScoreTable;
import io.offpeak.methods.internal.Solvers;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "compare",
    sortOptions = false,
    customSynopsis = "offpeak compare INSTANCE [--methods M,M...] [--front FILE]... [OPTIONS]",
    description = {
      "Score methods and other solvers' fronts against each other.",
      "Methods run one after another, and --time-limit holds for each."
    },
    footer = {
      "%nExamples:",
      "  offpeak compare examples/tiny.json --methods exact,approach1 --out out",
      "  offpeak compare plant.json --methods flow --front FUN.csv --name NSGA-II \\",
      "      --front runs.dat --columns 2,1 --sets each"
    })
public final class CompareCommand implements Callable<Integer> {
  private final Console console;

  @Option(
      names = "--methods",
      paramLabel = "M",
      split = ",",
      completionCandidates = Methods.class,
      description = "The methods to run, of: ${COMPLETION-CANDIDATES}.")
  private List<Solver> methods = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write the plot, the table, a page with both, and plain fronts there.")
  private @Nullable Path out;

  @Option(
      names = "--reference-point",
      paramLabel = "R",
      description =
          "Measure the hypervolume from (R, R), where the worst makespan and cost are 1 (default:"
              + " 1, as in the dissertation). With 1.1, a front's ends count too.")
  private BigDecimal referencePoint = BigDecimal.ONE;

  @Option(
      names = "--deadline",
      paramLabel = Deadline.LABEL,
      description = "Compare only each one's cheapest schedule that ends by then." + Deadline.FORMS)
  private @Nullable Deadline deadline;

  @ArgGroup(
      exclusive = false,
      multiplicity = "0..*",
      heading = "%nEach outside front, with its options after it:%n")
  List<FrontArguments> fronts = new ArrayList<>();

  @Mixin private SolveArguments solving;
  @Mixin private InputArguments input;

  private boolean methodUnavailable;

  public CompareCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    if (methods.isEmpty() && fronts.isEmpty()) {
      throw new InputException("nothing to compare; give --methods, as in flow,exact, or --front");
    }
    if (referencePoint.compareTo(BigDecimal.ONE) < 0 || referencePoint.doubleValue() > 100) {
      throw new InputException(
          "--reference-point is " + referencePoint + "; give a number from 1 to 100, such as 1.1");
    }
    ProblemFiles files = input.read(console::note);
    Problem problem = files.problem();
    methods.forEach(method -> Solvers.requireAble(method, problem.instance(), Solvers.all()));
    List<Contender> outside =
        fronts.stream()
            .flatMap(front -> front.source(fronts).read(problem, console::note).stream())
            .toList();
    requireDistinctNames(outside);
    List<Path> inputs =
        Stream.concat(files.sources().stream(), fronts.stream().map(FrontArguments::file)).toList();
    // From here Ctrl-C waits, so that it cannot strand a trial file in the folder.
    SolveOptions options = solving.options(console);
    if (deadline != null) {
      options =
          options.withDeadline(deadline.slotsToSolve(problem, input.dateOrder(), console::note));
    }
    CompareFolder folder = out == null ? null : CompareFolder.prepare(out, methods, inputs);

    List<Contender.Solved> runs = runMethods(problem, options);
    Comparison comparison =
        new Comparison(
            problem,
            Stream.concat(runs.stream(), outside.stream()).toList(),
            referencePoint,
            options.deadline());
    comparison.warnings().forEach(warning -> console.note("warning: " + warning));
    if (comparison.reference().isEmpty()) {
      return explainEmpty(problem, runs);
    }
    ScoreTable scores = new ScoreTable(comparison);
    try {
      if (folder != null) {
        folder.write(problem, new ComparisonPage(comparison, scores), runs);
      }
    } finally {
      Stream.of(
              scores.lines(),
              List.of(""),
              console.outIsTerminal() ? comparison.roundedBasis() : comparison.basis())
          .flatMap(List::stream)
          .forEach(line -> console.out().println(Console.printable(line)));
      console.out().flush();
    }
    comparison.whyNoHypervolume().filter(why -> deadline == null).ifPresent(console::note);
    console.note(folder == null ? "Add --out DIR for the plot." : "Wrote " + folder.describe());
    return methodUnavailable ? ExitCode.BAD_INPUT : ExitCode.OK;
  }

  private void requireDistinctNames(List<Contender> outside) {
    Set<String> seen = new HashSet<>();
    for (String name :
        Stream.concat(methods.stream().map(Solver::id), outside.stream().map(Contender::name))
            .toList()) {
      if (!seen.add(name)) {
        throw new InputException(
            "two fronts are called " + name + "; drop one, or add --name after its --front");
      }
    }
  }

  /** A method that cannot run, or a Ctrl-C, does not cost the user the fronts already found. */
  private List<Contender.Solved> runMethods(Problem problem, SolveOptions options) {
    List<Contender.Solved> runs = new ArrayList<>();
    for (Solver method : methods) {
      if (console.isInterrupted()) {
        console.note(method.id() + " was not run.");
        continue;
      }
      try (Progress progress = Progress.start(console, method.id())) {
        Result result = Solvers.solve(method, problem.instance(), options.withListener(progress));
        runs.add(new Contender.Solved(method.id(), result));
      } catch (SolverUnavailableException e) {
        console.note("offpeak: " + method.id() + " was not run: " + e.getMessage());
        methodUnavailable = true;
      }
    }
    return runs;
  }

  private int explainEmpty(Problem problem, List<Contender.Solved> runs) {
    for (Contender.Solved run : runs) {
      String why = NoSchedule.explain(problem, run.result(), run.name(), console.isInterrupted());
      console.note(run.name() + ": " + why);
    }
    console.note("offpeak: no front has a point, so there is nothing to compare");
    return methodUnavailable ? ExitCode.BAD_INPUT : ExitCode.NO_SCHEDULE;
  }
}
