package io.offpeak.core;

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
}
