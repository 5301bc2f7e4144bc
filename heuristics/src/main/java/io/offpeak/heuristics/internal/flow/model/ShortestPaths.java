package io.offpeak.heuristics.internal.flow.model;

import io.offpeak.core.internal.Network;

/**
 * Finds the <em>potentials</em> of one group after another: for each node, the cheapest way to the
 * sink, with each arc at its {@linkplain ArcPrices price}.
 */
interface ShortestPaths {
  /** Returns the quickest implementation that is right for this network. */
  static ShortestPaths of(Network network, ArcPrices prices, Meter meter) {
    return network.instance.isPlain()
        ? new PlainPaths(network, prices, meter)
        : new ShopPaths(network, prices, meter);
  }

  /** Sets the deadline, after the prices have changed. */
  void prepare(int deadline);

  /** Fills in the potentials up to the sink and one step past it. */
  void sweep(int group, long[] potential);

  /** Returns false only if every job from this slot has a reduced cost above the budget. */
  boolean mayAfford(int group, int start, long budget);
}
