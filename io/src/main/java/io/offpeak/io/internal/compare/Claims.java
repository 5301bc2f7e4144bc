package io.offpeak.io.internal.compare;

import io.offpeak.core.Instance;
import io.offpeak.core.Point;
import io.offpeak.io.Problem;
import io.offpeak.io.internal.compare.FrontFile.Row;
import io.offpeak.io.internal.text.Decimals;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.stream.LongStream;

/** Turns a file's decimals into the instance's whole units, and tells what cannot be a point. */
final class Claims {
  /** How far from a whole number of slots or cost units a solver's tolerances may leave a value. */
  static final BigDecimal NOISE = new BigDecimal("0.001");

  /** The relative error of a 32-bit float. */
  private static final BigDecimal FLOAT_ERROR = new BigDecimal("1e-7");

  private final Problem problem;
  private final BigDecimal unit;
  private final BigDecimal rounding;
  private final BigDecimal leastCost;
  private final BigDecimal mostCost;

  /** The most precise cost among the rows shows how far the file's writer rounded. */
  Claims(Problem problem, List<Row> rows) {
    this.problem = problem;
    unit = problem.cost(1);
    int decimals = rows.stream().mapToInt(row -> row.cost().scale()).max().orElse(0);
    rounding = BigDecimal.valueOf(5, decimals + 1);
    LongSummaryStatistics costs = extremeCosts(problem.instance()).summaryStatistics();
    leastCost = problem.cost(costs.getMin());
    mostCost = problem.cost(costs.getMax());
  }

  /** Returns some amounts, the least and the greatest of which enclose every schedule's cost. */
  private static LongStream extremeCosts(Instance instance) {
    LongSummaryStatistics prices = LongStream.of(instance.prices()).summaryStatistics();
    if (instance.site().isPresent()) {
      // Sales and peak charges do not follow the prices' signs.
      return LongStream.of(-instance.costCeiling(), instance.costCeiling());
    }
    if (!instance.isPlain()) {
      return LongStream.of(0, Long.signum(prices.getMin()), Long.signum(prices.getMax()))
          .map(sign -> sign * instance.costCeiling());
    }
    LongSummaryStatistics rates = LongStream.of(instance.rates()).summaryStatistics();
    return LongStream.of(rates.getMin(), rates.getMax())
        .flatMap(rate -> LongStream.of(rate * prices.getMin(), rate * prices.getMax()))
        .map(slotCost -> slotCost * instance.totalWork());
  }

  static String show(Row row) {
    return "(" + Decimals.plain(row.makespan()) + ", " + Decimals.plain(row.cost()) + ")";
  }

  /** Returns why no schedule of the instance can have this makespan and cost, if that is plain. */
  Optional<String> misfit(Row row) {
    Instance instance = problem.instance();
    BigDecimal slots = row.makespan().setScale(0, RoundingMode.HALF_EVEN);
    if (slots.subtract(row.makespan()).abs().compareTo(NOISE) > 0) {
      return Optional.of("a makespan is a whole number of slots");
    }
    if (slots.compareTo(BigDecimal.valueOf(instance.slotCount())) > 0) {
      return Optional.of("the instance ends at slot " + instance.slotCount());
    }
    if (slots.compareTo(BigDecimal.valueOf(instance.makespanFloor())) < 0) {
      return Optional.of("no makespan is below " + instance.makespanFloor());
    }
    if (!mayBe(row, row.cost().max(leastCost).min(mostCost))) {
      return Optional.of(
          "every cost lies between "
              + Decimals.plain(leastCost)
              + " and "
              + Decimals.plain(mostCost));
    }
    return mayBe(row, nearestUnits(row.cost()).multiply(unit))
        ? Optional.empty()
        : Optional.of("every cost is a multiple of " + Decimals.plain(unit));
  }

  /** Returns the point of a row that fits. */
  Point point(Row row) {
    return new Point(
        row.makespan().setScale(0, RoundingMode.HALF_EVEN).intValueExact(),
        nearestUnits(row.cost().max(leastCost).min(mostCost)).longValueExact());
  }

  /** Returns whether the row's cost could be this one, after rounding or floating-point error. */
  boolean mayBe(Row row, BigDecimal cost) {
    BigDecimal doubt = rounding;
    if (row.cost().remainder(unit).signum() != 0) {
      doubt = doubt.max(unit.multiply(NOISE)).max(row.cost().abs().multiply(FLOAT_ERROR));
    }
    return row.cost().subtract(cost).abs().compareTo(doubt) <= 0;
  }

  private BigDecimal nearestUnits(BigDecimal cost) {
    return cost.divide(unit, 0, RoundingMode.HALF_EVEN);
  }
}
