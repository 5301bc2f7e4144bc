package io.offpeak.core;

/** A switch that any thread can throw to make a solve return what it has. It stays thrown. */
public final class Cancellation {
  private volatile boolean cancelled;

  public void cancel() {
    cancelled = true;
  }

  public boolean isCancelled() {
    return cancelled;
  }
}
