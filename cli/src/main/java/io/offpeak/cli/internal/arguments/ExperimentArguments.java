package io.offpeak.cli.internal.arguments;

import io.offpeak.cli.internal.console.Console;
import io.offpeak.core.Effort;
import io.offpeak.core.SolveOptions;
import io.offpeak.core.Solver;
import io.offpeak.io.InputException;
import io.offpeak.reproduce.internal.plan.InstanceList;
import io.offpeak.reproduce.internal.plan.InstanceSet;
import io.offpeak.reproduce.internal.plan.Method;
import io.offpeak.reproduce.internal.plan.Plan;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code reproduce} that say what is solved. */
public final class ExperimentArguments {
  private static final int MOST_SEEDS = 1000;

  @Option(
      names = "--instances",
      paramLabel = "LIST",
      description = "Such as 1-30,45 (default: 1-60, or 1-90 with --extended).")
  private @Nullable String instances;

  @Option(
      names = "--seeds",
      paramLabel = "N",
      converter = Converters.Positive.class,
      description = "How often to repeat the experiment (default: 10; the dissertation: 1).")
  private int seeds = 10;

  @Option(
      names = "--extended",
      description = "Add flow, exact, instances 61-90 and the published SGS-ES, EHS and F2-init.")
  private boolean extended;

  @Option(
      names = "--quick",
      description =
          "For a first look: take MIP's fronts from exact, and time neither MIP nor the"
              + " literal transcription.")
  private boolean quick;

  @Option(
      names = "--methods",
      paramLabel = "M",
      split = ",",
      completionCandidates = Methods.class,
      description =
          "Run only these, of: ${COMPLETION-CANDIDATES}. The dissertation's tables need"
              + " approach1 to approach5.")
  private List<Solver> methods = new ArrayList<>();

  @Option(
      names = "--exact-on",
      paramLabel = "LIST",
      description = "Those of 61-90 that exact solves (default: all with --time-limit, else none).")
  private @Nullable String exactOn;

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      converter = Converters.TimeLimit.class,
      description = "For each solve of flow, exact and your own: 30s, 10m.")
  private @Nullable Duration limit;

  @Option(
      names = "--effort",
      paramLabel = "LEVEL",
      description = "For flow, exact and your own: low, normal (default) or high.")
  private Effort level = Effort.NORMAL;

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = Converters.Positive.class,
      description =
          "For flow, exact and your own, and how many milp runs go side by side"
              + " (default: all processors).")
  private int threads = Runtime.getRuntime().availableProcessors();

  public Plan plan(Console console) {
    if (seeds > MOST_SEEDS) {
      throw new InputException("--seeds is " + seeds + "; the most is " + MOST_SEEDS);
    }
    List<Integer> numbers =
        InstanceList.parse(instances != null ? instances : extended ? "1-90" : "1-60");
    SolveOptions options =
        SolveOptions.defaults()
            .withThreads(threads)
            .withEffort(level)
            .withCancellation(console.windUpOnInterrupt());
    Plan plan =
        new Plan(
            numbers,
            chosenMethods(),
            seeds,
            extended,
            hardInstancesForExact(numbers),
            limit == null ? options : options.withTimeLimit(limit),
            quick);
    if (plan.tasks().isEmpty()) {
      throw new InputException(
          "there is nothing to run: milp solves only instances 1-30, and exact solves 61-90 only"
              + " with --time-limit or --exact-on");
    }
    return plan;
  }

  private List<Method> chosenMethods() {
    if (!methods.isEmpty()) {
      return methods.stream().map(Method::of).toList();
    }
    List<Method> all = new ArrayList<>(Method.APPROACHES);
    all.addAll(extended ? List.of(Method.MILP, Method.FLOW, Method.EXACT) : List.of(Method.MILP));
    return all;
  }

  private List<Integer> hardInstancesForExact(List<Integer> numbers) {
    if (exactOn == null) {
      return limit == null ? List.of() : numbers;
    }
    List<Integer> chosen = InstanceList.parse(exactOn);
    if (!InstanceSet.VERY_LARGE.among(numbers).containsAll(chosen)
        || !chosenMethods().contains(Method.EXACT)) {
      throw new InputException(
          "--exact-on "
              + exactOn
              + " must name instances of 61-90 that are in the experiment, and exact must be among"
              + " its methods; --extended sees to both");
    }
    return chosen;
  }
}
