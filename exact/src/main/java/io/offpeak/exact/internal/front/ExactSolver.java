package io.offpeak.exact.internal.front;

import io.offpeak.core.Feature;
import io.offpeak.core.Instance;
import io.offpeak.core.ProgressListener;
import io.offpeak.core.Result;
import io.offpeak.core.SolveOptions;
import io.offpeak.core.Solver;
import io.offpeak.core.Status;
import io.offpeak.core.Verifier;
import io.offpeak.core.internal.Refusal;
import io.offpeak.core.kit.Run;
import io.offpeak.exact.internal.model.Formulation;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs a heuristic and then {@link ShortEnd}, and the ε-constraint method on what they left
 * unproven.
 *
 * @param formulation the model that SCIP is given
 * @param heuristic the method whose schedules and bounds come first, or null for none
 */
public record ExactSolver(
    Formulation formulation, @Nullable BiFunction<Instance, SolveOptions, Result> heuristic)
    implements Solver {
  @Override
  public String id() {
    return formulation.name().toLowerCase(Locale.ROOT);
  }

  @Override
  public Set<Feature> features() {
    return formulation.features();
  }

  @Override
  public Result solve(Instance instance, SolveOptions options) {
    Refusal.unlessAble(this, instance);
    Run run = new Run(instance, options);
    Result first =
        heuristic == null
            ? run.finish(List.of(), List.of())
            : heuristic.apply(instance, optionsOfHeuristic(run));
    Result known =
        EpsilonConstraint.complete(
            run, formulation, heuristic == null ? first : ShortEnd.settle(run, first));
    if (first.status() == Status.STOPPED) {
      // The heuristic ran out of its half of the time. Unless all is proven, the status says so.
      run.stop();
    }
    Result result = run.finish(known.schedules(), known.bounds());
    Verifier.checkSchedules(result);
    return result;
  }

  /** The heuristic reports through this run's progress, and leaves SCIP half of a time limit. */
  private static SolveOptions optionsOfHeuristic(Run run) {
    SolveOptions options = run.options().withListener(new Relay(run));
    return options.timeLimit().isEmpty()
        ? options
        : options.withTimeLimit(Duration.ofNanos(Math.max(1, run.remainingNanos() / 2)));
  }

  /** Adds the progress of the heuristic to that of the whole run. */
  private static final class Relay implements ProgressListener {
    private final Run run;
    private long done;
    private long total;

    Relay(Run run) {
      this.run = run;
    }

    @Override
    public void onProgress(long nowDone, long nowTotal) {
      run.plan(nowTotal - total);
      run.advance(nowDone - done);
      done = nowDone;
      total = nowTotal;
    }

    @Override
    public void onRound(int points, double meanGap, double largestGap, Supplier<String> work) {
      run.options().listener().onRound(points, meanGap, largestGap, work);
    }
  }
}
