package io.offpeak.exact.internal.model;

import io.offpeak.core.Instance;
import io.offpeak.core.Multipliers;
import io.offpeak.core.Schedule;
import io.offpeak.core.internal.MachineGraph;
import io.offpeak.core.internal.Network;
import io.offpeak.heuristics.internal.flow.model.AffordableArcs;
import io.offpeak.heuristics.internal.flow.model.Pricing;
import java.util.Arrays;
import java.util.OptionalLong;
import java.util.function.ObjLongConsumer;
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
 */
final class BudgetedArcs implements Arcs {
  private static final int FEW_STEPS = 10;

  private final Network network;
  private final int deadline;
  private final long denominator;
  private final Pricing pricing;
  private final long budget;
  private final CostScale scale;
  private final OptionalLong unitLimit;

  private BudgetedArcs(Subproblem problem, long[] numerators, long denominator) {
    this.denominator = denominator;
    network = problem.network();
    deadline = problem.deadline();
    pricing = new Pricing(network, () -> false);
    long bound = pricing.price(numerators, deadline, denominator);
    long offset = 0;
    for (int kind = 0; kind < network.kinds; kind++) {

      offset += wholeUnits(numerators[kind]) * network.jobsOfKind[kind];
    }
    for (int group = 0; group < network.groups; group++) {
      offset += wholeUnits(pricing.shortest(group)) * network.machinesOfGroup[group];
    }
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
    long[] numerators = multipliers.numerators();
    for (long denominator = multipliers.denominator(); denominator > 0; denominator >>= 1) {
      if (sumsFit(problem.instance(), numerators, denominator)) {
        return new BudgetedArcs(problem, numerators, denominator);
      }
      Arrays.setAll(numerators, kind -> numerators[kind] >> 1);
    }
    return null;
  }

  /** No sum here holds more than one path for each machine, and four more. */
  private static boolean sumsFit(Instance instance, long[] numerators, long denominator) {
    double largest = Arrays.stream(numerators).asDoubleStream().map(Math::abs).max().orElseThrow();
    double path =
        (double) instance.costCeiling() * (double) denominator
            + largest * (instance.slotCount() + instance.jobCount());
    return path * (instance.machineCount() + 4) < 0x1p61;
  }

  /** Returns whether the incumbent is so near the bound that it is likely to be optimal. */
  boolean isBudgetSmall() {
    return budget / denominator < FEW_STEPS * network.step;
  }

  private long wholeUnits(long numerator) {
    return Math.floorDiv(numerator, denominator * network.step);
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
  public void forEach(ObjLongConsumer<Arc> visitor) {
    AffordableArcs found = new AffordableArcs(network, pricing);
    for (int group = 0; group < network.groups; group++) {
      found.find(group, budget, Integer.MAX_VALUE);
      MachineGraph graph = network.graphs[group];
      for (int i = 0; i < found.size; i++) {
        int mode = Math.max(MachineGraph.NO_JOB, found.way[i]);
        long refund = mode == MachineGraph.NO_JOB ? 0 : pricing.multipliers()[graph.kind[mode]];
        long before = pricing.potential(group, found.tail[i]);
        long after = pricing.potential(group, found.head[i]);
        long cost = (found.reduced[i] + refund + before - after) / denominator;
        visitor.accept(
            new Arc(
                group,
                found.tail[i],
                found.head[i],
                found.tail[i] / graph.states.count,
                mode,
                cost),
            cost / network.step - wholeUnits(refund) + wholeUnits(after) - wholeUnits(before));
      }
    }
  }
}
