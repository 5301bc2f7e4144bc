package io.offpeak.heuristics;

import static org.assertj.core.api.Assertions.assertThat;

import io.offpeak.core.Bound;
import io.offpeak.core.Effort;
import io.offpeak.core.Indicators;
import io.offpeak.core.Instance;
import io.offpeak.core.Result;
import io.offpeak.core.Schedule;
import io.offpeak.core.SolveOptions;
import io.offpeak.core.Solver;
import io.offpeak.core.Status;
import io.offpeak.core.Verifier;
import io.offpeak.core.internal.InstanceGenerator;
import io.offpeak.core.internal.ShopGenerator;
import io.offpeak.core.kit.Rng;
import io.offpeak.testkit.BenchmarkFolder;
import io.offpeak.testkit.BruteForce;
import io.offpeak.testkit.SolverContract;
import io.offpeak.testkit.TinyInstances;
import io.offpeak.testkit.TinyShops;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FlowSolverTest extends SolverContract {
  private static final SolveOptions QUICK = SolveOptions.defaults().withEffort(Effort.LOW);

  @Override
  protected Solver solver() {
    return new FlowSolver();
  }

  @Test
  void certifiesTheFrontOfEveryTinyInstance() {
    // -Doffpeak.tiny=100000 makes this a long run.
    for (int seed = 0; seed < Integer.getInteger("offpeak.tiny", 2400); seed++) {
      Instance instance = seed % 2 == 0 ? TinyInstances.of(1000 + seed / 2) : TinyShops.of(seed);
      Result result = solver().solve(instance, SolveOptions.defaults().withThreads(1));
      assertSound(result);
      assertThat(result.status()).as("%s", instance).isIn(Status.OPTIMAL, Status.NONE_EXISTS);
      assertThat(result.bounds()).as("%s", instance).allMatch(Bound::isCertified);
    }
  }

  @Test
  void staysSoundUpToTheLargestCosts() {
    for (int seed = 0; seed < 400; seed++) {
      Instance tiny = TinyInstances.of(seed);
      Rng rng = new Rng(seed);
      long factor = Math.max(1, Instance.MAX_COST / tiny.costCeiling() / 2 >> (seed % 5 * 8));
      long[] prices =
          Arrays.stream(tiny.prices()).map(price -> price * factor + rng.between(0, 1)).toArray();
      Instance instance = Instance.of(tiny.durations(), tiny.rates(), prices);
      Result result = solver().solve(instance, SolveOptions.defaults().withThreads(1));
      assertSound(result);
      assertThat(result.front()).isEqualTo(BruteForce.front(instance));
    }
  }

  @Test
  void solvesOneDeadlineAsBruteForceDoes() {
    for (int seed = 0; seed < 300; seed++) {
      Instance instance = seed < 150 ? TinyInstances.of(seed) : TinyShops.of(seed);
      int deadline = Math.max(1, instance.slotCount() - seed % 3);
      Result result = solver().solve(instance, SolveOptions.defaults().withDeadline(deadline));
      assertSound(result);
      assertThat(result.front().cheapestWithin(deadline))
          .isEqualTo(BruteForce.front(instance).cheapestWithin(deadline));
    }
  }

  @Test
  void certifiesThatAPackingIsImpossible() {
    int[] durations = new int[41];
    Arrays.fill(durations, 4);
    long[] rates = LongStream.rangeClosed(1, 20).toArray();
    Result result =
        solver().solve(Instance.of(durations, rates, LongStream.range(0, 11).toArray()));
    Verifier.check(result);
    assertThat(result.status()).isEqualTo(Status.NONE_EXISTS);
    assertThat(result.bounds()).extracting(Bound::proof).containsExactly(Bound.Proof.MULTIPLIERS);
  }

  static Stream<Named<Instance>> awkwardShapes() {
    Instance plain = InstanceGenerator.VERY_LARGE.generate(60, 6, 90, 1);
    int[] durations = plain.durations();
    long[] rates = plain.rates();
    long[] prices = plain.prices();
    return Stream.of(
        Named.of(
            "all durations differ",
            Instance.of(IntStream.rangeClosed(2, 26).toArray(), rates, prices)),
        Named.of(
            "all rates differ",
            Instance.of(
                durations, LongStream.range(100, 120).toArray(), Arrays.copyOf(prices, 40))),
        Named.of(
            "no short jobs",
            Instance.of(
                Arrays.stream(durations).limit(30).map(d -> d + 8).toArray(), rates, prices)),
        Named.of(
            "tight packing",
            Instance.of(durations, rates, Arrays.copyOf(prices, plain.makespanFloor()))),
        Named.of(
            "negative prices",
            Instance.of(durations, rates, Arrays.stream(prices).map(p -> p - 7).toArray())),
        Named.of(
            "flat tariff",
            Instance.of(durations, rates, Arrays.stream(prices).map(p -> 3).toArray())),
        Named.of(
            "too many rates for the LP",
            Instance.of(
                new InstanceGenerator(3, 1, 1).generate(3000, 1, 1, 1).durations(),
                LongStream.range(1000, 2300).toArray(),
                new long[] {4, 5, 3, 4, 4, 3})));
  }

  @ParameterizedTest
  @MethodSource("awkwardShapes")
  void comesNearItsBoundOnAwkwardShapes(Instance instance) {
    Result result = solver().solve(instance, QUICK);
    Verifier.check(result);
    assertThat(result.schedules().get(0).makespan())
        .isLessThanOrEqualTo(instance.makespanFloor() + 1);
    for (Schedule schedule : result.schedules()) {
      long gap = schedule.cost() - result.lowerBound(schedule.makespan()).orElseThrow();
      assertThat((double) gap).isLessThanOrEqualTo(0.02 * Math.abs(schedule.cost()));
    }
  }

  private static Instance shop(int jobs, int machines, int slots) {
    ShopGenerator.Settings week = new ShopGenerator.Settings(ShopGenerator.SHOP, 48, 1, 0, 60, 200);
    return ShopGenerator.generate(week, jobs, machines, slots, 1);
  }

  @Test
  void comesNearItsBoundOnAShopWithTooManyKindsForTheLp() {
    Result result = solver().solve(shop(210, 14, 144), QUICK.withDeadline(144));
    Verifier.check(result);
    long cost = result.front().cheapestWithin(144).orElseThrow();
    assertThat((double) result.lowerBound(144).orElseThrow()).isGreaterThan(0.97 * cost);
  }

  @Test
  void repeatsAShopsFrontOnAnyNumberOfThreads() {
    Result alone = solver().solve(shop(22, 3, 96), QUICK.withThreads(1));
    Result together = solver().solve(shop(22, 3, 96), QUICK.withThreads(3));
    assertThat(alone.schedules()).hasSizeGreaterThan(3).isEqualTo(together.schedules());
    assertThat(together.bounds()).isEqualTo(alone.bounds());
  }

  @Test
  void repeatsAHardRunOnAnyNumberOfThreads() {
    Instance instance = InstanceGenerator.VERY_LARGE.generate(120, 12, 140, 3);
    Result alone = solver().solve(instance, QUICK.withThreads(1));
    Result together = solver().solve(instance, QUICK.withThreads(4));
    assertThat(together.schedules()).isEqualTo(alone.schedules());
    assertThat(together.bounds()).isEqualTo(alone.bounds());
  }

  @Test
  void certifiesThePublishedExactFronts() {
    for (int number = 1; number <= 60; number++) {
      Result result = solver().solve(BenchmarkFolder.instance(number));
      Verifier.check(result);
      assertThat(result.front())
          .as("instance %d", number)
          .isEqualTo(BenchmarkFolder.bestKnown(number));
      assertThat(result.status()).as("instance %d", number).isEqualTo(Status.OPTIMAL);
      assertThat(result.bounds()).as("instance %d", number).allMatch(Bound::isCertified);
    }
  }

  @Test
  void comesNearTheBestKnownFrontOfAVeryLargeInstance() {
    Result result = solver().solve(BenchmarkFolder.instance(79));
    Verifier.check(result);
    assertThat(Indicators.unserved(result.front(), BenchmarkFolder.bestKnown(79))).isZero();
    assertThat(Indicators.excessCost(result.front(), BenchmarkFolder.bestKnown(79)).orElseThrow())
        .isLessThan(5e-5);
  }
}
