package io.offpeak.heuristics.internal.flow.branch;

import io.offpeak.core.BranchingCertificate;
import io.offpeak.core.BranchingCertificate.Condition;
import io.offpeak.core.Multipliers;
import io.offpeak.core.internal.Network;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A tree as far as it has grown, so that a later search can go on with it. Immutable. */
public final class Tree {
  /** The multipliers of its sieve. */
  public final long[] sieve;

  /** The cost for which the sieve was made. The leaves' bounds hold for any lower goal too. */
  public final long goal;

  /** With the side "at most" of each split before the other. */
  final List<Leaf> leaves;

  Tree(long[] sieve, long goal, List<Leaf> leaves) {
    this.sieve = sieve;
    this.goal = goal;
    this.leaves = List.copyOf(leaves);
  }

  /** Returns a tree with no split, for a goal and the multipliers of its sieve. */
  public static Tree seed(long[] sieve, long goal) {
    return new Tree(sieve, goal, List.of(Leaf.root(sieve.length)));
  }

  /**
   * Returns how often a check may go through the arcs: once for each leaf, and for each of its
   * sides.
   */
  public long pricings() {
    return leaves.stream().mapToLong(leaf -> 1 + leaf.sides.size()).sum();
  }

  /** Returns the least reduced cost that a schedule which meets the goal can have. */
  public long bound() {
    return leaves.stream().mapToLong(leaf -> leaf.bound).min().orElseThrow();
  }

  public BranchingCertificate certificate(Network network) {
    Map<Count, BranchingCertificate.Count> stated = new HashMap<>();
    List<BranchingCertificate.Leaf> all = new ArrayList<>();
    for (Leaf leaf : leaves) {
      List<Condition> conditions = new ArrayList<>();
      for (Side side : leaf.sides) {
        conditions.add(
            new Condition(
                stated.computeIfAbsent(side.count(), count -> count.stated(network)),
                side.isAtMost(),
                side.limit(),
                leaf.refunds[sieve.length + conditions.size()]));
      }
      List<Long> multipliers =
          IntStream.range(0, sieve.length)
              .mapToObj(kind -> sieve[kind] + leaf.refunds[kind])
              .toList();
      all.add(new BranchingCertificate.Leaf(conditions, multipliers));
    }
    return new BranchingCertificate(Multipliers.of(sieve, network.scale), all);
  }
}
