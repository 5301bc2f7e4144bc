package io.offpeak.reproduce.internal.tabulate;

import io.offpeak.core.Front;
import io.offpeak.core.Point;
import io.offpeak.io.internal.chart.FrontChart;
import io.offpeak.reproduce.internal.measure.Measurements;
import io.offpeak.reproduce.internal.measure.Metric;
import io.offpeak.reproduce.internal.plan.InstanceSet;
import io.offpeak.reproduce.internal.plan.Method;
import io.offpeak.reproduce.internal.run.JsonFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Makes every file of the report from the measurements alone. */
public final class Tabulator {
  public static final String PAGE = "index.html";

  /** The methods of the dissertation's figures. */
  private static final Set<Method> PLOTTED =
      Set.of(Method.MILP, Method.APPROACH_1, Method.APPROACH_2, Method.APPROACH_5);

  /** Left out of other plots when there are too many fronts to tell apart. */
  private static final Set<Method> DISPENSABLE =
      Set.of(Method.APPROACH_2, Method.APPROACH_3, Method.APPROACH_4, Method.F2_INIT);

  private static final int MOST_FRONTS = 7;

  private final Measurements measured;
  private final boolean generated;
  private final OutputFolder files;
  private final Map<Topic, Grid> grids = new LinkedHashMap<>();

  private Tabulator(Measurements measured, Path folder) {
    this.measured = measured;
    generated = measured.manifest().generated();
    files = new OutputFolder(folder, generated);
    Topic.ALL.forEach(topic -> topic.grid(measured).ifPresent(grid -> grids.put(topic, grid)));
  }

  /** Writes the report, and returns its gist as lines of text. */
  public static List<String> write(Measurements measured, Path folder) throws IOException {
    return new Tabulator(measured, folder).write();
  }

  private List<String> write() throws IOException {
    VerdictSection verdicts = new VerdictSection(measured, grids);
    verdicts.addTablesTo(files);
    Page page = new Page(measured.manifest());
    page.add("Verdicts", verdicts.html());
    page.add("Tables", tables());
    page.add("Beyond the dissertation", againstExactFronts() + results());
    page.add("Plots", plots());
    files.add(PAGE, page.html(files.label("Does the dissertation reproduce?")));
    files.add("manifest.json", JsonFile.pretty(measured.manifest()));
    files.write();

    List<String> gist = new ArrayList<>(generated ? List.of(files.label("Results")) : List.of());
    gist.addAll(verdicts.lines());
    if (showsResults()) {
      gist.addAll(new Results(measured).table().markdown().lines().toList());
    }
    return gist;
  }

  private String tables() {
    StringBuilder html = new StringBuilder();
    grids.forEach(
        (topic, grid) -> {
          ValueTable values = topic.values(grid);
          PValues raw = PValues.of(grid);
          String caveat = topic.caveat(measured);
          files.addTable(
              "tables/" + topic.valuesName(), topic.valuesTitle(), caveat, values::table);
          files.addTable("tables/" + topic.pValuesName(), topic.pValuesTitle(), caveat, raw::table);
          files.addTable(
              "beyond/" + topic.pValuesName() + "-holm",
              topic.pValuesTitle() + ", Holm-corrected",
              caveat,
              raw.holm()::table);
          Published published = generated ? null : new Published(topic);
          html.append("<div id=\"" + topic.valuesName() + "\"></div>\n")
              .append(
                  TableCards.values(topic.valuesTitle() + caveat, values, published, note(topic)))
              .append(TableCards.pValues(topic.pValuesTitle() + caveat, grid, published));
        });
    return html.toString();
  }

  private String note(Topic topic) {
    if (generated) {
      return "";
    }
    if (topic.metric() == Metric.SECONDS) {
      return "The published times are another machine's: Julia and Cbc on an i5-1135G7.";
    }
    return topic.number() == Published.TABLE_WITH_ANOTHER_GAP
        ? "The printed GAP row does not follow the dissertation's equation (7.1); here it is converted."
        : "";
  }

  private String againstExactFronts() {
    StringBuilder html = new StringBuilder();
    List<Integer> instances = InstanceSet.LARGE.among(measured.fronts().keySet());
    // Of generated instances, only the method exact can know the exact front.
    Grid proven = Grid.of(measured, Metric.PROVEN, instances);
    boolean known = !generated || (proven.has(Method.EXACT) && proven.mean(Method.EXACT) == 1);
    for (Metric metric : List.of(Metric.KNOWN_HYPERVOLUME, Metric.KNOWN_PURITY, Metric.KNOWN_DR)) {
      Grid grid = Grid.of(measured, metric, instances);
      if (known && grid.has(Method.APPROACH_1)) {
        Method reference = metric == Metric.KNOWN_DR ? Method.APPROACH_1 : Method.BEST_KNOWN;
        ValueTable table = new ValueTable(grid, reference, new ValueTable.Style(4, 5, 4, 5));
        String title = "The large instances against their exact fronts: " + metric.label();
        String name = metric.name().replace("KNOWN_", "").toLowerCase(Locale.ROOT);
        files.addTable("beyond/large-exact-" + name, title, table::table);
        html.append(
            TableCards.values(
                title, table, null, "The best-known front is exact, and sets the scale."));
      }
    }
    return html.toString();
  }

  private boolean showsResults() {
    return measured.manifest().extended()
        || grids.isEmpty()
        || measured.scores().stream().anyMatch(score -> score.method().isBeyondDissertation());
  }

  private String results() {
    if (!showsResults()) {
      return "";
    }
    Results results = new Results(measured);
    files.add("beyond/results.md", "# " + files.label("Results") + "\n\n" + results.markdown());
    return results.html();
  }

  private String legendOf(Method method) {
    return method == Method.MILP && measured.hasStandIn() ? "exact, for MIP" : method.label();
  }

  private String plots() {
    StringBuilder html = new StringBuilder();
    measured.fronts().forEach((instance, fronts) -> html.append(plot(instance, fronts)));
    return Markup.paragraph("muted", "The fronts of the first seed.")
        + ("<div class=\"grid\">\n" + html + "</div>\n");
  }

  private String plot(int instance, Map<Method, List<Point>> fronts) {
    boolean asPrinted =
        InstanceSet.of(instance) != InstanceSet.VERY_LARGE
            && fronts.keySet().containsAll(Method.APPROACHES);
    FrontChart chart = new FrontChart(files.label("Instance " + instance));
    // MIP comes last, so that each approach has one colour in all plots.
    fronts.entrySet().stream()
        .filter(
            front -> !asPrinted || PLOTTED.contains(front.getKey()) || front.getKey().isPlugIn())
        .filter(
            front ->
                asPrinted || fronts.size() <= MOST_FRONTS || !DISPENSABLE.contains(front.getKey()))
        .sorted(Map.Entry.comparingByKey(Comparator.comparing(method -> method == Method.MILP)))
        .forEach(front -> chart.add(legendOf(front.getKey()), Front.of(front.getValue())));
    files.add(String.format(Locale.ROOT, "plots/instance%02d.svg", instance), chart.toSvg());
    return "<div class=\"card\">" + chart.toSvg(540, 340) + "</div>\n";
  }
}
