package io.offpeak.reproduce.internal.run;

import io.offpeak.core.Instance;
import io.offpeak.core.Result;
import io.offpeak.core.SolveOptions;
import io.offpeak.core.Solver;
import io.offpeak.core.Status;
import io.offpeak.core.Verifier;
import io.offpeak.exact.SolverUnavailableException;
import io.offpeak.methods.internal.PlugInFailure;
import io.offpeak.methods.internal.Solvers;
import io.offpeak.reproduce.internal.plan.Method;
import io.offpeak.reproduce.internal.plan.Task;
import java.util.Arrays;
import org.apache.commons.statistics.descriptive.Median;

/**
 * A verified result and its time.
 *
 * @param result what the solver returned
 * @param seconds the median of a few repeats, if the solve is so short that one pause would show
 */
record TimedSolve(Result result, double seconds) {
  private static final int MOST_REPEATS = 5;
  private static final double LONG_ENOUGH_SECONDS = 0.005;

  /** Solves, and throws {@link RunFailure} unless the result is usable or was cancelled. */
  static TimedSolve of(Task task, Solver solver, Instance instance, SolveOptions options) {
    double[] seconds = new double[MOST_REPEATS];
    int repeats = 0;
    Result result;
    try {
      do {
        result = Solvers.solve(solver, instance, options);
        seconds[repeats++] = (double) result.elapsed().toNanos() / 1e9;
      } while (repeats < MOST_REPEATS && Arrays.stream(seconds).sum() < LONG_ENOUGH_SECONDS);
      Verifier.check(result);
    } catch (SolverUnavailableException unavailable) {
      throw unavailable;
    } catch (PlugInFailure fault) {
      throw new RunFailure(task, String.valueOf(fault.getMessage()), fault);
    } catch (RuntimeException fault) {
      throw new RunFailure(task, fault.toString(), fault);
    }
    if (!options.cancellation().isCancelled()) {
      if (result.front().isEmpty()) {
        throw new RunFailure(task, "it found no schedule", null);
      }
      if (task.method() == Method.MILP && result.status() != Status.OPTIMAL) {
        throw new RunFailure(task, "it did not prove its front", null);
      }
      if (task.literal() && !isTheProductsFront(result, task, options)) {
        throw new RunFailure(task, "its front is not the product's", null);
      }
    }
    return new TimedSolve(result, Median.withDefaults().evaluateRange(seconds, 0, repeats));
  }

  /** A product's solve that Ctrl-C has cut short says nothing. */
  private static boolean isTheProductsFront(Result result, Task task, SolveOptions options) {
    Result product = task.method().solver().solve(result.instance(), options);
    return product.status() == Status.STOPPED || product.front().equals(result.front());
  }
}
