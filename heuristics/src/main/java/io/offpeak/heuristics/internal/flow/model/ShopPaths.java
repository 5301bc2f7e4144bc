package io.offpeak.heuristics.internal.flow.model;

import io.offpeak.core.Instance;
import io.offpeak.core.internal.MachineGraph;
import io.offpeak.core.internal.Network;
import io.offpeak.core.internal.PowerStates;
import java.util.Arrays;

/** Shortest paths over every arc of any network. */
final class ShopPaths implements ShortestPaths {
  private static final int MOST_STEPS = 1 + 3 * Instance.MAX_RESTS;

  /** Modes whose windows lie elsewhere are passed over for so many slots at a time. */
  private static final int STRETCH = 32;

  private final Network network;
  private final Meter meter;
  private final int[] stepReach = new int[MOST_STEPS];

  private final ArcPrices prices;

  /** The sum of the prices before each slot. */
  private final long[] weighted;

  // The modes in hand by rising duration, and their multipliers.
  private final int[] modes;
  private final long[] refunds;
  private int selected;

  // The first and last start of each, unless the graph is steady.
  private final int[] firstStarts;
  private final int[] lastStarts;
  private int deadline;

  ShopPaths(Network network, ArcPrices prices, Meter meter) {
    this.prices = prices;

    this.network = network;
    this.meter = meter;
    modes = new int[Arrays.stream(network.graphs).mapToInt(MachineGraph::modes).max().orElse(0)];
    refunds = new long[modes.length];
    firstStarts = new int[modes.length];
    lastStarts = new int[modes.length];
    weighted = prices.before;
  }

  @Override
  public void prepare(int deadline) {
    this.deadline = deadline;
  }

  @Override
  public void sweep(int group, long[] potential) {
    MachineGraph graph = network.graphs[group];
    PowerStates states = graph.states;
    int horizon = network.instance.slotCount();
    int lastSlot = graph.lastSlot(deadline);
    int pastLastHead = (Math.min(horizon, lastSlot + states.longestStep) + 1) * states.count;
    for (int node = graph.sink(deadline); node < pastLastHead; node++) {
      long rest = graph.toHorizon[node];
      potential[node] = rest == PowerStates.NEVER ? rest : prices.energyWeight * rest;
    }
    for (int step = 0; step < states.from.length; step++) {
      stepReach[step] = states.slots[step] * states.count + states.to[step];
    }
    for (int end = lastSlot; end > 0; end -= STRETCH) {
      int first = Math.max(0, end - STRETCH);
      selectModes(graph, first, end - 1);
      long work = 3L * graph.modes();
      for (int time = end - 1; time >= first; time--) {
        work += sweepSlot(graph, time, potential);
      }
      meter.add(work);
    }
  }

  /** Fills in the potentials of all states at one time, and returns the work done. */
  private long sweepSlot(MachineGraph graph, int time, long[] potential) {
    PowerStates states = graph.states;
    long work = 3L * states.from.length;
    int row = time * states.count;
    int step = states.from.length - 1;
    for (int state = states.count - 1; state >= 0; state--) {
      long best = PowerStates.NEVER;
      for (; step >= 0 && states.from[step] == state; step--) {
        if (states.fits(step, time)) {
          best =
              Math.min(best, potential[row + stepReach[step]] + states.cost(step, time, weighted));
        }
      }
      if (state == states.ready && graph.room(time, deadline) > 0) {
        boolean isSimple = graph.isSteady && !prices.hasRents;
        best =
            Math.min(
                best,
                isSimple
                    ? cheapestSteadyJob(graph, time, potential)
                    : cheapestJob(graph, time, potential));
        work += isSimple ? selected + selected / 2 : selected * graph.workPerArc;
      }
      potential[row + state] = best;
    }
    return work;
  }

  private void selectModes(MachineGraph graph, int first, int last) {
    selected = 0;
    for (int mode = 0; mode < graph.modes(); mode++) {
      if (graph.mayStartWithin(mode, first, last)) {
        refunds[selected] = prices.multipliers[graph.kind[mode]];
        firstStarts[selected] = graph.earliest[mode];
        lastStarts[selected] = graph.latest(mode, deadline);
        modes[selected++] = mode;
      }
    }
  }

  private long cheapestJob(MachineGraph graph, int start, long[] potential) {
    long best = PowerStates.NEVER;
    for (int i = 0; i < selected; i++) {
      int mode = modes[i];
      if (start >= firstStarts[i] && start <= lastStarts[i] && graph.isFree(mode, start)) {
        int end = graph.end(mode, start);
        long gain =
            potential[graph.ready(end)]
                + graph.cost(mode, start, weighted)
                + prices.toll(graph.kind[mode], start, end)
                - best;
        best += gain & (gain >> 63);
      }
    }
    return best;
  }

  /** Does the same where each job ends after its duration, and pays no rent. */
  private long cheapestSteadyJob(MachineGraph graph, int start, long[] potential) {
    int room = graph.room(start, deadline);
    long best = PowerStates.NEVER;
    for (int i = 0; i < selected && graph.duration[modes[i]] <= room; i++) {
      int mode = modes[i];
      long through =
          potential[graph.ready(start + graph.duration[mode])]
              + graph.steadyCost(mode, start, weighted)
              - refunds[i];
      // A minimum without a branch, which the processor would often guess wrong.
      long gain = through - best;
      best += gain & (gain >> 63) & ~graph.outsideWindow(mode, start);
    }
    return best;
  }

  @Override
  public boolean mayAfford(int group, int start, long budget) {
    return true;
  }
}
