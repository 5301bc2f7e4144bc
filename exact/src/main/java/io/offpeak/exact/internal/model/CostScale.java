package io.offpeak.exact.internal.model;

import io.offpeak.core.Instance;
import io.offpeak.core.internal.MachineGraph;
import io.offpeak.core.internal.Network;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Keeps the numbers that SCIP sees within the range where its tolerances are harmless: a schedule
 * costs {@code unit * (offset + divisor * objective)}.
 *
 * <p>SCIP compares with a relative tolerance of 1e-7, so an objective of up to a million is right
 * to a tenth. Its bound is trusted to a half. With a divisor of 1, that tells one cost from the
 * next. With a larger one, the bound falls short by half a divisor of units, and is no proof.
 *
 * @param unit a common factor of all costs
 * @param offset the units that every schedule pays outside the objective
 * @param divisor the units that make 1 in the objective
 */
public record CostScale(long unit, long offset, long divisor) {
  /** The largest objective in which SCIP is trusted to tell one whole number from the next. */
  public static final long LARGEST_OBJECTIVE = 1_000_000;

  static final CostScale NONE = new CostScale(1, 0, 1);
  private static final double MARGIN = 0.5;

  /** Returns the scale for an objective that is the whole cost. */
  static CostScale of(Network network) {
    return fitting(network.step, 0, highestCost(network) / network.step);
  }

  /** Returns the finest scale for an objective that stays within this many units. */
  static CostScale fitting(long unit, long offset, long largestUnits) {
    return new CostScale(unit, offset, Math.max(0, largestUnits - 1) / LARGEST_OBJECTIVE + 1);
  }

  /**
   * Returns a cost that no schedule passes in magnitude: every job in its hungriest mode at the
   * highest price, and every machine in its hungriest state throughout. Under a site, it buys and
   * sells all that it can.
   */
  static long highestCost(Network network) {
    if (network.site.exists) {
      return highestBill(network);
    }
    long[] prices = Arrays.stream(network.instance.prices()).map(Math::abs).toArray();
    long highestPrice = Arrays.stream(prices).max().orElseThrow();
    long allPrices = Arrays.stream(prices).sum();
    long[] energyOfKind = new long[network.kinds];
    long cost = 0;
    for (int group = 0; group < network.groups; group++) {
      MachineGraph graph = network.graphs[group];
      for (int mode = 0; mode < graph.modes(); mode++) {
        long energy = graph.rate[mode] * graph.duration[mode];
        energyOfKind[graph.kind[mode]] = Math.max(energyOfKind[graph.kind[mode]], energy);
      }
      long rate = Arrays.stream(graph.states.rate).max().orElseThrow();
      cost += rate * allPrices * network.machinesOfGroup[group];
    }
    for (int kind = 0; kind < network.kinds; kind++) {
      cost += energyOfKind[kind] * highestPrice * network.jobsOfKind[kind];
    }
    return cost;
  }

  private static long highestBill(Network network) {
    TiePrices prices = TiePrices.none(network);
    return Stream.of(
            IntStream.range(0, network.instance.slotCount()).mapToObj(prices::bought),
            IntStream.range(0, network.instance.slotCount()).mapToObj(prices::sold),
            IntStream.range(0, network.site.charges.size()).mapToObj(prices::excess))
        .flatMap(quantities -> quantities)
        .mapToLong(quantity -> quantity.range() * Math.abs(quantity.price()))
        .sum();
  }

  /** Returns the objective coefficient of this many units. */
  double coefficient(double units) {
    return units / (double) divisor;
  }

  /** Returns the objective coefficient of a cost that is a fraction. */
  double coefficient(long numerator, long denominator) {
    return coefficient((double) numerator / ((double) denominator * (double) unit));
  }

  /** Returns a limit on the objective that no solution of this many units can seem to pass. */
  double limit(long units, boolean hasWholeTerms) {
    return coefficient((double) units) + (divisor == 1 && hasWholeTerms ? 0 : MARGIN);
  }

  /** Returns the cost that SCIP's bound on the objective proves. */
  public long provenCost(double objectiveBound) {
    // Before its first LP, SCIP's bound can lie so far below every cost that it would wrap around.
    long units = (long) Math.max(-0x1p62, Math.ceil((objectiveBound - MARGIN) * (double) divisor));
    return unit * Math.max(offset + units, -Instance.MAX_COST / unit);
  }
}
