package io.offpeak.heuristics.internal.flow.bound;

import io.offpeak.core.internal.MachineGraph;
import io.offpeak.core.internal.Network;
import io.offpeak.heuristics.internal.flow.model.AffordableArcs;
import io.offpeak.heuristics.internal.flow.model.ArcPrices;
import io.offpeak.heuristics.internal.flow.model.Layout;
import io.offpeak.heuristics.internal.flow.model.Pricing;
import java.util.Arrays;

/**
 * Spreads each machine over all its paths, with each path's share halved for every
 * <em>temperature</em> that it costs more. Unlike a shortest path, these shares change smoothly
 * with the multipliers. It works on the few arcs that a shortest path nearly takes. One per thread;
 * it allocates only to hold more arcs than before.
 */
public final class SoftPaths {
  /** An arc that is so many temperatures too dear has next to no share. */
  private static final int REACH = 18;

  private static final int MOST_ARCS = 600_000;
  private static final float NEGLIGIBLE = 1e-5f;

  /** Group g has the arcs {@code firstArc[g]} to {@code firstArc[g + 1] - 1}, by rising tail. */
  public final int[] firstArc;

  // By arc. Its way is a mode of the group's graph, or ~step.
  public int[] way = {};
  public int[] start = {};

  /** How many machines take it. */
  public float[] flow = {};

  private int[] tail = {};
  private int[] head = {};
  private int[] end = {};

  /** The part of its price that no multiplier changes. */
  private long[] fixed = {};

  /** By kind, how many jobs the paths hold. */
  final double[] jobs;

  // By kind and cell, how many jobs start and end; none for a kind without links.
  final float[][] starts;
  final float[][] ends;

  /** By slot, what all machines draw. */
  final double[] rates;

  /**
   * By slot, the sum of the arcs' rates times their energy. It tells how strongly the rates answer
   * to a price.
   */
  final double[] stiffness;

  private final Network network;
  private final Pricing pricing;
  private final AffordableArcs found;
  private final double[] byNode;
  private double[] through = {};

  public SoftPaths(Network network, Pricing pricing) {
    this.network = network;
    this.pricing = pricing;
    found = new AffordableArcs(network, pricing);
    firstArc = new int[network.groups + 1];
    jobs = new double[network.kinds];
    starts = new float[network.kinds][];
    ends = new float[network.kinds][];
    for (int kind = 0; kind < network.kinds; kind++) {
      starts[kind] =
          new float
              [network.links.isLinked(network.symmetry.jobs(kind)[0])
                  ? pricing.prices.layout.cells
                  : 0];
      ends[kind] = starts[kind].clone();
    }
    rates = new double[network.pricesBefore.length];
    stiffness = new double[rates.length];
    byNode =
        new double
            [Arrays.stream(network.graphs)
                .mapToInt(graph -> graph.toHorizon.length)
                .max()
                .orElseThrow()];
  }

  /** Returns what the machines pay in a slot under the last pricing. */
  public double priceIn(int slot) {
    return (double) (pricing.prices.before[slot + 1] - pricing.prices.before[slot])
        / (double) network.scale;
  }

  /** Chooses the arcs that matter at a temperature, under the last pricing. */
  public void choose(double temperature) {
    for (long budget = (long) Math.min(0x1p60, REACH * temperature); !chooseWithin(budget); ) {
      budget /= 2;
    }
  }

  private boolean chooseWithin(long budget) {
    for (int group = 0; group < network.groups; group++) {
      if (!found.find(
          group, budget, budget == 0 ? Integer.MAX_VALUE : MOST_ARCS - firstArc[group])) {
        return false;
      }
      firstArc[group + 1] = firstArc[group] + found.size;
      makeRoom(firstArc[group + 1]);
      MachineGraph graph = network.graphs[group];
      for (int i = 0, arc = firstArc[group]; i < found.size; i++, arc++) {
        way[arc] = found.way[i];
        tail[arc] = found.tail[i];
        head[arc] = found.head[i];
        start[arc] = tail[arc] / graph.states.count;
        end[arc] = graph.arcEnd(way[arc], start[arc]);
        fixed[arc] = 0;
        long price =
            found.reduced[i]
                + pricing.potential(group, tail[arc])
                - pricing.potential(group, head[arc]);
        fixed[arc] = price - price(graph, arc, pricing.prices);
      }
    }
    return true;
  }

  private void makeRoom(int arcs) {
    if (arcs > way.length) {
      int capacity = arcs * 3 / 2;
      way = Arrays.copyOf(way, capacity);
      start = Arrays.copyOf(start, capacity);
      tail = Arrays.copyOf(tail, capacity);
      head = Arrays.copyOf(head, capacity);
      end = Arrays.copyOf(end, capacity);
      fixed = Arrays.copyOf(fixed, capacity);
      flow = new float[capacity];
      through = new double[capacity];
    }
  }

  private long price(MachineGraph graph, int arc, ArcPrices prices) {
    long energy = network.site.exists ? graph.arcCost(way[arc], start[arc], prices.before) : 0;
    return fixed[arc]
        + energy
        + (way[arc] < 0 ? 0 : prices.toll(graph.kind[way[arc]], start[arc], end[arc]));
  }

  /** Spreads the machines over the chosen arcs, and sums up what they then do. */
  public void spread(ArcPrices prices, double temperature) {
    Arrays.fill(jobs, 0);
    Arrays.fill(rates, 0);
    Arrays.fill(stiffness, 0);
    for (int kind = 0; kind < jobs.length; kind++) {
      Arrays.fill(starts[kind], 0);
      Arrays.fill(ends[kind], 0);
    }
    for (int group = 0; group < network.groups; group++) {
      weighChoices(group, prices, 1 / temperature);
      send(group, prices.layout);
      pricing.meter.add(
          (network.graphs[group].isSteady ? 22L : 30L) * (firstArc[group + 1] - firstArc[group]));
    }
    for (int slot = 1; slot < rates.length; slot++) {
      rates[slot] += rates[slot - 1];
      stiffness[slot] += stiffness[slot - 1];
    }
  }

  /**
   * Goes backwards, and leaves in {@link #flow} each arc's share of the machines that reach its
   * tail.
   */
  private void weighChoices(int group, ArcPrices prices, double perCost) {
    MachineGraph graph = network.graphs[group];
    double[] toSink = byNode;
    toSink[graph.sink(pricing.deadline())] = 0;
    for (int to = firstArc[group + 1], from = to; to > firstArc[group]; to = from) {
      int node = tail[to - 1];
      double least = Double.MAX_VALUE;
      while (from > firstArc[group] && tail[from - 1] == node) {
        from--;
        through[from] = perCost * (double) price(graph, from, prices) + toSink[head[from]];
        least = through[from] < least ? through[from] : least;
      }
      if (to - from == 1) {
        flow[from] = 1;
        toSink[node] = least;
        continue;
      }
      float sum = 0;
      for (int arc = from; arc < to; arc++) {
        flow[arc] = PowersOfTwo.halved((float) (through[arc] - least));
        sum += flow[arc];
      }
      float share = 1 / sum;
      for (int arc = from; arc < to; arc++) {
        flow[arc] *= share;
      }
      toSink[node] = least - PowersOfTwo.log(sum);
    }
  }

  private void send(int group, Layout layout) {
    MachineGraph graph = network.graphs[group];
    double[] machines = byNode;
    Arrays.fill(machines, 0, graph.sink(pricing.deadline()) + 1, 0);
    machines[graph.source()] = network.machinesOfGroup[group];
    for (int arc = firstArc[group]; arc < firstArc[group + 1]; arc++) {
      float taking = (float) machines[tail[arc]] * flow[arc];
      flow[arc] = taking;
      if (taking < NEGLIGIBLE * NEGLIGIBLE) {
        continue;
      }
      machines[head[arc]] += taking;
      if (way[arc] >= 0) {
        int kind = graph.kind[way[arc]];
        jobs[kind] += taking;
        if (starts[kind].length > 0) {
          starts[kind][layout.cell(start[arc])] += taking;
          ends[kind][layout.cell(end[arc])] += taking;
        }
      }
      if (network.site.exists && taking > NEGLIGIBLE) {
        addDraw(graph, arc, taking);
      }
    }
  }

  /** Notes where the sums change, so that an even arc takes constant time. */
  private void addDraw(MachineGraph graph, int arc, double taking) {
    int stride =
        way[arc] < 0 || graph.isEven(way[arc], start[arc], start[arc]) ? end[arc] - start[arc] : 1;
    for (int slot = start[arc]; slot < end[arc]; slot += stride) {
      double rate = (double) graph.arcRate(way[arc], start[arc], slot);
      double answer = taking * rate * rate * (end[arc] - start[arc]);
      rates[slot] += taking * rate;
      rates[slot + stride] -= taking * rate;
      stiffness[slot] += answer;
      stiffness[slot + stride] -= answer;
    }
  }
}
