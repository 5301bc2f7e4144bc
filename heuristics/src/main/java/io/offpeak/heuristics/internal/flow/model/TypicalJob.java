package io.offpeak.heuristics.internal.flow.model;

import io.offpeak.core.internal.Network;
import io.offpeak.core.internal.SiteSlots;
import java.util.Arrays;

/** The scale of an instance's choices, by which temperatures and penalties are set. */
public final class TypicalJob {
  private TypicalJob() {}

  /** Returns the mean rate over all modes, and at least 1. */
  public static double rate(Network network) {
    return Math.max(
        1,
        Arrays.stream(network.graphs)
            .flatMapToLong(graph -> Arrays.stream(graph.rate))
            .asDoubleStream()
            .average()
            .orElse(1));
  }

  public static double duration(Network network) {
    return (double) network.instance.totalWork() / network.instance.jobCount();
  }

  /**
   * Returns the mean magnitude of a slot's price, with the peak charges spread over all slots;
   * above 0.
   */
  public static double price(Network network) {
    SiteSlots site = network.site;
    double sum = site.charges.stream().mapToDouble(charge -> (double) charge.price()).sum();
    for (int slot = 0; slot < site.price.length; slot++) {
      sum += (double) Math.max(Math.abs(site.price[slot]), Math.abs(site.sellPrice[slot]));
    }
    return Math.max(1, sum) / site.price.length;
  }

  public static double cost(Network network) {
    return rate(network) * duration(network) * price(network);
  }
}
