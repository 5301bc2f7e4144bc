package io.offpeak.reproduce.internal.tabulate;

import static io.offpeak.reproduce.internal.tabulate.Markup.below;
import static io.offpeak.reproduce.internal.tabulate.Markup.cell;
import static io.offpeak.reproduce.internal.tabulate.Markup.text;
import static java.util.stream.Collectors.joining;

import io.offpeak.reproduce.internal.measure.Measurements;
import io.offpeak.reproduce.internal.measure.Metric;
import io.offpeak.reproduce.internal.plan.InstanceSet;
import io.offpeak.reproduce.internal.plan.Method;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Whether the dissertation reproduces: as the top of the page, and in a few plain lines. */
final class VerdictSection {
  private final Measurements measured;
  private final Map<Claim, List<Finding>> findings = new EnumMap<>(Claim.class);
  private final List<Agreement> agreements;

  VerdictSection(Measurements measured, Map<Topic, Grid> grids) {
    this.measured = measured;
    for (Claim claim : Claim.values()) {
      findings.put(claim, Finding.on(claim, grids));
    }
    findings.values().removeIf(List::isEmpty);
    agreements = measured.manifest().generated() ? List.of() : Agreement.on(grids);
  }

  List<String> lines() {
    List<String> lines = new ArrayList<>();
    findings.forEach(
        (claim, parts) ->
            lines.add(
                "%s: %s (%s)."
                    .formatted(
                        claim.statement(),
                        Finding.overall(parts).label(),
                        Finding.tally(claim, parts))));
    lines.addAll(checks());
    return lines;
  }

  private List<String> checks() {
    List<String> checks = new ArrayList<>();
    if (!agreements.isEmpty()) {
      checks.add(Agreement.tally(agreements) + ".");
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
      checks.add(equal + " of " + byMip.size() + " MIP fronts equal the published exact ones.");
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
          String verdict = Finding.overall(parts).badge() + below(Finding.tally(claim, parts));
          overview.append(Markup.row(claim.statement(), cell("", verdict)));
          details.append(Markup.card(text(claim.statement()), partsTable(parts)));
        });
    return Markup.card(
            "The dissertation's conclusions, judged on this run",
            Markup.table("prose overview", List.of("Conclusion", "Verdict"), overview.toString())
                + checks().stream().map(line -> Markup.paragraph("", line)).collect(joining())
                + Markup.paragraph(
                    "muted",
                    "A verdict compares the means over the seeds, with Wilcoxon's test at 5%, and a"
                        + " conclusion gets the worst of its tables' verdicts. Averaging sharpens"
                        + " the test, so the count of seeds is given too: each seed is one whole"
                        + " experiment, like the dissertation's single one."))
        + details
        + agreementCard();
  }

  private String partsTable(List<Finding> parts) {
    StringBuilder rows = new StringBuilder();
    for (Finding part : parts) {
      Topic topic = part.topic();
      String link = "<a href=\"#" + topic.valuesName() + "\">Table " + topic.number() + "</a>";
      rows.append(
          Markup.row(
              topic.set().word() + ", " + topic.metric().label(),
              cell("", part.verdict().badge())
                  + cell("", part.seedsInFavour() + " of " + measured.manifest().seeds())
                  + cell("", part.evidence().stream().map(Markup::text).collect(joining("<br>")))
                  + cell("", link)));
    }
    List<String> header = List.of("Where", "Verdict", "Seeds in favour", "Means and test", "");
    return Markup.table("prose findings", header, rows.toString());
  }

  private String agreementCard() {
    if (agreements.isEmpty()) {
      return "";
    }
    StringBuilder rows = new StringBuilder();
    int perRow = Method.APPROACHES.size();
    for (int first = 0; first < agreements.size(); first += perRow) {
      List<Agreement> row = agreements.subList(first, first + perRow);
      InstanceSet set = row.get(0).topic().set();
      Metric metric = row.get(0).topic().metric();
      rows.append(
          Markup.row(
              set.word() + ", " + metric.label() + ", within " + row.get(0).tolerance(),
              row.stream().map(VerdictSection::agreementCell).collect(joining())));
    }
    return Markup.card(
        "Each approach's mean against the published mean",
        Markup.table("", Labels.WORDS.header("Expected", Method.APPROACHES), rows.toString()));
  }

  private static String agreementCell(Agreement one) {
    return cell(
        one.holds() ? "" : "bad",
        Figures.fixed(one.ours(), 4)
            + (one.holds() ? " agrees" : " differs")
            + below(
                Figures.fixed(one.published(), 4)
                    + " ("
                    + Figures.signed(one.ours() - one.published(), 4)
                    + ")"));
  }
}
