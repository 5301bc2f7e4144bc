package io.offpeak.core.internal.verify;

import io.offpeak.core.Instance;
import io.offpeak.core.Site;
import io.offpeak.core.TieMultipliers;
import io.offpeak.core.VerificationException;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;

/**
 * The verifier's own reading of a site: the bill of a schedule, and the least that a certificate
 * lets it be.
 */
final class CheckedBill {
  private final Instance instance;
  private final Site site;

  CheckedBill(Instance instance, Site site) {
    this.instance = instance;
    this.site = site;
  }

  /** Returns the bill when all machines together have these rates. */
  long of(long[] rates, Function<String, VerificationException> fault) {
    long[] draws = new long[rates.length];
    long cost = 0;
    for (int slot = 0; slot < rates.length; slot++) {
      draws[slot] = rates[slot] + site.load(slot) - site.generation(slot);
      if (draws[slot] > site.limit(slot)) {
        throw fault.apply(
            "the site draws "
                + draws[slot]
                + " in slot "
                + slot
                + ", above its limit of "
                + site.limit(slot));
      }
      cost += energy(slot, draws[slot]);
    }
    for (Site.PeakCharge charge : site.peakCharges()) {
      long highest =
          charge.spans().stream()
              .flatMapToLong(span -> Arrays.stream(draws, span.from(), span.to()))
              .max()
              .orElse(0);
      cost += charge.price() * Math.max(0, highest - charge.paid());
    }
    return cost;
  }

  private long energy(int slot, long draw) {
    return draw * (draw > 0 ? instance.price(slot) : site.sellPrice(slot));
  }

  /** Returns the most that the machines together may draw in a slot. */
  long room(int slot) {
    return site.limit(slot) == Site.NO_LIMIT
        ? Long.MAX_VALUE
        : site.limit(slot) - site.load(slot) + site.generation(slot);
  }

  /**
   * Returns the least of {@code scale} × the bill, less what the machines pay at the certificate's
   * prices. A peak is at least any mean of the draws, so a charge may be spread over its slots.
   *
   * @param most what all machines together can draw
   */
  BigInteger least(
      TieMultipliers ties, long scale, long most, Function<String, VerificationException> fault) {
    long[] prices = ties.prices();
    long[] surcharge = new long[prices.length];
    long[] prepaid = new long[prices.length];
    BigInteger least = BigInteger.ZERO;
    List<long[]> peaks = ties.peaks();
    for (int number = 0; number < peaks.size(); number++) {
      Site.PeakCharge charge = site.peakCharges().get(number);
      BitSet counted = new BitSet();
      charge.spans().forEach(span -> counted.set(span.from(), span.to()));
      long[] pairs = peaks.get(number);
      long spread = 0;
      for (int i = 0; i < pairs.length; i += 2) {
        if (pairs[i] >= prices.length || !counted.get((int) pairs[i])) {
          throw fault.apply(
              "it puts peak charge "
                  + number
                  + " on slot "
                  + pairs[i]
                  + ", where that does not count");
        }
        surcharge[(int) pairs[i]] = Math.addExact(surcharge[(int) pairs[i]], pairs[i + 1]);
        prepaid[(int) pairs[i]] =
            Math.addExact(prepaid[(int) pairs[i]], Math.multiplyExact(pairs[i + 1], charge.paid()));
        spread = Math.addExact(spread, pairs[i + 1]);
      }
      if (spread > Math.multiplyExact(scale, charge.price())) {
        throw fault.apply("it spreads more than the price of peak charge " + number);
      }
    }
    for (int slot = 0; slot < prices.length; slot++) {
      long net = site.load(slot) - site.generation(slot);
      long highest = Math.min(most, room(slot));
      BigInteger cheapest = null;
      // The amount is linear but for its kinks, at a draw of 0 and at the paid peak.
      long paid = prepaid[slot] / Math.max(1, surcharge[slot]) - net;
      for (long near : new long[] {0, highest, -net, paid, paid + 1}) {
        long rates = Math.max(0, Math.min(highest, near));
        BigInteger amount =
            product(scale, energy(slot, rates + net))
                .add(
                    product(surcharge[slot], rates + net)
                        .subtract(BigInteger.valueOf(prepaid[slot]))
                        .max(BigInteger.ZERO))
                .subtract(product(prices[slot], rates));
        cheapest = cheapest == null ? amount : cheapest.min(amount);
      }
      least = least.add(cheapest);
    }
    return least;
  }

  private static BigInteger product(long left, long right) {
    return BigInteger.valueOf(left).multiply(BigInteger.valueOf(right));
  }
}
