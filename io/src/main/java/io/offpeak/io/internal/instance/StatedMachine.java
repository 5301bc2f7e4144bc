package io.offpeak.io.internal.instance;

import io.offpeak.core.Machine;
import io.offpeak.core.Rest;
import io.offpeak.core.Span;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Machine} with its rates as the user gave them.
 *
 * @param rate null if every job that may run on it states its own
 */
public record StatedMachine(
    @Nullable BigDecimal rate, List<Span> closed, BigDecimal idleRate, List<StatedRest> rests) {
  /** A {@link Rest} with its rates as the user gave them. */
  public record StatedRest(
      BigDecimal rate, int stopSlots, BigDecimal stopRate, int startSlots, BigDecimal startRate) {
    Rest scaled(ToLongFunction<BigDecimal> scale) {
      return new Rest(
          scale.applyAsLong(rate),
          stopSlots,
          scale.applyAsLong(stopRate),
          startSlots,
          scale.applyAsLong(startRate));
    }
  }

  Machine scaled(ToLongFunction<BigDecimal> scale) {
    return (rate == null ? Machine.withoutRate() : Machine.ofRate(scale.applyAsLong(rate)))
        .withClosed(closed)
        .withIdleRate(scale.applyAsLong(idleRate))
        .withRests(rests.stream().map(rest -> rest.scaled(scale)).toList());
  }
}
