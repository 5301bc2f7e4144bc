package io.offpeak.literal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The sets J, H and T: durations p, energy rates e and prices c. */
public final class Shop {
  final int[] durations;
  final long[] rates;
  private final long[] prices;

  public Shop(int[] durations, long[] rates, long[] prices) {
    this.durations = durations.clone();
    this.rates = rates.clone();
    this.prices = prices.clone();
  }

  int slotCount() {
    return prices.length;
  }

  long price(int slot) {
    return prices[slot - 1];
  }

  long priceOf(int firstSlot, int length) {
    long sum = 0;
    for (int slot = firstSlot; slot < firstSlot + length; slot++) {
      sum += price(slot);
    }
    return sum;
  }

  /** Returns P-hat: the distinct durations, longest first. */
  public List<Integer> distinctDurations() {
    return Arrays.stream(durations).boxed().distinct().sorted(Comparator.reverseOrder()).toList();
  }
}
