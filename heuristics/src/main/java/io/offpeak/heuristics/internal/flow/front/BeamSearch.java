package io.offpeak.heuristics.internal.flow.front;

import io.offpeak.core.Bound;
import io.offpeak.core.Schedule;
import io.offpeak.core.internal.Network;
import io.offpeak.core.kit.Rng;
import io.offpeak.heuristics.internal.approach.DeadlineHeuristic;
import io.offpeak.heuristics.internal.flow.bound.ColumnGeneration;
import io.offpeak.heuristics.internal.flow.bound.Mix;
import io.offpeak.heuristics.internal.flow.bound.Relaxation;
import io.offpeak.heuristics.internal.flow.branch.Branching;
import io.offpeak.heuristics.internal.flow.model.Meter;
import io.offpeak.heuristics.internal.flow.model.Path;
import io.offpeak.heuristics.internal.flow.model.Pricing;
import io.offpeak.heuristics.internal.flow.model.Sieve;
import io.offpeak.heuristics.internal.flow.residue.ResidueBound;
import io.offpeak.heuristics.internal.flow.residue.ResiduePaths;
import io.offpeak.heuristics.internal.flow.schedule.Beam;
import io.offpeak.heuristics.internal.flow.schedule.Packing;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Carries out attempts on a network without ties, by an LP and a beam search near its bound. */
final class BeamSearch implements DeadlineSolver {
  /** The LP's part of the tolerance. Loose multipliers cost the beam more than they save. */
  private static final double LP_SHARE = 0.1;

  /** The work for a certificate in the place of an exhaustive sweep. */
  private static final long CERTIFYING_WORK = 100_000_000;

  /** Between neighbours this close, a sketch leaves about an eighth of the gap, for little work. */
  private static final double GAP_TO_SKETCH = 0.055;

  /**
   * The exchange search can crawl on for seconds with tiny gains. It asks whether to stop before
   * each block that it examines, so those checks measure its work.
   */
  private static final int SKETCH_CHECKS_PER_JOB = 4;

  private final Network network;
  private final long seed;
  private final Allowance allowance;
  private final BooleanSupplier stop;
  private final Rng rng = new Rng(0);
  private final ColumnGeneration generation;
  private final ResiduePaths paths;
  private final ResidueBound residues;
  private final Branching branching;
  private final Beam beam;
  private final Prover prover;
  private final GoalSearch goals;
  private @Nullable DeadlineHeuristic heuristic;
  private long heuristicWork;

  BeamSearch(Network network, long seed, Allowance allowance, BooleanSupplier stop) {
    this.allowance = allowance;
    this.network = network;
    this.seed = seed;
    this.stop = stop;
    Pricing pricing = new Pricing(network, stop);
    Sieve sieve = new Sieve(network, pricing);
    paths = new ResiduePaths(network, sieve);
    generation = new ColumnGeneration(network, pricing, stop);
    residues = new ResidueBound(network, sieve, paths, rng, stop);
    beam = new Beam(network, sieve, paths, stop);
    branching = new Branching(network, sieve, stop);
    prover = new Prover(network, pricing, sieve, residues, branching);
    goals = new GoalSearch(network, pricing, sieve, prover, beam, rng, stop);
  }

  @Override
  public Attempt.Outcome solve(Attempt attempt) {
    long workBefore = work();
    rng.reseed(seed, attempt.stream());
    // The last attempt on this thread must leave no trace.
    paths.forgetCongruences();
    Standing standing = new Standing(attempt, network.instance.costCeiling());
    Level level = new Level(network, attempt);
    boolean isSketch =
        level.hasManyArcs()
            && network.instance.isPlain()
            && attempt.liesBetweenOthers()
            && Gap.between(standing.cost(), standing.bound()) < GAP_TO_SKETCH;
    Relaxation relaxation = isSketch ? sketch(attempt, standing) : solve(attempt, standing, level);
    Schedule incumbent = attempt.incumbent();
    boolean improved = incumbent == null || standing.cost() < incumbent.cost();
    return new Attempt.Outcome(
        relaxation,
        standing.progress(),
        improved ? standing.best() : null,
        standing.proven,
        isSketch,
        work() - workBefore + OVERHEAD);
  }

  /** Takes multipliers from between the neighbours', and lets the earlier schedule spread out. */
  private Relaxation sketch(Attempt attempt, Standing standing) {
    exchange(standing, SKETCH_CHECKS_PER_JOB);
    return relax(attempt, new ColumnGeneration.Enough(standing.cost(), 0, 0));
  }

  private Relaxation solve(Attempt attempt, Standing standing, Level level) {
    boolean isFirstRound = attempt.above() == null;
    if (isFirstRound) {
      searchWithoutLp(standing);
    }
    // A large LP with no neighbour is slow, so the first round does without.
    long lpWork = isFirstRound && level.hasManyArcs() ? 0 : level.lpWork();
    Relaxation relaxation =
        relax(
            attempt,
            new ColumnGeneration.Enough(standing.cost(), LP_SHARE * level.tolerance(), lpWork));
    standing.raiseToLp(relaxation.bound);
    try {
      return search(standing, relaxation, level, isFirstRound);
    } catch (Meter.Stopped stopped) {
      return relaxation;
    }
  }

  /** Works on the gap that the LP leaves, and returns the LP's solution that it worked from. */
  private Relaxation search(
      Standing standing, Relaxation solved, Level level, boolean isFirstRound) {
    Relaxation relaxation = solved;
    if (standing.isOpen() && relaxation.guidesSearch()) {
      if (Prover.suits(network) && standing.residues == null && !level.hasManyArcs()) {
        relaxation = generation.atVertex(relaxation);
        standing.raiseToLp(relaxation.bound);
      }
      if (allowance.allowsBranching()
          && standing.best() != null
          && level.branchingWork() > Branching.leastWorkOfSplit(network)) {
        Mix whole = prover.branch(standing, relaxation.multipliers, level.branchingWork());
        if (whole != null) {
          goals.complete(standing, relaxation, whole, level);
        }
      }
      if (Prover.suits(network) && standing.best() != null && level.proofWork() > 0) {
        prover.tighten(standing, relaxation.multipliers, level.proofWork());
      }
      goals.search(standing, relaxation, level);
    }
    if (!isFirstRound
        && Gap.between(standing.cost(), standing.bound()) > Gap.POOR
        && !stop.getAsBoolean()) {
      searchWithoutLp(standing);
      if (!network.instance.isPlain() && (level.isAboveFirst() || !relaxation.guidesSearch())) {
        goals.improve(standing, relaxation, level);
      }
    }
    if (standing.bound() > standing.boundBeforeSweeps()) {
      certify(standing, relaxation);
    }
    return relaxation;
  }

  /** Looks for a certificate of what an exhaustive sweep has shown. */
  private void certify(Standing standing, Relaxation relaxation) {
    if (standing.bound() == Bound.NO_SCHEDULE) {
      if (Prover.suits(network)) {
        prover.refute(standing, CERTIFYING_WORK);
      }
      return;
    }
    if (Prover.suits(network)) {
      prover.tighten(standing, relaxation.multipliers, CERTIFYING_WORK);
    }
    if (standing.bound() > standing.boundBeforeSweeps()
        && allowance.workForProof() > (double) Branching.leastWorkOfSplit(network)) {
      prover.branch(standing, relaxation.multipliers, (long) allowance.workForProof());
    }
  }

  private long work() {
    return generation.work() + residues.work() + branching.work() + beam.work() + heuristicWork;
  }

  private Relaxation relax(Attempt attempt, ColumnGeneration.Enough enough) {
    Relaxation known = attempt.below();
    if (known != null
        && known.deadline == attempt.deadline()
        && known.slack <= enough.slack(network, (double) known.bound)) {
      return known;
    }
    return generation.solve(attempt.deadline(), known, attempt.above(), enough);
  }

  private void searchWithoutLp(Standing standing) {
    int deadline = standing.deadline;
    if (standing.best() == null) {
      Path[] packed = Packing.within(network, deadline, stop);
      standing.offer(packed == null ? null : Path.toSchedule(network, packed));
      heuristicWork += 20L * network.instance.machineCount() * deadline;
    }
    if (network.instance.isPlain()) {
      exchange(standing, 5 * SKETCH_CHECKS_PER_JOB);
      standing.offer(heuristic().solve(deadline, rng.nextLong(), stop));
      heuristicWork += 18L * network.instance.machineCount() * deadline * network.kinds;
    }
  }

  private void exchange(Standing standing, int checksPerJob) {
    Schedule best = standing.best();
    if (best != null) {
      AtomicLong left =
          new AtomicLong((long) checksPerJob * Math.max(1000, network.instance.jobCount()));
      BooleanSupplier enough = () -> left.decrementAndGet() < 0 || stop.getAsBoolean();
      standing.offer(heuristic().improve(best, standing.deadline, enough));
      heuristicWork += 2L * network.instance.machineCount() * standing.deadline * network.kinds;
    }
  }

  /** Returns the dissertation's greedy and exchange search, which take only plain instances. */
  private DeadlineHeuristic heuristic() {
    if (heuristic == null) {
      heuristic = new DeadlineHeuristic(network.instance);
    }
    return heuristic;
  }
}
