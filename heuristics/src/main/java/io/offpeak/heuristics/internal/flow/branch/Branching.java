package io.offpeak.heuristics.internal.flow.branch;

import io.offpeak.core.BranchingCertificate;
import io.offpeak.core.internal.Network;
import io.offpeak.heuristics.internal.flow.bound.Mix;
import io.offpeak.heuristics.internal.flow.model.Meter;
import io.offpeak.heuristics.internal.flow.model.Sieve;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Grows a {@link Tree}. It always splits the leaf with the lowest bound, on the count whose two
 * sides gain the most in a trial (strong branching). One per thread.
 */
public final class Branching {
  private static final int MOST_TRIALS = 50;

  /** Trials end after this many times the usual work of a split. */
  private static final int OVERRUN = 10;

  /** The share of a leaf's way to the goal that a side with no gain counts for. */
  private static final double LEAST_GAIN = 1e-2;

  private final Network network;
  private final Sieve sieve;
  private final Meter meter;
  private final LeafLp lp;
  private final Counts counts;
  private long budget;

  /**
   * Where a search ended.
   *
   * @param tree the tree
   * @param whole the solution of its lowest leaf if no count splits that, and so is next to a
   *     schedule that meets the goal
   */
  public record Outcome(Tree tree, @Nullable Mix whole) {}

  public Branching(Network network, Sieve sieve, BooleanSupplier stop) {
    this.network = network;
    this.sieve = sieve;
    meter = new Meter(stop);
    lp = new LeafLp(network, sieve, meter);
    counts = new Counts(network);
  }

  /** Returns the work done so far, apart from the sieve's, in about nanoseconds. */
  public long work() {
    return meter.work();
  }

  /** Returns about the work of one split on the sieve as it is. */
  public long workOfSplit() {
    return leastWorkOfSplit(network) + 500L * sieve.arcs();
  }

  /** Returns about the work of one split on no arcs at all, which is that of its LPs. */
  public static long leastWorkOfSplit(Network network) {
    return (long) (100 * StrictMath.pow(network.kinds + network.groups, 3));
  }

  /**
   * Splits leaves until none can meet a goal, or the work is spent.
   *
   * @param goal a cost no higher than the tree's goal, for which the sieve has just been made with
   *     the tree's multipliers
   */
  public Outcome grow(Tree tree, long goal, long work) {
    long workEnd = work() + work;

    budget = goal * network.scale - sieve.value();
    lp.restart(budget);
    List<Leaf> leaves = new ArrayList<>(tree.leaves);
    // Of leaves that allow the same cost, the deepest is nearest to a schedule.
    Comparator<Leaf> order =
        Comparator.comparingLong((Leaf leaf) -> network.roundUp(sieve.value() + leaf.bound))
            .thenComparingInt(leaf -> -leaf.sides.size());
    Mix whole = null;
    while (work() < workEnd && leaves.size() < BranchingCertificate.MAX_LEAVES) {
      Leaf lowest = Collections.min(leaves, order);
      meter.add(10L * leaves.size());
      if (lowest.bound > budget) {
        break;
      }
      int place = leaves.indexOf(lowest);
      List<Leaf> parts = lowest.routes.isEmpty() ? List.of(lp.solve(lowest, -1)) : split(lowest);
      if (parts.isEmpty()) {
        whole = lowest.mix(network);
        break;
      }
      leaves.remove(place);
      leaves.addAll(place, parts);
    }
    return new Outcome(new Tree(tree.sieve, goal, leaves), whole);
  }

  /** Returns the two sides of the best split, or none if all counts are whole. */
  private List<Leaf> split(Leaf leaf) {
    List<Leaf> best = List.of();
    double bestScore = 0;
    double way = (double) (budget + 1 - leaf.bound);
    List<Counts.Fraction> fractions =
        leaf.sides.size() < BranchingCertificate.MAX_CONDITIONS
            ? counts.fractional(leaf)
            : List.of();
    meter.add(20L * network.groups * (network.instance.slotCount() + network.kinds));
    long workEnd = work() + OVERRUN * workOfSplit();
    int trials = Math.min(fractions.size(), MOST_TRIALS);
    for (int i = 0; i < trials && bestScore < 1 && work() < workEnd; i++) {
      Count count = fractions.get(i).count();
      double value = fractions.get(i).value();
      int below = (int) value;
      Side atMost = new Side(count, true, below);
      Side atLeast = new Side(count, false, below + 1);
      // The nearer side tends to gain less, and so to spare the trial of the other.
      boolean isDownFirst = value - below < 0.5;
      Leaf first = lp.solve(leaf.on(isDownFirst ? atMost : atLeast), needed(leaf, bestScore, way));
      double gain = gain(leaf, first, way);
      if (gain > bestScore) {
        Leaf second =
            lp.solve(leaf.on(isDownFirst ? atLeast : atMost), needed(leaf, bestScore / gain, way));
        if (gain * gain(leaf, second, way) > bestScore) {
          bestScore = gain * gain(leaf, second, way);
          best = isDownFirst ? List.of(first, second) : List.of(second, first);
        }
      }
    }
    return best;
  }

  /** Returns the bound at which a side has this gain. */
  private static double needed(Leaf leaf, double gain, double way) {
    return (double) leaf.bound + (gain - LEAST_GAIN) / (1 - LEAST_GAIN) * way;
  }

  /** Returns the share of the way to the goal that a side has come, up to 1. */
  private static double gain(Leaf leaf, Leaf side, double way) {
    return LEAST_GAIN + (1 - LEAST_GAIN) * Math.min(1, (double) (side.bound - leaf.bound) / way);
  }
}
