package io.offpeak.heuristics.internal.flow.front;

import io.offpeak.core.Bound;
import io.offpeak.core.Schedule;
import io.offpeak.heuristics.internal.flow.bound.Relaxation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One try at one deadline, with all that it may know. Its outcome depends on nothing else, which is
 * what makes a run repeatable on any number of threads.
 *
 * @param deadline the number of slots allowed
 * @param level how many tries this deadline has had, sketches apart
 * @param lane which of the tries it is that this deadline has at once
 * @param below the nearest relaxation at or before the deadline
 * @param above the nearest relaxation at or after the deadline
 * @param incumbent the cheapest known schedule that meets the deadline
 * @param later the shortest known schedule that misses the deadline, and is cheaper than the
 *     incumbent
 * @param bound the strongest known bound for the deadline
 * @param progress how far the proofs have come at this deadline
 */
record Attempt(
    int deadline,
    int level,
    int lane,
    @Nullable Relaxation below,
    @Nullable Relaxation above,
    @Nullable Schedule incumbent,
    @Nullable Schedule later,
    long bound,
    @Nullable Progress progress) {

  /** Returns the number of its own stream of random numbers. */
  long stream() {
    return (long) deadline << Integer.SIZE | (long) lane << 24 | level;
  }

  /** Returns whether the deadline is new, and has tried ones on both sides. */
  boolean liesBetweenOthers() {
    return below != null && above != null && below.deadline < deadline;
  }

  /**
   * What an attempt found.
   *
   * @param relaxation the deadline's LP
   * @param progress how far the proofs have come
   * @param schedule a schedule cheaper than the incumbent, or null
   * @param bounds the bounds that pass the LP's
   * @param isSketch whether it only made the most of its neighbours
   * @param work the work it took, in about nanoseconds, counted rather than timed
   */
  record Outcome(
      Relaxation relaxation,
      @Nullable Progress progress,
      @Nullable Schedule schedule,
      List<Bound> bounds,
      boolean isSketch,
      long work) {}
}
