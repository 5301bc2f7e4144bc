package io.offpeak.cli.internal.wording;

import io.offpeak.core.Activity;
import io.offpeak.core.Instance;
import io.offpeak.core.Result;
import io.offpeak.core.Schedule;
import io.offpeak.core.internal.Bill;
import io.offpeak.io.Problem;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.LongStream;

/** Splits a site's bill, for the two ends of a front. */
public final class BillSummary {
  private BillSummary() {}

  /** Returns a line for each end, or none without a site. */
  public static List<String> lines(Problem problem, Result result) {
    List<Schedule> schedules = result.schedules();
    if (problem.instance().site().isEmpty()) {
      return List.of();
    }
    if (schedules.size() == 1) {
      return List.of("Bill: " + split(problem, schedules.get(0)));
    }
    return List.of(
        "Fastest bill: " + split(problem, schedules.get(0)),
        "Cheapest bill: " + split(problem, schedules.get(schedules.size() - 1)));
  }

  /** Rounds the running total and not each part, so that the parts add up as they are shown. */
  private static String split(Problem problem, Schedule schedule) {
    Instance instance = problem.instance();
    long[] draws = Activity.draws(instance, Activity.of(instance, schedule));
    Bill bill = Bill.of(instance, draws);
    int decimals = FrontTable.decimals(problem, List.of(), 0);
    BigDecimal energy = FrontTable.rounded(problem, bill.energy(), decimals);
    BigDecimal charged = FrontTable.rounded(problem, bill.energy() + bill.peaks(), decimals);
    BigDecimal total = FrontTable.rounded(problem, bill.total(), decimals);
    BigDecimal highest = problem.statedRate(LongStream.of(draws).max().orElseThrow());
    return ("energy " + energy.toPlainString())
        + (" + peak charges " + charged.subtract(energy).toPlainString())
        + (" - sales " + charged.subtract(total).toPlainString())
        + (" = " + total.toPlainString())
        + (problem.currency() == null ? "" : " " + problem.currency())
        + ("; highest draw " + highest.stripTrailingZeros().toPlainString())
        + (problem.energyFactor() == null ? "." : " kW.");
  }
}
