package io.offpeak.core.internal.search;

/**
 * A machine and a slot in one {@code long}. Positions sort by machine and then by slot, and adding
 * a duration moves along the machine. Machines lie so far apart that no window reaches the next.
 */
public final class Position {
  /** Lies after every real position. */
  static final long BEYOND = Long.MAX_VALUE / 2;

  private Position() {}

  public static long of(int machine, int slot) {
    return ((long) machine << Integer.SIZE) + slot;
  }

  public static int machine(long position) {
    return (int) (position >> Integer.SIZE);
  }

  public static int slot(long position) {
    return (int) position;
  }

  /** Returns how many of the first {@code size} sorted positions lie before the given one. */
  static int countBefore(long[] sorted, int size, long position) {
    int low = 0;
    int high = size;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < position) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
