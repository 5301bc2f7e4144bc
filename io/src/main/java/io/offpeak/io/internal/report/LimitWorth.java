package io.offpeak.io.internal.report;

import io.offpeak.core.Bound;
import io.offpeak.core.Instance;
import io.offpeak.core.Multipliers;
import io.offpeak.core.Result;
import io.offpeak.core.Site;
import io.offpeak.core.internal.SiteSlots;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.LongStream;

/**
 * Estimates what a higher limit would save, from the bounds' certificates. Each prices every slot.
 * What a price has beyond the slot's own price and its shares of the peak charges is the rent of
 * the limit there, and the rents' sum is how fast the bound falls as the limit rises.
 */
final class LimitWorth {
  private final Instance instance;
  private final Site site;
  private final long allMachines;

  /** By deadline, the highest certified bound that holds for it. */
  private final NavigableMap<Integer, Multipliers> strongest = new TreeMap<>();

  LimitWorth(Result result, Site site) {
    this.site = site;
    instance = result.instance();
    allMachines = LongStream.of(SiteSlots.highestRates(instance.jobs(), instance.machines())).sum();
    long highest = Long.MIN_VALUE;
    for (int i = result.bounds().size() - 1; i >= 0; i--) {
      Bound bound = result.bounds().get(i);
      Multipliers multipliers = bound.multipliers();
      if (multipliers != null
          && multipliers.ties().prices().length == instance.slotCount()
          && !bound.rulesOutSchedules()
          && bound.cost() >= highest) {
        highest = bound.cost();
        strongest.put(bound.deadline(), multipliers);
      }
    }
  }

  /**
   * Returns the saving in units of cost for one unit of rate, if a certificate covers the deadline.
   */
  Optional<BigDecimal> within(int deadline) {
    return Optional.ofNullable(strongest.ceilingEntry(deadline))
        .map(entry -> rents(entry.getValue()));
  }

  private BigDecimal rents(Multipliers multipliers) {
    BigDecimal denominator = BigDecimal.valueOf(multipliers.denominator());
    long[] prices = multipliers.ties().prices();
    for (long[] shares : multipliers.ties().peaks()) {
      for (int i = 0; i < shares.length; i += 2) {
        prices[(int) shares[i]] -= shares[i + 1];
      }
    }
    BigDecimal sum = BigDecimal.ZERO;
    for (int slot = 0; slot < prices.length; slot++) {
      long limit = site.limit(slot);
      if (limit < allMachines + site.load(slot) - site.generation(slot)) {
        BigDecimal own =
            BigDecimal.valueOf(limit < 0 ? site.sellPrice(slot) : instance.price(slot));
        sum =
            sum.add(
                BigDecimal.valueOf(prices[slot])
                    .subtract(own.multiply(denominator))
                    .max(BigDecimal.ZERO));
      }
    }
    return sum.divide(denominator, MathContext.DECIMAL64);
  }
}
