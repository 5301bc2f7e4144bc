package io.offpeak.io.internal.format;

import io.offpeak.io.internal.cell.Flag;
import io.offpeak.io.internal.cell.PriceUnit;
import io.offpeak.io.internal.cell.Stamp;
import io.offpeak.io.internal.cell.Unit;
import io.offpeak.io.internal.table.Cell;
import io.offpeak.io.internal.table.Layout;
import io.offpeak.io.internal.text.Limits;
import io.offpeak.io.internal.text.Words;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where the data starts in a file that may have a title, a header and a row of units.
 *
 * @param rows the header and its rows of units; empty if there is no header
 * @param firstDataRow counted among the rows that hold something
 * @param width the number of columns
 */
record Header(String title, List<List<String>> rows, int firstDataRow, int width) {
  /** A title may hold a few rows that look like data, such as "Year, 2025". */
  private static final int LOOKALIKES_IN_TITLE = 5;

  private static final int HOUR_HEADINGS = 23;

  /** Finds the header among a file's first rows: by its words, or else by where values start. */
  static Header find(List<List<String>> rows, Layout layout) {
    List<BitSet> values = rows.stream().map(Header::values).toList();
    int numbers = usual(values).cardinality();
    // Ticks are scattered, so a 0 or a 1 among them tells nothing of where the data starts.
    for (int column : values.stream().flatMapToInt(BitSet::stream).distinct().toArray()) {
      List<String> cells =
          rows.stream()
              .filter(row -> row.size() > 1)
              .map(row -> column < row.size() ? row.get(column) : "")
              .toList();
      boolean holdsTicks =
          cells.stream().filter(Cell::isValue).allMatch(Flag::isOne)
              && cells.stream().anyMatch(cell -> cell.isEmpty() || Flag.isWord(cell));
      values.forEach(row -> row.set(column, row.get(column) && !holdsTicks));
    }
    BitSet usual = usual(values);
    int firstUsual = values.indexOf(usual);
    int width = 0;
    for (int row = 0; row < rows.size(); row++) {
      width = values.get(row).equals(usual) ? Math.max(width, rows.get(row).size()) : width;
    }
    int header = byWords(rows, values, usual, numbers, layout);
    if (header < 0) {
      int first = Math.max(0, firstUsual);
      while (first > 0 && isData(rows.get(first - 1), values.get(first - 1), usual)) {
        first--;
      }
      header = first < rows.size() && numbersTheHours(rows.get(first)) ? first : first - 1;
      while (header > 0 && isUnits(rows.get(header)) && rows.get(header - 1).size() >= width) {
        header--;
      }

      if (header < 0 || 2 * rows.get(header).size() <= width) {
        int usualWidth = rows.isEmpty() ? 0 : rows.get(Math.max(0, firstUsual)).size();
        return new Header(title(rows, first), List.of(), first, usualWidth);
      }
    }
    int first = header + 1;
    while (first < rows.size() && isUnits(rows.get(first))) {
      first++;
    }
    // A logger may stack several rows above its columns. Those that tell the columns apart name
    // them.
    Stream<List<String>> stacked =
        rows.subList(0, header).stream()
            .filter(
                row ->
                    layout.isMetered()
                        && row.get(0).isEmpty()
                        && Set.copyOf(row).size() > Math.max(2, row.size() / 2));
    return new Header(
        title(rows, header),
        Stream.concat(stacked, rows.subList(header, first).stream()).toList(),
        first,
        rows.get(header).size());
  }

  /** Returns a column's name with its unit, or an empty text. */
  String name(int column) {
    List<String> parts = new ArrayList<>();
    for (List<String> row : rows) {
      if (column < row.size() && !Cell.isMissing(row.get(column)) && !isTypes(row)) {
        parts.add(row.get(column));
      }
    }
    // Among columns named by numbers, a flag could not name this one by its number.
    boolean needsName =
        parts.isEmpty() && column == 0 && !rows.isEmpty() && numbersTheHours(rows.get(0));
    return needsName ? "row" : String.join(" ", parts);
  }

  /** Tells whether a row is the header again, as where two downloads were joined. */
  boolean repeats(List<String> row) {
    return rows.contains(row);
  }

  private static int byWords(
      List<List<String>> rows, List<BitSet> values, BitSet usual, int numbers, Layout layout) {
    int best = -1;
    long bestHits = 1;
    int dataRows = 0;
    for (int row = 0; row < rows.size() && dataRows <= LOOKALIKES_IN_TITLE; row++) {
      List<String> cells = rows.get(row);
      // A wide header may hold the odd number, such as its format's version.
      if (4 * values.get(row).cardinality() > (values.get(row).equals(usual) ? 0 : numbers)) {
        dataRows += values.get(row).equals(usual) ? 1 : 0;
      } else if (2 * cells.size() > usual.length() && !(best >= 0 && isUnits(cells))) {
        BitSet hits = new BitSet();
        for (int i = 0; i < cells.size(); i++) {
          hits.set(i, layout.knows(cells.get(i)));
        }
        boolean wins =
            best < 0
                || hits.cardinality() > bestHits
                || (hits.cardinality() == bestHits && dataRows == 0);
        // In a table of words alone, the header is the first row that is no title of one cell.
        boolean isFirst =
            best < 0 || (rows.get(best).size() == 1 && cells.size() > 1 && !hits.isEmpty());
        if (wins && (hits.intersects(usual) || (usual.isEmpty() && isFirst))) {
          best = row;
          bestHits = hits.cardinality();
        }
      }
    }
    return best;
  }

  /** Tells a row of data, even a faulty one, from a title or a header above the usual rows. */
  private static boolean isData(List<String> row, BitSet values, BitSet usual) {
    int first = Math.max(0, usual.nextSetBit(0));
    if (values.get(first)) {
      return 2 * row.size() > usual.length() || row.size() > 1 || Stamp.isOne(row.get(0));
    }
    if (values.isEmpty()) {
      return first < row.size() && !row.get(first).isEmpty() && Cell.isMissing(row.get(first));
    }
    boolean numberedHeadings = row.get(0).isEmpty() || values.cardinality() >= HOUR_HEADINGS;
    return !numberedHeadings && row.size() == usual.length();
  }

  private static boolean numbersTheHours(List<String> row) {
    return row.size() > HOUR_HEADINGS
        && !Cell.isValue(row.get(0))
        && IntStream.range(1, row.size()).allMatch(i -> row.get(i).equals(Integer.toString(i)));
  }

  private static boolean isTypes(List<String> row) {
    return row.contains("String") && row.contains("Number");
  }

  private static boolean isUnits(List<String> row) {
    if (isTypes(row)) {
      return true;
    }
    return row.stream().anyMatch(Header::isUnit)
        && row.stream()
            .allMatch(
                cell ->
                    isUnit(cell)
                        || Cell.isMissing(cell)
                        || (cell.startsWith("[") && cell.endsWith("]"))
                        || (cell.startsWith("(") && cell.endsWith(")")));
  }

  private static boolean isUnit(String cell) {
    String key = Words.key(cell);
    return !Cell.isValue(cell)
        && (PriceUnit.isOne(cell)
            || PriceUnit.in(cell).energy() != null
            || Unit.named(cell, Unit.TIMES) != null
            || key.matches("[km]?wh?|slots?|pcs|kg|lbs|m[23]|hh? mm|utc|ces?t"));
  }

  private static BitSet values(List<String> row) {
    BitSet values = new BitSet();
    for (int i = 0; i < Math.min(row.size(), Limits.MAX_COLUMNS); i++) {
      values.set(i, Cell.isValue(row.get(i)));
    }
    return values;
  }

  /** Returns the set of columns with values that most rows share. Of equals, the later wins. */
  private static BitSet usual(List<BitSet> rows) {
    Map<BitSet, Integer> counts = new HashMap<>();
    BitSet usual = new BitSet();
    int most = 0;
    for (BitSet row : rows) {
      int count = counts.merge(row, 1, Integer::sum);
      if (!row.isEmpty() && count >= most) {
        usual = row;
        most = count;
      }
    }
    return usual;
  }

  private static String title(List<List<String>> rows, int count) {
    return rows.subList(0, count).stream()
        .flatMap(List::stream)
        .filter(cell -> !cell.isEmpty())
        .collect(Collectors.joining(" "));
  }
}
