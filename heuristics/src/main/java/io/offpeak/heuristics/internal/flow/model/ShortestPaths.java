package io.offpeak.heuristics.internal.flow.model;

import io.offpeak.core.internal.Network;

/**
 * Finds the <em>potentials</em> of one group after another: for each node, the cheapest way to the
 * sink, with a job of kind k priced at its energy cost less the multiplier y[k].
 */
interface ShortestPaths {
  /** Returns the quickest implementation that is right for this network. */
  static ShortestPaths of(Network network, Meter meter) {
    return network.instance.isPlain()
        ? new PlainPaths(network, meter)
        : new ShopPaths(network, meter);
  }

  /** Sets the multipliers, the deadline, and what one unit of energy cost counts for. */
  void prepare(long[] y, int deadline, long energyWeight);

  /** Fills in the potentials up to the sink and one step past it. */
  void sweep(int group, long[] potential);

  /** Returns false only if every job from this slot has a reduced cost above the budget. */
  boolean mayAfford(int group, int start, long budget);
}
