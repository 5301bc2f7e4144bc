package io.offpeak.heuristics.internal.flow.front;

import io.offpeak.core.Instance;
import io.offpeak.core.kit.Run;
import io.offpeak.heuristics.internal.flow.bound.Knob;

/**
 * Shares out the work under ties. Annealing gains most from one long run, where a beam gains from
 * many sweeps.
 */
final class Runs {
  /** A deadline that is solved alone gets this many runs at once, on any number of threads. */
  static final int LANES = 2;

  /** A small instance gets about so many runs at each deadline. */
  private static final int RESTARTS = 8;

  private final Allowance allowance;
  private final boolean wholeFront;
  private final double longest;
  private final int jobs;

  Runs(Run run, Allowance allowance) {
    this.allowance = allowance;
    wholeFront = run.options().deadline().isEmpty();
    longest = workToExhaust(run.instance()) / RESTARTS;
    jobs = run.instance().jobCount();
  }

  /** Returns the work past which more seldom finds a better schedule for a deadline. */
  static double workToExhaust(Instance instance) {
    return Knob.get("floor", 4e6)
        + Knob.get("exhaust", 6000)
            * StrictMath.pow(instance.jobCount(), 5)
            * Math.max(1, instance.slotCount() / 32.0);
  }

  /** Returns the work for a first schedule. */
  long opening() {
    return (long) Math.min(longest, 2e6 * Math.max(100, jobs));
  }

  long work(Attempt attempt) {
    double share;
    if (!wholeFront) {
      share = attempt.level() == 0 ? 0.02 : 0.48;
    } else if (attempt.above() == null) {
      share = Knob.get("grid", 0.02);
    } else if (attempt.level() == 0) {
      share =
          Knob.get("between", 0.001)
              * Math.sqrt(
                  attempt.above().deadline
                      - (attempt.below() == null
                          ? attempt.deadline() - 1
                          : attempt.below().deadline));
    } else {
      share = Math.min(Knob.get("most", 0.02), Knob.get("again", 0.003) * attempt.level());
    }
    return (long) Math.min(longest, share * allowance.work());
  }
}
