package io.offpeak.core;

import io.offpeak.core.internal.Bill;
import io.offpeak.core.internal.PowerStates;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A machine, a mode and a start slot for each job, all counted from 0, with the makespan and cost
 * that go with them. Immutable. Only {@link Verifier} tells whether it is valid.
 *
 * <p>The cost covers every machine in every slot: its jobs, and the cheapest sequence of states
 * through each stretch without a job. {@link Activity#of} lists those. With a {@link Site}, the
 * cost is the whole bill, and the schedule states each machine's {@link #rests()}.
 */
public final class Schedule {
  private static final Set<Feature> PRICED_BY_SLOT =
      Set.of(Feature.PROFILES, Feature.PAUSES, Feature.SITE);

  private final int[] machines;
  private final int[] modes;
  private final int[] starts;
  private final Point point;

  private final List<List<RestSpan>> rests;

  private Schedule(
      int[] machines, int[] modes, int[] starts, List<List<RestSpan>> rests, Point point) {
    this.rests = rests.isEmpty() ? List.of() : rests.stream().map(List::copyOf).toList();
    if (machines.length != starts.length) {
      throw new IllegalArgumentException(
          machines.length + " machines for " + starts.length + " starts; give one of each per job");
    }
    if (modes.length != starts.length) {
      throw new IllegalArgumentException(
          modes.length + " modes for " + starts.length + " starts; give one of each per job");
    }
    this.machines = machines.clone();
    this.modes = Arrays.equals(modes, machines) ? this.machines : modes.clone();
    this.starts = starts.clone();
    this.point = point;
  }

  /**
   * Returns the schedule with copies of these arrays, and works out its makespan and cost.
   *
   * @throws IllegalArgumentException if a job lists its modes, which needs {@link #ofModes}
   */
  public static Schedule of(Instance instance, int[] machines, int[] starts) {
    Require.that(
        instance.isPlain() || instance.jobs().stream().allMatch(job -> job.duration().isPresent()),
        "a job lists its modes, so its machine does not say how it runs; use Schedule.ofModes");
    return ofModes(instance, machines, starts);
  }

  /**
   * Returns the schedule that runs each job in this one of its {@linkplain Instance#mode modes}
   * from this slot, and works out its makespan and cost. With a site, each machine rests as it
   * would without one.
   *
   * @throws IllegalArgumentException if a machine has no time to start or stop
   */
  public static Schedule ofModes(Instance instance, int[] modes, int[] starts) {
    return ofModes(instance, modes, starts, List.of());
  }

  /**
   * Does what {@link #ofModes(Instance, int[], int[])} does, for an instance with a site.
   *
   * @param rests as {@link #rests()} has them
   */
  public static Schedule ofModes(
      Instance instance, int[] modes, int[] starts, List<List<RestSpan>> rests) {
    Require.that(
        rests.isEmpty() || instance.site().isPresent(),
        "only a schedule for a site states its rests; leave them out");
    int[] machines = modes.clone();
    int[] ends = new int[instance.jobCount()];
    boolean plain = instance.isPlain();
    int makespan = 0;
    long cost = 0;
    for (int job = 0; job < ends.length; job++) {
      long rate;
      if (plain) {
        rate = instance.rate(modes[job]);
        ends[job] = starts[job] + instance.duration(job);
      } else {
        Mode mode = instance.mode(job, modes[job]);
        machines[job] = mode.machine();
        rate = mode.rate();
        ends[job] = instance.end(job, modes[job], starts[job]);
      }
      makespan = Math.max(makespan, ends[job]);
      cost += rate * instance.priceSum(starts[job], ends[job]);
    }
    cost += plain || !rests.isEmpty() ? 0 : costBetweenJobs(instance, machines, starts, ends);
    Schedule atSteadyRates =
        new Schedule(machines, modes, starts, rests, new Point(makespan, cost));
    return Collections.disjoint(instance.features(), PRICED_BY_SLOT)
        ? atSteadyRates
        : atSteadyRates.pricedBySlot(instance);
  }

  private Schedule pricedBySlot(Instance instance) {
    List<List<RestSpan>> stated =
        instance.site().isPresent() && rests.isEmpty() ? cheapestRests(instance) : rests;
    Schedule unpriced = new Schedule(machines, modes, starts, stated, point);
    long cost =
        Bill.of(instance, Activity.draws(instance, Activity.of(instance, unpriced))).total();
    return new Schedule(machines, modes, starts, stated, new Point(makespan(), cost));
  }

  /**
   * Returns each machine's rests, if it goes through every stretch without a job in the cheapest
   * way.
   */
  List<List<RestSpan>> cheapestRests(Instance instance) {
    List<List<Span>> busy = new ArrayList<>();
    instance.machines().forEach(machine -> busy.add(new ArrayList<>()));
    for (int job = 0; job < starts.length; job++) {
      busy.get(machines[job])
          .add(new Span(starts[job], instance.end(job, modes[job], starts[job])));
    }
    return IntStream.range(0, busy.size())
        .mapToObj(machine -> new PowerStates(instance, machine).cheapestRests(busy.get(machine)))
        .toList();
  }

  private static long costBetweenJobs(Instance instance, int[] machines, int[] starts, int[] ends) {
    long[] byStart = new long[ends.length];
    Arrays.setAll(byStart, job -> (long) starts[job] << Integer.SIZE | job);
    Arrays.sort(byStart);
    PowerStates[] states = new PowerStates[instance.machineCount()];
    Arrays.setAll(states, machine -> new PowerStates(instance, machine));
    int[] freeFrom = new int[states.length];
    long cost = 0;
    for (long entry : byStart) {
      int job = (int) entry;
      int machine = machines[job];
      cost += possible(states[machine].untilReady(freeFrom[machine], starts[job]), machine);
      freeFrom[machine] = ends[job];
    }
    for (int machine = 0; machine < states.length; machine++) {
      cost += possible(states[machine].untilHorizon(freeFrom[machine]), machine);
    }
    return cost;
  }

  private static long possible(long cost, int machine) {
    if (cost == PowerStates.NEVER) {
      throw new IllegalArgumentException(
          "machine " + machine + " has jobs that overlap, or no time to start or stop");
    }
    return cost;
  }

  /**
   * Returns a schedule whose makespan and cost are someone's claim, for the verifier to check. Each
   * job's mode is its machine, as for jobs that list no modes.
   */
  public static Schedule claimed(int[] machines, int[] starts, Point point) {
    return claimed(machines, machines, starts, point);
  }

  /** Returns a schedule whose makespan and cost are someone's claim, for the verifier to check. */
  public static Schedule claimed(int[] machines, int[] modes, int[] starts, Point point) {
    return claimed(machines, modes, starts, List.of(), point);
  }

  /**
   * Returns a schedule for a site whose makespan and cost are someone's claim, for the verifier to
   * check.
   */
  public static Schedule claimed(
      int[] machines, int[] modes, int[] starts, List<List<RestSpan>> rests, Point point) {
    return new Schedule(machines, modes, starts, rests, point);
  }

  /**
   * Returns for each machine its rests in time order, if the instance has a site; and else an empty
   * list. The first starts in slot 0 and the last ends with the horizon, and both are of the
   * machine's first rest.
   */
  public List<List<RestSpan>> rests() {
    return rests;
  }

  /** Returns the number of jobs that it places. */
  public int jobCount() {
    return machines.length;
  }

  /** Returns the machine that runs a job. */
  public int machine(int job) {
    return machines[job];
  }

  /** Returns which of its {@linkplain Instance#mode modes} a job runs in. */
  public int mode(int job) {
    return modes[job];
  }

  /** Returns a job's first slot. */
  public int start(int job) {
    return starts[job];
  }

  /** Returns the number of slots up to the end of the last job. */
  public int makespan() {
    return point.makespan();
  }

  /** Returns the total energy cost or, with a site, the whole bill. */
  public long cost() {
    return point.cost();
  }

  /** Returns the makespan and the cost. */
  public Point point() {
    return point;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Schedule that
        && point.equals(that.point)
        && Arrays.equals(machines, that.machines)
        && Arrays.equals(modes, that.modes)
        && Arrays.equals(starts, that.starts)
        && rests.equals(that.rests);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(machines) + Arrays.hashCode(starts);
  }

  @Override
  public String toString() {
    return point
        + " on machines "
        + Arrays.toString(machines)
        + (Arrays.equals(modes, machines) ? "" : " in modes " + Arrays.toString(modes))
        + " from "
        + Arrays.toString(starts)
        + (rests.isEmpty() ? "" : " with " + rests);
  }
}
