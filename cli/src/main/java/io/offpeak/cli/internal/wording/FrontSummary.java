package io.offpeak.cli.internal.wording;

import io.offpeak.cli.internal.console.Console;
import io.offpeak.core.Point;
import io.offpeak.core.Result;
import io.offpeak.core.Status;
import io.offpeak.io.Gaps;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/** Says in a few lines what a result is, and how much of it is proven. */
public final class FrontSummary {
  private FrontSummary() {}

  public static String headline(Result result, String method) {
    return run(result, method)
        + ", status "
        + result.status().name().toLowerCase(Locale.ROOT)
        + ".";
  }

  /** Returns the headline without the status. */
  public static String run(Result result, String method) {
    return Phrases.count(result.front().size(), "point")
        + " by "
        + (method.matches("[\\w.+-]*") ? method : '"' + Console.oneLine(method) + '"')
        + " in "
        + Phrases.seconds(result.elapsed());
  }

  public static String proof(Result result) {
    if (result.status() == Status.OPTIMAL) {
      return (result.deadline().isPresent() ? answer(result) + " " : "")
          + "The whole front is proven: no point can be bettered, and none is missing.";
    }
    if (result.bounds().isEmpty()) {
      return "Nothing is proven: there are no lower bounds, so better schedules may exist.";
    }
    if (result.deadline().isPresent()) {
      return answer(result);
    }
    List<Point> points = result.front().points();
    long provenPoints = points.stream().filter(point -> result.isProven(point.makespan())).count();
    return "Proven: "
        + provenPoints
        + " of "
        + Phrases.count(points.size(), "point")
        + ", and the answer for "
        + deadlines(result).filter(result::isProven).count()
        + " of "
        + Phrases.count(deadlines(result).count(), "deadline")
        + "."
        + Gaps.largest(result).map(gap -> " Largest gap: " + gap + ".").orElse("");
  }

  private static String answer(Result result) {
    int deadline = result.horizon();
    boolean proven = result.isProven(deadline);
    OptionalLong cost = result.front().cheapestWithin(deadline);
    OptionalLong bound = result.lowerBound(deadline);
    return "It is "
        + (proven ? "proven" : "not proven")
        + " that no schedule within "
        + Phrases.count(deadline, "slot")
        + " costs less."
        + (proven || cost.isEmpty() || bound.isEmpty()
            ? ""
            : " Gap: " + Gaps.text(cost.getAsLong(), bound.getAsLong()) + ".");
  }

  /** Returns the deadlines that plain counting does not rule out. */
  public static IntStream deadlines(Result result) {
    int first = result.deadline().isEmpty() ? result.instance().makespanFloor() : result.horizon();
    return IntStream.rangeClosed(first, result.horizon());
  }
}
