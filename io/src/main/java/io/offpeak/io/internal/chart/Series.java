package io.offpeak.io.internal.chart;

import io.offpeak.core.Point;
import java.util.List;

/**
 * One staircase of a chart.
 *
 * @param steps by rising makespan; each cost holds until the next step
 * @param end the makespan up to which the last cost is drawn
 */
record Series(String name, SeriesStyle style, List<Point> steps, int end) {}
