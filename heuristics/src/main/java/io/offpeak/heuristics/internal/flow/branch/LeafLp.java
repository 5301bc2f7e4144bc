package io.offpeak.heuristics.internal.flow.branch;

import io.offpeak.core.BranchingCertificate;
import io.offpeak.core.internal.Network;
import io.offpeak.heuristics.internal.flow.bound.Column;
import io.offpeak.heuristics.internal.flow.bound.Master;
import io.offpeak.heuristics.internal.flow.bound.Mix;
import io.offpeak.heuristics.internal.flow.model.Meter;
import io.offpeak.heuristics.internal.flow.model.Path;
import io.offpeak.heuristics.internal.flow.model.Sieve;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Solves a leaf's LP by column generation on the sieve. To the {@link Master}, each side is one
 * more kind, whose box holds its dual to one sign. Costs are reduced costs, as shares of the
 * budget. One per thread.
 */
final class LeafLp {
  /** The most that a refund can be, in budgets. A leaf with no solution ends at the box. */
  private static final double RADIUS = 16;

  /** Trials lie this share of the way from the master's duals to the best refunds. */
  private static final double SMOOTHING = 0.5;

  private static final double TOLERANCE = 1e-7;

  /** The share of the budget within which a bound counts as the LP's optimum. */
  private static final double SLACK = 1e-4;

  private static final int MOST_ROUNDS = 1000;

  private final Network network;
  private final LeafPricing pricing;
  private final Meter meter;
  private final Map<Column, Route> routes = new HashMap<>();
  private long budget;
  private double unit;
  private double radius;

  LeafLp(Network network, Sieve sieve, Meter meter) {
    this.network = network;
    this.meter = meter;
    pricing = new LeafPricing(network, sieve, meter);
  }

  /** Turns to a new sieve, and to the reduced cost that a leaf's bound must pass. */
  void restart(long toPass) {
    pricing.restart();
    budget = toPass;
    unit = (double) budget + (double) (network.step * network.scale);
    double slots = (double) network.instance.machineCount() * network.instance.slotCount();
    double terms = (slots + network.instance.jobCount()) * BranchingCertificate.MAX_CONDITIONS;
    radius = Math.min(RADIUS, 0x1p59 / terms / unit);
  }

  /**
   * Returns a leaf with the best bound, or with the first that passes the budget.
   *
   * @param start a leaf whose solution breaks at most its last side
   * @param useless it gives up once the bound cannot pass this
   */
  Leaf solve(Leaf start, double useless) {

    List<Side> sides = start.sides;
    pricing.turnTo(sides);
    Master master = masterOf(start);
    long[] best = start.refunds;
    long bound = start.bound;
    double smoothing = SMOOTHING;
    for (int round = 0; round < MOST_ROUNDS && bound <= budget; round++) {

      master.optimise();
      double most = master.objective() * unit;
      if (master.isOptimal() && most <= Math.max(useless, (double) bound + SLACK * unit)) {
        break;
      }
      long[] trial = towards(best, smoothing, master, sides);
      long value = pricing.price(trial);
      if (value > bound) {
        bound = value;
        best = trial;
      }
      boolean improved = false;
      for (int group = 0; group < network.groups && bound <= budget; group++) {
        Route route = pricing.shortestRoute(group);
        Column column = columnOf(route, sides);
        if (master.improves(master.reducedCost(column))) {
          master.add(column);
          routes.put(column, route);
          improved = true;
        }
      }
      if (!improved && smoothing == 0 && master.isOptimal()) {
        break;
      }
      smoothing = improved ? SMOOTHING : 0;
    }
    meter.add(master.work());
    return leafOf(sides, best, bound, master);
  }

  private Master masterOf(Leaf start) {
    List<Side> sides = start.sides;
    int[] wanted = Arrays.copyOf(network.jobsOfKind, start.refunds.length);
    for (int side = 0; side < sides.size(); side++) {
      wanted[network.kinds + side] = sides.get(side).limit();
    }
    // The sieve may have no path without jobs, so a machine may stay away, at a high price.
    double away = radius * network.instance.slotCount() * (1 + sides.size());
    Master master =
        new Master(
            wanted,
            network.machinesOfGroup,
            group -> Column.away(wanted.length + group, away),
            TOLERANCE);
    for (int row = 0; row < wanted.length; row++) {
      master.box(row, lowest(row, sides), highest(row, sides));
    }
    routes.clear();
    Column[] columns = new Column[start.routes.size()];
    for (int i = 0; i < columns.length; i++) {
      columns[i] = columnOf(start.routes.get(i), sides);
      routes.put(columns[i], start.routes.get(i));
    }
    master.restartNear(columns, start.loose);
    meter.add(2000 + 100L * wanted.length);
    return master;
  }

  private double lowest(int row, List<Side> sides) {
    return row < network.kinds || sides.get(row - network.kinds).isAtMost() ? -radius : 0;
  }

  private double highest(int row, List<Side> sides) {
    return row < network.kinds || !sides.get(row - network.kinds).isAtMost() ? radius : 0;
  }

  /** Returns the refunds that lie this share of the way from the master's duals to the best. */
  private long[] towards(long[] best, double share, Master master, List<Side> sides) {
    long[] refunds = new long[best.length];
    for (int row = 0; row < refunds.length; row++) {
      double wanted = share * (double) best[row] / unit + (1 - share) * master.dual(row);
      // The proof rests on the signs, so they are not left to floating point.
      refunds[row] =
          Math.round(unit * Math.max(lowest(row, sides), Math.min(highest(row, sides), wanted)));
    }
    return refunds;
  }

  private Column columnOf(Route route, List<Side> sides) {
    Path path = route.path();
    int[] amounts = new int[network.kinds + sides.size()];
    for (int kind : path.kinds) {
      amounts[kind]++;
    }
    for (int side = 0; side < sides.size(); side++) {
      amounts[network.kinds + side] = sides.get(side).count().of(network, path);
    }
    meter.add(100 + 10L * amounts.length + (long) path.size() * (2 + sides.size()));
    return Column.of(path, amounts, (double) route.reduced() / unit);
  }

  private Leaf leafOf(List<Side> sides, long[] refunds, long bound, Master master) {
    Mix mix = bound > budget ? Mix.EMPTY : master.mix();
    List<Route> used = new ArrayList<>();
    double[] shares = new double[mix.columns.length];
    for (int i = 0; i < shares.length; i++) {
      Route route = routes.get(mix.columns[i]);
      if (route != null) {
        shares[used.size()] = mix.shares[i];
        used.add(route);
      }
    }
    return new Leaf(
        sides, refunds, bound, used, Arrays.copyOf(shares, used.size()), master.looseKinds());
  }
}
