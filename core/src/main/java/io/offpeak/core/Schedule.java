package io.offpeak.core;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A machine and a start slot for each job, both counted from 0, with the makespan and cost that go
 * with them. Immutable. Only {@link Verifier} tells whether it is valid.
 */
public final class Schedule {
  private final int[] machines;
  private final int[] starts;
  private final Point point;

  private Schedule(int[] machines, int[] starts, Point point) {
    if (machines.length != starts.length) {
      throw new IllegalArgumentException(
          machines.length + " machines for " + starts.length + " starts; give one of each per job");
    }
    this.machines = machines.clone();
    this.starts = starts.clone();
    this.point = point;
  }

  /** Returns the schedule with copies of these arrays, and works out its makespan and cost. */
  public static Schedule of(Instance instance, int[] machines, int[] starts) {
    int makespan = 0;
    long cost = 0;
    for (int job = 0; job < instance.jobCount(); job++) {
      int end = starts[job] + instance.duration(job);
      makespan = Math.max(makespan, end);
      cost += instance.rate(machines[job]) * instance.priceSum(starts[job], end);
    }
    return new Schedule(machines, starts, new Point(makespan, cost));
  }

  /** Returns a schedule whose makespan and cost are someone's claim, for the verifier to check. */
  public static Schedule claimed(int[] machines, int[] starts, Point point) {
    return new Schedule(machines, starts, point);
  }

  public int jobCount() {
    return machines.length;
  }

  public int machine(int job) {
    return machines[job];
  }

  public int start(int job) {
    return starts[job];
  }

  /** Returns the number of slots up to the end of the last job. */
  public int makespan() {
    return point.makespan();
  }

  public long cost() {
    return point.cost();
  }

  public Point point() {
    return point;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Schedule that
        && point.equals(that.point)
        && Arrays.equals(machines, that.machines)
        && Arrays.equals(starts, that.starts);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(machines) + Arrays.hashCode(starts);
  }

  @Override
  public String toString() {
    return point + " on machines " + Arrays.toString(machines) + " from " + Arrays.toString(starts);
  }
}
