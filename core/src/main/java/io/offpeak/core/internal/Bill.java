package io.offpeak.core.internal;

import io.offpeak.core.Instance;
import io.offpeak.core.Site;
import io.offpeak.core.Span;

/**
 * What a site pays for some draws, in the three parts of an electricity bill.
 *
 * @param energy what it pays for the positive draws
 * @param peaks what it pays for all peak charges
 * @param sales what it earns for the negative draws
 */
public record Bill(long energy, long peaks, long sales) {

  public static Bill of(Instance instance, long[] draws) {
    Site site = instance.site().orElse(Site.plain());
    long energy = 0;
    long sales = 0;
    for (int slot = 0; slot < draws.length; slot++) {
      energy += Math.max(0, draws[slot]) * instance.price(slot);
      sales += Math.max(0, -draws[slot]) * site.sellPrice(slot);
    }
    long peaks = 0;
    for (Site.PeakCharge charge : site.peakCharges()) {
      peaks += charge.price() * (peak(charge, draws) - charge.paid());
    }
    return new Bill(energy, peaks, sales);
  }

  /** Returns the highest draw that a charge counts, and at least what is paid for. */
  public static long peak(Site.PeakCharge charge, long[] draws) {
    long peak = charge.paid();
    for (int i = 0; i < charge.spans().size(); i++) {
      Span span = charge.spans().get(i);
      for (int slot = span.from(); slot < span.to(); slot++) {
        peak = Math.max(peak, draws[slot]);
      }
    }
    return peak;
  }

  public long total() {
    return energy + peaks - sales;
  }
}
