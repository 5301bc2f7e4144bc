package io.offpeak.io.internal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** Turns a table with a column for each date and a row for each hour into a row for each slot. */
final class DayColumns {
  private DayColumns() {}

  /** Returns the table itself if it has another layout. */
  static Table unfold(Table table) {
    List<Column> days = table.columns(DayColumns::isDay);
    if (days.size() < 2) {
      return table;
    }
    int height = table.size();
    Limits.require(
        table.file(), (long) height * days.size(), Limits.MAX_ROWS, "prices", "export fewer");
    int size = height * days.size();
    List<Column> columns = new ArrayList<>();
    add(columns, "date", size, i -> days.get(i / height).name());
    List<Column> others = table.columns(c -> !isDay(c) && !JsonTable.isListColumn(c));
    others.forEach(other -> add(columns, other.name(), size, i -> other.get(i % height)));
    if (others.isEmpty()) {
      add(columns, "period", size, i -> Integer.toString(i % height + 1));
    }
    add(columns, "price", size, i -> days.get(i / height).get(i % height));
    return new Table(
        table.file(),
        columns,
        size,
        i -> table.line(i % height),
        table.title(),
        table.pointIsDecimal());
  }

  private static void add(List<Column> columns, String name, int size, IntFunction<String> cells) {
    columns.add(new Column(name, columns.size() + 1, size, cells));
  }

  private static boolean isDay(Column column) {
    Stamp stamp = Stamp.parse(column.name());
    return stamp != null && stamp.date() != null && stamp.second() == null;
  }
}
