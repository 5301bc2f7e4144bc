package io.offpeak.core.internal.verify;

import io.offpeak.core.Congruence;
import io.offpeak.core.ResidueCertificate;
import io.offpeak.core.internal.verify.CheckedMachine.Move;
import it.unimi.dsi.fastutil.ints.Int2LongMap;
import it.unimi.dsi.fastutil.ints.Int2LongMaps;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The verifier's dynamic program for one {@link ResidueCertificate}. Amounts are in fixed point,
 * and an overflow throws {@link ArithmeticException}.
 *
 * <p>Under multipliers y, a schedule costs L(y) plus the reduced costs of its arcs, which are zero
 * or more. So one that costs at most the goal uses only arcs on paths whose reduced cost is within
 * the <em>budget</em>, goal - L(y). The sieve's multipliers drop all other arcs. Under the second
 * multipliers, it then looks for one path for each machine that together keep to the new budget and
 * have the residue of all jobs. If there are none, then no schedule meets the goal.
 */
final class ResidueCheck {
  /** A second or two of work, and some 200 MB. Offpeak's own certificates stay below both. */
  private static final long MOST_STEPS = 100_000_000;

  private static final long MOST_ENTRIES = 3_000_000;
  private static final long NEVER = CheckedMachine.NEVER;

  private final List<CheckedMachine> machines;
  private final long[] jobsOfKind;
  private final long[] slotPrices;
  private final ResidueCertificate certificate;
  private final int[] moduli;

  /** By kind, the residue of one job: a number whose digits in the moduli are its weights. */
  private final int[] residueOfKind;

  private int residueOfAll;
  private long steps;

  /** Says that the check would take too long or too much memory. */
  static final class TooLarge extends RuntimeException {
    private static final long serialVersionUID = 1;

    TooLarge(String measure) {
      super(measure);
    }
  }

  private record Arc(int tail, int head, Move move, int time, int finish) {}

  /** One machine's arcs by rising tail, with each node's cheapest way there and on from there. */
  private static final class Paths {
    final CheckedMachine machine;
    final List<Arc> arcs;
    final int last;
    final long[] prices;
    final long[] before;
    final long[] after;

    Paths(CheckedMachine machine, List<Arc> arcs, int deadline, Tolls tolls) {
      this.machine = machine;
      this.arcs = arcs;
      last = machine.lastNode(deadline);
      prices = new long[arcs.size()];
      before = new long[(machine.end(deadline) + 1) * machine.layers];
      Arrays.fill(before, NEVER);
      after = before.clone();
      before[0] = 0;
      after[last] = 0;
      for (int i = 0; i < prices.length; i++) {
        Arc arc = arcs.get(i);
        prices[i] = machine.price(arc.move, arc.time, arc.finish, tolls);
        before[arc.head] = Math.min(before[arc.head], Math.addExact(before[arc.tail], prices[i]));
      }
      for (int i = prices.length - 1; i >= 0; i--) {
        Arc arc = arcs.get(i);
        after[arc.tail] = Math.min(after[arc.tail], Math.addExact(after[arc.head], prices[i]));
      }
    }
  }

  ResidueCheck(
      List<CheckedMachine> machines,
      long[] jobsOfKind,
      long[] slotPrices,
      ResidueCertificate certificate) {
    this.slotPrices = slotPrices;
    this.machines = machines;
    this.jobsOfKind = jobsOfKind;
    this.certificate = certificate;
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

  /** Returns whether every schedule within the deadline costs more than {@code goal / scale}. */
  boolean rulesOut(int deadline, long scale, long goal) {
    long[] sieve = certificate.sieve().numerators();
    Tolls ofSieve = new Tolls(slotPrices, scale, sieve);
    long budget = Math.subtractExact(goal, refunded(sieve));
    for (CheckedMachine machine : machines) {
      long cheapest = machine.cheapestToEnd(deadline, ofSieve)[0];
      budget = Math.subtractExact(budget, Math.multiplyExact(cheapest, (long) machine.copies));
    }
    if (budget < 0) {
      return true;
    }
    long[] refunds = certificate.multipliers().numerators();
    long left = Math.subtractExact(goal, refunded(refunds));
    Tolls tolls = new Tolls(slotPrices, scale, refunds);
    List<Paths> sifted = new ArrayList<>();
    long arcs = 0;
    for (CheckedMachine machine : machines) {
      List<Arc> kept = sift(machine, deadline, ofSieve, budget, MOST_ENTRIES - arcs);
      arcs += kept.size();
      Paths paths = new Paths(machine, kept, deadline, tolls);
      left = Math.subtractExact(left, Math.multiplyExact(paths.after[0], (long) machine.copies));
      sifted.add(paths);
    }
    return left < 0 || !cheapestByResidue(sifted, left).containsKey(residueOfAll);
  }

  private long refunded(long[] refunds) {
    long sum = 0;
    for (int kind = 0; kind < refunds.length; kind++) {
      sum = Math.addExact(sum, Math.multiplyExact(refunds[kind], jobsOfKind[kind]));
    }
    return sum;
  }

  private static List<Arc> sift(
      CheckedMachine machine, int deadline, Tolls tolls, long budget, long room) {
    long[] after = machine.cheapestToEnd(deadline, tolls);
    long limit = Math.addExact(after[0], budget);
    long[] before = new long[after.length];
    Arrays.fill(before, 1, before.length, NEVER);
    List<Arc> kept = new ArrayList<>();
    for (int time = 0; time <= machine.end(deadline); time++) {
      for (Move move : machine.moves) {
        int tail = machine.tail(move, time);
        int finish = before[tail] == NEVER ? -1 : machine.finish(move, time, deadline);
        int head = machine.head(move, finish);
        if (finish >= 0 && after[head] != NEVER) {
          long arrival = Math.addExact(before[tail], machine.price(move, time, finish, tolls));
          if (Math.addExact(arrival, after[head]) <= limit) {
            before[head] = Math.min(before[head], arrival);
            kept.add(new Arc(tail, head, move, time, finish));
          }
        }
      }
      if (kept.size() > room) {
        throw new TooLarge("a sieve that keeps more than " + MOST_ENTRIES + " arcs");
      }
    }
    return kept;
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
      int kind = arc.move.kind();
      boolean isFirst = onward[arc.tail] == null;
      if (isFirst && kind < 0 && (i == 0 || paths.arcs.get(i - 1).tail != arc.tail)) {
        // The only way on costs nothing and runs no job, so the table stays the same.
        onward[arc.tail] = onward[arc.head];
        continue;
      }
      if (isFirst) {
        onward[arc.tail] = new Int2LongOpenHashMap();
      }
      long reduced = slack(paths.prices[i], paths.after[arc.head], paths.after[arc.tail]);
      long left = budget - slack(paths.before[arc.tail], paths.after[arc.tail], paths.after[0]);
      entries -= onward[arc.tail].size();
      extend(onward[arc.head], kind < 0 ? 0 : residueOfKind[kind], reduced, left, onward[arc.tail]);
      entries += onward[arc.tail].size();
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
