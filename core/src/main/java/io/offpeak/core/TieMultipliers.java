package io.offpeak.core;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The part of a certificate that puts prices on what ties the machines together: the {@link Site},
 * and the jobs that wait {@linkplain Job#after() after} others. All amounts are over the
 * denominator of their {@link Multipliers}. Immutable.
 *
 * <p>Most multipliers of a peak charge or a link are 0. So each has one array that lists the
 * others, as a slot, its multiplier, a later slot, its multiplier and so on. None is negative.
 */
public final class TieMultipliers {
  /** Prices no tie. */
  public static final TieMultipliers NONE = new TieMultipliers(new long[0], List.of(), List.of());

  private final long[] prices;
  private final long[][] peaks;
  private final long[][] links;

  /**
   * Copies the arrays.
   *
   * @param prices with a site, what the machines pay in each slot in place of its price; else none
   * @param peaks for each peak charge, how its price is spread over its slots
   * @param links for each entry of each job's {@code after}, in that order, and for a slot t: the
   *     multiplier of "this job starts at or before t only if that one has ended by t"
   */
  public TieMultipliers(long[] prices, List<long[]> peaks, List<long[]> links) {
    this.prices = prices.clone();
    this.peaks = peaks.stream().map(TieMultipliers::checked).toArray(long[][]::new);
    this.links = links.stream().map(TieMultipliers::checked).toArray(long[][]::new);
  }

  private static long[] checked(long[] pairs) {
    Require.that(pairs.length % 2 == 0, "a slot has no multiplier; list them in pairs");
    for (int i = 0; i < pairs.length; i += 2) {
      Require.atLeast(
          "a multiplier's slot", pairs[i], i == 0 ? 0 : Math.max(pairs[i - 2], pairs[i - 2] + 1));
      Require.atLeast("a tie's multiplier", pairs[i + 1], 0);
    }
    return pairs.clone();
  }

  /**
   * Returns a copy of the price in each slot. It is what one more unit drawn there costs the site.
   */
  public long[] prices() {
    return prices.clone();
  }

  /** Returns a copy of each peak charge's slots and multipliers. */
  public List<long[]> peaks() {
    return Arrays.stream(peaks).map(long[]::clone).toList();
  }

  /** Returns a copy of each link's slots and multipliers. */
  public List<long[]> links() {
    return Arrays.stream(links).map(long[]::clone).toList();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TieMultipliers that
        && Arrays.equals(prices, that.prices)
        && Arrays.deepEquals(peaks, that.peaks)
        && Arrays.deepEquals(links, that.links);
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(new Object[] {prices, peaks, links});
  }

  @Override
  public String toString() {
    return "prices "
        + Arrays.toString(prices)
        + ", peaks "
        + Arrays.deepToString(peaks)
        + ", links "
        + Arrays.deepToString(links);
  }
}
