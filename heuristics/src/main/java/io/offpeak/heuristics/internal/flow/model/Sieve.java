package io.offpeak.heuristics.internal.flow.model;

import io.offpeak.core.internal.MachineGraph;
import io.offpeak.core.internal.Network;
import java.util.Arrays;

/**
 * The arcs that a <em>budget</em> affords. A schedule costs L(y) plus the reduced costs of its
 * arcs, so a goal for its cost is a budget for those, and few arcs lie on a path that keeps to it.
 * The searches run on these arcs, and need know nothing of shifts, windows or rests. One per
 * thread.
 *
 * <p>Group g has the nodes {@code firstNode[g]} to {@code firstNode[g + 1] - 1}, from its source to
 * its sink. Node n is entered by the arcs {@code firstArc[n]} to {@code firstArc[n + 1] - 1}, by
 * falling tail. A node whose only way on runs no job is left out: its arcs go straight on.
 */
public final class Sieve {
  /** The most arcs that it holds. */
  public static final int MOST_ARCS = 1_500_000;

  /** The memory that an arc takes. */
  public static final int ARC_BYTES = 28;

  private static final long UNREACHED = AffordableArcs.UNREACHED;

  public final int[] firstNode;

  // By node.
  public int[] time = {};
  public int[] firstArc = {0};

  /** The least reduced cost of a way from the source. */
  public long[] reach = {};

  /** After {@link #linkTails}, node n is left by {@code exits[firstExit[n]..firstExit[n + 1])}. */
  public int[] firstExit = {};

  public int[] exits = {};

  // By arc. The mode and the kind are NO_JOB if it runs none, and a job starts at its tail's time.
  public int[] tail = {};
  public int[] head = {};
  public int[] mode = {};
  public int[] kind = {};
  public long[] reduced = {};

  private final Network network;
  private final Pricing pricing;
  private final AffordableArcs found;

  /** By node of the graph in hand, its node here. */
  private final int[] renamed;

  private long work;
  private boolean linked;

  /** The multipliers that the reduced costs follow, and by group the price of a shortest path. */
  private final long[] multipliers;

  private final long[] shortest;
  private long value;

  public Sieve(Network network, Pricing pricing) {
    this.network = network;
    this.pricing = pricing;
    firstNode = new int[network.groups + 1];
    multipliers = new long[network.kinds];
    shortest = new long[network.groups];
    found = new AffordableArcs(network, pricing);
    renamed = new int[found.reach.length];
  }

  /**
   * Keeps the arcs of the last pricing that lie on a path whose reduced cost is within this budget
   * of zero or more. Returns false if they are too many.
   */
  public boolean sift(long budget) {
    linked = false;
    value = pricing.value();
    System.arraycopy(pricing.multipliers(), 0, multipliers, 0, multipliers.length);
    for (int group = 0; group < network.groups; group++) {
      if (!found.find(group, budget, MOST_ARCS - firstArc[firstNode[group]])) {
        return false;
      }
      store(group);
      shortest[group] = pricing.shortest(group);
    }
    return true;
  }

  /** Returns L(y) over these arcs, for the multipliers that the reduced costs follow. */
  public long value() {
    return value;
  }

  /** Returns a copy of the multipliers that the reduced costs follow. */
  public long[] multipliers() {
    return multipliers.clone();
  }

  /** Returns a path's reduced cost. It may be negative if the path leaves these arcs. */
  public long reducedCost(Path path) {
    long priced = path.cost * pricing.energyWeight();
    for (int job : path.kinds) {
      priced -= multipliers[job];
    }
    return priced - shortest[path.group];
  }

  /** Returns whether {@link #reprice} is safe from overflow for these multipliers. */
  public boolean canReprice(long[] y) {
    double perSlot = 0;
    for (int job = 0; job < y.length; job++) {
      double change = Math.abs((double) y[job] - (double) multipliers[job]);
      perSlot = Math.max(perSlot, change / network.shortestDuration[job]);
    }
    double slots = (double) network.instance.machineCount() * pricing.deadline();
    return Math.abs((double) value) + perSlot * (slots + (double) network.instance.totalWork())
        < 0x1p61;
  }

  /** Keeps the arcs, but works out their reduced costs under other multipliers. */
  public void reprice(long[] y) {
    if (Arrays.equals(y, multipliers)) {
      return;
    }
    for (int arc = 0; arc < arcs(); arc++) {
      reduced[arc] -= kind[arc] < 0 ? 0 : y[kind[arc]] - multipliers[kind[arc]];
    }
    for (int job = 0; job < y.length; job++) {
      value += (y[job] - multipliers[job]) * network.jobsOfKind[job];
      multipliers[job] = y[job];
    }
    long[] potential = found.reach;
    for (int group = 0; group < network.groups; group++) {
      int source = firstNode[group];
      int sink = firstNode[group + 1] - 1;
      Arrays.fill(potential, 0, sink - source, UNREACHED);
      potential[sink - source] = 0;
      for (int arc = firstArc[sink + 1] - 1; arc >= firstArc[source]; arc--) {
        reduced[arc] += potential[head[arc] - source];
        potential[tail[arc] - source] = Math.min(potential[tail[arc] - source], reduced[arc]);
      }
      Arrays.fill(reach, source + 1, sink + 1, UNREACHED);
      for (int arc = firstArc[source]; arc < firstArc[sink + 1]; arc++) {
        reduced[arc] -= potential[tail[arc] - source];
        reach[head[arc]] = Math.min(reach[head[arc]], reach[tail[arc]] + reduced[arc]);
      }
      shortest[group] += potential[0];
      value += potential[0] * network.machinesOfGroup[group];
    }
    work += 8L * arcs();
  }

  /** Lists the arcs by tail too. */
  public void linkTails() {
    if (linked) {
      return;
    }
    linked = true;
    if (exits.length < tail.length || firstExit.length < firstArc.length) {
      exits = new int[tail.length];
      firstExit = new int[firstArc.length];
    }
    Arrays.fill(firstExit, 0, nodes() + 1, 0);
    for (int arc = 0; arc < arcs(); arc++) {
      firstExit[tail[arc]]++;
    }
    for (int node = 1; node <= nodes(); node++) {
      firstExit[node] += firstExit[node - 1];
    }
    for (int arc = 0; arc < arcs(); arc++) {
      exits[--firstExit[tail[arc]]] = arc;
    }
  }

  public int nodes() {
    return firstNode[network.groups];
  }

  public int arcs() {
    return firstArc[nodes()];
  }

  public int arcs(int group) {
    return firstArc[firstNode[group + 1]] - firstArc[firstNode[group]];
  }

  /** Returns the work done so far apart from the pricing's, in about nanoseconds. */
  public long work() {
    return work;
  }

  private void store(int group) {
    MachineGraph graph = network.graphs[group];
    int first = firstNode[group];
    makeRoom(first + found.size + 2, firstArc[first] + found.size);
    int node = first;
    for (int arc = 0; arc < found.size; arc++) {
      if (!found.isForced(arc) && found.isFirstFromItsTail(arc)) {
        time[node] = found.tail[arc] / graph.states.count;
        reach[node] = found.reach[found.tail[arc]];
        renamed[found.tail[arc]] = node++;
      }
    }
    time[node] = pricing.deadline();
    reach[node] = 0;
    renamed[graph.sink(pricing.deadline())] = node++;
    firstNode[group + 1] = node;
    // A counting sort by head, which moves each node's mark from the end of its arcs to their
    // start.
    int begin = firstArc[first];
    Arrays.fill(firstArc, first + 1, node + 1, 0);
    for (int arc = found.size - 1; arc >= 0; arc--) {
      if (found.isForced(arc)) {
        renamed[found.tail[arc]] = renamed[found.head[arc]];
      } else {
        firstArc[renamed[found.head[arc]]]++;
      }
    }
    firstArc[first] = begin;
    for (int next = first + 1; next <= node; next++) {
      firstArc[next] += firstArc[next - 1];
    }
    for (int arc = 0; arc < found.size; arc++) {
      if (!found.isForced(arc)) {
        int at = --firstArc[renamed[found.head[arc]]];
        tail[at] = renamed[found.tail[arc]];
        head[at] = renamed[found.head[arc]];
        mode[at] = Math.max(MachineGraph.NO_JOB, found.way[arc]);
        kind[at] = mode[at] == MachineGraph.NO_JOB ? mode[at] : graph.kind[mode[at]];
        reduced[at] = found.reduced[arc];
      }
    }
  }

  private void makeRoom(int nodes, int arcs) {
    if (nodes > time.length) {
      time = Arrays.copyOf(time, nodes * 3 / 2);
      reach = Arrays.copyOf(reach, time.length);
      firstArc = Arrays.copyOf(firstArc, time.length + 1);
    }
    if (arcs > tail.length) {
      tail = Arrays.copyOf(tail, arcs * 3 / 2);
      head = Arrays.copyOf(head, tail.length);
      mode = Arrays.copyOf(mode, tail.length);
      kind = Arrays.copyOf(kind, tail.length);
      reduced = Arrays.copyOf(reduced, tail.length);
    }
  }
}
