package io.offpeak.heuristics.internal.flow.front;

import io.offpeak.core.Bound;
import io.offpeak.core.Schedule;
import io.offpeak.core.internal.Network;
import io.offpeak.core.kit.Rng;
import io.offpeak.heuristics.internal.flow.bound.Mix;
import io.offpeak.heuristics.internal.flow.bound.Relaxation;
import io.offpeak.heuristics.internal.flow.model.Path;
import io.offpeak.heuristics.internal.flow.model.Pricing;
import io.offpeak.heuristics.internal.flow.model.Sieve;
import io.offpeak.heuristics.internal.flow.schedule.Beam;
import io.offpeak.heuristics.internal.flow.schedule.Rounding;
import java.util.function.BooleanSupplier;

/**
 * Sweeps with a goal near the bound, then with goals ever further from it until one is met. A low
 * goal leaves few arcs, so its sweep is both quicker and better aimed. One per thread.
 */
final class GoalSearch {
  /** How much further from the bound each goal lies than the last. */
  private static final int GOAL_GROWTH = 4;

  /** The bound itself can usually be met, so it gets several sweeps before a higher goal does. */
  private static final int SWEEPS_AT_THE_BOUND = 4;

  /** A higher goal gets another sweep for as long as each leaves at most this share to mend. */
  private static final double PROGRESS = 0.8;

  /** A tolerance of so few cost steps saves no work. */
  private static final int FEW_STEPS = 8;

  /** A schedule within this gap is a start as good as the LP's, unless jobs are uniform. */
  private static final double GOOD_START = 0.02;

  private final Network network;
  private final Pricing pricing;
  private final Sieve sieve;
  private final Prover prover;
  private final Beam beam;
  private final Rng rng;
  private final BooleanSupplier stop;

  /** Whether the sieve has every arc that the goal affords, as any proof needs. */
  private boolean isComplete;

  GoalSearch(
      Network network,
      Pricing pricing,
      Sieve sieve,
      Prover prover,
      Beam beam,
      Rng rng,
      BooleanSupplier stop) {
    this.network = network;
    this.pricing = pricing;
    this.sieve = sieve;
    this.prover = prover;
    this.beam = beam;
    this.rng = rng;
    this.stop = stop;
  }

  /** Searches until it meets a goal, or fails at the highest that would be a gain. */
  void search(Standing standing, Relaxation relaxation, Level level) {
    long base = pricing.price(relaxation.multipliers, standing.deadline);
    long ceiling = network.instance.costCeiling();
    long bound = Math.max(standing.bound(), -ceiling);
    long tolerance = (long) (level.tolerance() * Math.abs((double) bound));
    long enough = tolerance < FEW_STEPS * network.step ? 0 : tolerance;
    long allowance = enough;
    if (level.isAboveFirst() && standing.best() != null) {
      allowance =
          Math.max(enough, Math.min((standing.cost() - bound) / 16, Math.abs(bound) / 2000));
    }
    beam.startFrom(start(standing, relaxation, level));
    while (standing.isOpen() && !stop.getAsBoolean()) {
      long highest = standing.best() == null ? ceiling : standing.cost() - network.step;
      long lowest = Math.max(standing.bound(), -ceiling);
      long goal = Math.min(highest, lowest + allowance);
      if (goal < lowest || !sift(goal * network.scale - base, level)) {
        return;
      }
      if (Prover.suits(network) && isComplete && !level.isExhaustive()) {
        prover.raise(standing, goal, 0);
        if (standing.bound() > goal) {
          allowance = Math.max(allowance, (standing.bound() - network.roundUp(base)) / GOAL_GROWTH);
          continue;
        }
      }
      boolean isAtTheBound = allowance < network.step;
      for (int left = isAtTheBound ? SWEEPS_AT_THE_BOUND : 1;
          left > 0 && standing.bound() <= goal; ) {
        int before = beam.surplus();
        if (sweep(standing, goal, standing.bound() + enough, level)) {
          return;
        }
        left -= !isAtTheBound && beam.surplus() < PROGRESS * before ? 0 : 1;
      }
      if (goal == highest) {
        return;
      }
      allowance = Math.min(2 * ceiling, Math.max(network.step, GOAL_GROWTH * allowance));
    }
  }

  /** A low goal strips the best schedule of its dearest arcs, and the sweeps then rebuild it. */
  private Path[] start(Standing standing, Relaxation relaxation, Level level) {
    Schedule best = standing.best();
    return best != null
            && level.isAboveFirst()
            && !network.hasUniformJobs()
            && Gap.between(best.cost(), standing.bound()) < GOOD_START
            && rng.nextInt(5) < 3
        ? Path.of(network, best)
        : Rounding.round(network, relaxation.mix, rng);
  }

  /** Sweeps from a solution with whole counts, for a schedule that meets the bound. */
  void complete(Standing standing, Relaxation relaxation, Mix whole, Level level) {
    long base = pricing.price(relaxation.multipliers, standing.deadline);
    long goal = standing.bound();
    if (standing.isOpen() && sift(goal * network.scale - base, level)) {
      beam.startFrom(Rounding.round(network, whole, rng));
      int left = SWEEPS_AT_THE_BOUND;

      while (left > 0 && standing.bound() <= goal && !sweep(standing, goal, goal, level)) {
        left--;
      }
    }
  }

  /** Sweeps once from the best schedule, for any that is cheaper. */
  void improve(Standing standing, Relaxation relaxation, Level level) {
    Schedule best = standing.best();
    long base = pricing.price(relaxation.multipliers, standing.deadline);
    if (best != null && base != Pricing.NO_BOUND) {
      long goal = best.cost() - network.step;
      beam.startFrom(Path.of(network, best));
      if (sift(goal * network.scale - base, level)) {
        sweep(standing, goal, standing.bound(), level);
      }
    }
  }

  /** Sifts for a budget, or for a part of it if the arcs are too many. */
  private boolean sift(long budget, Level level) {
    double share = level.shareOfOneMachine();
    long allowed = share < 1 ? (long) (share * (double) budget) : budget;
    while (!sieve.sift(allowed)) {
      if (allowed == 0 || stop.getAsBoolean()) {
        return false;
      }
      allowed /= 8;
    }
    isComplete = allowed == budget;
    return true;
  }

  /** Sweeps once over a sieve that was made for the goal, and returns whether that met it. */
  private boolean sweep(Standing standing, long goal, long goodEnough, Level level) {
    Beam.Outcome outcome =
        beam.sweep(
            goal * network.scale - sieve.value(),
            goodEnough * network.scale - sieve.value(),
            level.width(),
            rng);
    Path[] found = outcome.schedule();
    if (found != null) {
      standing.offer(Path.toSchedule(network, found));
    }
    if (outcome.ruledOut() >= 0 && isComplete) {
      long least = network.roundUp(sieve.value() + outcome.ruledOut() + 1);

      standing.prove(Bound.provenBy(Bound.Proof.SEARCH, standing.deadline, least));
    }
    return found != null;
  }
}
