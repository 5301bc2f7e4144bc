package io.offpeak.literal;

import java.util.List;

/**
 * A free location, possibly split (Definitions 6.2.2 and 6.2.3).
 *
 * @param machine h
 * @param slots F, in rising order
 * @param cost its energy cost
 */
public record Location(int machine, List<Integer> slots, long cost) {
  public int first() {
    return slots.get(0);
  }

  public int last() {
    return slots.get(slots.size() - 1);
  }
}
