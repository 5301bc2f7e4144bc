package io.offpeak.io.internal.obstacle;

import io.offpeak.core.Instance;
import io.offpeak.core.Job;
import io.offpeak.core.Mode;
import java.util.List;
import java.util.TreeSet;

/**
 * What one kind of job asks of the machines, counting only the modes that fit its window.
 *
 * @param due its due time, or the deadline if that is earlier
 * @param machines where it fits, in rising order; none if it fits nowhere
 * @param work the slots that all its jobs take in the quickest of those modes
 */
record Demand(List<Integer> jobs, int release, int due, List<Integer> machines, long work) {
  static Demand of(Instance instance, List<Integer> jobs, List<OpenTime> open, int deadline) {
    int first = jobs.get(0);
    Job job = instance.jobs().get(first);
    int due = Math.min(job.due(), deadline);
    TreeSet<Integer> machines = new TreeSet<>();
    long shortest = Integer.MAX_VALUE;
    for (int index = 0; index < instance.modeCount(first); index++) {
      Mode mode = instance.mode(first, index);
      if (mode.duration()
          <= open.get(mode.machine()).longestJob(job.release(), due, job.pauses())) {
        machines.add(mode.machine());
        shortest = Math.min(shortest, mode.duration());
      }
    }
    return new Demand(jobs, job.release(), due, List.copyOf(machines), shortest * jobs.size());
  }
}
