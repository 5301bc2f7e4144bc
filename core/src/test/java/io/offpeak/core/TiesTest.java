package io.offpeak.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.offpeak.core.Activity.Type;
import io.offpeak.core.internal.Bill;
import io.offpeak.core.internal.Network;
import io.offpeak.core.internal.Window;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TiesTest {
  private static final Site SITE =
      Site.plain()
          .withLoad(1)
          .withGeneration(0, 0, 2, 6, 6, 2, 0, 0)
          .withSellPrices(1)
          .withLimit(13)
          .withPeakCharges(new Site.PeakCharge(20, 8, List.of(new Span(4, 8))));
  private static final Instance SHOP =
      Instance.builder()
          .prices(6, 5, 2, 2, 2, 7, 7, 3)
          .machine(Machine.ofRate(3).withIdleRate(1).withClosed(new Span(2, 3)))
          .machine(Machine.ofRate(9).withRests(Rest.off(1, 4)))
          .job(Job.ofDuration(3).withPauses(true))
          .job(Job.ofModes(Mode.ofProfile(1, 12, 5)).withAfter(0))
          .site(SITE)
          .build();

  @Test
  void billsEnergyPeaksAndSales() {
    List<RestSpan> rests = List.of(new RestSpan(0, 0, 5), new RestSpan(0, 7, 8));
    Schedule schedule =
        Schedule.ofModes(SHOP, new int[2], new int[] {0, 5}, List.of(List.of(), rests));
    long[] draws = Activity.draws(SHOP, Activity.of(SHOP, schedule));
    assertThat(draws).containsExactly(4, 4, 0, -2, 0, 12, 7, 2);
    assertThat(Bill.of(SHOP, draws)).isEqualTo(new Bill(24 + 20 + 84 + 49 + 6, 20 * (12 - 8), 2));
    assertThat(schedule.point()).isEqualTo(new Point(7, 261));

    assertThatCode(() -> Verifier.check(SHOP, schedule)).doesNotThrowAnyException();
  }

  @Test
  void idlesThroughAPauseAndHoldsTheJob() {
    Schedule schedule = Schedule.ofModes(SHOP, new int[2], new int[] {0, 4});
    assertThat(Activity.of(SHOP, schedule).get(0))
        .containsExactly(
            new Activity(Type.RUNNING, 0, 2, 0, 3),
            new Activity(Type.IDLING, 2, 3, 0, 1),
            new Activity(Type.RUNNING, 3, 4, 0, 3),
            new Activity(Type.IDLING, 4, 8, -1, 1));
  }

  @ParameterizedTest
  @CsvSource({
    "0, 3, 3, 5, 8, before job 0 ends at 4",
    "2, 6, 6, 8, 8, closed from 2 to 3",
    "0, 6, 6, 8, 8, 'draws 14 in slot 6, above its limit of 13'",
    "0, 4, 5, 6, 8, busy until 5",
    "0, 4, 4, 5, 8, busy until 6",
    "0, 4, 0, 6, 8, no time to stop and start",
    "0, 4, 4, 6, 7, does not begin and end the horizon in its first rest",
    "0, 4, 4, 6, 8, 'costs 119, not 30'",
    // Starting up a slot earlier is allowed, and billed as stated.
    "0, 4, 3, 6, 8, 'costs 121, not 30'"
  })
  void namesEachBrokenConstraint(
      int first, int second, int ready, int stops, int lastEnd, String fault) {
    List<RestSpan> rests = List.of(new RestSpan(0, 0, ready), new RestSpan(0, stops, lastEnd));
    Schedule claimed =
        Schedule.claimed(
            new int[] {0, 1},
            new int[2],
            new int[] {first, second},
            List.of(List.of(), rests),
            new Point(6, 30));
    assertThatThrownBy(() -> Verifier.check(SHOP, claimed))
        .isInstanceOf(VerificationException.class)
        .hasMessageContaining(fault);
  }

  @Test
  void asksForTheRestsOfASite() {
    Schedule claimed =
        Schedule.claimed(new int[] {0, 1}, new int[2], new int[] {0, 4}, new Point(6, 119));
    assertThatThrownBy(() -> Verifier.check(SHOP, claimed))
        .hasMessageContaining("does not state the rests");
  }

  private static Instance.Builder twoSlots(long first, long second) {
    return Instance.builder().prices(first, second).machine(Machine.ofRate(1));
  }

  private static void check(Instance instance, long cost, TieMultipliers ties, long... refunds) {
    Verifier.forCertificates(instance)
        .accept(Bound.certified(2, cost, Multipliers.of(refunds, 1).withTies(ties)));
  }

  @Test
  void acceptsWhatAPeaksSharesProveAndNoMore() {
    Instance peaked =
        twoSlots(0, 0)
            .job(Job.ofDuration(2))
            .job(Job.ofDuration(2))
            .machine(Machine.ofRate(1))
            .site(Site.plain().withPeakCharges(new Site.PeakCharge(1, 0, List.of(new Span(1, 2)))))
            .build();
    long[] prices = {0, 1};
    TieMultipliers ties = new TieMultipliers(prices, List.<long[]>of(new long[] {1, 1}), List.of());
    assertThatCode(() -> check(peaked, 2, ties, 1)).doesNotThrowAnyException();
    assertThatThrownBy(() -> check(peaked, 3, ties, 1)).hasMessageContaining("do not prove it");
    assertThatThrownBy(
            () ->
                check(
                    peaked,
                    2,
                    new TieMultipliers(prices, List.<long[]>of(new long[] {1, 2}), List.of()),
                    1))
        .hasMessageContaining("more than the price");
    assertThatThrownBy(
            () ->
                check(
                    peaked,
                    2,
                    new TieMultipliers(prices, List.<long[]>of(new long[] {0, 1}), List.of()),
                    1))
        .hasMessageContaining("where that does not count");
    assertThatThrownBy(() -> check(peaked, 2, TieMultipliers.NONE, 1))
        .hasMessageContaining("0 prices, and needs 2");
  }

  @Test
  void acceptsWhatALinksMultipliersProveAndNoMore() {
    Instance chain =
        Instance.builder()
            .prices(5, 1, 7)
            .machine(Machine.ofRate(1))
            .machine(Machine.ofRate(1))
            .job(Job.ofModes(new Mode(0, 1, 1)))
            .job(Job.ofModes(new Mode(1, 1, 1)).withAfter(0))
            .build();
    Multipliers refunds = Multipliers.of(new long[] {1, 5}, 1);
    Multipliers withLink =
        refunds.withTies(
            new TieMultipliers(new long[0], List.of(), List.<long[]>of(new long[] {1, 4})));
    Consumer<Bound> check = Verifier.forCertificates(chain);
    // Without the link, both jobs would run in the cheap slot.
    assertThatCode(() -> check.accept(Bound.certified(3, 6, withLink))).doesNotThrowAnyException();
    assertThatThrownBy(() -> check.accept(Bound.certified(3, 7, withLink)))
        .hasMessageContaining("do not prove it");
    assertThatThrownBy(() -> check.accept(Bound.certified(3, 6, refunds)))
        .hasMessageContaining("do not prove it");
  }

  @Test
  void refusesCyclesUnknownJobsAndSeriesOfTheWrongLength() {
    Job job = Job.ofDuration(1);
    assertThatThrownBy(
            () ->
                twoSlots(1, 2)
                    .job(job.withAfter(1))
                    .job(job.withAfter(2))
                    .job(job.withAfter(1))
                    .build())
        .hasMessageContaining("[1, 2] wait for each other in a cycle");
    assertThatThrownBy(() -> twoSlots(1, 2).job(job.withAfter(1)).build())
        .hasMessageContaining("job 0 waits for job 1; the jobs are 0 to 0");
    assertThatThrownBy(() -> twoSlots(1, 2).job(job).site(SITE).build())
        .hasMessageContaining("generation has 8 values for 2 slots");
  }

  @Test
  void checksAChainOfFiveThousandSteps() {
    int[] starts = IntStream.range(0, 5000).toArray();
    Instance.Builder builder =
        Instance.builder()
            .prices(new long[starts.length])
            .machine(Machine.ofRate(1))
            .job(Job.ofDuration(1));
    IntStream.range(1, starts.length)
        .forEach(job -> builder.job(Job.ofDuration(1).withAfter(job - 1)));
    Instance chain = builder.build();
    assertThat(new Network(chain).windows[2]).isEqualTo(new Window(2, 3, 4997));
    assertThatCode(() -> Verifier.check(chain, Schedule.of(chain, new int[starts.length], starts)))
        .doesNotThrowAnyException();
  }
}
