package io.offpeak.core;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The settings of one solve. Immutable: each {@code with} method returns a changed copy. */
public final class SolveOptions {
  private long seed = 1;
  private int threads = Runtime.getRuntime().availableProcessors();
  private @Nullable Duration timeLimit;
  private OptionalInt deadline = OptionalInt.empty();
  private Effort effort = Effort.NORMAL;
  private Cancellation cancellation = new Cancellation();
  private ProgressListener listener = (done, total) -> {};

  private @Nullable Schedule start;

  private SolveOptions() {}

  /** Returns seed 1, all processors, no time limit, the whole front and normal effort. */
  public static SolveOptions defaults() {
    return new SolveOptions();
  }

  private SolveOptions copy() {
    SolveOptions copy = new SolveOptions();
    copy.seed = seed;
    copy.threads = threads;
    copy.timeLimit = timeLimit;
    copy.deadline = deadline;
    copy.effort = effort;
    copy.cancellation = cancellation;
    copy.listener = listener;
    copy.start = start;
    return copy;
  }

  /** Sets the seed of all random draws. */
  public SolveOptions withSeed(long seed) {
    SolveOptions changed = copy();
    changed.seed = seed;
    return changed;
  }

  /** Sets the most threads that the solve may keep busy, 1 or more. */
  public SolveOptions withThreads(int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("threads is " + threads + "; it must be 1 or more");
    }
    SolveOptions changed = copy();
    changed.threads = threads;
    return changed;
  }

  /** Sets a positive limit on wall-clock time, counted from the call to {@code solve}. */
  public SolveOptions withTimeLimit(Duration timeLimit) {
    if (timeLimit.isNegative() || timeLimit.isZero()) {
      throw new IllegalArgumentException(
          "the time limit is " + timeLimit + "; it must be positive");
    }
    SolveOptions changed = copy();
    changed.timeLimit = timeLimit;
    return changed;
  }

  /** Asks for one schedule instead of the front: the cheapest that ends within this many slots. */
  public SolveOptions withDeadline(int slots) {
    if (slots < 1) {
      throw new IllegalArgumentException("the deadline is " + slots + "; it must be 1 or more");
    }
    SolveOptions changed = copy();
    changed.deadline = OptionalInt.of(slots);
    return changed;
  }

  /** Sets how hard the flow solver works to close a gap. */
  public SolveOptions withEffort(Effort effort) {
    SolveOptions changed = copy();
    changed.effort = effort;
    return changed;
  }

  /** Sets the switch that stops the solve. */
  public SolveOptions withCancellation(Cancellation cancellation) {
    SolveOptions changed = copy();
    changed.cancellation = cancellation;
    return changed;
  }

  /** Sets who hears of the progress. */
  public SolveOptions withListener(ProgressListener listener) {
    SolveOptions changed = copy();
    changed.listener = listener;
    return changed;
  }

  /**
   * Starts the search from a schedule of the instance, so that the front is never worse than it.
   * One that misses the deadline is not used. If it is not valid, {@code solve} throws a {@link
   * VerificationException}.
   */
  public SolveOptions withStart(Schedule start) {
    SolveOptions changed = copy();
    changed.start = start;
    return changed;
  }

  /** Returns the schedule that the search starts from, if there is one. */
  public Optional<Schedule> start() {
    return Optional.ofNullable(start);
  }

  /** Returns the seed of all random draws. */
  public long seed() {
    return seed;
  }

  /** Returns the most threads that the solve may keep busy. */
  public int threads() {
    return threads;
  }

  /** Returns the limit on wall-clock time, if there is one. */
  public Optional<Duration> timeLimit() {
    return Optional.ofNullable(timeLimit);
  }

  /** Returns the one deadline to solve, or empty for the whole front. */
  public OptionalInt deadline() {
    return deadline;
  }

  /** Returns how hard the flow solver works to close a gap. */
  public Effort effort() {
    return effort;
  }

  /** Returns the switch that stops the solve. */
  public Cancellation cancellation() {
    return cancellation;
  }

  /** Returns who hears of the progress. */
  public ProgressListener listener() {
    return listener;
  }
}
