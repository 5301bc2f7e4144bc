package io.offpeak.io.internal.chart;

import io.offpeak.io.Problem;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Costs as people read them: money in cents, and bare numbers exactly. Files keep every digit. */
public record Money(Problem problem) {
  private static final int CENTS = 2;

  /** Returns whether costs are money, and not just rates times prices. */
  public boolean isMoney() {
    return problem.currency() != null
        || problem.energyFactor() != null
        || problem.costFactor().compareTo(BigDecimal.ONE) != 0;
  }

  /** Returns what a schedule's cost is called. */
  public String quantity() {
    return problem.instance().site().isPresent() ? "Bill" : "Energy cost";
  }

  /** Returns the number of decimals that are shown. */
  public int decimals() {
    return isMoney() ? CENTS : problem.rateDecimals() + problem.priceDecimals();
  }

  public BigDecimal rounded(long units) {
    return problem.cost(units).setScale(decimals(), RoundingMode.HALF_UP);
  }

  public String text(long units) {
    return text(rounded(units));
  }

  /** Rounds down, so that it is still true that nothing costs less. */
  public String lowerBound(long units) {
    return text(problem.cost(units).setScale(decimals(), RoundingMode.FLOOR));
  }

  /** Returns an amount with its currency. */
  public String text(BigDecimal amount) {
    String currency = problem.currency();
    return Figures.grouped(amount) + (currency == null ? "" : " " + currency);
  }
}
