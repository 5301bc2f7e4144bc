package io.offpeak.exact.internal.model;

import io.offpeak.core.Instance;
import io.offpeak.core.Multipliers;
import io.offpeak.core.Schedule;
import io.offpeak.core.internal.MachineGraph;
import io.offpeak.core.internal.Network;
import io.offpeak.heuristics.internal.flow.model.AffordableArcs;
import io.offpeak.heuristics.internal.flow.model.Layout;
import io.offpeak.heuristics.internal.flow.model.Pricing;
import java.util.Arrays;
import java.util.OptionalLong;
import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The arcs that a schedule cheaper than the incumbent can use, at their reduced costs. All is
 * worked out in integers.
 *
 * <p>Take its kind's multiplier off the cost of each arc that runs a job. The multipliers of all
 * jobs plus the shortest paths of all machines are then a lower bound, and a schedule costs that
 * bound plus what its paths are longer than the shortest. The <em>goal</em> is the highest cost
 * worth finding, and the <em>budget</em> is the goal less the bound. {@link AffordableArcs} leaves
 * out each arc whose every path passes the shortest by more than that.
 *
 * <p>An arc's reduced cost is its cost, less its multiplier, plus its head's potential, less its
 * tail's, each rounded down to whole units. That adds only multiples of the model's equations to
 * the objective, so it is exact. SCIP then sees numbers the size of the budget and not of the cost,
 * which stay within its tolerances even for real prices.
 *
 * <p>Under ties the arcs also pay the multipliers of the site and the links, and the bound has the
 * site's share. A schedule then costs the bound, plus what its paths are longer, plus what it loses
 * at the meter and by waiting. Neither loss is negative, so the budget holds as before. {@link
 * TiePrices} puts both into the objective, which is not rounded.
 */
final class BudgetedArcs implements Arcs {
  private static final int FEW_STEPS = 10;

  private final Network network;
  private final int deadline;
  private final long denominator;
  private final Pricing pricing;
  private final long budget;
  private final CostScale scale;
  private final TiePrices ties;
  private final double remainder;
  private final OptionalLong unitLimit;

  private BudgetedArcs(Subproblem problem, long[] numerators, long denominator) {
    this.denominator = denominator;
    network = problem.network();
    deadline = problem.deadline();
    pricing = new Pricing(network, () -> false);
    long bound = pricing.price(numerators, deadline, denominator);
    ties = new TiePrices(network, pricing.multipliers(), denominator);
    long offset = 0;
    long exactly = ties.constant();
    for (int kind = 0; kind < network.kinds; kind++) {
      offset += wholeUnits(numerators[kind]) * network.jobsOfKind[kind];
      exactly += numerators[kind] * network.jobsOfKind[kind];
    }
    for (int group = 0; group < network.groups; group++) {
      offset += wholeUnits(pricing.shortest(group)) * network.machinesOfGroup[group];
      exactly += pricing.shortest(group) * network.machinesOfGroup[group];
    }
    offset = network.hasTies() ? wholeUnits(exactly) : offset;
    remainder = network.hasTies() ? units(Math.floorMod(exactly, denominator * network.step)) : 0;
    Schedule incumbent = problem.incumbent();
    long goal =
        incumbent == null ? CostScale.highestCost(network) : incumbent.cost() - network.step;
    budget = goal * denominator - bound;
    long units = goal / network.step - offset;
    // No reduced cost is negative, so what limits the objective limits each of its terms too.
    scale = CostScale.fitting(network.step, offset, units);
    unitLimit = incumbent == null ? OptionalLong.empty() : OptionalLong.of(units);
  }

  /** Returns the arcs, or null if the problem has no multipliers or their sums could overflow. */
  static @Nullable Arcs of(Subproblem problem) {
    Multipliers multipliers = problem.multipliers();
    if (multipliers == null) {
      return null;
    }
    // Any multipliers give a true bound, so those with too many digits may lose some.
    Layout layout = new Layout(problem.network());
    long[] numerators = layout.of(multipliers);
    for (long denominator = multipliers.denominator(); denominator > 0; denominator >>= 1) {
      if (sumsFit(problem.network(), layout, numerators, denominator)) {
        return new BudgetedArcs(problem, numerators, denominator);
      }
      Arrays.setAll(numerators, kind -> numerators[kind] >> 1);
    }
    return null;
  }

  /** No sum here holds more than one path for each machine, and four more. */
  private static boolean sumsFit(
      Network network, Layout layout, long[] numerators, long denominator) {
    Instance instance = network.instance;
    double slots = instance.slotCount();
    double draw = (double) network.site.most + largest(network.site.net, 0, instance.slotCount());
    double path =
        (double) instance.costCeiling() * (double) denominator
            + largest(numerators, 0, network.kinds) * (slots + instance.jobCount())
            + largest(numerators, layout.firstPrice, layout.firstShare[0]) * slots * draw
            + largest(numerators, layout.firstRent(0), layout.size) * slots * network.links.count();
    return path * (instance.machineCount() + 4) < 0x1p61;
  }

  private static double largest(long[] values, int from, int to) {
    return Arrays.stream(values, from, to).asDoubleStream().map(Math::abs).max().orElse(0);
  }

  /** Returns whether the incumbent is so near the bound that it is likely to be optimal. */
  boolean isBudgetSmall() {
    return budget / denominator < FEW_STEPS * network.step;
  }

  private long wholeUnits(long numerator) {
    return Math.floorDiv(numerator, denominator * network.step);
  }

  private double units(long numerator) {
    return (double) numerator / (double) (denominator * network.step);
  }

  @Override
  public TiePrices ties() {
    return ties;
  }

  @Override
  public double remainder() {
    return remainder;
  }

  @Override
  public CostScale scale() {
    return scale;
  }

  @Override
  public OptionalLong unitLimit() {
    return unitLimit;
  }

  @Override
  public void forEach(ObjDoubleConsumer<Arc> visitor) {
    AffordableArcs found = new AffordableArcs(network, pricing);
    for (int group = 0; group < network.groups; group++) {
      found.find(group, budget, Integer.MAX_VALUE);
      MachineGraph graph = network.graphs[group];
      for (int i = 0; i < found.size; i++) {
        Arc arc =
            new Arc(
                group,
                found.tail[i],
                found.head[i],
                found.tail[i] / graph.states.count,
                found.way[i]);
        visitor.accept(
            arc,
            network.hasTies() ? units(found.reduced[i]) : (double) rounded(arc, found.reduced[i]));
      }
    }
  }

  /** Returns a reduced cost in whole units, which lets SCIP round its bounds up. */
  private long rounded(Arc arc, long reduced) {
    long refund =
        arc.runsJob() ? pricing.multipliers()[network.graphs[arc.group()].kind[arc.way()]] : 0;
    long before = pricing.potential(arc.group(), arc.tail());
    long after = pricing.potential(arc.group(), arc.head());
    long cost = (reduced + refund + before - after) / denominator;
    return cost / network.step - wholeUnits(refund) + wholeUnits(after) - wholeUnits(before);
  }
}
