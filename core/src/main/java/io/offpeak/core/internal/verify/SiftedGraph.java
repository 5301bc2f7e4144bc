package io.offpeak.core.internal.verify;

import io.offpeak.core.internal.verify.CheckedMachine.Move;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The arcs of a machine that a certificate's sieve leaves. Amounts are in fixed point, and an
 * overflow throws {@link ArithmeticException}.
 *
 * <p>Under multipliers y, a schedule costs L(y) plus the reduced costs of its arcs, which are zero
 * or more. So one that costs at most the goal uses only arcs on paths whose reduced cost is within
 * the <em>budget</em>, goal - L(y).
 *
 * @param arcs by rising tail
 */
record SiftedGraph(CheckedMachine machine, int deadline, List<Arc> arcs) {
  /** Some 200 MB. */
  private static final long MOST_ARCS = 3_000_000;

  private static final long NEVER = CheckedMachine.NEVER;

  record Arc(int tail, int head, Move move, int time, int finish) {}

  /** Returns a graph for each machine, or none if the sieve's multipliers alone pass the goal. */
  static List<SiftedGraph> of(
      List<CheckedMachine> machines, long[] jobsOfKind, int deadline, Rents rents, long goal) {
    long budget = Math.subtractExact(goal, rents.refunded(jobsOfKind));
    for (CheckedMachine machine : machines) {
      long cheapest = machine.cheapestToEnd(deadline, rents)[0];
      budget = Math.subtractExact(budget, Math.multiplyExact(cheapest, (long) machine.copies));
    }
    List<SiftedGraph> graphs = new ArrayList<>();
    long room = MOST_ARCS;
    for (int i = 0; i < machines.size() && budget >= 0; i++) {
      List<Arc> kept = sift(machines.get(i), deadline, rents, budget, room);
      room -= kept.size();
      graphs.add(new SiftedGraph(machines.get(i), deadline, kept));
    }
    return graphs;
  }

  int nodes() {
    return (machine.end(deadline) + 1) * machine.layers;
  }

  int lastNode() {
    return machine.lastNode(deadline);
  }

  /** Returns each arc's price. */
  long[] prices(Rents rents) {
    long[] prices = new long[arcs.size()];
    for (int i = 0; i < prices.length; i++) {
      Arc arc = arcs.get(i);
      prices[i] = machine.price(arc.move, arc.time, arc.finish, rents);
    }
    return prices;
  }

  /** Returns the least price of a way to each node, or {@link CheckedMachine#NEVER}. */
  long[] cheapestFromStart(long[] prices) {
    long[] before = new long[nodes()];
    Arrays.fill(before, 1, before.length, NEVER);
    for (int i = 0; i < prices.length; i++) {
      Arc arc = arcs.get(i);
      before[arc.head] = Math.min(before[arc.head], Math.addExact(before[arc.tail], prices[i]));
    }
    return before;
  }

  /** Returns the least price of a way on from each node, or {@link CheckedMachine#NEVER}. */
  long[] cheapestToEnd(long[] prices) {
    long[] after = new long[nodes()];
    Arrays.fill(after, NEVER);
    after[lastNode()] = 0;
    for (int i = prices.length - 1; i >= 0; i--) {
      Arc arc = arcs.get(i);
      after[arc.tail] = Math.min(after[arc.tail], Math.addExact(after[arc.head], prices[i]));
    }
    return after;
  }

  private static List<Arc> sift(
      CheckedMachine machine, int deadline, Rents rents, long budget, long room) {
    long[] after = machine.cheapestToEnd(deadline, rents);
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
          long arrival = Math.addExact(before[tail], machine.price(move, time, finish, rents));
          if (Math.addExact(arrival, after[head]) <= limit) {
            before[head] = Math.min(before[head], arrival);
            kept.add(new Arc(tail, head, move, time, finish));
          }
        }
      }
      if (kept.size() > room) {
        throw new TooLarge("a sieve that keeps more than " + MOST_ARCS + " arcs");
      }
    }
    return kept;
  }
}
