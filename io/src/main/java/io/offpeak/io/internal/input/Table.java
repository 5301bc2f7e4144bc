package io.offpeak.io.internal.input;

import io.offpeak.io.InputException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Rows of text from a CSV or JSON file.
 *
 * @param lines gives each row's line in the file
 * @param title what the file says outside the rows, where a unit may stand
 * @param pointIsDecimal whether the file's form settles that 1.234 is no thousand
 */
record Table(
    String file,
    List<Column> columns,
    int size,
    IntUnaryOperator lines,
    String title,
    boolean pointIsDecimal) {

  /**
   * Reads a table of either format.
   *
   * @param headings words that the table's header is likely to hold
   * @param wanted the name of a column that the user asked for, which picks among JSON's lists
   */
  static Table read(
      TextFile file,
      Pattern headings,
      @Nullable String wanted,
      InputOptions options,
      Consumer<String> notes) {
    Table table =
        file.isJson()
            ? JsonTable.read(file, headings, wanted, notes)
            : CsvTable.read(file, headings, options, notes);
    if (table.size == 0) {
      throw new InputException(file.name() + ": there are no rows of data; add at least one");
    }
    return table;
  }

  /** Returns the table of these rows alone. */
  Table select(int[] rows) {
    List<Column> views =
        columns.stream()
            .map(c -> new Column(c.name(), c.number(), rows.length, row -> c.get(rows[row])))
            .toList();
    return new Table(file, views, rows.length, row -> line(rows[row]), title, pointIsDecimal);
  }

  int line(int row) {
    return lines.applyAsInt(row);
  }

  String place(int row, Column column) {
    return file + ", line " + line(row) + ", column " + column.label();
  }

  InputException fault(int row, Column column, String causeAndRemedy) {
    return new InputException(
        place(row, column) + ": " + Words.quote(column.get(row)) + " " + causeAndRemedy);
  }

  List<Column> columns(Predicate<Column> test) {
    return columns.stream().filter(test).toList();
  }

  /** Returns the column that a flag names: in full, by its number, or by a part of its name. */
  Column column(String flag, String name) {
    String key = Words.key(name);
    List<Predicate<Column>> ways =
        List.of(
            column -> column.name().equals(name),
            column -> !key.isEmpty() && column.key().equals(key),
            column -> Integer.toString(column.number()).equals(name),
            column -> !key.isEmpty() && (" " + column.key() + " ").contains(" " + key + " "),
            column ->
                !key.isEmpty() && column.key().replace(" ", "").contains(key.replace(" ", "")));
    for (Predicate<Column> way : ways) {
      List<Column> found = columns(way);
      if (found.size() == 1) {
        return found.get(0);
      }
      if (!found.isEmpty()) {
        throw choose(Words.quote(name) + " fits several columns", flag, found);
      }
    }
    throw choose("there is no column " + Words.quote(name), flag, columns);
  }

  /** Returns the error that asks the user to name one of these columns. */
  InputException choose(String cause, String flag, List<Column> choices) {
    return new InputException(
        Words.format(
            "%s: %s; choose one with %s, by name or number: %s",
            file, cause, flag, Words.list(choices.stream().map(Table::choice).toList())));
  }

  private static String choice(Column column) {
    if (!column.name().isEmpty()) {
      return column.number() + " " + column.label();
    }
    return column.number()
        + (column.isEmpty() ? " (empty)" : " (starts " + Words.quote(column.sample().get(0)) + ")");
  }
}
