package io.offpeak.core.internal.verify;

import io.offpeak.core.Congruence;
import io.offpeak.core.ResidueCertificate;
import io.offpeak.core.internal.verify.SiftedGraph.Arc;
import it.unimi.dsi.fastutil.ints.Int2LongMap;
import it.unimi.dsi.fastutil.ints.Int2LongMaps;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import java.util.ArrayList;
import java.util.List;

/**
 * The verifier's dynamic program for one {@link ResidueCertificate}. Amounts are in fixed point,
 * and an overflow throws {@link ArithmeticException}.
 *
 * <p>On the arcs that the sieve leaves, it looks for one path for each machine that together keep
 * to the goal under the certificate's multipliers, and have the residue of all jobs. If there are
 * none, then no schedule meets the goal.
 */
final class ResidueCheck {
  /** A second or two of work, and some 200 MB. Offpeak's own certificates stay below both. */
  private static final long MOST_STEPS = 100_000_000;

  private static final long MOST_ENTRIES = 3_000_000;
  private static final long NEVER = CheckedMachine.NEVER;

  private final long[] jobsOfKind;
  private final int[] moduli;

  /** By kind, the residue of one job: a number whose digits in the moduli are its weights. */
  private final int[] residueOfKind;

  private int residueOfAll;
  private long steps;

  /** One machine's arcs by rising tail, with each node's cheapest way there and on from there. */
  private static final class Paths {
    final CheckedMachine machine;
    final List<Arc> arcs;
    final int last;
    final long[] prices;
    final long[] before;
    final long[] after;

    Paths(SiftedGraph graph, Rents rents) {
      machine = graph.machine();
      arcs = graph.arcs();
      last = graph.lastNode();
      prices = graph.prices(rents);
      before = graph.cheapestFromStart(prices);
      after = graph.cheapestToEnd(prices);
    }
  }

  ResidueCheck(long[] jobsOfKind, ResidueCertificate certificate) {
    this.jobsOfKind = jobsOfKind;
    moduli = certificate.congruences().stream().mapToInt(Congruence::modulus).toArray();
    if (moduli.length > ResidueCertificate.MAX_CONGRUENCES) {
      throw new TooLarge("more than " + ResidueCertificate.MAX_CONGRUENCES + " congruences");
    }
    residueOfKind = new int[jobsOfKind.length];
    long place = 1;
    for (Congruence congruence : certificate.congruences()) {
      int modulus = congruence.modulus();
      if (place * modulus > ResidueCertificate.MAX_RESIDUES) {
        throw new TooLarge("more than " + ResidueCertificate.MAX_RESIDUES + " residues");
      }
      int[] weights = congruence.weights();
      long sum = 0;
      for (int kind = 0; kind < weights.length; kind++) {
        long weight = Math.floorMod(weights[kind], modulus);
        residueOfKind[kind] += (int) (place * weight);
        sum = (sum + weight * jobsOfKind[kind]) % modulus;
      }
      residueOfAll += (int) (place * sum);
      place *= modulus;
    }
  }

  /** Returns whether every schedule on these arcs costs more than the goal. */
  boolean rulesOut(List<SiftedGraph> graphs, Rents rents, long goal) {
    long left = Math.subtractExact(goal, rents.refunded(jobsOfKind));
    List<Paths> sifted = new ArrayList<>();
    for (SiftedGraph graph : graphs) {
      Paths paths = new Paths(graph, rents);
      left =
          Math.subtractExact(left, Math.multiplyExact(paths.after[0], (long) paths.machine.copies));
      sifted.add(paths);
    }
    return left < 0 || !cheapestByResidue(sifted, left).containsKey(residueOfAll);
  }

  /** Returns by residue the least reduced cost of one path for each machine, up to the budget. */
  private Int2LongMap cheapestByResidue(List<Paths> sifted, long budget) {
    Int2LongMap together = Int2LongMaps.singleton(0, 0);
    for (Paths paths : sifted) {
      Int2LongMap alone = cheapestByResidue(paths, budget);
      for (int copy = 0; copy < paths.machine.copies; copy++) {
        Int2LongOpenHashMap more = new Int2LongOpenHashMap();
        for (Int2LongMap.Entry path : Int2LongMaps.fastIterable(alone)) {
          extend(together, path.getIntKey(), path.getLongValue(), budget, more);
        }
        if (more.equals(together)) {
          break;
        }
        together = more;
      }
    }
    return together;
  }

  private Int2LongMap cheapestByResidue(Paths paths, long budget) {
    Int2LongOpenHashMap[] onward = new Int2LongOpenHashMap[paths.after.length];
    onward[paths.last] = new Int2LongOpenHashMap(Int2LongMaps.singleton(0, 0));
    long entries = 0;
    for (int i = paths.arcs.size() - 1; i >= 0; i--) {
      Arc arc = paths.arcs.get(i);
      int kind = arc.move().kind();
      boolean isFirst = onward[arc.tail()] == null;
      if (isFirst && kind < 0 && (i == 0 || paths.arcs.get(i - 1).tail() != arc.tail())) {
        // The only way on costs nothing and runs no job, so the table stays the same.
        onward[arc.tail()] = onward[arc.head()];
        continue;
      }
      if (isFirst) {
        onward[arc.tail()] = new Int2LongOpenHashMap();
      }
      long reduced = slack(paths.prices[i], paths.after[arc.head()], paths.after[arc.tail()]);
      long left = budget - slack(paths.before[arc.tail()], paths.after[arc.tail()], paths.after[0]);
      entries -= onward[arc.tail()].size();
      extend(
          onward[arc.head()],
          kind < 0 ? 0 : residueOfKind[kind],
          reduced,
          left,
          onward[arc.tail()]);
      entries += onward[arc.tail()].size();
      if (entries > MOST_ENTRIES) {
        throw new TooLarge("more than " + MOST_ENTRIES + " states");
      }
    }
    return onward[0];
  }

  private static long slack(long first, long second, long least) {
    return Math.subtractExact(Math.addExact(first, second), least);
  }

  private void extend(
      Int2LongMap from, int residue, long cost, long budget, Int2LongOpenHashMap into) {
    if (cost > budget) {
      return;
    }
    steps += from.size();
    if (steps > MOST_STEPS || into.size() > MOST_ENTRIES) {
      throw new TooLarge("more than " + MOST_STEPS + " steps or " + MOST_ENTRIES + " states");
    }
    // A small table that is filled in the order of a large one would cluster badly.
    into.ensureCapacity(from.size());
    for (Int2LongMap.Entry entry : Int2LongMaps.fastIterable(from)) {
      if (entry.getLongValue() <= budget - cost) {
        int sum = plus(entry.getIntKey(), residue);
        long through = entry.getLongValue() + cost;
        if (through < into.getOrDefault(sum, NEVER)) {
          into.put(sum, through);
        }
      }
    }
  }

  private int plus(int first, int second) {
    int sum = first + second;
    int place = 1;
    for (int i = 0; i < moduli.length && second != 0; i++) {
      boolean carries = first % moduli[i] + second % moduli[i] >= moduli[i];
      place *= moduli[i];
      sum -= carries ? place : 0;
      first /= moduli[i];
      second /= moduli[i];
    }
    return sum;
  }
}
