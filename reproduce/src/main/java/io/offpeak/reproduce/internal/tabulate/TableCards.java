package io.offpeak.reproduce.internal.tabulate;

import static io.offpeak.reproduce.internal.tabulate.Markup.below;
import static io.offpeak.reproduce.internal.tabulate.Markup.cell;
import static io.offpeak.reproduce.internal.tabulate.Markup.text;

import io.offpeak.reproduce.internal.measure.Metric;
import io.offpeak.reproduce.internal.plan.InstanceSet;
import io.offpeak.reproduce.internal.plan.Method;
import io.offpeak.reproduce.internal.tabulate.ValueTable.Row;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tables on the page: our figure with its spread, and under it the published one, if any. */
final class TableCards {
  private static final int MOST_EVEN_COLUMNS = 6;

  private TableCards() {}

  static String values(String title, ValueTable table, @Nullable Published published, String note) {
    Grid grid = table.grid();
    String lesser = published == null ? "" : " Below: the published figure, and how ours differs.";
    return Markup.card(
        text(title),
        rows(grid, "", table.summaryRows(), published)
            + Markup.folded(
                "Each instance", rows(grid, "Instance", table.instanceRows(), published))
            + Markup.paragraph(
                "muted",
                (grid.seeds() == 1 ? "One seed." : "Mean ± standard deviation over the seeds.")
                    + (lesser + " GAP is measured from " + table.reference().label() + ". ")
                    + note));
  }

  private static String rows(
      Grid grid, String corner, List<Row> rows, @Nullable Published published) {
    StringBuilder html = new StringBuilder();
    for (Row row : rows) {
      StringBuilder cells = new StringBuilder();
      grid.methods().forEach(method -> cells.append(valueCell(grid, row, method, published)));
      html.append(Markup.row(row.label(), cells.toString()));
    }
    String style = grid.methods().size() <= MOST_EVEN_COLUMNS ? "even" : "";
    return Markup.table(style, Labels.WORDS.header(corner, grid.methods()), html.toString());
  }

  private static String valueCell(
      Grid grid, Row row, Method method, @Nullable Published published) {
    double ours = row.of(grid, method);
    String html = Figures.fixed(ours, row.decimals());
    double spread = grid.spread(experiment -> row.of(experiment, method));
    // MIP runs once, but its hypervolume's scale depends on each seed's other fronts.
    if (Double.isFinite(spread) && grid.seeds() > 1 && (method.isApproach() || spread > 1e-12)) {
      html += " <span class=\"muted\">± " + Figures.fixed(spread, row.decimals()) + "</span>";
    }
    double theirs = published == null ? Double.NaN : published.beside(grid, row, method);
    if (Double.isFinite(theirs) && Double.isFinite(ours)) {
      boolean isTime = grid.metric() == Metric.SECONDS && !row.key().equals(ValueTable.GAP);
      String difference =
          isTime ? ratio(ours, theirs) : Figures.signed(ours - theirs, row.decimals());
      html += below(Figures.fixed(theirs, isTime ? 4 : row.decimals()) + " (" + difference + ")");
    }
    return cell("", html);
  }

  private static String ratio(double ours, double theirs) {
    return ours <= theirs
        ? Figures.rough(theirs / ours) + "× faster"
        : Figures.rough(ours / theirs) + "× slower";
  }

  static String pValues(String title, Grid grid, @Nullable Published all) {
    // A published p-value is about all thirty instances.
    Published published = grid.instances().size() == InstanceSet.SIZE ? all : null;
    PValues raw = PValues.of(grid);
    PValues holm = raw.holm();
    List<PValues> bySeed = grid.experiments().stream().map(PValues::of).toList();
    List<Method> methods = grid.methods();
    List<Method> columns = methods.subList(0, methods.size() - 1);
    StringBuilder rows = new StringBuilder();
    for (Method one : methods.subList(1, methods.size())) {
      StringBuilder cells = new StringBuilder();
      for (Method other : columns) {
        if (other.compareTo(one) >= 0) {
          cells.append(cell("", ""));
          continue;
        }
        double ours = raw.between(one, other);
        long seeds = bySeed.stream().filter(seed -> isLow(seed.between(one, other))).count();
        String html = marked(ours) + below("Holm " + Figures.probability(holm.between(one, other)));
        html +=
            grid.seeds() == 1
                ? ""
                : below("below 5% in " + seeds + " of " + grid.seeds() + " seeds");
        double theirs = published == null ? ours : published.pValue(one, other);
        html += published == null ? "" : below("published " + Figures.probability(theirs));
        cells.append(cell(isLow(ours) == isLow(theirs) ? "" : "warn", html));
      }
      rows.append(Markup.row(one.label(), cells.toString()));
    }
    String shading =
        published == null ? "" : " Shaded: on the other side of 5% from the published.";
    return Markup.card(
        text(title),
        Markup.table("even", Labels.WORDS.header("", columns), rows.toString())
            + Markup.paragraph(
                "muted",
                "Bold: below 5%. Holm's correction is over this table's pairs." + shading));
  }

  private static boolean isLow(double pValue) {
    return pValue < Significance.LEVEL;
  }

  private static String marked(double pValue) {
    String text = Figures.probability(pValue);
    return isLow(pValue) ? "<b>" + text + "</b>" : text;
  }
}
