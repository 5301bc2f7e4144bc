package io.offpeak.io.internal.result;

import io.offpeak.core.Activity;
import io.offpeak.core.Feature;
import io.offpeak.core.Instance;
import io.offpeak.core.Machine;
import io.offpeak.core.Schedule;
import java.util.ArrayList;
import java.util.List;

/** What a schedule's energy goes to: each job, and each state of a machine between its jobs. */
public final class Usage {
  /** An activity, and the machine that it is of. */
  public record Use(int machine, Activity activity) {}

  /**
   * A job from its start to its end.
   *
   * @param paused the slots between those in which it stands
   * @param cost its rates times the prices of its working slots
   */
  public record Placed(int job, int machine, int start, int end, int paused, long cost) {}

  private final Instance instance;
  private final List<Placed> jobs = new ArrayList<>();
  private final List<Use> states = new ArrayList<>();
  private final List<List<Activity>> byMachine;
  private long energy;

  public Usage(Instance instance, Schedule schedule) {
    this.instance = instance;
    // Listing all activities would double the time of a large plain front's report.
    byMachine = instance.isPlain() ? List.of() : Activity.of(instance, schedule);
    long[] jobCosts = new long[instance.jobCount()];
    for (int machine = 0; machine < byMachine.size(); machine++) {
      boolean free = idlesForFree(instance.machines().get(machine));
      for (Activity activity : byMachine.get(machine)) {
        energy += activity.rate() * (activity.to() - activity.from());
        if (activity.type() == Activity.Type.RUNNING) {
          jobCosts[activity.subject()] += activity.cost(instance);
        } else if (!free) {
          states.add(new Use(machine, activity));
        }
      }
    }
    for (int job = 0; job < jobCosts.length; job++) {
      jobs.add(
          instance.isPlain() ? plainJob(schedule, job) : shopJob(schedule, job, jobCosts[job]));
    }
  }

  private Placed plainJob(Schedule schedule, int job) {
    int start = schedule.start(job);
    int end = start + instance.duration(job);
    long rate = instance.rate(schedule.machine(job));
    energy += rate * (end - start);
    return new Placed(
        job, schedule.machine(job), start, end, 0, rate * instance.priceSum(start, end));
  }

  private Placed shopJob(Schedule schedule, int job, long cost) {
    int start = schedule.start(job);
    int end = instance.end(job, schedule.mode(job), start);
    int paused = end - start - instance.mode(job, schedule.mode(job)).duration();
    return new Placed(job, schedule.machine(job), start, end, paused, cost);
  }

  /** Returns whether it matters what some machine does while it has no job. */
  public static boolean hasStates(Instance instance) {
    return instance.features().contains(Feature.IDLE_POWER)
        || instance.features().contains(Feature.RESTS);
  }

  static boolean idlesForFree(Machine machine) {
    return machine.idleRate() == 0 && machine.rests().isEmpty();
  }

  /** Returns the jobs, in their order. */
  public List<Placed> jobs() {
    return jobs;
  }

  /** Returns all else, by machine and then by time. A machine that idles for free has none. */
  public List<Use> states() {
    return states;
  }

  /**
   * Returns what all activities of a type cost. Without a site, the types add up to the schedule's
   * cost.
   */
  public long cost(Activity.Type type) {
    if (type == Activity.Type.RUNNING) {
      return jobs.stream().mapToLong(Placed::cost).sum();
    }
    return states.stream()
        .map(Use::activity)
        .filter(activity -> activity.type() == type)
        .mapToLong(activity -> activity.cost(instance))
        .sum();
  }

  /** Returns the draw in each slot, for an instance with a site. */
  public long[] draws() {
    return Activity.draws(instance, byMachine);
  }

  /** Returns the sum of the rates drawn, over all machines and slots. */
  public long energy() {
    return energy;
  }
}
