package io.offpeak.core;

import io.offpeak.core.internal.PowerStates;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What a machine does in the slots {@code from} to {@code to - 1}.
 *
 * @param type what it does
 * @param from the first slot
 * @param to the slot after the last; equal to {@code from} for a start or stop that takes no time
 * @param subject the job that it runs, or the rest that it enters, is in or leaves; -1 if it idles
 * @param rate what it draws in each slot
 */
public record Activity(Type type, int from, int to, int subject, long rate) {
  /** The things that a machine can do. */
  public enum Type {
    /** It runs a job. */
    RUNNING,
    /** It is ready, and runs no job. */
    IDLING,
    /** It goes from ready to a rest. */
    STOPPING,
    /** It is in a rest. */
    RESTING,
    /** It goes from a rest to ready. */
    STARTING
  }

  /**
   * Returns for each machine what it does under a valid schedule, in time order over the whole
   * horizon. The costs add up to the schedule's. Of equally cheap ways through a stretch without a
   * job, it takes one with the fewest starts and stops.
   */
  public static List<List<Activity>> of(Instance instance, Schedule schedule) {
    List<List<Activity>> byMachine = new ArrayList<>();
    PowerStates[] states = new PowerStates[instance.machineCount()];
    int[] freeFrom = new int[states.length];
    for (int machine = 0; machine < states.length; machine++) {
      states[machine] = new PowerStates(instance, machine);
      byMachine.add(new ArrayList<>());
    }
    for (int job :
        IntStream.range(0, instance.jobCount())
            .boxed()
            .sorted(Comparator.comparingInt(schedule::start))
            .toList()) {
      Mode mode = instance.mode(job, schedule.mode(job));
      int machine = mode.machine();
      int start = schedule.start(job);
      List<Activity> activities = byMachine.get(machine);
      List<RestSpan> rests =
          states[machine].cheapestRests(freeFrom[machine], start, /* last= */ false);
      addGap(instance.machines().get(machine), rests, freeFrom[machine], start, false, activities);
      freeFrom[machine] = start + mode.duration();
      activities.add(new Activity(Type.RUNNING, start, freeFrom[machine], job, mode.rate()));
    }
    for (int machine = 0; machine < states.length; machine++) {
      int horizon = instance.slotCount();
      List<RestSpan> rests =
          states[machine].cheapestRests(freeFrom[machine], horizon, /* last= */ true);
      addGap(
          instance.machines().get(machine),
          rests,
          freeFrom[machine],
          horizon,
          true,
          byMachine.get(machine));
    }
    return byMachine.stream().map(List::copyOf).toList();
  }

  /** Spells out a stretch without a job, in which the machine idles except in these rests. */
  private static void addGap(
      Machine machine,
      List<RestSpan> spans,
      int since,
      int until,
      boolean endsHorizon,
      List<Activity> into) {
    int time = since;
    for (int i = 0; i < spans.size(); i++) {
      RestSpan span = spans.get(i);
      Rest rest = machine.rests().get(span.rest());
      boolean stops = since > 0 || i > 0;
      boolean starts = !endsHorizon || i + 1 < spans.size();
      int stopped = span.from() + (stops ? rest.stopSlots() : 0);
      int starting = span.to() - (starts ? rest.startSlots() : 0);
      addIf(
          time < span.from(),
          new Activity(Type.IDLING, time, span.from(), -1, machine.idleRate()),
          into);
      addIf(
          stops,
          new Activity(Type.STOPPING, span.from(), stopped, span.rest(), rest.stopRate()),
          into);
      addIf(
          stopped < starting,
          new Activity(Type.RESTING, stopped, starting, span.rest(), rest.rate()),
          into);
      addIf(
          starts,
          new Activity(Type.STARTING, starting, span.to(), span.rest(), rest.startRate()),
          into);
      time = span.to();
    }
    addIf(time < until, new Activity(Type.IDLING, time, until, -1, machine.idleRate()), into);
  }

  private static void addIf(boolean happens, Activity activity, List<Activity> into) {
    if (happens) {
      into.add(activity);
    }
  }

  /** Returns its rate times the prices of its slots. */
  public long cost(Instance instance) {
    return rate * instance.priceSum(from, to);
  }
}
