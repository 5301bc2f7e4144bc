package io.offpeak.heuristics.internal.flow.anneal;

import io.offpeak.core.Activity;
import io.offpeak.core.Instance;
import io.offpeak.core.Schedule;
import io.offpeak.core.internal.Network;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.List;

/**
 * A machine, a mode of its graph and a start for each job. It need not be a schedule: jobs may be
 * late, or pass the limit.
 */
public final class Placement {
  final int[] machine;
  final int[] mode;
  final int[] start;

  /**
   * By machine and slot, what it draws. There are none if the states between jobs are left open.
   */
  final long[][] rates;

  Placement(int jobs) {
    this(jobs, new long[0][]);
  }

  /** Has room for the rates too. */
  Placement(Instance instance) {
    this(instance.jobCount(), new long[instance.machineCount()][instance.slotCount()]);
  }

  private Placement(int jobs, long[][] rates) {
    machine = new int[jobs];
    mode = new int[jobs];
    start = new int[jobs];
    this.rates = rates;
  }

  public static Placement of(Network network, Schedule schedule) {
    Placement placement = new Placement(network.instance);
    Arrays.setAll(placement.machine, schedule::machine);
    Arrays.setAll(placement.mode, job -> network.modeInGraph(schedule, job));
    Arrays.setAll(placement.start, schedule::start);
    List<List<Activity>> activities = Activity.of(network.instance, schedule);
    for (int machine = 0; machine < placement.rates.length; machine++) {
      for (Activity activity : activities.get(machine)) {
        Arrays.fill(placement.rates[machine], activity.from(), activity.to(), activity.rate());
      }
    }
    return placement;
  }

  /** Returns it as a schedule. It must have rates, and break nothing. */
  Schedule toSchedule(Network network) {
    int[] modes = new int[mode.length];
    Arrays.setAll(modes, job -> network.modeOfJob(job, machine[job], mode[job]));
    return network.site.exists
        ? network.scheduleDrawing(modes, start, rates)
        : Schedule.ofModes(network.instance, modes, start);
  }

  /** Copies another. Rates that the other lacks become 0. */
  void copyFrom(Placement other) {
    System.arraycopy(other.machine, 0, machine, 0, machine.length);
    System.arraycopy(other.mode, 0, mode, 0, mode.length);
    System.arraycopy(other.start, 0, start, 0, start.length);
    for (int row = 0; row < rates.length; row++) {
      if (other.rates.length == 0) {
        Arrays.fill(rates[row], 0);
      } else {
        System.arraycopy(other.rates[row], 0, rates[row], 0, rates[row].length);
      }
    }
  }

  /** Fills in the jobs by rising start, each in the low half of a number. */
  void sortByStart(long[] jobs) {
    for (int job = 0; job < jobs.length; job++) {
      jobs[job] = (long) start[job] << Integer.SIZE | job;
    }
    LongArrays.quickSort(jobs);
  }
}
