package io.offpeak.io.internal.series;

import io.offpeak.io.internal.roles.SiteRoles;
import io.offpeak.io.internal.table.Column;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/** A value that holds from one instant up to another. Its row is -1 where it is no row's. */
record Stretch(int row, long start, long end, BigDecimal value) {
  /** The mean of two or four values is exact with these. */
  private static final int MORE_DECIMALS = 2;

  /**
   * Returns the lowest of some limits, and the mean of any other values. They all touch that time.
   */
  static BigDecimal joined(Column column, List<Stretch> stretches, long from, long to) {
    return column.has(SiteRoles.LIMIT)
        ? stretches.stream().map(Stretch::value).reduce(BigDecimal::min).orElseThrow()
        : mean(stretches, from, to);
  }

  long length() {
    return end - start;
  }

  /**
   * Returns the mean from one instant to another. The stretches are in order, and the first reaches
   * into that time.
   */
  static BigDecimal mean(List<Stretch> stretches, long from, long to) {
    BigDecimal sum = BigDecimal.ZERO;
    boolean isEven = true;
    for (int i = 0; i < stretches.size() && stretches.get(i).start < to; i++) {
      Stretch one = stretches.get(i);
      sum =
          sum.add(
              one.value.multiply(
                  BigDecimal.valueOf(Math.min(to, one.end) - Math.max(from, one.start))));
      isEven &= one.value.compareTo(stretches.get(0).value) == 0;
    }
    return isEven
        ? stretches.get(0).value
        : sum.divide(
            BigDecimal.valueOf(to - from), sum.scale() + MORE_DECIMALS, RoundingMode.HALF_UP);
  }
}
