package io.offpeak.heuristics.internal.flow.model;

import io.offpeak.core.internal.MachineGraph;
import io.offpeak.core.internal.Network;
import io.offpeak.core.internal.PowerStates;
import java.util.function.BooleanSupplier;

/**
 * Prices every group under multipliers y, in fixed point. A node's <em>potential</em> is its
 * cheapest way to the sink, with y[k] refunded for each job of kind k, and with the prices and
 * rents that stand in for any ties. An arc's <em>reduced cost</em>, its price + its head's
 * potential - its tail's, is what a path loses by taking it. One per thread; pricing allocates
 * nothing.
 */
public final class Pricing {
  /** What {@link #price} returns if the bound does not fit a {@code long}. */
  public static final long NO_BOUND = Long.MIN_VALUE / 2;

  /** Potentials from here on belong to nodes that cannot reach the sink. */
  private static final long DEAD_END = PowerStates.NEVER / 2;

  private static final double SAFE_MAGNITUDE = 0x1p61;

  public final Meter meter;

  /** The prices of the last pricing. */
  public final ArcPrices prices;

  private final Network network;
  private final ShortestPaths paths;
  private final long[][] potentials;

  private final long[] jobs;
  private int deadline;
  private long value;

  /** Takes the stop rule after which any method may throw {@link Meter.Stopped}. */
  public Pricing(Network network, BooleanSupplier stop) {
    this.network = network;
    meter = new Meter(stop);
    prices = new ArcPrices(network);
    paths = ShortestPaths.of(network, prices, meter);
    potentials = new long[network.groups][];
    for (int group = 0; group < network.groups; group++) {
      potentials[group] = new long[network.graphs[group].toHorizon.length];
    }

    jobs = new long[network.instance.slotCount()];
  }

  /** Returns the largest magnitude of a multiplier, per slot of its kind, that cannot overflow. */
  public static double multiplierLimit(Network network) {
    return 0x1p59 / (double) Math.max(network.instance.slotCount(), network.instance.totalWork());
  }

  /** Returns a kind's multiplier near this fixed-point amount, within the limit. */
  public static long multiplier(Network network, int kind, double amount) {
    double limit = multiplierLimit(network) * network.shortestDuration[kind];
    return Math.round(Math.max(-limit, Math.min(limit, amount)));
  }

  /**
   * Prices every group, and returns L(y) = Σ y × jobs + Σ machines × shortest path + the site's
   * share.
   */
  public long price(long[] y, int deadline) {
    return price(y, deadline, network.scale);
  }

  /** Returns whether y proves that nothing fits: L(y) is positive though energy is free. */
  public boolean refutes(long[] y, int deadline) {
    return price(y, deadline, 0) > 0;
  }

  /** Prices every group with one unit of energy cost counting for this much, and returns L(y). */
  public long price(long[] y, int deadline, long energyWeight) {
    this.deadline = deadline;
    prices.set(y, energyWeight);
    paths.prepare(deadline);
    long bound = prices.siteShare();
    double approximately = (double) bound;
    for (int kind = 0; kind < network.kinds; kind++) {
      bound += y[kind] * network.jobsOfKind[kind];
      approximately += (double) y[kind] * network.jobsOfKind[kind];
    }
    for (int group = 0; group < network.groups; group++) {
      paths.sweep(group, potentials[group]);
      bound += shortest(group) * network.machinesOfGroup[group];
      approximately += (double) shortest(group) * network.machinesOfGroup[group];
    }
    // Sums that wrap on the way still end right if the total fits.
    value = Math.abs(approximately) < SAFE_MAGNITUDE ? bound : NO_BOUND;
    return value;
  }

  /** Returns the work done so far, in about nanoseconds. */
  public long work() {
    return meter.work();
  }

  /** Returns L(y) of the last pricing. */
  public long value() {
    return value;
  }

  public int deadline() {
    return deadline;
  }

  /** Returns the multipliers of the last pricing, in their {@link Layout}. */
  public long[] multipliers() {
    return prices.multipliers;
  }

  long energyWeight() {
    return prices.energyWeight;
  }

  public long shortest(int group) {
    return potential(group, network.graphs[group].source());
  }

  /** Returns a node's potential. The arcs into the sink have paid for all that follows it. */
  public long potential(int group, int node) {
    return node >= network.graphs[group].sink(deadline) ? 0 : potentials[group][node];
  }

  /** Returns false only if every job from this slot has a reduced cost above the budget. */
  boolean mayAfford(int group, int start, long budget) {
    return paths.mayAfford(group, start, budget);
  }

  /** Returns the reduced cost of a step without a job; {@link Long#MAX_VALUE} if it is no way. */
  long reducedStep(int group, int start, int step) {
    PowerStates states = network.graphs[group].states;
    if (!states.fits(step, start)) {
      return Long.MAX_VALUE;
    }
    long after = potentials[group][(start + states.slots[step]) * states.count + states.to[step]];
    long before = potentials[group][start * states.count + states.from[step]];
    return after >= DEAD_END
        ? Long.MAX_VALUE
        : states.cost(step, start, prices.before) + after - before;
  }

  /** Returns the reduced cost of a job; {@link Long#MAX_VALUE} if it is no way. */
  long reducedJob(int group, int start, int mode) {
    MachineGraph graph = network.graphs[group];
    if (!graph.fits(mode, start, deadline)) {
      return Long.MAX_VALUE;
    }
    int end = graph.end(mode, start);
    long after = potentials[group][graph.ready(end)];
    long price = graph.cost(mode, start, prices.before) + prices.toll(graph.kind[mode], start, end);
    return after >= DEAD_END
        ? Long.MAX_VALUE
        : price + after - potentials[group][graph.ready(start)];
  }

  /** Returns a shortest path of the last pricing. */
  public Path shortestPath(int group) {
    return new Path(network, group, jobs, 0, traceShortest(group));
  }

  /** Adds the jobs of a shortest path for every machine to counts by kind. */
  public void countShortest(double[] jobsByKind) {
    for (int group = 0; group < network.groups; group++) {
      meter.add(10L * deadline);
      for (int i = traceShortest(group) - 1; i >= 0; i--) {
        jobsByKind[network.graphs[group].kind[(int) jobs[i]]] += network.machinesOfGroup[group];
      }
    }
  }

  private int traceShortest(int group) {
    MachineGraph graph = network.graphs[group];
    PowerStates states = graph.states;
    int size = 0;
    int state = states.initial;
    for (int time = 0; time < deadline; ) {
      int step = 0;
      while (step < states.from.length
          && (states.from[step] != state || reducedStep(group, time, step) != 0)) {
        step++;
      }
      if (step < states.from.length) {
        state = states.to[step];
        time += states.slots[step];
      } else {
        int mode = 0;
        while (reducedJob(group, time, mode) != 0) {
          mode++;
        }
        jobs[size++] = Path.job(time, mode);
        time = graph.end(mode, time);
      }
    }
    return size;
  }
}
