package io.offpeak.reproduce.internal.tabulate;

import io.offpeak.reproduce.internal.measure.Measurements;
import io.offpeak.reproduce.internal.measure.Metric;
import io.offpeak.reproduce.internal.plan.InstanceSet;
import io.offpeak.reproduce.internal.plan.Method;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * A metric on a set of instances, to which the dissertation gives a table of values and then one of
 * p-values.
 *
 * @param number the first table's
 * @param set the instances
 * @param metric what is measured
 * @param style how the first table is printed
 */
record Topic(int number, InstanceSet set, Metric metric, ValueTable.Style style) {
  /** Our times are a thousand times shorter than the published ones, and so have more decimals. */
  static final List<Topic> ALL =
      List.of(
          new Topic(1, InstanceSet.SMALL, Metric.HYPERVOLUME, new ValueTable.Style(4, 5, 4, 5)),
          new Topic(3, InstanceSet.SMALL, Metric.PURITY, new ValueTable.Style(4, 4, 4, 4)),
          new Topic(5, InstanceSet.SMALL, Metric.DR, new ValueTable.Style(4, 4, 3, 4)),
          new Topic(7, InstanceSet.SMALL, Metric.SECONDS, new ValueTable.Style(6, 6, 4, 6)),
          new Topic(9, InstanceSet.LARGE, Metric.HYPERVOLUME, new ValueTable.Style(4, 5, 4, 4)),
          new Topic(11, InstanceSet.LARGE, Metric.PURITY, new ValueTable.Style(4, 4, 4, 4)),
          new Topic(13, InstanceSet.LARGE, Metric.DR, new ValueTable.Style(4, 4, 2, 4)),
          new Topic(15, InstanceSet.LARGE, Metric.SECONDS, new ValueTable.Style(6, 6, 2, 6)));

  /** Returns this run's values, if all five approaches ran on any instance of the set. */
  Optional<Grid> grid(Measurements measured) {
    Grid grid =
        Grid.of(measured, metric, set.among(measured.fronts().keySet()))
            .only(method -> method == Method.MILP || method.isApproach());
    return grid.methods().containsAll(Method.APPROACHES) ? Optional.of(grid) : Optional.empty();
  }

  ValueTable values(Grid grid) {
    // MIP's D_r is 0, which nothing can be divided by.
    boolean againstMip = grid.has(Method.MILP) && metric != Metric.DR;
    return new ValueTable(grid, againstMip ? Method.MILP : Method.APPROACH_1, style);
  }

  /** Returns what a quick run changes in this topic's tables, in brackets; or else nothing. */
  String caveat(Measurements measured) {
    if (set != InstanceSet.SMALL || !measured.hasStandIn()) {
      return "";
    }
    return metric == Metric.SECONDS
        ? " (quick run: MIP is not timed)"
        : " (quick run: MIP's fronts come from exact)";
  }

  String label() {
    return set.word() + ", " + metric.label();
  }

  String valuesName() {
    return name(number);
  }

  String pValuesName() {
    return name(number + 1) + "-wilcoxon";
  }

  private String name(int table) {
    return String.format(Locale.ROOT, "table%02d-%s-%s", table, set, metric)
        .toLowerCase(Locale.ROOT);
  }

  String valuesTitle() {
    return "Table " + number + ". The " + set.word() + " instances: " + metric.label();
  }

  String pValuesTitle() {
    return "Table "
        + (number + 1)
        + ". The "
        + set.word()
        + " instances: Wilcoxon p-values for "
        + metric.label();
  }
}
