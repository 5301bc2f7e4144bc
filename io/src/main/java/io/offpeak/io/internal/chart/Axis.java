package io.offpeak.io.internal.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** A linear axis. It counts in decimals, so that labels are exact and huge costs stay apart. */
record Axis(BigDecimal low, BigDecimal high, List<Tick> ticks) {
  private static final BigDecimal MARGIN = new BigDecimal("0.04");

  record Tick(BigDecimal value, String label) {}

  /**
   * Returns an axis a little wider than the values, with at most about this many round ticks.
   *
   * @param finestStep ticks are never closer than this, and values that close get this much room
   */
  static Axis around(BigDecimal least, BigDecimal most, BigDecimal finestStep, int tickCount) {
    BigDecimal range = most.subtract(least);
    BigDecimal room = roundStep(finestStep);
    BigDecimal margin = range.compareTo(room.add(room)) < 0 ? room : range.multiply(MARGIN);
    BigDecimal low = least.subtract(margin);
    BigDecimal high = most.add(margin);
    BigDecimal rough =
        high.subtract(low).divide(BigDecimal.valueOf(tickCount), MathContext.DECIMAL64);
    BigDecimal step = roundStep(rough.max(finestStep));
    List<Tick> ticks = new ArrayList<>();
    for (BigDecimal value = low.divide(step, 0, RoundingMode.CEILING).multiply(step);
        value.compareTo(high) <= 0;
        value = value.add(step)) {
      ticks.add(new Tick(value, Figures.grouped(value)));
    }
    return new Axis(low, high, ticks);
  }

  /** Returns the least of 1, 2 or 5 times a power of ten that reaches this positive number. */
  private static BigDecimal roundStep(BigDecimal rough) {
    int exponent = rough.precision() - rough.scale() - 1;
    for (int digit : new int[] {1, 2, 5}) {
      BigDecimal step = BigDecimal.valueOf(digit, -exponent);
      if (step.compareTo(rough) >= 0) {
        return step;
      }
    }
    return BigDecimal.valueOf(1, -exponent - 1);
  }

  /** Returns where a value lies: 0 at the low end and 1 at the high end. */
  double share(BigDecimal value) {
    return value.subtract(low).doubleValue() / high.subtract(low).doubleValue();
  }

  int longestLabel() {
    return ticks.stream().mapToInt(tick -> tick.label().length()).max().orElse(0);
  }
}
