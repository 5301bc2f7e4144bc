package io.offpeak.io.internal.obstacle;

import io.offpeak.core.Feature;
import io.offpeak.core.Instance;
import io.offpeak.core.Job;
import io.offpeak.core.internal.Links;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Jobs of which each waits for the one before, and whose last cannot end in time even if they have
 * all machines to themselves.
 *
 * @param end the last one's earliest end, or {@link OpenTime#NEVER}
 */
record LateChain(List<Integer> jobs, int end) {
  /** Returns the chain that ends furthest past its time. Each job must fit its own window. */
  static Optional<LateChain> find(Instance instance, int deadline) {
    if (!instance.features().contains(Feature.STEPS)) {
      return Optional.empty();
    }
    int slots = instance.slotCount();
    List<OpenTime> open =
        instance.machines().stream().map(machine -> new OpenTime(machine, slots, slots)).toList();
    Links links = Links.of(instance.jobs());
    int[] ends = new int[instance.jobCount()];
    int[] heldUpBy = new int[ends.length];
    int latest = -1;
    int mostLate = 0;
    for (int number : links.order) {
      Job job = instance.jobs().get(number);
      int ready = job.release();
      heldUpBy[number] = -1;
      for (int earlier : job.after()) {
        if (ends[earlier] > ready) {
          ready = ends[earlier];
          heldUpBy[number] = earlier;
        }
      }
      ends[number] = earliestEnd(instance, number, ready, open);
      int late = ends[number] - Math.min(job.due(), deadline);
      if (late > mostLate) {
        mostLate = late;
        latest = number;
      }
      if (ends[number] == OpenTime.NEVER) {
        break;
      }
    }
    List<Integer> chain = new ArrayList<>();
    for (int job = latest; job >= 0; job = heldUpBy[job]) {
      chain.add(job);
    }
    Collections.reverse(chain);
    return latest < 0 ? Optional.empty() : Optional.of(new LateChain(chain, ends[latest]));
  }

  private static int earliestEnd(Instance instance, int job, int ready, List<OpenTime> open) {
    boolean pauses = instance.jobs().get(job).pauses();
    return IntStream.range(0, instance.modeCount(job))
        .mapToObj(index -> instance.mode(job, index))
        .mapToInt(mode -> open.get(mode.machine()).earliestEnd(ready, mode.duration(), pauses))
        .min()
        .orElseThrow();
  }
}
