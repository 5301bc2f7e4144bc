package io.offpeak.core;

import java.util.function.Supplier;

/**
 * Hears how far a solve has come. Calls come from solver threads, one at a time; keep them short.
 */
@FunctionalInterface
public interface ProgressListener {
  /**
   * Reports that {@code done} of {@code total} steps are finished. {@code done} never falls, but
   * {@code total} is an estimate that may change.
   */
  void onProgress(long done, long total);

  /**
   * Reports how the front stands after a round of the search. Not every method has rounds.
   *
   * @param points how many points it has so far
   * @param meanGap the mean of their gaps, where 0.01 is 1%; NaN until there are points and each
   *     has a bound
   * @param largestGap the largest of those gaps
   * @param work says where the round's work went, for a log; its wording may change
   */
  default void onRound(int points, double meanGap, double largestGap, Supplier<String> work) {}
}
