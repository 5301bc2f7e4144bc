package io.offpeak.io.internal.input;

import io.offpeak.io.internal.Timeline;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Prices for equal slots, oldest first. Without dates there is no timeline, and maybe no length.
 */
record PriceSeries(
    List<BigDecimal> prices, @Nullable Duration slotLength, @Nullable Timeline timeline) {}
