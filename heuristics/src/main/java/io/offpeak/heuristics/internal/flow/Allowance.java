package io.offpeak.heuristics.internal.flow;

import io.offpeak.core.Effort;

/**
 * What an effort allows. Work is counted in steps of about a nanosecond and never timed, so a run
 * ends at the same place on every machine.
 *
 * @param workPerGap the work that a deadline may take for each unit of its relative gap
 * @param workPerDeadline the most work after which a deadline gets another attempt
 * @param work the most work after which the front gets another round of attempts
 */
record Allowance(double workPerGap, double workPerDeadline, double work) {
  private static final double WPG = 3e11;

  /**
   * Even the smallest gap gets this much, which is enough to prove the fronts of small instances.
   */
  private static final double LEAST_WORK = 2e6;

  /** Returns the work after which a deadline with this gap gets no further attempt. */
  double forGap(double gap) {
    return Math.max(LEAST_WORK, Math.min(workPerGap * gap, workPerDeadline));
  }

  static Allowance of(Effort effort) {
    return switch (effort) {
      case LOW -> new Allowance(2e10, 2e7, 1e10);
      case NORMAL -> new Allowance(WPG, 3e8, 4e10);
      case HIGH -> new Allowance(1e13, 3e9, 6e11);
    };
  }
}
