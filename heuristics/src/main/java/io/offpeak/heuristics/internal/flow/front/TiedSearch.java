package io.offpeak.heuristics.internal.flow.front;

import io.offpeak.core.Schedule;
import io.offpeak.core.internal.Network;
import io.offpeak.core.kit.Rng;
import io.offpeak.core.kit.Run;
import io.offpeak.heuristics.internal.flow.anneal.Annealer;
import io.offpeak.heuristics.internal.flow.anneal.Pace;
import io.offpeak.heuristics.internal.flow.anneal.Placement;
import io.offpeak.heuristics.internal.flow.anneal.TabuSearch;
import io.offpeak.heuristics.internal.flow.bound.Knob;
import io.offpeak.heuristics.internal.flow.bound.Relaxation;
import io.offpeak.heuristics.internal.flow.bound.SmoothAscent;
import io.offpeak.heuristics.internal.flow.model.Meter;
import io.offpeak.heuristics.internal.flow.model.Pricing;
import java.util.List;

/**
 * Carries out attempts on a network with ties. The beam cannot: it merges partial schedules that
 * hold the same jobs, and under ties it matters when they ran. So the bound's fractional schedule
 * guides an annealer instead. One per thread.
 */
final class TiedSearch implements DeadlineSolver {
  private static final int FIRST_STEPS = (int) Knob.get("steps", 400);
  private static final int STEPS_FROM_NEIGHBOURS = (int) Knob.get("steps2", 100);

  // Temperatures, as shares of what a typical job costs.
  private static final double GUIDE_HEAT = Knob.get("guide", 0.01);
  private static final double HOT = Knob.get("t0", 0.02);
  private static final double WARM = Knob.get("tw", 0.005);

  private final Network network;
  private final Run run;
  private final Allowance allowance;
  private final Rng rng = new Rng(0);
  private final Pricing pricing;
  private final SmoothAscent ascent;
  private final TabuSearch tabu;
  private final Annealer annealer;

  TiedSearch(Network network, Run run, Allowance allowance) {
    this.network = network;
    this.run = run;
    this.allowance = allowance;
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
    Relaxation relaxation = bound(attempt, standing.cost());
    standing.raiseToLp(relaxation.bound);
    try {
      if (standing.best() == null) {
        Relaxation refuted =
            attempt.level() > 1 || attempt.lane() > 0
                ? null
                : ascent.refute(attempt.deadline(), FIRST_STEPS << (2 * attempt.level()) >> 2);
        relaxation = refuted == null ? relaxation : refuted;
      }
      if (standing.isOpen() && relaxation.hasCost()) {
        search(attempt, standing, relaxation);
      }
    } catch (Meter.Stopped stopped) {
      // The bound still holds.
    }
    return new Attempt.Outcome(
        relaxation, null, standing.best(), List.of(), false, work() - workBefore + OVERHEAD);
  }

  private Relaxation bound(Attempt attempt, long enough) {
    int steps = attempt.above() == null ? FIRST_STEPS : STEPS_FROM_NEIGHBOURS;
    return ascent.bound(attempt.deadline(), attempt.below(), attempt.above(), steps, enough);
  }

  private void search(Attempt attempt, Standing standing, Relaxation relaxation) {
    int deadline = attempt.deadline();
    long work = allowance.run(attempt.level());
    Schedule from = attempt.incumbent() != null ? attempt.incumbent() : attempt.later();
    Placement start = from == null ? null : Placement.of(network, from);
    if (start == null || attempt.incumbent() == null) {
      start = tabu.run(start, deadline, new Pace(run, work));
      if (tabu.shortest() > deadline && !network.site.hasLimit()) {
        if (tabu.shortest() <= network.instance.slotCount() && run.options().deadline().isEmpty()) {
          annealer.follow(null);
          standing.offer(
              annealer.run(Annealer.Task.any(start, tabu.shortest()), new Pace(run, work)));
        }
        return;
      }
    }
    ascent.spread(relaxation, GUIDE_HEAT);
    annealer.follow(ascent.paths);
    standing.offer(
        annealer.run(
            new Annealer.Task(start, deadline, HOT, standing.cost(), standing.bound()),
            new Pace(run, work)));
  }

  private long work() {
    return pricing.work() + tabu.work() + annealer.work();
  }
}
