package io.offpeak.exact.internal.model;

import static io.offpeak.exact.internal.model.LinearProgram.Sense.AT_MOST;
import static io.offpeak.exact.internal.model.LinearProgram.Sense.EQUAL;

import io.offpeak.core.internal.CostStep;
import io.offpeak.core.internal.MachineGraph;
import io.offpeak.core.internal.Network;
import io.offpeak.core.internal.SiteSlots;
import io.offpeak.exact.internal.model.LinearProgram.Row;
import io.offpeak.exact.internal.model.TiePrices.Quantity;

/**
 * The meter in a {@link FlowModel}. In each slot, what the arcs draw plus the load less the
 * generation is what the site buys less what it sells. That difference keeps to the limit, and to
 * each charge's peak. Where selling pays more than buying costs, a binary forbids doing both.
 */
final class SiteRows {
  /**
   * A solver's tolerance on a price counts once for each unit of its variable, so ranges stay below
   * this.
   */
  private static final int LARGEST_RANGE = 1024;

  private final LinearProgram program;
  private final Network network;
  private final SiteSlots site;
  private final CostScale scale;
  private final TiePrices prices;
  private final Row[] drawOfSlot;

  /** The rate that counts as 1. */
  private final long rateUnit;

  private final boolean hasWholeRates;

  /** A quantity with its variable, which is -1 if the quantity is fixed. */
  private record Term(Quantity quantity, int variable) {}

  SiteRows(LinearProgram program, Network network, CostScale scale, TiePrices prices) {
    this.program = program;
    this.network = network;
    this.scale = scale;
    this.prices = prices;
    site = network.site;
    drawOfSlot = new Row[site.exists ? site.price.length : 0];
    long factor = site.exists ? Math.max(1, CostStep.rateFactor(network.instance)) : 1;
    // A division by the factor times a power of two is exact.
    rateUnit =
        scale.equals(CostScale.NONE) || !site.exists
            ? 1
            : factor * Math.max(1, Long.highestOneBit(2 * (site.most / factor) / LARGEST_RANGE));
    hasWholeRates = rateUnit <= factor;
    for (int slot = 0; slot < drawOfSlot.length; slot++) {
      long fixed = prices.bought(slot).base() - prices.sold(slot).base() - site.net[slot];
      drawOfSlot[slot] = program.row("draw_" + slot, EQUAL, inUnits(fixed));
    }
  }

  /** Returns at least the number of coefficients that an arc has in these rows. */
  static int coefficients(Network network, Arc arc) {
    return network.site.exists
        ? network.graphs[arc.group()].arcEnd(arc.way(), arc.start()) - arc.start()
        : 0;
  }

  void addArc(Arc arc, int variable) {
    MachineGraph graph = network.graphs[arc.group()];
    for (int slot = arc.start() + coefficients(network, arc) - 1; slot >= arc.start(); slot--) {
      drawOfSlot[slot].add(variable, inUnits(graph.arcRate(arc.way(), arc.start(), slot)));
    }
  }

  /** Adds the site's own variables and their rows, after the last arc. */
  void finish() {
    Term[] bought = new Term[drawOfSlot.length];
    Term[] sold = new Term[drawOfSlot.length];
    for (int slot = 0; slot < drawOfSlot.length; slot++) {
      bought[slot] = term("buy_" + slot, prices.bought(slot));
      sold[slot] = term("sell_" + slot, prices.sold(slot));
      add(drawOfSlot[slot], bought[slot], -1);
      add(drawOfSlot[slot], sold[slot], 1);
      if (site.room[slot] < site.most) {
        drawRow(
            "limit_" + slot, AT_MOST, site.room[slot] + site.net[slot], bought[slot], sold[slot]);
      }
      if (site.sellPrice[slot] > site.price[slot]
          && bought[slot].variable >= 0
          && sold[slot].variable >= 0) {
        addEitherOr(slot, bought[slot], sold[slot]);
      }
    }
    for (int charge = 0; charge < site.chargedSlots.length; charge++) {
      addCharge(charge, bought, sold);
    }
  }

  /** Both quantities can be 0 here, so each range is its quantity's highest value. */
  private void addEitherOr(int slot, Term bought, Term sold) {
    int buying = program.integer("buying_" + slot, 1, 0);
    Row buys = program.row("buys_" + slot, AT_MOST, inUnits(-bought.quantity.base()));
    add(buys.add(buying, inUnits(-bought.quantity.range())), bought, 1);
    Row sells =
        program.row(
            "sells_" + slot, AT_MOST, inUnits(sold.quantity.range() - sold.quantity.base()));
    add(sells.add(buying, inUnits(sold.quantity.range())), sold, 1);
  }

  private void addCharge(int charge, Term[] bought, Term[] sold) {
    // A peak is a whole number anyway, and to branch on it settles much.
    Term excess = term("peak_" + charge, prices.excess(charge), hasWholeRates);
    long paid = site.charges.get(charge).paid();
    for (int i = 0; i < site.chargedSlots[charge].length; i++) {
      int slot = site.chargedSlots[charge][i];
      String label = charge + "_" + slot;
      long share = prices.share(charge, i);
      Row row =
          drawRow("charge_" + label, share > 0 ? EQUAL : AT_MOST, paid, bought[slot], sold[slot]);
      add(row, excess, -1);
      if (share > 0) {
        long range = paid + excess.quantity.range() - site.net[slot];
        add(row, term("below_" + label, new Quantity(0, 1, range, share)), 1);
      }
    }
  }

  /** Returns a row that holds a slot's draw against an amount. */
  private Row drawRow(String name, LinearProgram.Sense sense, long amount, Term bought, Term sold) {
    Row row =
        program.row(name, sense, inUnits(amount - bought.quantity.base() + sold.quantity.base()));
    add(row, bought, 1);
    add(row, sold, -1);
    return row;
  }

  private Term term(String name, Quantity quantity) {
    return term(name, quantity, /* isWhole= */ false);
  }

  private Term term(String name, Quantity quantity, boolean isWhole) {
    if (quantity.range() == 0) {
      return new Term(quantity, -1);
    }
    double cost =
        scale.coefficient(quantity.sign() * quantity.price(), prices.denominator())
            * (double) rateUnit;
    double range = inUnits(quantity.range());
    return new Term(
        quantity,
        isWhole ? program.integer(name, range, cost) : program.fraction(name, range, cost));
  }

  /** Adds the variable part of a quantity. Its base is in the row's limit. */
  private static void add(Row row, Term term, int sign) {
    if (term.variable >= 0) {
      row.add(term.variable, sign * term.quantity.sign());
    }
  }

  private double inUnits(long rate) {
    return (double) rate / (double) rateUnit;
  }
}
