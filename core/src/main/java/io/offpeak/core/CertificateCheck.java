package io.offpeak.core;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/**
 * Rechecks a bound from its multipliers y, in integers.
 *
 * <p>Pay y(d) back for each job of duration d, and charge all the refunds up front: no schedule's
 * cost changes. Each machine then pays at least what its cheapest sequence of any jobs pays, so the
 * refunds plus those minima bound the cost. If that sum is positive even at rate 0, where every
 * schedule costs 0, then no schedule exists.
 */
final class CertificateCheck {
  private final int[] durations;
  private final long[] jobsOfDuration;
  private final long[] pricesBefore;
  private final Map<Long, Integer> machinesOfRate = new TreeMap<>();

  /** Every cost is a multiple of this: the rates' common factor times the prices'. */
  private final BigInteger costStep;

  CertificateCheck(Instance instance) {
    durations = instance.distinctDurations();
    jobsOfDuration = new long[durations.length];
    for (int duration : instance.durations()) {
      jobsOfDuration[Arrays.binarySearch(durations, duration)]++;
    }
    pricesBefore = new long[instance.slotCount() + 1];
    for (int slot = 0; slot < instance.slotCount(); slot++) {
      pricesBefore[slot + 1] = pricesBefore[slot] + instance.price(slot);
    }
    for (long rate : instance.rates()) {
      machinesOfRate.merge(rate, 1, Integer::sum);
    }
    costStep = commonFactor(instance.rates()).multiply(commonFactor(instance.prices()));
  }

  private static BigInteger commonFactor(long[] values) {
    return Arrays.stream(values)
        .mapToObj(BigInteger::valueOf)
        .reduce(BigInteger.ZERO, BigInteger::gcd)
        .max(BigInteger.ONE);
  }

  void check(Bound bound, Multipliers multipliers) {
    long[] refunds = multipliers.numerators();
    if (refunds.length != durations.length) {
      throw fault(
          bound,
          "it has "
              + refunds.length
              + " multipliers for "
              + durations.length
              + " distinct durations");
    }
    BigInteger total = BigInteger.ZERO;
    for (int kind = 0; kind < durations.length; kind++) {
      total = total.add(product(refunds[kind], jobsOfDuration[kind]));
    }
    try {
      for (Map.Entry<Long, Integer> machines : machinesOfRate.entrySet()) {
        long rate =
            bound.rulesOutSchedules()
                ? 0
                : Math.multiplyExact(machines.getKey(), multipliers.denominator());
        total =
            total.add(
                product(cheapestSequence(rate, refunds, bound.deadline()), machines.getValue()));
      }
    } catch (ArithmeticException overflow) {
      throw fault(bound, "its multipliers are too large to evaluate");
    }
    // Exceeding the highest possible cost below the bound means reaching the bound.
    BigInteger below = BigInteger.valueOf(bound.cost()).subtract(BigInteger.ONE);
    BigInteger toExceed =
        bound.rulesOutSchedules()
            ? BigInteger.ZERO
            : below
                .subtract(below.mod(costStep))
                .multiply(BigInteger.valueOf(multipliers.denominator()));
    if (total.compareTo(toExceed) <= 0) {
      throw fault(bound, "its multipliers do not prove it");
    }
  }

  private long cheapestSequence(long rate, long[] refunds, int deadline) {
    long[] cheapest = new long[deadline + 1];
    for (int end = 1; end <= deadline; end++) {
      long best = cheapest[end - 1];
      for (int kind = 0; kind < durations.length && durations[kind] <= end; kind++) {
        int start = end - durations[kind];
        long energy = Math.multiplyExact(rate, pricesBefore[end] - pricesBefore[start]);
        best =
            Math.min(
                best, Math.addExact(cheapest[start], Math.subtractExact(energy, refunds[kind])));
      }
      cheapest[end] = best;
    }
    return cheapest[deadline];
  }

  private static BigInteger product(long left, long right) {
    return BigInteger.valueOf(left).multiply(BigInteger.valueOf(right));
  }

  private static VerificationException fault(Bound bound, String what) {
    return new VerificationException("the bound for deadline " + bound.deadline() + ": " + what);
  }
}
