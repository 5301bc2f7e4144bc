package io.offpeak.io.internal.time;

import static io.offpeak.io.internal.cell.Durations.DAY;
import static io.offpeak.io.internal.cell.Durations.HOUR;
import static io.offpeak.io.internal.cell.Durations.MINUTE;

import io.offpeak.io.internal.cell.Amount;
import io.offpeak.io.internal.cell.Unit;
import io.offpeak.io.internal.option.Option;
import io.offpeak.io.internal.roles.SeriesRoles;
import io.offpeak.io.internal.table.Cell;
import io.offpeak.io.internal.table.Column;
import io.offpeak.io.internal.table.Kind;
import io.offpeak.io.internal.table.Table;
import io.offpeak.io.internal.text.Term;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.time.Duration;
import java.util.Arrays;
import java.util.Objects;

/** Reads times that are counted: hours from 0 or from 1, quarters of an hour, periods of a day. */
final class CountedTimes {
  private final Table table;
  private final TimeColumns columns;

  CountedTimes(TimeColumns columns) {
    this.table = columns.table;
    this.columns = columns;
  }

  static int count(Cell cell) {
    int count = Amount.count(cell.text());
    if (count < 0) {
      throw cell.error("is not a whole number; write it like the other rows");
    }
    return count;
  }

  /** Adds each row's time of day to its date. */
  void addTo(WallTimes times) {
    Column column = Objects.requireNonNull(columns.hour != null ? columns.hour : columns.period);
    int[] counts = counts(column);
    int lowest = Arrays.stream(counts).min().orElseThrow();
    int highest = Arrays.stream(counts).max().orElseThrow();
    int step = step(column, lowest, highest);
    int base = base(column, lowest, highest);
    Arrays.setAll(counts, row -> counts[row] - base);
    int[] within = withinHour(times, step);
    if (!columns.isDated()) {
      Arrays.setAll(times.wall, row -> (long) counts[row] * step + within[row]);
      times.runOn((highest - lowest + 1L) * step);
      return;
    }
    Long2IntMap periodsOfDay = new Long2IntOpenHashMap();
    for (int row = 0; row < counts.length; row++) {
      if (counts[row] < 0 || (counts[row] + 1L) * step > DAY + HOUR) {
        throw column.at(row).error("lies outside its day; correct it, or {unit time}");
      }
      periodsOfDay.mergeInt(times.wall[row], counts[row] + 1, Math::max);
    }
    for (int row = 0; row < counts.length; row++) {
      // Counts that end at 24 hours are times on the clock. Those that end at 23 or 25 hours run on
      // through a clock change, so they are times since midnight.
      int dayLength = periodsOfDay.get(times.wall[row]) * step;
      int second = counts[row] * step + within[row];
      if (dayLength == DAY || (columns.hour != null && dayLength < DAY - HOUR)) {
        times.wall[row] += second;
      } else {
        times.dayLength[row] = dayLength;
        times.elapsed[row] = second;
      }
    }
  }

  /** Returns the seconds that one step of the count stands for. */
  private int step(Column column, int lowest, int highest) {
    boolean fitsHours = highest <= 25 || !columns.isDated();
    if (columns.hour != null && fitsHours) {
      return HOUR;
    }
    for (int minutes : new int[] {60, 30, 15, 10, 5}) {
      int periods = highest + (lowest == 0 ? 1 : 0);
      long surplus = Math.abs((long) periods * minutes * MINUTE - DAY);
      if (columns.isDated() && (surplus == 0 || surplus == HOUR)) {
        return minutes * MINUTE;
      }
    }
    Duration stated = table.dialogue.get(Option.SLOT_LENGTH);
    if (stated != null) {
      return (int) stated.toSeconds();
    }
    if (columns.isDated()) {
      throw table
          .ask(
              "column %s counts up to %d, which does not tell how long a period is",
              column, highest)
          .orSlotLengths();
    }
    return HOUR;
  }

  /** Returns the number of a day's first hour or period. */
  private int base(Column column, int lowest, int highest) {
    if (columns.marks() != null && columns.hour != null) {
      return columns.marks() == Unit.END ? 1 : 0;
    }
    if (lowest == 0 || (columns.hour != null && column.isNamed(Term.START))) {
      return 0;
    }
    if (columns.hour == null
        || !columns.isDated()
        || highest >= 24
        || column.isNamedEnd()
        || (lowest == 1 && highest == 23)) {
      return 1;
    }
    throw table
        .ask(
            "column %s runs from %d to %d, so hour %2$d may start or end at %2$d:00",
            column, lowest, highest)
        .orUnits(SeriesRoles.TIME, Kind.TIME.units);
  }

  /** Returns how far into its hour each row starts, and sets the slots' length. */
  private int[] withinHour(WallTimes times, int step) {
    Column part =
        columns.hour == null ? null : columns.minute != null ? columns.minute : columns.period;
    if (part == null) {
      times.slotLength = step;
      return new int[table.size];
    }
    int[] counts = counts(part);
    int lowest = Math.min(1, Arrays.stream(counts).min().orElseThrow());
    int highest = Arrays.stream(counts).max().orElseThrow();
    if (columns.minute != null) {
      int shift = highest == 60 ? Arrays.stream(counts).min().orElseThrow() : 0;
      return Arrays.stream(counts).map(minute -> (minute - shift) * MINUTE).toArray();
    }
    int parts = highest - lowest + 1;
    if (60 % parts != 0) {
      throw table.error(
          "column %s counts %d parts of an hour; name the right columns with {column time}",
          part, parts);
    }
    times.slotLength = HOUR / parts;
    return Arrays.stream(counts).map(count -> (count - lowest) * times.slotLength).toArray();
  }

  private int[] counts(Column column) {
    return table.rows().map(row -> count(column.at(row))).toArray();
  }
}
