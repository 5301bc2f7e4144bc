package io.offpeak.heuristics.internal.flow.anneal;

import io.offpeak.core.Site;
import io.offpeak.core.internal.Bill;
import io.offpeak.core.internal.Links;
import io.offpeak.core.internal.Network;
import io.offpeak.core.internal.SiteSlots;
import io.offpeak.heuristics.internal.flow.bound.SoftPaths;
import io.offpeak.heuristics.internal.flow.model.TypicalJob;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What the annealer charges for a plan: the bill, and a penalty for each thing that it breaks. A
 * penalty's weight grows while its constraint is broken, and fades while it is kept. Amounts count
 * in fractions of a unit of cost.
 *
 * <p>A slot's <em>cap</em> is its limit, or the <em>level</em> of one of its peak charges. A level
 * is set where raising it would cost as much as the penalties that it saves, so it settles as the
 * weights do.
 *
 * <p>The bill's kinks part one good plan from the next. So it can be <em>softened</em>: mixed with
 * what the draws would cost at the bound's prices.
 */
final class Penalties {
  /** The share of the bound's prices with which a cooling begins. */
  static final double SOFT = 0.5;

  private static final int MOST_PARTS = 64;

  // How much of a weight one round adds or takes.
  private static final double GROWTH = 0.1;
  private static final double FADING = 0.03;

  /** Outside the focus, a cap weighs so many times as much. */
  private static final int GUARD = 20;

  /** So many parts make a unit of cost. */
  final long parts;

  // By slot.
  final long[] sellPrice;
  final long[] premium;
  final long[] cap;
  final long[] perExcess;

  /** By link, the weight of each slot by which its later job starts too early. */
  final long[] perEarlySlot;

  // By job, the weight of each slot by which it ends past the deadline, and of having no place.
  final long[] perLateSlot;
  final long[] perWait;

  int deadline;

  private final Network network;
  private final SiteSlots site;
  private final Plan plan;
  private final double[] boundPrice;
  private double softness;
  private final long leastPerExcess;
  private final long leastPerSlot;
  private final long leastPerWait;
  private final long mostPerExcess;
  private final long mostPerSlot;

  Penalties(Network network, Plan plan) {
    this.network = network;
    this.plan = plan;
    site = network.site;
    int slots = site.price.length;
    parts = Math.min(MOST_PARTS, network.scale);
    sellPrice = new long[slots];
    premium = new long[slots];
    Arrays.setAll(sellPrice, slot -> parts * site.price[slot]);
    boundPrice = new double[site.exists ? slots : 0];
    follow(null);
    cap = new long[slots];
    perExcess = new long[slots];

    perEarlySlot = new long[network.links.count()];
    perLateSlot = new long[plan.start.length];
    perWait = new long[plan.start.length];
    double price = (double) parts * TypicalJob.price(network);
    leastPerExcess = 1 + (long) (0.1 * price);
    leastPerSlot = 1 + (long) (0.1 * price * TypicalJob.rate(network));
    leastPerWait = 1 + (long) (3 * (double) parts * TypicalJob.cost(network));
    long highestDraw =
        site.exists ? site.most + Arrays.stream(site.net).map(Math::abs).max().orElseThrow() : 0;
    mostPerExcess = (1L << 57) / slots / (1 + highestDraw);
    mostPerSlot = (1L << 57) / slots / (perEarlySlot.length + perLateSlot.length);
  }

  /** Takes the bound's prices from these paths. Without any, they are the instance's own. */
  void follow(@Nullable SoftPaths paths) {
    Arrays.setAll(
        boundPrice, slot -> paths == null ? (double) site.price[slot] : paths.priceIn(slot));
  }

  /** Lets the bound's prices make up this share of the bill. */
  void soften(double share) {
    softness = share;
    for (int slot = 0; slot < boundPrice.length; slot++) {
      sellPrice[slot] =
          (long)
              ((double) parts
                  * (share * boundPrice[slot] + (1 - share) * (double) site.sellPrice[slot]));
      premium[slot] =
          (long)
              ((double) parts * (1 - share) * (double) (site.price[slot] - site.sellPrice[slot]));
    }
  }

  /** Keeps the plan from passing a cap in any slot but these. */
  void guardOutside(boolean[] slots) {
    for (int slot = 0; slot < slots.length; slot++) {
      perExcess[slot] =
          slots[slot]
              ? perExcess[slot]
              : scaled(perExcess[slot], GUARD, leastPerExcess, mostPerExcess);
    }
    setCaps();
  }

  /** Starts all weights at so many times their least. */
  void reset(int forDeadline, double strictness) {
    deadline = forDeadline;
    Arrays.fill(
        perExcess, (long) Math.min((double) mostPerExcess, strictness * (double) leastPerExcess));
    Arrays.fill(
        perEarlySlot, (long) Math.min((double) mostPerSlot, strictness * (double) leastPerSlot));
    Arrays.fill(
        perLateSlot, (long) Math.min((double) mostPerSlot, strictness * (double) leastPerSlot));
    Arrays.fill(
        perWait,
        (long)
            Math.min(
                (double) mostPerSlot * cap.length,
                Math.max(1, strictness / 4) * (double) leastPerWait));
    soften(0);
    setCaps();
  }

  static long positive(long amount) {
    return amount & ~(amount >> 63);
  }

  /** Returns what a draw costs in a slot, with its penalty. */
  long of(int slot, long draw) {
    return sellPrice[slot] * draw
        + premium[slot] * positive(draw)
        + perExcess[slot] * positive(draw - cap[slot]);
  }

  /** Returns by how much the changes to the plan have raised the penalties of its jobs. */
  long changeOfJobs() {
    Links links = network.links;
    long change = 0;
    for (int i = 0; i < plan.changed.size(); i++) {
      int job = plan.changed.getInt(i);
      change +=
          plan.machine[job] < 0
              ? perWait[job]
              : perLateSlot[job] * Math.max(0, plan.end[job] - deadline);
      change -=
          plan.before.machine[job] < 0
              ? perWait[job]
              : perLateSlot[job] * Math.max(0, plan.endBefore[job] - deadline);
      for (int link : links.into[job]) {
        change += perEarlySlot[link] * (earliness(link) - earlinessBefore(link));
      }
      for (int link : links.outOf[job]) {
        change +=
            plan.isChanged[links.later[link]]
                ? 0
                : perEarlySlot[link] * (earliness(link) - earlinessBefore(link));
      }
    }
    return change;
  }

  private int earliness(int link) {
    int earlier = network.links.earlier[link];
    int later = network.links.later[link];
    return (plan.machine[earlier] | plan.machine[later]) < 0
        ? 0
        : Math.max(0, plan.end[earlier] - plan.start[later]);
  }

  private int earlinessBefore(int link) {
    int earlier = network.links.earlier[link];
    int later = network.links.later[link];
    Placement first = plan.isChanged[earlier] ? plan.before : plan.placement;
    Placement second = plan.isChanged[later] ? plan.before : plan.placement;
    int end = (plan.isChanged[earlier] ? plan.endBefore : plan.end)[earlier];
    return (first.machine[earlier] | second.machine[later]) < 0
        ? 0
        : Math.max(0, end - second.start[later]);
  }

  /** Lists the jobs that wait, end late or break a link. */
  void findFaults(IntArrayList jobs) {
    jobs.clear();
    for (int job = 0; job < plan.start.length; job++) {
      if (plan.machine[job] < 0 || plan.end[job] > deadline) {
        jobs.add(job);
      }
    }
    for (int link = 0; link < perEarlySlot.length; link++) {
      if (earliness(link) > 0) {
        jobs.add(network.links.earlier[link]);
        jobs.add(network.links.later[link]);
      }
    }
  }

  /** Returns whether the plan is a schedule. */
  boolean allAreKept() {
    for (int link = 0; link < perEarlySlot.length; link++) {
      if (earliness(link) > 0) {
        return false;
      }
    }
    for (int slot = 0; site.hasLimit() && slot < cap.length; slot++) {
      if (plan.draws[slot] - site.net[slot] > site.room[slot]) {
        return false;
      }
    }
    return plan.waiting == 0 && plan.makespan() <= deadline;
  }

  /**
   * Changes each weight a little. Those of constraints that are kept fade at this share of their
   * usual pace.
   */
  void adapt(double fadingShare) {
    double fading = 1 - FADING * fadingShare;
    double grown = 1 + GROWTH;
    for (int slot = 0; site.exists && slot < cap.length; slot++) {
      perExcess[slot] =
          scaled(
              perExcess[slot],
              plan.draws[slot] > cap[slot] ? grown : fading,
              leastPerExcess,
              mostPerExcess);
    }
    for (int link = 0; link < perEarlySlot.length; link++) {
      perEarlySlot[link] =
          scaled(
              perEarlySlot[link], earliness(link) > 0 ? grown : fading, leastPerSlot, mostPerSlot);
    }
    for (int job = 0; job < perWait.length; job++) {
      boolean waits = plan.machine[job] < 0;
      perLateSlot[job] =
          scaled(
              perLateSlot[job],
              !waits && plan.end[job] > deadline ? grown : fading,
              leastPerSlot,
              mostPerSlot);
      perWait[job] =
          scaled(perWait[job], waits ? grown : fading, leastPerWait, mostPerSlot * cap.length);
    }
    setCaps();
  }

  private static long scaled(long weight, double factor, long least, long most) {
    return Math.min(
        most, Math.max(least, (long) ((double) weight * factor + (factor > 1 ? 1 : 0.5))));
  }

  private long balancedLevel(int charge) {
    Site.PeakCharge stated = site.charges.get(charge);
    long low = stated.paid();
    for (long high = Bill.peak(stated, plan.draws); low < high; ) {
      long middle = (low + high) >>> 1;
      long saved = 0;
      for (int slot : site.chargedSlots[charge]) {
        saved += perExcess[slot] & ((middle - plan.draws[slot]) >> 63);
      }
      if ((double) saved > (1 - softness) * (double) (parts * stated.price())) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private void setCaps() {
    for (int slot = 0; slot < cap.length; slot++) {
      cap[slot] = site.net[slot] + site.room[slot];
    }
    for (int charge = 0; charge < site.chargedSlots.length; charge++) {
      long level = balancedLevel(charge);
      for (int slot : site.chargedSlots[charge]) {
        cap[slot] = site.charges.get(charge).price() > 0 ? Math.min(cap[slot], level) : cap[slot];
      }
    }
  }
}
