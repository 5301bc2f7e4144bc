package io.offpeak.core;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Jobs with durations in slots, machines with energy rates, and slots with prices. A job costs its
 * machine's rate times the sum of its slots' prices. Immutable.
 *
 * <p>Everything is a whole number, so costs are exact. Scale decimal rates and prices first: count
 * in cents, say. Prices may be zero or negative.
 */
public final class Instance {
  /** No cost may pass this magnitude, so that sums and differences of costs fit a {@code long}. */
  public static final long MAX_COST = 1L << 56;

  private final int[] durations;
  private final long[] rates;
  private final long[] prices;
  private final long[] pricesBefore;
  private final long totalWork;
  private final int longestDuration;
  private final long costCeiling;

  private Instance(int[] durations, long[] rates, long[] prices) {
    require(durations.length > 0, "there are no jobs; give at least one");
    require(rates.length > 0, "there are no machines; give at least one");
    require(prices.length > 0, "there are no prices; give one for each slot");
    for (int job = 0; job < durations.length; job++) {
      if (durations[job] < 1) {
        throw new IllegalArgumentException(
            "durations[" + job + "] is " + durations[job] + "; a job takes at least one slot");
      }
    }
    for (int machine = 0; machine < rates.length; machine++) {
      if (rates[machine] < 0) {
        throw new IllegalArgumentException(
            "rates[" + machine + "] is " + rates[machine] + "; a rate is zero or more");
      }
    }
    this.durations = durations;
    this.rates = rates;
    this.prices = prices;
    totalWork = Arrays.stream(durations).asLongStream().sum();
    longestDuration = Arrays.stream(durations).max().orElseThrow();
    BigInteger ceiling =
        magnitude(rates)
            .multiply(magnitude(prices))
            .multiply(BigInteger.valueOf(Math.max(totalWork, prices.length)));
    require(
        ceiling.compareTo(BigInteger.valueOf(MAX_COST)) <= 0,
        "costs could reach "
            + ceiling
            + " units, past the limit of "
            + MAX_COST
            + "; round the rates or prices to fewer digits");
    costCeiling = ceiling.longValueExact();
    pricesBefore = new long[prices.length + 1];
    for (int slot = 0; slot < prices.length; slot++) {
      pricesBefore[slot + 1] = pricesBefore[slot] + prices[slot];
    }
  }

  /**
   * Returns the instance with copies of these arrays.
   *
   * @throws IllegalArgumentException if an array is empty, a duration is below 1, a rate is
   *     negative, or a cost could pass {@link #MAX_COST}
   */
  public static Instance of(int[] durations, long[] rates, long[] prices) {
    return new Instance(durations.clone(), rates.clone(), prices.clone());
  }

  private static BigInteger magnitude(long[] values) {
    BigInteger lowest = BigInteger.valueOf(Arrays.stream(values).min().orElseThrow());
    BigInteger highest = BigInteger.valueOf(Arrays.stream(values).max().orElseThrow());
    return lowest.abs().max(highest.abs()).max(BigInteger.ONE);
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }

  public int jobCount() {
    return durations.length;
  }

  public int machineCount() {
    return rates.length;
  }

  public int slotCount() {
    return prices.length;
  }

  public int duration(int job) {
    return durations[job];
  }

  public long rate(int machine) {
    return rates[machine];
  }

  public long price(int slot) {
    return prices[slot];
  }

  /** Returns a copy of the durations, in job order. */
  public int[] durations() {
    return durations.clone();
  }

  /** Returns a copy of the rates, in machine order. */
  public long[] rates() {
    return rates.clone();
  }

  /** Returns a copy of the prices, in time order. */
  public long[] prices() {
    return prices.clone();
  }

  /** Returns each duration that occurs, once, in rising order. */
  public int[] distinctDurations() {
    return Arrays.stream(durations).distinct().sorted().toArray();
  }

  /** Returns the sum of the prices of slots {@code from} to {@code to - 1}, in constant time. */
  public long priceSum(int from, int to) {
    return pricesBefore[to] - pricesBefore[from];
  }

  /** Returns the sum of all durations. */
  public long totalWork() {
    return totalWork;
  }

  /** Returns a number that no schedule's cost passes in magnitude; at most {@link #MAX_COST}. */
  public long costCeiling() {
    return costCeiling;
  }

  /**
   * Returns a makespan that no schedule beats: the longest job, or the work spread evenly over the
   * machines. If it exceeds {@link #slotCount()}, no schedule exists.
   */
  public int makespanFloor() {
    long evenShare = (totalWork + rates.length - 1) / rates.length;
    return (int) Math.min(Integer.MAX_VALUE, Math.max(longestDuration, evenShare));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Instance that
        && Arrays.equals(durations, that.durations)
        && Arrays.equals(rates, that.rates)
        && Arrays.equals(prices, that.prices);
  }

  @Override
  public int hashCode() {
    return 31 * (31 * Arrays.hashCode(durations) + Arrays.hashCode(rates))
        + Arrays.hashCode(prices);
  }

  @Override
  public String toString() {
    return "durations "
        + Arrays.toString(durations)
        + ", rates "
        + Arrays.toString(rates)
        + ", prices "
        + Arrays.toString(prices);
  }
}
