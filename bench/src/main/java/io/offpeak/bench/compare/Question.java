package io.offpeak.bench.compare;

import io.offpeak.core.Instance;
import io.offpeak.core.Schedule;

/**
 * What the contenders are asked.
 *
 * @param instance the shop
 * @param deadline the latest allowed makespan
 * @param isMakespan whether to minimise the makespan, and not the cost
 */
record Question(Instance instance, int deadline, boolean isMakespan) {
  /** Returns the amount to be minimised. */
  long value(Schedule schedule) {
    return isMakespan ? schedule.makespan() : schedule.cost();
  }
}
