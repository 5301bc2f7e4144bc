package io.offpeak.exact.internal.ortools;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * Runs native work so that its caller can stop it and return soon.
 *
 * <p>SCIP hears no interrupt while it copies a model in or solves one LP, and forgets any that came
 * before its search began. So the work has a thread of its own. After a stop, a second thread
 * interrupts it again and again until it has ended, however long that takes, while the caller waits
 * only briefly for its answer.
 */
final class StoppableCall {
  private static final long POLL_MILLIS = 10;
  private static final long WAIT_MILLIS = 500;
  private static final ExecutorService THREADS =
      Executors.newCachedThreadPool(StoppableCall::daemon);

  private StoppableCall() {}

  /**
   * Returns the work's answer, or nothing if it was stopped and gave none in half a second.
   *
   * @param interrupt asks the work to end; called from another thread, any number of times
   * @param stop asked on the calling thread, before the work begins and until it ends
   */
  static <T> Optional<T> run(Supplier<T> work, Runnable interrupt, BooleanSupplier stop) {
    if (stop.getAsBoolean()) {
      return Optional.empty();
    }
    CompletableFuture<Optional<T>> call =
        CompletableFuture.supplyAsync(() -> Optional.of(work.get()), THREADS);
    try {
      Optional<T> answer;
      do {
        answer = await(call, POLL_MILLIS);
      } while (answer.isEmpty() && !stop.getAsBoolean());
    } finally {
      if (!call.isDone()) {
        THREADS.execute(() -> interruptUntilDone(call, interrupt));
      }
    }
    return await(call, WAIT_MILLIS);
  }

  /** Waits on a copy, so that a time-out leaves the call pending. Keeps the thread's interrupt. */
  private static <T> Optional<T> await(CompletableFuture<Optional<T>> call, long millis) {
    return call.copy().completeOnTimeout(Optional.empty(), millis, MILLISECONDS).join();
  }

  private static void interruptUntilDone(CompletableFuture<?> call, Runnable interrupt) {
    while (!call.isDone()) {
      interrupt.run();
      LockSupport.parkNanos(MILLISECONDS.toNanos(POLL_MILLIS));
    }
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "offpeak-solver");
    thread.setDaemon(true);
    return thread;
  }
}
