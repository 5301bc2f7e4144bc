package io.offpeak.io.internal.compare;

import io.offpeak.core.Front;
import io.offpeak.core.Point;
import io.offpeak.io.InputException;
import io.offpeak.io.internal.Problem;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A front as two columns with no header, makespan and cost, which multi-objective tools read. */
public final class PlainFront {
  private PlainFront() {}

  /** Writes one point a line: the makespan in slots, a space, and the cost in the user's units. */
  public static void write(Problem problem, Front front, Writer out) throws IOException {
    for (Point point : front.points()) {
      String cost = problem.cost(point.cost()).stripTrailingZeros().toPlainString();
      out.write(point.makespan() + " " + cost + "\n");
    }
  }

  /** Reads one front of whole-number makespans and costs, such as the benchmark's. */
  public static Front read(Path file) {
    List<Point> points = new ArrayList<>();
    try {
      for (String line : Files.readAllLines(file)) {
        if (!line.isBlank()) {
          String[] cells = line.strip().split("[\\s,;]+", -1);
          points.add(new Point(whole(cells[0]).intValueExact(), whole(cells[1]).longValueExact()));
        }
      }
    } catch (IOException
        | NumberFormatException
        | ArithmeticException
        | IndexOutOfBoundsException e) {
      throw new InputException(file + ": not a front of makespans and costs (" + e + ")", e);
    }
    return Front.of(points);
  }

  private static BigDecimal whole(String cell) {
    return new BigDecimal(cell).setScale(0, java.math.RoundingMode.HALF_EVEN);
  }
}
