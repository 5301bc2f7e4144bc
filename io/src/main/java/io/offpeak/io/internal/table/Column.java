package io.offpeak.io.internal.table;

import static java.util.Objects.requireNonNull;

import io.offpeak.io.internal.cell.Amount;
import io.offpeak.io.internal.text.Term;
import io.offpeak.io.internal.text.Words;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A table's column, with a sample of its cells from which to tell what it holds. */
public final class Column {
  /** Names the column that says from which of a file's lists a row comes. */
  public static final String LIST = "list";

  private static final int SAMPLE = 200;
  private static final int SAMPLED_LENGTH = 200;
  private static final int LONGEST_REFERENCE = 32;

  public final Table table;
  public final Heading heading;

  /** Counts from 1. It is 0 for a column that the table lacks. */
  public final int number;

  final Measures measures = new Measures(this);
  private final IntFunction<String> cells;
  private @Nullable List<String> sample;
  private @Nullable Role role;
  private boolean isAccountedFor;

  Column(Table table, String name, int number, IntFunction<String> cells) {
    this.table = table;
    this.heading = new Heading(name);
    this.number = number;
    this.cells = cells;
  }

  public Column claim(Role taker) {
    role = taker;
    return this;
  }

  /** Marks a column that was used, though no role reads it. */
  public void markUsed() {
    isAccountedFor = true;
  }

  void inherit(Column origin) {
    role = origin.role;
    isAccountedFor = origin.isAccountedFor;
  }

  public Role role() {
    return requireNonNull(role);
  }

  public boolean has(Role wanted) {
    return role != null && role.names() == wanted.names();
  }

  public boolean isFree() {
    return role == null;
  }

  /** Tells whether it holds something, and has had no use so far. */
  public boolean isLeft() {
    return isFree() && !isAccountedFor && !isList() && !isBlank();
  }

  public boolean exists() {
    return number > 0;
  }

  public String name() {
    return heading.text;
  }

  public String key() {
    return heading.key;
  }

  public boolean isList() {
    return name().equals(LIST);
  }

  public boolean isNamed(Term words) {
    return heading.has(words);
  }

  /** Tells whether the heading speaks of an end, and not of a start too. */
  public boolean isNamedEnd() {
    return isNamed(Term.END) && !isNamed(Term.START);
  }

  /** Returns the column as a message names it. */
  @Override
  public String toString() {
    return name().isEmpty() ? Integer.toString(number) : Words.quote(name());
  }

  /** Returns "column "a"" or "columns "a", "b"". */
  public static String labels(List<Column> columns) {
    return (columns.size() == 1 ? "column " : "columns ")
        + Words.list(columns.stream().map(Column::toString).toList());
  }

  String choice() {
    return name().isEmpty() ? toString() : number + " " + toString();
  }

  /** Returns how a flag can name just this column. A long path is cut to its first own part. */
  public String reference() {
    boolean isLong = name().length() > LONGEST_REFERENCE && name().startsWith("parent.");
    for (String part : isLong ? name().split("[._]", -1) : new String[] {name()}) {
      if (part.matches("(?!none$|parent$)[^=\\p{Cc}]+")
          && table.called(part).equals(List.of(this))) {
        return part;
      }
    }
    return isLong ? name() : Integer.toString(number);
  }

  public String get(int row) {
    return cells.apply(row);
  }

  public Cell at(int row) {
    return new Cell(this, row);
  }

  /** Returns the cells whose text passes a test. */
  public List<Cell> cells(Predicate<String> test) {
    return table.rows().filter(row -> test.test(get(row))).mapToObj(this::at).toList();
  }

  /** Returns some of the cells that are not missing, from the whole column. */
  public List<String> sample() {
    if (sample == null) {
      sample = new ArrayList<>();
      // The first values, then uneven steps: even ones might hit the same hour of every day.
      for (int row = 0; row < table.size && sample.size() < 2 * SAMPLE; row++) {
        String cell = get(row);
        if (!Cell.isMissing(cell)) {
          sample.add(cell.length() > SAMPLED_LENGTH ? cell.substring(0, SAMPLED_LENGTH) : cell);
          row += sample.size() < SAMPLE ? 0 : table.size / SAMPLE + sample.size() % 7;
        }
      }
    }
    return sample;
  }

  /** Tells whether every cell is {@link Cell#isMissing}. */
  public boolean isEmpty() {
    return sample().isEmpty();
  }

  /** Tells whether every cell is {@link Cell#isBlank}. */
  public boolean isBlank() {
    return table.rows().allMatch(row -> Cell.isBlank(get(row)));
  }

  /**
   * Tells whether at least half of the cells pass a test. The odd cell is left for its reader to
   * report.
   */
  public boolean mostly(Predicate<String> test) {
    return !isEmpty() && 2 * sample().stream().filter(test).count() >= sample().size();
  }

  public boolean all(Predicate<String> test) {
    return !isEmpty() && sample().stream().allMatch(test);
  }

  public boolean any(Predicate<String> test) {
    return sample().stream().anyMatch(test);
  }

  public boolean varies() {
    return distinct(2).size() > 1;
  }

  /** Tells whether the column starts by numbering the rows, from 0 or from 1. */
  public boolean countsRows() {
    int first = Amount.count(get(0));
    return (first == 0 || first == 1)
        && IntStream.range(0, Math.min(sample().size(), 100))
            .allMatch(row -> Amount.count(sample().get(row)) == first + row);
  }

  /** Returns the different values in the order of the file, up to a number of them. */
  public Set<String> distinct(int most) {
    Set<String> values = new LinkedHashSet<>();
    for (int row = 0; row < table.size && values.size() < most; row++) {
      String cell = get(row);
      if (!cell.isEmpty()) {
        values.add(cell);
      }
    }
    return values;
  }
}
