package io.offpeak.io.internal.report;

import io.offpeak.core.Point;
import io.offpeak.core.Result;
import io.offpeak.io.Gaps;
import io.offpeak.io.Problem;
import io.offpeak.io.internal.chart.Figures;
import io.offpeak.io.internal.chart.Money;
import io.offpeak.io.internal.chart.Times;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.OptionalLong;

/** What the page says about one point. It is worded here, so that the script does no rounding. */
final class PointFigures {

  private final Money money;
  private final Times times;
  private final boolean clock;
  private final Point point;
  private final Point fastest;
  private final OptionalLong bound;

  PointFigures(Problem problem, Result result, Point point) {
    this.point = point;
    money = new Money(problem);
    times = new Times(problem);
    clock = problem.timeline() != null;
    fastest = result.front().points().get(0);
    bound = result.lowerBound(point.makespan());
  }

  static List<String> columns(Problem problem) {
    return List.of(
        "All jobs done", new Money(problem).quantity(), "Saving", "Lower bound", "Gap", "Slots");
  }

  int makespan() {
    return point.makespan();
  }

  String cost() {
    return money.text(point.cost());
  }

  String finish() {
    return times.moment(point.makespan());
  }

  String span() {
    return clock ? times.length(makespan()) + ", or " + Figures.count(makespan(), "slot") : "";
  }

  String saving() {
    return point.equals(fastest) ? "None" : saved();
  }

  /** Gives a percentage only between two positive costs: any other would mislead. */
  String savingNote() {
    if (point.equals(fastest)) {
      return "This is the fastest schedule found.";
    }
    String share =
        point.cost() < 0
            ? "Down from " + money.text(fastest.cost())
            : percent(fastest.cost() - point.cost(), fastest.cost()) + " less";
    return share + ", for finishing " + times.length(makespan() - fastest.makespan()) + " later.";
  }

  String proof() {
    if (bound.isEmpty()) {
      return "Not known";
    }
    return isProven() ? "No, proven" : "Maybe: gap " + gap();
  }

  String proofNote() {
    if (bound.isEmpty()) {
      return "There is no lower bound for this point, so a cheaper schedule may exist.";
    }
    return "No schedule that is done by then costs less"
        + (isProven() ? "." : " than " + lowerBound() + ".");
  }

  /** Returns the cells under {@link #columns}. */
  List<String> row() {
    return List.of(
        finish(),
        money.text(point.cost()),
        saved(),
        bound.isEmpty() ? "none" : lowerBound(),
        bound.isEmpty() ? "unknown" : gap(),
        Integer.toString(makespan()));
  }

  boolean isProven() {
    return bound.isPresent() && bound.getAsLong() >= point.cost();
  }

  /** The difference of the costs as they are shown, so that a reader's own sum agrees. */
  private String saved() {
    return money.text(money.rounded(fastest.cost()).subtract(money.rounded(point.cost())));
  }

  private String lowerBound() {
    return isProven() ? cost() : money.lowerBound(bound.getAsLong());
  }

  private String gap() {
    return Gaps.text(point.cost(), bound.getAsLong());
  }

  private static String percent(long part, long whole) {
    BigDecimal share =
        BigDecimal.valueOf(part, -2).divide(BigDecimal.valueOf(whole), new MathContext(3));
    return share.stripTrailingZeros().toPlainString() + "%";
  }
}
