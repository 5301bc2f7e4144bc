package io.offpeak.heuristics.internal.flow.bound;

import io.offpeak.core.Bound;
import io.offpeak.core.internal.MachineGraph;
import io.offpeak.core.internal.Network;
import io.offpeak.core.internal.Window;
import io.offpeak.heuristics.internal.flow.model.Meter;
import io.offpeak.heuristics.internal.flow.model.Pricing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Certifies how short a schedule with steps cannot be: by its longest chain, and by the work that
 * only some machines can do, with the slots that must lie before and after all of it. Each is a
 * choice of multipliers that {@link Pricing} tests.
 */
public final class Floors {
  /** So many sets of machines are weighed, and the best few of them are tested. */
  private static final int MOST_SETS = 200;

  private static final int TESTED = 3;

  /** Each set is weighed with at most so many different tails. */
  private static final int MOST_TAILS = 64;

  private final Network network;
  private final Pricing pricing;

  /** By kind, the groups that can run it. */
  private final BitSet[] groupsOf;

  /** Kinds that are released no earlier than a head, and have a tail no shorter than this one. */
  private record Load(BitSet groups, int head, int tail, double makespan) {}

  private Floors(Network network, Pricing pricing) {
    this.network = network;
    this.pricing = pricing;
    groupsOf = new BitSet[network.kinds];
    Arrays.setAll(groupsOf, kind -> new BitSet());
    for (int group = 0; group < network.groups; group++) {
      for (int kind : network.graphs[group].kind) {
        groupsOf[kind].set(group);
      }
    }
  }

  /**
   * Returns the refutation of the latest deadline, up to this one, that these arguments rule out;
   * or null.
   */
  public static @Nullable Relaxation latestRefuted(Network network, Pricing pricing, int deadline) {
    Floors floors = new Floors(network, pricing);
    Relaxation best = null;
    try {
      for (long[] multipliers : floors.candidates()) {
        int low = best == null ? network.instance.makespanFloor() - 1 : best.deadline;
        // Most candidates fail at once, so the first deadline is tried first.
        for (int high = deadline, tried = low + 1; low < high; tried = (low + high + 1) >>> 1) {
          if (pricing.refutes(multipliers, tried)) {
            low = tried;
            best = new Relaxation(tried, multipliers, Bound.NO_SCHEDULE, 0, Mix.EMPTY);
          } else {
            high = tried - 1;
          }
        }
      }
    } catch (Meter.Stopped stopped) {
      // What is refuted so far stays so.
    }
    return best;
  }

  private List<long[]> candidates() {
    List<long[]> candidates = new ArrayList<>();
    long[] chain = new long[pricing.prices.layout.size];
    chain[kindThatEndsLast()] = 1;
    candidates.add(chain);
    BitSet all = new BitSet();
    all.set(0, network.groups);
    Stream.concat(
            Stream.of(all),
            Arrays.stream(groupsOf).sorted(Comparator.comparingInt(BitSet::cardinality)))
        .distinct()
        .limit(MOST_SETS)
        .map(this::heaviestLoad)
        .sorted(Comparator.comparingDouble(load -> -load.makespan))
        .limit(TESTED)
        .forEach(
            load -> {
              long[] durations = new long[chain.length];
              confinedTo(load.groups)
                  .filter(
                      kind ->
                          window(kind).release() >= load.head && window(kind).tail() >= load.tail)
                  .forEach(kind -> durations[kind] = network.shortestDuration[kind]);
              candidates.add(durations);
            });
    return candidates;
  }

  private int kindThatEndsLast() {
    long[] soonest = new long[network.kinds];
    Arrays.fill(soonest, Long.MAX_VALUE);
    for (MachineGraph graph : network.graphs) {
      for (int mode = 0; mode < graph.modes(); mode++) {
        int start = graph.firstFit(mode, 0, network.instance.slotCount());
        int kind = graph.kind[mode];
        soonest[kind] =
            start < 0
                ? soonest[kind]
                : Math.min(soonest[kind], (long) graph.end(mode, start) + window(kind).tail());
      }
    }
    return IntStream.range(0, network.kinds)
        .reduce((one, other) -> soonest[other] > soonest[one] ? other : one)
        .orElseThrow();
  }

  private Load heaviestLoad(BitSet groups) {
    int machines = groups.stream().map(group -> network.machinesOfGroup[group]).sum();
    List<Integer> kinds =
        confinedTo(groups)
            .boxed()
            .sorted(Comparator.comparingInt(kind -> -window(kind).release()))
            .toList();
    Load heaviest = new Load(groups, 0, 0, 0);
    for (int tail :
        kinds.stream()
            .mapToInt(kind -> window(kind).tail())
            .distinct()
            .sorted()
            .limit(MOST_TAILS)
            .toArray()) {
      double work = 0;
      for (int kind : kinds) {
        work +=
            window(kind).tail() < tail
                ? 0
                : (double) network.jobsOfKind[kind] * network.shortestDuration[kind];
        double makespan = window(kind).release() + work / machines + tail;
        heaviest =
            work > 0 && makespan > heaviest.makespan
                ? new Load(groups, window(kind).release(), tail, makespan)
                : heaviest;
      }
    }
    return heaviest;
  }

  private IntStream confinedTo(BitSet groups) {
    BitSet others = (BitSet) groups.clone();
    others.flip(0, network.groups);
    return IntStream.range(0, network.kinds).filter(kind -> !groupsOf[kind].intersects(others));
  }

  private Window window(int kind) {
    return network.windows[network.symmetry.jobs(kind)[0]];
  }
}
