package io.offpeak.io.internal.time;

import io.offpeak.io.internal.cell.Durations;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a table says of each row's time, before clock changes are settled. All in seconds. */
public final class WallTimes {
  static final int NO_OFFSET = Integer.MIN_VALUE;

  /** The length of a row that holds until further notice. */
  public static final int FOR_EVER = Integer.MAX_VALUE;

  /** The time on the clock, counted from 1970 as if the clock never changed. */
  public final long[] wall;

  /** The clock's lead over UTC, where the file gives it. */
  final int[] offset;

  /** The length of the row's slot where the file gives its end, or else 0. */
  public final int[] length;

  /**
   * For a row that gives the number of its period in the day, which runs on through a clock change:
   * the length of all that day's periods together. Otherwise 0.
   */
  final int[] dayLength;

  /** For such a row, how far into the day it starts. {@link #wall} is then the day's midnight. */
  final int[] elapsed;

  /** The slot's length if the times are the ends of their slots, or else 0. */
  public int endShift;

  /** The slot's length where the way of counting gives it, or else 0. */
  public int slotLength;

  /** The first row at which times without dates start again, or -1. */
  public int restartRow = -1;

  /** Whether each row holds for days or months, and so tells no slot's length. */
  public boolean arePeriods;

  /** The zone that the header names. */
  public @Nullable ZoneId zone;

  WallTimes(int rows) {
    wall = new long[rows];
    offset = new int[rows];
    length = new int[rows];
    dayLength = new int[rows];
    elapsed = new int[rows];
    Arrays.fill(offset, NO_OFFSET);
  }

  /** Adds a cycle each time that undated times start again, as on a second day. */
  void runOn(long cycle) {
    long added = 0;
    for (int row = isNewestFirst(wall) ? wall.length : 1; row < wall.length; row++) {
      added += wall[row - 1] - (wall[row] + added) > cycle / 2 ? cycle : 0;
      wall[row] += added;
      restartRow = added > 0 && restartRow < 0 ? row : restartRow;
    }
  }

  /**
   * Tells whether a row is one of 25 counted hours, and lies past its day's end in all these zones.
   */
  public boolean isPastItsDay(int row, Supplier<List<ZoneId>> zones) {
    if (dayLength[row] != Durations.DAY + Durations.HOUR) {
      return false;
    }
    LongSummaryStatistics lengths =
        zones.get().stream().mapToLong(one -> lengthOfDay(wall[row], one)).summaryStatistics();
    return elapsed[row] >= (lengths.getMax() > Durations.DAY ? lengths.getMax() : lengths.getMin());
  }

  static long lengthOfDay(long wall, ZoneId zone) {
    LocalDate day = LocalDate.ofEpochDay(Math.floorDiv(wall, Durations.DAY));
    return Duration.between(day.atStartOfDay(zone), day.plusDays(1).atStartOfDay(zone)).toSeconds();
  }

  /** Returns the most frequent step between different times, the shorter of equals; or 0. */
  public static long usualStep(long[] times) {
    long[] sorted = times.clone();
    Arrays.sort(sorted);
    long[] steps = new long[Math.max(0, sorted.length - 1)];
    Arrays.setAll(steps, i -> sorted[i + 1] - sorted[i]);
    Arrays.sort(steps);
    long usual = 0;
    int most = 0;
    int run = 0;
    for (int i = 0; i < steps.length; i++) {
      run = i > 0 && steps[i] == steps[i - 1] ? run + 1 : 1;
      if (steps[i] > 0 && run > most) {
        usual = steps[i];
        most = run;
      }
    }
    return usual;
  }

  /** Tells whether, from row to row, the times mostly fall. */
  static boolean isNewestFirst(long[] times) {
    long rises = 0;
    for (int row = 1; row < times.length; row++) {
      rises += Long.signum(times[row] - times[row - 1]);
    }
    return rises < 0;
  }
}
