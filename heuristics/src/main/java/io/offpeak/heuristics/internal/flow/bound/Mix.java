package io.offpeak.heuristics.internal.flow.bound;

/** A basic solution of the master LP: column i is used {@code shares[i]} times. Immutable. */
public final class Mix {
  public static final Mix EMPTY = new Mix(new Column[0], new double[0]);

  public final Column[] columns;
  public final double[] shares;

  public Mix(Column[] columns, double[] shares) {
    this.columns = columns;
    this.shares = shares;
  }
}
