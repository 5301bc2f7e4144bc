package io.offpeak.exact.internal.model;

import io.offpeak.core.internal.Network;
import java.util.OptionalLong;
import java.util.function.ObjDoubleConsumer;

/**
 * Every arc of a network, at its energy cost. Under a site arcs are free, and the meter's variables
 * bear the cost.
 *
 * @param network the graphs
 * @param deadline the latest allowed makespan
 * @param scale a scale with no offset
 * @param unitLimit the most units in the objective of a schedule worth finding, if that is demanded
 */
record AllArcs(Network network, int deadline, CostScale scale, OptionalLong unitLimit)
    implements Arcs {
  @Override
  public TiePrices ties() {
    return TiePrices.none(network);
  }

  @Override
  public void forEach(ObjDoubleConsumer<Arc> visitor) {
    for (int group = 0; group < network.groups; group++) {
      forEach(group, visitor);
    }
  }

  private void forEach(int group, ObjDoubleConsumer<Arc> visitor) {
    network.graphs[group].forEachArc(
        deadline,
        (tail, head, start, way, cost) -> {
          long units = network.site.exists ? 0 : cost / scale.unit();
          visitor.accept(new Arc(group, tail, head, start, way), (double) units);
        });
  }
}
