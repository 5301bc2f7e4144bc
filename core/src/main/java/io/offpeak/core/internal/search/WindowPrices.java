package io.offpeak.core.internal.search;

import io.offpeak.core.Instance;
import java.util.Arrays;

/**
 * For each duration, what its unbroken windows of slots cost at rate 1, summarised so that idle
 * stretches need no scan. Immutable: all threads of a solve share one.
 *
 * <p>A <em>kind</em> numbers a distinct duration, from 0 for the longest.
 */
public final class WindowPrices {
  private static final int LEAF = 8;

  private final Instance instance;
  private final int[] durations;
  private final int[][] jobsOfKind;
  private final long[] pricesBefore;
  // By kind: a binary tree of minima, each leaf over LEAF starts.
  private final long[][] minima;
  // By kind and word of 64 starts: the lowest price, and a bit for each start that has it.
  private final long[][] wordPrice;
  private final long[][] wordTies;

  public WindowPrices(Instance instance) {
    this.instance = instance;
    int[] rising = instance.distinctDurations();
    int kinds = rising.length;
    durations = new int[kinds];
    Arrays.setAll(durations, kind -> rising[kinds - 1 - kind]);
    jobsOfKind = groupJobs(instance, rising);
    pricesBefore = new long[instance.slotCount() + 1];
    Arrays.setAll(pricesBefore, slot -> instance.priceSum(0, slot));
    minima = new long[kinds][];
    wordPrice = new long[kinds][];
    wordTies = new long[kinds][];
    for (int kind = 0; kind < kinds; kind++) {
      summarise(kind);
    }
  }

  private static int[][] groupJobs(Instance instance, int[] rising) {
    int[] kindOfJob = instance.durations();
    int[] counts = new int[rising.length];
    for (int job = 0; job < kindOfJob.length; job++) {
      kindOfJob[job] = rising.length - 1 - Arrays.binarySearch(rising, kindOfJob[job]);
      counts[kindOfJob[job]]++;
    }
    int[][] jobs = new int[rising.length][];
    Arrays.setAll(jobs, kind -> new int[counts[kind]]);
    for (int job = kindOfJob.length - 1; job >= 0; job--) {
      jobs[kindOfJob[job]][--counts[kindOfJob[job]]] = job;
    }
    return jobs;
  }

  private void summarise(int kind) {
    int duration = durations[kind];
    int starts = Math.max(0, instance.slotCount() - duration + 1);
    int leaves = starts / LEAF;
    long[] tree = new long[2 * leaves];
    for (int leaf = 0; leaf < leaves; leaf++) {
      tree[leaves + leaf] = scan(duration, leaf * LEAF, (leaf + 1) * LEAF);
    }
    for (int node = leaves - 1; node > 0; node--) {
      tree[node] = Math.min(tree[2 * node], tree[2 * node + 1]);
    }
    minima[kind] = tree;
    wordPrice[kind] = new long[starts / Long.SIZE];
    wordTies[kind] = new long[starts / Long.SIZE];
    for (int word = 0; word < starts / Long.SIZE; word++) {
      int from = word * Long.SIZE;
      wordPrice[kind][word] = cheapest(kind, from, from + Long.SIZE);
      wordTies[kind][word] = startsAt(wordPrice[kind][word], kind, from, from + Long.SIZE);
    }
  }

  public Instance instance() {
    return instance;
  }

  public int kindCount() {
    return durations.length;
  }

  public int duration(int kind) {
    return durations[kind];
  }

  public int jobCount(int kind) {
    return jobsOfKind[kind].length;
  }

  int job(int kind, int rank) {
    return jobsOfKind[kind][rank];
  }

  /** Returns the longest window that anything will look at. */
  int longestWindow() {
    return Math.min(durations[0], instance.slotCount());
  }

  long sum(int start, int length) {
    return pricesBefore[start + length] - pricesBefore[start];
  }

  /** Returns the lowest price of a window that starts in {@code from} to {@code to - 1}. */
  long cheapest(int kind, int from, int to) {
    int duration = durations[kind];
    if (to - from < 2 * LEAF) {
      return scan(duration, from, to);
    }
    int low = (from + LEAF - 1) / LEAF;
    int high = to / LEAF;
    long lowest = Math.min(scan(duration, from, low * LEAF), scan(duration, high * LEAF, to));
    long[] tree = minima[kind];
    low += tree.length / 2;
    high += tree.length / 2 - 1;
    for (; low <= high; low = (low + 1) / 2, high = (high - 1) / 2) {
      lowest = Math.min(lowest, Math.min(tree[low], tree[high]));
    }
    return lowest;
  }

  private long scan(int duration, int from, int to) {
    long lowest = Long.MAX_VALUE;
    for (int start = from; start < to; start++) {
      lowest = Math.min(lowest, sum(start, duration));
    }
    return lowest;
  }

  /** Returns a bit for each start in one word's range whose window has this price. */
  long startsAt(long price, int kind, int from, int to) {
    long ties = 0;
    for (int start = from; start < to; start++) {
      ties |= (sum(start, durations[kind]) == price ? 1L : 0L) << start;
    }
    return ties;
  }

  long wordPrice(int kind, int word) {
    return wordPrice[kind][word];
  }

  long wordTies(int kind, int word) {
    return wordTies[kind][word];
  }
}
