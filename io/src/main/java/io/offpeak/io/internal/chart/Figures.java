package io.offpeak.io.internal.chart;

import java.math.BigDecimal;
import java.util.Locale;

/** Numbers as pages and charts print them, in every locale. */
public final class Figures {
  private Figures() {}

  /** Returns every digit of the number, with commas between the thousands. */
  public static String grouped(BigDecimal value) {
    return String.format(Locale.ROOT, "%,." + Math.max(0, value.scale()) + "f", value);
  }

  /** Returns a count and its noun: "1 job", "2,000 jobs". */
  public static String count(long count, String noun) {
    return grouped(BigDecimal.valueOf(count)) + " " + noun + (count == 1 ? "" : "s");
  }

  /** Returns a coordinate to a tenth of a pixel. */
  static String pixels(double value) {
    return BigDecimal.valueOf(Math.round(value * 10), 1).stripTrailingZeros().toPlainString();
  }
}
