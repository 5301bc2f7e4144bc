package io.offpeak.io.internal.shop;

import io.offpeak.io.internal.roles.StepRoles;
import io.offpeak.io.internal.table.Cell;
import io.offpeak.io.internal.table.Claims;
import io.offpeak.io.internal.table.Column;
import io.offpeak.io.internal.table.Table;
import io.offpeak.io.internal.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * The step that a row of jobs or of routings is of.
 *
 * @param rank where it comes in its order
 * @param key is the same wherever the step is named
 * @param label its number and its name, as the results show them
 */
record Step(int rank, String key, String label) {
  /** Of a row that is a whole job. */
  static final Step NONE = new Step(-1, "", "");

  /** Returns each row's step. Steps with names and no numbers come in the order of the file. */
  static List<Step> of(Table table, IntFunction<String> owner) {
    Column column = table.column(StepRoles.STEP);
    Column names = column.exists() ? Claims.take(table, StepRoles.OPERATION) : column;
    boolean isNumbered = StepRoles.isNumbered(column);
    Map<String, Step> latest = new HashMap<>();
    List<Step> steps = new ArrayList<>();
    for (int row = 0; row < table.size; row++) {
      Cell cell = column.at(row);
      Step step = cell.isBlank() ? NONE : read(cell, names.get(row), isNumbered);
      String order = column.exists() ? Names.loose(owner.apply(row)) : "";
      Step before = order.isEmpty() ? null : latest.get(order);
      if (before != null && before.equals(NONE) != step.equals(NONE)) {
        throw cell.error(
            "leaves some rows of %q with a step and some without; give each its step",
            owner.apply(row));
      }
      steps.add(before != null && before.key.equals(step.key) ? before : step);
      latest.put(order, steps.get(row));
    }
    return steps;
  }

  private static Step read(Cell cell, String name, boolean isNumbered) {
    int number = StepRoles.number(cell.text());
    if (isNumbered && number < 0) {
      throw cell.error("is no step's number; write it like 10");
    }
    return new Step(
        isNumbered ? number : cell.row(),
        isNumbered ? Integer.toString(number) : Words.key(cell.text()),
        Names.printable((cell.text() + " " + name).strip()));
  }
}
