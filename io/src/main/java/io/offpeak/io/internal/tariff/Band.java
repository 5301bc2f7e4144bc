package io.offpeak.io.internal.tariff;

import io.offpeak.io.internal.time.RowDays;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.function.ToIntFunction;

/**
 * One row of a tariff.
 *
 * @param minutes those of the day in which its value holds
 * @param limits as {@link RowDays#limits} gives them
 */
record Band(int row, BitSet minutes, ToIntFunction<LocalDate> limits, BigDecimal value) {
  /** Tells whether this band is an exception to another that holds at the same time. */
  boolean overrides(Band other, LocalDate date) {
    int own = limits.applyAsInt(date);
    int others = other.limits.applyAsInt(date);
    if (((own ^ others) & RowDays.BY_DATE) != 0) {
      return (own & RowDays.BY_DATE) != 0;
    }
    BitSet outside = (BitSet) minutes.clone();
    outside.andNot(other.minutes);
    return (own | others) == own
        && outside.isEmpty()
        && (own != others || !minutes.equals(other.minutes));
  }
}
