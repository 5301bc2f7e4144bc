package io.offpeak.heuristics.internal.flow.branch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.offpeak.core.Bound;
import io.offpeak.core.BranchingCertificate;
import io.offpeak.core.BranchingCertificate.Condition;
import io.offpeak.core.BranchingCertificate.Unit;
import io.offpeak.core.Instance;
import io.offpeak.core.VerificationException;
import io.offpeak.core.Verifier;
import io.offpeak.core.internal.Network;
import io.offpeak.core.kit.Rng;
import io.offpeak.heuristics.internal.flow.model.Meter;
import io.offpeak.heuristics.internal.flow.model.Pricing;
import io.offpeak.heuristics.internal.flow.model.Sieve;
import io.offpeak.heuristics.internal.flow.residue.RandomCertificates;
import io.offpeak.testkit.BruteForce;
import io.offpeak.testkit.TinyInstances;
import io.offpeak.testkit.TinyShops;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The solver, the verifier and brute force must tell one story of any tree. */
class BranchingTest {
  /** A tiny instance or shop, sifted under random multipliers. */
  private static final class Case {
    final Instance instance;
    final Network network;
    final Sieve sieve;
    final Rng rng;
    final int deadline;
    final long optimum;
    final long goal;

    /** Sifts for the optimum plus so many cost steps, or for any cost if there is no schedule. */
    Case(long seed, int stepsAbove) {
      instance = seed % 2 == 0 ? TinyInstances.of(seed / 2) : TinyShops.of(seed);
      network = new Network(instance);
      rng = new Rng(seed);
      deadline = instance.slotCount() - rng.nextInt(Math.min(4, instance.slotCount()));
      optimum = BruteForce.front(instance).cheapestWithin(deadline).orElse(Bound.NO_SCHEDULE);
      goal =
          optimum == Bound.NO_SCHEDULE
              ? instance.costCeiling() / network.step * network.step
              : optimum + stepsAbove * network.step;
      Pricing pricing = new Pricing(network, () -> false);
      sieve = new Sieve(network, pricing);
      pricing.price(RandomCertificates.multipliers(network, rng), deadline);
      sieve.sift(Math.max(0, goal * network.scale - pricing.value()));
    }

    /** Returns a tree of any splits, with the best multipliers at each leaf. */
    Tree randomTree() {
      LeafLp lp = new LeafLp(network, sieve, new Meter(() -> false));
      lp.restart(Math.max(0, goal * network.scale - sieve.value()));
      List<Leaf> leaves = new ArrayList<>(List.of(lp.solve(Leaf.root(network.kinds), -1)));
      for (int splits = rng.between(1, 8); splits > 0; splits--) {
        int place = rng.nextInt(leaves.size());
        Leaf leaf = leaves.remove(place);
        Count count = randomCount();
        int limit = rng.nextInt(3);
        leaves.add(place, lp.solve(leaf.on(new Side(count, false, limit + 1)), -1));
        leaves.add(place, lp.solve(leaf.on(new Side(count, true, limit)), -1));
      }
      return new Tree(sieve.multipliers(), goal, leaves);
    }

    private Count randomCount() {
      int group = rng.nextInt(network.groups);
      int from = rng.nextInt(deadline);
      return new Count(
          rng.nextInt(2) == 0 ? Unit.JOBS : Unit.SLOTS,
          group,
          rng.between(group, network.groups - 1),
          rng.nextInt(2) == 0 ? Count.ANY_KIND : rng.nextInt(network.kinds),
          from,
          rng.between(from + 1, instance.slotCount()));
    }

    long provenBy(Tree tree) {
      return Math.min(goal + network.step, network.roundUp(sieve.value() + tree.bound()));
    }

    void check(long cost, BranchingCertificate certificate) {
      Verifier.forCertificates(instance).accept(Bound.byBranching(deadline, cost, certificate));
    }

    void rejects(String why, long cost, BranchingCertificate certificate) {
      assertThatThrownBy(() -> check(cost, certificate))
          .as("%s", instance)
          .isInstanceOf(VerificationException.class)
          .hasMessageContaining(why);
    }
  }

  @Property(seed = "1", tries = 1500)
  void aRandomTreeNeverProvesMoreThanBruteForce(@ForAll long seed) {
    Case tiny = new Case(seed, Math.floorMod(seed / 2, 3));
    Tree tree = tiny.randomTree();
    BranchingCertificate certificate = tree.certificate(tiny.network);

    assertThat(tiny.provenBy(tree)).as("%s", tiny.instance).isLessThanOrEqualTo(tiny.optimum);
    tiny.check(tiny.provenBy(tree), certificate);
    if (tiny.optimum != Bound.NO_SCHEDULE) {
      tiny.rejects("do not prove", tiny.optimum + 1, certificate);
    }
  }

  @Property(seed = "1", tries = 300)
  void aDroppedLeafAGapAndAWrongSignAreCaught(@ForAll long seed) {
    Case tiny = new Case(seed, 0);
    Tree tree = tiny.randomTree();
    BranchingCertificate whole = tree.certificate(tiny.network);
    int place = tiny.rng.nextInt(whole.leaves().size());
    BranchingCertificate.Leaf leaf = whole.leaves().get(place);
    int depth = tiny.rng.nextInt(leaf.conditions().size());
    Condition side = leaf.conditions().get(depth);
    int outward = side.isAtMost() ? -1 : 1;

    List<BranchingCertificate.Leaf> fewer = new ArrayList<>(whole.leaves());
    fewer.remove(place);
    tiny.rejects("one tree", tiny.provenBy(tree), new BranchingCertificate(whole.sieve(), fewer));
    Condition narrower =
        new Condition(side.count(), side.isAtMost(), side.limit() + outward, side.multiplier());
    tiny.rejects("one tree", tiny.provenBy(tree), replaced(whole, place, depth, narrower));
    Condition flipped = new Condition(side.count(), side.isAtMost(), side.limit(), -outward);
    tiny.rejects("wrong sign", tiny.provenBy(tree), replaced(whole, place, depth, flipped));
  }

  private static BranchingCertificate replaced(
      BranchingCertificate whole, int place, int depth, Condition condition) {
    List<BranchingCertificate.Leaf> leaves = new ArrayList<>(whole.leaves());
    List<Condition> conditions = new ArrayList<>(leaves.get(place).conditions());
    conditions.set(depth, condition);
    leaves.set(place, new BranchingCertificate.Leaf(conditions, leaves.get(place).multipliers()));
    return new BranchingCertificate(whole.sieve(), leaves);
  }

  /** A search is cut short and taken up again, as between two attempts. */
  @Test
  void theSearchCertifiesNearlyEveryOptimum() {
    int cases = 0;
    int certified = 0;
    int split = 0;
    for (long seed = 0; seed < 600; seed++) {
      Case tiny = new Case(seed, 0);
      Branching branching = new Branching(tiny.network, tiny.sieve, () -> false);
      Tree tree = Tree.seed(tiny.sieve.multipliers(), tiny.goal);
      tree = branching.grow(tree, tiny.goal, 10_000).tree();
      tree = branching.grow(tree, tiny.goal, 100_000_000).tree();

      assertThat(tiny.provenBy(tree)).as("%s", tiny.instance).isLessThanOrEqualTo(tiny.optimum);
      tiny.check(tiny.provenBy(tree), tree.certificate(tiny.network));
      cases += tiny.optimum == Bound.NO_SCHEDULE ? 0 : 1;
      certified += tiny.provenBy(tree) == tiny.optimum ? 1 : 0;
      split += tree.leaves.size() > 1 ? 1 : 0;
    }
    assertThat(certified).isGreaterThan(cases * 95 / 100);
    assertThat(split).isGreaterThan(20);
  }
}
