package io.offpeak.io.internal.shop;

import static java.util.Objects.requireNonNullElse;

import io.offpeak.io.internal.cell.Amount;
import io.offpeak.io.internal.cell.DateText;
import io.offpeak.io.internal.cell.DecimalMark;
import io.offpeak.io.internal.cell.Durations;
import io.offpeak.io.internal.option.Choice.Verb;
import io.offpeak.io.internal.roles.JobRoles;
import io.offpeak.io.internal.table.Cell;
import io.offpeak.io.internal.table.Claims;
import io.offpeak.io.internal.table.Column;
import io.offpeak.io.internal.table.Table;
import io.offpeak.io.internal.text.Term;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Leaves out the rows that only sum up others: totals below them, and the headings of groups above.
 */
final class TotalRows {

  private static final Term JUST_TOTAL = Term.of("(?!(?:sum|somme|summ?a|soma)$)" + Term.TOTAL);

  private final Table table;
  private final Column names;
  private final Column needed;

  /** Each way in which a spreadsheet may have added up, as the sum of the rows before each row. */
  private final List<Sum> sums = new ArrayList<>();

  @SuppressWarnings("ArrayRecordComponent") // Never compared or printed.
  private record Sum(double[] own, double[] before) {
    static Sum of(double[] own, IntToDoubleFunction added) {
      double[] before = new double[own.length + 1];
      IntStream.range(0, own.length)
          .forEach(row -> before[row + 1] = before[row] + added.applyAsDouble(row));
      return new Sum(own, before);
    }

    /** Tells whether a row holds the sum of those from one up to another, less an amount. */
    boolean isAt(int row, int from, int to, double less) {
      return Math.abs(own[row] - (before[to] - before[from] - less)) < own[row] / 1e6;
    }
  }

  /**
   * Takes the columns of names, values and quantities, any of which the table may lack.
   *
   * @param needed one that every true row fills
   */
  private TotalRows(Column names, Column values, Column quantities, Column needed) {
    this.table = names.table;
    this.names = names;
    this.needed = needed;
    double[] counts = numbers(quantities, TotalRows::number);
    double[] bare = numbers(values, TotalRows::number);
    double[] times = numbers(values, TotalRows::seconds);
    for (double[] own : List.of(bare, times, counts)) {
      sums.add(Sum.of(own, row -> own[row]));
    }
    for (double[] own : List.of(bare, times)) {
      sums.add(Sum.of(own, row -> own[row] * (isCalledTotal(row) ? 1 : Math.max(1, counts[row]))));
    }
  }

  static Table drop(Column names, Column values, Column quantities, Column needed) {
    Table table = names.table;
    if (table.isRuledOut(JobRoles.TOTAL)) {
      return table;
    }
    TotalRows rows = new TotalRows(names, values, quantities, needed);
    BitSet dropped = rows.totals();
    table.columns().stream()
        .map(column -> rows.groupHeadings(column, dropped))
        .filter(found -> !found.isEmpty())
        .findFirst()
        .ifPresent(dropped::or);
    if (!dropped.isEmpty()) {
      table.note(
          "skipped %s as totals, headings or remarks; to keep all rows, give {column total=none}",
          table.lines(dropped.stream()));
    }
    return table.select(row -> !dropped.get(row));
  }

  /** Finds the rows of totals, with the statistics and remarks right below them. */
  private BitSet totals() {
    int lastData = table.size - 1;
    while (lastData > 0 && (Term.STATISTIC.is(names.get(lastData)) || isUnfilled(lastData))) {
      lastData--;
    }
    BitSet dropped = new BitSet();
    double[] ofTotals = new double[sums.size()];
    for (int row = 1; row < table.size; row++) {
      boolean isRemark = dropped.get(row - 1) && (row > lastData || isUnfilled(row));
      if (isRemark || isTotal(row, dropped.previousSetBit(row) + 1, ofTotals, row > lastData)) {
        dropped.set(row);
        for (int i = 0; i < ofTotals.length; i++) {
          ofTotals[i] += sums.get(i).before[row + 1] - sums.get(i).before[row];
        }
      }
    }
    return dropped;
  }

  /** A row that is only called so may be a job. It is a total if it adds up, or has no value. */
  private boolean isTotal(int row, int groupStart, double[] ofTotals, boolean isAtEnd) {
    boolean isLast = row == table.size - 1;
    if (table.isStated(JobRoles.TOTAL)) {
      return Claims.candidates(table, JobRoles.TOTAL).stream()
          .anyMatch(column -> Term.TOTAL.isIn(column.get(row)));
    }
    List<Column> marked =
        table.columns(
            column ->
                (column.equals(names) || names.get(row).isEmpty() || isLast)
                    && Term.TOTAL.is(column.get(row)));
    boolean mentions = Term.TOTAL.isIn(names.get(row));
    if (marked.isEmpty() && !mentions && !(isLast && names.exists() && names.get(row).isEmpty())) {
      return false;
    }
    IntPredicate isSum =
        i ->
            sums.get(i).isAt(row, 0, row, ofTotals[i]) || sums.get(i).isAt(row, groupStart, row, 0);
    boolean addsUp =
        (row > 1 || (isAtEnd && !marked.isEmpty()))
            && IntStream.range(0, sums.size()).anyMatch(isSum);
    // Beside a name, "Total" may be a customer.
    boolean isLabel =
        marked.stream()
            .anyMatch(
                column -> column.equals(names) || column.number == 1 || names.get(row).isEmpty());
    // So may "Soma" or "Total overhaul" be a job, if its row holds more than sums, or jobs follow.

    boolean isDoubtful =
        !names.get(row).isEmpty()
            && !JUST_TOTAL.is(names.get(row))
            && (holdsMoreThanSums(row) || (!isLast && !isAtEnd && !isCalledTotal(table.size - 1)));
    if ((addsUp && !isDoubtful && (isLabel || marked.isEmpty()))
        || (isLabel && (isUnfilled(row) || (isAtEnd && !needed.exists())))) {
      return true;
    }
    double[] values = sums.get(0).own;
    if (addsUp
        || (isLabel
            && !isDoubtful
            && row > 1
            && IntStream.range(groupStart, row).allMatch(above -> values[above] <= values[row]))) {
      Cell mark = (marked.isEmpty() ? names : marked.get(0)).at(row);
      throw mark.ask(
              "may mark a total, and the row is %sthe sum of those above", addsUp ? "" : "not ")
          .or(Verb.COLUMN, "total", "none", "no row is a total")
          .or(Verb.COLUMN, "total", mark.column().reference(), "it is a total");
    }
    if (mentions) {
      table.note(
          "kept line %d, which is not the sum of those above; if it is a total, remove it",
          table.line(row));
    }
    return false;
  }

  /**
   * Finds the rows that leave a column empty, if each sums up or counts the rows down to the next.
   */
  private BitSet groupHeadings(Column column, BitSet totals) {
    BitSet headings = new BitSet();
    if (column.get(0).isEmpty() && !column.isBlank()) {
      table
          .rows()
          .filter(row -> column.get(row).isEmpty() && !totals.get(row))
          .forEach(headings::set);
    }
    boolean isSure = false;
    for (int row = headings.nextSetBit(0); row >= 0; row = headings.nextSetBit(row + 1)) {
      int at = row;
      int end =
          IntStream.of(headings.nextSetBit(row + 1), totals.nextSetBit(row), table.size)
              .filter(next -> next >= 0)
              .min()
              .orElseThrow();
      String count = end == at + 1 ? "\\d+" : Integer.toString(end - at - 1);
      boolean counts = table.has(c -> c.get(at).matches(".*\\(" + count + "\\)"));
      // The first two sums are those of the values.
      if (!counts
          && (holdsMoreThanSums(row)
              || sums.stream().limit(2).noneMatch(sum -> sum.isAt(at, at + 1, end, 0)))) {
        return new BitSet();
      }
      isSure |= counts || end > at + 2;
    }
    return isSure && headings.cardinality() < table.size ? headings : new BitSet();
  }

  private boolean holdsMoreThanSums(int row) {
    return table.has(c -> !c.equals(names) && !c.isList() && isNoSum(c.at(row)));
  }

  private static boolean isNoSum(Cell cell) {
    boolean isLimit = cell.column().has(JobRoles.DUE) || cell.column().has(JobRoles.RELEASE);
    return !cell.isBlank()
        && (isLimit || DateText.atStartOf(cell.text()) != null || !Cell.isValue(cell.text()));
  }

  private boolean isCalledTotal(int row) {
    return Term.TOTAL.isIn(names.get(row));
  }

  private boolean isUnfilled(int row) {
    return needed.exists()
        && (needed.get(row).isEmpty() || needed.get(row).equals(Cell.UNCALCULATED));
  }

  private double[] numbers(Column column, ToDoubleFunction<String> reading) {
    return table.rows().mapToObj(column::get).mapToDouble(reading).toArray();
  }

  private static double seconds(String cell) {
    return requireNonNullElse(Durations.seconds(cell), BigDecimal.ZERO).doubleValue();
  }

  /** Returns a cell's number, or its time in seconds; 0 if it holds neither. */
  static double number(String cell) {
    Amount amount = Amount.parse(cell);
    return amount != null
        ? Double.parseDouble(amount.text(requireNonNullElse(amount.shownMark(), DecimalMark.POINT)))
        : seconds(cell);
  }
}
