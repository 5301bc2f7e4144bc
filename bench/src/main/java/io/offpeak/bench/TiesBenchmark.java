package io.offpeak.bench;

import io.offpeak.core.Bound;
import io.offpeak.core.SolveOptions;
import io.offpeak.core.internal.Network;
import io.offpeak.core.kit.Rng;
import io.offpeak.core.kit.Run;
import io.offpeak.heuristics.internal.flow.anneal.Annealer;
import io.offpeak.heuristics.internal.flow.anneal.Placement;
import io.offpeak.heuristics.internal.flow.anneal.TabuSearch;
import io.offpeak.heuristics.internal.flow.bound.Relaxation;
import io.offpeak.heuristics.internal.flow.bound.SmoothAscent;
import io.offpeak.heuristics.internal.flow.model.Pace;
import io.offpeak.heuristics.internal.flow.model.Pricing;
import io.offpeak.heuristics.internal.flow.model.TypicalJob;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The flow solver's hot loops under a site and steps, at the last deadline. */
public class TiesBenchmark extends Defaults {
  /** A temperature, as a share of what a typical job costs. */
  private static final double HEAT = 0.01;

  /** {@code week} for a generated one with every feature, or the path of an instance with ties. */
  @Param("week")
  public String instance;

  private Network network;
  private Pricing pricing;
  private SmoothAscent ascent;
  private Relaxation relaxation;
  private TabuSearch tabu;
  private Annealer annealer;
  private double jobCost;

  @Setup
  public void boundAndAnneal() {
    network = new Network(Workload.named(instance));
    int deadline = network.instance.slotCount();
    Run run = new Run(network.instance, SolveOptions.defaults());
    jobCost = TypicalJob.cost(network) * (double) network.scale;
    pricing = new Pricing(network, NEVER_STOP);
    ascent = new SmoothAscent(network, pricing);
    relaxation =
        ascent.bound(deadline, null, null, 300, new Pace(run, Long.MAX_VALUE), Bound.NO_SCHEDULE);
    ascent.spread(relaxation, HEAT);
    tabu = new TabuSearch(network, new Rng(SEED));
    Placement start = tabu.run(null, deadline, new Pace(run, 100_000_000));
    annealer = new Annealer(network, new Rng(SEED));
    annealer.follow(ascent.paths);
    annealer.run(
        new Annealer.Task(start, deadline, HEAT, 1, Long.MIN_VALUE), new Pace(run, 300_000_000));
  }

  /** One shortest path for each group, and the site's share. */
  @Benchmark
  public long pricing() {
    return pricing.price(relaxation.multipliers, relaxation.deadline);
  }

  /** One step of all multipliers. */
  @Benchmark
  public void ascentStep() {
    ascent.step(network.scale, HEAT * jobCost);
  }

  /** One move, with the times and rests around it, taken or undone. */
  @Benchmark
  public boolean annealingMove() {
    return annealer.move(HEAT);
  }

  /** All moves of a critical path weighed, the best made, and all times set anew. */
  @Benchmark
  public boolean tabuStep() {
    return tabu.step();
  }
}
