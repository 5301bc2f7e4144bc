package io.offpeak.io.internal.report;

/**
 * Whole numbers as short text, which {@code plan.js} reads. A number is written five bits to a
 * letter, lowest first; a sixth bit says that more follow.
 */
final class PackedNumbers {
  private static final String LETTERS =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

  private final StringBuilder text = new StringBuilder();

  /** Adds a number that is 0 or more. */
  void add(long number) {
    long left = number;
    for (; left >= 32; left /= 32) {
      text.append(LETTERS.charAt(32 + (int) (left % 32)));
    }
    text.append(LETTERS.charAt((int) left));
  }

  /** Adds n as 2n, or as -2n - 1 if it is negative. */
  void addSigned(long number) {
    add(number < 0 ? -2 * number - 1 : 2 * number);
  }

  void endLine() {
    text.append('\n');
  }

  /** Packs a series as runs of equal values: each one's length, and its change from the last. */
  static String runs(long[] series) {
    PackedNumbers packed = new PackedNumbers();
    int from = 0;
    for (int to = 1; to <= series.length; to++) {
      if (to == series.length || series[to] != series[from]) {
        packed.add(to - from);
        packed.addSigned(series[from] - (from == 0 ? 0 : series[from - 1]));
        from = to;
      }
    }
    return packed.toString();
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
