package io.offpeak.io.internal.report;

import io.offpeak.core.Instance;
import io.offpeak.core.Result;
import io.offpeak.io.Gaps;
import io.offpeak.io.Problem;
import io.offpeak.io.internal.chart.Figures;
import io.offpeak.io.internal.chart.Html;
import io.offpeak.io.internal.chart.Times;
import io.offpeak.io.internal.obstacle.Diagnosis;
import io.offpeak.io.internal.result.ResultFile;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The top of the report: what was solved, how, and how much of the answer is proven. */
record Heading(Problem problem, Result result, List<PointFigures> points, List<String> notes) {
  /** More notes than this would push the front off the screen. */
  private static final int OPEN_NOTES = 6;

  String title() {
    Instance instance = problem.instance();
    return Figures.count(instance.jobCount(), "job")
        + " on "
        + Figures.count(instance.machineCount(), "machine");
  }

  /** Takes the claim of a file that no certificate backs, if there is one. */
  String toHtml(String method, long seed, Optional<String> trusted) {
    String run =
        String.format(
            Locale.ROOT,
            "%s. Solved by Offpeak with method %s and seed %d in %.3f s.",
            period(),
            method,
            seed,
            result.elapsed().toNanos() / 1e9);
    return ("<header>\n<h1>" + title() + "</h1>\n")
        + ("<p class=\"muted\">" + Html.escape(run) + "</p>\n")
        + ("<p id=\"status\">" + status() + "</p>\n")
        + trusted.map(Heading::notice).orElse("")
        + notesHtml()
        + "</header>\n";
  }

  /** What was left out stands in the open. The other notes are a click away. */
  private String notesHtml() {
    Optional<String> leftOut = ResultFile.leftOut(notes);
    List<String> items =
        notes.stream()
            .filter(note -> !leftOut.equals(Optional.of(note)))
            .map(note -> "<li>" + Html.escape(note) + "</li>\n")
            .toList();
    return leftOut
            .map(note -> "<p class=\"notice\" id=\"left-out\">" + Html.escape(note) + ".</p>\n")
            .orElse("")
        + (items.isEmpty()
            ? ""
            : ("<details id=\"notes\"" + (items.size() <= OPEN_NOTES ? " open>" : ">"))
                + ("<summary>" + Figures.count(items.size(), "note") + " on the input</summary>\n")
                + ("<ul>\n" + String.join("", items) + "</ul></details>\n"));
  }

  private static String notice(String claim) {
    return "<p class=\"notice\">This result was read from a file, in which "
        + Html.escape(claim)
        + " rests on bounds without a certificate. They cannot be rechecked, so this page leaves"
        + " them out.</p>\n";
  }

  private String period() {
    Times times = new Times(problem);
    String slots = Figures.count(problem.instance().slotCount(), "slot");
    return problem.timeline() == null
        ? slots
        : slots + " of " + times.length(1) + " from " + times.moment(0);
  }

  private String status() {
    String scope =
        result.deadline().isPresent()
            ? "the deadline (" + new Times(problem).moment(result.horizon()) + ")"
            : "the slots";
    return switch (result.status()) {
      case OPTIMAL ->
          proven("Optimal")
              + "Proven: no schedule is cheaper for its finishing time, and no trade-off is missing.";
      case FEASIBLE ->
          (result.deadline().isPresent() && result.isProven(result.horizon())
                  ? proven("Cheapest for the deadline")
                  : badge("warn", "Feasible"))
              + progress(scope);
      case STOPPED ->
          badge("warn", "Stopped early")
              + "A time limit or an interrupt ended the solve. "
              + (points.isEmpty() ? "It had found no schedule yet." : progress(scope));
      case NONE_FOUND ->
          badge("bad", "None found")
              + "No schedule was found that fits "
              + scope
              + ". One may exist.";
      case NONE_EXISTS ->
          badge("bad", "None exists")
              + "Proven: no schedule fits "
              + scope
              + Diagnosis.of(problem, result)
                  .map(why -> ", as " + Html.escape(why.cause()))
                  .orElse("")
              + ".";
    };
  }

  private String progress(String scope) {
    if (result.deadline().isPresent()) {
      return "Only "
          + scope
          + " was solved. The schedule is "
          + (result.isProven(result.horizon()) ? "" : "not ")
          + "proven to be the cheapest that meets it.";
    }
    long proven = points.stream().filter(PointFigures::isProven).count();
    return String.format(
        Locale.ROOT,
        "Proven cheapest for their finishing time: %,d of %s.%s Other trade-offs may exist.",
        proven,
        Figures.count(points.size(), "schedule"),
        Gaps.largest(result)
            .map(gap -> " The largest gap is " + Html.escape(gap) + ".")
            .orElse(""));
  }

  /** A proof is green only if it is of the whole question. */
  private String proven(String claim) {
    return ResultFile.leftOut(notes).isEmpty()
        ? badge("good", claim)
        : badge("warn", claim + ", with constraints left out");
  }

  private static String badge(String kind, String text) {
    return "<span class=\"badge " + kind + "\">" + text + "</span> ";
  }
}
