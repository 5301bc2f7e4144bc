package io.offpeak.heuristics.internal.flow.schedule;

import io.offpeak.core.internal.MachineGraph;
import io.offpeak.core.internal.Network;
import io.offpeak.heuristics.internal.flow.model.Path;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A shop's first schedule, blind to prices. Kinds go by rising due time, longer ones first, and
 * each job takes the first gap that fits it, on the machine where it then ends soonest. A kind that
 * finds no gap moves to the front for the next try.
 */
final class Dispatch {
  private static final int TRIES = 20;

  /** The work after which no further try begins, in about nanoseconds. */
  private static final long MOST_WORK = 50_000_000;

  /** A slow mode takes room from other jobs, so each of its slots counts as this many of delay. */
  private static final int SLOT_OF_WORK = 3;

  private final Network network;
  private final int deadline;

  /** By kind, pairs of a machine and a mode of its group's graph. */
  private final IntArrayList[] ways;

  // By machine, in the order of the groups.
  private final int[] groupOf;
  private final BitSet[] taken;
  private final LongArrayList[] jobs;
  private long work;

  private Dispatch(Network network, int deadline) {
    this.network = network;
    this.deadline = deadline;
    groupOf = network.groupsInOrder();
    taken = new BitSet[groupOf.length];
    jobs = new LongArrayList[groupOf.length];
    ways = new IntArrayList[network.kinds];
    Arrays.setAll(ways, kind -> new IntArrayList());
    for (int machine = 0; machine < groupOf.length; machine++) {
      MachineGraph graph = network.graphs[groupOf[machine]];
      for (int mode = 0; mode < graph.modes(); mode++) {
        ways[graph.kind[mode]].add(machine);
        ways[graph.kind[mode]].add(mode);
      }
    }
  }

  /** Returns paths that end by the deadline, or null if it finds none or is told to stop. */
  static Path @Nullable [] within(Network network, int deadline, BooleanSupplier stop) {
    return new Dispatch(network, deadline).run(stop);
  }

  private Path @Nullable [] run(BooleanSupplier stop) {
    int[] order =
        IntStream.range(0, network.kinds)
            .boxed()
            .sorted(Comparator.comparingInt(this::due).thenComparing(Comparator.reverseOrder()))
            .mapToInt(Integer::intValue)
            .toArray();
    for (int tries = 0; tries < TRIES && work < MOST_WORK; tries++) {
      Arrays.setAll(taken, machine -> new BitSet());
      work += 3L * deadline * taken.length;
      Arrays.setAll(jobs, machine -> new LongArrayList());
      IntArrayList late = new IntArrayList();
      IntArrayList placed = new IntArrayList();
      for (int kind : order) {
        int left = network.jobsOfKind[kind];
        while (left > 0 && !stop.getAsBoolean() && place(kind)) {
          left--;
        }
        (left > 0 ? late : placed).add(kind);
      }
      if (late.isEmpty()) {
        return IntStream.range(0, jobs.length).mapToObj(this::path).toArray(Path[]::new);
      }
      late.addAll(placed);
      order = late.toIntArray();
    }
    return null;
  }

  private int due(int kind) {
    return Math.min(deadline, network.instance.jobs().get(network.symmetry.jobs(kind)[0]).due());
  }

  private boolean place(int kind) {
    long bestScore = Long.MAX_VALUE;
    int bestWay = -1;
    int bestStart = 0;
    for (int way = 0; way < ways[kind].size(); way += 2) {
      BitSet busy = taken[ways[kind].getInt(way)];
      MachineGraph graph = network.graphs[groupOf[ways[kind].getInt(way)]];
      int mode = ways[kind].getInt(way + 1);
      long weight = (1L + SLOT_OF_WORK) * graph.duration[mode];
      int start = graph.firstFit(mode, 0, deadline);
      while (start >= 0 && start + weight < bestScore) {
        int clash = busy.nextSetBit(start);
        if (clash < 0 || clash >= graph.end(mode, start)) {
          bestScore = start + weight;
          bestWay = way;
          bestStart = start;
        } else {
          start = graph.firstFit(mode, busy.nextClearBit(clash), deadline);
        }
        work += 20;
      }
    }
    if (bestWay >= 0) {
      int machine = ways[kind].getInt(bestWay);
      int mode = ways[kind].getInt(bestWay + 1);
      taken[machine].set(bestStart, network.graphs[groupOf[machine]].end(mode, bestStart));
      jobs[machine].add(Path.job(bestStart, mode));
    }
    return bestWay >= 0;
  }

  private Path path(int machine) {
    long[] sorted = jobs[machine].toLongArray();
    Arrays.sort(sorted);
    return new Path(network, groupOf[machine], sorted, 0, sorted.length);
  }
}
