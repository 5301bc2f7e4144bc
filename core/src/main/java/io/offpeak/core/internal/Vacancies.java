package io.offpeak.core.internal;

import io.offpeak.core.Mode;
import io.offpeak.core.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The slots that are still free in the schedule that {@link ShopGenerator} keeps in mind. */
final class Vacancies {
  /** For each machine, the end of each free span by its start. */
  private final List<NavigableMap<Integer, Integer>> free = new ArrayList<>();

  private long slots;
  private int firstWithRoom;

  /** Adds a machine whose closed spans rise and do not overlap. */
  void addMachine(List<Span> closed, int readyFrom, int horizon) {
    NavigableMap<Integer, Integer> spans = new TreeMap<>();
    int from = readyFrom;
    for (Span span : closed) {
      add(spans, from, span.from());
      from = Math.max(from, span.to());
    }
    add(spans, from, horizon);
    free.add(spans);
  }

  private void add(NavigableMap<Integer, Integer> spans, int from, int to) {
    if (from < to) {
      spans.put(from, to);
      slots += to - from;
    }
  }

  long slots() {
    return slots;
  }

  /** Returns a machine with a free slot; there must be one. */
  int anyMachine() {
    while (free.get(firstWithRoom).isEmpty()) {
      firstWithRoom++;
    }
    return firstWithRoom;
  }

  /**
   * Gives a job the earliest place that it can have, and returns its end, or 0 if there was none.
   *
   * @param kept how many slots must stay free, for the jobs that are still to come
   */
  int place(List<Mode> modes, Span window, int kept) {
    Mode best = null;
    int bestStart = Integer.MAX_VALUE;
    for (Mode mode : modes) {
      int start = slots - mode.duration() < kept ? Integer.MAX_VALUE : earliest(mode, window);
      if (start < bestStart) {
        best = mode;
        bestStart = start;
      }
    }
    if (best == null) {
      return 0;
    }
    NavigableMap<Integer, Integer> spans = free.get(best.machine());
    Map.Entry<Integer, Integer> span = spans.floorEntry(bestStart);
    spans.remove(span.getKey());
    slots -= span.getValue() - span.getKey();
    add(spans, span.getKey(), bestStart);
    add(spans, bestStart + best.duration(), span.getValue());
    return bestStart + best.duration();
  }

  private int earliest(Mode mode, Span window) {
    NavigableMap<Integer, Integer> spans = free.get(mode.machine());
    Integer around = spans.floorKey(window.from());
    for (Map.Entry<Integer, Integer> span :
        spans.subMap(around == null ? window.from() : around, window.to()).entrySet()) {
      int start = Math.max(span.getKey(), window.from());
      if (mode.duration() <= Math.min(span.getValue(), window.to()) - start) {
        return start;
      }
    }
    return Integer.MAX_VALUE;
  }
}
