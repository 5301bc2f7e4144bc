package io.offpeak.heuristics.internal.flow.front;

import io.offpeak.core.Schedule;
import io.offpeak.core.internal.Network;
import io.offpeak.core.kit.Rng;
import io.offpeak.core.kit.Run;
import io.offpeak.heuristics.internal.flow.anneal.Annealer;
import io.offpeak.heuristics.internal.flow.anneal.Placement;
import io.offpeak.heuristics.internal.flow.anneal.TabuSearch;
import io.offpeak.heuristics.internal.flow.bound.Relaxation;
import io.offpeak.heuristics.internal.flow.bound.SmoothAscent;
import io.offpeak.heuristics.internal.flow.model.Meter;
import io.offpeak.heuristics.internal.flow.model.Pace;
import io.offpeak.heuristics.internal.flow.model.Pricing;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Carries out attempts on a network with ties. The beam cannot: it merges partial schedules that
 * hold the same jobs, and under ties it matters when they ran. So the bound's fractional schedule
 * guides an annealer instead. One per thread.
 */
final class TiedSearch implements DeadlineSolver {
  private static final int FIRST_STEPS = 400;
  private static final int STEPS_FROM_NEIGHBOURS = 48;

  /**
   * Only so many of a deadline's attempts try to refute it, each with twice the steps of the last.
   */
  private static final int REFUTING_ATTEMPTS = 3;

  /** A schedule that ends so few slots late is often a better start than the incumbent. */
  private static final int NEARLY_ON_TIME = 4;

  /** The fractional schedule that guides a run is so many times colder than the run's start. */
  private static final double GUIDE = 5;

  /** How a run anneals: see {@link Annealer.Task}. */
  private enum Style {
    /** Suits shops with start-ups and long cheap windows. */
    HOT(0.05, 0.65),
    /** Suits those with flat prices. Nothing tells the two apart beforehand, so they take turns. */
    COOL(0.008, 0.65),
    /** Fits a neighbour's schedule to a new deadline. */
    ADAPTING(0.015, 0.5),
    /** Forgets its start. A few jobs have few good plans, with little in common. */
    MELTING(0.3, 0.5),
    POLISHING(0.02, 0);

    final double heat;
    final double coolingShare;

    Style(double heat, double coolingShare) {
      this.heat = heat;
      this.coolingShare = coolingShare;
    }
  }

  private final Network network;
  private final Run run;
  private final Runs runs;
  private final Rng rng = new Rng(0);
  private final Pricing pricing;
  private final SmoothAscent ascent;
  private final TabuSearch tabu;
  private final Annealer annealer;

  TiedSearch(Network network, Run run, Allowance allowance) {
    this.network = network;
    this.run = run;
    runs = new Runs(network, run, allowance);
    pricing = new Pricing(network, run::shouldStop);
    ascent = new SmoothAscent(network, pricing);
    tabu = new TabuSearch(network, rng);
    annealer = new Annealer(network, rng);
  }

  @Override
  public Attempt.Outcome solve(Attempt attempt) {
    long workBefore = work();
    rng.reseed(run.options().seed(), attempt.stream());
    Standing standing = new Standing(attempt, network.instance.costCeiling());
    long work = runs.work(attempt);
    Relaxation relaxation = bound(attempt, standing.cost(), work);
    standing.raiseToLp(relaxation.bound);
    try {
      if (standing.best() == null
          && attempt.level() + attempt.lane() < REFUTING_ATTEMPTS
          && relaxation.hasCost()) {
        Relaxation refuted =
            ascent.refute(
                attempt.deadline(), (FIRST_STEPS / 4) << attempt.level(), new Pace(run, work));
        relaxation = refuted == null ? relaxation : refuted;
      }
      if (standing.isOpen() && relaxation.hasCost()) {
        search(attempt, standing, relaxation, Math.max(work / 2, work - (work() - workBefore)));
      }
    } catch (Meter.Stopped stopped) {
      // The bound still holds.
    }

    return new Attempt.Outcome(
        relaxation, null, standing.best(), List.of(), false, work() - workBefore + OVERHEAD);
  }

  /** A deadline's bound is taken up again ever more rarely, and only once it has a schedule. */
  private Relaxation bound(Attempt attempt, long enough, long work) {
    Relaxation own = attempt.below();
    if (own != null
        && own.deadline == attempt.deadline()
        && (Integer.bitCount(attempt.level()) > 1 || attempt.incumbent() == null)) {
      return own;
    }
    int steps = attempt.liesBetweenOthers() ? STEPS_FROM_NEIGHBOURS : FIRST_STEPS;
    return ascent.bound(
        attempt.deadline(),
        own,
        attempt.above(),
        steps,
        new Pace(run, attempt.level() == 0 ? 8 * work : work / 4),
        enough);
  }

  private void search(Attempt attempt, Standing standing, Relaxation relaxation, long work) {
    int deadline = attempt.deadline();
    Schedule from = startOf(attempt);
    Placement start = from == null ? null : Placement.of(network, from);
    if (start == null || attempt.incumbent() == null) {
      // Every third try starts afresh, as the shortest schedule so far may be a dead end.
      // The annealer meets some deadlines at which the tabu search sticks, so one lane goes on to
      // it.
      boolean annealsAnyway = run.options().deadline().isPresent() && attempt.lane() == 0;
      start =
          tabu.run(
              attempt.level() % 3 == 2 ? null : start,
              deadline,
              new Pace(run, annealsAnyway ? work / 8 : work));
      if (tabu.shortest() > deadline && !network.site.hasLimit() && !annealsAnyway) {
        keepIfShorter(start, attempt.later(), standing, work);
        return;
      }
    }
    Style style = styleOf(attempt);
    ascent.spread(relaxation, style.heat / GUIDE);
    annealer.follow(ascent.paths);
    standing.offer(
        annealer.run(
            new Annealer.Task(start, deadline, style.heat, style.coolingShare, standing.bound()),
            new Pace(run, work)));
  }

  /** A placement that misses its own deadline may still extend the front. */
  private void keepIfShorter(
      Placement found, @Nullable Schedule shortest, Standing standing, long work) {
    if (tabu.shortest() < (shortest == null ? run.deadline() + 1 : shortest.makespan())) {
      annealer.follow(null);
      standing.offer(annealer.run(Annealer.Task.any(found, tabu.shortest()), new Pace(run, work)));
    }
  }

  private Style styleOf(Attempt attempt) {
    if (network.instance.jobCount() <= Annealer.FEW_JOBS && attempt.level() % 4 != 0) {
      return Style.MELTING;
    }
    if (run.options().deadline().isPresent()) {
      return attempt.lane() == 0 ? Style.HOT : Style.COOL;
    }
    if (attempt.level() == 0) {
      return attempt.above() == null ? Style.HOT : Style.ADAPTING;
    }
    return attempt.level() % 2 == 1
        ? Style.POLISHING
        : attempt.level() % 4 == 2 ? Style.HOT : Style.COOL;
  }

  private @Nullable Schedule startOf(Attempt attempt) {
    Schedule early = attempt.incumbent();
    Schedule late = attempt.later();
    if (early == null || late == null) {
      return early == null ? late : early;
    }
    // To squeeze a cheap schedule is easier than to spread out a dear one.
    int excess = late.makespan() - attempt.deadline();
    boolean squeezes =
        attempt.level() == 0
            ? excess <= 3 * (attempt.deadline() - early.makespan())
            : excess <= NEARLY_ON_TIME && rng.nextInt(2) == 0;
    return squeezes ? late : early;
  }

  private long work() {
    return pricing.work() + tabu.work() + annealer.work();
  }
}
