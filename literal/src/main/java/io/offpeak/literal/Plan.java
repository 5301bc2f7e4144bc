package io.offpeak.literal;

/** A schedule S: each job's machine and first slot. */
public final class Plan {
  final Shop shop;
  final int[] machines;
  final int[] starts;

  public Plan(Shop shop, int[] machines, int[] starts) {
    this.shop = shop;
    this.machines = machines.clone();
    this.starts = starts.clone();
  }

  public Plan copy() {
    return new Plan(shop, machines, starts);
  }

  public int machine(int job) {
    return machines[job];
  }

  public int start(int job) {
    return starts[job];
  }

  int lastSlot(int job) {
    return starts[job] + shop.durations[job] - 1;
  }

  /** Returns Cmax. */
  public int makespan() {
    int makespan = 0;
    for (int job = 0; job < starts.length; job++) {
      makespan = Math.max(makespan, lastSlot(job));
    }
    return makespan;
  }

  /** Returns TEC. */
  public long cost() {
    long cost = 0;
    for (int job = 0; job < starts.length; job++) {
      cost += shop.rates[machines[job]] * shop.priceOf(starts[job], shop.durations[job]);
    }
    return cost;
  }

  boolean isNoWorseThan(Plan other) {
    return makespan() <= other.makespan() && cost() <= other.cost();
  }

  boolean dominates(Plan other) {
    return isNoWorseThan(other) && !other.isNoWorseThan(this);
  }
}
