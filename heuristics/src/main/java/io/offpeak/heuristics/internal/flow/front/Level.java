package io.offpeak.heuristics.internal.flow.front;

import io.offpeak.core.internal.Network;
import java.util.Arrays;

/**
 * How hard an attempt works. Each attempt at a deadline is one level above the last. A deadline
 * with very many arcs starts below level 0, because its sweeps are so long.
 */
final class Level {
  private static final long MANY_ARCS = 4_000_000;

  /** Jobs that differ in more than duration make more kinds to mend, and need a wider beam. */
  private static final double WIDTH_FOR_UNIFORM_JOBS = 6;

  private static final double WIDTH = 16;
  private static final double GROWTH = 1.5;
  private static final double TOLERANCE = 1e-4;

  /** Generous, since sweeps from an LP that was cut short are slow and come to little. */
  private static final long LP_WORK = 3_000_000_000L;

  /** Most gaps are the schedule's, so work on the bound waits until two attempts have failed. */
  private static final int FIRST_PROOF_LEVEL = 2;

  private static final double PROOF_WORK = 1e6;

  /**
   * Where the sets of jobs are so few, trying them all beats the congruences from this level on.
   */
  private static final double FEW_SETS_OF_JOBS = 200_000;

  private static final int EXHAUSTIVE_LEVEL = 4;

  private final Network network;
  private final int earlierAttempts;
  private final int level;

  Level(Network network, Attempt attempt) {
    this.network = network;
    earlierAttempts = attempt.level();
    long arcs = 0;
    for (int group = 0; group < network.groups; group++) {
      arcs += network.machinesOfGroup[group] * network.graphs[group].mostArcs(attempt.deadline());
    }
    level = earlierAttempts - (arcs < MANY_ARCS ? 0 : arcs < 3 * MANY_ARCS ? 1 : 2);
  }

  boolean hasManyArcs() {
    return level < earlierAttempts;
  }

  boolean isAboveFirst() {
    return level > 0;
  }

  /** Returns the share of the cost within which the attempt is content. */
  double tolerance() {
    return Math.scalb(TOLERANCE, -2 * level);
  }

  long lpWork() {
    return LP_WORK << Math.max(0, Math.min(level, 10));
  }

  /** Returns whether the beam is wide enough for every set of jobs, so that a sweep is a proof. */
  boolean isExhaustive() {
    return level == EXHAUSTIVE_LEVEL && setsOfJobs() <= FEW_SETS_OF_JOBS;
  }

  private double setsOfJobs() {
    return Arrays.stream(network.jobsOfKind)
        .asDoubleStream()
        .reduce(1, (sets, jobs) -> sets * (jobs + 1));
  }

  double width() {
    if (isExhaustive()) {
      return setsOfJobs();
    }
    double first = network.hasUniformJobs() ? WIDTH_FOR_UNIFORM_JOBS : WIDTH;
    return first * StrictMath.pow(level < 0 ? 2 : GROWTH, level);
  }

  /** Returns the work for the residue bound, apart from the one evaluation that each goal gets. */
  long proofWork() {
    double work = Math.min(1e12, PROOF_WORK * StrictMath.pow(GROWTH, level));
    return level < FIRST_PROOF_LEVEL || isExhaustive() ? 0 : (long) work;
  }

  /**
   * Returns the work for the branching bound over all attempts so far: about the residue bound's.
   */
  long branchingWork() {
    return (long) ((double) proofWork() * GROWTH / (GROWTH - 1));
  }

  /** Returns the share of the budget that one machine may spend. Less leaves fewer arcs. */
  double shareOfOneMachine() {
    double even = 1.0 / network.instance.machineCount();
    return hasManyArcs() ? Math.min(1, Math.scalb(2 * even, earlierAttempts)) : 1;
  }
}
