package io.offpeak.testkit;

import io.offpeak.core.Front;
import io.offpeak.core.Instance;
import io.offpeak.core.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The true front of a tiny instance, from every split of the jobs and every order on a machine. */
public final class BruteForce {
  private static final long NONE = Long.MAX_VALUE;

  private BruteForce() {}

  /** Returns the front, which is empty if no schedule exists. Takes about 3^jobs steps a slot. */
  public static Front front(Instance instance) {
    long[][] priceOfSet = cheapestSlots(instance);
    List<Point> points = new ArrayList<>();
    for (int deadline = 1; deadline <= instance.slotCount(); deadline++) {
      long cost = cheapestSplit(instance, priceOfSet[deadline]);
      if (cost != NONE) {
        points.add(new Point(deadline, cost));
      }
    }
    return Front.of(points);
  }

  /** For each deadline and set of jobs, the lowest sum of prices at which one machine runs them. */
  private static long[][] cheapestSlots(Instance instance) {
    int sets = 1 << instance.jobCount();
    long[][] cheapest = new long[instance.slotCount() + 1][sets];
    Arrays.fill(cheapest[0], 1, sets, NONE);
    for (int end = 1; end <= instance.slotCount(); end++) {
      for (int set = 1; set < sets; set++) {
        long best = cheapest[end - 1][set];
        for (int last = 0; last < instance.jobCount(); last++) {
          int start = end - instance.duration(last);
          int others = set & ~(1 << last);
          if (others != set && start >= 0 && cheapest[start][others] != NONE) {
            long prices = 0;
            for (int slot = start; slot < end; slot++) {
              prices += instance.price(slot);
            }
            best = Math.min(best, cheapest[start][others] + prices);
          }
        }
        cheapest[end][set] = best;
      }
    }
    return cheapest;
  }

  private static long cheapestSplit(Instance instance, long[] priceOfSet) {
    long[] best = new long[priceOfSet.length];
    Arrays.fill(best, 1, best.length, NONE);
    for (long rate : instance.rates()) {
      for (int set = best.length - 1; set > 0; set--) {
        for (int mine = set; mine > 0; mine = (mine - 1) & set) {
          if (priceOfSet[mine] != NONE && best[set ^ mine] != NONE) {
            best[set] = Math.min(best[set], best[set ^ mine] + rate * priceOfSet[mine]);
          }
        }
      }
    }
    return best[best.length - 1];
  }
}
