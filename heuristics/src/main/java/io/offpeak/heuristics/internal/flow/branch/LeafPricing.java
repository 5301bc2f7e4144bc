package io.offpeak.heuristics.internal.flow.branch;

import io.offpeak.core.internal.Network;
import io.offpeak.heuristics.internal.flow.model.Meter;
import io.offpeak.heuristics.internal.flow.model.Path;
import io.offpeak.heuristics.internal.flow.model.Sieve;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;

/** Shortest paths through the sieve under a leaf's refunds, in fixed point. One per thread. */
final class LeafPricing {
  /** By group, the price of a shortest path in the last pricing. */
  final long[] shortest;

  private final Network network;
  private final Sieve sieve;
  private final Meter meter;
  private final long[] jobs;

  /** By side of the leaf in hand: an arc that adds to its count, what it adds, and so on. */
  private final List<int[]> countedArcs = new ArrayList<>();

  private List<Side> sides = List.of();
  private long[] prices = {};

  // By node, the cheapest way there and its last arc.
  private long[] distance = {};
  private int[] arrival = {};

  LeafPricing(Network network, Sieve sieve, Meter meter) {
    this.network = network;
    this.sieve = sieve;
    this.meter = meter;
    shortest = new long[network.groups];
    jobs = new long[network.instance.slotCount()];
  }

  /** Must follow each change of the sieve. */
  void restart() {
    sides = List.of();
    countedArcs.clear();
    if (prices.length < sieve.arcs() || distance.length < sieve.nodes()) {
      prices = new long[sieve.tail.length];
      distance = new long[sieve.time.length];
      arrival = new int[distance.length];
    }
  }

  /** Sets the sides of the pricings to come. */
  void turnTo(List<Side> next) {
    int same = 0;
    while (same < Math.min(sides.size(), next.size())
        && sides.get(same).count().equals(next.get(same).count())) {
      same++;
    }
    countedArcs.subList(same, countedArcs.size()).clear();
    next.subList(same, next.size()).forEach(side -> countedArcs.add(arcsOf(side.count())));
    sides = next;
  }

  private int[] arcsOf(Count count) {
    IntArrayList counted = new IntArrayList();
    for (int group = count.firstGroup(); group <= count.lastGroup(); group++) {
      int end = sieve.firstArc[sieve.firstNode[group + 1]];
      for (int arc = sieve.firstArc[sieve.firstNode[group]]; arc < end; arc++) {
        int start = sieve.time[sieve.tail[arc]];
        int amount =
            sieve.kind[arc] < 0
                ? 0
                : count.of(
                    sieve.kind[arc], start, network.graphs[group].end(sieve.mode[arc], start));
        if (amount > 0) {
          counted.add(arc);
          counted.add(amount);
        }
      }
      meter.add(5L * sieve.arcs(group));
    }
    return counted.toIntArray();
  }

  /** Returns the bound that these {@linkplain Leaf#refunds refunds} prove. It allocates nothing. */
  long price(long[] refunds) {
    long bound = 0;
    for (int kind = 0; kind < network.kinds; kind++) {
      bound += refunds[kind] * network.jobsOfKind[kind];
    }
    for (int arc = 0, arcs = sieve.arcs(); arc < arcs; arc++) {
      prices[arc] = sieve.reduced[arc] - (sieve.kind[arc] < 0 ? 0 : refunds[sieve.kind[arc]]);
    }
    long work = 3L * sieve.arcs() + 4L * sieve.nodes();
    for (int side = 0; side < sides.size(); side++) {
      long refund = refunds[network.kinds + side];
      int[] counted = countedArcs.get(side);
      for (int i = 0; refund != 0 && i < counted.length; i += 2) {
        prices[counted[i]] -= refund * counted[i + 1];
      }
      bound += refund * sides.get(side).limit();
      work += refund == 0 ? 0 : counted.length / 2;
    }
    for (int group = 0; group < network.groups; group++) {
      shortest[group] = sweep(sieve.firstNode[group], sieve.firstNode[group + 1] - 1);
      bound += shortest[group] * network.machinesOfGroup[group];
    }
    meter.add(work);
    return bound;
  }

  private long sweep(int source, int sink) {
    int[] firstArc = sieve.firstArc;
    int[] tail = sieve.tail;
    distance[source] = 0;
    for (int node = source + 1; node <= sink; node++) {
      int best = firstArc[node];
      long least = distance[tail[best]] + prices[best];
      for (int arc = best + 1; arc < firstArc[node + 1]; arc++) {
        // A minimum without a branch, which the processor would often guess wrong.
        long gain = distance[tail[arc]] + prices[arc] - least;
        least += gain & (gain >> 63);
        best += (arc - best) & (int) (gain >> 63);
      }
      distance[node] = least;
      arrival[node] = best;
    }
    return distance[sink];
  }

  /** Returns a shortest path of the last pricing. */
  Route shortestRoute(int group) {
    int first = jobs.length;
    long reduced = 0;
    for (int node = sieve.firstNode[group + 1] - 1; node > sieve.firstNode[group]; ) {
      int arc = arrival[node];
      node = sieve.tail[arc];
      reduced += sieve.reduced[arc];
      if (sieve.kind[arc] >= 0) {
        jobs[--first] = Path.job(sieve.time[node], sieve.mode[arc]);
      }
    }
    meter.add(100 + 20L * (jobs.length - first));
    return new Route(new Path(network, group, jobs, first, jobs.length), reduced);
  }
}
