package io.offpeak.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What a machine does in the slots {@code from} to {@code to - 1}. A job with a profile or a pause
 * is several activities, one for each run of slots at one rate.
 *
 * @param type what it does
 * @param from the first slot
 * @param to the slot after the last; equal to {@code from} for a start or stop that takes no time
 * @param subject the job that it runs or holds through a pause, or the rest that it enters, is in
 *     or leaves; -1 if it idles without a job
 * @param rate what it draws in each slot
 */
public record Activity(Type type, int from, int to, int subject, long rate) {
  /** The things that a machine can do. */
  public enum Type {
    /** It runs a job. */
    RUNNING,
    /** It is ready, and has no job or one that pauses. */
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
   * horizon. Without a {@link Site}, the costs add up to the schedule's, and of equally cheap ways
   * through a stretch without a job it takes one with the fewest starts and stops.
   */
  public static List<List<Activity>> of(Instance instance, Schedule schedule) {
    List<List<Activity>> byMachine = new ArrayList<>();
    instance.machines().forEach(machine -> byMachine.add(new ArrayList<>()));
    List<List<RestSpan>> rests =
        schedule.rests().isEmpty() ? schedule.cheapestRests(instance) : schedule.rests();
    for (int machine = 0; machine < byMachine.size(); machine++) {
      addRests(instance.machines().get(machine), rests.get(machine), byMachine.get(machine));
    }
    for (int job = 0; job < instance.jobCount(); job++) {
      Mode mode = instance.mode(job, schedule.mode(job));
      addJob(instance, job, mode, schedule.start(job), byMachine.get(mode.machine()));
    }
    return IntStream.range(0, byMachine.size())
        .mapToObj(
            machine ->
                withIdling(
                    byMachine.get(machine),
                    instance.machines().get(machine).idleRate(),
                    instance.slotCount()))
        .toList();
  }

  /**
   * Returns the draw in each slot when the machines do these things: their rates, plus any site's
   * load, less its generation.
   */
  public static long[] draws(Instance instance, List<List<Activity>> byMachine) {
    Site site = instance.site().orElse(Site.plain());
    long[] draws = new long[instance.slotCount()];
    Arrays.setAll(draws, slot -> site.load(slot) - site.generation(slot));
    for (List<Activity> activities : byMachine) {
      for (Activity activity : activities) {
        for (int slot = activity.from; activity.rate != 0 && slot < activity.to; slot++) {
          draws[slot] += activity.rate;
        }
      }
    }
    return draws;
  }

  private static void addJob(
      Instance instance, int job, Mode mode, int start, List<Activity> into) {
    boolean pauses = instance.jobs().get(job).pauses();
    for (int slot = start, done = 0; done < mode.duration(); ) {
      int opens = pauses ? instance.openSlots(mode.machine()).next(slot) : slot;
      long idleRate = instance.machines().get(mode.machine()).idleRate();
      addIf(slot < opens, new Activity(Type.IDLING, slot, opens, job, idleRate), into);
      int closes = pauses ? instance.openSlots(mode.machine()).until(opens) : Integer.MAX_VALUE;
      long rate = mode.rateIn(done);
      slot = opens;
      do {
        slot++;
        done++;
      } while (done < mode.duration() && slot < closes && mode.rateIn(done) == rate);
      into.add(new Activity(Type.RUNNING, opens, slot, job, rate));
    }
  }

  private static void addRests(Machine machine, List<RestSpan> spans, List<Activity> into) {
    for (int i = 0; i < spans.size(); i++) {
      RestSpan span = spans.get(i);
      Rest rest = machine.rests().get(span.rest());
      boolean starts = i + 1 < spans.size();
      int stopped = span.from() + (i > 0 ? rest.stopSlots() : 0);
      int starting = span.to() - (starts ? rest.startSlots() : 0);
      addIf(
          i > 0,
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
    }
  }

  /** Puts a machine's activities in order, and lets it idle between them. */
  private static List<Activity> withIdling(List<Activity> activities, long idleRate, int horizon) {
    activities.sort(Comparator.comparingInt(Activity::from).thenComparingInt(Activity::to));
    List<Activity> all = new ArrayList<>();
    int time = 0;
    for (Activity activity : activities) {
      addIf(
          time < activity.from, new Activity(Type.IDLING, time, activity.from, -1, idleRate), all);
      all.add(activity);
      time = Math.max(time, activity.to);
    }
    addIf(time < horizon, new Activity(Type.IDLING, time, horizon, -1, idleRate), all);
    return List.copyOf(all);
  }

  private static void addIf(boolean happens, Activity activity, List<Activity> into) {
    if (happens) {
      into.add(activity);
    }
  }

  /** Returns its rate times the prices of its slots. A site may pay less or more for it. */
  public long cost(Instance instance) {
    return rate * instance.priceSum(from, to);
  }
}
