package io.offpeak.heuristics.internal.flow.branch;

import io.offpeak.core.internal.Network;
import io.offpeak.heuristics.internal.flow.bound.Column;
import io.offpeak.heuristics.internal.flow.bound.Mix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The schedules on some sides, with what their LP says. Immutable. */
final class Leaf {
  final List<Side> sides;

  /** By kind, what it adds to the sieve's multiplier; and then the multiplier of each side. */
  final long[] refunds;

  /** What these prove: none of its schedules in the sieve has a lower reduced cost. */
  final long bound;

  // The LP's solution: so many machines take each route.
  final List<Route> routes;
  final double[] shares;

  /** The kinds and sides whose rows complete its basis, numbered like the refunds. */
  final int[] loose;

  Leaf(
      List<Side> sides,
      long[] refunds,
      long bound,
      List<Route> routes,
      double[] shares,
      int[] loose) {
    this.loose = loose;
    this.sides = sides;
    this.refunds = refunds;
    this.bound = bound;
    this.routes = routes;
    this.shares = shares;
  }

  /** Returns the leaf of all schedules, before any LP. */
  static Leaf root(int kinds) {
    return new Leaf(List.of(), new long[kinds], 0, List.of(), new double[0], new int[0]);
  }

  /** Returns the part of it on one more side, with the bound and the solution as they are. */
  Leaf on(Side side) {
    List<Side> more = new ArrayList<>(sides);
    more.add(side);
    int[] looser = Arrays.copyOf(loose, loose.length + 1);
    looser[loose.length] = refunds.length;
    return new Leaf(
        more, Arrays.copyOf(refunds, refunds.length + 1), bound, routes, shares, looser);
  }

  /** Returns the LP's solution in the rows of the deadline's own LP. */
  Mix mix(Network network) {
    return new Mix(
        routes.stream().map(route -> Column.of(network, route.path())).toArray(Column[]::new),
        shares);
  }
}
