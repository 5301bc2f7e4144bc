package io.offpeak.heuristics.internal.flow.model;

import io.offpeak.core.internal.MachineGraph;
import io.offpeak.core.internal.Network;
import io.offpeak.core.internal.PowerStates;
import java.util.Arrays;

/** Lists the arcs of one group's graph that lie on a path whose reduced cost is within a budget. */
public final class AffordableArcs {
  static final long UNREACHED = Long.MAX_VALUE;

  /** By node of the graph, the least reduced cost of a way from the source. */
  final long[] reach;

  // By arc, in order of rising tail.
  public int[] tail = new int[64];
  public int[] head = new int[64];

  /** The mode of the job that it runs, or {@code ~step}. */
  public int[] way = new int[64];

  public long[] reduced = new long[64];
  public int size;

  private final Network network;
  private final Pricing pricing;
  private long budget;

  public AffordableArcs(Network network, Pricing pricing) {
    this.network = network;
    this.pricing = pricing;
    int nodes = 0;
    for (MachineGraph graph : network.graphs) {
      nodes = Math.max(nodes, graph.toHorizon.length);
    }
    reach = new long[nodes];
  }

  /** Lists a group's arcs under the last pricing. Returns false if they pass the room for them. */
  public boolean find(int group, long within, int room) {
    budget = within;
    MachineGraph graph = network.graphs[group];
    PowerStates states = graph.states;
    int deadline = pricing.deadline();
    int sink = graph.sink(deadline);
    Arrays.fill(reach, 0, sink + 1, UNREACHED);
    reach[graph.source()] = 0;
    size = 0;
    for (int start = 0; start < graph.lastSlot(deadline) && size <= room; start++) {
      for (int state = 0, step = 0; state < states.count; state++) {
        int node = start * states.count + state;
        for (; step < states.from.length && states.from[step] == state; step++) {
          if (reach[node] != UNREACHED) {
            int to = Math.min(sink, (start + states.slots[step]) * states.count + states.to[step]);
            offer(node, to, ~step, pricing.reducedStep(group, start, step));
          }
        }
        if (state == states.ready
            && reach[node] != UNREACHED
            && pricing.mayAfford(group, start, budget - reach[node])) {
          pricing.meter.add(3L * graph.modes());
          for (int mode = 0; mode < graph.modes(); mode++) {
            long cost = pricing.reducedJob(group, start, mode);
            if (cost <= budget) {
              offer(node, Math.min(sink, graph.ready(graph.end(mode, start))), mode, cost);
            }
          }
        }
      }
    }
    pricing.meter.add(10L * sink + 30L * size);
    return size <= room;
  }

  private void offer(int from, int to, int taken, long cost) {
    if (cost > budget - reach[from]) {
      return;
    }
    if (size == tail.length) {
      tail = Arrays.copyOf(tail, 2 * size);
      head = Arrays.copyOf(head, 2 * size);
      way = Arrays.copyOf(way, 2 * size);
      reduced = Arrays.copyOf(reduced, 2 * size);
    }
    tail[size] = from;
    head[size] = to;
    way[size] = taken;
    reduced[size++] = cost;
    reach[to] = Math.min(reach[to], reach[from] + cost);
  }

  boolean isFirstFromItsTail(int arc) {
    return arc == 0 || tail[arc - 1] != tail[arc];
  }

  /** Returns whether an arc is the only way on from a node past the source, and runs no job. */
  boolean isForced(int arc) {
    return arc > 0
        && way[arc] < 0
        && isFirstFromItsTail(arc)
        && (arc + 1 == size || isFirstFromItsTail(arc + 1));
  }
}
