package io.offpeak.heuristics.internal.flow.front;

import io.offpeak.core.Bound;
import io.offpeak.core.ResidueCertificate;
import io.offpeak.core.internal.MachineGraph;
import io.offpeak.core.internal.Network;
import io.offpeak.core.internal.verify.CertificateCheck;
import io.offpeak.heuristics.internal.flow.model.Pricing;
import io.offpeak.heuristics.internal.flow.model.Sieve;
import io.offpeak.heuristics.internal.flow.residue.ResidueBound;
import io.offpeak.heuristics.internal.flow.residue.Residues;
import org.jspecify.annotations.Nullable;

/** Sets the residue bound its goals, and books what it proves. One per thread. */
final class Prover {
  /** With more kinds, the congruences that matter are too many to find or to evaluate. */
  private static final int MOST_KINDS = 24;

  private static final int MANY_RESIDUES = 5000;
  private static final int MANY_ARCS = 500_000;

  private final Network network;
  private final Pricing pricing;
  private final Sieve sieve;
  private final ResidueBound residues;
  private @Nullable CertificateCheck check;

  Prover(Network network, Pricing pricing, Sieve sieve, ResidueBound residues) {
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
    long lpBound = network.roundUp(base);
    for (long goal = Long.MIN_VALUE; residues.work() < workEnd && base != Pricing.NO_BOUND; ) {
      long bound = standing.boundBeforeSweeps();
      long cost = Math.min(standing.cost(), network.instance.costCeiling());
      if (bound <= goal || bound >= cost) {
        return;
      }
      // A goal far above the optimum would keep many arcs for nothing.
      long reach = Math.max(3 * Math.max(network.step, bound - lpBound), (cost - bound) / 4);
      goal = Math.min(cost - network.step, bound + reach);
      if (goal < bound || !sieve.sift(goal * network.scale - base)) {
        return;
      }
      raise(standing, goal, workEnd - residues.work());
    }
  }

  /** Tries to certify that no schedule exists: with energy free, that none costs 0. */
  void refute(Standing standing, long mostWork) {
    pricing.price(new long[network.kinds], standing.deadline, 0);
    if (sieve.sift(0)) {
      ResidueBound.Outcome outcome = residues.raise(null, 0, mostWork);
      ResidueCertificate certificate = outcome.certificate();
      if (certificate != null) {
        book(standing, Bound.NO_SCHEDULE, certificate);
      }
    }
  }

  /** Works on one goal, for which the sieve has just been made. */
  void raise(Standing standing, long goal, long work) {
    ResidueBound.Outcome outcome = residues.raise(standing.progress, goal * network.scale, work);
    standing.progress = outcome.progress();
    ResidueCertificate certificate = outcome.certificate();
    if (certificate != null) {
      // The sieve has dropped only the schedules that miss the goal.
      long cost = network.roundUp(Math.min(outcome.value(), goal * network.scale + 1));
      book(standing, cost, certificate);
    }
  }

  private void book(Standing standing, long cost, ResidueCertificate certificate) {
    Bound bound = Bound.byResidues(standing.deadline, cost, certificate);
    if (cost > standing.boundBeforeSweeps()) {
      standing.prove(
          isSmallEnough(bound, certificate)
              ? bound
              : Bound.provenBy(Bound.Proof.SEARCH, standing.deadline, cost));
    }
  }

  /** The verifier counts its work in its own way, so it is asked about a large certificate. */
  private boolean isSmallEnough(Bound bound, ResidueCertificate certificate) {
    // It also keeps the arcs without a job that the sieve leaves out, up to the horizon.
    long arcs = sieve.arcs();
    for (MachineGraph graph : network.graphs) {
      arcs += 2L * graph.states.from.length * network.instance.slotCount();
    }
    return (arcs < MANY_ARCS
            && new Residues(certificate.congruences(), network.kinds).count() < MANY_RESIDUES)
        || check().canAfford(bound);
  }

  private CertificateCheck check() {
    if (check == null) {
      check = new CertificateCheck(network.instance);
    }
    return check;
  }
}
