package io.offpeak.heuristics.internal.flow.bound;

import io.offpeak.core.internal.Network;
import io.offpeak.core.internal.SiteSlots;
import io.offpeak.heuristics.internal.flow.model.Layout;

/**
 * Moves the slots' prices and the peak charges' shares towards what the machines draw. The site's
 * side of the bound has kinks, at which a plain step would jitter, so each step solves for them
 * exactly. One per thread.
 */
final class SiteStep {
  private static final int BISECTIONS = 30;

  private final SiteSlots site;
  private final Layout layout;
  private final SoftPaths paths;

  // By slot: how far a unit of excess draw moves its price, and its shares before and after the
  // step.
  private final double[] pace;
  private final double[] surcharge;
  private final double[] nextSurcharge;

  // By slot, for those whose cost bends down. Such a slot is bounded as if the machines drew either
  // nothing or all that they may. From a share of "lift" on, they rather stop at the paid peak.
  private final double[] lift;
  private final double[] liftPerWeight;
  private final double[] paidShare;

  /** Keeps the pace finite in a slot that no path uses. */
  private final double leastStiffness;

  SiteStep(Network network, Layout layout, SoftPaths paths) {
    site = network.site;
    this.layout = layout;
    this.paths = paths;
    pace = new double[site.exists ? site.price.length : 0];
    surcharge = pace.clone();
    nextSurcharge = pace.clone();
    lift = pace.clone();
    liftPerWeight = pace.clone();
    paidShare = pace.clone();

    for (int charge = 0; charge < site.chargedSlots.length; charge++) {
      for (int slot : site.chargedSlots[charge]) {
        long paid = site.charges.get(charge).paid() - site.net[slot];
        if (site.sellPrice[slot] > site.price[slot]
            && site.net[slot] < 0
            && paid < site.room[slot]) {
          liftPerWeight[slot] =
              (double) (site.sellPrice[slot] - site.price[slot])
                  * (double) -site.net[slot]
                  / (double) paid;
          paidShare[slot] = (double) paid / (double) site.room[slot];
        }
      }
    }
    double rate = Math.max(1, (double) site.most / network.instance.machineCount());
    leastStiffness =
        0.1 * rate * rate * (double) network.instance.totalWork() / network.instance.jobCount();
  }

  /**
   * Takes one step, of about this length in the price of an arc. A unit of cost counts for {@code
   * weight}.
   */
  void take(double[] from, double[] to, double length, double weight) {
    for (int slot = 0; slot < pace.length; slot++) {
      pace[slot] = length / (Math.max(0, paths.stiffness[slot]) + leastStiffness);
      surcharge[slot] = 0;
      nextSurcharge[slot] = 0;
      lift[slot] = weight * liftPerWeight[slot];
    }
    for (int charge = 0; charge < site.chargedSlots.length; charge++) {
      spread(charge, from, to, weight * (double) site.charges.get(charge).price());
    }
    for (int slot = 0; slot < pace.length; slot++) {
      int at = layout.firstPrice + slot;
      to[at] = nextSurcharge[slot] + energyPrice(slot, from[at] - surcharge[slot], weight);
    }
  }

  /**
   * Shifts a charge to the slots that draw more than a level, and finds the level at which all of
   * it is used.
   */
  private void spread(int charge, double[] from, double[] to, double price) {
    double low = (double) site.charges.get(charge).paid();
    double high = low;
    for (double reach = 1; shares(charge, from, to, high) > price; reach *= 4) {
      low = high;
      high += reach;
    }
    for (int round = 0; round < BISECTIONS && low < high; round++) {
      double middle = (low + high) / 2;
      if (shares(charge, from, to, middle) > price) {
        low = middle;
      } else {
        high = middle;
      }
    }
    shares(charge, from, to, high);
    int at = layout.firstShare[charge];
    for (int slot : site.chargedSlots[charge]) {
      surcharge[slot] += from[at];
      nextSurcharge[slot] += to[at++];
    }
  }

  private double shares(int charge, double[] from, double[] to, double level) {
    double sum = 0;
    int at = layout.firstShare[charge];
    for (int slot : site.chargedSlots[charge]) {
      double share = from[at] + pace[slot] * (paths.rates[slot] + (double) site.net[slot] - level);
      if (lift[slot] > 0 && share < lift[slot]) {
        double abovePaid = paths.rates[slot] * (1 - paidShare[slot]);
        share =
            Math.min(
                lift[slot],
                from[at]
                    + pace[slot] * (abovePaid + (double) site.charges.get(charge).paid() - level));
      }
      to[at] = (share + Math.abs(share)) / 2;
      sum += to[at++];
    }
    return sum;
  }

  /**
   * The site would supply nothing below one price, all that it may above another, and its own
   * surplus between them. So the price moves by the machines' excess over that, and stops at either
   * kink.
   */
  private double energyPrice(int slot, double price, double weight) {
    double room = (double) Math.max(0, site.room[slot]);
    double surplus = Math.max(0, Math.min(room, (double) -site.net[slot]));
    double sell = weight * (double) site.sellPrice[slot];
    double buy = weight * (double) site.price[slot];
    if (sell > buy && room > 0) {
      // A cost that bends down bounds no better than the line between its ends.
      buy =
          Math.max(
              buy,
              (sell * surplus + buy * (room - surplus)) / room
                  - paidShare[slot] * nextSurcharge[slot]);
    }
    sell = Math.min(sell, buy);
    double moved = price + pace[slot] * paths.rates[slot];
    double belowBuy = Math.min(buy, Math.max(Math.min(sell, moved), moved - pace[slot] * surplus));
    return Math.max(belowBuy, moved - pace[slot] * room);
  }
}
