package io.offpeak.exact.internal.front;

import static org.assertj.core.api.Assertions.assertThat;

import io.offpeak.core.Bound;
import io.offpeak.core.Feature;
import io.offpeak.core.Front;
import io.offpeak.core.Instance;
import io.offpeak.core.Job;
import io.offpeak.core.Multipliers;
import io.offpeak.core.Result;
import io.offpeak.core.Schedule;
import io.offpeak.core.SolveOptions;
import io.offpeak.core.Solver;
import io.offpeak.core.Status;
import io.offpeak.core.internal.InstanceGenerator;
import io.offpeak.core.internal.Network;
import io.offpeak.core.kit.Rng;
import io.offpeak.exact.ExactContract;
import io.offpeak.exact.internal.model.Formulation;
import io.offpeak.exact.internal.model.LinearProgram;
import io.offpeak.exact.internal.model.Model;
import io.offpeak.exact.internal.model.Subproblem;
import io.offpeak.testkit.BruteForce;
import io.offpeak.testkit.SolverContract;
import io.offpeak.testkit.TinyInstances;
import io.offpeak.testkit.TinyShops;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** Poor starts and arbitrary multipliers must change how long a proof takes, and nothing else. */
class StartedFlowModelTest {
  private static final Solver UNAIDED = new ExactSolver(Formulation.FLOW, null);

  private record Canned(List<Schedule> schedules, List<Bound> bounds) implements Solver {
    @Override
    public String id() {
      return "canned";
    }

    @Override
    public Set<Feature> features() {
      return Set.of(Feature.values());
    }

    @Override
    public Result solve(Instance instance, SolveOptions options) {
      return Result.of(instance, options.deadline(), schedules, bounds, false, Duration.ZERO);
    }
  }

  private static Result solve(Instance instance, List<Schedule> start, List<Bound> bounds) {
    return new ExactSolver(Formulation.FLOW, new Canned(start, bounds)::solve).solve(instance);
  }

  private static Instance repriced(Instance instance, long[] prices) {
    return Instance.builder()
        .jobs(instance.jobs())
        .machines(instance.machines())
        .prices(prices)
        .build();
  }

  /** Returns plain instances and shops in turn. */
  private static Instance tiny(int seed) {
    return seed % 2 == 0 ? TinyInstances.of(seed / 2) : TinyShops.of(seed);
  }

  /** Returns schedules that were optimal for prices that are a little off. */
  private static List<Schedule> nearMisses(Instance instance, Rng rng) {
    long[] prices = Arrays.stream(instance.prices()).map(p -> p + rng.between(-3, 3)).toArray();
    List<Schedule> schedules = new ArrayList<>();
    for (Schedule other : UNAIDED.solve(repriced(instance, prices)).schedules()) {
      int[] modes = new int[instance.jobCount()];
      int[] starts = new int[instance.jobCount()];
      Arrays.setAll(modes, other::mode);
      Arrays.setAll(starts, other::start);
      schedules.add(Schedule.ofModes(instance, modes, starts));
    }
    return schedules;
  }

  private static Bound carrying(Instance instance, long[] numerators, long denominator) {
    return Bound.certified(
        instance.slotCount(), Long.MIN_VALUE / 2, Multipliers.of(numerators, denominator));
  }

  @Test
  void improvesAWarmStart() {
    for (int seed = 0; seed < 32; seed++) {
      Instance instance = tiny(seed);
      ExactContract.assertProvenAndTrue(
          solve(instance, nearMisses(instance, new Rng(seed)), List.of()));
    }
  }

  @Test
  void keepsItsStartWhenAModelIsTooLarge() {
    int jobs = 400;
    int[] durations = IntStream.rangeClosed(1, jobs).toArray();
    long[] prices = new long[20_000];
    Arrays.fill(prices, 1);
    Instance huge = Instance.of(durations, LongStream.rangeClosed(1, jobs).toArray(), prices);
    Schedule start = Schedule.of(huge, IntStream.range(0, jobs).toArray(), new int[jobs]);
    Result result = solve(huge, List.of(start), List.of());
    assertThat(result.schedules()).containsExactly(start);
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
  }

  @Test
  void losesNoOptimumToTheBudget() {
    for (int seed = 0; seed < Integer.getInteger("offpeak.tiny", 96); seed++) {
      Rng rng = new Rng(seed);
      long factor = rng.between(1, 3);
      Instance instance =
          repriced(tiny(seed), Arrays.stream(tiny(seed).prices()).map(p -> p * factor).toArray());
      long denominator =
          seed % 5 == 0 ? (1L << 60) / Math.max(200, instance.costCeiling()) : rng.between(1, 7);
      long[] numerators =
          instance.jobs().stream()
              .distinct()
              .mapToLong(Job::shortestDuration)
              .sorted()
              .map(length -> length * rng.between(-1, 6) * denominator + rng.between(0, 6))
              .toArray();
      List<Bound> bounds = List.of(carrying(instance, numerators, denominator));
      List<Schedule> start = seed % 3 == 0 ? List.of() : nearMisses(instance, rng);
      ExactContract.assertProvenAndTrue(solve(instance, start, bounds));
    }
  }

  @Test
  void losesNoOptimumToARaisedBound() {
    for (int seed = 0; seed < 48; seed++) {
      Instance instance = tiny(seed);
      Front truth = BruteForce.front(instance);
      List<Bound> bounds = new ArrayList<>();
      bounds.add(carrying(instance, new long[new Network(instance).kinds], 1));
      for (int deadline = 1; deadline <= instance.slotCount(); deadline++) {
        long optimum = truth.cheapestWithin(deadline).orElse(Bound.NO_SCHEDULE);
        if (optimum != Bound.NO_SCHEDULE) {
          bounds.add(Bound.provenBy(Bound.Proof.SEARCH, deadline, optimum - seed / 2 % 2));
        }
      }
      ExactContract.assertProvenAndTrue(
          solve(instance, nearMisses(instance, new Rng(seed)), bounds));
    }
  }

  @Test
  void keepsOnlyTheArcsWithinTheBudget() {
    Instance instance = Instance.of(new int[] {1}, new long[] {1}, new long[] {9, 3, 2, 4, 1});
    Schedule costsThree = Schedule.of(instance, new int[] {0}, new int[] {1});
    Multipliers tight = Multipliers.of(new long[] {2}, 2);
    Model model =
        Formulation.FLOW.build(new Subproblem(new Network(instance), 5, costsThree, tight));
    assertThat(model.program().variables())
        .extracting(LinearProgram.Variable::name)
        .filteredOn(name -> name.startsWith("run"))
        .containsExactly("run_0_1_2", "run_0_1_4");
  }

  @Test
  void provesLargeCostsWhenTheGapIsSmall() {
    long base = 1_000_000_000_000L;
    Instance instance =
        Instance.of(new int[] {1, 1}, new long[] {1}, new long[] {base + 5, base + 2, base + 1});
    List<Schedule> start = List.of(Schedule.of(instance, new int[2], new int[] {0, 1}));
    assertThat(solve(instance, start, List.of()).status()).isEqualTo(Status.FEASIBLE);
    List<Bound> bounds = List.of(carrying(instance, new long[] {base + 2}, 1));
    ExactContract.assertProvenAndTrue(solve(instance, start, bounds));
    // With no schedule to begin with, the first that SCIP finds makes the gap small.
    ExactContract.assertProvenAndTrue(solve(instance, List.of(), bounds));
  }

  @Test
  void leavesProvenDeadlinesAlone() {
    Instance instance = InstanceGenerator.LARGE.generate(6, 3, 14, 7);
    Result proven = UNAIDED.solve(instance);
    List<Bound> allButOne = proven.bounds().subList(0, proven.bounds().size() - 1);
    Result completed = solve(instance, proven.schedules(), allButOne);
    SolverContract.assertSound(completed);
    assertThat(completed.status()).isEqualTo(Status.OPTIMAL);
    assertThat(completed.bounds()).isEqualTo(proven.bounds());
    assertThat(completed.schedules()).isEqualTo(proven.schedules());
  }

  @Test
  void solvesPlateausSideBySideWithTheSameSchedules() {
    Instance instance = InstanceGenerator.LARGE.generate(20, 4, 40, 3);
    Solver started =
        new ExactSolver(
            Formulation.FLOW, new Canned(nearMisses(instance, new Rng(1)), List.of())::solve);
    Result alone = started.solve(instance, SolveOptions.defaults().withThreads(1));
    Result together = started.solve(instance, SolveOptions.defaults().withThreads(4));
    assertThat(alone.status()).isEqualTo(Status.OPTIMAL);
    assertThat(together.schedules()).isEqualTo(alone.schedules());
    assertThat(together.bounds()).isEqualTo(alone.bounds());
  }
}
