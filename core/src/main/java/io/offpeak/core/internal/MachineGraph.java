package io.offpeak.core.internal;

import io.offpeak.core.Instance;
import io.offpeak.core.Job;
import io.offpeak.core.Mode;
import io.offpeak.core.Span;
import java.util.Arrays;
import java.util.List;

/**
 * The graph in which a schedule for one machine of a group is a path through time. It is the one
 * place that tells the solvers whether an arc exists and what it costs. Immutable; the arrays must
 * not be changed.
 *
 * <p>Node {@code time × states.count + state} is the machine in that state as that slot begins. An
 * arc is a {@linkplain PowerStates step}, or runs a job in one of the group's modes from ready to
 * ready. Under a deadline, all nodes from the deadline on are one <em>sink</em>: an arc into it
 * also pays for the cheapest way to end the horizon.
 */
public final class MachineGraph {
  /** Stands for the mode of an arc that runs no job. */
  public static final int NO_JOB = -1;

  public final PowerStates states;

  // By mode, in order of rising duration.
  public final int[] kind;
  public final int[] duration;
  public final long[] rate;

  /** By mode, the first and the last start that its window and the machine's switches allow. */
  private final int[] earliest;

  private final int[] latest;

  /** By slot, the first closed slot at or after it, or else the horizon. */
  private final int[] openUntil;

  /** By node, the cheapest way to end the horizon without a job, or {@link PowerStates#NEVER}. */
  public final long[] toHorizon;

  private final long[] pricesBefore;

  /** Receives one arc. */
  @FunctionalInterface
  public interface ArcVisitor {
    /**
     * Takes the arc from node {@code tail} to node {@code head}, which begins with slot {@code
     * start} and runs a job in this mode of the group, or {@link #NO_JOB}.
     */
    void visit(int tail, int head, int start, int mode, long cost);
  }

  /**
   * A kind's way to run on the group.
   *
   * @param kind the kind
   * @param job one job of the kind
   * @param mode the mode on one machine of the group
   */
  record Way(int kind, Job job, Mode mode) {}

  /** Takes arrays that machines which are always open and free to idle have in common. */
  MachineGraph(
      Instance instance,
      int machine,
      List<Way> ways,
      long[] pricesBefore,
      int[] alwaysOpen,
      long[] noCosts) {
    this.pricesBefore = pricesBefore;
    states = new PowerStates(instance, machine);
    toHorizon = states.isFree() ? noCosts : states.costsToHorizon();
    List<Span> closed = instance.machines().get(machine).closed();
    openUntil = closed.isEmpty() ? alwaysOpen : openUntil(closed, instance.slotCount());
    kind = new int[ways.size()];
    duration = new int[kind.length];
    rate = new long[kind.length];
    earliest = new int[kind.length];
    latest = new int[kind.length];
    int lastReady = instance.slotCount();
    while (lastReady > 0 && toHorizon[ready(lastReady)] == PowerStates.NEVER) {
      lastReady--;
    }
    for (int mode = 0; mode < kind.length; mode++) {
      Way way = ways.get(mode);
      kind[mode] = way.kind;
      duration[mode] = way.mode.duration();
      rate[mode] = way.mode.rate();
      earliest[mode] = Math.max(way.job.release(), states.firstReady);
      latest[mode] = Math.max(-1, Math.min(way.job.due(), lastReady) - duration[mode]);
    }
  }

  private static int[] openUntil(List<Span> closed, int horizon) {
    int[] closedUntil = new int[horizon];
    for (Span span : closed) {
      if (span.from() < horizon) {
        closedUntil[span.from()] = Math.max(closedUntil[span.from()], span.to());
      }
    }
    Arrays.parallelPrefix(closedUntil, Math::max);
    int[] open = new int[horizon + 1];
    open[horizon] = horizon;
    for (int slot = horizon - 1; slot >= 0; slot--) {
      open[slot] = closedUntil[slot] > slot ? slot : open[slot + 1];
    }
    return open;
  }

  public int modes() {
    return kind.length;
  }

  /** Returns the node at which every path starts. */
  public int source() {
    return states.initial;
  }

  /** Returns the node at which the machine is ready for a job as this slot begins. */
  public int ready(int time) {
    return time * states.count + states.ready;
  }

  /** Returns the node at which every path ends, which is also the highest. */
  public int sink(int deadline) {
    return deadline * states.count;
  }

  /** Returns whether a job may run in this mode from this slot, and then meets the deadline. */
  public boolean fits(int mode, int start, int deadline) {
    return duration[mode] <= room(start, deadline) && outsideWindow(mode, start) == 0;
  }

  /** Returns the most slots that a job from this slot can take. */
  public int room(int start, int deadline) {
    return Math.min(deadline, openUntil[start]) - start;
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
    int last = Math.min(latest[mode], deadline - duration[mode]);
    for (int start = Math.max(from, earliest[mode]); start <= last; start = openUntil[start] + 1) {
      if (fits(mode, start, deadline)) {
        return start;
      }
    }
    return -1;
  }

  /** Returns the energy cost of a job that fits. */
  public long cost(int mode, int start) {
    return cost(mode, start, pricesBefore);
  }

  /** Returns the same under other prices, which are given as their running sums. */
  public long cost(int mode, int start, long[] before) {
    return rate[mode] * (before[start + duration[mode]] - before[start]);
  }

  /** Visits every arc under this deadline, by rising tail. A head is always above its tail. */
  public void forEachArc(int deadline, ArcVisitor visitor) {
    for (int start = 0; start < deadline; start++) {
      for (int state = 0, step = 0; state < states.count; state++) {
        int tail = start * states.count + state;
        for (; step < states.from.length && states.from[step] == state; step++) {
          if (states.fits(step, start)) {
            int head = (start + states.slots[step]) * states.count + states.to[step];
            visit(tail, head, NO_JOB, states.cost(step, start), deadline, visitor);
          }
        }
        for (int mode = 0; state == states.ready && mode < kind.length; mode++) {
          if (fits(mode, start, deadline)) {
            int head = tail + duration[mode] * states.count;
            visit(tail, head, mode, cost(mode, start), deadline, visitor);
          }
        }
      }
    }
  }

  private void visit(int tail, int head, int mode, long cost, int deadline, ArcVisitor visitor) {
    int sink = sink(deadline);
    if (head < sink) {
      visitor.visit(tail, head, tail / states.count, mode, cost);
    } else if (toHorizon[head] != PowerStates.NEVER) {
      visitor.visit(tail, sink, tail / states.count, mode, cost + toHorizon[head]);
    }
  }

  /** Returns a number of arcs that {@link #forEachArc} does not pass, without visiting them. */
  public long mostArcs(int deadline) {
    long arcs = (long) states.from.length * deadline;
    for (int mode = 0; mode < kind.length; mode++) {
      arcs += Math.max(0, 1L + Math.min(latest[mode], deadline - duration[mode]) - earliest[mode]);
    }
    return arcs;
  }
}
