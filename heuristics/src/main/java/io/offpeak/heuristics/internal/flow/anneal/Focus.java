package io.offpeak.heuristics.internal.flow.anneal;

import io.offpeak.core.kit.Rng;
import java.util.Arrays;

/** The slots that the annealer works on, and the jobs in them. */
final class Focus {
  /** By slot. */
  final boolean[] holds;

  private final Plan plan;
  private final Rng rng;
  private final int[] jobs;
  private int count;

  Focus(Plan plan, Rng rng) {
    this.plan = plan;
    this.rng = rng;
    holds = new boolean[plan.draws.length];
    jobs = new int[plan.start.length];
  }

  void onAll() {
    Arrays.fill(holds, true);
    listJobs();
  }

  /** Takes the slots around one job, or around two so that they can trade places. */
  void onSome(int typicalDuration) {
    Arrays.fill(holds, false);
    for (int windows = 1 + rng.nextInt(2); windows > 0; windows--) {
      int job = rng.nextInt(jobs.length);
      int reach = rng.between(typicalDuration / 4, 2 * typicalDuration);
      Arrays.fill(
          holds,
          Math.max(0, plan.start[job] - reach),
          Math.min(holds.length, plan.end[job] + reach),
          true);
    }
    listJobs();
  }

  /** Lists the jobs anew, since moves take them in and out. */
  void listJobs() {
    count = 0;
    for (int job = 0; job < jobs.length; job++) {
      if (plan.machine[job] < 0 || holds[plan.start[job]] || holds[plan.end[job] - 1]) {
        jobs[count++] = job;
      }
    }
  }

  int size() {
    return count;
  }

  int anyJob() {
    return count == 0 ? rng.nextInt(jobs.length) : jobs[rng.nextInt(count)];
  }
}
