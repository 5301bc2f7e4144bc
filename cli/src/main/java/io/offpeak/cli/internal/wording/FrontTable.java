package io.offpeak.cli.internal.wording;

import io.offpeak.cli.internal.console.Console;
import io.offpeak.core.Point;
import io.offpeak.core.Result;
import io.offpeak.io.Gaps;
import io.offpeak.io.Problem;
import io.offpeak.io.Timeline;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Stream;

/** The front as a table for people. A column with nothing to say is left out. */
public final class FrontTable {
  private static final DateTimeFormatter CLOCK =
      DateTimeFormatter.ofPattern("EEE uuuu-MM-dd HH:mm", Locale.ENGLISH);
  private static final int CENTS = 2;
  private static final int MOST_MONEY_DECIMALS = 4;

  private final Problem problem;
  private final Result result;
  private final List<Point> points;
  private final int decimals;
  private final List<List<String>> columns = new ArrayList<>();

  private FrontTable(Problem problem, Result result, List<Point> points, boolean inCents) {
    this.problem = problem;
    this.result = result;
    this.points = points;
    decimals = decimals(problem, points, inCents ? CENTS : MOST_MONEY_DECIMALS);
  }

  /**
   * Prints the table. A terminal gets money in cents, and only some of many points unless all are
   * asked for.
   */
  public static void print(Problem problem, Result result, boolean all, Console console) {
    PrintWriter out = console.out();
    List<Point> front = result.front().points();
    List<Point> shown = all || !console.outIsTerminal() ? front : Highlights.of(front);
    FrontTable table = new FrontTable(problem, result, shown, console.outIsTerminal());
    table.addColumns();
    for (int row = 0; row <= table.points.size(); row++) {
      StringJoiner line = new StringJoiner("  ");
      for (List<String> column : table.columns) {
        line.add(column.get(row));
      }
      out.println(Console.oneLine(line.toString()));
    }
    if (shown.size() < front.size()) {
      out.println("(" + shown.size() + " of " + front.size() + " points; --all prints every one)");
    }
  }

  /** Bare numbers are shown exactly; money in cents, or finer if that tells points apart. */
  static int decimals(Problem problem, List<Point> points, int most) {
    if (problem.currency() == null && problem.costFactor().compareTo(BigDecimal.ONE) == 0) {
      return problem.rateDecimals() + problem.priceDecimals();
    }
    int decimals = CENTS;
    while (decimals < most && !tellsApart(problem, points, decimals)) {
      decimals++;
    }
    return decimals;
  }

  private static boolean tellsApart(Problem problem, List<Point> points, int decimals) {
    return points.stream().map(point -> amount(problem, point.cost(), decimals)).distinct().count()
        == points.size();
  }

  private static String amount(Problem problem, long units, int decimals) {
    return rounded(problem, units, decimals).toPlainString();
  }

  static BigDecimal rounded(Problem problem, long units, int decimals) {
    return problem.cost(units).setScale(decimals, RoundingMode.HALF_UP);
  }

  private void addColumns() {
    add("makespan", point -> Integer.toString(point.makespan()));
    Timeline timeline = problem.timeline();
    if (timeline != null) {
      add("ends", point -> clock(timeline.boundaries().get(point.makespan())));
    }
    String currency = problem.currency();
    add(
        currency == null ? "cost" : "cost (" + currency + ")",
        point -> amount(problem, point.cost(), decimals));
    if (points.size() > 1 && points.get(0).cost() > 0) {
      add("saving", this::saving);
    }
    if (points.stream().anyMatch(point -> result.lowerBound(point.makespan()).isPresent())) {
      add("lower bound", this::bound);
      add("gap", this::gap);
    }
  }

  private void add(String title, Function<Point, String> cell) {
    List<String> cells = Stream.concat(Stream.of(title), points.stream().map(cell)).toList();
    int width = cells.stream().mapToInt(String::length).max().orElseThrow();
    columns.add(cells.stream().map(text -> " ".repeat(width - text.length()) + text).toList());
  }

  private static String clock(String boundary) {
    return CLOCK.format(LocalDateTime.parse(boundary, DateTimeFormatter.ISO_DATE_TIME));
  }

  private String saving(Point point) {
    long fastest = points.get(0).cost();
    return String.format(Locale.ROOT, "%.1f%%", 100.0 * (fastest - point.cost()) / fastest);
  }

  private String bound(Point point) {
    OptionalLong bound = result.lowerBound(point.makespan());
    return bound.isEmpty() ? "-" : amount(problem, bound.getAsLong(), decimals);
  }

  private String gap(Point point) {
    OptionalLong bound = result.lowerBound(point.makespan());
    return bound.isEmpty() ? "-" : Gaps.text(point.cost(), bound.getAsLong());
  }
}
