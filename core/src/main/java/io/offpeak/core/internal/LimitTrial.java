package io.offpeak.core.internal;

import io.offpeak.core.Instance;
import io.offpeak.core.Machine;
import io.offpeak.core.Mode;
import io.offpeak.core.Rest;
import io.offpeak.core.Span;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Places a generated shop's jobs under a limit, the most urgent first and each where it ends first.
 * A machine with a rest is off between jobs, which in such a shop is free and takes no time.
 */
final class LimitTrial {
  private final Instance shop;
  private final long[] room;

  // By machine: its closed slots, those in which it works or starts up, and its jobs' ends.
  private final BitSet[] closed;
  private final BitSet[] taken;
  private final BitSet[] jobEnds;

  private LimitTrial(Instance shop, long limit) {
    this.shop = shop;
    closed = emptySets();
    taken = emptySets();
    jobEnds = emptySets();
    long left = limit;
    for (int machine = 0; machine < closed.length; machine++) {
      left -= alwaysDrawn(machine);
      for (Span span : shop.machines().get(machine).closed()) {
        closed[machine].set(span.from(), span.to());
      }
    }
    room = new long[shop.slotCount()];
    Arrays.fill(room, left);
  }

  private BitSet[] emptySets() {
    return Stream.generate(BitSet::new).limit(shop.machineCount()).toArray(BitSet[]::new);
  }

  /** Returns whether it found a schedule in which the machines never draw more than this. */
  static boolean fits(Instance shop, long limit) {
    LimitTrial trial = new LimitTrial(shop, limit);
    Window[] windows = Window.of(shop, Links.of(shop.jobs()));
    int[] byUrgency = IntStream.range(0, windows.length).toArray();
    IntArrays.mergeSort(byUrgency, (a, b) -> Integer.compare(windows[a].due(), windows[b].due()));
    int[] ends = new int[windows.length];
    boolean fits = trial.room[0] >= 0;
    for (int i = 0; fits && i < ends.length; i++) {
      int job = byUrgency[i];
      int ready = shop.jobs().get(job).after().stream().mapToInt(a -> ends[a]).max().orElse(0);
      ends[job] = trial.place(job, Math.max(ready, windows[job].release()), windows[job].due());
      fits = ends[job] > 0;
    }
    return fits;
  }

  /** Returns the job's end, or 0 if it has no place. */
  private int place(int job, int from, int due) {
    Mode best = null;
    int end = due + 1;
    for (int index = 0; index < shop.modeCount(job); index++) {
      Mode mode = shop.mode(job, index);
      int start = earliest(mode, from, end - 1);
      if (start >= 0) {
        best = mode;
        end = start + mode.duration();
      }
    }
    if (best == null) {
      return 0;
    }
    int start = end - best.duration();
    for (int slot = start - warmUp(best.machine(), start); slot < end; slot++) {
      room[slot] -= drawn(best, start, slot);
      taken[best.machine()].set(slot);
    }
    jobEnds[best.machine()].set(end);
    return end;
  }

  private int earliest(Mode mode, int from, int due) {
    BitSet busy = taken[mode.machine()];
    for (int start = busy.nextClearBit(from);
        start <= due - mode.duration();
        start = busy.nextClearBit(start + 1)) {
      if (isFree(mode, start)) {
        return start;
      }
    }
    return -1;
  }

  private boolean isFree(Mode mode, int start) {
    int machine = mode.machine();
    for (int slot = start - warmUp(machine, start); slot < start + mode.duration(); slot++) {
      if (slot < 0
          || taken[machine].get(slot)
          || (slot >= start && closed[machine].get(slot))
          || drawn(mode, start, slot) > room[slot]) {
        return false;
      }
    }
    return true;
  }

  private int warmUp(int machine, int start) {
    List<Rest> rests = shop.machines().get(machine).rests();
    return rests.isEmpty() || jobEnds[machine].get(start) ? 0 : rests.get(0).startSlots();
  }

  /** Returns what a job, or the start-up before it, adds to the draw in a slot. */
  private long drawn(Mode mode, int start, int slot) {
    return slot < start
        ? shop.machines().get(mode.machine()).rests().get(0).startRate()
        : mode.rateIn(slot - start) - alwaysDrawn(mode.machine());
  }

  private long alwaysDrawn(int machine) {
    Machine stated = shop.machines().get(machine);
    return stated.rests().isEmpty() ? stated.idleRate() : 0;
  }
}
