package io.offpeak.core.internal;

import io.offpeak.core.Span;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;

/** The slots in which a machine may work. Every answer takes constant time. Immutable. */
public final class OpenSlots {
  /** By slot, the first closed slot at or after it, or else the horizon. */
  private final int[] openUntil;

  /** By slot, how many open ones lie before it. */
  private final int[] openBefore;

  /** The open slots in order, and then the horizon. */
  private final int[] open;

  public OpenSlots(List<Span> closed, int horizon) {
    openUntil = new int[horizon + 1];
    openBefore = new int[horizon + 1];
    Arrays.setAll(openUntil, slot -> slot);
    IntArrayList slots = new IntArrayList();
    for (Span span : Spans.outside(closed, 0, horizon)) {
      Arrays.fill(openUntil, span.from(), span.to(), span.to());
    }
    for (int slot = 0; slot < horizon; slot++) {
      if (isOpen(slot)) {
        slots.add(slot);
      }
      openBefore[slot + 1] = slots.size();
    }
    slots.add(horizon);
    open = slots.toIntArray();
  }

  public boolean isOpen(int slot) {
    return openUntil[slot] > slot;
  }

  /** Returns the first closed slot at or after this one, or else the horizon. */
  public int until(int slot) {
    return openUntil[slot];
  }

  /** Returns the first open slot at or after this one, or else the horizon. */
  public int next(int slot) {
    return open[openBefore[slot]];
  }

  /** Returns how many of the slots {@code from} to {@code to - 1} are open. */
  public int between(int from, int to) {
    return openBefore[to] - openBefore[from];
  }

  /** Returns when work of so many open slots ends; past the horizon if they are not there. */
  public int end(int start, int slots) {
    return open[openBefore[start] + Math.min(slots - 1, open.length - 1 - openBefore[start])] + 1;
  }

  /** Returns the last start from which work of so many open slots ends by a time, or -1. */
  public int lastStart(int end, int slots) {
    return openBefore[end] < slots ? -1 : open[openBefore[end] - slots];
  }
}
