package io.offpeak.core.internal;

import io.offpeak.core.Instance;
import io.offpeak.core.Job;
import java.util.List;

/**
 * When a job can run, given the chains before and after it with every job in its quickest mode.
 *
 * @param release the first slot in which it can start
 * @param due the slot before which it must end
 * @param tail the slots that must lie between its end and the makespan
 */
public record Window(int release, int due, int tail) {
  /** Returns each job's window. None reaches outside the horizon. */
  public static Window[] of(Instance instance, Links links) {
    int horizon = instance.slotCount();
    List<Job> jobs = instance.jobs();
    int[] shortest =
        jobs.stream().mapToInt(job -> Math.min(horizon, job.shortestDuration())).toArray();
    int[] release = new int[jobs.size()];
    for (int job : links.order) {
      release[job] = Math.min(horizon, jobs.get(job).release());
      for (int link : links.into[job]) {
        int before = links.earlier[link];
        release[job] =
            Math.max(release[job], Math.min(horizon, release[before] + shortest[before]));
      }
    }
    Window[] windows = new Window[jobs.size()];
    for (int i = windows.length - 1; i >= 0; i--) {
      int job = links.order[i];
      int due = Math.min(horizon, jobs.get(job).due());
      int tail = 0;
      for (int link : links.outOf[job]) {
        int next = links.later[link];
        due = Math.min(due, Math.max(0, windows[next].due - shortest[next]));
        tail = Math.max(tail, Math.min(horizon, windows[next].tail + shortest[next]));
      }
      windows[job] = new Window(release[job], due, tail);
    }
    return windows;
  }
}
