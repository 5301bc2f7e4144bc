package io.offpeak.io.internal.obstacle;

import io.offpeak.core.Machine;
import io.offpeak.core.Span;
import io.offpeak.core.internal.Spans;
import java.util.Arrays;
import java.util.List;

/**
 * The slots in which a machine could run a job: it is open, it has had time to start from its first
 * rest, it will have time to stop again, and the deadline has not passed.
 */
final class OpenTime {
  static final int NEVER = Integer.MAX_VALUE;

  final List<Span> spans;

  /** The first slot in which it can be ready. */
  final int readyFrom;

  /** The last time at which it can begin to stop. */
  final int readyUntil;

  private final int[] starts;
  private final int[] ends;

  /** By span, the slots of those before it. */
  private final int[] slotsBefore;

  /** A tree of the spans' lengths: node i is the greater of nodes 2i and 2i + 1. */
  private final int[] longest;

  OpenTime(Machine machine, int slots, int deadline) {
    readyFrom = machine.rests().isEmpty() ? 0 : machine.rests().get(0).startSlots();
    readyUntil = slots - (machine.rests().isEmpty() ? 0 : machine.rests().get(0).stopSlots());
    spans = Spans.outside(machine.closed(), readyFrom, Math.min(readyUntil, deadline));
    starts = spans.stream().mapToInt(Span::from).toArray();
    ends = spans.stream().mapToInt(Span::to).toArray();
    int count = starts.length;
    slotsBefore = new int[count + 1];
    for (int span = 0; span < count; span++) {
      slotsBefore[span + 1] = slotsBefore[span] + ends[span] - starts[span];
    }
    longest = new int[2 * count];
    for (int node = 2 * count - 1; node > 0; node--) {
      longest[node] =
          node >= count
              ? ends[node - count] - starts[node - count]
              : Math.max(longest[2 * node], longest[2 * node + 1]);
    }
  }

  /** Returns the longest job that it can run from {@code from} until {@code to}, or 0. */
  int longestJob(int from, int to, boolean pauses) {
    return pauses ? Math.max(0, slotsBefore(to) - slotsBefore(from)) : longestWithin(from, to);
  }

  private int slotsBefore(int time) {
    int ended = countUpTo(ends, time);
    return slotsBefore[ended] + (ended < starts.length ? Math.max(0, time - starts[ended]) : 0);
  }

  /** Returns the earliest end of a job that starts no sooner than this, or {@link #NEVER}. */
  int earliestEnd(int from, int duration, boolean pauses) {
    int high = ends.length == 0 ? 0 : ends[ends.length - 1];
    if (longestJob(from, high, pauses) < duration) {
      return NEVER;
    }
    for (int low = from + duration; low < high; ) {
      int middle = (low + high) >>> 1;
      if (longestJob(from, middle, pauses) < duration) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return high;
  }

  private int longestWithin(int from, int to) {
    int first = countUpTo(ends, from);
    int last = countUpTo(starts, to - 1) - 1;
    if (first > last) {
      return 0;
    }
    int most = Math.max(0, Math.max(part(first, from, to), part(last, from, to)));
    for (int low = first + 1 + ends.length, high = last + ends.length; low < high; ) {
      most = low % 2 == 1 ? Math.max(most, longest[low++]) : most;
      most = high % 2 == 1 ? Math.max(most, longest[--high]) : most;
      low /= 2;
      high /= 2;
    }
    return most;
  }

  private int part(int span, int from, int to) {
    return Math.min(ends[span], to) - Math.max(starts[span], from);
  }

  private static int countUpTo(int[] rising, int limit) {
    int at = Arrays.binarySearch(rising, limit);
    return at >= 0 ? at + 1 : -at - 1;
  }
}
