package io.offpeak.heuristics.internal.flow.anneal;

import io.offpeak.core.internal.MachineGraph;
import io.offpeak.core.internal.OpenSlots;

/**
 * When a job can run on a machine if nothing is due: as {@link MachineGraph} has it, but with open
 * slots before and after the horizon. So every order of jobs has times, and their lateness can be
 * measured.
 */
final class Calendar {
  private final MachineGraph graph;
  private final OpenSlots open;
  private final int horizon;
  private final boolean isAlwaysOpen;

  Calendar(MachineGraph graph, int horizon) {
    this.graph = graph;
    this.horizon = horizon;
    open = graph.open;
    isAlwaysOpen = open.until(0) == horizon;
  }

  /** Returns the first start from a time on. */
  int firstStart(int mode, int from) {
    int start = Math.max(from, graph.earliest[mode]);
    int needed = graph.pauses[mode] ? 1 : graph.duration[mode];
    while (!isAlwaysOpen
        && start < horizon
        && open.until(start) < Math.min(horizon, start + needed)) {
      start = open.next(open.until(start));
    }
    return start;
  }

  int end(int mode, int start) {
    int duration = graph.duration[mode];
    if (!graph.pauses[mode] || start >= horizon) {
      return start + duration;
    }
    int lacking = duration - open.between(start, horizon);
    return lacking > 0 ? horizon + lacking : open.end(start, duration);
  }

  /** Returns the last start from which a job ends by a time within the horizon. */
  int lastStart(int mode, int end) {
    int duration = graph.duration[mode];
    int until = end;
    while (!isAlwaysOpen && until > 0) {
      int start = open.lastStart(until, duration);
      if (start < 0) {
        return open.between(0, until) - duration;
      }
      if (graph.pauses[mode] || open.until(start) - start >= duration) {
        return start;
      }
      until = open.until(start);
    }
    return until - duration;
  }
}
