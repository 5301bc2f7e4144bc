package io.offpeak.heuristics;

import static org.assertj.core.api.Assertions.assertThat;

import io.offpeak.core.Bound;
import io.offpeak.core.Effort;
import io.offpeak.core.Feature;
import io.offpeak.core.Instance;
import io.offpeak.core.Job;
import io.offpeak.core.Machine;
import io.offpeak.core.Mode;
import io.offpeak.core.Point;
import io.offpeak.core.Result;
import io.offpeak.core.SolveOptions;
import io.offpeak.core.Status;
import io.offpeak.core.Verifier;
import io.offpeak.core.internal.ShopGenerator;
import io.offpeak.testkit.BruteForce;
import io.offpeak.testkit.TinyShops;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The flow solver under a site and steps. {@link FlowSolverTest} holds its claims against brute
 * force.
 */
class TiedFlowTest {
  private static final SolveOptions QUICK = SolveOptions.defaults().withEffort(Effort.LOW);

  private static Instance shop(int jobs, int machines, int slots, Feature... ties) {
    ShopGenerator.Settings day = new ShopGenerator.Settings(ShopGenerator.SHOP, 48, 1, 0, 60, 200);
    return ShopGenerator.generate(day.with(Set.of(ties), day.site()), jobs, machines, slots, 1);
  }

  @Test
  void findsTheFrontOfNearlyEveryTinyShop() {
    long missed =
        IntStream.range(1000, 1100)
            .mapToObj(TinyShops::withTies)
            .filter(shop -> !new FlowSolver().solve(shop).front().equals(BruteForce.front(shop)))
            .count();
    assertThat(missed).isLessThanOrEqualTo(3);
  }

  @ParameterizedTest
  @EnumSource(names = {"SITE", "STEPS"})
  void comesNearItsBound(Feature tie) {
    Result result =
        new FlowSolver().solve(shop(60, 6, 144, tie, Feature.PAUSES), QUICK.withDeadline(144));
    Verifier.check(result);
    long cost = result.front().cheapestWithin(144).orElseThrow();
    assertThat((double) result.lowerBound(144).orElseThrow()).isGreaterThan(0.9 * cost);
    assertThat(result.bounds()).allMatch(Bound::isCertified);
  }

  @Test
  void repeatsItselfOnAnyNumberOfThreads() {
    Instance shop = shop(5, 2, 32, Feature.SITE, Feature.STEPS, Feature.PROFILES);
    for (SolveOptions options : List.of(QUICK, QUICK.withDeadline(32))) {
      Result alone = new FlowSolver().solve(shop, options.withThreads(1));
      Result together = new FlowSolver().solve(shop, options.withThreads(3));
      assertThat(alone.schedules()).isNotEmpty().isEqualTo(together.schedules());
      assertThat(alone.bounds()).isNotEmpty().isEqualTo(together.bounds());
    }
  }

  @Test
  void certifiesAMakespanByOneMachinesLoadWithItsHeadAndTail() {
    Instance.Builder shop =
        Instance.builder().prices(LongStream.generate(() -> 1).limit(20).toArray());
    for (int order = 0; order < 3; order++) {
      shop.machine(Machine.ofRate(1));
      shop.job(Job.ofModes(new Mode(order, 2, 1)));
      shop.job(Job.ofModes(new Mode(3, 3, 1)).withAfter(3 * order));
      shop.job(Job.ofModes(new Mode(order, 1, 1)).withAfter(3 * order + 1));
    }
    Result result = new FlowSolver().solve(shop.machine(Machine.ofRate(1)).build());
    Verifier.check(result);
    assertThat(result.front().points()).containsExactly(new Point(2 + 3 * 3 + 1, 18));
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.bounds()).allMatch(Bound::isCertified);
  }

  @Test
  void solvesAChainOfFiveThousandSteps() {
    Instance.Builder chain =
        Instance.builder().prices(LongStream.generate(() -> 2).limit(5003).toArray());
    chain.machine(Machine.ofRate(1)).job(Job.ofDuration(1));
    for (int step = 1; step < 5000; step++) {
      chain.job(Job.ofDuration(1).withAfter(step - 1));
    }
    Result result = new FlowSolver().solve(chain.build(), QUICK.withDeadline(5000));
    Verifier.check(result);
    assertThat(result.front().points()).containsExactly(new Point(5000, 10_000));
  }
}
