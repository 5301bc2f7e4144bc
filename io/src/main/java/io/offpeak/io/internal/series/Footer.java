package io.offpeak.io.internal.series;

import io.offpeak.io.internal.cell.Stamp;
import io.offpeak.io.internal.table.Cell;
import io.offpeak.io.internal.table.Table;
import io.offpeak.io.internal.text.Term;
import io.offpeak.io.internal.text.Words;
import java.util.List;
import java.util.regex.Pattern;

/** Drops the totals and remarks below a series or a tariff. */
final class Footer {
  private static final int MOST_ROWS = 20;

  /** In a tariff these name a band, and below a series a statistic. */
  private static final Pattern BAND = Pattern.compile("peak|base");

  private Footer() {}

  static Table drop(Table table, boolean ofTariff) {
    int end = table.size;
    while (end > 1 && table.size - end < MOST_ROWS && isFooter(table, end - 1, ofTariff)) {
      end--;
    }
    int size = end;
    if (size < table.size) {
      table.note(
          "skipped %s below the data, from line %d",
          Words.count(table.size - size, "row"), table.line(size));
    }
    return table.select(row -> row < size);
  }

  private static boolean isFooter(Table table, int row, boolean ofTariff) {
    List<String> cells =
        table.columns().stream()
            .map(column -> column.get(row))
            .filter(cell -> !cell.isEmpty())
            .toList();
    String label = cells.isEmpty() ? "" : Words.key(cells.get(0));
    boolean labelled = Term.STATISTIC.matcher(label).lookingAt();
    boolean remark =
        table.columns(c -> !c.isList()).size() > 1 && cells.stream().noneMatch(Cell::isValue);
    if (ofTariff && !remark && (!labelled || BAND.matcher(label).find())) {
      return false;
    }
    boolean trailer =
        2 * cells.size() < table.columns(column -> !column.get(0).isEmpty()).size()
            && table.has(column -> Stamp.isOne(column.get(0)));
    return remark || ((labelled || trailer) && cells.stream().noneMatch(Stamp::isOne));
  }
}
