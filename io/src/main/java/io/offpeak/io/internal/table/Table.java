package io.offpeak.io.internal.table;

import static java.util.Objects.requireNonNull;

import io.offpeak.io.internal.option.Answer;
import io.offpeak.io.internal.option.Choice.Verb;
import io.offpeak.io.internal.option.Option;
import io.offpeak.io.internal.option.Question;
import io.offpeak.io.internal.text.Limits;
import io.offpeak.io.internal.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Rows of text from a file of any format. Its columns remember the roles that they were given. */
public final class Table extends Source {
  private static final int MOST_CHOICES = 1_000;

  public final int size;

  /** What the file says outside the rows, where a unit may stand. */
  public final String title;

  /** Whether the file's form settles that 1.234 is no thousand. */
  final boolean pointIsDecimal;

  private final IntUnaryOperator lines;
  private final Map<String, Column> lacking = new HashMap<>();
  private final List<Column> columns = new ArrayList<>();

  /** Starts a table without columns. {@code lines} gives each row's line in the file. */
  public Table(
      Source source, int size, IntUnaryOperator lines, String title, boolean pointIsDecimal) {
    super(source.file, source.layout, source.dialogue);
    this.size = size;
    this.lines = lines;
    this.title = title;
    this.pointIsDecimal = pointIsDecimal;
  }

  public Column add(String name, IntFunction<String> cells) {
    Column column = new Column(this, name, columns.size() + 1, cells);
    columns.add(column);
    return column;
  }

  /** Starts a table whose rows each come from a row of this one, with some of its columns. */
  public Table reshaped(int rows, IntUnaryOperator origin, Predicate<Column> kept) {
    Limits.require(file, rows, Limits.MAX_ROWS, "values", "export fewer");
    Table table = new Table(this, rows, row -> line(origin.applyAsInt(row)), title, pointIsDecimal);
    table.addFrom(columns(kept), origin);
    return table;
  }

  /** Adds columns of the table that this one was reshaped from. */
  public void addFrom(List<Column> others, IntUnaryOperator origin) {
    others.forEach(
        other -> add(other.name(), row -> other.get(origin.applyAsInt(row))).inherit(other));
  }

  /** Returns the table of these rows alone. Whoever leaves rows out says so in a note. */
  public Table select(IntPredicate kept) {
    int[] rows = rows().filter(kept).toArray();
    return rows.length == size ? this : reshaped(rows.length, row -> rows[row], column -> true);
  }

  /** Leaves out the rows that set nothing, such as one of dashes. */
  public Table withoutBlankRows() {
    return select(row -> columns.stream().anyMatch(column -> !column.at(row).isBlank()));
  }

  /** Returns the table with the cells of some columns spelled anew. */
  public Table rewritten(List<Column> some, Function<Cell, String> spelling) {
    Table table = reshaped(size, row -> row, column -> false);
    for (Column column : columns) {
      IntFunction<String> cells =
          some.contains(column) ? row -> spelling.apply(column.at(row)) : column::get;
      table.add(column.name(), cells).inherit(column);
    }
    return table;
  }

  /**
   * Turns some columns into rows. Each of their cells that is kept gets a row, with two new
   * columns.
   *
   * @param across names the one that holds the {@code label} of the cell's heading
   * @param held names the one that holds the cell
   */
  public Table unfolded(
      List<Column> some,
      Predicate<Cell> kept,
      String across,
      UnaryOperator<String> label,
      String held) {
    int width = some.size();
    int[] cells =
        IntStream.range(0, size * width)
            .filter(i -> kept.test(some.get(i % width).at(i / width)))
            .toArray();
    List<String> labels = some.stream().map(Column::name).map(label).toList();
    Table table =
        reshaped(cells.length, row -> cells[row] / width, column -> !some.contains(column));
    table.add(across, row -> labels.get(cells[row] % width));
    table.add(held, row -> some.get(cells[row] % width).get(cells[row] / width));
    return table;
  }

  /** Returns an empty column that does not exist. */
  public Column absent(String name) {
    return new Column(this, name, 0, row -> "");
  }

  public IntStream rows() {
    return IntStream.range(0, size);
  }

  public int line(int row) {
    return lines.applyAsInt(row);
  }

  /** Returns "line 4" or "lines 4, 9". */
  public String lines(IntStream rows) {
    List<String> numbers = rows.map(this::line).distinct().mapToObj(Integer::toString).toList();
    return (numbers.size() == 1 ? "line " : "lines ") + Words.list(numbers);
  }

  public List<Column> columns() {
    return List.copyOf(columns);
  }

  public List<Column> columns(Predicate<Column> test) {
    return columns.stream().filter(test).toList();
  }

  public boolean has(Predicate<Column> test) {
    return columns.stream().anyMatch(test);
  }

  public List<Column> columns(Role role) {
    return columns(column -> column.has(role));
  }

  /** Returns a role's column. If it has none, that is an empty one which does not exist. */
  public Column column(Role role) {
    for (Column column : columns) {
      if (column.has(role)) {
        return column;
      }
    }
    return lacking.computeIfAbsent(role.name(), this::absent).claim(role);
  }

  /** Returns the columns that a flag may mean: in full, by number, or by a part of the name. */
  public List<Column> called(String name) {
    String key = Words.key(name);
    List<Column> found = columns(c -> c.name().equals(name));
    found = found.isEmpty() && !key.isEmpty() ? columns(c -> c.key().equals(key)) : found;
    found = found.isEmpty() ? columns(c -> Integer.toString(c.number).equals(name)) : found;
    found = found.isEmpty() && !key.isEmpty() ? columns(c -> Words.has(c.key(), key)) : found;
    return found.isEmpty() && !key.isEmpty()
        ? columns(c -> Words.letters(c.name()).contains(Words.letters(key)))
        : found;
  }

  /** Does what {@link #column(Role)} does, for a role that several layouts have under one name. */
  public Column column(String role) {
    return column(requireNonNull(layout.role(role)));
  }

  /** Returns the one column that a flag names. */
  public Column column(Answer flag, String name) {
    List<Column> found = called(name);
    if (found.size() != 1) {
      throw error(
          "%q %s; give %s one by name or number: %s",
          name,
          found.isEmpty() ? "is no column" : "fits several columns",
          flag.option(),
          Words.list((found.isEmpty() ? columns : found).stream().map(Column::choice).toList()));
    }
    return found.get(0);
  }

  /** Returns the question which of these columns has a role. */
  public Question chooseColumn(String cause, Role role, List<Column> choices) {
    Question question =
        ask("%s; say which is, with %s", cause, saying(Verb.COLUMN, role, "").option());
    if (role.kind() == Kind.PRICE
        && columns.size() == 2
        && !has(column -> !column.name().isEmpty())) {
      question.or(Option.DECIMAL_MARK, "comma", "the two are one number");
    }
    for (Column column : choices) {
      question.or(
          Verb.COLUMN, role, column.reference(), "it starts with " + Words.quote(column.get(0)));
    }
    boolean isNeeded = role.equals(layout.value()) && role.use() == Role.Use.ALWAYS;
    return isNeeded ? question : question.or(Verb.COLUMN, role, "none", "no column is");
  }

  /** Returns the question which of a column's values to keep. Small numbers come in their order. */
  public Question chooseRows(String cause, Column column) {
    Question question = ask("%s, told apart by column %s; keep one", cause, column);
    List<String> values = new ArrayList<>(column.distinct(MOST_CHOICES));
    values.sort(Comparator.comparing(value -> value.matches("\\d") ? value : ""));
    values.forEach(value -> question.or(Verb.KEEP, column.reference(), value, ""));
    return question;
  }
}
