package io.offpeak.exact;

import io.offpeak.core.Instance;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The graph on which a machine's schedule is a path from node 0 to the deadline. Machines of one
 * rate form a group, and jobs of one duration a kind. An arc of a kind runs such a job, and an arc
 * of the kind {@link #IDLE} waits one slot.
 */
final class Network {
  static final int IDLE = -1;

  private final Instance instance;
  private final int deadline;
  private final long[] rates;
  private final int[] durations;
  private final List<IntList> machinesByGroup;
  private final List<IntList> jobsByKind;

  Network(Instance instance, int deadline) {
    this.instance = instance;
    this.deadline = deadline;
    rates = Arrays.stream(instance.rates()).distinct().sorted().toArray();
    durations = instance.distinctDurations();
    machinesByGroup = Stream.<IntList>generate(IntArrayList::new).limit(rates.length).toList();
    jobsByKind = Stream.<IntList>generate(IntArrayList::new).limit(durations.length).toList();
    for (int machine = 0; machine < instance.machineCount(); machine++) {
      machines(groupOf(machine)).add(machine);
    }
    for (int job = 0; job < instance.jobCount(); job++) {
      jobs(kindOf(job)).add(job);
    }
  }

  Instance instance() {
    return instance;
  }

  int deadline() {
    return deadline;
  }

  int groups() {
    return rates.length;
  }

  int kinds() {
    return durations.length;
  }

  int groupOf(int machine) {
    return Arrays.binarySearch(rates, instance.rate(machine));
  }

  int kindOf(int job) {
    return Arrays.binarySearch(durations, instance.duration(job));
  }

  IntList machines(int group) {
    return machinesByGroup.get(group);
  }

  IntList jobs(int kind) {
    return jobsByKind.get(kind);
  }

  /** Returns the slots that an arc of this kind spans. It never falls as the kind rises. */
  int length(int kind) {
    return kind == IDLE ? 1 : durations[kind];
  }

  /** Returns whether the kind exists and its arc from this node ends by the deadline. */
  boolean fits(int kind, int from) {
    return kind < durations.length && length(kind) <= deadline - from;
  }

  long arcCount() {
    long perGroup = 0;
    for (int kind = IDLE; fits(kind, 0); kind++) {
      perGroup += deadline - length(kind) + 1L;
    }
    return perGroup * groups();
  }

  long cost(int group, int kind, int from) {
    return kind == IDLE ? 0 : rates[group] * instance.priceSum(from, from + durations[kind]);
  }
}
