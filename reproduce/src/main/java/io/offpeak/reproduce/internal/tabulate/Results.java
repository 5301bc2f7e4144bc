package io.offpeak.reproduce.internal.tabulate;

import io.offpeak.io.internal.chart.Html;
import io.offpeak.reproduce.internal.measure.Measurements;
import io.offpeak.reproduce.internal.measure.Measurements.Improvement;
import io.offpeak.reproduce.internal.measure.Metric;
import io.offpeak.reproduce.internal.plan.InstanceList;
import io.offpeak.reproduce.internal.plan.InstanceSet;
import io.offpeak.reproduce.internal.plan.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Offpeak's own methods beside the approaches and the published ones, and the points on which they
 * beat the best-known fronts.
 *
 * @param measured the campaign
 */
record Results(Measurements measured) {
  private static final String NONE = "-";
  private static final String IMPROVED = "Points that improve on the published best-known fronts";

  Table table() {
    List<List<String>> rows = new ArrayList<>();
    for (InstanceSet set : InstanceSet.values()) {
      List<Integer> instances = set.among(measured.fronts().keySet());
      addRows(instances, rows);
      // Where exact ran on a few instances only, all methods are shown on those few again.
      List<Integer> withExact =
          instances.stream()
              .filter(n -> measured.fronts().getOrDefault(n, Map.of()).containsKey(Method.EXACT))
              .toList();
      if (!withExact.equals(instances)) {
        addRows(withExact, rows);
      }
    }
    return new Table(
        List.of(
            "Instances",
            "Method",
            "Mean excess",
            "Unserved makespans",
            "Deadlines proven",
            "Mean seconds",
            "Run with"),
        rows);
  }

  private void addRows(List<Integer> instances, List<List<String>> rows) {
    Grid seconds = Grid.of(measured, Metric.SECONDS, instances);
    Grid excess = Grid.of(measured, Metric.EXCESS, instances);
    Grid unserved = Grid.of(measured, Metric.UNSERVED, instances);
    Grid proven = Grid.of(measured, Metric.PROVEN, instances);
    for (Method method : seconds.methods()) {
      boolean theirs = Method.PUBLISHED.contains(method);
      rows.add(
          List.of(
              InstanceList.spell(instances),
              method.label(),
              excess.has(method) ? Figures.fixed(100 * excess.mean(method), 4) + "%" : NONE,
              Figures.fixed(unserved.mean(method) * instances.size(), 1).replace(".0", ""),
              theirs || method.isApproach() ? NONE : share(proven.mean(method)),
              Figures.rough(seconds.mean(method)) + (theirs ? " †" : ""),
              theirs ? "published" : measured.manifest().options().getOrDefault(method.id(), "")));
    }
  }

  /** Rounds down, so that 100% means all. */
  private static String share(double fraction) {
    return Figures.fixed(Math.floor(fraction * 1000 + 1e-9) / 10, 1) + "%";
  }

  private String legend() {
    return "Excess is a front's cheapest cost within each best-known point's makespan, over that"
        + " point's cost, less one; it is averaged over the points served and then the instances."
        + " Unserved makespans are the best-known points that a front is too slow for, summed over"
        + " the instances. Approaches and plug-in methods give the mean of "
        + (measured.manifest().seeds() == 1
            ? "one seed. "
            : measured.manifest().seeds() + " seeds. ")
        + (measured.manifest().generated()
            ? "Best known here means the best that any method of this run found."
            : "† Another machine's time: run 1 of Gaggero, Paolucci and Ronco (2023), as published.")
        + (measured.hasStandIn() ? " MIP has no row, since a quick run does not run it." : "");
  }

  private Table improvements() {
    List<List<String>> rows = new ArrayList<>();
    for (Improvement found : measured.improvements()) {
      rows.add(
          List.of(
              Integer.toString(found.instance()),
              Integer.toString(found.point().makespan()),
              Long.toString(found.point().cost()),
              found.published(),
              found.method().label(),
              found.resultFile()));
    }
    return new Table(
        List.of("Instance", "Makespan", "Cost", "Best published", "Method", "Schedule in"), rows);
  }

  private String improvementsSummary() {
    int points = measured.improvements().size();
    List<Integer> instances =
        measured.improvements().stream().map(Improvement::instance).distinct().toList();
    return points == 0
        ? "None in this run."
        : (points == 1 ? "One point" : points + " points")
            + ((instances.size() == 1 ? ", on instance " : ", on instances ")
                + InstanceList.spell(instances))
            + ". Give a point's file to 'offpeak verify' to recheck its schedule.";
  }

  String markdown() {
    String text = table().markdown() + "\n" + legend() + "\n";
    if (measured.manifest().generated()) {
      return text;
    }
    return text
        + ("\n## " + IMPROVED + "\n\n" + improvementsSummary() + "\n")
        + (measured.improvements().isEmpty() ? "" : "\n" + improvements().markdown());
  }

  String html() {
    String html =
        Markup.card(
            "All methods against the best-known fronts",
            Html.table(table().header(), table().rows()) + Markup.paragraph("muted", legend()));
    if (measured.manifest().generated()) {
      return html;
    }
    String list = Html.table(improvements().header(), improvements().rows());
    return html
        + Markup.card(
            IMPROVED,
            Markup.paragraph("", improvementsSummary())
                + (measured.improvements().isEmpty() ? "" : Markup.folded("Each point", list)));
  }
}
