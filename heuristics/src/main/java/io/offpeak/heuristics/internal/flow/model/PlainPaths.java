package io.offpeak.heuristics.internal.flow.model;

import io.offpeak.core.Instance;
import io.offpeak.core.internal.Network;
import java.util.Arrays;

/**
 * The fast path for a plain instance, where all of a machine's jobs draw one rate and may run at
 * any time. It skips the slots at which no job pays, and any kind that two shorter ones can stand
 * in for.
 *
 * <p>It works on {@code shifted[t]} = potential[t] + rate × prices before t. That moves the energy
 * cost off the job arcs and onto the one idle arc, so the inner loop is a subtraction and a
 * minimum.
 */
final class PlainPaths implements ShortestPaths {
  private static final double ROUNDING_MARGIN = 1e-12;

  private final Network network;
  private final ArcPrices prices;
  private final Meter meter;
  private final int[] duration;
  private final long[] shifted;

  /** By slot, the lowest mean price over the jobs that start there. */
  private final double[] cheapestFrom;

  /** The durations and multipliers of the kinds that no two shorter jobs can stand in for. */
  private final int[] neededDuration;

  private final long[] neededMultiplier;
  private int needed;
  private int deadline;
  private long energyWeight;

  /** The highest multiplier per slot of its kind, and a hair more against rounding. */
  private double refundPerSlot;

  PlainPaths(Network network, ArcPrices prices, Meter meter) {
    this.prices = prices;
    this.meter = meter;
    this.network = network;
    duration = network.graphs[0].duration;
    long[] pricesBefore = network.pricesBefore;
    shifted = new long[pricesBefore.length];
    neededDuration = new int[network.kinds];
    neededMultiplier = new long[network.kinds];
    cheapestFrom = new double[pricesBefore.length];
    Arrays.fill(cheapestFrom, Instance.MAX_COST);
    for (int slots : duration) {
      for (int start = 0; start < pricesBefore.length - slots; start++) {
        double mean = (double) (pricesBefore[start + slots] - pricesBefore[start]) / slots;
        cheapestFrom[start] = Math.min(cheapestFrom[start], mean);
      }
    }
  }

  @Override
  public void prepare(int deadline) {
    this.deadline = deadline;
    energyWeight = prices.energyWeight;
    long[] y = prices.multipliers;
    refundPerSlot = Double.NEGATIVE_INFINITY;
    needed = 0;
    for (int kind = 0; kind < duration.length; kind++) {
      refundPerSlot = Math.max(refundPerSlot, (double) y[kind] / duration[kind]);
      if (!isReplaceable(kind, y)) {
        neededDuration[needed] = duration[kind];
        neededMultiplier[needed++] = y[kind];
      }
    }
    refundPerSlot += ROUNDING_MARGIN * Math.abs(refundPerSlot);
  }

  private boolean isReplaceable(int kind, long[] y) {
    for (int first = 0, second = kind - 1; first <= second; ) {
      int excess = duration[first] + duration[second] - duration[kind];
      if (excess == 0 && y[first] + y[second] >= y[kind]) {
        return true;
      }
      if (excess < 0) {
        first++;
      } else {
        second--;
      }
    }
    return false;
  }

  @Override
  public void sweep(int group, long[] potential) {
    int[] duration = neededDuration;
    long[] pricesBefore = network.pricesBefore;
    long[] y = neededMultiplier;
    long rate = energyWeight * network.graphs[group].rate[0];
    long next = rate * pricesBefore[deadline];
    shifted[deadline] = next;
    potential[deadline] = 0;
    double tooDear = refundPerSlot / (double) rate;
    long work = 5L * deadline;
    int fitting = 0;
    for (int node = deadline - 1; node >= 0; node--) {
      if (fitting < needed && node + duration[fitting] <= deadline) {
        fitting++;
      }
      long best = next - rate * (pricesBefore[node + 1] - pricesBefore[node]);
      // Where every job costs more than it is refunded, idling is best. That is most nodes.
      int worthTrying = cheapestFrom[node] > tooDear ? 0 : fitting;
      work += worthTrying;
      for (int kind = worthTrying - 1; kind >= 0; kind--) {
        // A minimum without a branch, which the processor would often guess wrong.
        long gain = shifted[node + duration[kind]] - y[kind] - best;
        best += gain & (gain >> 63);
      }
      shifted[node] = best;
      potential[node] = best - rate * pricesBefore[node];
      next = best;
    }
    meter.add(work);
  }

  // Idling is free, so a job's reduced cost is at least its energy cost less its refund.
  @Override
  public boolean mayAfford(int group, int start, long budget) {
    double perSlot = refundPerSlot + (double) budget / duration[0];
    double margin = ROUNDING_MARGIN * (Math.abs(refundPerSlot) + (double) budget);
    double rate = (double) (energyWeight * network.graphs[group].rate[0]);
    return cheapestFrom[start] * rate <= perSlot + margin;
  }
}
