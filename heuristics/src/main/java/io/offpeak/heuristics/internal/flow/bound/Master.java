package io.offpeak.heuristics.internal.flow.bound;

import io.offpeak.core.internal.Network;
import io.offpeak.core.kit.Rng;
import io.offpeak.heuristics.internal.flow.model.Path;
import io.offpeak.heuristics.internal.flow.model.Pricing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * The master LP: mix paths so that each kind has its number of jobs and each group its number of
 * machines, at least cost. A revised primal simplex with Devex pricing. One per thread.
 *
 * <p>Each kind also has two <em>box</em> columns, which buy or sell a job at a set price. They keep
 * the LP feasible and hold the kind's dual between the two prices. No proof rests on this class:
 * whatever duals it returns, {@link Pricing} turns them into a true bound.
 */
public final class Master {
  private static final double PERTURBATION = 1e-7;
  private static final double NEGLIGIBLE_VALUE = 1e-4;
  private static final int PIVOTS_PER_INVERSION = 400;
  private static final int PIVOTS_PER_CALL = 300;
  private static final int COLUMNS_KEPT_PER_ROW = 2;

  private final int kinds;
  private final int[] wanted;
  private final int rows;
  private final double costTolerance;
  private final double[] demand;
  private final double[] lowest;
  private final double[] highest;
  private final double[] dual;
  private final Basis basis;

  /** By row its unit column, and then the box's selling sides. They are never dropped. */
  private final List<Column> fixed = new ArrayList<>();

  /** The columns outside the basis, with their reduced costs and Devex weights. */
  private Column[] pool = new Column[0];

  private double[] reduced = new double[0];
  private double[] weight = new double[0];
  private int poolSize;
  private int pivotsSinceInversion;

  /** Creates the LP of a network, in which a group's machines may at first do nothing. */
  public Master(Network network) {
    this(
        network.jobsOfKind,
        network.machinesOfGroup,
        group -> Column.of(network, Path.empty(network, group)),
        1e-9 * network.slotCost);
  }

  /**
   * Creates an LP with these right-hand sides.
   *
   * @param withoutJobs for each group, a column that has no other row
   * @param costTolerance the reduced cost that counts as zero
   */
  public Master(int[] jobs, int[] machines, IntFunction<Column> withoutJobs, double costTolerance) {
    this.costTolerance = costTolerance;
    kinds = jobs.length;
    rows = kinds + machines.length;
    wanted = new int[rows];
    lowest = new double[kinds];
    highest = new double[kinds];
    dual = new double[rows];
    demand = new double[rows];
    // Slightly fewer jobs and more machines break the ties that make a simplex stall, and can only
    // make the LP easier to satisfy. No right-hand side may turn negative, though.
    Rng rng = new Rng(0);
    for (int row = 0; row < rows; row++) {
      double nudge = PERTURBATION * (1 + rng.nextInt(1024) / 1024.0);
      wanted[row] = row < kinds ? jobs[row] : machines[row - kinds];
      demand[row] = Math.abs(wanted[row] + (row < kinds ? -nudge : nudge));
      fixed.add(row < kinds ? Column.boxSide(row, 1) : withoutJobs.apply(row - kinds));
    }
    basis = new Basis(fixed.toArray(new Column[0]));
    for (int kind = 0; kind < kinds; kind++) {
      fixed.add(Column.boxSide(kind, -1));
    }
  }

  /** Drops all generated columns, and starts from this basis if it is feasible. */
  public void restart(Column[] start) {
    basis.load(start, demand);
    settle(start);
  }

  private void settle(Column[] start) {
    poolSize = 0;
    pivotsSinceInversion = 0;
    if (Arrays.stream(basis.values).anyMatch(value -> !(value > -NEGLIGIBLE_VALUE))) {
      basis.load(new Column[0], demand);
      Arrays.stream(start).filter(column -> !isFixed(column)).forEach(this::add);
    }
    Arrays.setAll(basis.values, row -> Math.max(0, basis.values[row]));
    boolean[] isBasic = new boolean[fixed.size()];
    for (Column column : basis.columns) {
      if (isFixed(column)) {
        isBasic[column.amounts[0] > 0 ? column.rows[0] : rows + column.rows[0]] = true;
      }
    }
    for (int i = 0; i < isBasic.length; i++) {
      if (!isBasic[i]) {
        add(fixed.get(i));
      }
    }
  }

  /** Starts from these columns, and buys or sells whatever they leave over of the loose kinds. */
  public void restartNear(Column[] start, int[] looseKinds) {
    Stream<Column> buying = Arrays.stream(looseKinds).mapToObj(fixed::get);
    basis.load(Stream.concat(buying, Arrays.stream(start)).toArray(Column[]::new), demand);
    for (int row = 0; row < rows; row++) {
      if (basis.values[row] < 0 && isBoxSide(basis.columns[row])) {
        basis.negate(row, fixed.get(rows + basis.columns[row].rows[0]));
      }
    }
    settle(start);
  }

  public void add(Column column) {
    if (poolSize == pool.length) {
      pool = Arrays.copyOf(pool, 2 * poolSize + rows);
      reduced = Arrays.copyOf(reduced, pool.length);
      weight = Arrays.copyOf(weight, pool.length);
    }
    pool[poolSize++] = column;
  }

  /** Holds the kind's dual between these values. */
  public void box(int kind, double lowestDual, double highestDual) {
    lowest[kind] = lowestDual;
    highest[kind] = highestDual;
  }

  /** Pivots until no column improves, or the pivots allowed for one call are spent. */
  public void optimise() {
    if (pivotsSinceInversion > PIVOTS_PER_INVERSION + 4 * rows) {
      Column[] kept = Arrays.copyOf(pool, poolSize);
      restart(basis.columns.clone());
      Arrays.stream(kept).filter(column -> !isFixed(column)).forEach(this::add);
    }
    Arrays.fill(dual, 0);
    for (int row = 0; row < rows; row++) {
      Basis.addMultiple(dual, cost(basis.columns[row]), basis.inverse[row]);
    }
    long entries = 0;
    for (int i = 0; i < poolSize; i++) {
      Column column = pool[i];
      reduced[i] = reducedCost(column);
      weight[i] = 0;
      for (int amount : column.amounts) {
        weight[i] += (double) amount * amount;
      }
      entries += column.rows.length + 4;
    }
    basis.work += (long) rows * rows / 4 + 2 * entries;
    for (int pivots = 0; pivots < PIVOTS_PER_CALL && pivotOnce(); pivots++) {
      basis.work += entries;
    }
    dropWorstColumns();
  }

  private boolean pivotOnce() {
    int entering = -1;
    double steepest = 0;
    for (int i = 0; i < poolSize; i++) {
      if (reduced[i] < -costTolerance && reduced[i] * reduced[i] > steepest * weight[i]) {
        steepest = reduced[i] * reduced[i] / weight[i];
        entering = i;
      }
    }
    if (entering < 0) {
      return false;
    }
    basis.express(pool[entering]);
    int row = basis.leavingRow();
    if (row < 0) {
      return false;
    }
    double gain = reduced[entering];
    double squaredLength = 1;
    for (double entry : basis.direction) {
      squaredLength += entry * entry;
    }
    Column leaving = basis.columns[row];
    basis.pivot(pool[entering], row);
    pool[entering] = leaving;
    reduced[entering] = 0;
    weight[entering] = 1;
    double[] pivotRow = basis.inverse[row];
    Basis.addMultiple(dual, gain, pivotRow);
    for (int i = 0; i < poolSize; i++) {
      double ratio = pool[i].dot(pivotRow);
      reduced[i] -= gain * ratio;
      double estimate = ratio * ratio * squaredLength;
      weight[i] = estimate > weight[i] ? estimate : weight[i];
    }
    pivotsSinceInversion++;
    return true;
  }

  public double dual(int kind) {
    return dual[kind];
  }

  /** Returns whether a column with this reduced cost is worth adding. */
  public boolean improves(double reducedCost) {
    return reducedCost < -costTolerance;
  }

  public double reducedCost(Column column) {
    return cost(column) - column.dot(dual);
  }

  public double reducedCost(Path path) {
    double cost = (double) path.cost - dual[kinds + path.group];
    for (int kind : path.kinds) {
      cost -= dual[kind];
    }
    return cost;
  }

  /** Returns whether the last call to {@link #optimise} left no improving column in the pool. */
  public boolean isOptimal() {
    for (int i = 0; i < poolSize; i++) {
      if (improves(reduced[i])) {
        return false;
      }
    }
    return true;
  }

  public double objective() {
    double sum = 0;
    for (int row = 0; row < rows; row++) {
      sum += dual[row] * wanted[row];
    }
    return sum;
  }

  /** Returns whether the solution buys or sells jobs, so that the box limits the duals. */
  public boolean usesBox() {
    for (int row = 0; row < rows; row++) {
      if (isBoxSide(basis.columns[row]) && basis.values[row] > NEGLIGIBLE_VALUE) {
        return true;
      }
    }
    return false;
  }

  /** Returns the kinds that have a side of the box in the basis. */
  public int[] looseKinds() {
    return Arrays.stream(basis.columns)
        .filter(this::isBoxSide)
        .mapToInt(side -> side.rows[0])
        .toArray();
  }

  public Mix mix() {
    return new Mix(basis.columns.clone(), basis.values.clone());
  }

  public long work() {
    return basis.work;
  }

  private double cost(Column column) {
    if (isBoxSide(column)) {
      return column.amounts[0] > 0 ? highest[column.rows[0]] : -lowest[column.rows[0]];
    }
    return column.cost;
  }

  private boolean isBoxSide(Column column) {
    return isFixed(column) && column.rows[0] < kinds;
  }

  private boolean isFixed(Column column) {
    // A path without jobs is no copy of its group's unit column if that is no path.
    return column.rows.length == 1
        && (column.path == null || fixed.get(column.rows[0]).path != null);
  }

  /** Keeps the pool small, since every pivot goes through all of it. */
  private void dropWorstColumns() {
    int keep = fixed.size() + COLUMNS_KEPT_PER_ROW * rows;
    if (poolSize < keep + rows) {
      return;
    }
    double[] sorted = Arrays.copyOf(reduced, poolSize);
    Arrays.sort(sorted);
    double worst = sorted[COLUMNS_KEPT_PER_ROW * rows];
    int kept = 0;
    for (int i = 0; i < poolSize; i++) {
      if (isFixed(pool[i]) || reduced[i] <= worst) {
        reduced[kept] = reduced[i];
        pool[kept++] = pool[i];
      }
    }
    poolSize = kept;
  }
}
