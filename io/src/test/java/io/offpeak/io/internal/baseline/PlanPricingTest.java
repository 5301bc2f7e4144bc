package io.offpeak.io.internal.baseline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.offpeak.core.Instance;
import io.offpeak.core.Job;
import io.offpeak.core.Machine;
import io.offpeak.core.Mode;
import io.offpeak.core.Point;
import io.offpeak.core.Rest;
import io.offpeak.core.RestSpan;
import io.offpeak.core.Schedule;
import io.offpeak.core.Site;
import io.offpeak.core.Span;
import io.offpeak.core.VerificationException;
import io.offpeak.core.Verifier;
import io.offpeak.io.InputException;
import io.offpeak.io.Problem;
import io.offpeak.io.internal.file.TextFile;
import io.offpeak.io.internal.format.TableFile;
import io.offpeak.io.internal.option.Interview;
import io.offpeak.io.internal.option.Settings;
import io.offpeak.io.internal.result.PricedPlan;
import io.offpeak.io.internal.roles.BaselineRoles;
import io.offpeak.io.internal.shop.BaselineTable;
import io.offpeak.io.internal.time.SlotClock;
import io.offpeak.testkit.TinyShops;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanPricingTest {
  private static final Instance SHOP =
      Instance.builder()
          .prices(1, 2, 3, 4, 5, 6, 7, 8)
          .machine(Machine.ofRate(2).withClosed(new Span(6, 7)))
          .machine(Machine.ofRate(5).withRests(new Rest(0, 1, 0, 1, 3)))
          .job(Job.ofModes(new Mode(0, 2, 2), new Mode(0, 1, 5)).withRelease(1))
          .job(Job.ofDuration(2).withAfter(0).withDue(6))
          .job(Job.ofDuration(1))
          .site(Site.plain().withLimit(8))
          .build();
  private static final Problem NAMED =
      new Problem(
          SHOP,
          0,
          0,
          BigDecimal.ONE,
          null,
          List.of("A: 10 Cut", "A: 20 Bake", "=B"),
          List.of("Saw", "Oven"),
          null,
          null,
          null,
          List.of(
              new Problem.Step("A", "10 Cut"),
              new Problem.Step("A", "20 Bake"),
              new Problem.Step("", "")));

  private static PricedPlan priced(Problem problem, String table) {
    SlotClock clock = SlotClock.undated(problem.instance().slotCount(), null, null);
    return Interview.run(
        Settings.NONE,
        note -> {},
        dialogue -> {
          TableFile file =
              new TableFile(
                  TextFile.of("plan.csv", table.getBytes(UTF_8), dialogue),
                  BaselineRoles.BASELINE,
                  dialogue);
          return PlanPricing.of(problem, BaselineTable.read(file, problem, clock));
        });
  }

  private static Instance shop(int seed) {
    return seed % 3 == 0 ? TinyShops.of(seed) : TinyShops.withTies(seed);
  }

  @Test
  void aRandomPlanHasFaultsExactlyIfTheVerifierRefusesItAndElseTheSameCost() {
    int sound = 0;
    for (int seed = 0; seed < 2000; seed++) {
      Instance instance = shop(seed / 5);
      Problem problem = Problem.plain(instance);
      Random random = new Random(seed);
      StringBuilder table = new StringBuilder("job,machine,start\n");
      int[] modes = new int[instance.jobCount()];
      int[] starts = random.ints(modes.length, 0, instance.slotCount()).toArray();
      boolean isClear = true;
      for (int job = 0; job < modes.length; job++) {
        modes[job] = random.nextInt(instance.modeCount(job));
        int machine = instance.mode(job, modes[job]).machine();
        isClear &=
            instance.jobs().get(job).listedModes().stream()
                    .filter(mode -> mode.machine() == machine)
                    .count()
                < 2;
        table.append("job %s,machine %s,%s\n".formatted(job + 1, machine + 1, starts[job]));
      }
      if (isClear) {
        Schedule valid = validOrNull(instance, modes, starts);
        PricedPlan plan = priced(problem, table.toString());
        assertThat(plan.faults().isEmpty()).as("%s\n%s", instance, table).isEqualTo(valid != null);
        assertThat(plan.schedule()).isEqualTo(valid);
        sound += valid == null ? 0 : 1;
      }
    }
    assertThat(sound).isGreaterThan(50);
  }

  private static Schedule validOrNull(Instance instance, int[] modes, int[] starts) {
    int[] machines =
        IntStream.range(0, modes.length)
            .map(job -> instance.mode(job, modes[job]).machine())
            .toArray();
    try {
      // A false claim of the makespan is found only after every constraint has held.
      List<List<RestSpan>> none = List.of();
      Instance.Builder withoutSite =
          Instance.builder()
              .prices(instance.prices())
              .machines(instance.machines())
              .jobs(instance.jobs());
      Verifier.check(
          withoutSite.build(),
          Schedule.claimed(machines, modes, starts, none, new Point(instance.slotCount() + 1, 0)));
    } catch (VerificationException fault) {
      if (!fault.getMessage().contains("its last job ends at")) {
        return null;
      }
    }
    Schedule schedule = Schedule.ofModes(instance, modes, starts);
    try {
      Verifier.check(instance, schedule);
      return schedule;
    } catch (VerificationException overTheLimit) {
      return null;
    }
  }

  @Test
  void wordsEachFaultAndStillPrices() {
    PricedPlan plan =
        priced(NAMED, "order,step,machine,start\nA,Cut,Oven,0\na,20,Oven,0\n=B,,Saw,6\n");

    assertThat(plan.faults())
        .containsExactly(
            "\"A: 10 Cut\" may not run on \"Oven\"; it is priced with its quickest duration and power elsewhere.",
            "\"A: 10 Cut\" starts at slot 0, before its release at slot 1.",
            "\"A: 20 Bake\" starts 1 slot before \"A: 10 Cut\" ends, which it must wait for.",
            "\"=B\" runs on \"Saw\" at slot 6, when that is closed.",
            "\"A: 20 Bake\" starts on \"Oven\" at slot 0, while \"A: 10 Cut\" still runs there.",
            "\"Oven\" needs 1 slot to start up, so it is not ready for \"A: 10 Cut\" at slot 0.",
            "The site passes its limit at slot 0 for 1 slot: it draws 13 where 8 is allowed.");
    assertThat(plan.makespan()).isEqualTo(7);
    // Two jobs and the start-up in slot 0, one job in slot 1, and the saw in slot 6.
    assertThat(plan.cost()).isEqualTo((5 + 5 + 3) + 5 * 2 + 2 * 7);
  }

  @Test
  void pricesAPlanThatOutlastsThePricesAsFarAsTheyGo() {
    PricedPlan plan =
        priced(NAMED, "job,machine,start,end\nA: 10 Cut,Saw,1,3\nA: 20 Bake,Oven,7,\n'=B,Saw,0,\n");

    assertThat(plan.faults())
        .hasSize(3)
        .anyMatch(fault -> fault.contains("3 slots late"))
        .anyMatch(fault -> fault.contains("1 slot after the last price"))
        .anyMatch(fault -> fault.contains("to stop"));
    assertThat(plan.makespan()).isEqualTo(9);
    assertThat(plan.cost()).isEqualTo(2 * (2 + 3) + 5 * 8 + 2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "A: 20 Bake,Saw,3;=B,Saw,0 | no row for 1 job: \"A: 10 Cut\"",
        "A: 20 Bkae,Saw,3;=B,Saw,0 | did you mean \"A: 20 Bake\"",
        "=B,Saw,3;=B,Saw,0 | more rows than",
        "A: 10 Cut,Saw,1;A: 20 Bake,Saw,3;=B,Sow,0 | \"Sow\" is no machine",
        "A: 10 Cut,Saw,1;A: 20 Bake,Saw,3;=B,Saw,8 | lies outside the prices",
        "A: 10 Cut,Saw,1;A: 20 Bake,Saw,3;=B,Saw,-1 | lies outside the prices",
        "A: 10 Cut,Saw,1;A: 20 Bake,Saw,3;=B,Saw,soon | is no slot, date or time",
        "A: 10 Cut,Saw,1;A: 20 Bake,Saw,3;=B,Saw,0 | in several ways"
      })
  void refusesWhatItCannotPlace(String rows, String message) {
    assertThatThrownBy(() -> priced(NAMED, "job,machine,start\n" + rows.replace(';', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("plan.csv", message);
  }
}
