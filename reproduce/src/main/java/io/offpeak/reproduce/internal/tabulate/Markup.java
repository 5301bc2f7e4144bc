package io.offpeak.reproduce.internal.tabulate;

import static java.util.stream.Collectors.joining;

import io.offpeak.io.internal.chart.Html;
import java.util.List;

/** The pieces of the page. Parameters called {@code html} are markup; all others are escaped. */
final class Markup {
  private Markup() {}

  static String text(String text) {
    return Html.escape(text).replace("D_r", "D<sub>r</sub>");
  }

  static String paragraph(String style, String text) {
    return "<p class=\"" + style + "\">" + text(text) + "</p>\n";
  }

  static String heading(String id, String text) {
    return "<h2 id=\"" + id + "\">" + text(text) + "</h2>\n";
  }

  static String card(String titleHtml, String html) {
    return "<section class=\"card\">\n<h3>" + titleHtml + "</h3>\n" + html + "</section>\n";
  }

  static String folded(String summary, String html) {
    return "<details><summary>" + text(summary) + "</summary>\n" + html + "</details>\n";
  }

  static String cell(String style, String html) {
    return "<td" + (style.isEmpty() ? "" : " class=\"" + style + "\"") + ">" + html + "</td>";
  }

  /** Returns a lesser line of a cell. */
  static String below(String text) {
    return "<small>" + text(text) + "</small>";
  }

  static String row(String label, String cellsHtml) {
    return "<tr><th scope=\"row\">" + text(label) + "</th>" + cellsHtml + "</tr>\n";
  }

  static String table(String style, List<String> header, String rowsHtml) {
    return ("<div class=\"scroll\"><table class=\"" + style + "\">\n<thead><tr>")
        + header.stream().map(title -> "<th>" + text(title) + "</th>").collect(joining())
        + ("</tr></thead>\n<tbody>\n" + rowsHtml + "</tbody></table></div>\n");
  }
}
