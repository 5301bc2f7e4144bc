package io.offpeak.heuristics.internal.flow.bound;

import io.offpeak.core.internal.Network;
import io.offpeak.heuristics.internal.flow.model.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A sparse column of the master LP, whose rows are the kinds and then the groups. Immutable. */
public final class Column {
  public final int[] rows;
  public final int[] amounts;

  /** The machine's path, or null if this is a split or a side of the box. */
  public final @Nullable Path path;

  /** Its cost, unless it is a side of the box. */
  public final double cost;

  private Column(int[] rows, int[] amounts, @Nullable Path path, double cost) {
    this.cost = cost;
    this.rows = rows;
    this.amounts = amounts;
    this.path = path;
  }

  public static Column of(Network network, Path path) {
    int[] counts = new int[network.kinds];
    for (int kind : path.kinds) {
      counts[kind]++;
    }
    return of(path, counts, (double) path.cost);
  }

  /** Returns a path's column in a master that has these rows before those of the groups. */
  public static Column of(Path path, int[] byRow, double cost) {
    int size = 1;
    for (int amount : byRow) {
      size += amount == 0 ? 0 : 1;
    }
    int[] rows = new int[size];
    int[] amounts = new int[size];
    rows[0] = byRow.length + path.group;
    amounts[0] = 1;
    for (int row = 0, next = 1; next < size; row++) {
      if (byRow[row] != 0) {
        rows[next] = row;
        amounts[next++] = byRow[row];
      }
    }
    return new Column(rows, amounts, path, cost);
  }

  /** Returns the column that lets a machine of this row's group take no path at all. */
  public static Column away(int row, double cost) {
    return new Column(new int[] {row}, new int[] {1}, null, cost);
  }

  /** Returns a column of a master with one group: all machines' surplus by kind, and its cost. */
  public static Column ofSurplus(long[] surplus, double cost) {
    int[] rows =
        IntStream.concat(
                IntStream.of(surplus.length),
                IntStream.range(0, surplus.length).filter(kind -> surplus[kind] != 0))
            .toArray();
    int[] amounts = new int[rows.length];
    Arrays.setAll(amounts, i -> i == 0 ? 1 : Math.toIntExact(surplus[rows[i]]));
    return new Column(rows, amounts, null, cost);
  }

  /**
   * Returns the column that runs two jobs in the slots of one as long as both, at no cost. Paths
   * can do that anyway, so the LP's value stays, but it needs far fewer of them.
   */
  public static Column split(int whole, int first, int second) {
    return new Column(new int[] {whole, first, second}, new int[] {-1, 1, 1}, null, 0);
  }

  /** Returns the column that buys (+1) or sells (-1) a job of this kind. */
  static Column boxSide(int kind, int sign) {
    return new Column(new int[] {kind}, new int[] {sign}, null, 0);
  }

  public Path requirePath() {
    return Objects.requireNonNull(path);
  }

  public boolean isSplit() {
    return path == null && rows.length == 3;
  }

  public double dot(double[] byRow) {
    double sum = 0;
    for (int i = 0; i < rows.length; i++) {
      sum += amounts[i] * byRow[rows[i]];
    }
    return sum;
  }

  /** Adds this column's jobs, so many times, to counts by kind. */
  public void addJobs(int[] counts, int times) {
    for (int i = path == null ? 0 : 1; i < rows.length; i++) {
      counts[rows[i]] += times * amounts[i];
    }
  }
}
