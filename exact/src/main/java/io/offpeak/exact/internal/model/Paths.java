package io.offpeak.exact.internal.model;

import io.offpeak.core.Schedule;
import io.offpeak.core.internal.MachineGraph;
import io.offpeak.core.internal.Network;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.function.IntToDoubleFunction;

/**
 * Turns a flow into a schedule and back, by way of one path for each machine. A flow gives, for
 * each arc, the number of machines that take it.
 */
final class Paths {
  private static final double NO_PATH = Double.POSITIVE_INFINITY;

  private final Network network;
  private final int deadline;
  private final List<Arc> arcs;

  private record Node(int group, int number) {}

  /** Takes the arcs group by group, and by rising tail within a group. */
  Paths(Network network, int deadline, List<Arc> arcs) {
    this.network = network;
    this.deadline = deadline;
    this.arcs = arcs;
  }

  /**
   * Returns a schedule with the jobs of this flow. Without a site, it costs less than the flow if a
   * path passes the time between two jobs in a dearer way than it needs to.
   */
  Schedule schedule(double[] flow) {
    Map<Node, Queue<Arc>> leaving = new HashMap<>();
    for (int index = 0; index < arcs.size(); index++) {
      Arc arc = arcs.get(index);
      for (long machines = Math.round(flow[index]); machines > 0; machines--) {
        Node tail = new Node(arc.group(), arc.tail());
        leaving.computeIfAbsent(tail, unused -> new ArrayDeque<>()).add(arc);
      }
    }
    Network.Draft draft = network.draft();
    for (int machine = 0; machine < network.instance.machineCount(); machine++) {
      int group = network.symmetry.groupOf(machine);
      MachineGraph graph = network.graphs[group];
      draft.beginPath(group);
      for (int node = graph.source(); node != graph.sink(deadline); ) {
        Arc arc = Objects.requireNonNull(leaving.get(new Node(group, node))).remove();
        draft.add(arc.way(), arc.start());
        node = arc.head();
      }
    }
    return draft.finish();
  }

  /**
   * Returns a flow with the jobs and the cost of this schedule. No arc may be missing, and there
   * may be no site.
   */
  double[] flow(Schedule schedule, IntToDoubleFunction costOfArc) {
    List<List<Integer>> jobsByMachine = new ArrayList<>();
    for (int machine = 0; machine < network.instance.machineCount(); machine++) {
      jobsByMachine.add(new ArrayList<>());
    }
    for (int job = 0; job < schedule.jobCount(); job++) {
      jobsByMachine.get(schedule.machine(job)).add(job);
    }
    double[] flow = new double[arcs.size()];
    int first = 0;
    for (int group = 0; group < network.groups; group++) {
      int end = first;
      while (end < arcs.size() && arcs.get(end).group() == group) {
        end++;
      }
      for (int machine : network.symmetry.machines(group)) {
        addPath(first, end, new Timetable(schedule, jobsByMachine.get(machine)), costOfArc, flow);
      }
      first = end;
    }
    return flow;
  }

  /** Adds the cheapest path that keeps to a timetable, among one group's range of the arcs. */
  private void addPath(
      int first, int end, Timetable timetable, IntToDoubleFunction costOfArc, double[] flow) {
    MachineGraph graph = network.graphs[arcs.get(first).group()];
    int sink = graph.sink(deadline);
    double[] cost = new double[sink + 1];
    int[] arrival = new int[sink + 1];
    Arrays.fill(cost, NO_PATH);
    cost[graph.source()] = 0;
    for (int index = first; index < end; index++) {
      Arc arc = arcs.get(index);
      if (cost[arc.tail()] != NO_PATH
          && timetable.allows(arc, arc.head() / graph.states.count)
          && cost[arc.tail()] + costOfArc.applyAsDouble(index) < cost[arc.head()]) {
        cost[arc.head()] = cost[arc.tail()] + costOfArc.applyAsDouble(index);
        arrival[arc.head()] = index;
      }
    }
    for (int node = sink; node != graph.source(); node = arcs.get(arrival[node]).tail()) {
      flow[arrival[node]]++;
    }
  }

  /** When one machine starts its jobs, and in which modes of its graph. */
  private final class Timetable {
    private final int[] modeAt = new int[deadline];

    /** By slot, the first start at or after it, or else the deadline. */
    private final int[] nextStart = new int[deadline + 1];

    Timetable(Schedule schedule, List<Integer> jobs) {
      Arrays.fill(modeAt, MachineGraph.NO_JOB);
      jobs.forEach(job -> modeAt[schedule.start(job)] = network.modeInGraph(schedule, job));
      nextStart[deadline] = deadline;
      for (int slot = deadline - 1; slot >= 0; slot--) {
        nextStart[slot] = modeAt[slot] == MachineGraph.NO_JOB ? nextStart[slot + 1] : slot;
      }
    }

    /**
     * Returns whether an arc that ends at this time runs the right job, or ends before the next.
     */
    boolean allows(Arc arc, int until) {
      return arc.runsJob() ? arc.way() == modeAt[arc.start()] : until <= nextStart[arc.start()];
    }
  }
}
