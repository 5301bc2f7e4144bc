package io.offpeak.core;

import io.offpeak.core.internal.Spans;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The one meter through which all machines draw. The <em>draw</em> in a slot is the machines'
 * rates, plus the load, less the generation. A positive draw is bought at the instance's price, and
 * a negative one is sold at the sell price. Immutable: each {@code with} method returns a changed
 * copy.
 *
 * <p>Each series is one number for all slots, or one for each slot. Powers count in the unit of the
 * machines' rates, and prices in that of the instance's prices.
 */
public final class Site {
  /** The limit of a slot that has none. */
  public static final long NO_LIMIT = Long.MAX_VALUE;

  /** The most peak charges of a site. */
  public static final int MAX_PEAK_CHARGES = 100;

  private static final Site PLAIN =
      new Site(new long[1], new long[1], new long[1], new long[] {NO_LIMIT}, List.of());

  private final long[] load;
  private final long[] generation;
  private final long[] sellPrices;
  private final long[] limit;
  private final List<PeakCharge> peakCharges;

  /**
   * A charge for the highest draw within some slots.
   *
   * @param price what each unit of rate above {@code paid} costs, 0 or more
   * @param paid the peak that is already paid for, 0 or more
   * @param spans the slots in which a draw counts. They may overlap, and reach past the horizon
   */
  public record PeakCharge(long price, long paid, List<Span> spans) {
    /** Copies the spans, and rejects a negative amount. */
    public PeakCharge {
      Require.atLeast("a peak charge's price", price, 0);
      Require.atLeast("the peak that is paid for", paid, 0);
      spans = List.copyOf(spans);
    }

    /**
     * Creates a charge over all slots.
     *
     * @param price what each unit of rate above {@code paid} costs
     * @param paid the peak that is already paid for
     */
    public PeakCharge(long price, long paid) {
      this(price, paid, List.of(new Span(0, Integer.MAX_VALUE)));
    }
  }

  private Site(
      long[] load,
      long[] generation,
      long[] sellPrices,
      long[] limit,
      List<PeakCharge> peakCharges) {
    this.load = load;
    this.generation = generation;
    this.sellPrices = sellPrices;
    this.limit = limit;
    this.peakCharges = peakCharges;
  }

  /**
   * Returns the site with no load, generation, limit or peak charge, where a surplus earns nothing.
   */
  public static Site plain() {
    return PLAIN;
  }

  /** Sets what else the site draws. */
  public Site withLoad(long... load) {
    return new Site(load.clone(), generation, sellPrices, limit, peakCharges);
  }

  /** Sets what the site makes itself. */
  public Site withGeneration(long... generation) {
    return new Site(load, generation.clone(), sellPrices, limit, peakCharges);
  }

  /** Sets what a surplus earns. It may be above the price. */
  public Site withSellPrices(long... sellPrices) {
    return new Site(load, generation, sellPrices.clone(), limit, peakCharges);
  }

  /**
   * Sets the most that the site may draw, or {@link #NO_LIMIT}. Below 0, it must feed in that much.
   */
  public Site withLimit(long... limit) {
    return new Site(load, generation, sellPrices, limit.clone(), peakCharges);
  }

  /** Sets the peak charges, of which there may be {@link #MAX_PEAK_CHARGES}. */
  public Site withPeakCharges(List<PeakCharge> charges) {
    Require.within(charges.size(), MAX_PEAK_CHARGES, "peak charges", "plan a shorter period");
    return new Site(load, generation, sellPrices, limit, List.copyOf(charges));
  }

  /** Does what {@link #withPeakCharges(List)} does. */
  public Site withPeakCharges(PeakCharge... charges) {
    return withPeakCharges(List.of(charges));
  }

  /** Returns what else the site draws in a slot. */
  public long load(int slot) {
    return in(load, slot);
  }

  /** Returns what the site makes itself in a slot. */
  public long generation(int slot) {
    return in(generation, slot);
  }

  /** Returns what a surplus earns in a slot. */
  public long sellPrice(int slot) {
    return in(sellPrices, slot);
  }

  /** Returns the most that the site may draw in a slot, or {@link #NO_LIMIT}. */
  public long limit(int slot) {
    return in(limit, slot);
  }

  /**
   * Returns the peak charges. In an instance, their spans rise, lie apart and end within the
   * horizon.
   */
  public List<PeakCharge> peakCharges() {
    return peakCharges;
  }

  private static long in(long[] series, int slot) {
    return series[series.length == 1 ? 0 : slot];
  }

  /** Returns the normal form for a horizon, so that sites which mean the same are equal. */
  Site over(int slots) {
    return new Site(
        shortest("load", load, slots),
        shortest("generation", generation, slots),
        shortest("sellPrices", sellPrices, slots),
        shortest("limit", limit, slots),
        peakCharges.stream()
            .map(
                charge ->
                    new PeakCharge(charge.price, charge.paid, Spans.joined(charge.spans, slots)))
            .toList());
  }

  private static long[] shortest(String name, long[] series, int slots) {
    Require.that(
        series.length == 1 || series.length == slots,
        "the site's "
            + name
            + " has "
            + series.length
            + " values for "
            + slots
            + " slots; give one, or one for each slot");
    return Arrays.stream(series).allMatch(value -> value == series[0])
        ? new long[] {series[0]}
        : series;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Site that
        && Arrays.deepEquals(allSeries(), that.allSeries())
        && peakCharges.equals(that.peakCharges);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.deepHashCode(allSeries()) + peakCharges.hashCode();
  }

  @Override
  public String toString() {
    return "load, generation, sell prices and limit "
        + Arrays.deepToString(allSeries())
        + ", "
        + peakCharges;
  }

  private long[][] allSeries() {
    return new long[][] {load, generation, sellPrices, limit};
  }
}
