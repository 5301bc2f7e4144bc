package io.offpeak.exact.internal.model;

import io.offpeak.core.Site;
import io.offpeak.core.internal.Network;
import io.offpeak.core.internal.SiteSlots;
import io.offpeak.heuristics.internal.flow.model.Layout;
import io.offpeak.heuristics.internal.flow.model.Pricing;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What the variables of the site and the links cost, in fixed point, once the arcs have paid some
 * multipliers. Each multiplier adds a multiple of one equation to the objective, so no schedule's
 * cost changes. With no multipliers, these are the prices of the bill.
 */
final class TiePrices {

  private final SiteSlots site;
  private final Layout layout;
  private final long[] multipliers;
  private final long denominator;
  private final boolean isReduced;

  /** By slot, its shares of all peak charges, less the price that the arcs pay there. */
  private final long[] markup;

  /**
   * A quantity that is {@code base + sign × variable}, for a variable from 0 to {@code range}.
   *
   * @param price what one more of the quantity costs
   */
  record Quantity(long base, int sign, long range, long price) {}

  /** Takes multipliers that a {@link Pricing} has used, or null for none. */
  TiePrices(Network network, long @Nullable [] used, long denominator) {

    this.denominator = denominator;
    site = network.site;
    layout = new Layout(network);
    isReduced = used != null;
    multipliers = used != null ? used : new long[layout.size];
    markup = new long[site.exists ? site.price.length : 0];
    Arrays.setAll(markup, slot -> -multipliers[layout.firstPrice + slot]);
    for (int charge = 0; charge < site.chargedSlots.length; charge++) {
      for (int i = 0; i < site.chargedSlots[charge].length; i++) {
        markup[site.chargedSlots[charge][i]] += share(charge, i);
      }
    }
  }

  static TiePrices none(Network network) {
    return new TiePrices(network, null, 1);
  }

  long denominator() {
    return denominator;
  }

  Quantity bought(int slot) {
    return between(
        site.net[slot], highestDraw(slot), denominator * site.price[slot] + markup[slot]);
  }

  Quantity sold(int slot) {
    return between(
        -highestDraw(slot), -site.net[slot], -denominator * site.sellPrice[slot] - markup[slot]);
  }

  private long highestDraw(int slot) {
    return site.net[slot] + Math.max(0, site.room[slot]);
  }

  /**
   * Under multipliers a variable counts from the cheap end of its range, so that its cost is never
   * negative.
   */
  private Quantity between(long from, long to, long price) {
    long least = isReduced ? Math.max(0, from) : 0;
    long most = Math.max(0, to);
    return isReduced && price < 0
        ? new Quantity(most, -1, most - least, price)
        : new Quantity(least, 1, most - least, price);
  }

  /** Returns how far a charge's peak lies above what is paid for. */
  Quantity excess(int charge) {
    Site.PeakCharge stated = site.charges.get(charge);
    long price = denominator * stated.price();
    long highest = stated.paid();
    for (int i = 0; i < site.chargedSlots[charge].length; i++) {
      price -= share(charge, i);
      highest = Math.max(highest, highestDraw(site.chargedSlots[charge][i]));
    }
    return new Quantity(0, 1, highest - stated.paid(), price);
  }

  /** Returns the price of staying below the peak in a charge's i-th slot. */
  long share(int charge, int i) {
    return multipliers[layout.firstShare[charge] + i];
  }

  /**
   * Returns the price of the time between the end of a link's earlier job and the start of its
   * later one.
   */
  long waiting(int link, int from, int to) {
    int first = layout.firstRent(link);
    return multipliers[first + layout.cell(from)] - multipliers[first + layout.cell(to)];
  }

  /** Returns what the site adds to the cost while all its variables are 0. */
  long constant() {
    long sum = 0;
    for (int slot = 0; slot < markup.length; slot++) {
      sum += multipliers[layout.firstPrice + slot] * site.net[slot];
      sum += bought(slot).base * bought(slot).price + sold(slot).base * sold(slot).price;
    }
    for (int charge = 0; charge < site.chargedSlots.length; charge++) {
      for (int i = 0; i < site.chargedSlots[charge].length; i++) {
        sum -= share(charge, i) * site.charges.get(charge).paid();
      }
    }
    return sum;
  }
}
