package io.offpeak.io.internal.input;

import io.offpeak.io.InputException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Deals with rows of the same time: several zones, a true clash, or an overlap of downloads. */
final class RepeatedTimes {
  private static final int MOST_VALUES = 10_000;
  private static final Pattern ZONE =
      Pattern.compile("zon[ea]|area|region|node|mercado|market|country|location|point|hub|gebiet");

  private static final Pattern JUST_ZONE =
      Pattern.compile(
          "^(?:price |bidding )?(?:zon[ea]|area|region|node|submercado|country)(?: ?(?:id|name|code))?$");

  private final Table table;
  private final PriceCells cells;
  private final TimeColumns times;
  private int dropped;

  RepeatedTimes(Table table, PriceCells cells, TimeColumns times) {
    this.table = table;
    this.cells = cells;
    this.times = times;
  }

  /** Catches zones that no clash of times gives away, as where one follows another. */
  static void refuseSeveralZones(Table table) {
    for (Column column : table.columns(c -> c.isNamed(JUST_ZONE) && !c.mostly(Amount::isOne))) {
      if (column.distinct(2).size() > 1) {
        throw chooseRows(table, "there are prices for several zones", column);
      }
    }
  }

  /** Returns the row that stands for all these of one time, which must agree. */
  int one(int[] rows) {
    int first = rows[0];
    for (int i = 1; i < rows.length; i++) {
      int row = rows[i];
      boolean agrees =
          cells.has(row) == cells.has(first)
              && (!cells.has(row) || cells.price(row).compareTo(cells.price(first)) == 0);
      if (!agrees) {
        throw clash(first, row, rows);
      }
      dropped++;
    }
    return first;
  }

  void report(Consumer<String> notes) {
    if (dropped > 0) {
      notes.accept(
          table.file()
              + ": left out "
              + Words.count(dropped, "row")
              + " with the time and price of another");
    }
  }

  private InputException clash(int first, int second, int[] rows) {
    List<String> time = times.used().stream().map(column -> column.get(first)).toList();
    String when = Words.quote(String.join(" ", time));
    return table.columns().stream()
        .filter(column -> !times.tellsTime(column) && !column.equals(cells.column()))
        .filter(column -> !column.get(first).equals(column.get(second)))
        .filter(
            column ->
                column.sample().stream().distinct().count() < table.size()
                    || rows.length == table.size())
        .filter(
            column ->
                !column.mostly(Amount::isOne)
                    || column.distinct(rows.length + 1).size() <= rows.length)
        .min(
            Comparator.comparing((Column column) -> column.mostly(Amount::isOne))
                .thenComparing(
                    column -> -Arrays.stream(rows).mapToObj(column::get).distinct().count())
                .thenComparing(column -> !column.isNamed(ZONE)))
        .map(column -> chooseRows(table, rows.length + " rows have the time " + when, column))
        .orElseGet(
            () ->
                new InputException(
                    Words.format(
                        "%s: lines %d and %d give different prices, %s and %s, for the same time %s;"
                            + " remove one, leave them out with --from or --to, name all columns of the"
                            + " time with --time-column or, at a clock change, give --time-zone",
                        table.file(),
                        table.line(first),
                        table.line(second),
                        Words.quote(cells.column().get(first)),
                        Words.quote(cells.column().get(second)),
                        when)));
  }

  /** Returns the error that asks the user to keep the rows with one of a column's values. */
  static InputException chooseRows(Table table, String cause, Column column) {
    Set<String> values = column.distinct(MOST_VALUES);
    String name = column.name().isEmpty() ? column.label() : column.name();
    return new InputException(
        Words.format(
            "%s: %s, told apart by column %s (%s); choose one, as with --where %s",
            table.file(),
            cause,
            column.label(),
            Words.quoteAll(values),
            Words.quote(name + "=" + values.iterator().next())));
  }
}
