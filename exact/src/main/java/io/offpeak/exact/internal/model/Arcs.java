package io.offpeak.exact.internal.model;

import java.util.OptionalLong;
import java.util.function.ObjDoubleConsumer;

/** The arcs that go into a {@link FlowModel}, and what each adds to its objective. */
interface Arcs {
  CostScale scale();

  /** Returns what the variables of the site and the links cost beside these arcs. */
  TiePrices ties();

  /**
   * Returns the part of a unit that every solution pays, and that the scale's offset cannot hold.
   */
  default double remainder() {
    return 0;
  }

  /** Returns the most units in the objective of a schedule that beats the incumbent, if known. */
  OptionalLong unitLimit();

  /**
   * Passes on each arc with its units in the objective: group by group, and by rising tail within a
   * group.
   */
  void forEach(ObjDoubleConsumer<Arc> visitor);
}
