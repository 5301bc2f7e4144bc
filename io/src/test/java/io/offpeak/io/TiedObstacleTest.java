package io.offpeak.io;

import static org.assertj.core.api.Assertions.assertThat;

import io.offpeak.core.Front;
import io.offpeak.core.Instance;
import io.offpeak.core.Job;
import io.offpeak.core.Machine;
import io.offpeak.core.Rest;
import io.offpeak.core.Site;
import io.offpeak.core.Span;
import io.offpeak.io.internal.result.Orders;
import io.offpeak.testkit.BruteForce;
import io.offpeak.testkit.TinyShops;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Why a shop with a site, steps or pauses has no schedule. */
class TiedObstacleTest {
  private static Instance.Builder day() {
    return Instance.builder().prices(new long[24]);
  }

  private static Obstacle find(Instance.Builder shop, int deadline) {
    return Obstacle.find(Problem.plain(shop.build()), deadline).orElseThrow();
  }

  @Test
  void theJobsThatItBlamesNeverFit() {
    int explained = 0;
    for (int seed = 0; seed < Integer.getInteger("offpeak.shops", 150); seed++) {
      Instance shop = TinyShops.withTies(seed);
      Map<List<Integer>, Front> fronts = new HashMap<>();
      for (int deadline = 1; deadline <= shop.slotCount(); deadline++) {
        Obstacle obstacle = Obstacle.find(Problem.plain(shop), deadline).orElse(null);
        if (obstacle != null) {
          explained++;
          Front blamed =
              fronts.computeIfAbsent(obstacle.jobs(), jobs -> BruteForce.front(only(shop, jobs)));
          assertThat(blamed.cheapestWithin(deadline)).as("seed %d: %s", seed, obstacle).isEmpty();
        }
      }
    }
    assertThat(explained).isGreaterThan(300);
  }

  private static Instance only(Instance shop, List<Integer> jobs) {
    if (jobs.isEmpty()) {
      return shop;
    }
    Instance.Builder part = Instance.builder().prices(shop.prices()).machines(shop.machines());
    shop.site().ifPresent(part::site);
    for (int number : jobs) {
      Job job = shop.jobs().get(number);
      part.job(
          job.withAfter(
              job.after().stream().mapToInt(jobs::indexOf).filter(at -> at >= 0).toArray()));
    }
    return part.build();
  }

  @Test
  void namesTheSlotInWhichTheLoadPassesTheLimit() {
    long[] load = new long[24];
    load[7] = 9;
    Obstacle obstacle =
        find(
            day()
                .machine(Machine.ofRate(5).withIdleRate(2))
                .job(Job.ofDuration(1))
                .site(Site.plain().withLoad(load).withLimit(10)),
            24);

    assertThat(obstacle.jobs()).isEmpty();
    assertThat(obstacle.cause())
        .contains("limit of 10 from slot 7 to slot 8", "load is 9", "at least 2");
    assertThat(obstacle.remedy()).startsWith("Raise the limit by at least 1");
  }

  @Test
  void namesTheJobOrTheStartUpThatTheLimitCannotCarry() {
    Site site = Site.plain().withLoad(3).withLimit(10);
    Machine oven = Machine.ofRate(5);

    assertThat(
            find(day().machine(oven).job(Job.ofDuration(1)).job(Job.ofProfile(2, 8)).site(site), 24)
                .cause())
        .startsWith("\"job 2\" draws up to 8 on \"machine 1\"")
        .endsWith("never leaves it more than 7");
    assertThat(
            find(
                    day().machine(oven.withRests(Rest.off(1, 9))).job(Job.ofDuration(1)).site(site),
                    24)
                .cause())
        .contains("draws 9 to start up", "more than 7");
  }

  @Test
  void countsTheEnergyThatTheLimitLeaves() {
    Instance.Builder shop =
        day()
            .machines(Collections.nCopies(3, Machine.ofRate(5)))
            .jobs(Collections.nCopies(3, Job.ofDuration(4)))
            .site(Site.plain().withLimit(5));

    assertThat(find(shop, 11).cause()).contains("need at least 60", "only 55");
    assertThat(Obstacle.find(Problem.plain(shop.build()), 12)).isEmpty();
  }

  @Test
  void namesTheChainThatMissesItsDueTime() {
    Instance.Builder shop =
        day()
            .machines(Collections.nCopies(2, Machine.ofRate(1).withClosed(new Span(6, 10))))
            .job(Job.ofDuration(4).withRelease(1))
            .job(Job.ofDuration(1))
            .job(Job.ofDuration(3).withAfter(0, 1).withPauses(true).withDue(11));

    assertThat(find(shop, 24).cause())
        .isEqualTo(
            "2 jobs (\"job 1\", \"job 3\") must run one after another from slot 1, and end by slot 11. Even with the machines to themselves, \"job 3\" ends at slot 12");
  }

  @Test
  void followsAChainOfFiveThousandSteps() {
    Instance.Builder shop =
        Instance.builder()
            .prices(new long[6000])
            .machines(Collections.nCopies(2, Machine.ofRate(1)))
            .job(Job.ofDuration(1));
    IntStream.range(0, 4999).forEach(job -> shop.job(Job.ofDuration(1).withAfter(job)));

    assertThat(find(shop, 4999).jobs()).hasSize(5000);
    assertThat(find(shop, 4999).cause()).contains("slot 4999 (the deadline)", "ends at slot 5000");
    assertThat(Orders.of(Problem.plain(shop.build())))
        .endsWith(new Problem.Step("order 1", "5000"));
  }

  @Test
  void suggestsPausesOnlyWhereTheyHelp() {
    Machine shifts = Machine.ofRate(1).withClosed(new Span(8, 16));

    assertThat(find(day().machine(shifts).job(Job.ofDuration(9)), 24).remedy())
        .contains("--pauses");
    assertThat(find(day().machine(shifts).job(Job.ofDuration(17)), 24).remedy())
        .doesNotContain("pause");
    assertThat(find(day().machine(shifts).job(Job.ofDuration(17).withPauses(true)), 24).cause())
        .endsWith("at most 16 slots in all");
  }
}
