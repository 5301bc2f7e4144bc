package io.offpeak.exact.internal.front;

import io.offpeak.core.Activity;
import io.offpeak.core.Bound;
import io.offpeak.core.Bound.Proof;
import io.offpeak.core.Instance;
import io.offpeak.core.Schedule;
import io.offpeak.core.Site;
import io.offpeak.core.Verifier;
import io.offpeak.exact.internal.model.Model;
import io.offpeak.exact.internal.model.Subproblem;
import io.offpeak.exact.internal.ortools.Scip;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What one attempt at a {@link Subproblem} adds to what was known, in integers and verified.
 *
 * @param finished whether the search came to its end, so that more time would not help
 * @param improvement a schedule cheaper than the incumbent
 * @param bound what is proven about the deadline
 */
record Outcome(boolean finished, @Nullable Schedule improvement, @Nullable Bound bound) {
  /** Returns the outcome when not one arc is within the budget, which needs no solver. */
  static Outcome withoutArcs(Subproblem problem) {
    return new Outcome(
        true, null, Bound.provenBy(Proof.SEARCH, problem.deadline(), costToBeat(problem)));
  }

  /** Returns the outcome of SCIP's answer. A schedule's cost is worked out anew, not read off. */
  static Outcome of(Subproblem problem, Model model, Scip.Answer answer) {
    Schedule improvement = null;
    double[] values = answer.values();
    if (values != null) {
      Schedule found = model.decode(values);
      // Where rates have many digits, SCIP's tolerance can let a draw pass the limit.
      if (keepsTheLimit(problem.instance(), found)) {
        Verifier.check(problem.instance(), found);
        improvement = found.cost() < costToBeat(problem) ? found : null;
      }
    }
    if (answer.bound() == Double.NEGATIVE_INFINITY) {
      return new Outcome(answer.finished(), improvement, null);
    }
    long inModel =
        answer.bound() == Double.POSITIVE_INFINITY
            ? Bound.NO_SCHEDULE
            : model.scale().provenCost(answer.bound());
    // The schedules that the model leaves out cost at least as much as the incumbent.
    long proven = Math.min(inModel, costToBeat(problem));
    return new Outcome(
        answer.finished(), improvement, Bound.provenBy(Proof.SCIP, problem.deadline(), proven));
  }

  static boolean keepsTheLimit(Instance instance, Schedule schedule) {
    Site site = instance.site().orElse(null);
    if (site == null) {
      return true;
    }
    long[] draws = Activity.draws(instance, Activity.of(instance, schedule));
    return IntStream.range(0, draws.length).allMatch(slot -> draws[slot] <= site.limit(slot));
  }

  boolean provesIncumbent(Subproblem problem) {
    return bound != null && bound.cost() >= costToBeat(problem);
  }

  private static long costToBeat(Subproblem problem) {
    Schedule incumbent = problem.incumbent();
    return incumbent == null ? Bound.NO_SCHEDULE : incumbent.cost();
  }
}
