package io.offpeak.reproduce.internal.tabulate;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Numbers as the tables print them. One that is not defined prints as nothing. */
final class Figures {
  private Figures() {}

  static String fixed(double value, int decimals) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString()
        : "";
  }

  static String signed(double value, int decimals) {
    String text = fixed(value, decimals);
    return text.isEmpty() || text.startsWith("-") ? text : "+" + text;
  }

  /** Rounds to three significant digits. */
  static String rough(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros().toPlainString()
        : "";
  }

  /** Follows the dissertation: six decimals, or three digits and an exponent if very small. */
  static String probability(double value) {
    return value < 1e-5 ? String.format(Locale.ROOT, "%.2E", value) : fixed(value, 6);
  }
}
