package io.offpeak.exact.internal.front;

import static org.assertj.core.api.Assertions.assertThat;

import io.offpeak.core.Bound;
import io.offpeak.core.Feature;
import io.offpeak.core.Instance;
import io.offpeak.core.Job;
import io.offpeak.core.Machine;
import io.offpeak.core.Multipliers;
import io.offpeak.core.Result;
import io.offpeak.core.Schedule;
import io.offpeak.core.Site;
import io.offpeak.core.SolveOptions;
import io.offpeak.core.Status;
import io.offpeak.core.TieMultipliers;
import io.offpeak.core.internal.Network;
import io.offpeak.core.kit.Rng;
import io.offpeak.core.kit.Run;
import io.offpeak.exact.ExactContract;
import io.offpeak.exact.ExactMethod;
import io.offpeak.exact.internal.model.Formulation;
import io.offpeak.heuristics.internal.flow.model.Layout;
import io.offpeak.heuristics.internal.flow.model.Pricing;
import io.offpeak.testkit.SolverContract;
import io.offpeak.testkit.TinyShops;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/**
 * Under a site and steps too, poor starts, arbitrary multipliers and large numbers must falsify
 * nothing.
 */
class TiedFlowModelTest {
  private static final int SHOPS = Integer.getInteger("offpeak.tiny", 48);

  private static Result complete(Instance shop, List<Schedule> start, List<Bound> bounds) {
    Run run = new Run(shop, SolveOptions.defaults());
    return EpsilonConstraint.complete(run, Formulation.FLOW, run.finish(start, bounds));
  }

  /**
   * Returns every other schedule of the front, so that some incumbents are optimal and some are
   * not.
   */
  private static List<Schedule> halfTheFront(Instance shop) {
    List<Schedule> front = complete(shop, List.of(), List.of()).schedules();
    return IntStream.range(0, front.size()).filter(i -> i % 2 == 0).mapToObj(front::get).toList();
  }

  private static List<Bound> carrying(Instance shop, Multipliers multipliers) {
    return List.of(Bound.certified(shop.slotCount(), Long.MIN_VALUE / 2, multipliers));
  }

  /** Returns prices near the slots' own, and small shares and rents. */
  private static Multipliers arbitrary(Instance shop, Rng rng) {
    Network network = new Network(shop);
    Layout layout = new Layout(network);
    long[] all = new long[layout.size];
    Arrays.setAll(all, i -> rng.nextInt(3) == 0 ? network.scale * rng.between(-7, 21) / 7 : 0);
    for (int slot = 0; network.site.exists && slot < shop.slotCount(); slot++) {
      all[layout.firstPrice + slot] += network.scale * shop.price(slot);
    }
    Pricing pricing = new Pricing(network, () -> false);
    pricing.price(all, shop.slotCount());
    return layout.certificate(pricing.multipliers());
  }

  @Test
  void losesNoOptimumToTheBudgetOrTheDemandToBeCheaper() {
    for (int seed = 0; seed < SHOPS; seed++) {
      Instance shop = TinyShops.withTies(seed);
      List<Schedule> start = seed % 4 == 0 ? List.of() : halfTheFront(shop);
      List<Bound> bounds =
          seed % 4 == 1 ? List.of() : carrying(shop, arbitrary(shop, new Rng(seed)));
      ExactContract.assertProvenAndTrue(complete(shop, start, bounds));
    }
  }

  @Test
  void staysSoundWhereRatesAndPricesHaveManyDigits() {
    for (int seed = 0; seed < SHOPS; seed++) {
      Rng rng = new Rng(seed);
      Instance shop =
          magnified(TinyShops.withTies(seed, EnumSet.complementOf(EnumSet.of(Feature.MODES))), rng);
      List<Bound> bounds = seed % 2 == 0 ? List.of() : carrying(shop, arbitrary(shop, rng));
      SolverContract.assertSound(complete(shop, List.of(), bounds));
      if (seed % 6 == 0) {
        SolverContract.assertSound(ExactMethod.EXACT.solve(shop));
      }
    }
  }

  /** Adds digits to rates and prices, so that draws lie within a few units of the limit. */
  private static Instance magnified(Instance shop, Rng rng) {
    long rates = (long) Math.pow(10, rng.between(1, 7));
    long prices = (long) Math.pow(10, rng.between(0, 3));
    LongUnaryOperator rate = old -> old == Site.NO_LIMIT ? old : old * rates + rng.between(0, 2);
    Instance.Builder builder =
        Instance.builder()
            .jobs(shop.jobs())
            .prices(
                Arrays.stream(shop.prices())
                    .map(price -> price * prices + rng.between(0, 2))
                    .toArray());
    for (Machine machine : shop.machines()) {
      builder.machine(
          Machine.ofRate(rate.applyAsLong(machine.rate().orElseThrow()))
              .withClosed(machine.closed())
              .withRests(machine.rests())
              .withIdleRate(rate.applyAsLong(machine.idleRate())));
    }

    shop.site()
        .ifPresent(
            site ->
                builder.site(
                    site.withLoad(bySlot(shop, site::load).map(rate).toArray())
                        .withGeneration(bySlot(shop, site::generation).map(rate).toArray())
                        .withLimit(bySlot(shop, site::limit).map(rate).toArray())
                        .withSellPrices(
                            bySlot(shop, site::sellPrice).map(price -> price * prices).toArray())));
    return builder.build();
  }

  private static LongStream bySlot(Instance shop, IntToLongFunction series) {
    return IntStream.range(0, shop.slotCount()).mapToLong(series);
  }

  @Test
  void provesALargeBillWhenTheGapIsSmall() {
    long base = 1_000_000_000L;
    Instance shop =
        Instance.builder()
            .prices(base + 5, base + 2, base + 1)
            .machine(Machine.ofRate(3))
            .job(Job.ofDuration(1))
            .job(Job.ofDuration(1).withAfter(0))
            .site(Site.plain().withLoad(7))
            .build();
    List<Schedule> start = List.of(Schedule.of(shop, new int[2], new int[] {0, 1}));
    assertThat(complete(shop, start, List.of()).status()).isEqualTo(Status.FEASIBLE);
    Multipliers multipliers =
        Multipliers.of(new long[] {3 * base, 3 * base}, 1)
            .withTies(new TieMultipliers(shop.prices(), List.of(), List.of()));
    ExactContract.assertProvenAndTrue(complete(shop, start, carrying(shop, multipliers)));
  }
}
