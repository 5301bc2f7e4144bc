package io.offpeak.core.internal;

import io.offpeak.core.Instance;
import io.offpeak.core.Job;
import io.offpeak.core.Machine;
import io.offpeak.core.Mode;
import io.offpeak.core.Rest;
import io.offpeak.core.Site;
import java.util.List;
import java.util.stream.Stream;

/** The grid that an instance's costs lie on. The verifier works it out for itself. */
public final class CostStep {
  private CostStep() {}

  /** Returns a positive number that divides every cost: the rates' factor times the prices'. */
  public static long of(Instance instance) {
    return Math.max(1, rateFactor(instance)) * Math.max(1, priceFactor(instance));
  }

  /** Returns the greatest common divisor of all rates; 0 if all are 0. */
  public static long rateFactor(Instance instance) {
    long rates = 0;
    for (Machine machine : instance.machines()) {
      rates = gcd(gcd(rates, machine.rate().orElse(0)), machine.idleRate());
      for (Rest rest : machine.rests()) {
        rates = gcd(gcd(gcd(rates, rest.rate()), rest.stopRate()), rest.startRate());
      }
    }
    for (Job job : instance.jobs()) {
      rates = gcd(rates, job.rate().orElse(0));
      rates = gcd(rates, job.profile());
      for (Mode mode : job.listedModes()) {
        rates = gcd(gcd(rates, mode.rate()), mode.profile());
      }
    }
    Site site = instance.site().orElse(null);
    for (int slot = 0; site != null && slot < instance.slotCount(); slot++) {
      long limit = site.limit(slot) == Site.NO_LIMIT ? 0 : site.limit(slot);
      rates = gcd(rates, List.of(site.load(slot), site.generation(slot), limit));
    }
    rates = gcd(rates, charges(instance).map(Site.PeakCharge::paid).toList());
    return rates;
  }

  /** Returns the greatest common divisor of all prices; 0 if all are 0. */
  public static long priceFactor(Instance instance) {
    long prices = 0;
    Site site = instance.site().orElse(Site.plain());
    for (int slot = 0; slot < instance.slotCount(); slot++) {
      prices = gcd(gcd(prices, instance.price(slot)), site.sellPrice(slot));
    }
    return gcd(prices, charges(instance).map(Site.PeakCharge::price).toList());
  }

  private static Stream<Site.PeakCharge> charges(Instance instance) {
    return instance.site().stream().flatMap(site -> site.peakCharges().stream());
  }

  private static long gcd(long first, List<Long> others) {
    long divisor = first;
    for (long other : others) {
      divisor = gcd(divisor, other);
    }
    return divisor;
  }

  /** Returns the greatest common divisor of the magnitudes; 0 if both are 0. */
  public static long gcd(long first, long second) {
    return second == 0 ? Math.abs(first) : gcd(second, first % second);
  }
}
