package io.offpeak.exact.internal.ortools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Signals order these tests, not clocks. The time-out only ends one that has failed. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class StoppableCallTest {
  private final CompletableFuture<Boolean> extracted = new CompletableFuture<>();
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private final Semaphore interrupts = new Semaphore(0);
  private final AtomicInteger polls = new AtomicInteger();

  /** Like SCIP: deaf until its model is extracted, forgets what came before, and then searches. */
  private String search() {
    extracted.join();
    interrupts.drainPermits();
    interrupts.acquireUninterruptibly();
    ended.complete(true);
    return "interrupted";
  }

  private boolean stopOnceBegun() {
    return polls.getAndIncrement() > 0;
  }

  @Test
  void returnsDuringTheExtractionAndStillEndsTheSearch() {
    assertThat(StoppableCall.run(this::search, interrupts::release, this::stopOnceBegun)).isEmpty();
    assertThat(ended).isNotDone();
    extracted.complete(true);
    assertThat(ended.join()).isTrue();
  }

  @Test
  void endsTheSearchOfAnInterruptedCaller() {
    Thread.currentThread().interrupt();
    assertThat(StoppableCall.run(this::search, interrupts::release, this::stopOnceBegun)).isEmpty();
    assertThat(Thread.interrupted()).isTrue();
    extracted.complete(true);
    assertThat(ended.join()).isTrue();
  }

  @Test
  void beginsNothingAfterAStop() {
    assertThat(StoppableCall.run(() -> ended.complete(true), () -> {}, () -> true)).isEmpty();
    assertThat(ended).isNotDone();
  }

  @Test
  void passesOnAFailure() {
    assertThatThrownBy(() -> StoppableCall.run(() -> Integer.valueOf("x"), () -> {}, () -> false))
        .hasRootCauseInstanceOf(NumberFormatException.class);
  }
}
