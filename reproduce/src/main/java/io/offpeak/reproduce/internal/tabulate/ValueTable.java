package io.offpeak.reproduce.internal.tabulate;

import io.offpeak.reproduce.internal.measure.Metric;
import io.offpeak.reproduce.internal.plan.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.descriptive.Median;

/**
 * A row for each instance, and then the mean, GAP and median rows.
 *
 * @param grid the values
 * @param reference the method that GAP is measured from
 * @param style the decimals
 */
record ValueTable(Grid grid, Method reference, Style style) {
  static final String GAP = "gap_percent";

  record Style(int cell, int mean, int gap, int median) {}

  /**
   * A row, as a formula that can be put to one seed's values or the published ones too.
   *
   * @param key its label in CSV
   * @param label its label for people
   * @param decimals how many are printed
   * @param formula its cell for a method
   */
  record Row(String key, String label, int decimals, ToDoubleBiFunction<Grid, Method> formula) {
    double of(Grid values, Method method) {
      return formula.applyAsDouble(values, method);
    }
  }

  List<Row> instanceRows() {
    return IntStream.range(0, grid.instances().size()).mapToObj(this::instanceRow).toList();
  }

  private Row instanceRow(int position) {
    String number = grid.instances().get(position).toString();
    return new Row(number, number, style.cell(), (values, method) -> values.cell(method, position));
  }

  List<Row> summaryRows() {
    List<Row> rows = new ArrayList<>();
    rows.add(new Row("mean", "Mean", style.mean(), Grid::mean));
    rows.add(new Row(GAP, "GAP (%)", style.gap(), this::gap));
    if (grid.metric() != Metric.SECONDS) {
      rows.add(
          new Row(
              "median",
              "Median",
              style.median(),
              (values, method) -> Median.withDefaults().evaluate(values.column(method))));
    }
    return rows;
  }

  /** Equation (7.1). MIP has no GAP where it is not the reference. */
  private double gap(Grid values, Method method) {
    return method == Method.MILP && reference != Method.MILP
        ? Double.NaN
        : 100 * (values.mean(reference) - values.mean(method)) / values.mean(reference);
  }

  Table table(Labels labels) {
    List<List<String>> rows = new ArrayList<>();
    for (Row row : Stream.concat(instanceRows().stream(), summaryRows().stream()).toList()) {
      List<String> cells =
          new ArrayList<>(List.of(labels == Labels.KEYS ? row.key() : row.label()));
      grid.methods()
          .forEach(method -> cells.add(Figures.fixed(row.of(grid, method), row.decimals())));
      rows.add(cells);
    }
    return new Table(labels.header("Instance", grid.methods()), rows);
  }
}
