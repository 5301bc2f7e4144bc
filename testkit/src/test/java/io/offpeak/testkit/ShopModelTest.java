package io.offpeak.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import io.offpeak.core.Activity;
import io.offpeak.core.Feature;
import io.offpeak.core.Front;
import io.offpeak.core.Instance;
import io.offpeak.core.Point;
import io.offpeak.core.Schedule;
import io.offpeak.core.VerificationException;
import io.offpeak.core.Verifier;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * Brute force, the verifier, a schedule's cost and its activities are four accounts of one model.
 */
class ShopModelTest {
  @Test
  void bruteForceGivesTheFrontOfAllSchedulesThatTheVerifierAccepts() {
    int withSchedules = 0;
    for (int seed = 0; seed < 500; seed++) {
      Instance shop = TinyShops.of(seed);
      if (shop.jobCount() <= 2) {
        List<Point> points = new ArrayList<>();
        tryAll(shop, 0, new int[shop.jobCount()], new int[shop.jobCount()], points);
        assertThat(Front.of(points)).as("%s", shop).isEqualTo(BruteForce.front(shop));
        withSchedules += points.isEmpty() ? 0 : 1;
      }
    }
    assertThat(withSchedules).isGreaterThan(100);
  }

  @Test
  void soItDoesWithStepsPausesAndProfiles() {
    int withSchedules = 0;
    for (int seed = 0; seed < 300; seed++) {
      Instance shop = TinyShops.withTies(seed, EnumSet.complementOf(EnumSet.of(Feature.SITE)));
      if (shop.jobCount() <= 2) {
        List<Point> points = new ArrayList<>();
        tryAll(shop, 0, new int[shop.jobCount()], new int[shop.jobCount()], points);
        assertThat(Front.of(points)).as("%s", shop).isEqualTo(BruteForce.front(shop));
        withSchedules += points.isEmpty() ? 0 : 1;
      }
    }
    assertThat(withSchedules).isGreaterThan(50);
  }

  @Test
  void bothKindsOfBruteForceAgree() {
    for (int seed = 0; seed < 200; seed++) {
      Instance shop = TinyShops.withTies(seed, TinyShops.UNTIED);
      assertThat(SlotSweep.front(shop)).as("%s", shop).isEqualTo(BruteForce.front(shop));
    }
  }

  private static void tryAll(Instance shop, int job, int[] modes, int[] starts, List<Point> out) {
    if (job < modes.length) {
      for (modes[job] = 0; modes[job] < shop.modeCount(job); modes[job]++) {
        for (starts[job] = 0;
            shop.end(job, modes[job], starts[job]) <= shop.slotCount();
            starts[job]++) {
          tryAll(shop, job + 1, modes, starts, out);
        }
      }
      return;
    }
    Schedule schedule;
    try {
      schedule = Schedule.ofModes(shop, modes, starts);
      Verifier.check(shop, schedule);
    } catch (IllegalArgumentException | VerificationException invalid) {
      assertThat(invalid).hasMessageNotContaining("it costs");
      return;
    }
    long cost = 0;
    for (List<Activity> machine : Activity.of(shop, schedule)) {
      int time = 0;
      for (Activity activity : machine) {
        assertThat(activity.from()).isEqualTo(time);
        time = activity.to();
        cost += activity.cost(shop);
      }
      assertThat(time).isEqualTo(shop.slotCount());
    }
    assertThat(cost).isEqualTo(schedule.cost());
    out.add(schedule.point());
  }
}
