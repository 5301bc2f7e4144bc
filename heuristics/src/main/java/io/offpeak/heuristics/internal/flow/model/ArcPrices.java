package io.offpeak.heuristics.internal.flow.model;

import io.offpeak.core.internal.Links;
import io.offpeak.core.internal.Network;
import io.offpeak.core.internal.SiteSlots;
import java.util.Arrays;

/**
 * What an arc costs under some multipliers, in fixed point: its energy at the slots' prices, less
 * its job's refund, plus its job's rents. One per thread; it allocates nothing.
 */
public final class ArcPrices {
  /**
   * Stands for the share of a site that passes its limit with all machines off. Any bound holds for
   * it.
   */
  private static final long NO_ROOM = 1L << 60;

  public final Layout layout;

  /** The sum of the prices before each slot. */
  public final long[] before;

  /** The multipliers in use, which are those that were set, as far as they are valid. */
  final long[] multipliers;

  /** What a unit of cost counts for. */
  long energyWeight;

  final boolean hasRents;

  private final Network network;
  private final SiteSlots site;

  // By kind and cell. Kinds without such links share one array of zeros.
  private final long[][] startRents;
  private final long[][] endRents;

  // By slot, its shares of all peak charges, and what those come to at the paid peaks.
  private final long[] surcharge;
  private final long[] prepaid;

  private final long mostPrice;
  private final long mostRent;

  public ArcPrices(Network network) {
    this.network = network;
    site = network.site;
    hasRents = network.links.count() > 0;
    layout = new Layout(network);
    multipliers = new long[layout.size];
    before = new long[network.pricesBefore.length];
    surcharge = new long[site.exists ? before.length : 0];
    prepaid = surcharge.clone();
    long[] none = new long[layout.cells];
    startRents = new long[network.kinds][];
    endRents = new long[network.kinds][];
    for (int kind = 0; kind < network.kinds; kind++) {
      int job = network.symmetry.jobs(kind)[0];
      startRents[kind] = network.links.into[job].length == 0 ? none : none.clone();
      endRents[kind] = network.links.outOf[job].length == 0 ? none : none.clone();
    }
    mostPrice = (1L << 58) / before.length / Math.max(1, site.most);
    mostRent = (1L << 57) / before.length / Math.max(1, network.links.count());
  }

  /**
   * Takes multipliers in their {@link Layout}. Those that would make a bound false, or overflow,
   * are changed.
   */
  public void set(long[] given, long weight) {
    boolean isNewWeight = energyWeight != weight;
    energyWeight = weight;
    System.arraycopy(given, 0, multipliers, 0, multipliers.length);
    if (site.exists) {
      setPrices();
    } else if (isNewWeight) {
      for (int slot = 0; slot < before.length; slot++) {
        before[slot] = weight * network.pricesBefore[slot];
      }
    }
    for (int link = 0; link < network.links.count(); link++) {
      setRents(link);
    }
  }

  private void setPrices() {
    for (int slot = 0, at = layout.firstPrice; slot + 1 < before.length; slot++, at++) {
      multipliers[at] = Math.max(-mostPrice, Math.min(mostPrice, multipliers[at]));
      before[slot + 1] = before[slot] + multipliers[at];
    }
    Arrays.fill(surcharge, 0);
    Arrays.fill(prepaid, 0);
    for (int charge = 0; charge < site.chargedSlots.length; charge++) {
      long left = energyWeight * site.charges.get(charge).price();
      int at = layout.firstShare[charge];
      for (int slot : site.chargedSlots[charge]) {
        multipliers[at] = Math.max(0, Math.min(left, multipliers[at]));
        left -= multipliers[at];
        prepaid[slot] += multipliers[at] * site.charges.get(charge).paid();
        surcharge[slot] += multipliers[at++];
      }
    }
  }

  private void setRents(int link) {
    Links links = network.links;
    int first = layout.firstRent(link);
    long later = 0;
    for (int at = first + layout.cells - 1; at >= first; at--) {
      later = Math.min(mostRent, Math.max(later, multipliers[at]));
      multipliers[at] = later;
    }
    add(
        first,
        startRents[network.symmetry.kindOf(links.later[link])],
        links.into[links.later[link]][0] == link);
    add(
        first,
        endRents[network.symmetry.kindOf(links.earlier[link])],
        links.outOf[links.earlier[link]][0] == link);
  }

  private void add(int first, long[] rents, boolean isFirstLink) {
    if (isFirstLink) {
      System.arraycopy(multipliers, first, rents, 0, rents.length);
      return;
    }
    for (int cell = 0; cell < rents.length; cell++) {
      rents[cell] += multipliers[first + cell];
    }
  }

  /** Returns what a job pays besides its energy. */
  public long toll(int kind, int start, int end) {
    long rent =
        hasRents ? startRents[kind][layout.cell(start)] - endRents[kind][layout.cell(end)] : 0;
    return rent - multipliers[kind];
  }

  /**
   * Returns the least that the site's bill can be, less what the machines pay for their draws; 0
   * without a site.
   */
  long siteShare() {
    if (site.leastRoom < 0) {
      return energyWeight == 0 ? NO_ROOM : 0;
    }
    long share = 0;
    for (int slot = 0; slot + 1 < surcharge.length; slot++) {
      // The amount is linear but for its kinks, at a draw of 0 and at the paid peak.
      long least =
          Math.min(
              unpaid(slot, -site.net[slot]),
              Math.min(unpaid(slot, 0), unpaid(slot, site.room[slot])));
      if (surcharge[slot] > 0) {
        long paid = prepaid[slot] / surcharge[slot] - site.net[slot];
        least = Math.min(least, Math.min(unpaid(slot, paid), unpaid(slot, paid + 1)));
      }
      share += least;
    }
    return share;
  }

  private long unpaid(int slot, long near) {
    long rates = Math.max(0, Math.min(site.room[slot], near));
    long draw = rates + site.net[slot];
    return energyWeight * site.cost(slot, draw)
        + (draw > 0 ? Math.max(0, surcharge[slot] * draw - prepaid[slot]) : 0)
        - multipliers[layout.firstPrice + slot] * rates;
  }
}
