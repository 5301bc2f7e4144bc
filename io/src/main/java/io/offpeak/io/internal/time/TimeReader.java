package io.offpeak.io.internal.time;

import static java.util.Objects.requireNonNullElse;

import io.offpeak.io.internal.cell.DateOrder;
import io.offpeak.io.internal.cell.DateText;
import io.offpeak.io.internal.cell.Durations;
import io.offpeak.io.internal.cell.Stamp;
import io.offpeak.io.internal.cell.Unit;
import io.offpeak.io.internal.cell.Zones;
import io.offpeak.io.internal.table.Column;
import io.offpeak.io.internal.table.Table;
import io.offpeak.io.internal.text.Term;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Reads each row's time from the columns that tell it. */
public final class TimeReader {
  private static final int LARGEST_OFFSET = 14 * Durations.HOUR;
  private static final int MOST_DATES = 100_000;

  /**
   * Dates without a year are put in one that has no leap day, and today's rules for summer time.
   */
  private static final int TYPICAL_YEAR = 2010;

  private final Table table;
  private final TimeColumns columns;
  private final WallTimes times;
  private final Dates dates;

  private TimeReader(TimeColumns columns) {
    this.table = columns.table;
    this.columns = columns;
    times = new WallTimes(table.size);
    dates = new Dates(table.dialogue, null);
  }

  public static WallTimes read(TimeColumns columns) {
    return new TimeReader(columns).read();
  }

  private WallTimes read() {
    boolean counted = columns.hour != null || columns.period != null;
    if (columns.date != null) {
      readStamps(columns.date, columns.clock == null && !counted);
    } else if (columns.month != null && columns.day != null) {
      readDateParts(columns.month, columns.day);
    }
    Column clock = columns.clock;
    if (clock != null) {
      times.zone = times.zone != null ? times.zone : Zones.inHeading(clock.name());
      table.rows().forEach(row -> addTimeOfDay(stamp(clock, row), row));
    }
    Column marking = clock != null ? clock : columns.date;
    if (counted) {
      new CountedTimes(columns).addTo(times);
    } else if (marking != null && (clock != null || !readPeriods())) {
      readEnds();
      if (!columns.isDated()) {
        times.runOn(Durations.DAY);
      } else if (clock != null) {
        countFromMidnight(clock);
      }
      useLocalClock();
      times.endShift =
          marksEnds(marking) ? (int) Math.min(Durations.DAY, WallTimes.usualStep(times.wall)) : 0;
    }
    return times;
  }

  private void readStamps(Column column, boolean withTimeOfDay) {
    times.zone = Zones.inHeading(column.name());
    addDates(
        column,
        row -> {
          Stamp stamp = stamp(column, row);
          if (stamp.date() == null) {
            throw column.at(row).error("has no date; write it like the other rows");
          }
          if (withTimeOfDay) {
            addTimeOfDay(stamp, row);
          } else if (ZoneOffset.UTC.equals(stamp.offset())
              && stamp.secondOr(0) % Durations.DAY > Durations.DAY / 2) {
            // East of Greenwich a day's midnight, written in UTC, falls on the evening before.
            times.wall[row] += Durations.DAY;
          }
          return stamp.date();
        });
  }

  private void readDateParts(Column month, Column day) {
    addDates(
        day,
        row -> {
          int months = CountedTimes.count(month.at(row));
          int year =
              columns.year != null
                  ? CountedTimes.count(columns.year.at(row))
                  : months < 100 ? TYPICAL_YEAR : months / 100;
          return DateText.of(year, months % 100, CountedTimes.count(day.at(row)));
        });
  }

  /**
   * Adds each row's midnight to its time, in the one order in which all dates exist and follow each
   * other.
   */
  private void addDates(Column column, IntFunction<DateText> dateOfRow) {
    Map<DateText, Integer> firstRows = new LinkedHashMap<>();
    int[] firstRow = new int[table.size];
    for (int row = 0; row < table.size; row++) {
      firstRow[row] = requireNonNullElse(firstRows.putIfAbsent(dateOfRow.apply(row), row), row);
      table.limit(firstRows.size(), MOST_DATES, "different dates", "export a shorter period");
    }
    firstRows.keySet().forEach(dates::learnFrom);
    dates.preferUnbroken(firstRows.keySet());
    long[] midnights = new long[table.size];
    firstRows.forEach(
        (date, row) -> midnights[row] = dates.day(date, column.at(row)) * Durations.DAY);
    table.rows().forEach(row -> times.wall[row] += midnights[firstRow[row]]);
  }

  private void addTimeOfDay(Stamp stamp, int row) {
    times.wall[row] += stamp.secondOr(0);
    times.length[row] = stamp.statedLength();
    ZoneOffset offset =
        stamp.offset() != null
            ? stamp.offset()
            : times.zone instanceof ZoneOffset fixed ? fixed : null;
    times.offset[row] = offset == null ? times.offset[row] : offset.getTotalSeconds();
  }

  /** Reads the ends if every row holds for more than a day, or until further notice. */
  private boolean readPeriods() {
    Column until = columns.until;
    if (until == null || (until.isEmpty() && WallTimes.usualStep(times.wall) > 0)) {
      return false;
    }
    int[] lengths = new int[table.size];
    for (int row = 0; row < lengths.length; row++) {
      Stamp end = Stamp.parse(until.get(row));
      long length = WallTimes.FOR_EVER;
      if (end != null && end.date() != null && !Stamp.isNever(until.get(row))) {
        int lead =
            end.offset() == null || times.offset[row] == WallTimes.NO_OFFSET
                ? 0
                : end.offset().getTotalSeconds() - times.offset[row];
        length =
            dates.day(end.date(), until.at(row)) * Durations.DAY
                + end.secondOr(Durations.DAY)
                - lead
                - times.wall[row];
      }
      if (length <= 2L * Durations.DAY) {
        return false;
      }
      lengths[row] = (int) Math.min(length, WallTimes.FOR_EVER);
    }
    System.arraycopy(lengths, 0, times.length, 0, lengths.length);
    times.arePeriods = true;
    return true;
  }

  /** Ranges that run from 00-01 to 24-25, or to 22-23, count the time since midnight. */
  private void countFromMidnight(Column clock) {
    if (times.length[0] == 0 || times.offset[0] != WallTimes.NO_OFFSET) {
      return;
    }
    int[] seconds = table.rows().map(row -> stamp(clock, row).secondOr(0)).toArray();
    Map<Long, Integer> endOfDay = new HashMap<>();
    Map<Long, Integer> sumOfDay = new HashMap<>();
    for (int row = 0; row < seconds.length; row++) {
      sumOfDay.merge(times.wall[row] - seconds[row], times.length[row], Integer::sum);
      endOfDay.merge(times.wall[row] - seconds[row], seconds[row] + times.length[row], Math::max);
    }
    for (int row = 0; row < seconds.length; row++) {
      long midnight = times.wall[row] - seconds[row];
      int length = endOfDay.getOrDefault(midnight, 0);
      boolean isShort =
          length == Durations.DAY - Durations.HOUR && sumOfDay.getOrDefault(midnight, 0) == length;
      if (times.length[row] <= Durations.HOUR
          && (length == Durations.DAY + Durations.HOUR || isShort)) {
        times.wall[row] = midnight;
        times.elapsed[row] = seconds[row];
        times.dayLength[row] = length;
      }
    }
  }

  /** Only the end's time of day counts: downloads are known to carry wrong end dates. */
  private void readEnds() {
    Column column = columns.end;
    for (int row = 0; column != null && row < table.size; row++) {
      Stamp end = TimeColumns.stamp(column, column.get(row));
      times.length[row] =
          end == null || end.second() == null
              ? 0
              : Math.floorMod(end.second() - times.wall[row], Durations.DAY);
    }
  }

  /** Where UTC and local time stand side by side, their difference is each row's offset. */
  private void useLocalClock() {
    Column local = columns.local;
    if (local == null) {
      return;
    }
    int[] offsets = new int[table.size];
    Arrays.setAll(
        offsets,
        row ->
            offset(TimeColumns.stamp(local, local.get(row)), times.wall[row] - times.offset[row]));
    if (Arrays.stream(offsets).allMatch(offset -> offset != WallTimes.NO_OFFSET)
        && Arrays.stream(offsets).distinct().count() <= 2) {
      Arrays.setAll(times.wall, row -> times.wall[row] - times.offset[row] + offsets[row]);
      System.arraycopy(offsets, 0, times.offset, 0, offsets.length);
    }
  }

  private static int offset(@Nullable Stamp local, long instant) {
    for (DateOrder order : DateOrder.values()) {
      LocalDate date =
          local == null || local.date() == null || local.second() == null
              ? null
              : local.date().in(order);
      long lead =
          local == null || date == null
              ? Long.MAX_VALUE
              : date.toEpochDay() * Durations.DAY + local.secondOr(0) - instant;
      if (Math.abs(lead) <= LARGEST_OFFSET) {
        return (int) lead;
      }
    }
    return WallTimes.NO_OFFSET;
  }

  private boolean marksEnds(Column column) {
    boolean isRange = stamp(column, 0).end() != null;
    if (columns.marks() != null) {
      return columns.marks() == Unit.END && !isRange;
    }
    if (column.isNamed(Term.START) || isRange || columns.end != null) {
      return false;
    }
    if (column.isNamedEnd()) {
      return true;
    }
    for (Column other : columns.spelled) {
      Stamp range = TimeColumns.stamp(other, other.get(0));
      if (range != null
          && range.end() != null
          && range.second() != null
          && Math.floorMod(range.second() + range.statedLength() - times.wall[0], Durations.DAY)
              == 0) {
        return true;
      }
    }
    long step = WallTimes.usualStep(times.wall);
    boolean wholeDaysIfEnds =
        step >= Durations.MINUTE
            && step <= Durations.HOUR
            && (times.offset[0] == WallTimes.NO_OFFSET || table.layout.isMetered())
            && Math.floorMod(Arrays.stream(times.wall).min().orElseThrow(), Durations.DAY) == step
            && Math.floorMod(Arrays.stream(times.wall).max().orElseThrow(), Durations.DAY) == 0;
    if (wholeDaysIfEnds) {
      table.note(
          "the times run from one slot after midnight to midnight, so each is taken as the end of its slot; if they are starts, give {unit time=start}");
    }
    return wholeDaysIfEnds;
  }

  private static Stamp stamp(Column column, int row) {
    Stamp stamp = TimeColumns.stamp(column, column.get(row));
    if (stamp == null) {
      throw column.at(row).error("is not a time; write it like the other rows");
    }
    return stamp;
  }
}
