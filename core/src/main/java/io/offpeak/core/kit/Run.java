package io.offpeak.core.kit;

import io.offpeak.core.Bound;
import io.offpeak.core.Instance;
import io.offpeak.core.Result;
import io.offpeak.core.Schedule;
import io.offpeak.core.SolveOptions;
import io.offpeak.core.Verifier;
import java.time.Duration;
import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** One solve in progress: its clock, its stop rule and its progress. Thread-safe. */
public final class Run {
  private final long startNanos = System.nanoTime();
  private final Thread caller = Thread.currentThread();
  private final Instance instance;
  private final SolveOptions options;
  private final long limitNanos;
  private volatile boolean stopped;
  private long stepsDone;
  private long stepsPlanned;

  /** Starts the clock. Call it first thing in {@code solve}, on the caller's thread. */
  public Run(Instance instance, SolveOptions options) {
    this.instance = instance;
    this.options = options;
    limitNanos = options.timeLimit().map(TimeUnit.NANOSECONDS::convert).orElse(Long.MAX_VALUE);
    options.start().ifPresent(schedule -> Verifier.check(instance, schedule));
  }

  /** Returns the verified schedule to start from, if one was given and meets the deadline. */
  public Optional<Schedule> start() {
    return options.start().filter(schedule -> schedule.makespan() <= deadline());
  }

  /** Returns the instance being solved. */
  public Instance instance() {
    return instance;
  }

  /** Returns the settings of the solve. */
  public SolveOptions options() {
    return options;
  }

  /** Returns the number of slots that schedules may use: the deadline, or else all. */
  public int deadline() {
    return Math.min(instance.slotCount(), options.deadline().orElse(Integer.MAX_VALUE));
  }

  /**
   * Returns whether the solver must wind up. Ask only while work is left, since a yes marks the
   * result as stopped. Allocates nothing, but reads the clock.
   */
  public boolean shouldStop() {
    if (!stopped
        && (options.cancellation().isCancelled()
            || caller.isInterrupted()
            || remainingNanos() <= 0)) {
      stopped = true;
    }
    return stopped;
  }

  /** Makes {@link #shouldStop()} say yes from now on. */
  public void stop() {
    stopped = true;
  }

  /** Returns the time left; centuries if there is no limit. */
  public long remainingNanos() {
    return limitNanos - (System.nanoTime() - startNanos);
  }

  /** Adds steps to the total that the listener hears. */
  public synchronized void plan(long steps) {
    stepsPlanned += steps;
  }

  /** Tells the listener that this many more steps are done. */
  public synchronized void advance(long steps) {
    stepsDone += steps;
    stepsPlanned = Math.max(stepsPlanned, stepsDone);
    options.listener().onProgress(stepsDone, stepsPlanned);
  }

  /**
   * Stops the clock, and adds the {@link #start()} to the schedules. If one deadline was asked for,
   * only the cheapest schedule is kept.
   */
  public Result finish(Collection<Schedule> schedules, Collection<Bound> bounds) {
    Collection<Schedule> all = Stream.concat(schedules.stream(), start().stream()).toList();
    Collection<Schedule> kept =
        options.deadline().isEmpty()
            ? all
            : all.stream()
                .min(Comparator.comparingLong(Schedule::cost).thenComparingInt(Schedule::makespan))
                .stream()
                .toList();
    Duration elapsed = Duration.ofNanos(System.nanoTime() - startNanos);
    return Result.of(instance, options.deadline(), kept, bounds, stopped, elapsed);
  }
}
