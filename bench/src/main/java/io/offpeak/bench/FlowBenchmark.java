package io.offpeak.bench;

import io.offpeak.core.internal.Network;
import io.offpeak.core.kit.Rng;
import io.offpeak.heuristics.internal.flow.bound.Column;
import io.offpeak.heuristics.internal.flow.bound.ColumnGeneration;
import io.offpeak.heuristics.internal.flow.bound.Master;
import io.offpeak.heuristics.internal.flow.bound.Mix;
import io.offpeak.heuristics.internal.flow.bound.Relaxation;
import io.offpeak.heuristics.internal.flow.branch.Branching;
import io.offpeak.heuristics.internal.flow.branch.Tree;
import io.offpeak.heuristics.internal.flow.model.Path;
import io.offpeak.heuristics.internal.flow.model.Pricing;
import io.offpeak.heuristics.internal.flow.model.Sieve;
import io.offpeak.heuristics.internal.flow.residue.ResidueBound;
import io.offpeak.heuristics.internal.flow.residue.ResiduePaths;
import io.offpeak.heuristics.internal.flow.schedule.Beam;
import io.offpeak.heuristics.internal.flow.schedule.Rounding;
import java.util.Arrays;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** The flow solver's parts at one deadline. */
public class FlowBenchmark extends Defaults {
  private static final ColumnGeneration.Enough TO_THE_END =
      new ColumnGeneration.Enough(Long.MAX_VALUE, 0, 1L << 40);

  private final Rng rng = new Rng(0);
  private Network network;
  private Pricing pricing;
  private ColumnGeneration generation;
  private Master master;
  private Sieve sieve;
  private ResiduePaths residuePaths;
  private ResidueBound residueBound;
  private Branching branching;
  private int[] groups;
  private long budget;
  private Beam beam;
  private Relaxation below;
  private Relaxation relaxation;
  private Relaxation above;
  private List<Column> generated;
  private Path[] rounded;

  @Setup
  public void solveNeighbours(Workload workload) {
    int deadline = workload.deadline();
    network = new Network(workload.get());
    pricing = new Pricing(network, () -> false);
    generation = new ColumnGeneration(network, pricing, () -> false);
    master = new Master(network);
    sieve = new Sieve(network, pricing);
    residuePaths = new ResiduePaths(network, sieve);
    residueBound = new ResidueBound(network, sieve, residuePaths, rng, () -> false);
    branching = new Branching(network, sieve, () -> false);
    // With a guide, the residues would often rule out the whole budget before a sweep began.
    beam = new Beam(network, sieve, new ResiduePaths(network, sieve), () -> false);
    below = generation.solve(deadline - 1, null, null, TO_THE_END);
    above =
        generation.solve(
            Math.min(deadline + 1, workload.get().slotCount()), null, null, TO_THE_END);
    relaxation = generation.atVertex(generation.solve(deadline, below, above, TO_THE_END));
    generated =
        List.of(below, relaxation).stream()
            .flatMap(solved -> Arrays.stream(solved.mix.columns))
            .filter(column -> column.rows.length > 1)
            .toList();
    for (int kind = 0; kind < network.kinds; kind++) {
      double reach = 10 * network.slotCost * network.shortestDuration[kind];
      master.box(kind, -reach, reach);
    }
    rounded = Rounding.round(network, relaxation.mix, rng);
    groups = Arrays.stream(rounded).mapToInt(path -> path.group).toArray();
    budget = network.step * network.scale / 2;
    residueBound.raise(null, pricing.price(relaxation.multipliers, deadline) + sift(), 0);
  }

  /** One shortest path for each group. */
  @Benchmark
  public long pricing() {
    return pricing.price(relaxation.multipliers, relaxation.deadline);
  }

  /** The simplex alone, from no basis to the optimum over two deadlines' columns. */
  @Benchmark
  public double master() {
    master.restart(Mix.EMPTY.columns);
    generated.forEach(master::add);
    master.optimise();
    return master.objective();
  }

  /** Master and pricing in turn, from the neighbouring deadlines to the bound. */
  @Benchmark
  public long boundFromNeighbours() {
    return generation.solve(relaxation.deadline, below, above, TO_THE_END).bound;
  }

  @Benchmark
  public long boundFromNothing() {
    return generation.solve(relaxation.deadline, null, null, TO_THE_END).bound;
  }

  /** The arcs that a budget of half a cost step affords. */
  @Benchmark
  public long sift() {
    sieve.sift(budget);
    return budget;
  }

  /** The residue bound's dynamic program, under the congruences that the free changes keep. */
  @Benchmark
  public long residuePaths() {
    return residuePaths.solve(groups, budget, 1L << 40);
  }

  /** The sieve, the lattice of the free changes, and one dynamic program. */
  @Benchmark
  public long residueBoundFromNothing() {
    return residueBound.raise(null, pricing.value() + sift(), 0).value();
  }

  /** The sieve, and a tree for a goal at the LP's bound, with a counted 10 ms of work at most. */
  @Benchmark
  public long treeFromNothing() {
    long goal = relaxation.bound;
    sieve.sift(goal * network.scale - pricing.price(relaxation.multipliers, relaxation.deadline));
    return branching.grow(Tree.seed(relaxation.multipliers, goal), goal, 10_000_000).tree().bound();
  }

  @Benchmark
  public Object beamOfWidth4() {
    return sweep(4);
  }

  @Benchmark
  public Object beamOfWidth64() {
    return sweep(64);
  }

  /** One sweep with a budget of half a cost step. */
  private Object sweep(int width) {
    rng.reseed(0, width);
    beam.startFrom(rounded);
    return beam.sweep(budget, -1, width, rng);
  }
}
