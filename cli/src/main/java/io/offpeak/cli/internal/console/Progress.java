package io.offpeak.cli.internal.console;

import io.offpeak.core.ProgressListener;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.slf4j.LoggerFactory;

/**
 * A progress bar that appears on a terminal once a run has lasted a second. Once a method reports
 * its front, that takes the bar's place. Close it after use.
 */
public final class Progress implements ProgressListener, AutoCloseable {
  private static final long QUIET_NANOS = Duration.ofSeconds(1).toNanos();
  private static final Duration FRAME = Duration.ofMillis(200);
  private static final int WIDTH = 72;

  private final Console console;
  private final String task;
  private final long startNanos = System.nanoTime();
  private volatile long done;
  private volatile long total;
  private volatile boolean closed;
  private volatile Supplier<String> standing = () -> "";
  private int rounds;

  private Progress(Console console, String task) {
    this.console = console;
    this.task = task;
  }

  public static Progress start(Console console, String task) {
    Progress progress = new Progress(console, task);
    if (console.isTerminal()) {
      Thread painter = new Thread(progress::paint, "offpeak-progress");
      painter.setDaemon(true);
      painter.start();
    }
    return progress;
  }

  @Override
  public void onProgress(long done, long total) {
    this.total = total;
    this.done = done;
  }

  @Override
  public void onRound(int points, double meanGap, double largestGap, Supplier<String> work) {
    standing = () -> standing(points, meanGap, largestGap);
    // Asking a logger would start the logging library, which a short run does without.
    if (Boolean.getBoolean(LogSetup.DEBUG_PROPERTY)) {
      console.status("");
      LoggerFactory.getLogger(Progress.class)
          .debug("round {}: {}; {}", ++rounds, standing.get(), work.get());
    }
  }

  static String standing(int points, double meanGap, double largestGap) {
    return points
        + (points == 1 ? " point" : " points")
        + (Double.isNaN(meanGap)
            ? ""
            : String.format(
                Locale.ROOT, ", mean gap %.3f%%, largest %.3f%%", 100 * meanGap, 100 * largestGap));
  }

  @Override
  public synchronized void close() {
    closed = true;
    console.status("");
  }

  private void paint() {
    while (System.nanoTime() - startNanos < QUIET_NANOS) {
      LockSupport.parkNanos(FRAME.toNanos());
    }
    if (closed) {
      return;
    }
    // Steps differ too much in length for an estimate of the time left to mean anything.
    try (ProgressBar bar =
        new ProgressBarBuilder()
            .setTaskName(task)
            .setStyle(ProgressBarStyle.ASCII)
            .setInitialMax(Math.max(1, total))
            .startsFrom(done, Duration.ofNanos(QUIET_NANOS))
            .hideEta()
            .continuousUpdate()
            .setUpdateIntervalMillis((int) FRAME.toMillis())
            .setConsumer(new DelegatingProgressBarConsumer(this::show, WIDTH))
            .build()) {
      while (!closed) {
        bar.maxHint(Math.max(1, total)).stepTo(done);
        LockSupport.parkNanos(FRAME.toNanos());
      }
    }
  }

  private synchronized void show(String line) {
    if (!closed) {
      String front = standing.get();
      long seconds = Duration.ofNanos(System.nanoTime() - startNanos).toSeconds();
      console.status(
          front.isEmpty()
              ? line
              : String.format(
                  Locale.ROOT,
                  "%s %d/%d (%d:%02d): %s",
                  task,
                  done,
                  total,
                  seconds / 60,
                  seconds % 60,
                  front));
    }
  }
}
