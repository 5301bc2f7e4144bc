package io.offpeak.heuristics.internal.flow.front;

import io.offpeak.core.SolveOptions;
import io.offpeak.core.internal.Network;

/**
 * What an effort allows. Work is counted in steps of about a nanosecond and never timed, so a run
 * ends at the same place on every machine.
 *
 * @param workPerDeadline the work for a deadline with a gap of 1%; a hundredth of that gap gets a
 *     tenth of it
 * @param workForProof the least work for a deadline whose gap the residue bound may close
 * @param work the work after which no further round of attempts begins
 * @param isTied whether the network has ties. Much of a gap is then the bound's own, so a large one
 *     earns no extra work
 */
record Allowance(double workPerDeadline, double workForProof, double work, boolean isTied) {
  /**
   * Even the smallest gap gets this much, which is enough to prove the fronts of small instances.
   */
  private static final double LEAST_WORK = 2e6;

  /** A poor gap gets this many attempts however much work each takes. */
  private static final int ATTEMPTS_WHILE_POOR = 3;

  private static final double WORK_BEFORE_MILP = 1e9;

  /** A deadline that is solved alone gets this many times the work that it would in a front. */
  private static final double ALONE = 40;

  /** Under ties, the work goes up by this factor. */
  private static final double TIED = 1.25;

  /** Under ties, a front of fewer jobs gets less work, since its gaps would else use it all. */
  private static final double JOBS_FOR_ALL_WORK = 120;

  static Allowance of(SolveOptions options) {
    double share = options.deadline().isEmpty() ? 1 : ALONE;
    return switch (options.effort()) {
      case LOW -> new Allowance(2e7 * share, 4e6 * share, 1e10, false);
      case NORMAL -> new Allowance(2e8 * share, 6e7 * share, 4e10, false);
      case HIGH -> new Allowance(5e9 * share, 2.5e9 * share, 6e11, false);
    };
  }

  /**
   * Returns this allowance for a network. Jobs that differ in more than duration get twice as much.
   */
  Allowance on(Network network, boolean wholeFront) {
    if (!network.hasTies()) {
      return network.hasUniformJobs()
          ? this
          : new Allowance(2 * workPerDeadline, workForProof, 2 * work, false);
    }
    double allowed = TIED * (wholeFront ? ALONE : 1) * workPerDeadline;
    return new Allowance(
        Math.min(allowed, Runs.workToExhaust(network)),
        0,
        wholeFront
            ? TIED * work * Math.min(1, network.instance.jobCount() / JOBS_FOR_ALL_WORK)
            : allowed,
        true);
  }

  /** Returns this allowance with about as much work for a proof as a MILP solver would need. */
  Allowance forProofs() {
    return new Allowance(workPerDeadline, Math.max(workForProof, WORK_BEFORE_MILP), work, isTied);
  }

  /**
   * Returns whether there is work to spare for branching. With less, the beam would miss what the
   * trees take.
   */
  boolean allowsBranching() {
    return workForProof >= WORK_BEFORE_MILP;
  }

  /**
   * Returns whether a deadline with this gap, after these attempts and their work, gets another.
   */
  boolean grantsAnother(double gap, boolean mayBeProven, int attempts, double workSoFar) {
    double least =
        isTied
            ? workPerDeadline
            : Math.max(
                mayBeProven ? workForProof : LEAST_WORK, workPerDeadline * Math.sqrt(100 * gap));
    return isOwedAnother(gap, attempts) || (gap > 0 && workSoFar < least);
  }

  /** Returns whether the gap is so poor that the deadline gets another attempt at any effort. */
  boolean isOwedAnother(double gap, int attempts) {
    return !isTied && gap > Gap.POOR && attempts < ATTEMPTS_WHILE_POOR;
  }
}
