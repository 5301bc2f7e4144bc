package io.offpeak.io.internal.chart;

import io.offpeak.core.Bound;
import io.offpeak.core.Front;
import io.offpeak.core.Point;
import io.offpeak.io.Problem;
import io.offpeak.io.Timeline;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.OptionalLong;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Draws named fronts as staircases in one SVG that needs no style sheet, script or id, so it can be
 * a file or one of many in a page.
 *
 * <pre>{@code
 * String svg = new FrontChart("Instance 7").add("MIP", exact).add("Approach 1", greedy).toSvg();
 * }</pre>
 */
public final class FrontChart {
  private static final int TITLE_HEIGHT = 26;
  private static final int AXIS_HEIGHT = 46;

  private final String title;
  private final List<Series> fronts = new ArrayList<>();
  private List<Point> boundSteps = List.of();
  private int boundEnd;
  private LongFunction<BigDecimal> costOf = BigDecimal::valueOf;
  private String quantity = "Energy cost";
  private String currency = "";
  private @Nullable ClockTicks clock;
  private boolean locatable;

  /** Starts a chart under this title, or under none if it is empty. */
  public FrontChart(String title) {
    this.title = title;
  }

  /** Labels the axes in the problem's decimals, currency and clock times. */
  public FrontChart inUnitsOf(Problem problem) {
    Timeline timeline = problem.timeline();
    costOf = problem::cost;
    quantity = new Money(problem).quantity();
    currency = problem.currency() == null ? "" : " (" + problem.currency() + ")";
    clock = timeline == null ? null : new ClockTicks(timeline);
    return this;
  }

  /** Adds a front in the next colour and marker. An empty one shows in the legend only. */
  public FrontChart add(String name, Front front) {
    return add(name, front.points());
  }

  /**
   * Adds, in place of a front, how much more it pays than a reference front within each makespan.
   * That shows differences that an overlay of the fronts themselves is too coarse for.
   */
  public FrontChart addExcess(String name, Front front, Front reference) {
    quantity = "Excess cost";
    List<Point> steps = new ArrayList<>();
    int[] makespans =
        Stream.of(front, reference)
            .flatMap(either -> either.points().stream())
            .mapToInt(Point::makespan)
            .distinct()
            .sorted()
            .toArray();
    for (int makespan : makespans) {
      OptionalLong cost = front.cheapestWithin(makespan);
      OptionalLong best = reference.cheapestWithin(makespan);
      if (cost.isPresent() && best.isPresent()) {
        steps.add(new Point(makespan, cost.getAsLong() - best.getAsLong()));
      }
    }
    return add(name, steps);
  }

  private FrontChart add(String name, List<Point> steps) {
    int end = steps.isEmpty() ? 0 : steps.get(steps.size() - 1).makespan();
    fronts.add(new Series(name, SeriesStyle.of(fronts.size()), steps, end));
    return this;
  }

  /**
   * Draws a dotted lower bound over the makespans of the fronts added so far, where one is known.
   *
   * @param byDeadline answers as {@link io.offpeak.core.Result#lowerBound} does
   */
  public FrontChart lowerBound(IntFunction<OptionalLong> byDeadline) {
    IntSummaryStatistics makespans = makespans();
    List<Point> steps = new ArrayList<>();
    for (long slots = makespans.getMin(); slots <= makespans.getMax(); slots++) {
      long cost = byDeadline.apply((int) slots).orElse(Bound.NO_SCHEDULE);
      if (cost != Bound.NO_SCHEDULE) {
        boundEnd = (int) slots;
        if (steps.isEmpty() || cost != steps.get(steps.size() - 1).cost()) {
          steps.add(new Point(boundEnd, cost));
        }
      }
    }
    boundSteps = steps;
    return this;
  }

  /** Lists each front's pixel positions in a {@code data-points} attribute, for a page's script. */
  public FrontChart withPositions() {
    locatable = true;
    return this;
  }

  /** Returns the chart at 720 by 440 pixels. */
  public String toSvg() {
    return toSvg(720, 440);
  }

  /** Returns the chart at this size, or taller if the legend takes several rows. */
  public String toSvg(int width, int height) {
    List<Series> all = new ArrayList<>(fronts);
    if (!boundSteps.isEmpty()) {
      all.add(new Series("Lower bound", SeriesStyle.LOWER_BOUND, boundSteps, boundEnd));
    }
    Legend legend = Legend.of(all, title.isEmpty() ? 2 : TITLE_HEIGHT, width);
    int top = legend.bottom() + 6;
    int fullHeight = Math.max(height, top + height * 3 / 4);
    StringBuilder svg = new StringBuilder(opening(width, fullHeight)).append(legend.svg());
    if (makespans().getCount() == 0) {
      svg.append(Plot.text(width / 2.0, fullHeight / 2.0, "middle", "No points"));
    } else {
      Plot plot = layOut(all, top, width, fullHeight - AXIS_HEIGHT);
      svg.append(
          plot.axes(
              clock == null ? "Makespan (slots)" : "All jobs done by", quantity + currency, width));
      all.forEach(series -> svg.append(plot.staircase(series, locatable)));
    }
    return svg.append("</svg>\n").toString();
  }

  /** Returns the chart twice, for a page that shows the one that suits the screen's width. */
  public String toResponsiveHtml(int width, int height) {
    return ("<div class=\"wide\">" + toSvg(width, height) + "</div>\n")
        + ("<div class=\"narrow\">" + toSvg(340, 300) + "</div>\n");
  }

  private String opening(int width, int height) {
    String label = title.isEmpty() ? quantity + " against makespan" : title;
    return "<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"chart\" role=\"img\""
        + (" aria-label=\""
            + Html.escape(label)
            + "\" viewBox=\"0 0 "
            + width
            + " "
            + height
            + "\"")
        + (" width=\"" + width + "\" height=\"" + height + "\"")
        + " font-family=\"system-ui, sans-serif\" font-size=\"12\" fill=\"#46505e\">\n"
        + "<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n"
        + "<g font-size=\"14\" font-weight=\"600\" fill=\"#1c2430\">"
        + Plot.text(8, 18, "start", title)
        + "</g>\n";
  }

  private Plot layOut(List<Series> all, int top, int width, int bottom) {
    LongSummaryStatistics costs =
        all.stream()
            .flatMap(series -> series.steps().stream())
            .mapToLong(Point::cost)
            .summaryStatistics();
    Axis up =
        Axis.around(
            costOf.apply(costs.getMin()),
            costOf.apply(costs.getMax()),
            finestCostStep(costs),
            Math.max(5, (bottom - top) / 40));
    int left = 32 + (int) (up.longestLabel() * Plot.CHARACTER);
    int right = width - 12;
    IntSummaryStatistics makespans = makespans();
    Axis across =
        Axis.around(
            BigDecimal.valueOf(makespans.getMin()),
            BigDecimal.valueOf(makespans.getMax()),
            BigDecimal.ONE,
            Math.max(5, (right - left) / 55));
    if (clock != null) {
      across = clock.relabel(across, Math.max(3, (right - left) / 72));
    }
    return new Plot(across, up, costOf, left, top, right, bottom);
  }

  /** Returns the least difference of costs, or a hundredth of the cost if there is only one. */
  private BigDecimal finestCostStep(LongSummaryStatistics costs) {
    long units = costs.getMin() == costs.getMax() ? Math.abs(costs.getMin()) / 100 : 1;
    return costOf.apply(Math.max(1, units));
  }

  private IntSummaryStatistics makespans() {
    return fronts.stream()
        .flatMap(series -> series.steps().stream())
        .mapToInt(Point::makespan)
        .summaryStatistics();
  }
}
