package io.offpeak.heuristics.internal.flow;

/** One machine's jobs in time order. Immutable. */
final class Path {
  /** Stands for a kind on the arc that leaves one slot idle. */
  static final int IDLE = -1;

  final int group;
  final int[] starts;
  final int[] kinds;

  final long cost;

  /** The slot after its last job. */
  final int end;

  /** Takes the jobs {@code arcs[from..to)}, each made by {@link #arc}, in rising order. */
  Path(Network network, int group, long[] arcs, int from, int to) {
    this.group = group;
    starts = new int[to - from];
    kinds = new int[to - from];
    long prices = 0;
    int lastEnd = 0;
    for (int i = 0; i < starts.length; i++) {
      starts[i] = (int) (arcs[from + i] >>> Integer.SIZE);
      kinds[i] = (int) arcs[from + i];
      lastEnd = starts[i] + network.duration[kinds[i]];
      prices += network.pricesBefore[lastEnd] - network.pricesBefore[starts[i]];
    }
    cost = network.rate[group] * prices;
    end = lastEnd;
  }

  static Path idle(Network network, int group) {
    return new Path(network, group, new long[0], 0, 0);
  }

  /** Packs a job so that numeric order is time order. */
  static long arc(int start, int kind) {
    return (long) start << Integer.SIZE | kind;
  }

  int size() {
    return starts.length;
  }
}
