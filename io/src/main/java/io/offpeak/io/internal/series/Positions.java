package io.offpeak.io.internal.series;

import io.offpeak.io.internal.cell.Amount;
import io.offpeak.io.internal.cell.DateOrder;
import io.offpeak.io.internal.cell.Durations;
import io.offpeak.io.internal.cell.Stamp;
import io.offpeak.io.internal.table.Column;
import io.offpeak.io.internal.table.Table;
import io.offpeak.io.internal.text.Limits;
import io.offpeak.io.internal.text.Term;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Turns points that are numbered within a period, as in ENTSO-E's documents, into a row for each
 * slot. A point starts at its period's start, plus (position - 1) times the resolution.
 */
final class Positions {
  private static final Term POSITION = Term.of("^(?!.*sequence).*\\bpos(?:ition)?(?: v)?$");
  private static final Term SERIES_ID = Term.of("^(?:parent |time series )?m ?rid$");

  private final Table table;
  private final Column start;
  private final Column resolution;
  private final Column position;

  private Positions(Table table, Column start, Column resolution, Column position) {
    this.table = table;
    this.start = start;
    this.resolution = resolution;
    this.position = position;
  }

  /** Returns the table itself if it has another layout. */
  static Table unfold(Table table) {
    Column position =
        last(table, c -> c.isNamed(POSITION) && c.mostly(cell -> Amount.count(cell) >= 0));
    Column resolution =
        last(
            table,
            c -> c.key().contains("resolution") && c.mostly(cell -> cell.matches("P[T\\d].*")));
    Column start =
        position == null ? null : last(table, c -> c.isNamed(Term.START) && c.mostly(Stamp::isOne));
    if (position == null || resolution == null || start == null) {
      return table;
    }
    Positions points = new Positions(table, start, resolution, position);
    // Where each point has a start of its own, the table is unfolded already.
    boolean ownStarts =
        table.size > 1
            && Amount.count(position.get(1)) > Amount.count(position.get(0))
            && !points.continues(1);
    return ownStarts ? table : points.unfold();
  }

  private Table unfold() {
    Column end = last(table, c -> c.isNamedEnd() && c.mostly(Stamp::isOne));
    Column curve = last(table, c -> c.key().endsWith("curve type"));
    IntArrayList rows = new IntArrayList();
    IntArrayList slots = new IntArrayList();
    for (int row = 0; row < table.size; row++) {
      long first = Amount.count(position.get(row)) - 1L;
      long inPeriod =
          end == null
              ? first + 1
              : Duration.between(time(start, row), time(end, row)).toSeconds() / seconds(row);
      if (first < 0 || first >= inPeriod) {
        throw position.at(row).error("is no position within its period; download the file again");
      }
      // In curve type A03 a price holds until the next point, so repeated prices are left out.
      boolean holds = curve != null && curve.get(row).equals("A03");
      long next =
          !holds
              ? first + 1
              : row + 1 < table.size && continues(row + 1)
                  ? Amount.count(position.get(row + 1)) - 1
                  : inPeriod;
      table.limit(
          rows.size() + next - first, Limits.MAX_ROWS, "prices", "download a shorter period");
      if (next < inPeriod && (row + 1 == table.size || !continues(row + 1))) {
        position
            .at(row)
            .remark("the last positions are missing from %s", "period", () -> " of " + inPeriod);
      }
      for (long slot = first; slot < next; slot++) {
        rows.add(row);
        slots.add((int) slot);
      }
    }
    // A series is one day of one zone, so its number must not be offered as a choice.
    Table unfolded = table.reshaped(rows.size(), rows::getInt, column -> false);
    unfolded.add("start", i -> label(rows.getInt(i), slots.getInt(i)));
    unfolded.add("end", i -> label(rows.getInt(i), slots.getInt(i) + 1L));
    unfolded.addFrom(
        table.columns(c -> !c.equals(position) && !c.isNamed(SERIES_ID) && !c.mostly(Stamp::isOne)),
        rows::getInt);
    for (Column auction :
        unfolded.columns(
            c ->
                c.key().contains("classification sequence")
                    && !c.varies()
                    && c.any(cell -> !cell.equals("1")))) {
      table.note(
          "these are the prices of auction %q, and the main one is 1", auction.sample().get(0));
    }
    return unfolded;
  }

  /** Tells whether a row is a later point of the same period as the row before it. */
  private boolean continues(int row) {
    return start.get(row).equals(start.get(row - 1))
        && resolution.get(row).equals(resolution.get(row - 1))
        && Amount.count(position.get(row)) > Amount.count(position.get(row - 1));
  }

  private String label(int row, long slot) {
    return time(start, row).plusSeconds(slot * seconds(row)).toString();
  }

  private long seconds(int row) {
    BigDecimal seconds = Durations.seconds(resolution.get(row));
    if (seconds == null
        || seconds.doubleValue() < Durations.MINUTE
        || seconds.doubleValue() > Durations.DAY) {
      throw resolution.at(row).error("is no slot length; write it like PT15M");
    }
    return seconds.longValue();
  }

  private OffsetDateTime time(Column column, int row) {
    Stamp stamp = Stamp.parse(column.get(row));
    LocalDate date = stamp == null || stamp.date() == null ? null : stamp.date().in(DateOrder.YMD);
    if (stamp == null || date == null || stamp.second() == null || stamp.offset() == null) {
      throw column.at(row).error("is no time with its zone; write it like 2025-05-18T22:00Z");
    }
    return date.atStartOfDay().plusSeconds(stamp.second()).atOffset(stamp.offset());
  }

  /** The last such column belongs to the innermost element. */
  private static @Nullable Column last(Table table, Predicate<Column> test) {
    List<Column> found = table.columns(test);
    return found.isEmpty() ? null : found.get(found.size() - 1);
  }
}
