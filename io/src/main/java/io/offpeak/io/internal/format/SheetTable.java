package io.offpeak.io.internal.format;

import io.offpeak.io.internal.cell.Stamp;
import io.offpeak.io.internal.table.Source;
import io.offpeak.io.internal.table.Table;
import io.offpeak.io.internal.text.Limits;
import io.offpeak.io.internal.text.Words;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.Row;
import org.jspecify.annotations.Nullable;

/** Reads a sheet's rows. A formula stands for the value that was saved with it. */
final class SheetTable {
  /** How a workbook stores a control character, as _x000D_. */
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  /** A merged cell's text, and the last row for which it holds. */
  private record Merged(String text, int lastRow) {}

  private final Source source;
  private final WorkbookCopy.Extras extras;
  private final LocalDate dayZero;
  private final boolean amidCommas;
  private final Map<Integer, CellFormat> formats = new HashMap<>();
  private final Map<Integer, List<CellRangeAddress>> mergedFromRow;
  private final Map<Integer, Merged> mergedInColumn = new HashMap<>();
  private final List<String> uncalculated = new ArrayList<>();
  private int hidden;

  SheetTable(Source source, WorkbookCopy.Extras extras, LocalDate dayZero, boolean amidCommas) {
    this.source = source;
    this.extras = extras;
    this.dayZero = dayZero;
    this.amidCommas = amidCommas;
    mergedFromRow =
        extras.merged.stream().collect(Collectors.groupingBy(range -> range.getFirstRow() + 1));
  }

  Table read(Iterator<Row> rows) {
    List<List<String>> head = new ArrayList<>();
    IntArrayList lines = new IntArrayList();
    while (head.size() < Grid.HEAD_ROWS && rows.hasNext()) {
      Row row = rows.next();
      List<String> cells = cells(row);
      if (!cells.isEmpty()) {
        head.add(cells);
        lines.add(row.getRowNum());
      }
    }
    Grid grid = new Grid(source, head);
    for (int i = 0; i < head.size(); i++) {
      add(grid, head.get(i), lines.getInt(i));
    }
    rows.forEachRemaining(row -> add(grid, cells(row), row.getRowNum()));
    if (hidden > 0) {
      source.note(
          "also read %s; delete any that should not count", Words.count(hidden, "hidden row"));
    }
    if (!uncalculated.isEmpty()) {
      source.note(
          "no value is saved for the formulas in %s; open the workbook in a spreadsheet and save it",
          Words.list(uncalculated));
    }
    return grid.table("", true);
  }

  /** A cell of data that is merged down over several rows holds for each of them. */
  private void add(Grid grid, List<String> own, int line) {
    List<String> cells = new ArrayList<>(own);
    mergedInColumn.forEach(
        (column, merged) -> {
          if (!own.isEmpty() && line <= merged.lastRow()) {
            cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
            cells.set(column, merged.text());
          }
        });
    if (grid.add(cells, line)) {
      for (CellRangeAddress range : mergedFromRow.getOrDefault(line, List.of())) {
        int column = range.getFirstColumn();
        if (column < cells.size()) {
          mergedInColumn.put(column, new Merged(cells.get(column), range.getLastRow() + 1));
        }
      }
    }
  }

  private List<String> cells(Row row) {
    List<String> cells = Grid.filled(row.stream().map(this::text).toArray(String[]::new));
    source.limit(cells.size(), Limits.MAX_COLUMNS, "columns", "export fewer");
    source.limit(
        cells.stream().mapToLong(String::length).sum(),
        Limits.MAX_ROW_LENGTH,
        "characters in a row",
        "shorten it");
    hidden += row.isHidden() && !cells.isEmpty() ? 1 : 0;
    return cells;
  }

  private String text(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    if (extras.isUncalculated(cell.getAddress().toString())) {
      // It must pass neither for 0 nor for an empty cell, which may mean "no limit".
      uncalculated.add(cell.getAddress().toString());
      return io.offpeak.io.internal.table.Cell.UNCALCULATED;
    }
    int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    CellFormat format =
        formats.computeIfAbsent(id, key -> new CellFormat(id, cell.getDataFormatString()));
    if (cell.getValue() instanceof BigDecimal number) {
      return format.spell(number, dayZero, amidCommas);
    }
    if (format.showsDateAlone() && Stamp.isDate(cell.getText())) {
      return cell.getText().replaceFirst("T00:00.*", "");
    }
    return ESCAPE
        .matcher(cell.getText())
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }
}
