package io.offpeak.io.internal.shop;

import static java.util.Objects.requireNonNull;

import io.offpeak.io.internal.cell.Durations;
import io.offpeak.io.internal.cell.Hours;
import io.offpeak.io.internal.cell.Stamp;
import io.offpeak.io.internal.cell.Unit;
import io.offpeak.io.internal.roles.ShiftRoles;
import io.offpeak.io.internal.table.Cell;
import io.offpeak.io.internal.table.Column;
import io.offpeak.io.internal.table.Kind;
import io.offpeak.io.internal.table.Table;
import io.offpeak.io.internal.text.Term;
import io.offpeak.io.internal.time.Moments;
import io.offpeak.io.internal.time.RowDays;
import io.offpeak.io.internal.time.SlotClock;
import io.offpeak.io.internal.time.SlotClock.Knows;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads when each row of the shifts applies, as times on the wall clock. */
final class ShiftTimes {
  private static final int DAY = Durations.DAY;
  private static final Pattern SLOT = Pattern.compile("(\\d{1,9})(?:\\.0+)?");

  /** The columns that give a start and an end. A column of hours gives both. */
  record Pair(Column from, Column to) {
    /** Tells whether its heading closes its time, as "break start" does. */
    boolean isBreak() {
      return from.isNamed(Term.CLOSED);
    }
  }

  final List<Pair> pairs = new ArrayList<>();
  private final Table table;
  private final SlotClock clock;
  private final Moments moments;
  private final RowDays days;
  private final List<Column> dayColumns;

  /** The columns of a first and a last day, beside those of the hours; or none. */
  private final List<Column> period;

  ShiftTimes(Table table, SlotClock clock) {
    this.table = table;
    this.clock = clock;
    List<Column> edges = table.columns(c -> c.has(ShiftRoles.FROM) || c.has(ShiftRoles.TO));
    boolean hasMore =
        edges.stream().anyMatch(c -> !isOfDates(c))
            || table.column(ShiftRoles.HOURS).exists()
            || table.column(ShiftRoles.DAYS).any(cell -> !Stamp.isOne(cell));
    boolean hasPeriod =
        hasMore && (edges.size() != 2 || edges.stream().allMatch(ShiftTimes::isOfDates));
    period = edges.stream().filter(c -> hasPeriod && isOfDates(c)).toList();
    List<Column> starts = table.columns(c -> c.has(ShiftRoles.FROM) && !period.contains(c));
    List<Column> ends = table.columns(c -> c.has(ShiftRoles.TO) && !period.contains(c));
    for (int i = 0; i < Math.max(starts.size(), ends.size()); i++) {
      pairs.add(
          new Pair(
              i < starts.size() ? starts.get(i) : table.absent("from"),
              i < ends.size() ? ends.get(i) : table.absent("to")));
    }
    table.columns(ShiftRoles.HOURS).forEach(hours -> pairs.add(new Pair(hours, hours)));
    dayColumns = table.columns(c -> c.has(ShiftRoles.DAYS) || period.contains(c));
    if (pairs.isEmpty() && dayColumns.isEmpty()) {
      throw table.error(
          "shifts have a row for each stretch of time, and the columns machine, days, from, to and state; add \"days\", or \"from\" and \"to\"");
    }
    moments = new Moments(clock, table.dialogue, edges);
    days = new RowDays(table, ShiftRoles.DAYS, dayColumns, moments.dates);
  }

  private static boolean isOfDates(Column column) {
    return column.all(cell -> Stamp.isDate(cell) || Stamp.isNever(cell));
  }

  /** Tells whether a row has a word such as "closed" in place of its times. */
  boolean saysClosed(int row) {
    return pairs.stream().anyMatch(pair -> Term.CLOSED.is(pair.from.get(row)));
  }

  /** Tells whether a pair gives no times in a row. */
  static boolean isEmpty(Pair pair, int row) {
    return Stream.of(pair.from, pair.to)
        .allMatch(column -> column.at(row).isBlank() || Term.CLOSED.is(column.get(row)));
  }

  /** Tells whether a row has times of day, and no days. */
  boolean hasHoursAlone(int row) {
    return dayColumns.stream().allMatch(column -> column.at(row).isBlank())
        && pairs.stream()
            .anyMatch(
                pair ->
                    Hours.minute(pair.from.get(row)) >= 0
                        || !Hours.in(pair.from.get(row)).isEmpty());
  }

  /**
   * Returns the stretches that touch the horizon.
   *
   * @param pair null for whole days
   * @param dayRow the row that gives the days
   */
  Stretches of(@Nullable Pair pair, int row, int dayRow) {
    Stretches stretches = new Stretches();
    if (pair == null || Hours.isWholeDay(pair.from.get(row))) {
      addDaily(stretches, Hours.WHOLE_DAY, dayRow);
    } else if (!pair.from.equals(pair.to)) {
      add(stretches, pair, row, List.of(pair.from.get(row), pair.to.get(row)), dayRow);
    } else {
      Cell cell = pair.from.at(row);
      List<List<String>> all = Hours.split(cell.text());
      if (all.isEmpty()) {
        throw cell.error("is no stretch of time; write it like 06:00-14:00");
      }
      all.forEach(ends -> add(stretches, pair, row, ends, dayRow));
    }
    return stretches;
  }

  private void add(Stretches stretches, Pair pair, int row, List<String> ends, int dayRow) {
    Cell from = pair.from.at(row);
    Cell to = pair.to.at(row);
    String first = ends.get(0);
    String last = ends.get(1);
    Long start = once(from, first, false);
    Long end = once(to, last, true);
    if (start == null) {
      Hours hours = Hours.between(first, last);
      if (end != null) {
        throw from.error("has no date, but the row's end has one; give both or neither");
      }
      if (hours == null) {
        throw from.error("to %q has two readings; write both like 06:00", last);
      }
      if (SLOT.matcher(first).matches() && dayColumns.isEmpty()) {
        table.note("took bare numbers as hours of the day; for slots, give {unit from=slots}");
      }
      addDaily(stretches, hours, dayRow);
      return;
    }
    // 22:00 to 06:00 runs into the next day.
    long until =
        end != null ? end : start + 1 + Math.floorMod(60L * Hours.minute(last) - start - 1, DAY);
    if (until <= start) {
      throw to.error("is not after the row's start; correct one of them");
    }
    // A shift's date may stand beside its start, or be the day on which a night shift ends.
    ToIntFunction<LocalDate> limits = limits(dayRow);
    if (LongStream.of(start, until - 1)
        .allMatch(
            wall ->
                limits.applyAsInt(LocalDate.ofEpochDay(Math.floorDiv(wall, DAY)))
                    == RowDays.NEVER)) {
      throw from.error("is not on the row's days; clear one of them");
    }
    addNear(stretches, start, until);
  }

  private void addNear(Stretches stretches, long start, long end) {
    stretches.add(Math.max(start, clock.start()), Math.min(end, clock.end()));
  }

  private long day(Cell date) {
    return requireNonNull(moments.read(date.text(), false, date)).wall() / DAY;
  }

  /** Returns the wall time of a slot or of a date and time, or null for a time of day. */
  private @Nullable Long once(Cell cell, String text, boolean isEnd) {
    Matcher slot = SLOT.matcher(text);
    Stamp stamp = Stamp.parse(text);
    boolean inSlots =
        Unit.in(cell.column().name(), Kind.CLOCK.units) == Unit.SLOT
            || clock.knows() == Knows.ORDER
            || Stream.of(ShiftRoles.FROM, ShiftRoles.TO, ShiftRoles.HOURS)
                .anyMatch(role -> table.statedUnit(role, Kind.CLOCK.units) == Unit.SLOT);
    if (stamp == null && slot.matches() && inSlots) {
      return clock.afterSlots(Integer.parseInt(slot.group(1))).wall();
    }
    if (stamp != null && stamp.end() == null && (stamp.date() != null || stamp.offset() != null)) {
      return moments.at(stamp, isEnd, cell).wall();
    }
    if (Hours.minute(text) < 0) {
      throw cell.error(
          "is no time; write it like 06:00 or 2026-05-06 06:00%s",
          slot.matches() ? " or, for slots, name the columns \"from slot\" and \"to slot\"" : "");
    }
    clock.require(Knows.TIMES_OF_DAY, cell);
    return null;
  }

  /** Adds some hours on each of a row's days, from the eve of the horizon to its end. */
  private void addDaily(Stretches stretches, Hours hours, int row) {
    ToIntFunction<LocalDate> limits = limits(row);
    long length = 60L * hours.length();

    if (period.size() == 2
        && dayColumns.size() == 2
        && !hours.equals(Hours.WHOLE_DAY)
        && period.stream().allMatch(c -> Stamp.isDate(c.get(row)))) {
      long first = day(period.get(0).at(row));
      long last = day(period.get(1).at(row));
      long whole = (last - first) * DAY + 60L * (hours.end() - hours.start());
      if (whole == length || (whole > 0 && lastsOnce(row))) {
        addNear(stretches, first * DAY + 60L * hours.start(), last * DAY + 60L * hours.end());
        return;
      }
    }
    for (long day = clock.firstDay() - 1; day <= clock.lastDay(); day++) {
      long start = day * DAY + 60L * hours.start();
      if (limits.applyAsInt(LocalDate.ofEpochDay(day)) != RowDays.NEVER) {
        addNear(stretches, start, start + length);
      }
    }
  }

  /** A first and a last day beside two times may give one long stretch, or one on each day. */
  private boolean lastsOnce(int row) {
    List<Unit> readings =
        pairs.get(0).isBreak() || period.get(0).isNamed(Term.CLOSED)
            ? List.of(Unit.ONCE, Unit.DAILY)
            : List.of(Unit.DAILY, Unit.ONCE);
    Unit stated = table.statedUnit(ShiftRoles.DAYS, readings);
    if (stated == null && !period.get(0).isNamed(Term.VALID)) {
      throw period
          .get(1)
          .at(row)
          .ask("lies days after the row's start, so its times have two readings")
          .orUnits(ShiftRoles.DAYS, readings);
    }
    return stated == Unit.ONCE;
  }

  private ToIntFunction<LocalDate> limits(int row) {
    return days.limits(
        row,
        (cell, rule) -> {
          clock.require(rule.isEveryDay() ? Knows.ORDER : Knows.DATES, cell);
          if (!rule.days().weekdays().isEmpty()
              && rule.days().dates().stream()
                  .anyMatch(range -> !range.first().equals(range.last()))) {
            throw cell.error(
                "may mean either or both; give each its own row or, for those weekdays within those dates, put the dates in a column \"dates\"");
          }
        });
  }
}
