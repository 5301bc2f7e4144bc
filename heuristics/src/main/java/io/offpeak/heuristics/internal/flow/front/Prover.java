package io.offpeak.heuristics.internal.flow.front;

import io.offpeak.core.Bound;
import io.offpeak.core.ResidueCertificate;
import io.offpeak.core.internal.MachineGraph;
import io.offpeak.core.internal.Network;
import io.offpeak.core.internal.verify.CertificateCheck;
import io.offpeak.heuristics.internal.flow.bound.Mix;
import io.offpeak.heuristics.internal.flow.branch.Branching;
import io.offpeak.heuristics.internal.flow.branch.Tree;
import io.offpeak.heuristics.internal.flow.model.Pricing;
import io.offpeak.heuristics.internal.flow.model.Sieve;
import io.offpeak.heuristics.internal.flow.residue.ResidueBound;
import io.offpeak.heuristics.internal.flow.residue.Residues;
import org.jspecify.annotations.Nullable;

/**
 * Sets the residue bound and the branching bound their goals, and books what they prove. One per
 * thread.
 */
final class Prover {
  /** With more kinds, the congruences that matter are too many to find or to evaluate. */
  private static final int MOST_KINDS = 24;

  private static final int MANY_RESIDUES = 5000;
  private static final int MANY_ARCS = 500_000;
  private static final long MANY_STEPS = 200_000_000;

  private final Network network;
  private final Pricing pricing;
  private final Sieve sieve;
  private final ResidueBound residues;
  private final Branching branching;
  private @Nullable CertificateCheck check;

  Prover(
      Network network, Pricing pricing, Sieve sieve, ResidueBound residues, Branching branching) {
    this.branching = branching;
    this.network = network;
    this.pricing = pricing;
    this.sieve = sieve;
    this.residues = residues;
  }

  static boolean suits(Network network) {
    return network.kinds <= MOST_KINDS;
  }

  /** Raises the bound towards the best cost, with goals that lie ever further off. */
  void tighten(Standing standing, long[] multipliers, long mostWork) {
    long workEnd = residues.work() + mostWork;
    long base = pricing.price(multipliers, standing.deadline);
    for (long goal = Long.MIN_VALUE; residues.work() < workEnd && base != Pricing.NO_BOUND; ) {
      long bound = standing.boundBeforeSweeps();
      if (bound <= goal) {
        return;
      }
      goal = nextGoal(standing, base);
      if (goal < bound || !sieve.sift(goal * network.scale - base)) {
        return;
      }
      raise(standing, goal, workEnd - residues.work());
    }
  }

  /**
   * Returns a goal below the best cost. One far above the optimum would keep many arcs for nothing.
   */
  private long nextGoal(Standing standing, long base) {
    long bound = standing.boundBeforeSweeps();
    long cost = Math.min(standing.cost(), network.instance.costCeiling());
    if (bound >= cost) {
      return Long.MIN_VALUE;
    }
    long reach =
        Math.max(3 * Math.max(network.step, bound - network.roundUp(base)), (cost - bound) / 4);
    return Math.min(cost - network.step, bound + reach);
  }

  /**
   * Grows the deadline's tree, and a new one for a higher goal when it has passed its own. Returns
   * a solution with whole counts if one holds the bound down.
   *
   * @param mostWork for all trees of this deadline, with those of earlier attempts
   */
  @Nullable Mix branch(Standing standing, long[] multipliers, long mostWork) {
    while (standing.treeWork < mostWork && standing.boundBeforeSweeps() < standing.cost()) {
      Tree tree = standing.tree;
      if (tree == null || tree.goal < standing.boundBeforeSweeps()) {
        long base = pricing.price(multipliers, standing.deadline);
        tree = Tree.seed(multipliers, nextGoal(standing, base));
      } else {
        pricing.price(tree.sieve, standing.deadline);
      }
      long goal = Math.min(tree.goal, standing.cost() - network.step);
      if (pricing.value() == Pricing.NO_BOUND
          || goal < standing.boundBeforeSweeps()
          || !sieve.sift(goal * network.scale - pricing.value())
          || branching.workOfSplit() > mostWork) {
        return null;
      }
      long workBefore = branching.work();
      Branching.Outcome outcome = branching.grow(tree, goal, mostWork - standing.treeWork);
      standing.tree = outcome.tree();
      standing.treeWork += branching.work() - workBefore;
      long least = network.roundUp(sieve.value() + outcome.tree().bound());
      book(standing, Math.min(least, goal + network.step), outcome.tree());
      if (standing.boundBeforeSweeps() <= goal) {
        return outcome.whole();
      }
    }
    return null;
  }

  /** Tries to certify that no schedule exists: with energy free, that none costs 0. */
  void refute(Standing standing, long mostWork) {
    long[] free = new long[network.kinds];
    pricing.price(free, standing.deadline, 0);
    if (sieve.sift(0)) {
      ResidueBound.Outcome outcome = residues.raise(null, 0, mostWork);
      ResidueCertificate certificate = outcome.certificate();
      if (certificate != null) {
        book(standing, Bound.NO_SCHEDULE, certificate);
        return;
      }
      sieve.reprice(free);
      Tree tree = branching.grow(Tree.seed(free, 0), 0, mostWork).tree();
      if (tree.bound() > 0) {
        book(standing, Bound.NO_SCHEDULE, tree);
      }
    }
  }

  /** Works on one goal, for which the sieve has just been made. */
  void raise(Standing standing, long goal, long work) {
    ResidueBound.Outcome outcome = residues.raise(standing.residues, goal * network.scale, work);
    standing.residues = outcome.progress();
    ResidueCertificate certificate = outcome.certificate();
    if (certificate != null) {
      // The sieve has dropped only the schedules that miss the goal.
      long cost = network.roundUp(Math.min(outcome.value(), goal * network.scale + 1));
      book(standing, cost, certificate);
    }
  }

  private void book(Standing standing, long cost, ResidueCertificate certificate) {
    if (cost > standing.boundBeforeSweeps()) {
      long count = new Residues(certificate.congruences(), network.kinds).count();
      book(standing, Bound.byResidues(standing.deadline, cost, certificate), count < MANY_RESIDUES);
    }
  }

  private void book(Standing standing, long cost, Tree tree) {
    if (cost > standing.boundBeforeSweeps()) {
      book(
          standing,
          Bound.byBranching(standing.deadline, cost, tree.certificate(network)),
          tree.pricings() * checkedArcs() < MANY_STEPS);
    }
  }

  /** The verifier counts its work in its own way, so it is asked about a large certificate. */
  private void book(Standing standing, Bound bound, boolean isSmall) {
    boolean isChecked = (isSmall && checkedArcs() < MANY_ARCS) || check().canAfford(bound);
    standing.prove(
        isChecked ? bound : Bound.provenBy(Bound.Proof.SEARCH, bound.deadline(), bound.cost()));
  }

  /**
   * The verifier also keeps the arcs without a job that the sieve leaves out, up to the horizon.
   */
  private long checkedArcs() {
    long arcs = sieve.arcs();
    for (MachineGraph graph : network.graphs) {
      arcs += 2L * graph.states.from.length * network.instance.slotCount();
    }
    return arcs;
  }

  private CertificateCheck check() {
    if (check == null) {
      check = new CertificateCheck(network.instance);
    }
    return check;
  }
}
