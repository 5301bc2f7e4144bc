package io.offpeak.io.internal.series;

import io.offpeak.io.internal.cell.Amount;
import io.offpeak.io.internal.table.Cell;
import io.offpeak.io.internal.table.Column;
import io.offpeak.io.internal.table.Table;
import io.offpeak.io.internal.text.Term;
import io.offpeak.io.internal.text.Words;
import io.offpeak.io.internal.time.TimeColumns;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Deals with rows of the same time: several zones, a true clash, or an overlap of downloads. */
final class RepeatedTimes {
  private static final Term ZONE =
      Term.of(
          "\\w*(?:zon[ea]|area|region|node|mercado|market|country|location|point|hub|gebiet)\\w*");

  private RepeatedTimes() {}

  /** Returns the row that stands for all these of one time, which must agree. */
  static int one(int[] rows, TimeColumns times, Column column, Function<Cell, BigDecimal> value) {
    Cell first = column.at(rows[0]);
    for (int i = 1; i < rows.length; i++) {
      Cell other = column.at(rows[i]);
      boolean isMissing = Cell.isMissing(other.text());
      if (isMissing != Cell.isMissing(first.text())
          || (!isMissing && value.apply(other).compareTo(value.apply(first)) != 0)) {
        throw clash(first, other, rows, times);
      }
      other.remark("left out %s with the time and " + column.role() + " of another", "row");
    }
    return rows[0];
  }

  private static RuntimeException clash(Cell first, Cell second, int[] rows, TimeColumns times) {
    Table table = times.table;
    String when =
        Words.quote(
            times.used().stream()
                .map(column -> column.get(first.row()))
                .collect(Collectors.joining(" ")));
    // A label repeats, and one of numbers has no more values than there are rows for one time.
    Predicate<Column> differs = c -> c.isFree() && !c.get(first.row()).equals(c.get(second.row()));
    Predicate<Column> repeats =
        c -> Set.copyOf(c.sample()).size() < table.size || rows.length == table.size;
    Predicate<Column> isShort =
        c -> !c.mostly(Amount::isOne) || c.distinct(rows.length + 1).size() <= rows.length;
    Comparator<Column> likeliest =
        Comparator.comparing((Column c) -> c.mostly(Amount::isOne))
            .thenComparing(c -> -Arrays.stream(rows).mapToObj(c::get).distinct().count())
            .thenComparing(c -> !c.isNamed(ZONE));
    Optional<Column> label =
        table.columns(differs.and(repeats).and(isShort)).stream().min(likeliest);
    return label.isPresent()
        ? table.chooseRows(rows.length + " rows have the time " + when, label.get())
        : table.error(
            "lines %d and %d give different values, %q and %q, for the same time %s; remove one, leave them out with {from} or {to},"
                + " name all columns of the time with {column time} or, at a clock change, give {time-zone}",
            table.line(first.row()), table.line(second.row()), first.text(), second.text(), when);
  }
}
