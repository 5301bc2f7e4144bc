package io.offpeak.io.internal.instance;

import io.offpeak.core.Mode;
import io.offpeak.core.RestSpan;
import io.offpeak.core.Span;
import io.offpeak.core.internal.OpenSlots;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A plan as its table states it. It may break any constraint.
 *
 * @param runs one for each job
 * @param rests for each machine, those that the table gives and that fit its jobs; or else none
 */
public record StatedPlan(List<Placement> runs, List<List<RestSpan>> rests) {
  /** Stands for the number of a mode that a job does not have. */
  public static final int NOT_ALLOWED = -1;

  /**
   * Where, how and when a job runs.
   *
   * @param index which of the job's modes it is, or {@link #NOT_ALLOWED}
   * @param end may lie past the horizon
   * @param worked how many of its working slots lie within the horizon
   */
  public record Placement(Mode mode, int index, int start, int end, int worked) {

    /**
     * Works out when a job ends. One that may pause does so only if it starts on an open machine.
     */
    public static Placement of(
        Mode mode, int index, int start, @Nullable OpenSlots pausing, int slots) {
      OpenSlots open = pausing != null && pausing.isOpen(start) ? pausing : null;
      int worked =
          Math.min(mode.duration(), open == null ? slots - start : open.between(start, slots));
      if (worked < mode.duration()) {
        return new Placement(mode, index, start, slots + mode.duration() - worked, worked);
      }
      return new Placement(
          mode, index, start, open == null ? start + worked : open.end(start, worked), worked);
    }

    public int machine() {
      return mode.machine();
    }

    public Span span() {
      return new Span(start, end);
    }
  }

  /** Returns the jobs on each machine, by their starts. */
  public List<List<Integer>> byMachine() {
    List<List<Integer>> jobs =
        Stream.<List<Integer>>generate(ArrayList::new).limit(rests.size()).toList();
    IntStream.range(0, runs.size())
        .boxed()
        .sorted(Comparator.comparingInt(job -> runs.get(job).start))
        .forEach(job -> jobs.get(runs.get(job).machine()).add(job));
    return jobs;
  }

  public int makespan() {
    return runs.stream().mapToInt(Placement::end).max().orElseThrow();
  }
}
