package io.offpeak.heuristics.internal.flow.model;

import io.offpeak.core.kit.Run;

/**
 * Tells how much of one search is done. That goes by counted work, so a run is repeatable. But a
 * search that the time limit would cut short goes by the clock instead, so that it still cools
 * down; and then it lasts until the solve is stopped.
 */
public final class Pace {
  /** Before this share of the time has passed, the compiler may still be speeding the search up. */
  private static final double EARLIEST_SWITCH = 0.25;

  /** The work that the search may do. */
  public final long work;

  private final Run run;
  private long workBefore;
  private double nanos;
  private boolean goesByClock;

  public Pace(Run run, long work) {
    this.run = run;
    this.work = Math.max(1, work);
  }

  /** Returns the pace of a short search within this one. */
  public Pace within(long shortWork) {
    return new Pace(run, shortWork);
  }

  public void begin(long workSoFar) {
    workBefore = workSoFar;
    nanos = (double) run.remainingNanos();
  }

  /** Returns the share that is done, which is 1 or more at the end. */
  public double done(long workSoFar) {
    if (run.shouldStop()) {
      return 1;
    }
    double byWork = (double) (workSoFar - workBefore) / (double) work;
    double byClock = 1 - (double) run.remainingNanos() / nanos;
    goesByClock |= byClock > Math.max(EARLIEST_SWITCH, byWork);
    return goesByClock ? Math.min(Math.nextDown(1.0), byClock) : byWork;
  }
}
