package io.offpeak.io.internal.input;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A table's column, with a sample of its cells from which to tell what it holds. */
final class Column {
  private static final int SAMPLE = 200;
  private static final int SAMPLED_LENGTH = 200;
  private static final int MISSING_LENGTH = 16;
  private static final Pattern MISSING =
      Pattern.compile(
          "(?i)[-–—.?*]*|n/?[ae]|n\\.[av]\\.|nan|null|none|nil|#[\\w/]+[!?]?|#+|\\\\N|<na>");

  private final String name;
  private final String key;
  private final int number;
  private final int size;
  private final IntFunction<String> cells;
  private final List<String> sample = new ArrayList<>();

  /** The name is empty where there is no header. Numbers count from 1. */
  Column(String name, int number, int size, IntFunction<String> cells) {
    this.name = name;
    this.key = Words.key(name);
    this.number = number;
    this.size = size;
    this.cells = cells;
    // The first values, then steps of changing length, which cannot fall in with a day's rhythm.
    for (int row = 0; row < size && sample.size() < 2 * SAMPLE; row++) {
      String cell = get(row);
      if (!isMissing(cell)) {
        sample.add(cell.length() > SAMPLED_LENGTH ? cell.substring(0, SAMPLED_LENGTH) : cell);
        row += sample.size() < SAMPLE ? 0 : size / SAMPLE + sample.size() % 7;
      }
    }
  }

  /** Tells whether a cell is one of the ways to write "no value". */
  static boolean isMissing(String cell) {
    return cell.length() <= MISSING_LENGTH && MISSING.matcher(cell).matches();
  }

  String name() {
    return name;
  }

  int number() {
    return number;
  }

  /** Returns the name as {@link Words#key} has it. */
  String key() {
    return key;
  }

  boolean isNamed(Pattern words) {
    return words.matcher(key).find();
  }

  /** Returns the column as a message names it, and as a flag may. */
  String label() {
    return name.isEmpty() ? Integer.toString(number) : Words.quote(name);
  }

  String get(int row) {
    return cells.apply(row);
  }

  /** Returns some of the cells that are not missing, from the whole column. */
  List<String> sample() {
    return sample;
  }

  boolean isEmpty() {
    return sample.isEmpty();
  }

  /** Tells whether the column is of a kind. The odd cell is left for its reader to report. */
  boolean mostly(Predicate<String> kind) {
    return !isEmpty() && 2 * sample.stream().filter(kind).count() >= sample.size();
  }

  /** Tells whether the column starts by numbering the rows, from 0 or from 1. */
  boolean countsRows() {
    int first = TimeColumns.count(get(0));
    return (first == 0 || first == 1)
        && IntStream.range(0, Math.min(sample.size(), 100))
            .allMatch(row -> TimeColumns.count(sample.get(row)) == first + row);
  }

  /** Returns the different values in the order of the file, up to a number of them. */
  Set<String> distinct(int most) {
    Set<String> values = new LinkedHashSet<>();
    for (int row = 0; row < size && values.size() < most; row++) {
      String cell = get(row);
      if (!cell.isEmpty()) {
        values.add(cell);
      }
    }
    return values;
  }
}
