package io.offpeak.heuristics.internal.flow.bound;

import io.offpeak.core.Bound;
import io.offpeak.core.internal.Network;
import io.offpeak.heuristics.internal.flow.model.Pricing;

/** Prices trial multipliers for one deadline, and keeps those with the highest bound. */
final class Trials {
  final Pricing pricing;
  final long[] best;

  private final Network network;
  private final long[] trial;
  private long bestValue;
  private int deadline;

  Trials(Network network, Pricing pricing) {
    this.network = network;
    this.pricing = pricing;
    trial = new long[pricing.prices.layout.size];
    best = new long[trial.length];
  }

  /** Forgets the best bound, so that the next trial is the best. */
  void restart(int forDeadline) {
    deadline = forDeadline;
    bestValue = Long.MIN_VALUE;
  }

  /** Sets a kind's trial multiplier, in fixed point. */
  void setTrial(int kind, double multiplier) {
    trial[kind] = Pricing.multiplier(network, kind, multiplier);
  }

  void priceTrial() {
    price(trial, network.scale);
  }

  /** Tries multipliers, with one unit of energy cost counting for this much, and returns L(y). */
  long price(long[] multipliers, long energyWeight) {
    long value = pricing.price(multipliers, deadline, energyWeight);
    if (value > bestValue) {
      bestValue = value;
      System.arraycopy(pricing.multipliers(), 0, best, 0, trial.length);
    }
    return value;
  }

  /** Returns the best L(y), in units of cost. */
  double bound() {
    return (double) bestValue / (double) network.scale;
  }

  /** Returns whether the best multipliers prove this cost. */
  boolean reaches(long cost) {
    return network.roundUp(bestValue) >= cost;
  }

  /** Returns whether the best multipliers prove that nothing fits. */
  boolean refutes() {
    return pricing.refutes(best, deadline);
  }

  Relaxation refutation() {
    return new Relaxation(deadline, best.clone(), Bound.NO_SCHEDULE, 0, Mix.EMPTY);
  }

  Relaxation relaxation(double slack, Mix mix) {
    long bound = bestValue <= Pricing.NO_BOUND ? Pricing.NO_BOUND : network.roundUp(bestValue);
    return new Relaxation(deadline, best.clone(), bound, slack, mix);
  }
}
