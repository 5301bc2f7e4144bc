package io.offpeak.heuristics.internal.flow;

/** A basic solution of the master LP: column i is used {@code shares[i]} times. Immutable. */
final class Mix {
  static final Mix EMPTY = new Mix(new Column[0], new double[0]);

  final Column[] columns;
  final double[] shares;

  Mix(Column[] columns, double[] shares) {
    this.columns = columns;
    this.shares = shares;
  }
}
