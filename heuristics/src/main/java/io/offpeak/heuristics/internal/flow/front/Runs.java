package io.offpeak.heuristics.internal.flow.front;

import io.offpeak.core.Instance;
import io.offpeak.core.internal.Network;
import io.offpeak.core.kit.Run;
import io.offpeak.heuristics.internal.flow.bound.Relaxation;
import java.util.concurrent.TimeUnit;

/**
 * Shares out the work under ties. Annealing gains most from one long run, where a beam gains from
 * many sweeps.
 */
final class Runs {
  /** A deadline that is solved alone gets this many runs at once, on any number of threads. */
  static final int LANES = 2;

  /** A small instance gets about so many runs at each deadline. */
  private static final int RESTARTS = 8;

  private static final double LEAST_WORK = 4e6;
  private static final double WORK_BY_SIZE = 6000;

  // First runs are sized as if all work were at most so much for each pair of jobs, so that they
  // soon cover the whole range.
  private static final double WORK_PER_PAIR = 7e6;
  private static final int MANY_JOBS = 60;

  // Shares of all work. A deadline alone gets a short run in each lane, and then a long one.
  private static final double SHORT_RUN = 0.02;
  private static final double LONG_RUN = 0.48;

  // In a front, a run between two tried deadlines grows with their distance, and each further run
  // at a deadline is longer than the last, up to the length of the first round's.
  private static final double FIRST_ROUND = 0.035;
  private static final double BETWEEN = 0.0014;
  private static final double AGAIN = 0.003;

  private final Allowance allowance;
  private final boolean wholeFront;
  private final double longest;
  private final double workAtFirst;
  private final int jobs;

  Runs(Network network, Run run, Allowance allowance) {
    this.allowance = allowance;
    wholeFront = run.options().deadline().isEmpty();
    longest = workToExhaust(network) / RESTARTS;
    jobs = run.instance().jobCount();
    double inTime =
        run.options()
            .timeLimit()
            .map(limit -> 2e6 * (double) TimeUnit.MILLISECONDS.convert(limit))
            .orElse(Double.MAX_VALUE);
    workAtFirst =
        Math.min(
            allowance.work(), Math.min(WORK_PER_PAIR * jobs * Math.min(jobs, MANY_JOBS), inTime));
  }

  /** Returns the work past which more seldom finds a better schedule for a deadline. */
  static double workToExhaust(Network network) {
    Instance instance = network.instance;
    double length = Math.max(1, instance.slotCount() / 16.0);
    // Under a limit, jobs may fit together at only a few of all their starts.
    double byLength = network.site.hasLimit() ? StrictMath.pow(length, 4) : length;
    return LEAST_WORK + WORK_BY_SIZE * StrictMath.pow(instance.jobCount(), 5) * byLength;
  }

  /** Returns the work for a first schedule. */
  long opening() {
    return (long) Math.min(longest, 2e6 * Math.max(100, jobs));
  }

  long work(Attempt attempt) {
    return (long)
        Math.min(longest, share(attempt) * (attempt.level() == 0 ? workAtFirst : allowance.work()));
  }

  private double share(Attempt attempt) {
    if (!wholeFront) {
      return attempt.level() == 0 ? SHORT_RUN : LONG_RUN;
    }
    Relaxation below = attempt.below();
    Relaxation above = attempt.above();
    if (above == null) {
      return FIRST_ROUND;
    }
    if (attempt.level() == 0) {
      return BETWEEN
          * Math.sqrt(above.deadline - (below == null ? attempt.deadline() - 1 : below.deadline));
    }
    return Math.min(FIRST_ROUND, AGAIN * attempt.level());
  }
}
