package io.offpeak.io.internal.instance;

import io.offpeak.io.internal.text.Numbers;
import io.offpeak.io.internal.text.Words;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** The smallest power of ten that makes whole numbers of all the values that it was shown. */
final class Scale {
  int decimals;

  /** How many values lose digits. */
  long rounded;

  private final String place;
  private final @Nullable Integer keptDecimals;
  private BigDecimal largest = BigDecimal.ZERO;

  /** Takes the decimals to round to, or null to keep all. */
  Scale(String place, @Nullable Integer keptDecimals) {
    this.place = place;
    this.keptDecimals = keptDecimals;
  }

  /** Makes room for a value. It returns 0, so that it can stand in for {@link #whole}. */
  long fit(BigDecimal value) {
    fitDecimals(value);
    largest = largest.max(kept(value).abs());
    return 0;
  }

  /**
   * Does the same for a value that counts only once in a cost, and so leaves room for the others.
   */
  long fitDecimals(BigDecimal value) {
    Numbers.requireInRange(value, () -> place);
    BigDecimal kept = kept(value);
    rounded += kept.compareTo(value) == 0 ? 0 : 1;
    decimals = Math.max(decimals, kept.scale());

    return 0;
  }

  long whole(BigDecimal value) {
    return kept(value).movePointRight(decimals).longValueExact();
  }

  /** Returns the largest whole number that there would be with at most so many decimals. */
  BigDecimal magnitude(int mostDecimals) {
    return largest
        .movePointRight(Math.min(decimals, mostDecimals))
        .setScale(0, RoundingMode.CEILING)
        .max(BigDecimal.ONE);
  }

  private BigDecimal kept(BigDecimal value) {
    BigDecimal exact = value.stripTrailingZeros();
    return keptDecimals == null
        ? exact
        : exact.setScale(keptDecimals, RoundingMode.HALF_UP).stripTrailingZeros();
  }

  @Override
  public String toString() {
    return largest.toPlainString() + " (" + Words.count(decimals, "decimal") + ")";
  }
}
