package io.offpeak.heuristics.internal.flow.anneal;

import io.offpeak.core.internal.Links;
import io.offpeak.core.internal.Network;
import io.offpeak.core.internal.Window;
import io.offpeak.core.kit.Rng;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * An order of jobs for each machine, with the earliest and the latest times that the orders and the
 * links allow. It ignores prices and the site. A job's <em>lateness</em> is how far its earliest
 * end lies past its due time, or past a target for the makespan.
 */
final class Sequences {
  static final int NONE = -1;

  final Placement placement;

  // By job. The start is the earliest.
  final int[] machine;
  final int[] mode;
  final int[] start;
  final int[] end;
  final int[] latestStart;
  final int[] latestEnd;

  /**
   * By job, the latest end of those that it waits for, and the time by which its links and its due
   * time need it.
   */
  final int[] ready;

  final int[] needed;

  // By job, its neighbours on its machine.
  final int[] previous;
  final int[] next;

  // By machine.
  final int[] first;
  final Calendar[] calendars;

  int lateness;
  int makespan;

  private final Network network;
  private final Links links;
  private final Ways ways;
  private final int[] lastReady;
  private final int[] order;
  private final int[] unmet;
  private final long[] byStart;

  Sequences(Network network, Ways ways) {
    this.network = network;
    this.ways = ways;
    links = network.links;
    int jobs = network.instance.jobCount();
    placement = new Placement(jobs);
    machine = placement.machine;
    mode = placement.mode;
    start = placement.start;
    end = new int[jobs];
    latestStart = new int[jobs];
    latestEnd = new int[jobs];
    ready = new int[jobs];
    needed = new int[jobs];
    previous = new int[jobs];
    next = new int[jobs];
    order = new int[jobs];
    unmet = new int[jobs];
    byStart = new long[jobs];
    first = new int[ways.graphOf.length];
    calendars = new Calendar[first.length];
    lastReady = new int[first.length];
    Arrays.setAll(calendars, on -> new Calendar(ways.graphOf[on], network.instance.slotCount()));
    Arrays.setAll(lastReady, on -> ways.graphOf[on].lastReady);
  }

  /** Takes the orders of a placement. A job that starts before one that it waits for is put off. */
  void load(Placement given) {
    placement.copyFrom(given);
    for (int job : links.order) {
      for (int link : links.into[job]) {
        start[job] = Math.max(start[job], start[links.earlier[link]] + 1);
      }
    }
    Arrays.fill(first, NONE);
    placement.sortByStart(byStart);
    for (int i = byStart.length - 1; i >= 0; i--) {
      insert((int) byStart[i], machine[(int) byStart[i]], NONE);
    }
  }

  /** Delays the jobs towards these starts, as far as their latest times allow. None may be late. */
  void delayTowards(int[] wanted) {
    for (int job : order) {
      int from = Math.max(endOr(previous[job]), Math.min(wanted[job], latestStart[job]));
      for (int link : links.into[job]) {
        from = Math.max(from, end[links.earlier[link]]);
      }
      start[job] = calendars[machine[job]].firstStart(mode[job], from);
      end[job] = calendars[machine[job]].end(mode[job], start[job]);
    }
  }

  /**
   * Gives each job, the most pressing first, the end of the machine on which it is done soonest.
   */
  void dispatch(Rng rng) {
    int[] last = new int[first.length];
    Arrays.fill(first, NONE);
    Arrays.fill(last, NONE);
    Arrays.fill(ready, 0);
    Arrays.setAll(unmet, job -> links.into[job].length);
    LongHeapPriorityQueue free = new LongHeapPriorityQueue();
    IntStream.range(0, unmet.length)
        .filter(job -> unmet[job] == 0)
        .forEach(job -> free.enqueue(urgency(job, rng)));
    while (!free.isEmpty()) {
      int job = (int) free.dequeueLong();
      chooseMachine(job, last);
      insert(job, machine[job], last[machine[job]]);
      last[machine[job]] = job;
      for (int link : links.outOf[job]) {
        ready[links.later[link]] = Math.max(ready[links.later[link]], end[job]);
        if (--unmet[links.later[link]] == 0) {
          free.enqueue(urgency(links.later[link], rng));
        }
      }
    }
  }

  private long urgency(int job, Rng rng) {
    Window window = network.windows[job];
    int duration = network.shortestDuration[network.symmetry.kindOf(job)];
    long due = Math.min(window.due(), network.instance.slotCount() - window.tail());
    return (2L * Math.max(ready[job], window.release()) + due - duration + rng.nextInt(duration))
            << Integer.SIZE
        | job;
  }

  private void chooseMachine(int job, int[] last) {
    int kind = network.symmetry.kindOf(job);
    long least = Long.MAX_VALUE;
    for (int way = 0; way < ways.group[kind].length; way++) {
      int inMode = ways.mode[kind][way];
      for (int on : network.symmetry.machines(ways.group[kind][way])) {
        int from =
            calendars[on].firstStart(
                inMode, Math.max(ready[job], last[on] == NONE ? 0 : end[last[on]]));
        int until = calendars[on].end(inMode, from);
        // A slow mode takes room from other jobs too.
        long score = (long) until + ways.graphOf[on].duration[inMode];
        if (score < least) {
          least = score;
          machine[job] = on;
          mode[job] = inMode;
          end[job] = until;
        }
      }
    }
  }

  /** Moves a job to the place behind another, or to a machine's front. */
  void move(int job, int onMachine, int inMode, int behind) {
    if (previous[job] == NONE) {
      first[machine[job]] = next[job];
    } else {
      next[previous[job]] = next[job];
    }
    if (next[job] != NONE) {
      previous[next[job]] = previous[job];
    }
    mode[job] = inMode;
    insert(job, onMachine, behind);
  }

  private void insert(int job, int onMachine, int behind) {
    machine[job] = onMachine;
    previous[job] = behind;
    next[job] = behind == NONE ? first[onMachine] : next[behind];
    if (behind == NONE) {
      first[onMachine] = job;
    } else {
      next[behind] = job;
    }
    if (next[job] != NONE) {
      previous[next[job]] = job;
    }
  }

  /** Works out all times for a target. The orders must not close a cycle with the links. */
  void time(int target) {
    int size = 0;
    for (int job = 0; job < order.length; job++) {
      ready[job] = 0;
      unmet[job] = links.into[job].length + (previous[job] == NONE ? 0 : 1);
      order[size] = job;
      size += unmet[job] == 0 ? 1 : 0;
    }
    makespan = 0;
    for (int i = 0; i < order.length; i++) {
      int job = order[i];
      Calendar calendar = calendars[machine[job]];
      start[job] =
          calendar.firstStart(
              mode[job], Math.max(ready[job], previous[job] == NONE ? 0 : end[previous[job]]));
      end[job] = calendar.end(mode[job], start[job]);
      makespan = Math.max(makespan, end[job]);
      for (int link : links.outOf[job]) {
        int later = links.later[link];
        ready[later] = Math.max(ready[later], end[job]);
        if (--unmet[later] == 0) {
          order[size++] = later;
        }
      }
      if (next[job] != NONE && --unmet[next[job]] == 0) {
        order[size++] = next[job];
      }
    }
    timeBackwards(target);
  }

  private void timeBackwards(int target) {
    lateness = Integer.MIN_VALUE;
    for (int i = order.length - 1; i >= 0; i--) {
      int job = order[i];
      int due = Math.min(target, network.windows[job].due());
      lateness = Math.max(lateness, end[job] - Math.min(due, lastReady[machine[job]]));
      for (int link : links.outOf[job]) {
        due = Math.min(due, latestStart[links.later[link]]);
      }
      needed[job] = due;
      latestEnd[job] = Math.min(due, startOr(next[job], machine[job]));
      latestStart[job] = calendars[machine[job]].lastStart(mode[job], latestEnd[job]);
    }
  }

  /** Returns a job's latest start or, for none, the last time at which its machine can be ready. */
  int startOr(int job, int onMachine) {
    return job == NONE ? lastReady[onMachine] : latestStart[job];
  }

  /** Returns a job's earliest end or, for none, 0. */
  int endOr(int job) {
    return job == NONE ? 0 : end[job];
  }

  /** Returns a job's own lateness. */
  int latenessOf(int job, int target) {
    return end[job]
        - Math.min(Math.min(target, network.windows[job].due()), lastReady[machine[job]]);
  }
}
