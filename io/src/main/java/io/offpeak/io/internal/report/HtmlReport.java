package io.offpeak.io.internal.report;

import io.offpeak.core.Front;
import io.offpeak.core.Point;
import io.offpeak.core.Result;
import io.offpeak.io.Problem;
import io.offpeak.io.internal.baseline.Savings;
import io.offpeak.io.internal.chart.FrontChart;
import io.offpeak.io.internal.chart.Html;
import io.offpeak.io.internal.chart.Money;
import io.offpeak.io.internal.result.Grounds;
import io.offpeak.io.internal.result.PricedPlan;
import io.offpeak.io.internal.result.ResultFile;
import io.offpeak.io.internal.result.ResultReader;
import io.offpeak.io.internal.result.Usage;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes report.html: one offline page on which a planner explores a front. */
public final class HtmlReport {
  /** They share one scope, and the last starts the page. */
  private static final List<String> SCRIPTS =
      List.of(
          "dom.js",
          "plan.js",
          "csv.js",
          "time-axis.js",
          "price-curve.js",
          "site-curve.js",
          "orders.js",
          "gantt.js",
          "legend.js",
          "timeline.js",
          "chooser.js",
          "main.js");

  private HtmlReport() {}

  /** Writes the page; a result without a schedule gets one that says why. */
  public static void write(ResultFile file, Writer out) throws IOException {
    Problem problem = file.problem();
    Grounds grounds = ResultReader.grounds(file.result());
    Result result = grounds.believed();
    List<PointFigures> points =
        result.front().points().stream()
            .map(point -> new PointFigures(problem, result, point))
            .toList();
    Heading heading = new Heading(problem, result, points, file.notes());
    out.write(
        Html.pageStart(
            "Offpeak: " + heading.title(), resource("report.css") + resource("timeline.css")));
    out.write(heading.toHtml(file.method(), file.seed(), grounds.trustedClaim()));
    if (!points.isEmpty()) {
      out.write(explorer(problem, result, points, file.baseline()));
      new ReportData(problem, result, points, file.baseline()).writeTo(out);
      out.write("<script>\n\"use strict\";\n");
      for (String script : SCRIPTS) {
        out.write(resource(script));
      }
      out.write("</script>\n");
    }
    out.write(Html.PAGE_END);
  }

  private static String explorer(
      Problem problem, Result result, List<PointFigures> points, @Nullable PricedPlan baseline) {
    FrontChart chart =
        new FrontChart("")
            .inUnitsOf(problem)
            .add("Cheapest schedule found", result.front())
            .lowerBound(result::lowerBound)
            .withPositions();
    if (baseline != null) {
      int makespan = Math.min(baseline.makespan(), problem.instance().slotCount());
      chart.add("Baseline", Front.of(List.of(new Point(makespan, baseline.cost()))));
    }
    // The chart fills its card, which is as tall as the figures beside it.
    boolean hasParts = Usage.hasStates(problem.instance()) || problem.instance().site().isPresent();
    int height = hasParts ? 400 : 345;
    String list =
        Html.table(PointFigures.columns(problem), points.stream().map(PointFigures::row).toList());
    return resource("explorer.html")
        .replace("<!--quantity-->", new Money(problem).quantity())
        .replace("<!--chart-->", chart.toResponsiveHtml(780, height))
        .replace("<!--list-->", list)
        .replace(
            "<!--baseline-->", baseline == null ? "" : baselineCard(problem, result, baseline));
  }

  private static String baselineCard(Problem problem, Result result, PricedPlan baseline) {
    String sentences = String.join(" ", new Savings(problem, baseline).against(result.front()));
    String faults =
        baseline.faults().stream()
            .map(fault -> "<li>" + Html.escape(fault) + "</li>\n")
            .collect(Collectors.joining());
    return "<section class=\"card\" id=\"baseline\">\n<h2>Against your own plan</h2>\n"
        + ("<p>" + Html.escape(sentences) + "</p>\n")
        + (faults.isEmpty() ? "" : "<ul>\n" + faults + "</ul>\n")
        + "<button id=\"show-baseline\" type=\"button\" aria-pressed=\"false\">Show the baseline's jobs</button>\n</section>\n";
  }

  private static String resource(String name) {
    return Html.resource(HtmlReport.class, name);
  }
}
