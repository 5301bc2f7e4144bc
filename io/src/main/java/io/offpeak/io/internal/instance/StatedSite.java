package io.offpeak.io.internal.instance;

import io.offpeak.core.Site;
import io.offpeak.core.Span;
import io.offpeak.io.internal.text.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Site} with its numbers as the user gave them. Each series is one number, or one for each
 * slot.
 *
 * @param limit null in a slot that has none
 */
public record StatedSite(
    List<BigDecimal> load,
    List<BigDecimal> generation,
    List<BigDecimal> sellPrices,
    List<@Nullable BigDecimal> limit,
    List<Charge> peakCharges) {
  public static final List<BigDecimal> ZERO = List.of(BigDecimal.ZERO);
  public static final StatedSite PLAIN =
      new StatedSite(ZERO, ZERO, ZERO, Collections.singletonList(null), List.of());
  public static final List<Span> ALL_SLOTS = List.of(new Span(0, Integer.MAX_VALUE));

  /** A {@link Site.PeakCharge}. */
  public record Charge(BigDecimal price, BigDecimal paid, List<Span> spans) {
    /**
     * A peak's price counts in the unit of the other prices, in which it may have no end of
     * decimals.
     */
    private static final MathContext DIGITS = new MathContext(8);

    /** Turns a price in money for each kW into the unit of a problem with this cost factor. */
    public Charge inUnitsOf(BigDecimal costFactor) {
      return new Charge(price.divide(costFactor, DIGITS), paid, spans);
    }
  }

  void requireLengths(String source, int slots) {
    Map<String, List<?>> series =
        new TreeMap<>(
            Map.of(
                "load", load, "generation", generation, "sellPrices", sellPrices, "limit", limit));
    series.forEach(
        (name, values) -> {
          if (values.size() != 1 && values.size() != slots) {
            throw Words.error(
                "%s, site.%s: there are %s; give one, or one for each of the %d prices",
                source, name, Words.count(values.size(), "value"), slots);
          }
        });
  }

  Site scaled(
      ToLongFunction<BigDecimal> ofRates,
      ToLongFunction<BigDecimal> ofPrices,
      ToLongFunction<BigDecimal> ofPeaks) {
    return Site.plain()
        .withLoad(load.stream().mapToLong(ofRates).toArray())
        .withGeneration(generation.stream().mapToLong(ofRates).toArray())
        .withSellPrices(sellPrices.stream().mapToLong(ofPrices).toArray())
        .withLimit(
            limit.stream()
                .mapToLong(most -> most == null ? Site.NO_LIMIT : ofRates.applyAsLong(most))
                .toArray())
        .withPeakCharges(
            peakCharges.stream()
                .map(
                    one ->
                        new Site.PeakCharge(
                            ofPeaks.applyAsLong(one.price),
                            ofRates.applyAsLong(one.paid),
                            one.spans))
                .toList());
  }
}
