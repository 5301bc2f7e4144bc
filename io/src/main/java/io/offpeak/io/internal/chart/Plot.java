package io.offpeak.io.internal.chart;

import static io.offpeak.io.internal.chart.Figures.pixels;

import io.offpeak.core.Point;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.LongFunction;

/** The rectangle between the axes, in pixels, and what is drawn in it. */
record Plot(
    Axis across,
    Axis up,
    LongFunction<BigDecimal> costOf,
    int left,
    int top,
    int right,
    int bottom) {
  /** The width of an average character, since a file's writer cannot measure text. */
  static final double CHARACTER = 6.8;

  /** With fewer pixels than this for each point, markers would merge into a smear. */
  private static final int CROWDED = 6;

  /** A crowded front gets a marker only every so many pixels, to tell it from the others. */
  private static final int SPARSE = 48;

  static String text(double x, double y, String anchor, String text) {
    return "<text x=\"%s\" y=\"%s\" text-anchor=\"%s\">%s</text>\n"
        .formatted(pixels(x), pixels(y), anchor, Html.escape(text));
  }

  private double x(BigDecimal makespan) {
    return left + across.share(makespan) * (right - left);
  }

  private double y(BigDecimal cost) {
    return bottom - up.share(cost) * (bottom - top);
  }

  String axes(String acrossTitle, String upTitle, int width) {
    StringBuilder grid = new StringBuilder();
    StringBuilder labels = new StringBuilder();
    for (Axis.Tick tick : across.ticks()) {
      double x = x(tick.value());
      double inside = Math.min(x, width - tick.label().length() * CHARACTER / 2);
      grid.append("M" + pixels(x) + " " + top + "V" + (bottom + 4));
      labels.append(text(inside, bottom + 18, "middle", tick.label()));
    }
    for (Axis.Tick tick : up.ticks()) {
      double y = y(tick.value());
      grid.append("M" + (left - 4) + " " + pixels(y) + "H" + right);
      labels.append(text(left - 8, y + 4, "end", tick.label()));
    }
    return ("<path stroke=\"#e6e9ee\" d=\"" + grid + "\"/>\n")
        + ("<path fill=\"none\" stroke=\"#8a94a3\" d=\"M" + left + " " + top)
        + ("V" + bottom + "H" + right + "\"/>\n")
        + ("<g class=\"ticks\">\n" + labels + "</g>\n")
        + text((left + right) / 2.0, bottom + 38, "middle", acrossTitle)
        + "<g transform=\"rotate(-90)\">"
        + text(-(top + bottom) / 2.0, 14, "middle", upTitle)
        + "</g>\n";
  }

  /** Draws a series; {@code data-points} tells a page's script where each of its steps lies. */
  String staircase(Series series, boolean locatable) {
    List<Point> steps = series.steps();
    if (steps.isEmpty()) {
      return "";
    }
    StringBuilder line = new StringBuilder();
    StringBuilder markers = new StringBuilder();
    StringBuilder places = new StringBuilder();
    double markedX = Double.NEGATIVE_INFINITY;
    double markedY = 0;
    boolean crowded = steps.size() * CROWDED > right - left;
    // Where points can be picked, a few markers would suggest that there are no others.
    double spacing = !crowded ? 0 : locatable ? Double.MAX_VALUE : SPARSE;
    for (int index = 0; index < steps.size(); index++) {
      double x = x(BigDecimal.valueOf(steps.get(index).makespan()));
      double y = y(costOf.apply(steps.get(index).cost()));
      line.append(index == 0 ? "M" + pixels(x) + " " : "H" + pixels(x) + "V").append(pixels(y));
      places.append(index == 0 ? "" : " ").append(pixels(x)).append(',').append(pixels(y));
      if (index == steps.size() - 1 || Math.hypot(x - markedX, y - markedY) >= spacing) {
        markers.append(series.style().markerAt(x, y));
        markedX = x;
        markedY = y;
      }
    }
    line.append('H').append(pixels(x(BigDecimal.valueOf(series.end()))));
    return ("<g class=\"series\"" + (locatable ? " data-points=\"" + places + "\">" : ">"))
        + ("<title>" + Html.escape(series.name()) + "</title>\n")
        + series.style().line(line)
        + series.style().markers(markers)
        + "</g>\n";
  }
}
