package io.offpeak.core.internal.verify;

import io.offpeak.core.Instance;
import io.offpeak.core.Job;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The verifier's own kind of job: all equal jobs that no link touches, or one job that a link does.
 * Its window is narrowed by the chains before and after it, with every job in its quickest mode.
 */
final class CheckedKind {
  final Job job;

  /** The number of its first job. */
  final int first;

  long count;
  long release;
  long due;

  /** The slots that must lie between its end and the deadline. */
  long tail;

  private final List<CheckedKind> successors = new ArrayList<>();
  private int waitingFor;

  private CheckedKind(Job job, int first) {
    this.job = job;
    this.first = first;
    release = job.release();
    due = job.due();
    waitingFor = job.after().size();
  }

  /** Returns the kinds in the order of their multipliers. */
  static List<CheckedKind> of(Instance instance) {
    List<Job> jobs = instance.jobs();
    BitSet awaited = new BitSet();
    jobs.forEach(job -> job.after().forEach(awaited::set));
    Map<Object, CheckedKind> byKey = new LinkedHashMap<>();
    CheckedKind[] ofJob = new CheckedKind[jobs.size()];
    for (int number = 0; number < ofJob.length; number++) {
      Job job = jobs.get(number);
      int first = number;
      ofJob[number] =
          byKey.computeIfAbsent(
              awaited.get(number) || !job.after().isEmpty() ? number : job,
              key -> new CheckedKind(job, first));
      ofJob[number].count++;
    }
    List<CheckedKind> kinds = new ArrayList<>(byKey.values());
    kinds.forEach(kind -> kind.job.after().forEach(earlier -> ofJob[earlier].successors.add(kind)));
    narrowWindows(kinds);
    kinds.sort(Comparator.comparingInt(kind -> kind.job.shortestDuration()));
    return kinds;
  }

  private static void narrowWindows(List<CheckedKind> kinds) {
    List<CheckedKind> order =
        new ArrayList<>(kinds.stream().filter(kind -> kind.waitingFor == 0).toList());
    for (int i = 0; i < order.size(); i++) {
      CheckedKind kind = order.get(i);
      for (CheckedKind next : kind.successors) {
        next.release = Math.max(next.release, kind.release + kind.job.shortestDuration());
        if (--next.waitingFor == 0) {
          order.add(next);
        }
      }
    }
    Collections.reverse(order);
    for (CheckedKind kind : order) {
      for (CheckedKind next : kind.successors) {
        kind.due = Math.min(kind.due, next.due - next.job.shortestDuration());
        kind.tail = Math.max(kind.tail, next.tail + next.job.shortestDuration());
      }
    }
  }
}
