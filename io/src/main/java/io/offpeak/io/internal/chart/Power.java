package io.offpeak.io.internal.chart;

import io.offpeak.io.Problem;
import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * Rates and energy as people read them: in kW and kWh where the rates are known to be kilowatts.
 */
public record Power(Problem problem) {
  /** Returns "kW", or nothing for bare numbers. */
  public String unit() {
    return problem.energyFactor() == null ? "" : "kW";
  }

  public String text(long rate) {
    return (Figures.grouped(problem.statedRate(rate).stripTrailingZeros()) + " " + unit()).strip();
  }

  /** Words a sum of rates over slots. */
  public String energy(long rateSlots) {
    BigDecimal stated = problem.statedRate(rateSlots);
    BigDecimal factor = problem.energyFactor();
    return factor == null
        ? Figures.grouped(stated) + " (rate × slots)"
        : Figures.grouped(stated.multiply(factor).setScale(1, RoundingMode.HALF_UP)) + " kWh";
  }
}
