package io.offpeak.heuristics.internal.flow.bound;

import java.util.Arrays;

/** A simplex basis: its columns, their values, and its inverse as a dense matrix. */
final class Basis {
  private static final double PIVOT_TOLERANCE = 1e-7;
  private static final double VALUE_TOLERANCE = 1e-10;
  private static final double ZERO = 1e-13;

  final Column[] columns;
  final double[] values;
  final double[][] inverse;

  /** The last column given to {@link #express}, in terms of the basic ones. */
  final double[] direction;

  private final Column[] unitColumns;
  private final int rows;

  /** Multiplications so far, with the vectorised ones at a quarter. */
  long work;

  Basis(Column[] unitColumns) {
    this.unitColumns = unitColumns;
    rows = unitColumns.length;
    columns = unitColumns.clone();
    values = new double[rows];
    inverse = new double[rows][rows];
    direction = new double[rows];
  }

  /** Inverts anew: these columns as far as they are independent, and unit columns for the rest. */
  void load(Column[] wanted, double[] demand) {
    for (int row = 0; row < rows; row++) {
      Arrays.fill(inverse[row], 0);
      inverse[row][row] = 1;
      columns[row] = unitColumns[row];
    }
    boolean[] taken = new boolean[rows];
    for (Column column : wanted) {
      express(column);
      int best = -1;
      double largest = PIVOT_TOLERANCE;
      for (int row = 0; row < rows; row++) {
        if (!taken[row] && Math.abs(direction[row]) > largest) {
          largest = Math.abs(direction[row]);
          best = row;
        }
      }
      if (best >= 0) {
        pivot(column, best);
        taken[best] = true;
      }
    }
    for (int row = 0; row < rows; row++) {
      double value = 0;
      for (int i = 0; i < rows; i++) {
        value += inverse[row][i] * demand[i];
      }
      values[row] = value;
    }
    work += (long) rows * rows;
  }

  void express(Column column) {
    for (int row = 0; row < rows; row++) {
      direction[row] = column.dot(inverse[row]);
    }
    work += (long) rows * column.rows.length;
  }

  /**
   * Harris's ratio test: of the rows that block at about the same step, the largest pivot; or -1.
   */
  int leavingRow() {
    double longestStep = Double.POSITIVE_INFINITY;
    for (int row = 0; row < rows; row++) {
      double room = values[row] + VALUE_TOLERANCE;
      if (direction[row] > PIVOT_TOLERANCE && room < longestStep * direction[row]) {
        longestStep = room / direction[row];
      }
    }
    int leaving = -1;
    double largest = PIVOT_TOLERANCE;
    for (int row = 0; row < rows; row++) {
      if (direction[row] > largest && values[row] <= longestStep * direction[row]) {
        largest = direction[row];
        leaving = row;
      }
    }
    return leaving;
  }

  /** Puts the column that was last expressed in place of this row's. */
  void pivot(Column entering, int leaving) {
    double[] pivotRow = inverse[leaving];
    double reciprocal = 1 / direction[leaving];
    for (int i = 0; i < rows; i++) {
      pivotRow[i] *= reciprocal;
    }
    values[leaving] *= reciprocal;
    for (int row = 0; row < rows; row++) {
      if (row != leaving && Math.abs(direction[row]) > ZERO) {
        addMultiple(inverse[row], -direction[row], pivotRow);
        double value = values[row] - direction[row] * values[leaving];
        values[row] = value > 0 ? value : 0;
        work += 10 + rows / 4;
      }
    }
    columns[leaving] = entering;
  }

  /** Puts the opposite of this row's column in its place. */
  void negate(int row, Column opposite) {
    Arrays.setAll(inverse[row], i -> -inverse[row][i]);
    values[row] = -values[row];
    columns[row] = opposite;
  }

  static void addMultiple(double[] target, double factor, double[] source) {
    for (int i = 0; i < target.length; i++) {
      target[i] += factor * source[i];
    }
  }
}
