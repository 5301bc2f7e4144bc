package io.offpeak.reproduce.internal.tabulate;

import static io.offpeak.reproduce.internal.tabulate.Markup.below;
import static io.offpeak.reproduce.internal.tabulate.Markup.cell;
import static io.offpeak.reproduce.internal.tabulate.Markup.text;
import static java.util.stream.Collectors.joining;

import io.offpeak.io.internal.chart.Html;
import io.offpeak.reproduce.internal.measure.Measurements;
import io.offpeak.reproduce.internal.plan.Method;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Whether the dissertation reproduces: as the top of the page, and in a few plain lines. */
final class VerdictSection {
  private static final String MEANS_TITLE = "Each published mean against what our seeds predict";
  private static final String TIMES_TITLE = "Run times with a plain scan and with the index";

  private final Measurements measured;
  private final Map<Claim, List<Finding>> findings = new EnumMap<>(Claim.class);
  private final List<Agreement> agreements;
  private final List<LiteralTimes> times;
  private final int seeds;

  VerdictSection(Measurements measured, Map<Topic, Grid> grids) {
    this.measured = measured;
    seeds = measured.manifest().seeds();
    for (Claim claim : Claim.values()) {
      findings.put(claim, Finding.on(claim, grids));
    }
    findings.values().removeIf(List::isEmpty);
    agreements = measured.manifest().generated() ? List.of() : Agreement.on(grids);
    times = Topic.ALL.stream().flatMap(topic -> LiteralTimes.on(topic, measured).stream()).toList();
  }

  void addTablesTo(OutputFolder files) {
    if (!agreements.isEmpty()) {
      files.addTable("beyond/published-means", MEANS_TITLE, any -> Agreement.table(agreements));
    }
    if (!times.isEmpty()) {
      files.addTable("beyond/literal-times", TIMES_TITLE, any -> LiteralTimes.table(times));
    }
  }

  List<String> lines() {
    List<String> lines = new ArrayList<>();
    findings.forEach(
        (claim, parts) -> {
          Verdict onMeans = Finding.overallOnMeans(parts);
          lines.add(
              "%s: %s (%s).%s"
                  .formatted(
                      claim.statement(),
                      Finding.overall(parts).label(),
                      tally(claim, parts),
                      seeds == 1 || onMeans == Verdict.NOT_JUDGED
                          ? ""
                          : " On the mean of all seeds: " + onMeans.label() + "."));
        });
    lines.addAll(checks());
    return lines;
  }

  private String tally(Claim claim, List<Finding> parts) {
    boolean lacksMip = claim == Claim.ORDER_OF_TIMES && measured.hasStandIn();
    return Finding.tally(claim, parts, seeds) + (lacksMip ? "; a quick run does not time MIP" : "");
  }

  private List<String> checks() {
    List<String> checks = new ArrayList<>();
    times.forEach(one -> checks.add(one.verdict()));
    if (!agreements.isEmpty()) {
      checks.addAll(Agreement.lines(agreements));
    } else if (!measured.manifest().generated() && !findings.isEmpty()) {
      checks.add(
          "The published means are not judged: that takes a whole set of instances and at least "
              + (Agreement.FEWEST_SEEDS + " seeds."));
    }
    var byMip =
        measured.fronts().values().stream()
            .filter(fronts -> fronts.containsKey(Method.MILP))
            .toList();
    if (!measured.manifest().generated() && !byMip.isEmpty()) {
      long equal =
          byMip.stream()
              .filter(
                  fronts -> Objects.equals(fronts.get(Method.MILP), fronts.get(Method.BEST_KNOWN)))
              .count();
      String whose =
          measured.hasStandIn() ? "fronts of exact, which stands in for MIP," : "MIP fronts";
      checks.add(equal + " of " + byMip.size() + " " + whose + " equal the published exact ones.");
    }
    return checks;
  }

  String html() {
    if (findings.isEmpty()) {
      return "";
    }
    StringBuilder overview = new StringBuilder();
    StringBuilder details = new StringBuilder();
    findings.forEach(
        (claim, parts) -> {
          String verdict = Finding.overall(parts).badge() + below(tally(claim, parts));
          String onMeans = Finding.overallOnMeans(parts).badge();
          overview.append(Markup.row(claim.statement(), cell("", verdict) + cell("", onMeans)));
          details.append(Markup.card(text(claim.statement()), partsTable(parts)));
        });
    List<String> header = List.of("Conclusion", "Verdict, on single seeds", "On the mean of all");
    return Markup.card(
            "The dissertation's conclusions, judged on this run",
            Markup.table("prose overview", header, overview.toString())
                + checks().stream().map(line -> Markup.paragraph("", line)).collect(joining())
                + Markup.paragraph(
                    "muted",
                    "Each seed is one whole experiment, like the dissertation's single one, and is"
                        + " put to Wilcoxon's test at 5% alone. A table reproduces if more than half"
                        + " the seeds bear it out, and a conclusion gets the worst verdict of its"
                        + " tables. The mean of all seeds is a second view: it has less noise, so it"
                        + " can find a difference that one run would miss."))
        + details
        + timesCard()
        + agreementCard();
  }

  private String partsTable(List<Finding> parts) {
    StringBuilder rows = new StringBuilder();
    for (Finding part : parts) {
      Topic topic = part.topic();
      String link = "<a href=\"#" + topic.valuesName() + "\">Table " + topic.number() + "</a>";
      String inFavour = below(part.seedsInFavour() + " of " + seeds + " seeds in favour");
      rows.append(
          Markup.row(
              topic.label() + topic.caveat(measured),
              cell("", part.verdict().badge() + inFavour)
                  + cell("", part.onMeans().badge())
                  + cell("", part.evidence().stream().map(Markup::text).collect(joining("<br>")))
                  + cell("", link)));
    }
    List<String> header =
        List.of("Where", "On single seeds", "On the mean of all", "Comparisons", "");
    return Markup.table("prose findings", header, rows.toString());
  }

  private String timesCard() {
    if (times.isEmpty()) {
      return "";
    }
    Table table = LiteralTimes.table(times);
    return Markup.card(
        TIMES_TITLE,
        Html.table(table.header(), table.rows())
            + Markup.paragraph(
                "muted",
                "The literal transcription tries all pairs of blocks, as the pseudocode does. It ran"
                    + " the first seed, and gave the product's fronts. The product has an index, and its"
                    + " times are means over the seeds. Seconds are summed over the instances. A pair of"
                    + " approaches is clearly in order if the slower takes at least a tenth longer."));
  }

  private String agreementCard() {
    if (agreements.isEmpty()) {
      return "";
    }
    StringBuilder rows = new StringBuilder();
    int perRow = Method.APPROACHES.size();
    for (int first = 0; first < agreements.size(); first += perRow) {
      List<Agreement> row = agreements.subList(first, first + perRow);
      rows.append(
          Markup.row(
              row.get(0).topic().label(),
              row.stream().map(VerdictSection::agreementCell).collect(joining())));
    }
    double factor = Significance.predictionFactor(seeds, agreements.size());
    return Markup.card(
        MEANS_TITLE,
        Markup.table("", Labels.WORDS.header("", Method.APPROACHES), rows.toString())
            + Markup.paragraph(
                "muted",
                "An interval is our mean ± "
                    + (Figures.fixed(factor, 2) + " standard deviations between the " + seeds)
                    + " seeds, and half a printed digit. That is Student's prediction interval for"
                    + (" one more run, at 95% for all " + agreements.size() + " comparisons")
                    + " together (Bonferroni)."));
  }

  private static String agreementCell(Agreement one) {
    return cell(
        one.holds() ? "" : "bad",
        Figures.fixed(one.published(), one.topic().style().mean())
            + (one.holds() ? " agrees" : " differs")
            + below("predicted " + one.interval())
            + below("ours " + one.figure(one.ours()) + " ± " + one.figure(one.spread())));
  }
}
