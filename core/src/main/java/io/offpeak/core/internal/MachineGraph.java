package io.offpeak.core.internal;

import io.offpeak.core.Instance;
import io.offpeak.core.Mode;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * The graph in which a schedule for one machine of a group is a path through time. It is the one
 * place that tells the solvers whether an arc exists and what it costs. Immutable; the arrays must
 * not be changed.
 *
 * <p>Node {@code time × states.count + state} is the machine in that state as that slot begins. An
 * arc is a {@linkplain PowerStates step}, or runs a job in one of the group's modes from ready to
 * ready. Under a deadline, all nodes from the {@linkplain #lastSlot last slot} on are one
 * <em>sink</em>: an arc into it also pays for the cheapest way to end the horizon.
 */
public final class MachineGraph {
  /** Stands for the mode of an arc that runs no job, where its step does not matter. */
  public static final int NO_JOB = -1;

  public final PowerStates states;
  public final OpenSlots open;

  /** The last time at which the machine can be ready, and still stop within the horizon. */
  public final int lastReady;

  /** Whether each job draws one rate through an unbroken run of slots, and no limit bars it. */
  public final boolean isSteady;

  /** About how many nanoseconds it takes to price a job if not. */
  public final int workPerArc;

  // By mode, in order of rising duration. The rate of a profile is its highest.
  public final int[] kind;
  public final int[] duration;
  public final long[] rate;
  public final boolean[] pauses;

  /** By mode, the first and the last start that its window and the machine's switches allow. */
  public final int[] earliest;

  private final int[] latest;

  /** By mode, the slots that later jobs of its chain need before the deadline. */
  private final int[] tail;

  /** By mode, the rate in each working slot; none if it is steady. */
  private final long[][] profile;

  /** By node, the cheapest way to end the horizon without a job, or {@link PowerStates#NEVER}. */
  public final long[] toHorizon;

  private final List<Way> ways;
  private final long idleRate;
  private final long[] pricesBefore;
  private final SiteSlots site;

  /** Receives one arc. */
  @FunctionalInterface
  public interface ArcVisitor {
    /**
     * Takes the arc from node {@code tail} to node {@code head}, which begins with slot {@code
     * start}. Its {@code way} is the mode of the job that it runs, or else {@code ~step}.
     */
    void visit(int tail, int head, int start, int way, long cost);
  }

  /** A kind's way to run on the group. The mode's machine is unused. */
  record Way(int kind, Mode mode, Window window, boolean pauses) {}

  /** Takes the zeros that machines which are free to idle have in common. */
  MachineGraph(
      Instance instance,
      int machine,
      List<Way> ways,
      OpenSlots open,
      SiteSlots site,
      long[] pricesBefore,
      long[] noCosts) {
    this.ways = ways;
    this.open = open;
    this.site = site;
    this.pricesBefore = pricesBefore;
    states = new PowerStates(instance, machine);
    idleRate = instance.machines().get(machine).idleRate();
    toHorizon = states.isFree() ? noCosts : states.costsToHorizon();
    kind = new int[ways.size()];
    duration = new int[kind.length];
    rate = new long[kind.length];
    pauses = new boolean[kind.length];
    earliest = new int[kind.length];
    latest = new int[kind.length];
    tail = new int[kind.length];
    profile = new long[kind.length][];
    int last = instance.slotCount();
    while (last > 0 && toHorizon[ready(last)] == PowerStates.NEVER) {
      last--;
    }
    lastReady = last;
    boolean hasClosedSlots = open.until(0) < instance.slotCount();
    boolean steady = true;
    for (int mode = 0; mode < kind.length; mode++) {
      Way way = ways.get(mode);
      kind[mode] = way.kind;
      duration[mode] = way.mode.duration();
      rate[mode] = way.mode.rate();
      pauses[mode] = way.pauses && hasClosedSlots;
      profile[mode] = varyingRates(way.mode);
      tail[mode] = way.window.tail();
      earliest[mode] = Math.max(way.window.release(), states.firstReady);
      latest[mode] = lastStartEndingBy(mode, Math.min(way.window.due(), lastReady));
      steady &=
          !pauses[mode]
              && profile[mode].length == 0
              && tail[mode] == 0
              && rate[mode] <= site.leastRoom;
    }
    isSteady = steady;
    workPerArc =
        4 + (int) Arrays.stream(profile).mapToInt(rates -> rates.length).average().orElse(0);
  }

  private static long[] varyingRates(Mode mode) {
    return mode.profile().isEmpty() || Collections.min(mode.profile()) == mode.rate()
        ? LongArrays.EMPTY_ARRAY
        : mode.profile().stream().mapToLong(Long::longValue).toArray();
  }

  public int modes() {
    return kind.length;
  }

  /** Returns one of the group's modes as the instance has it for a machine. */
  public Mode mode(int mode, int machine) {
    return ways.get(mode).mode.on(machine);
  }

  /** Returns the node at which every path starts. */
  public int source() {
    return states.initial;
  }

  /** Returns the node at which the machine is ready for a job as this slot begins. */
  public int ready(int time) {
    return time * states.count + states.ready;
  }

  /**
   * Returns the time of the sink: the deadline or, since a site prices all machines together, the
   * horizon.
   */
  public int lastSlot(int deadline) {
    return site.exists ? site.price.length : deadline;
  }

  /** Returns the node at which every path ends, which is also the highest. */
  public int sink(int deadline) {
    return lastSlot(deadline) * states.count;
  }

  /** Returns when a job from this slot ends. */
  public int end(int mode, int start) {
    return pauses[mode] ? open.end(start, duration[mode]) : start + duration[mode];
  }

  /**
   * Returns the last start from which a job ends by this time, whether it fits there or not; or -1.
   */
  public int lastStartEndingBy(int mode, int end) {
    return end < duration[mode]
        ? -1
        : pauses[mode] ? open.lastStart(end, duration[mode]) : end - duration[mode];
  }

  /** Returns a start after which none fits. */
  public int latest(int mode, int deadline) {
    return Math.min(latest[mode], lastStartEndingBy(mode, deadline - tail[mode]));
  }

  /** Returns whether a job may run in this mode from this slot, and then meets the deadline. */
  public boolean fits(int mode, int start, int deadline) {
    if (isSteady) {
      return duration[mode] <= room(start, deadline) && outsideWindow(mode, start) == 0;
    }
    return start >= earliest[mode] && start <= latest(mode, deadline) && isFree(mode, start);
  }

  /**
   * Returns whether a start within the window finds the machine open, and enough room under the
   * site's limit.
   */
  public boolean isFree(int mode, int start) {
    if (open.until(start) - start < (pauses[mode] ? 1 : duration[mode])) {
      return false;
    }
    for (int slot = start; rate[mode] > site.leastRoom && slot < end(mode, start); slot++) {
      if (rateIn(mode, start, slot) > site.room[slot]) {
        return false;
      }
    }
    return true;
  }

  /** Returns the most slots that a job from this slot can take without a pause. */
  public int room(int start, int deadline) {
    return Math.min(deadline, open.until(start)) - start;
  }

  /** Returns all ones if a job from this slot leaves its window, and else 0, without a branch. */
  public long outsideWindow(int mode, int start) {
    int sign = ((start - earliest[mode]) | (latest[mode] - start)) >> 31;
    return sign;
  }

  /** Returns false only if the mode fits none of these starts. */
  public boolean mayStartWithin(int mode, int first, int last) {
    return earliest[mode] <= last && latest[mode] >= first;
  }

  /** Returns the first start from this slot on that fits, or -1. */
  public int firstFit(int mode, int from, int deadline) {
    int last = latest(mode, deadline);
    for (int start = Math.max(from, earliest[mode]); start <= last; ) {
      if (isFree(mode, start)) {
        return start;
      }
      int closes = open.until(start);
      start = closes - start < (pauses[mode] ? 1 : duration[mode]) ? open.next(closes) : start + 1;
    }
    return -1;
  }

  /** Returns the last start up to this slot that fits, or -1. */
  public int lastFit(int mode, int upTo, int deadline) {
    for (int start = Math.min(upTo, latest(mode, deadline)); start >= earliest[mode]; ) {
      if (isFree(mode, start)) {
        return start;
      }
      start =
          Math.min(start - 1, open.lastStart(open.until(start), pauses[mode] ? 1 : duration[mode]));
    }
    return -1;
  }

  /**
   * Returns whether a job draws its one rate in every slot from its start to its end, for all of
   * these starts.
   */
  public boolean isEven(int mode, int first, int last) {
    return profile[mode].length == 0
        && (!pauses[mode] || open.until(first) >= last + duration[mode]);
  }

  public boolean hasProfile(int mode) {
    return profile[mode].length > 0;
  }

  /** Returns what the machine draws in a slot between a job's start and its end. */
  public long rateIn(int mode, int start, int slot) {
    if (pauses[mode] && !open.isOpen(slot)) {
      return idleRate;
    }
    return profile[mode].length == 0 ? rate[mode] : profile[mode][open.between(start, slot)];
  }

  /** Returns the energy cost of a job that fits. */
  public long cost(int mode, int start) {
    return cost(mode, start, pricesBefore);
  }

  /** Returns the same under other prices, which are given as their running sums. */
  public long cost(int mode, int start, long[] before) {
    return isSteady || isEven(mode, start, start)
        ? steadyCost(mode, start, before)
        : unevenCost(mode, start, before);
  }

  /** Does the same for a job that neither pauses nor has a profile. */
  public long steadyCost(int mode, int start, long[] before) {
    return rate[mode] * (before[start + duration[mode]] - before[start]);
  }

  private long unevenCost(int mode, int start, long[] before) {
    long[] rates = profile[mode];
    long cost = 0;
    for (int slot = start, done = 0; ; ) {
      int until = Math.min(open.until(slot), slot + duration[mode] - done);
      if (rates.length == 0) {
        cost += rate[mode] * (before[until] - before[slot]);
      } else {
        for (int at = slot; at < until; at++) {
          cost += rates[done + at - slot] * (before[at + 1] - before[at]);
        }
      }
      done += until - slot;
      if (done == duration[mode]) {
        return cost;
      }
      slot = open.next(until);
      cost += idleRate * (before[slot] - before[until]);
    }
  }

  /** Returns when an arc ends, be it a job or a step. */
  public int arcEnd(int way, int start) {
    return way < 0 ? start + states.slots[~way] : end(way, start);
  }

  /** Returns what the machine draws in one of an arc's slots. */
  public long arcRate(int way, int start, int slot) {
    return way < 0 ? states.rate[~way] : rateIn(way, start, slot);
  }

  /** Returns an arc's energy cost under prices that are given as their running sums. */
  public long arcCost(int way, int start, long[] before) {
    return way < 0 ? states.cost(~way, start, before) : cost(way, start, before);
  }

  /** Visits every arc under this deadline, by rising tail. A head is always above its tail. */
  public void forEachArc(int deadline, ArcVisitor visitor) {
    for (int start = 0; start < lastSlot(deadline); start++) {
      for (int state = 0, step = 0; state < states.count; state++) {
        int node = start * states.count + state;
        for (; step < states.from.length && states.from[step] == state; step++) {
          if (states.fits(step, start)) {
            int head = (start + states.slots[step]) * states.count + states.to[step];
            visit(node, head, ~step, states.cost(step, start), deadline, visitor);
          }
        }
        for (int mode = 0; state == states.ready && mode < kind.length; mode++) {
          if (fits(mode, start, deadline)) {
            visit(node, ready(end(mode, start)), mode, cost(mode, start), deadline, visitor);
          }
        }
      }
    }
  }

  private void visit(int node, int head, int way, long cost, int deadline, ArcVisitor visitor) {
    int sink = sink(deadline);
    if (head < sink) {
      visitor.visit(node, head, node / states.count, way, cost);
    } else if (toHorizon[head] != PowerStates.NEVER) {
      visitor.visit(node, sink, node / states.count, way, cost + toHorizon[head]);
    }
  }

  /** Returns a number of arcs that {@link #forEachArc} does not pass, without visiting them. */
  public long mostArcs(int deadline) {
    long arcs = (long) states.from.length * lastSlot(deadline);
    for (int mode = 0; mode < kind.length; mode++) {
      arcs += Math.max(0, 1L + latest(mode, deadline) - earliest[mode]);
    }
    return arcs;
  }
}
