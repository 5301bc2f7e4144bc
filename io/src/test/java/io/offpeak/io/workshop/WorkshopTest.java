package io.offpeak.io.workshop;

import static java.time.DayOfWeek.SUNDAY;
import static java.time.Duration.ofHours;
import static java.time.Duration.ofMinutes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.offpeak.core.Feature;
import io.offpeak.core.Instance;
import io.offpeak.core.Job;
import io.offpeak.core.Machine;
import io.offpeak.core.Mode;
import io.offpeak.core.Rest;
import io.offpeak.core.Result;
import io.offpeak.core.Schedule;
import io.offpeak.core.Site;
import io.offpeak.core.SolveOptions;
import io.offpeak.core.Solver;
import io.offpeak.core.Span;
import io.offpeak.core.kit.Run;
import io.offpeak.io.InputException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class WorkshopTest {
  private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");
  private static final ZonedDateTime MONDAY = ZonedDateTime.of(2026, 5, 4, 0, 0, 0, 0, BERLIN);

  private static final Solver BRUTE_FORCE =
      new Solver() {
        @Override
        public String id() {
          return "brute";
        }

        @Override
        public Set<Feature> features() {
          return Set.of(Feature.values());
        }

        @Override
        public Result solve(Instance instance, SolveOptions options) {
          return new Run(instance, options).finish(everySchedule(instance), List.of());
        }
      };

  /** For two jobs with one mode each. */
  private static List<Schedule> everySchedule(Instance instance) {
    List<Schedule> valid = new ArrayList<>();
    int slots = instance.slotCount();
    for (int both = 0; both < slots * slots; both++) {
      int[] starts = {both / slots, both % slots};
      if (instance.end(0, 0, starts[0]) <= starts[1] && instance.end(1, 0, starts[1]) <= slots) {
        valid.add(Schedule.ofModes(instance, new int[2], starts));
      }
    }
    return valid;
  }

  private static Workshop flat(ZonedDateTime start, int hours) {
    return new Workshop(start, ofHours(1))
        .prices("EUR", DoubleStream.generate(() -> 0.1 + 0.2).limit(hours).toArray());
  }

  @Test
  void givesPlansInMoneyAndClockTimes() {
    Workshop shop =
        new Workshop(MONDAY, ofMinutes(30)).prices("EUR", 0.4, 0.4, 0.1, 0.2).peakCharge(2, 30);
    MachineHandle oven = shop.machine("Oven", 40);
    JobHandle cut = shop.job("Cut", ofMinutes(20)).on(shop.machine("Saw", 12.5));
    JobHandle bake = shop.job("Bake", ofMinutes(30)).on(oven).after(cut);

    WorkPlans plans = shop.solve(BRUTE_FORCE);

    // Half an hour at 12.5 kW and at 40 kW, and 10 kW of peak at 2 each.
    assertThat(plans.fastest().cost()).isEqualTo(new BigDecimal("30.5"));
    assertThat(plans.cheapest().cost()).isEqualTo(new BigDecimal("24.5"));
    assertThat(plans.cheapest().of(bake))
        .isEqualTo(new WorkPlan.Booking(bake, oven, MONDAY.plusHours(1), MONDAY.plusMinutes(90)));
    assertThat(plans.cheapest().end()).isEqualTo(MONDAY.plusMinutes(90));
    assertThat(plans.problem().timeline().boundaries()).startsWith("2026-05-04T00:00+02:00");
    assertThatThrownBy(() -> plans.cheapest().of(shop.job("Late", ofHours(1))))
        .hasMessageContaining("not in this plan");
  }

  @Test
  void statesEachConstraintAndRoundsSoThatItHolds() {
    Workshop shop =
        flat(MONDAY, 12)
            .powerLimit(50)
            .load(3)
            .generation(1)
            .sellPrices(0.1)
            .peakCharge(1.5, 7, LocalTime.of(8, 30), LocalTime.of(10, 0));
    MachineHandle a =
        shop.machine("A", 5)
            .idle(2)
            .warmUp(ofMinutes(61), 9)
            .rest(1, ofHours(1), 3, Duration.ZERO, 0);
    MachineHandle b =
        shop.machine("B", 6)
            .closed(MONDAY.minusDays(9), MONDAY.plusMinutes(1))
            .shift(LocalTime.of(22, 0), LocalTime.of(3, 30), SUNDAY)
            .shift(LocalTime.of(3, 30), LocalTime.of(7, 45));
    JobHandle first =
        shop.job("1", ofMinutes(61))
            .power(8)
            .release(MONDAY.plusMinutes(1))
            .due(MONDAY.plusMinutes(359));
    shop.job("2", ofHours(2)).on(a).on(b, ofHours(1), 20).power(7, 4).after(first).mayPause();
    shop.job("3", ofHours(1)).on(a, b).due(MONDAY.plusYears(1));

    assertThat(shop.problem().instance())
        .isEqualTo(
            Instance.builder()
                .prices(LongStream.generate(() -> 3).limit(12).toArray())
                .machine(
                    Machine.ofRate(5)
                        .withIdleRate(2)
                        .withRests(Rest.off(2, 9), new Rest(1, 1, 3, 0, 0)))
                .machine(Machine.ofRate(6).withClosed(new Span(0, 1), new Span(7, 12)))
                .job(Job.ofDuration(2, 8).withRelease(1).withDue(5))
                .job(
                    Job.ofModes(Mode.ofProfile(0, 7, 4), new Mode(1, 1, 20))
                        .withAfter(0)
                        .withPauses(true))
                .job(Job.ofModes(new Mode(0, 1, 5), new Mode(1, 1, 6)))
                .site(
                    Site.plain()
                        .withLimit(50)
                        .withLoad(3)
                        .withGeneration(1)
                        .withSellPrices(1)
                        .withPeakCharges(new Site.PeakCharge(15, 7, List.of(new Span(8, 10)))))
                .build());
  }

  @Test
  void aShiftFollowsTheClockWhenItChanges() {
    Workshop shop = flat(ZonedDateTime.of(2026, 10, 25, 0, 0, 0, 0, BERLIN), 25);
    shop.machine("A", 1).shift(LocalTime.of(6, 0), LocalTime.of(14, 0));
    shop.job("1", ofHours(1));
    assertThat(shop.problem().instance().machines().get(0).closed())
        .containsExactly(new Span(0, 7), new Span(15, 25));
  }

  @Test
  void namesWhatIsWrongAndTheRemedy() {
    Workshop shop = flat(MONDAY, 4);
    MachineHandle foreign = flat(MONDAY, 4).machine("Other", 1);
    assertThatThrownBy(shop::problem).hasMessageContaining("no jobs");
    assertThatThrownBy(() -> shop.machine("Saw", -1))
        .hasMessageContainingAll("\"Saw\"", "zero or more");
    assertThatThrownBy(() -> shop.load(Double.NaN)).hasMessageContaining("give a number");
    shop.machine("Saw", 100.0 / 3);
    JobHandle cut = shop.job("Cut", ofHours(2));
    assertThatThrownBy(() -> shop.job("Cut", ofHours(1))).hasMessageContaining("taken");
    assertThatThrownBy(() -> cut.on(foreign)).hasMessageContaining("another workshop");

    shop.prices("EUR", 1.0 / 3, 1, 1, 1);
    assertThatThrownBy(shop::problem)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("with round");
    assertThat(shop.round(2).problem().rate(0)).isEqualByComparingTo("33.33");

    cut.power(1, 2, 3);
    assertThatThrownBy(shop::problem).hasMessageContainingAll("\"Cut\"", "3 values", "2 slots");
    cut.power(1).after(shop.job("Bake", ofHours(1)).after(cut));
    assertThatThrownBy(shop::problem).hasMessageContainingAll("\"Cut\"", "\"Bake\"", "waits for");
  }

  @Test
  void saysWhyThereIsNoPlan() {
    Workshop shop = flat(MONDAY, 4);
    shop.machine("Saw", 1);
    shop.job("Bake", ofHours(3)).after(shop.job("Cut", ofHours(2)));
    assertThatThrownBy(() -> shop.solve(BRUTE_FORCE).fastest())
        .hasMessageContaining("no plan exists");
  }
}
