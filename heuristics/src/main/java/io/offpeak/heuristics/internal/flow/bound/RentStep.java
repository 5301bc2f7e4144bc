package io.offpeak.heuristics.internal.flow.bound;

import io.offpeak.core.internal.Network;
import io.offpeak.heuristics.internal.flow.model.Layout;
import java.util.Arrays;

/**
 * Moves each link's rents: up where its later job starts, and down where its earlier job ends. It
 * then pools neighbouring cells until the rents never rise with time, which is isotonic regression.
 * One per thread.
 */
final class RentStep {
  /** The weight of a cell in which neither job is. It lets such cells follow their neighbours. */
  private static final float EMPTY_CELL = 3e-3f;

  private final Network network;
  private final Layout layout;
  private final SoftPaths paths;

  // By pool.
  private final double[] sum;
  private final double[] weight;
  private final int[] firstCell;

  RentStep(Network network, Layout layout, SoftPaths paths) {
    this.network = network;
    this.layout = layout;
    this.paths = paths;
    sum = new double[layout.cells];
    weight = new double[layout.cells];
    firstCell = new int[layout.cells];
  }

  void take(double[] from, double[] to, double length) {
    for (int link = 0; link < network.links.count(); link++) {
      int later = network.symmetry.kindOf(network.links.later[link]);
      int earlier = network.symmetry.kindOf(network.links.earlier[link]);
      // Where a job has several links, they share its step.
      int sharing =
          Math.max(
              network.links.into[network.links.later[link]].length,
              network.links.outOf[network.links.earlier[link]].length);
      take(
          paths.starts[later],
          paths.ends[earlier],
          from,
          to,
          layout.firstRent(link),
          length / sharing);
    }
  }

  private void take(
      float[] starts, float[] ends, double[] from, double[] to, int first, double length) {
    int pools = 0;
    for (int cell = 0; cell < starts.length; ) {
      int since = cell++;
      double own = starts[since] + ends[since] + EMPTY_CELL;
      // Most cells are empty and have their neighbour's rent, so they would be pooled anyway.
      if (own == EMPTY_CELL) {
        while (cell < starts.length
            && starts[cell] + ends[cell] + EMPTY_CELL == EMPTY_CELL
            && from[first + cell] == from[first + since]) {
          cell++;
        }
        own *= cell - since;
      }
      double total = own * from[first + since] + length * (starts[since] - ends[since]);
      while (pools > 0 && total * weight[pools - 1] >= sum[pools - 1] * own) {
        total += sum[--pools];
        own += weight[pools];
        since = firstCell[pools];
      }
      sum[pools] = total;
      weight[pools] = own;
      firstCell[pools++] = since;
    }
    for (int pool = pools - 1, until = starts.length; pool >= 0; until = firstCell[pool--]) {
      Arrays.fill(
          to, first + firstCell[pool], first + until, Math.max(0, sum[pool] / weight[pool]));
    }
  }
}
