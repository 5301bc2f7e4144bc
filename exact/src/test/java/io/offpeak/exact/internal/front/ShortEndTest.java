package io.offpeak.exact.internal.front;

import static org.assertj.core.api.Assertions.assertThat;

import io.offpeak.core.Bound;
import io.offpeak.core.Feature;
import io.offpeak.core.Instance;
import io.offpeak.core.Job;
import io.offpeak.core.Machine;
import io.offpeak.core.Point;
import io.offpeak.core.Result;
import io.offpeak.core.Schedule;
import io.offpeak.core.Site;
import io.offpeak.core.SolveOptions;
import io.offpeak.core.Status;
import io.offpeak.core.kit.Run;
import io.offpeak.testkit.BruteForce;
import io.offpeak.testkit.SolverContract;
import io.offpeak.testkit.TinyShops;
import java.util.List;
import org.junit.jupiter.api.Test;

class ShortEndTest {
  private static Result settle(Instance shop, SolveOptions options) {
    Run run = new Run(shop, options);
    return ShortEnd.settle(run, run.finish(List.of(), List.of()));
  }

  @Test
  void provesTheShortestMakespanWithoutASiteAndNothingFalseWithOne() {
    int byCpSat = 0;
    for (int seed = 0; seed < Integer.getInteger("offpeak.tiny", 200); seed++) {
      Instance shop = TinyShops.withTies(seed);
      if (shop.features().contains(Feature.STEPS)) {
        Result result = settle(shop, SolveOptions.defaults());
        SolverContract.assertSound(result);
        byCpSat +=
            (int)
                result.bounds().stream()
                    .filter(bound -> bound.proof() == Bound.Proof.CP_SAT)
                    .count();
        if (shop.site().isEmpty()) {
          int shortest =
              BruteForce.front(shop).points().stream()
                  .mapToInt(Point::makespan)
                  .min()
                  .orElse(shop.slotCount() + 1);
          assertThat(result.lowerBound(shortest - 1)).as("%s", shop).hasValue(Bound.NO_SCHEDULE);
          assertThat(result.front().cheapestWithin(shortest).isPresent())
              .isEqualTo(shortest <= shop.slotCount());
        }
      }
    }
    assertThat(byCpSat).isGreaterThan(40);
  }

  @Test
  void knowsThatALimitKeepsJobsApart() {
    Instance shop =
        Instance.builder()
            .prices(new long[8])
            .machine(Machine.ofRate(3))
            .machine(Machine.ofRate(3))
            .job(Job.ofDuration(2))
            .job(Job.ofDuration(2))
            .job(Job.ofDuration(2).withAfter(0))
            .site(Site.plain().withLimit(5))
            .build();
    assertThat(settle(shop, SolveOptions.defaults()).schedules())
        .extracting(Schedule::makespan)
        .containsExactly(6);
    assertThat(settle(shop, SolveOptions.defaults().withDeadline(5)).status())
        .isEqualTo(Status.NONE_EXISTS);
    assertThat(settle(shop, SolveOptions.defaults().withDeadline(6)).schedules()).hasSize(1);
  }
}
