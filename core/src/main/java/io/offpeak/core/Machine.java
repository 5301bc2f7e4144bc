package io.offpeak.core;

import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * A machine of an {@link Instance}. One with rests begins and ends the horizon in its first rest,
 * and one without is ready throughout. Immutable: each {@code with} method returns a changed copy.
 */
public final class Machine {
  private static final long UNSTATED = -1;

  private final long rate;
  private final List<Span> closed;
  private final long idleRate;
  private final List<Rest> rests;

  private Machine(long rate, List<Span> closed, long idleRate, List<Rest> rests) {
    this.rate = rate;
    this.closed = closed;
    this.idleRate = idleRate;
    this.rests = rests;
  }

  /** Returns a machine that draws this much while it runs a job that states no rate. */
  public static Machine ofRate(long rate) {
    Require.atLeast("a machine's rate", rate, 0);
    return new Machine(rate, List.of(), 0, List.of());
  }

  /** Returns a machine for an instance in which every job states its own rates. */
  public static Machine withoutRate() {
    return new Machine(UNSTATED, List.of(), 0, List.of());
  }

  /**
   * Sets the spans in which no job may work, which may overlap. The machine may still idle, rest,
   * start or stop in them.
   */
  public Machine withClosed(List<Span> closed) {
    return new Machine(rate, List.copyOf(closed), idleRate, rests);
  }

  /** Does what {@link #withClosed(List)} does. */
  public Machine withClosed(Span... closed) {
    return withClosed(List.of(closed));
  }

  /** Sets what it draws in a slot in which it is ready and runs no job. */
  public Machine withIdleRate(long idleRate) {
    Require.atLeast("a machine's idle rate", idleRate, 0);
    return new Machine(rate, closed, idleRate, rests);
  }

  /** Sets its rests, of which there may be {@link Instance#MAX_RESTS}. */
  public Machine withRests(List<Rest> rests) {
    Require.that(
        rests.size() <= Instance.MAX_RESTS,
        "a machine has "
            + rests.size()
            + " rests, past the limit of "
            + Instance.MAX_RESTS
            + "; keep those that it really uses");
    return new Machine(rate, closed, idleRate, List.copyOf(rests));
  }

  /** Does what {@link #withRests(List)} does. */
  public Machine withRests(Rest... rests) {
    return withRests(List.of(rests));
  }

  /** Returns what it draws while it runs a job that states no rate, if that is given. */
  public OptionalLong rate() {
    return rate == UNSTATED ? OptionalLong.empty() : OptionalLong.of(rate);
  }

  /** Returns the spans in which no job may work, as they were given. */
  public List<Span> closed() {
    return closed;
  }

  /** Returns what it draws in a slot in which it is ready and runs no job. */
  public long idleRate() {
    return idleRate;
  }

  /** Returns its rests. */
  public List<Rest> rests() {
    return rests;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Machine that
        && rate == that.rate
        && idleRate == that.idleRate
        && closed.equals(that.closed)
        && rests.equals(that.rests);
  }

  @Override
  public int hashCode() {
    return Objects.hash(rate, closed, idleRate, rests);
  }

  @Override
  public String toString() {
    return (rate == UNSTATED ? "no rate" : "rate " + rate)
        + (closed.isEmpty() ? "" : " closed " + closed)
        + (idleRate == 0 ? "" : " idle " + idleRate)
        + (rests.isEmpty() ? "" : " " + rests);
  }
}
