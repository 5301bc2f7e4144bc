package io.offpeak.heuristics.internal.flow.model;

import io.offpeak.core.Schedule;
import io.offpeak.core.internal.MachineGraph;
import io.offpeak.core.internal.Network;
import java.util.Arrays;

/** One machine's jobs in time order. Immutable. */
public final class Path {
  public final int group;

  // By job.
  public final int[] starts;
  public final int[] modes;
  public final int[] kinds;

  /** The slot after its last job. */
  public final int end;

  /** What the machine costs over the whole horizon. */
  public final long cost;

  /** Takes the jobs {@code jobs[from..to)}, each made by {@link #job}, in rising order. */
  public Path(Network network, int group, long[] jobs, int from, int to) {
    this.group = group;
    MachineGraph graph = network.graphs[group];
    starts = new int[to - from];
    modes = new int[to - from];
    kinds = new int[to - from];
    boolean gapsCost = !graph.states.isFree();
    long sum = 0;
    int free = 0;
    for (int i = 0; i < starts.length; i++) {
      starts[i] = (int) (jobs[from + i] >>> Integer.SIZE);
      modes[i] = (int) jobs[from + i];
      kinds[i] = graph.kind[modes[i]];
      sum += graph.cost(modes[i], starts[i]);
      sum += gapsCost && free < starts[i] ? graph.states.untilReady(free, starts[i]) : 0;
      free = graph.end(modes[i], starts[i]);
    }
    end = free;
    cost = sum + graph.toHorizon[free == 0 ? graph.source() : graph.ready(free)];
  }

  /** Returns the path with no job. */
  public static Path empty(Network network, int group) {
    return new Path(network, group, new long[0], 0, 0);
  }

  /** Packs a job, in a mode of its group's graph, so that numeric order is time order. */
  public static long job(int start, int mode) {
    return (long) start << Integer.SIZE | mode;
  }

  public int size() {
    return starts.length;
  }

  /** Returns the schedule of one path for each machine, which together hold every job once. */
  public static Schedule toSchedule(Network network, Path[] paths) {
    Network.Draft draft = network.draft();
    for (Path path : paths) {
      draft.beginPath(path.group);
      for (int i = 0; i < path.size(); i++) {
        draft.add(path.modes[i], path.starts[i]);
      }
    }
    return draft.finish();
  }

  /** Returns a schedule's paths, by group. */
  public static Path[] of(Network network, Schedule schedule) {
    int machines = network.instance.machineCount();
    int[] first = new int[machines + 1];
    for (int job = 0; job < schedule.jobCount(); job++) {
      first[schedule.machine(job)]++;
    }
    Arrays.parallelPrefix(first, Integer::sum);
    long[] jobs = new long[schedule.jobCount()];
    for (int job = 0; job < jobs.length; job++) {
      jobs[--first[schedule.machine(job)]] =
          job(schedule.start(job), network.modeInGraph(schedule, job));
    }
    Path[] paths = new Path[machines];
    for (int group = 0, place = 0; group < network.groups; group++) {
      for (int machine : network.symmetry.machines(group)) {
        Arrays.sort(jobs, first[machine], first[machine + 1]);
        paths[place++] = new Path(network, group, jobs, first[machine], first[machine + 1]);
      }
    }
    return paths;
  }
}
