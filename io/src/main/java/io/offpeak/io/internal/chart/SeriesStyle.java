package io.offpeak.io.internal.chart;

import java.util.List;

/**
 * How one front is drawn. The colours are Okabe and Ito's, which colour-blind readers tell apart.
 * Markers are hollow and differ in shape, so that a point that several fronts share shows them all.
 *
 * @param outline the marker as relative path commands, from its centre
 * @param dashes the line's dash pattern
 */
record SeriesStyle(String colour, String outline, String dashes) {
  static final SeriesStyle LOWER_BOUND = new SeriesStyle("#1c2430", "", "2 3");

  private static final List<String> COLOURS =
      List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000");

  private static final List<String> OUTLINES =
      List.of(
          "m-3.5 0a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0-7 0",
          "m-4.5-4.5h9v9h-9z",
          "m0-5.5l5 9h-10z",
          "m0-6l6 6l-6 6l-6-6z",
          "m-4-4l8 8m0-8l-8 8",
          "m0 5.5l5-9h-10z",
          "m-5.5 0h11m-5.5-5.5v11",
          "m5.5 0l-9 5v-10z");

  /** Seven colours against eight shapes: no pair comes back before the 57th front. */
  static SeriesStyle of(int index) {
    return new SeriesStyle(
        COLOURS.get(index % COLOURS.size()),
        OUTLINES.get(index % OUTLINES.size()),
        index < COLOURS.size() ? "none" : "6 3");
  }

  String line(CharSequence path) {
    return path(path, " class=\"line\" stroke-dasharray=\"" + dashes + "\"");
  }

  String markerAt(double x, double y) {
    return "M" + Figures.pixels(x) + " " + Figures.pixels(y) + outline;
  }

  String markers(CharSequence path) {
    return path(path, " class=\"markers\"");
  }

  private String path(CharSequence path, String attributes) {
    return "<path%s fill=\"none\" stroke=\"%s\" stroke-width=\"1.5\" d=\"%s\"/>\n"
        .formatted(attributes, colour, path);
  }
}
