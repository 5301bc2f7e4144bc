package io.offpeak.heuristics.internal.flow.front;

import io.offpeak.core.Schedule;
import io.offpeak.core.internal.Network;
import io.offpeak.core.kit.Rng;
import io.offpeak.core.kit.Run;
import io.offpeak.heuristics.internal.flow.anneal.Annealer;
import io.offpeak.heuristics.internal.flow.anneal.Placement;
import io.offpeak.heuristics.internal.flow.anneal.TabuSearch;
import io.offpeak.heuristics.internal.flow.bound.Knob;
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
  private static final int FIRST_STEPS = (int) Knob.get("steps", 400);
  private static final int STEPS_FROM_NEIGHBOURS = (int) Knob.get("steps2", 48);

  // First temperatures, as shares of what a typical job costs. Shops with start-ups and long cheap
  // windows want the one, and those with flat prices the other, so runs take turns.
  private static final double HOT = Knob.get("t0", 0.05);
  private static final double WARM = Knob.get("tw", 0.008);

  /** The fractional schedule that guides a run is so many times colder than the run's start. */
  private static final double GUIDE = 5;

  private static final double COOLING_SHARE = Knob.get("global", 0.65);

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
    runs = new Runs(run, allowance);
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
      if (standing.best() == null && attempt.level() + attempt.lane() < 3 && relaxation.hasCost()) {
        Relaxation refuted =
            ascent.refute(
                attempt.deadline(), FIRST_STEPS / 3 << attempt.level(), new Pace(run, work));
        relaxation = refuted == null ? relaxation : refuted;
      }
      if (standing.isOpen() && relaxation.hasCost()) {
        search(attempt, standing, relaxation, Math.max(work / 2, work - (work() - workBefore)));
      }
    } catch (Meter.Stopped stopped) {
      // The bound still holds.
    }
    if (Knob.get("trace", 0) > 0)
      System.err.printf(
          "d %d level %d lane %d had %d got %d/%d bound %d work %d%n",
          attempt.deadline(),
          attempt.level(),
          attempt.lane(),
          attempt.incumbent() == null ? 0 : attempt.incumbent().cost(),
          standing.best() == null ? 0 : standing.cost(),
          standing.best() == null ? 0 : standing.best().makespan(),
          relaxation.bound,
          (work() - workBefore) / 1000000);
    return new Attempt.Outcome(
        relaxation, null, standing.best(), List.of(), false, work() - workBefore + OVERHEAD);
  }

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
      start = tabu.run(attempt.level() % 3 == 2 ? null : start, deadline, new Pace(run, work));
      if (tabu.shortest() > deadline && !network.site.hasLimit()) {
        Schedule later = attempt.later();
        if (tabu.shortest() < (later == null ? run.deadline() + 1 : later.makespan())) {
          annealer.follow(null);
          standing.offer(
              annealer.run(Annealer.Task.any(start, tabu.shortest()), new Pace(run, work)));
        }
        return;
      }
    }
    boolean isHot =
        attempt.level() == 0
            ? attempt.above() == null && attempt.lane() == 0
            : (attempt.level() + attempt.lane()) % 2 == 1;
    double heat = isHot ? HOT : attempt.liesBetweenOthers() ? Knob.get("tn", 0.02) : WARM;
    double share =
        attempt.liesBetweenOthers()
            ? Knob.get("gn", 0)
            : isHot || attempt.lane() > 0 || run.options().deadline().isPresent()
                ? COOLING_SHARE
                : Knob.get("gw", 0);
    if (share == 0) heat = Knob.get("tn", 0.02);
    ascent.spread(relaxation, heat / GUIDE);
    annealer.follow(ascent.paths);
    standing.offer(
        annealer.run(
            new Annealer.Task(start, deadline, heat, share, standing.bound()),
            new Pace(run, work)));
  }

  /**
   * A schedule that ends a little too late is often a better start than one that ends much too
   * early.
   */
  private @Nullable Schedule startOf(Attempt attempt) {
    Schedule early = attempt.incumbent();
    Schedule late = attempt.later();
    if (early == null || late == null) {
      return early == null ? late : early;
    }
    int excess = late.makespan() - attempt.deadline();
    return attempt.level() == 0
        ? (excess * Knob.get("late", 1) <= attempt.deadline() - early.makespan() ? late : early)
        : excess <= 4 && rng.nextInt(100) < Knob.get("late2", 40) ? late : early;
  }

  private long work() {
    return pricing.work() + tabu.work() + annealer.work();
  }
}
