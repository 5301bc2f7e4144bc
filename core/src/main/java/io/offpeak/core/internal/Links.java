package io.offpeak.core.internal;

import io.offpeak.core.Job;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Which jobs wait for which. A <em>link</em> is one entry of one job's {@link Job#after()}; links
 * are numbered in that order. Nothing here recurses, so a chain may be of any length. Immutable;
 * the arrays must not be changed.
 */
public final class Links {
  // By link.
  public final int[] earlier;
  public final int[] later;

  // By job, the links that it waits on, and those that wait on it.
  public final int[][] into;
  public final int[][] outOf;

  /** The jobs, each after all that it waits for. It lacks those on a cycle or behind one. */
  public final int[] order;

  /** Takes each job's predecessors, which must exist. */
  public Links(List<List<Integer>> after) {
    earlier = after.stream().flatMap(List::stream).mapToInt(Integer::intValue).toArray();
    later = new int[earlier.length];
    for (int job = 0, link = 0; job < after.size(); link += after.get(job++).size()) {
      Arrays.fill(later, link, link + after.get(job).size(), job);
    }
    into = byJob(later, after.size());
    outOf = byJob(earlier, after.size());
    int[] waiting = new int[after.size()];
    Arrays.setAll(waiting, job -> into[job].length);
    IntArrayList ready =
        IntArrayList.toList(IntStream.range(0, waiting.length).filter(job -> waiting[job] == 0));
    for (int i = 0; i < ready.size(); i++) {
      for (int link : outOf[ready.getInt(i)]) {
        if (--waiting[later[link]] == 0) {
          ready.add(later[link]);
        }
      }
    }
    order = ready.toIntArray();
  }

  public static Links of(List<Job> jobs) {
    return new Links(jobs.stream().map(Job::after).toList());
  }

  private static int[][] byJob(int[] jobOfLink, int jobs) {
    int[] count = new int[jobs];
    Arrays.stream(jobOfLink).forEach(job -> count[job]++);
    int[][] links = new int[jobs][];
    Arrays.setAll(links, job -> new int[count[job]]);
    for (int link = jobOfLink.length - 1; link >= 0; link--) {
      links[jobOfLink[link]][--count[jobOfLink[link]]] = link;
    }
    return links;
  }

  public int count() {
    return earlier.length;
  }

  /** Returns whether a job waits for another, or another for it. */
  public boolean isLinked(int job) {
    return into[job].length + outOf[job].length > 0;
  }

  /**
   * Returns jobs of which each waits for the next, and the last for the first; none if there is no
   * cycle.
   */
  public List<Integer> cycle() {
    BitSet ordered = new BitSet();
    Arrays.stream(order).forEach(ordered::set);
    List<Integer> walk = new ArrayList<>();
    BitSet walked = new BitSet();
    int job = ordered.nextClearBit(0);
    while (job < into.length && !walked.get(job)) {
      walked.set(job);
      walk.add(job);
      job =
          Arrays.stream(into[job])
              .map(link -> earlier[link])
              .filter(other -> !ordered.get(other))
              .findFirst()
              .orElseThrow();
    }
    return walk.subList(Math.max(0, walk.indexOf(job)), walk.size());
  }
}
