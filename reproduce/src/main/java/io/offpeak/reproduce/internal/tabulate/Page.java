package io.offpeak.reproduce.internal.tabulate;

import static io.offpeak.reproduce.internal.tabulate.Markup.cell;
import static io.offpeak.reproduce.internal.tabulate.Markup.text;

import io.offpeak.io.internal.chart.Html;
import io.offpeak.reproduce.internal.measure.Measurements.Manifest;
import io.offpeak.reproduce.internal.run.Environment;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The frame of {@code index.html}: what was run, the sections in order, and the manifest. */
final class Page {
  private final Manifest manifest;
  private final Map<String, String> sections = new LinkedHashMap<>();

  Page(Manifest manifest) {
    this.manifest = manifest;
  }

  /** Adds a section, unless it is empty. */
  void add(String title, String html) {
    if (!html.isEmpty()) {
      sections.put(title, html);
    }
  }

  String html(String title) {
    add("Manifest", "<section class=\"card\">" + provenance() + "</section>\n");
    StringBuilder links = new StringBuilder();
    StringBuilder body = new StringBuilder();
    sections.forEach(
        (heading, html) -> {
          String id = heading.toLowerCase(Locale.ROOT).replace(' ', '-');
          links.append("<a href=\"#" + id + "\">" + text(heading) + "</a>\n");
          body.append(Markup.heading(id, heading)).append(html);
        });
    return Html.pageStart(title, Html.resource(Page.class, "reproduction.css"))
        + ("<h1>" + text(title) + "</h1>\n" + introduction())
        + ("<nav>\n" + links + "</nav>\n" + body + Html.PAGE_END);
  }

  private String introduction() {
    String what =
        "The experiment of Clarissa Oliveira's dissertation (UFPE, 2024), run again by Offpeak on"
            + (" instances " + manifest.instances() + " with ")
            + (manifest.seeds() == 1 ? "one seed." : manifest.seeds() + " seeds.");
    String leftOut = manifest.options().get(Manifest.QUICK);
    return Markup.paragraph("", what)
        + (leftOut == null
            ? ""
            : Markup.paragraph("notice", "This is a quick run: " + leftOut + "."))
        + (manifest.generated()
            ? Markup.paragraph(
                "notice",
                "These are generated instances of the benchmark's sizes. They show whether the"
                    + " conclusions carry over, and no figure here compares with a published one.")
            : Markup.paragraph(
                "muted",
                "Instances by Wang et al. (2018), Anghinolfi, Paolucci and Ronco (2021), and"
                    + " Gaggero, Paolucci and Ronco (2023), who also give the best-known fronts."));
  }

  private String provenance() {
    StringBuilder rows = new StringBuilder();
    for (Environment where : manifest.environments()) {
      rows.append(row("Commit", where.commit()))
          .append(row("JVM", where.jvm() + ", " + where.system()))
          .append(row("CPU", where.cpu() + ", " + where.processors() + " processors"));
    }
    rows.append(row("Seeds", manifest.seeds() == 1 ? "1" : "1 to " + manifest.seeds()))
        .append(
            row("Solver", manifest.solverVersion().isEmpty() ? "none" : manifest.solverVersion()))
        .append(
            row(
                "Data",
                manifest.generated()
                    ? "generated"
                    : manifest.dataSums().size() + " files, with their sums in manifest.json"));
    manifest.options().forEach((method, options) -> rows.append(row(method, options)));
    return Markup.table("prose", List.of(), rows.toString());
  }

  private static String row(String label, String value) {
    return Markup.row(label, cell("", text(value)));
  }
}
