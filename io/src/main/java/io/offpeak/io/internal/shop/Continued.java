package io.offpeak.io.internal.shop;

import io.offpeak.io.internal.cell.Unit;
import io.offpeak.io.internal.table.Column;
import io.offpeak.io.internal.table.Table;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/**
 * An export of nested records names a parent only in its first row, and leaves the cells below
 * empty.
 */
final class Continued {
  private Continued() {}

  /**
   * Returns the row whose cell holds for each row. It asks if an empty cell may repeat the one
   * above.
   *
   * @param matters tells whether a row could be such a row
   * @param readings what an empty cell may mean
   */
  static IntUnaryOperator rows(Column column, IntPredicate matters, List<Unit> readings) {
    Table table = column.table;
    int[] origins = new int[table.size];
    Arrays.setAll(
        origins,
        row -> row > 0 && column.get(row).isEmpty() && matters.test(row) ? origins[row - 1] : row);
    OptionalInt first = table.rows().filter(row -> origins[row] != row).findFirst();
    Unit stated = table.statedUnit(column.role(), List.of(Unit.ABOVE, Unit.ALL));
    if (stated == null && first.isPresent() && !column.get(0).isEmpty()) {
      throw column
          .at(first.getAsInt())
          .ask("is empty, so the row may continue the one above")
          .orUnits(column.role(), readings);
    }
    return stated == Unit.ABOVE ? row -> origins[row] : row -> row;
  }
}
