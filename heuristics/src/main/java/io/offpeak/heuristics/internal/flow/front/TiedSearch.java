package io.offpeak.heuristics.internal.flow.front;

import io.offpeak.core.Bound;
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
import io.offpeak.heuristics.internal.flow.model.Pricing;
import org.jspecify.annotations.Nullable;

/**
 * Carries out attempts on a network with ties. The beam cannot: it merges partial schedules that
 * hold the same jobs, and under ties it matters when they ran. So the bound's fractional schedule
 * guides an annealer instead. One per thread.
 */
final class TiedSearch {
  private static final int FIRST_STEPS = (int) Knob.get("steps", 400);
  private static final int STEPS_FROM_NEIGHBOURS = (int) Knob.get("steps2", 100);
  private static final double GUIDE_HEAT = Knob.get("guide", 0.01);
  private static final double HOT = Knob.get("t0", 0.02);
  private static final double WARM = Knob.get("tw", 0.005);
  private static final long WORK_PER_JOB = 400_000;

  private final Network network;
  private final Run run;
  private final Allowance allowance;
  private final Rng rng;
  private final Pricing pricing;
  private final SmoothAscent ascent;
  private final TabuSearch tabu;
  private final Annealer annealer;

  TiedSearch(Network network, Run run, Allowance allowance, Pricing pricing, Rng rng) {
    this.network = network;
    this.run = run;
    this.allowance = allowance;
    this.pricing = pricing;
    this.rng = rng;
    ascent = new SmoothAscent(network, pricing);
    tabu = new TabuSearch(network, rng);
    annealer = new Annealer(network, rng);
  }

  /** Returns any schedule within a deadline that is quickly found, or null. */
  @Nullable Schedule first(int deadline) {
    Pace pace = new Pace(run, WORK_PER_JOB / 4 * network.instance.jobCount());
    Placement placement = tabu.run(null, deadline, pace);
    annealer.follow(null);
    return annealer.run(
        new Annealer.Task(placement, deadline, WARM, Bound.NO_SCHEDULE, Bound.NO_SCHEDULE - 1),
        new Pace(run, 4 * WORK_PER_JOB * network.instance.jobCount()));
  }

  Relaxation solve(Attempt attempt, Standing standing) {
    int deadline = attempt.deadline();
    long t0 = System.nanoTime(), w0 = pricing.work();
    Relaxation relaxation =
        ascent.bound(
            deadline,
            attempt.below(),
            attempt.above(),
            attempt.above() == null ? FIRST_STEPS : STEPS_FROM_NEIGHBOURS,
            standing.cost());
    System.err.printf(
        "bound %d in %d ms work %d%n",
        relaxation.bound, (System.nanoTime() - t0) / 1000000, (pricing.work() - w0) / 1000000);
    standing.raiseToLp(relaxation.bound);
    ascent.spread(relaxation, GUIDE_HEAT);
    annealer.follow(ascent.paths);
    Schedule from = standing.best();
    Placement start =
        from != null
            ? Placement.of(network, from)
            : tabu.run(null, deadline, new Pace(run, (long) 1e9));
    t0 = System.nanoTime();
    standing.offer(
        annealer.run(
            new Annealer.Task(start, deadline, HOT, standing.cost(), standing.bound()),
            new Pace(run, (long) Knob.get("work", 2e9))));
    System.err.printf("cost %d in %d ms%n", standing.cost(), (System.nanoTime() - t0) / 1000000);
    return relaxation;
  }

  long work() {
    return tabu.work() + annealer.work();
  }
}
