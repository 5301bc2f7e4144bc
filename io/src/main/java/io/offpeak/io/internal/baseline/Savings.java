package io.offpeak.io.internal.baseline;

import io.offpeak.core.Front;
import io.offpeak.io.Problem;
import io.offpeak.io.internal.chart.Figures;
import io.offpeak.io.internal.chart.Money;
import io.offpeak.io.internal.chart.Times;
import io.offpeak.io.internal.result.PricedPlan;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;

/** Says what a front gains on the user's own plan, for the terminal and the report alike. */
public record Savings(Problem problem, PricedPlan plan) {

  /**
   * Returns what the plan does, what is saved by its finishing time, and how much sooner its money
   * could finish.
   */
  public List<String> against(Front front) {
    int faults = plan.faults().size();
    String own =
        "The baseline ends "
            + (plan.makespan() > problem.instance().slotCount()
                ? "after the last price"
                : when(plan.makespan()))
            + " and costs "
            + new Money(problem).text(plan.cost())
            + "."
            + (faults == 0
                ? ""
                : " It breaks "
                    + Figures.count(faults, "constraint")
                    + ", which the schedules found keep.");
    return List.of(own, cheaper(front), sooner(front));
  }

  private String cheaper(Front front) {
    OptionalLong best = front.cheapestWithin(plan.makespan());
    if (best.isEmpty()) {
      return "No schedule that was found ends by then.";
    }
    Money money = new Money(problem);
    long cost = best.getAsLong();
    // The difference of the costs as they are shown, so that a reader's own sum agrees.
    BigDecimal saved = money.rounded(plan.cost()).subtract(money.rounded(cost));
    String start = "Ending by the same time, the cheapest schedule found ";
    if (cost == plan.cost()) {
      return start + "costs the same.";
    }
    String share =
        cost < 0 || cost > plan.cost()
            ? ""
            : String.format(Locale.ROOT, " (%.1f%%)", 100.0 * (plan.cost() - cost) / plan.cost());
    return start
        + "costs "
        + money.text(cost)
        + (cost < plan.cost()
            ? ", and saves " + money.text(saved) + share + "."
            : ", which is " + money.text(saved.negate()) + " more.");
  }

  private String sooner(Front front) {
    return front.points().stream()
        .filter(point -> point.cost() <= plan.cost() && point.makespan() < plan.makespan())
        .findFirst()
        .map(
            point ->
                "For no more money, the jobs can end "
                    + new Times(problem).length(plan.makespan() - point.makespan())
                    + " sooner, "
                    + when(point.makespan())
                    + ".")
        .orElse("No schedule that was found ends sooner for the same money.");
  }

  private String when(int makespan) {
    return (problem.timeline() == null ? "" : "on ") + new Times(problem).moment(makespan);
  }
}
