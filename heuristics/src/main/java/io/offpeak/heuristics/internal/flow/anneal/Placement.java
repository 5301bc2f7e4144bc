package io.offpeak.heuristics.internal.flow.anneal;

import io.offpeak.core.Schedule;
import io.offpeak.core.internal.Network;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A machine, a mode of its graph and a start for each job. It need not be a schedule: jobs may be
 * late, or pass the limit.
 */
public final class Placement {
  final int[] machine;
  final int[] mode;
  final int[] start;

  Placement(int jobs) {
    machine = new int[jobs];
    mode = new int[jobs];
    start = new int[jobs];
  }

  public static Placement of(Network network, Schedule schedule) {
    Placement placement = new Placement(schedule.jobCount());
    Arrays.setAll(placement.machine, schedule::machine);
    Arrays.setAll(placement.mode, job -> network.modeInGraph(schedule, job));
    Arrays.setAll(placement.start, schedule::start);
    return placement;
  }

  void copyFrom(Placement other) {
    System.arraycopy(other.machine, 0, machine, 0, machine.length);
    System.arraycopy(other.mode, 0, mode, 0, mode.length);
    System.arraycopy(other.start, 0, start, 0, start.length);
  }

  /** Returns the jobs by rising start. */
  int[] inTimeOrder() {
    int[] jobs = IntStream.range(0, start.length).toArray();
    IntArrays.mergeSort(jobs, (one, other) -> Integer.compare(start[one], start[other]));
    return jobs;
  }
}
