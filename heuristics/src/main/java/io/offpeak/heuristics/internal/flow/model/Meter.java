package io.offpeak.heuristics.internal.flow.model;

import java.util.function.BooleanSupplier;

/** Counts one thread's work in about nanoseconds, and ends that work when the solve must stop. */
public final class Meter {
  private static final long WORK_BETWEEN_CHECKS = 2_000_000;

  private final BooleanSupplier stop;
  private long work;
  private long nextCheck = WORK_BETWEEN_CHECKS;

  /** Leaves a loop whose half-done result would be of no use. */
  public static final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Stopped() {
      super(null, null, false, false);
    }
  }

  public Meter(BooleanSupplier stop) {
    this.stop = stop;
  }

  /**
   * Counts some work.
   *
   * @throws Stopped soon after the solve is told to stop
   */
  public void add(long more) {
    work += more;
    if (work >= nextCheck) {
      nextCheck = work + WORK_BETWEEN_CHECKS;
      if (stop.getAsBoolean()) {
        throw new Stopped();
      }
    }
  }

  public long work() {
    return work;
  }
}
