package io.offpeak.heuristics.internal.flow.anneal;

import io.offpeak.core.internal.MachineGraph;
import io.offpeak.core.internal.Network;
import io.offpeak.core.kit.Rng;
import io.offpeak.heuristics.internal.flow.bound.SoftPaths;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Draws where a job might go: mostly where the bound's fractional schedule has its kind, and else
 * anywhere.
 */
final class Targets {
  private static final float NEGLIGIBLE = 1e-4f;
  private static final int UNGUIDED_PERCENT = 12;

  // The last target that was drawn.
  int machine;
  int mode;
  int start;

  private final Network network;
  private final Ways ways;
  private final Rng rng;

  /** Kind k has the arcs {@code firstArc[k]} to {@code firstArc[k + 1] - 1}, by rising start. */
  private final int[] firstArc;

  // By arc.
  private int[] groups = {};
  private int[] modes = {};
  private int[] starts = {};
  private double[] flowBefore = {};

  Targets(Network network, Ways ways, Rng rng) {
    this.network = network;
    this.ways = ways;
    this.rng = rng;
    firstArc = new int[network.kinds + 1];
  }

  /** Follows these paths from now on, or none. */
  void follow(@Nullable SoftPaths paths) {
    Arrays.fill(firstArc, 0);
    if (paths == null) {
      return;
    }
    int[] groupOfArc = new int[paths.firstArc[network.groups]];
    for (int group = 0; group < network.groups; group++) {
      Arrays.fill(groupOfArc, paths.firstArc[group], paths.firstArc[group + 1], group);
    }
    IntUnaryOperator kind = arc -> network.graphs[groupOfArc[arc]].kind[paths.way[arc]];
    int[] arcs =
        IntStream.range(0, groupOfArc.length)
            .filter(arc -> paths.way[arc] >= 0 && paths.flow[arc] > NEGLIGIBLE)
            .toArray();
    long[] keys =
        Arrays.stream(arcs)
            .mapToLong(arc -> (long) kind.applyAsInt(arc) << Integer.SIZE | paths.start[arc])
            .toArray();
    int[] sorted = IntStream.range(0, arcs.length).toArray();
    LongArrays.radixSortIndirect(sorted, keys, true);
    groups = new int[arcs.length];
    modes = new int[arcs.length];
    starts = new int[arcs.length];
    flowBefore = new double[arcs.length + 1];
    for (int i = 0; i < arcs.length; i++) {
      int arc = arcs[sorted[i]];
      groups[i] = groupOfArc[arc];
      modes[i] = paths.way[arc];
      starts[i] = paths.start[arc];
      flowBefore[i + 1] = flowBefore[i] + Math.sqrt(paths.flow[arc]);
      firstArc[kind.applyAsInt(arc) + 1]++;
    }
    for (int next = 1; next < firstArc.length; next++) {
      firstArc[next] += firstArc[next - 1];
    }
  }

  /**
   * Draws a place near the slots from one to another, which fits before a time. Returns false if it
   * finds none.
   */
  boolean draw(int job, int from, int to, int until) {
    int kind = network.symmetry.kindOf(job);
    int first = firstFrom(kind, from);
    int end = firstFrom(kind, to - network.shortestDuration[kind] + 1);
    int group;
    if (first < end && rng.nextInt(100) >= UNGUIDED_PERCENT) {
      double share = (double) (rng.nextLong() >>> 11) * 0x1p-53;
      int found =
          Arrays.binarySearch(
              flowBefore,
              first,
              end,
              flowBefore[first] + share * (flowBefore[end] - flowBefore[first]));
      int arc = found >= 0 ? found : -found - 2;
      group = groups[arc];
      mode = modes[arc];
      start = starts[arc];
    } else {
      int way = rng.nextInt(ways.group[kind].length);
      group = ways.group[kind][way];
      mode = ways.mode[kind][way];
      MachineGraph graph = network.graphs[group];
      int earliest = Math.max(from, graph.earliest[mode]);
      int latest = Math.min(graph.latest(mode, until), graph.lastStartEndingBy(mode, to));
      start = rng.between(Math.min(earliest, latest), Math.max(earliest, latest));
    }
    int[] machines = network.symmetry.machines(group);
    machine = machines[rng.nextInt(machines.length)];
    return snap(until);
  }

  /** Makes the target a place on a machine near a time. Returns false if the job has none there. */
  boolean put(int job, int onMachine, int near, int until) {
    machine = onMachine;
    mode = ways.modeOn(job, machine, rng.nextInt(1 << 16));
    start = near;
    return mode >= 0 && snap(until);
  }

  private boolean snap(int until) {
    MachineGraph graph = ways.graphOf[machine];
    int later = graph.firstFit(mode, start, until);
    int earlier = later == start ? later : graph.lastFit(mode, start, until);
    start = later < 0 || (earlier >= 0 && start - earlier < later - start) ? earlier : later;
    return start >= 0;
  }

  private int firstFrom(int kind, int time) {
    int low = firstArc[kind];
    for (int high = firstArc[kind + 1]; low < high; ) {
      int middle = (low + high) >>> 1;
      if (starts[middle] < time) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
