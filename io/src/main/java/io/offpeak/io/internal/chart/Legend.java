package io.offpeak.io.internal.chart;

import static io.offpeak.io.internal.chart.Figures.pixels;

import java.util.List;

/** The names of the series in rows above the plot, where they hide no point. */
record Legend(String svg, int bottom) {
  private static final int ROW = 20;
  private static final int SAMPLE = 26;
  private static final int INDENT = 8;

  static Legend of(List<Series> all, int top, int width) {
    StringBuilder svg = new StringBuilder("<g class=\"legend\">\n");
    int room = (int) ((width - SAMPLE - 3 * INDENT) / Plot.CHARACTER);
    double x = INDENT;
    int y = top + ROW / 2;
    for (Series series : all) {
      String name = shortened(series.name(), room);
      double length = SAMPLE + INDENT + name.length() * Plot.CHARACTER;
      if (x > INDENT && x + length > width) {
        x = INDENT;
        y += ROW;
      }
      SeriesStyle style = series.style();
      svg.append(style.line("M" + pixels(x) + " " + y + "h" + SAMPLE))
          .append(style.markers(style.markerAt(x + SAMPLE / 2.0, y)))
          .append(Plot.text(x + SAMPLE + 6, y + 4, "start", name));
      x += length + 2 * INDENT;
    }
    return new Legend(svg.append("</g>\n").toString(), y + ROW / 2);
  }

  /** Cuts the middle, because file names tend to differ at their ends. */
  private static String shortened(String name, int room) {
    int[] letters = name.codePoints().toArray();
    int half = (room - 1) / 2;
    return letters.length <= room
        ? name
        : new String(letters, 0, half) + "…" + new String(letters, letters.length - half, half);
  }
}
