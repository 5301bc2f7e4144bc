package io.offpeak.core.internal;

import io.offpeak.core.Instance;
import io.offpeak.core.Site;
import io.offpeak.core.kit.Rng;
import java.util.Arrays;
import java.util.Set;

/** Draws a site that suits a generated shop. The shop itself is the same under every bill. */
public final class SiteGenerator {
  /** What a generated site may have. */
  public enum Part {
    LIMIT,
    PEAK_CHARGE,
    SOLAR
  }

  /** The limits that are tried lie this far apart, in percent of what all machines can draw. */
  private static final int LIMIT_STEP = 5;

  private final Instance shop;
  private final int day;
  private final long allMachines;

  private SiteGenerator(Instance shop, int day) {
    this.shop = shop;
    this.day = day;
    allMachines = Arrays.stream(SiteSlots.highestRates(shop.jobs(), shop.machines())).sum();
  }

  static Site generate(Instance shop, Set<Part> parts, int day, int maxPrice, Rng rng) {
    SiteGenerator generator = new SiteGenerator(shop, day);
    Site site = Site.plain();
    long highestLoad = 0;
    if (parts.contains(Part.SOLAR)) {
      long[] load = generator.load();
      highestLoad = Arrays.stream(load).max().orElseThrow();
      site = site.withLoad(load).withGeneration(generator.sun(rng)).withSellPrices(maxPrice / 10);
    }
    if (parts.contains(Part.LIMIT)) {
      site = site.withLimit(highestLoad + generator.roomForMachines());
    }
    if (parts.contains(Part.PEAK_CHARGE)) {
      // As much as a steady draw pays for its energy, at an eighth of the highest price.
      long price = Math.max(1, (long) maxPrice * shop.slotCount() / 8);
      site = site.withPeakCharges(new Site.PeakCharge(price, generator.allMachines / 4));
    }
    return site;
  }

  private double hour(int slot) {
    return 24 * (slot % day + 0.5) / day;
  }

  /** Offices and lights draw more from 6:00 to 18:00. */
  private long[] load() {
    long[] load = new long[shop.slotCount()];
    Arrays.setAll(load, slot -> allMachines / (hour(slot) >= 6 && hour(slot) < 18 ? 10 : 25));
    return load;
  }

  /** An arch from 6:00 to 20:00, whose height is each day's weather. */
  private long[] sun(Rng rng) {
    long[] sun = new long[shop.slotCount()];
    double noon = 0;
    for (int slot = 0; slot < sun.length; slot++) {
      noon = slot % day == 0 ? allMachines * rng.between(15, 55) / 100.0 : noon;
      double fromNoon = (hour(slot) - 13) / 7;
      sun[slot] = Math.round(noon * Math.max(0, 1 - fromNoon * fromNoon));
    }
    return sun;
  }

  /** Returns a little more than the lowest limit under which a trial places all jobs. */
  private long roomForMachines() {
    for (int percent = LIMIT_STEP; percent < 100; percent += LIMIT_STEP) {
      long room = allMachines * percent / 100;
      if (LimitTrial.fits(shop, room)) {
        return Math.min(allMachines, room + room / 10);
      }
    }
    return allMachines;
  }
}
