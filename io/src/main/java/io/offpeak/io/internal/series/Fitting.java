package io.offpeak.io.internal.series;

import static io.offpeak.io.internal.cell.Durations.DAY;
import static io.offpeak.io.internal.cell.Durations.HOUR;
import static java.util.Objects.requireNonNull;

import io.offpeak.io.internal.option.Option;
import io.offpeak.io.internal.table.Column;
import io.offpeak.io.internal.table.Table;
import io.offpeak.io.internal.time.Clock;
import io.offpeak.io.internal.time.SlotClock;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Lays values with dates over the prices' slots. Unlike prices, they may be of another day or year.
 */
final class Fitting {
  private static final int LONGEST_NIGHT = 20 * HOUR;

  /** By their starts. They may leave gaps. */
  private final NavigableMap<Long, Stretch> stretches = new TreeMap<>();

  private final Clock clock;
  private final Column column;
  private final Table table;

  Fitting(List<Stretch> rows, Clock clock, Column column) {
    this.clock = clock;
    this.column = column;
    table = column.table;
    rows.forEach(row -> stretches.put(row.start(), row));
    if (rows.isEmpty()) {
      throw TimedRows.noValue(column);
    }
  }

  /**
   * An inverter logs nothing in the dark. A night lies between two low values, or one and the
   * nearest midnight.
   */
  void addNights() {
    List<Stretch> rows = List.copyOf(stretches.values());
    double low =
        rows.stream().mapToDouble(row -> row.value().doubleValue()).max().orElseThrow() / 4;
    for (int i = 0; i <= rows.size(); i++) {
      Stretch before = rows.get(Math.max(0, i - 1));
      Stretch after = rows.get(Math.min(i, rows.size() - 1));
      long from =
          i > 0 ? before.end() : after.start() - Math.floorMod(clock.wall(after.start()), DAY);
      long to = i < rows.size() ? after.start() : from + Math.floorMod(-clock.wall(from), DAY);
      if (from < to
          && to - from <= (before.equals(after) ? LONGEST_NIGHT / 2 : LONGEST_NIGHT)
          && before.value().max(after.value()).doubleValue() <= low) {
        stretches.put(from, new Stretch(-1, from, to, BigDecimal.ZERO));
        table.note("took the nights, which have no values, as 0");
      }
    }
  }

  /**
   * Returns a value for each slot.
   *
   * @param otherwise what holds where no row does, or null if one must
   * @param mayRepeat whether another day or year will do
   * @param bySun whether that is taken by the sun, and not by a clock that changes
   */
  List<BigDecimal> over(
      SlotClock base, @Nullable BigDecimal otherwise, boolean mayRepeat, boolean bySun) {

    if (clock.showsOffset() ? base.instant(0) == null : base.fallsBackOnUtc(table.dialogue)) {
      throw table.error(
          "only one of this table and the prices says in which zone its times are; give that of the other with {time-zone}");
    }
    long length = base.slotSeconds();
    List<BigDecimal> values = new ArrayList<>();
    long own = Long.MIN_VALUE;
    for (int slot = 0; slot < base.slotCount(); slot++) {
      // The hour that a clock shows twice follows the slot before it.
      own =
          clock.showsOffset()
              ? requireNonNull(base.instant(slot))
              : slot > 0 && clock.wall(own + length) == base.wall(slot)
                  ? own + length
                  : clock.instant(base.wall(slot));
      long from = mayRepeat && !spans(own, length) ? standIn(own, length, bySun) : own;
      if (otherwise == null && !spans(from, length)) {
        throw table.error(
            "there is no %s for %s, since the rows run from %s to %s; export the days of the plan%s",
            column.role(),
            base.label(slot),
            clock.label(stretches.firstKey()),
            clock.label(end()),
            mayRepeat ? ", one day, or a whole year" : "");
      }
      values.add(
          Stretch.joined(column, within(from, from + length, otherwise), from, from + length));
    }
    return values;
  }

  private long end() {
    return stretches.lastEntry().getValue().end();
  }

  private boolean spans(long from, long length) {
    return stretches.firstKey() <= from && from + length <= end();
  }

  /**
   * Returns the same time on the file's one day, or on the same date of its latest year that has
   * it.
   */
  private long standIn(long own, long length, boolean bySun) {
    long first = stretches.firstKey();
    LongUnaryOperator onClock =
        other -> bySun ? other : other + (clock.wall(own) - own) - (clock.wall(other) - other);
    if (end() - first >= DAY && end() - first <= DAY + HOUR) {
      table.note("repeated its one day");
      return first
          + Math.floorMod(
              onClock.applyAsLong(first + Math.floorMod(own - first, DAY)) - first, DAY);
    }
    LocalDate date = date(own);
    for (int year = date(end()).getYear(); year >= date(first).getYear(); year--) {
      long other =
          onClock.applyAsLong(own + DAY * (date.withYear(year).toEpochDay() - date.toEpochDay()));
      Map.Entry<Long, Stretch> row = stretches.floorEntry(other);
      if (spans(other, length) && row != null && other < row.getValue().end() + DAY) {
        table.note(
            "took another year's values by month and day%s",
            bySun ? "" : ", so the weekdays may differ");
        return other;
      }
    }
    return own;
  }

  private LocalDate date(long instant) {
    return LocalDate.ofEpochDay(Math.floorDiv(clock.wall(instant), DAY));
  }

  /** Returns stretches that cover a time without a gap. */
  private List<Stretch> within(long from, long to, @Nullable BigDecimal otherwise) {
    List<Stretch> parts = new ArrayList<>();
    for (long at = from; at < to; at = parts.get(parts.size() - 1).end()) {
      Map.Entry<Long, Stretch> entry = stretches.floorEntry(at);
      Stretch last = entry == null ? null : entry.getValue();
      long next = Objects.requireNonNullElse(stretches.higherKey(at), to);
      parts.add(
          last != null && at < last.end()
              ? last
              : new Stretch(
                  -1, at, next, otherwise != null ? otherwise : fill(requireNonNull(last), next)));
    }
    return parts;
  }

  private BigDecimal fill(Stretch before, long until) {
    if (!table.dialogue.has(Option.FILL_GAPS)) {
      throw table
          .ask(
              "the %s is missing from %s to %s, after line %d",
              column.role(),
              clock.label(before.end()),
              clock.label(until),
              table.line(Math.max(0, before.row())))
          .or(Option.FILL_GAPS, "", "repeat the one before it");
    }
    table.note("filled gaps with the %s before", column.role());
    return before.value();
  }
}
