package io.offpeak.io.internal.report;

import io.offpeak.core.Bound;
import io.offpeak.core.Instance;
import io.offpeak.core.Job;
import io.offpeak.core.Machine;
import io.offpeak.core.Mode;
import io.offpeak.core.Multipliers;
import io.offpeak.core.Result;
import io.offpeak.core.Schedule;
import io.offpeak.core.Site;
import io.offpeak.core.Span;
import io.offpeak.core.TieMultipliers;
import io.offpeak.io.Problem;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;

/** A shop with a site, an order of two steps and a pause, whose figures can be done by hand. */
final class TiedSample {
  static final Instance SHOP =
      Instance.builder()
          .prices(10, 10, 10, 10, 20, 20, 20, 20, 5, 5, 5, 5)
          .machine(Machine.ofRate(4).withClosed(new Span(2, 4)).withIdleRate(1))
          .machine(Machine.ofRate(6))
          .job(Job.ofModes(new Mode(0, 3, 4)).withPauses(true))
          .job(Job.ofModes(Mode.ofProfile(1, 8, 2)).withAfter(0))
          .job(Job.ofModes(new Mode(1, 1, 6)))
          .site(
              Site.plain()
                  .withLoad(1)
                  .withGeneration(0, 0, 0, 5, 0, 0, 0, 0, 0, 0, 0, 0)
                  .withSellPrices(2)
                  .withLimit(11)
                  .withPeakCharges(new Site.PeakCharge(7, 4, List.of(new Span(6, 12)))))
          .build();

  /** The site draws 11, 5, 2, -3, 5, 2, 2, 2, 10, 4, 2 and 2. */
  static final Schedule SCHEDULE = Schedule.ofModes(SHOP, new int[3], new int[] {0, 8, 0});

  static final Problem PROBLEM =
      new Problem(
          SHOP,
          0,
          0,
          new BigDecimal("0.01"),
          "EUR",
          List.of("Cut", "Harden", "Other"),
          List.of("saw", "oven"),
          null,
          null,
          BigDecimal.ONE,
          List.of(
              new Problem.Step("=<b>A,1", "10"),
              new Problem.Step("=<b>A,1", "20"),
              new Problem.Step("", "")));

  private TiedSample() {}

  static Result result(Bound... bounds) {
    return Result.of(
        SHOP, OptionalInt.empty(), List.of(SCHEDULE), List.of(bounds), false, Duration.ZERO);
  }

  /**
   * Returns a bound, of no interest itself, with these prices and shares of the peak, in halves.
   */
  static Bound priced(int deadline, long cost, long[] prices, long... shares) {
    TieMultipliers ties = new TieMultipliers(prices, List.of(shares), List.of());
    return Bound.certified(deadline, cost, Multipliers.of(new long[3], 2).withTies(ties));
  }
}
