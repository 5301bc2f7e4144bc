package io.offpeak.core.internal.verify;

import io.offpeak.core.BranchingCertificate;
import io.offpeak.core.BranchingCertificate.Condition;
import io.offpeak.core.BranchingCertificate.Count;
import io.offpeak.core.BranchingCertificate.Leaf;
import io.offpeak.core.Span;
import io.offpeak.core.internal.verify.SiftedGraph.Arc;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * The verifier's walk through one {@link BranchingCertificate}. Amounts are in fixed point, and an
 * overflow throws {@link ArithmeticException}.
 *
 * <p>Every schedule meets the conditions of some leaf. Refund each condition's multiplier for every
 * unit of its count, and charge the refunds for its limit up front. Given the multiplier's sign,
 * that makes no schedule of the leaf dearer, and the machines come apart as they do without it.
 */
final class BranchingCheck {
  /** A few seconds of work. Offpeak's own certificates stay below it. */
  private static final long MOST_STEPS = 1_000_000_000;

  private final List<Leaf> leaves;
  private final Function<String, RuntimeException> fault;

  /** By leaf and condition, the number of its count among those that differ. */
  private final int[][] countNumbers;

  /** By machine, the counts that take it in. */
  private final BitSet[] countsOn;

  /** Machines that have one graph, and that the same counts take in. */
  private record Alike(SiftedGraph graph, BitSet counts, long copies) {}

  /** Checks all but the leaves' bounds: the size, the signs, and that no schedule is left out. */
  BranchingCheck(
      BranchingCertificate certificate, int machines, Function<String, RuntimeException> fault) {
    this.fault = fault;
    leaves = certificate.leaves();
    if (leaves.size() > BranchingCertificate.MAX_LEAVES) {
      throw new TooLarge("more than " + BranchingCertificate.MAX_LEAVES + " leaves");
    }
    countsOn = new BitSet[machines];
    Arrays.setAll(countsOn, machine -> new BitSet());
    countNumbers = new int[leaves.size()][];
    // Conditions share their counts, whose lists of machines are long to compare.
    IdentityHashMap<Count, Integer> byIdentity = new IdentityHashMap<>();
    Map<Count, Integer> numbers = new LinkedHashMap<>();
    for (int leaf = 0; leaf < leaves.size(); leaf++) {
      requireConditions(leaf);
      countNumbers[leaf] =
          leaves.get(leaf).conditions().stream()
              .map(Condition::count)
              .mapToInt(
                  count ->
                      byIdentity.computeIfAbsent(
                          count, same -> numbers.computeIfAbsent(same, unused -> numbers.size())))
              .toArray();
    }
    requireWholeTree();
    numbers.forEach(this::noteMachines);
  }

  private void requireConditions(int leaf) {
    List<Condition> conditions = leaves.get(leaf).conditions();
    if (conditions.size() > BranchingCertificate.MAX_CONDITIONS) {
      throw new TooLarge(
          "more than " + BranchingCertificate.MAX_CONDITIONS + " conditions in a leaf");
    }
    for (Condition condition : conditions) {
      if (condition.isAtMost() ? condition.multiplier() > 0 : condition.multiplier() < 0) {
        throw fault.apply(
            "in leaf "
                + leaf
                + ", the multiplier "
                + condition.multiplier()
                + " has the wrong sign");
      }
    }
  }

  private void noteMachines(Count count, int number) {
    for (int machine : count.machines()) {
      if (machine < 0 || machine >= countsOn.length) {
        throw fault.apply("a count names machine " + machine + ", which does not exist");
      }
      countsOn[machine].set(number);
    }
  }

  /** A condition without its multiplier. */
  private record Side(int count, boolean isAtMost, long limit) {}

  /** Joins the two sides of each split into their parent. That must end with the root alone. */
  private void requireWholeTree() {
    Deque<List<Side>> open = new ArrayDeque<>();
    for (int leaf = 0; leaf < leaves.size(); leaf++) {
      List<Side> sides = new ArrayList<>();
      for (Condition condition : leaves.get(leaf).conditions()) {
        sides.add(
            new Side(countNumbers[leaf][sides.size()], condition.isAtMost(), condition.limit()));
      }
      while (!open.isEmpty() && areOneSplit(open.getLast(), sides)) {
        open.removeLast();
        sides.remove(sides.size() - 1);
      }
      open.addLast(sides);
    }
    if (open.size() != 1 || !open.getLast().isEmpty()) {
      throw fault.apply("its leaves are not those of one tree, so they may leave schedules out");
    }
  }

  private static boolean areOneSplit(List<Side> lower, List<Side> upper) {
    int last = lower.size() - 1;
    return last >= 0
        && upper.size() == lower.size()
        && lower.get(last).isAtMost
        && upper.get(last).equals(new Side(lower.get(last).count, false, lower.get(last).limit + 1))
        && upper.subList(0, last).equals(lower.subList(0, last));
  }

  /** Returns whether every schedule on these arcs costs more than the goal. */
  boolean rulesOut(List<SiftedGraph> graphs, long[] jobsOfKind, Rents ofSieve, long goal) {
    List<Alike> machines = alike(graphs);
    for (int leaf = 0; leaf < leaves.size(); leaf++) {
      Rents rents =
          ofSieve.withRefunds(
              leaves.get(leaf).multipliers().stream().mapToLong(Long::longValue).toArray());
      long least = rents.refunded(jobsOfKind);
      for (Condition condition : leaves.get(leaf).conditions()) {
        least =
            Math.addExact(
                least, Math.multiplyExact(condition.multiplier(), (long) condition.limit()));
      }
      for (Alike same : machines) {
        least = Math.addExact(least, Math.multiplyExact(cheapest(same, leaf, rents), same.copies));
      }
      if (least <= goal) {
        return false;
      }
    }
    return true;
  }

  /** Sorts the machines into those that need one pricing, and refuses too much work beforehand. */
  private List<Alike> alike(List<SiftedGraph> graphs) {
    long passes = leaves.stream().mapToLong(leaf -> 1 + leaf.conditions().size()).sum();
    long steps = 0;
    List<Alike> all = new ArrayList<>();
    for (SiftedGraph graph : graphs) {
      Map<BitSet, Long> copies = new LinkedHashMap<>();
      graph.machine().numbers.forEach(machine -> copies.merge(countsOn[machine], 1L, Long::sum));
      copies.forEach((counts, number) -> all.add(new Alike(graph, counts, number)));
      steps +=
          copies.size() * (passes * graph.arcs().size() + (long) leaves.size() * graph.nodes());
      if (steps > MOST_STEPS) {
        throw new TooLarge("more than " + MOST_STEPS + " steps");
      }
    }
    return all;
  }

  private long cheapest(Alike machines, int leaf, Rents rents) {
    List<Arc> arcs = machines.graph.arcs();
    long[] prices = machines.graph.prices(rents);
    List<Condition> conditions = leaves.get(leaf).conditions();
    for (int i = 0; i < conditions.size(); i++) {
      Condition condition = conditions.get(i);
      if (condition.multiplier() != 0 && machines.counts.get(countNumbers[leaf][i])) {
        for (int arc = 0; arc < prices.length; arc++) {
          long refund =
              Math.multiplyExact(condition.multiplier(), amount(condition.count(), arcs.get(arc)));
          prices[arc] = Math.subtractExact(prices[arc], refund);
        }
      }
    }
    return machines.graph.cheapestToEnd(prices)[0];
  }

  /** Returns what an arc adds to a count that takes in its machine. */
  private static long amount(Count count, Arc arc) {
    int kind = arc.move().kind();
    if (kind == CheckedMachine.NO_JOB || (count.kind() != Count.ANY_KIND && count.kind() != kind)) {
      return 0;
    }
    Span span = count.span();
    return switch (count.unit()) {
      case JOBS -> arc.time() >= span.from() && arc.time() < span.to() ? 1 : 0;
      case SLOTS ->
          Math.max(0, Math.min(arc.finish(), span.to()) - Math.max(arc.time(), span.from()));
    };
  }
}
