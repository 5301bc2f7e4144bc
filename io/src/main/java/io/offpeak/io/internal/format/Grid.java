package io.offpeak.io.internal.format;

import io.offpeak.io.internal.table.Source;
import io.offpeak.io.internal.table.Table;
import io.offpeak.io.internal.text.Limits;
import io.offpeak.io.internal.text.Words;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Gathers the rows below a header, from separated text or from a sheet. */
final class Grid {
  /** The header is looked for among so many rows. */
  static final int HEAD_ROWS = 200;

  private static final Pattern DECORATION = Pattern.compile("(?i)#\\s.*|#|sep=.?");
  private static final Pattern RULE = Pattern.compile(":?[-=]+:?");

  final Header header;
  private final Source source;
  private final Cells.Budget budget;
  private final List<Cells> columns = new ArrayList<>();
  private final IntArrayList lines = new IntArrayList();
  private int seen;

  /** Finds the header among the first rows that hold something. */
  Grid(Source source, List<List<String>> head) {
    this.source = source;
    header = Header.find(head, source.layout);
    budget = new Cells.Budget(source.file);
    if (!header.title().isEmpty()) {
      source.note("skipped the title above the table, %q", header.title());
    }
  }

  /** Returns a row's cells up to the last that is filled; none for a comment or a ruled line. */
  static List<String> filled(String[] row) {
    List<String> cells = new ArrayList<>(row.length);
    for (String cell : row) {
      cells.add(Words.trim(cell));
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    boolean decoration =
        cells.size() == 1
            ? DECORATION.matcher(cells.get(0)).matches()
            : cells.stream().allMatch(cell -> cell.isEmpty() || RULE.matcher(cell).matches());
    return decoration ? List.of() : cells;
  }

  /** Takes each row from the first, as {@link #filled} has it, and tells whether it is data. */
  boolean add(List<String> cells, int line) {
    if (cells.isEmpty() || seen++ < header.firstDataRow() || header.repeats(cells)) {
      return false;
    }
    int width = Math.max(cells.size(), header.width());
    source.limit(width, Limits.MAX_COLUMNS, "columns", "export fewer");
    while (columns.size() < width) {
      columns.add(new Cells(budget));
    }
    for (int i = 0; i < cells.size(); i++) {
      columns.get(i).put(lines.size(), cells.get(i));
    }
    lines.add(line);
    return true;
  }

  Table table(String comments, boolean pointIsDecimal) {
    Table table =
        new Table(
            source, lines.size(), lines::getInt, header.title() + " " + comments, pointIsDecimal);
    for (int i = 0; i < columns.size(); i++) {
      table.add(header.name(i), columns.get(i)::get);
    }
    return table;
  }
}
