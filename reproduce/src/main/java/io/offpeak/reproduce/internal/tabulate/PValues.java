package io.offpeak.reproduce.internal.tabulate;

import io.offpeak.reproduce.internal.plan.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** A p-value for each pair of a grid's methods. */
final class PValues {
  private final List<Method> methods;
  private final List<Set<Method>> pairs;
  private final double[] values;

  private PValues(List<Method> methods, List<Set<Method>> pairs, double[] values) {
    this.methods = methods;
    this.pairs = pairs;
    this.values = values;
  }

  static PValues of(Grid grid) {
    List<Method> methods = grid.methods();
    List<Set<Method>> pairs = new ArrayList<>();
    double[] values = new double[methods.size() * (methods.size() - 1) / 2];
    for (int later = 1; later < methods.size(); later++) {
      for (Method earlier : methods.subList(0, later)) {
        values[pairs.size()] = grid.pValue(earlier, methods.get(later));
        pairs.add(Set.of(earlier, methods.get(later)));
      }
    }
    return new PValues(methods, pairs, values);
  }

  /** Returns the values corrected as one family. */
  PValues holm() {
    return new PValues(methods, pairs, Significance.holm(values));
  }

  double between(Method one, Method other) {
    return values[pairs.indexOf(Set.of(one, other))];
  }

  Table table(Labels labels) {
    List<List<String>> rows = new ArrayList<>();
    for (Method one : methods) {
      List<String> cells = new ArrayList<>(List.of(labels.of(one)));
      methods.forEach(
          other -> cells.add(one == other ? "" : Figures.probability(between(one, other))));
      rows.add(cells);
    }
    return new Table(labels.header("Method", methods), rows);
  }
}
