package io.offpeak.literal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The exchange of an EPS-J or EPS-K with an EPS-I, and the rearrangement that follows.
 *
 * @param full the block without idle slots
 * @param idle the EPS-I
 * @param result the schedule after the move
 * @param cost θ, its energy cost
 */
public record Move(Block full, Block idle, Plan result, long cost) {
  /** "Viabilidade": could the move gain, if the EPS-I's jobs got the other's cheapest slots? */
  static boolean isPromising(Shop shop, Block full, Block idle) {
    long cheapestSlots = 0;
    for (int rank = 0; rank < idle.busy(); rank++) {
      cheapestSlots += full.risingPrices().get(rank);
    }
    long bestCase = idle.fullCost() + shop.rates[full.machine()] * cheapestSlots;
    return bestCase < full.cost() + idle.cost() && !full.overlaps(idle);
  }

  /** "Movimento". The plan itself is left as it is. */
  static Move of(Plan plan, long planCost, Block full, Block idle) {
    Plan result = plan.copy();
    for (int job : full.jobs()) {
      result.machines[job] = idle.machine();
      result.starts[job] += idle.first() - full.first();
    }
    long rearranged = plan.shop.rates[full.machine()] * rearrange(result, idle.jobs(), full);
    long cost = planCost - full.cost() - idle.cost() + idle.fullCost() + rearranged;
    return new Move(full, idle, result, cost);
  }

  /** Runs the split greedy inside a block, ties to the earliest; returns the slots' price. */
  private static long rearrange(Plan plan, List<Integer> jobs, Block into) {
    int[] durations = plan.shop.durations;
    List<Integer> longestFirst = new ArrayList<>(jobs);
    longestFirst.sort(Comparator.comparingInt(job -> -durations[job]));
    List<Integer> free = new ArrayList<>();
    for (int slot = into.first(); slot < into.first() + into.length(); slot++) {
      free.add(slot);
    }
    long total = 0;
    for (int job : longestFirst) {
      int chosen = 0;
      long lowest = Long.MAX_VALUE;
      for (int first = 0; first + durations[job] <= free.size(); first++) {
        long price = 0;
        for (int slot : free.subList(first, first + durations[job])) {
          price += plan.shop.price(slot);
        }
        if (price < lowest) {
          lowest = price;
          chosen = first;
        }
      }
      plan.machines[job] = into.machine();
      plan.starts[job] = free.get(chosen);
      free.subList(chosen, chosen + durations[job]).clear();
      total += lowest;
    }
    LiteralGreedy.unsplit(plan, jobs);
    return total;
  }
}
