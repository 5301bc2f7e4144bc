package io.offpeak.heuristics.internal.flow.bound;

import io.offpeak.core.internal.MachineGraph;
import io.offpeak.core.internal.Network;
import io.offpeak.core.internal.SiteSlots;
import io.offpeak.heuristics.internal.flow.model.ArcPrices;
import io.offpeak.heuristics.internal.flow.model.Layout;
import io.offpeak.heuristics.internal.flow.model.Meter;
import io.offpeak.heuristics.internal.flow.model.Pace;
import io.offpeak.heuristics.internal.flow.model.Pricing;
import io.offpeak.heuristics.internal.flow.model.TypicalJob;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds the multipliers of a network with ties, which has far too many for an LP or for
 * subgradients. It climbs the smooth bound of {@link SoftPaths} with momentum, while the
 * temperature falls, and with it the distance to the true bound. Only {@link Pricing} proves
 * anything. One per thread; a step allocates nothing.
 */
public final class SmoothAscent {
  // Temperatures are shares of what a typical job costs.
  private static final double HOT = 0.2;
  private static final double WARM = 0.005;
  private static final double COLD = 0.0003;

  /** A full step would mend one kind of multiplier's error alone, and several act on each arc. */
  private static final double DAMPING = 0.4;

  /** Prices and rents act on many arcs of one path, so their steps are shorter still. */
  private static final double TIE_DAMPING = 0.8;

  private static final double MOMENTUM = 0.9;
  private static final int STEPS_PER_PRICING = 8;

  /** A bound that falls by so many temperatures for each job is a setback. */
  private static final double SETBACK = 0.7;

  /** A kind's multiplier moves as if it had at most two to this power too many or too few jobs. */
  private static final double MOST_DOUBLINGS = 3;

  public final SoftPaths paths;

  private final Network network;
  private final Trials trials;
  private final Pricing pricing;
  private final ArcPrices prices;
  private final SiteStep siteStep;
  private final RentStep rentStep;

  /**
   * The multipliers after the last step, those after the next, and those ahead of both that a step
   * starts from.
   */
  private double[] last;

  private double[] next;
  private final double[] ahead;

  /** The multipliers of the last pricing that was no setback. */
  private final double[] safe;

  private final long[] whole;

  /** What a typical job costs, in fixed point. */
  private final double jobCost;

  public SmoothAscent(Network network, Pricing pricing) {
    this.network = network;
    this.pricing = pricing;
    trials = new Trials(network, pricing);
    paths = new SoftPaths(network, pricing);
    prices = new ArcPrices(network);
    siteStep = new SiteStep(network, prices.layout, paths);
    rentStep = new RentStep(network, prices.layout, paths);
    last = new double[prices.layout.size];
    next = last.clone();
    ahead = last.clone();
    safe = last.clone();
    whole = new long[last.length];
    jobCost = TypicalJob.cost(network) * (double) network.scale;
  }

  /**
   * Climbs for so many steps, or for fewer if the pace wants that, or until it proves a cost.
   *
   * @param below a solved deadline that is no later
   * @param above a solved deadline that is no earlier
   */
  public Relaxation bound(
      int deadline,
      @Nullable Relaxation below,
      @Nullable Relaxation above,
      int steps,
      Pace pace,
      long enough) {
    trials.restart(deadline);
    try {
      double heat = HOT;
      if (above != null && above.hasCost()) {
        Relaxation earlier = below != null && below.hasCost() ? below : above;
        double share =
            (double) (above.deadline - deadline) / Math.max(1, above.deadline - earlier.deadline);
        Arrays.setAll(
            last,
            i ->
                share * (double) earlier.multipliers[i]
                    + (1 - share) * (double) above.multipliers[i]);
        // Steps are as long as the temperature is high, so it goes by how far they may have to
        // lead.
        int span =
            above.deadline == deadline
                ? deadline / 16
                : above.deadline - Math.min(earlier.deadline, deadline);
        heat = Math.max(WARM, Math.min(HOT, 0.5 * span / deadline));
      } else {
        startAtOwnPrices(deadline);
      }
      climb(network.scale, steps, pace, heat, enough);
    } catch (Meter.Stopped stopped) {
      // The best multipliers so far still give a bound.
    }
    return trials.relaxation(Double.POSITIVE_INFINITY, Mix.EMPTY);
  }

  /**
   * Climbs with energy free, where a positive bound shows that nothing fits. Returns null if it
   * gets to none.
   */
  public @Nullable Relaxation refute(int deadline, int steps, Pace pace) {
    trials.restart(deadline);
    Arrays.fill(last, 0);
    climb(0, steps, pace, HOT, 1);
    return trials.reaches(1) ? trials.refutation() : null;
  }

  /**
   * Spreads the machines over their paths under solved multipliers, at a share of a typical job's
   * cost.
   */
  public void spread(Relaxation solved, double temperature) {
    pricing.price(solved.multipliers, solved.deadline);
    paths.choose(temperature * jobCost);
    paths.spread(pricing.prices, temperature * jobCost);
  }

  /** Spreads each peak charge evenly, and refunds each kind its cheapest arc. */
  private void startAtOwnPrices(int deadline) {
    Layout layout = prices.layout;
    SiteSlots site = network.site;
    Arrays.fill(last, 0);
    for (int slot = 0; slot < layout.firstShare[0] - layout.firstPrice; slot++) {
      last[layout.firstPrice + slot] = (double) (network.scale * site.price[slot]);
    }
    for (int charge = 0; charge < site.chargedSlots.length; charge++) {
      int[] slots = site.chargedSlots[charge];
      for (int i = 0; i < slots.length; i++) {
        last[layout.firstShare[charge] + i] =
            (double) (network.scale * site.charges.get(charge).price()) / slots.length;
        last[layout.firstPrice + slots[i]] += last[layout.firstShare[charge] + i];
      }
    }
    prices.set(rounded(last), network.scale);
    Arrays.fill(
        last, 0, network.kinds, (double) network.instance.costCeiling() * (double) network.scale);
    for (MachineGraph graph : network.graphs) {
      for (int mode = 0; mode < graph.modes(); mode++) {
        for (int start = graph.firstFit(mode, 0, deadline);
            start >= 0;
            start = graph.firstFit(mode, start + 1, deadline)) {
          last[graph.kind[mode]] =
              Math.min(last[graph.kind[mode]], (double) graph.cost(mode, start, prices.before));
        }
        pricing.meter.add(4L * deadline);
      }
    }
  }

  private void climb(long weight, int steps, Pace pace, double firstShare, long enough) {
    System.arraycopy(last, 0, ahead, 0, last.length);
    pace.begin(pricing.work());
    double previous = Double.NEGATIVE_INFINITY;
    int between = STEPS_PER_PRICING;
    for (int step = 0; ; step += between) {
      double value = (double) trials.price(rounded(last), weight);
      double done = Math.max((double) step / steps, pace.done(pricing.work()));
      if (done >= 1 || trials.reaches(enough)) {
        return;
      }
      double temperature = jobCost * firstShare * StrictMath.pow(COLD / firstShare, done);

      if (value < previous - SETBACK * temperature * network.instance.jobCount() && between > 1) {
        // The steps have run on to where the arcs that were left out are the cheap ones.
        System.arraycopy(safe, 0, last, 0, last.length);
        System.arraycopy(safe, 0, ahead, 0, last.length);
        pricing.price(rounded(last), pricing.deadline(), weight);
        between /= 2;
      } else {
        System.arraycopy(last, 0, safe, 0, last.length);
        previous = value;
        between = Math.min(STEPS_PER_PRICING, between + 1);
      }
      paths.choose(temperature);
      for (int i = 0; i < between; i++) {
        step(weight, temperature);
      }
    }
  }

  /** Takes one step on the arcs that were last chosen. */
  public void step(long weight, double temperature) {
    prices.set(rounded(ahead), weight);
    paths.spread(prices, temperature);
    double length = DAMPING * temperature;
    for (int kind = 0; kind < network.kinds; kind++) {
      double doublings =
          PowersOfTwo.log((float) (paths.jobs[kind] / network.jobsOfKind[kind]) + Float.MIN_NORMAL);
      next[kind] =
          ahead[kind] - length * Math.max(-MOST_DOUBLINGS, Math.min(MOST_DOUBLINGS, doublings));
    }
    siteStep.take(ahead, next, TIE_DAMPING * length, (double) weight);
    rentStep.take(ahead, next, TIE_DAMPING * length);
    for (int i = 0; i < next.length; i++) {
      ahead[i] = next[i] + MOMENTUM * (next[i] - last[i]);
    }
    double[] spare = last;
    last = next;
    next = spare;
    pricing.meter.add(12L * next.length);
  }

  private long[] rounded(double[] multipliers) {
    for (int kind = 0; kind < network.kinds; kind++) {
      whole[kind] = Pricing.multiplier(network, kind, multipliers[kind]);
    }
    for (int i = network.kinds; i < whole.length; i++) {
      whole[i] = (long) multipliers[i];
    }
    return whole;
  }
}
