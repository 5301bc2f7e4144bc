package io.offpeak.io.internal.series;

import static io.offpeak.io.internal.cell.Durations.HOUR;
import static io.offpeak.io.internal.cell.Durations.MINUTE;

/** How long each row's price holds. This is what tells a gap from a longer slot. */
final class RowLengths {
  private RowLengths() {}

  /**
   * Returns the lengths in seconds.
   *
   * @param starts rising
   * @param stated the lengths that the file gives on the clock, or 0
   * @param usual the length of a row that nothing else settles
   */
  static long[] of(long[] starts, int[] stated, long usual) {
    long[] lengths = new long[starts.length];
    long previous = usual;
    for (int i = 0; i < starts.length; i++) {
      long step = step(starts, i);
      // An end such as 00:59 means 01:00.
      long given = stated[i] % (5 * MINUTE) == 4 * MINUTE ? stated[i] + MINUTE : stated[i];
      if (step == 0) {
        boolean clockChange = i > 0 && Math.abs(given - previous) == HOUR && previous <= HOUR;
        lengths[i] = given > 0 && !clockChange ? given : previous;
      } else if (given > 0) {
        lengths[i] = step == usual ? step : Math.min(given, step);
      } else if (step == usual || (step <= HOUR && HOUR % step == 0 && isRun(starts, i))) {
        lengths[i] = step;
      } else {
        lengths[i] = Math.min(step, previous);
      }
      previous = lengths[i];
    }
    return lengths;
  }

  /** Tells whether a step is one of three like it in a row, which gaps hardly ever are. */
  private static boolean isRun(long[] starts, int i) {
    for (int first = Math.max(0, i - 2); first <= i; first++) {
      if (step(starts, first) == step(starts, first + 1)
          && step(starts, first) == step(starts, first + 2)) {
        return true;
      }
    }
    return false;
  }

  private static long step(long[] starts, int i) {
    return i + 1 < starts.length ? starts[i + 1] - starts[i] : 0;
  }
}
