package io.offpeak.heuristics.internal.flow.anneal;

import io.offpeak.core.internal.MachineGraph;
import io.offpeak.core.internal.Network;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;

/**
 * The annealer's state: where each job is, and what each machine draws. No two jobs share a
 * machine's slot, and each keeps to its window; all else may be broken. It remembers the changes
 * since {@link #keep}, so that {@link #undo} can take them back.
 */
final class Plan {
  /** The machine of a job that has no place. */
  static final int WAITING = -1;

  /** A move takes at most so many jobs from their places. */
  static final int MOST_MOVED = 12;

  final Placement placement;

  // By job.
  final int[] machine;
  final int[] mode;
  final int[] start;
  final int[] end;

  /** By machine, its first {@code count} jobs in time order. */
  final int[][] order;

  final int[] count;

  /** By machine and slot. */
  final long[][] rates;

  /** By slot, the site's draw. */
  final long[] draws;

  int waiting;

  /** The jobs that have changed. */
  final IntArrayList changed = new IntArrayList();

  // By job, as it was before the changes. Only the entries of changed jobs are kept up.
  final Placement before;
  final int[] endBefore;
  final boolean[] isChanged;

  private final Ways ways;
  private final long[] net;
  private final long[] byStart;
  private final int[][] orderBefore;
  private final int[] countBefore;
  private final IntArrayList reordered = new IntArrayList();
  private int waitingBefore;

  /**
   * A machine, a first slot and an end for each run of rates that was overwritten; and those rates.
   */
  private final IntArrayList overwritten = new IntArrayList();

  private final LongArrayList ratesBefore = new LongArrayList();

  Plan(Network network, Ways ways) {
    this.ways = ways;
    int jobs = network.instance.jobCount();
    int machines = network.instance.machineCount();
    net = network.site.net;
    placement = new Placement(network.instance);
    byStart = new long[jobs];
    before = new Placement(jobs);
    machine = placement.machine;
    mode = placement.mode;
    start = placement.start;
    end = new int[jobs];
    endBefore = new int[jobs];
    isChanged = new boolean[jobs];
    order = new int[machines][Math.min(jobs, net.length + MOST_MOVED)];
    orderBefore = new int[machines][order[0].length];
    count = new int[machines];
    countBefore = new int[machines];
    rates = placement.rates;
    draws = new long[net.length];
  }

  /** Starts anew from a placement, whose jobs wait if they leave their windows or the horizon. */
  void load(Placement given) {
    keep();
    placement.copyFrom(given);
    Arrays.fill(count, 0);
    System.arraycopy(net, 0, draws, 0, net.length);
    for (long[] row : rates) {
      for (int slot = 0; slot < row.length; slot++) {
        draws[slot] += row[slot];
      }
    }
    waiting = 0;
    given.sortByStart(byStart);
    for (long entry : byStart) {
      int job = (int) entry;
      MachineGraph graph = ways.graphOf[machine[job]];
      if (start[job] < net.length && graph.fits(mode[job], start[job], net.length)) {
        end[job] = graph.end(mode[job], start[job]);
        order[machine[job]][count[machine[job]]++] = job;
      } else {
        machine[job] = WAITING;
        waiting++;
      }
    }
    keep();
  }

  int makespan() {
    int makespan = 0;
    for (int on = 0; on < count.length; on++) {
      makespan = count[on] == 0 ? makespan : Math.max(makespan, end[order[on][count[on] - 1]]);
    }
    return makespan;
  }

  /** Returns how many of a machine's jobs have their middle before half of this number. */
  int placeOf(int onMachine, int twiceTheTime) {
    int[] jobs = order[onMachine];
    int low = 0;
    for (int high = count[onMachine]; low < high; ) {
      int middle = (low + high) >>> 1;
      if (start[jobs[middle]] + end[jobs[middle]] < twiceTheTime) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Returns a job that holds a machine at some time from one slot to another, or -1. */
  int jobWithin(int onMachine, int from, int to) {
    int place = placeOf(onMachine, from + to);
    if (place < count[onMachine] && start[order[onMachine][place]] < to) {
      return order[onMachine][place];
    }
    return place > 0 && end[order[onMachine][place - 1]] > from ? order[onMachine][place - 1] : -1;
  }

  void remove(int job) {
    int from = machine[job];
    rememberOrder(from);
    remember(job);
    int place = placeOf(from, start[job] + end[job]);
    while (order[from][place] != job) {
      place++;
    }
    System.arraycopy(order[from], place + 1, order[from], place, --count[from] - place);
    machine[job] = WAITING;
    waiting++;
  }

  /**
   * Puts a waiting job into a machine's order. It may overlap its neighbours until their times are
   * set anew.
   */
  void insert(int job, int onMachine, int inMode, int from) {
    rememberOrder(onMachine);
    remember(job);
    machine[job] = onMachine;
    mode[job] = inMode;
    start[job] = from;
    end[job] = ways.graphOf[onMachine].end(inMode, from);
    int place = placeOf(onMachine, from + end[job]);
    System.arraycopy(
        order[onMachine], place, order[onMachine], place + 1, count[onMachine]++ - place);
    order[onMachine][place] = job;
    waiting--;
  }

  void setTime(int job, int from, int to) {
    if (start[job] != from) {
      remember(job);
      start[job] = from;
      end[job] = to;
    }
  }

  /** Must come before a machine's rates change in these slots. */
  void rememberRates(int onMachine, int from, int to) {
    overwritten.add(onMachine);
    overwritten.add(from);
    overwritten.add(to);
    ratesBefore.addElements(ratesBefore.size(), rates[onMachine], from, to - from);
  }

  void remember(int job) {
    if (!isChanged[job]) {
      isChanged[job] = true;
      changed.add(job);
      before.machine[job] = machine[job];
      before.mode[job] = mode[job];
      before.start[job] = start[job];
      endBefore[job] = end[job];
    }
  }

  private void rememberOrder(int ofMachine) {
    if (!reordered.contains(ofMachine)) {
      reordered.add(ofMachine);
      countBefore[ofMachine] = count[ofMachine];
      System.arraycopy(order[ofMachine], 0, orderBefore[ofMachine], 0, count[ofMachine]);
    }
  }

  void keep() {
    for (int i = 0; i < changed.size(); i++) {
      isChanged[changed.getInt(i)] = false;
    }
    changed.clear();
    reordered.clear();
    overwritten.clear();
    ratesBefore.clear();
    waitingBefore = waiting;
  }

  void undo() {
    for (int i = 0; i < changed.size(); i++) {
      int job = changed.getInt(i);
      machine[job] = before.machine[job];
      mode[job] = before.mode[job];
      start[job] = before.start[job];
      end[job] = endBefore[job];
    }
    for (int i = 0; i < reordered.size(); i++) {
      int ofMachine = reordered.getInt(i);
      count[ofMachine] = countBefore[ofMachine];
      System.arraycopy(orderBefore[ofMachine], 0, order[ofMachine], 0, count[ofMachine]);
    }
    long[] old = ratesBefore.elements();
    for (int i = 0, at = 0; i < overwritten.size(); i += 3) {
      long[] row = rates[overwritten.getInt(i)];
      for (int slot = overwritten.getInt(i + 1), to = overwritten.getInt(i + 2);
          slot < to;
          slot++, at++) {
        draws[slot] += old[at] - row[slot];
        row[slot] = old[at];
      }
    }
    waiting = waitingBefore;
    keep();
  }
}
