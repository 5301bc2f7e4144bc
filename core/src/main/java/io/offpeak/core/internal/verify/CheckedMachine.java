package io.offpeak.core.internal.verify;

import io.offpeak.core.Instance;
import io.offpeak.core.Machine;
import io.offpeak.core.Mode;
import io.offpeak.core.Rest;
import io.offpeak.core.Site;
import io.offpeak.core.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The verifier's own graph of all that one machine can do, with any number of jobs of each kind.
 *
 * <p>Node {@code time × layers + layer} is the machine as that slot begins. With R rests, layer R
 * is ready, layer i is rest i on arrival, and layer R + 1 + i is rest i on departure. So a move
 * that takes no time leads to a higher layer, and every move to a higher node.
 */
final class CheckedMachine {
  /** The cost of a node that leads nowhere. */
  static final long NEVER = Long.MAX_VALUE;

  /** The kind of a move that runs no job. */
  static final int NO_JOB = -1;

  /**
   * A way to get from one layer to another.
   *
   * @param slots those in which it works
   * @param profile the rate in each of them, or none if it is steady
   */
  record Move(int from, int to, int slots, long rate, List<Long> profile, int kind) {}

  /** The machines that have this graph, and how many they are. */
  final List<Integer> numbers;

  final int copies;

  final int layers;

  /** Sorted by the layer that they leave. */
  final Move[] moves;

  private final CheckedKind[] kinds;
  private final int horizon;
  private final long idleRate;
  private final boolean idlesForFree;

  /** By slot, the most that the site's limit leaves a machine, and the least of those. */
  private final long[] room;

  private final long leastRoom;

  /** How many closed slots lie before each slot; empty if there are none. */
  private final int[] closedBefore;

  private CheckedMachine(
      Machine machine, List<Move> jobs, List<Integer> numbers, CheckedKind[] kinds, long[] room) {
    this.numbers = numbers;
    copies = numbers.size();
    this.kinds = kinds;
    this.room = room;
    horizon = room.length;
    leastRoom = Arrays.stream(room).min().orElseThrow();
    idleRate = machine.idleRate();
    int ready = machine.rests().size();
    layers = 2 * ready + 1;
    idlesForFree = ready == 0 && idleRate == 0;
    List<Move> all = new ArrayList<>(jobs);
    all.add(withoutJob(ready, ready, 1, idleRate));
    for (int arrival = 0; arrival < ready; arrival++) {
      Rest rest = machine.rests().get(arrival);
      int departure = ready + 1 + arrival;
      int stop = rest.stopSlots();
      int start = rest.startSlots();
      all.add(withoutJob(ready, stop == 0 ? departure : arrival, stop, rest.stopRate()));
      all.add(withoutJob(arrival, departure, 0, 0));
      all.add(withoutJob(departure, arrival, 1, rest.rate()));
      all.add(withoutJob(start == 0 ? arrival : departure, ready, start, rest.startRate()));
    }
    all.sort(Comparator.comparingInt(Move::from));
    moves = all.toArray(new Move[0]);
    closedBefore = machine.closed().isEmpty() ? new int[0] : countClosed(machine.closed());
  }

  private static Move withoutJob(int from, int to, int slots, long rate) {
    return new Move(from, to, slots, rate, List.of(), NO_JOB);
  }

  private static Move withJob(Machine machine, int kind, Mode mode) {
    int ready = machine.rests().size();
    return new Move(ready, ready, mode.duration(), mode.rate(), mode.profile(), kind);
  }

  private int[] countClosed(List<Span> spans) {
    int[] opened = new int[horizon + 1];
    for (Span span : spans) {
      opened[Math.min(span.from(), horizon)]++;
      opened[Math.min(span.to(), horizon)]--;
    }
    int[] before = new int[horizon + 1];
    for (int slot = 0, covering = 0; slot < horizon; slot++) {
      covering += opened[slot];
      before[slot + 1] = before[slot] + (covering > 0 ? 1 : 0);
    }
    return before;
  }

  /** Returns one graph for each set of machines that can do the same. */
  static List<CheckedMachine> of(Instance instance, List<CheckedKind> kinds) {
    long[] room = new long[instance.slotCount()];
    Arrays.setAll(room, new CheckedBill(instance, instance.site().orElse(Site.plain()))::room);
    List<List<Move>> listed = new ArrayList<>();
    instance.machines().forEach(machine -> listed.add(new ArrayList<>()));
    for (int kind = 0; kind < kinds.size(); kind++) {
      for (Mode mode : kinds.get(kind).job.listedModes()) {
        listed
            .get(mode.machine())
            .add(withJob(instance.machines().get(mode.machine()), kind, mode));
      }
    }
    Map<Map.Entry<Machine, List<Move>>, List<Integer>> alike = new LinkedHashMap<>();
    for (int number = 0; number < instance.machineCount(); number++) {
      alike
          .computeIfAbsent(
              Map.entry(instance.machines().get(number), listed.get(number)),
              key -> new ArrayList<>())
          .add(number);
    }
    CheckedKind[] byNumber = kinds.toArray(new CheckedKind[0]);
    List<CheckedMachine> graphs = new ArrayList<>();
    for (List<Integer> numbers : alike.values()) {
      Machine machine = instance.machines().get(numbers.get(0));
      List<Move> jobs = new ArrayList<>(listed.get(numbers.get(0)));
      for (int kind = 0; kind < byNumber.length; kind++) {
        if (byNumber[kind].job.listedModes().isEmpty()) {
          jobs.add(withJob(machine, kind, instance.mode(byNumber[kind].first, numbers.get(0))));
        }
      }
      graphs.add(new CheckedMachine(machine, jobs, numbers, byNumber, room));
    }
    return graphs;
  }

  /** Returns the time at which paths end: the horizon, unless nothing after the deadline costs. */
  int end(int deadline) {
    return idlesForFree ? deadline : horizon;
  }

  /** Returns the node at which paths end. They start at node 0. */
  int lastNode(int deadline) {
    return end(deadline) * layers + (layers + 1) / 2 % layers;
  }

  /** Returns when a move from this time ends, or -1 if it is not allowed. */
  int finish(Move move, int time, int deadline) {
    if (move.kind == NO_JOB) {
      return move.slots <= end(deadline) - time ? time + move.slots : -1;
    }
    CheckedKind kind = kinds[move.kind];
    long last = Math.min(kind.due, deadline - kind.tail);
    if (time < kind.release
        || move.slots > last - time
        || closed(time, time + (kind.job.pauses() ? 1 : move.slots)) > 0) {
      return -1;
    }
    int finish = time + move.slots;
    while (finish <= last && finish - time - closed(time, finish) < move.slots) {
      finish = time + move.slots + closed(time, finish);
    }
    for (int slot = time; move.rate > leastRoom && finish <= last && slot < finish; slot++) {
      if (rateIn(move, time, slot) > room[slot]) {
        return -1;
      }
    }
    return finish <= last ? finish : -1;
  }

  private int closed(int from, int to) {
    return closedBefore.length == 0 ? 0 : closedBefore[to] - closedBefore[from];
  }

  private long rateIn(Move job, int start, int slot) {
    if (closed(slot, slot + 1) > 0) {
      return idleRate;
    }
    return job.profile.isEmpty() ? job.rate : job.profile.get(slot - start - closed(start, slot));
  }

  int tail(Move move, int time) {
    return time * layers + move.from;
  }

  int head(Move move, int finish) {
    return finish * layers + move.to;
  }

  long price(Move move, int time, int finish, Rents rents) {
    long price = move.kind == NO_JOB ? 0 : rents.job(move.kind, time, finish);
    if (move.profile.isEmpty() && finish - time == move.slots) {
      return Math.addExact(price, rents.energy(move.rate, time, finish));
    }
    for (int slot = time; slot < finish; slot++) {
      price = Math.addExact(price, rents.energy(rateIn(move, time, slot), slot, slot + 1));
    }
    return price;
  }

  /** Returns the least {@link #price} of a path from each node to the last, or {@link #NEVER}. */
  long[] cheapestToEnd(int deadline, Rents rents) {
    long[] cheapest = new long[(end(deadline) + 1) * layers];
    Arrays.fill(cheapest, NEVER);
    cheapest[lastNode(deadline)] = 0;
    for (int time = end(deadline); time >= 0; time--) {
      for (int i = moves.length - 1; i >= 0; i--) {
        Move move = moves[i];
        int finish = finish(move, time, deadline);
        if (finish >= 0 && cheapest[head(move, finish)] != NEVER) {
          long through =
              Math.addExact(cheapest[head(move, finish)], price(move, time, finish, rents));
          cheapest[tail(move, time)] = Math.min(cheapest[tail(move, time)], through);
        }
      }
    }
    return cheapest;
  }
}
