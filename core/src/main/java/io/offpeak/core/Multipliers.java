package io.offpeak.core;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Lagrange multipliers that certify a {@link Bound}: one fraction for each <em>kind</em> of job,
 * over a shared denominator. Immutable.
 *
 * <p>Equal {@link Job}s are one kind, but a job that waits or is waited for is a kind of its own.
 * Kinds are numbered by {@link Job#shortestDuration()}, and after that by their first job. In a
 * plain instance they are thus {@link Instance#distinctDurations()}.
 */
public final class Multipliers {
  private final long[] numerators;
  private final long denominator;

  private final TieMultipliers ties;

  private Multipliers(long[] numerators, long denominator, TieMultipliers ties) {
    this.ties = ties;
    this.numerators = numerators;
    this.denominator = denominator;
  }

  /** Returns the multipliers {@code numerators[i] / denominator}. The denominator is positive. */
  public static Multipliers of(long[] numerators, long denominator) {
    if (denominator < 1) {
      throw new IllegalArgumentException(
          "the denominator is " + denominator + "; it must be 1 or more");
    }
    return new Multipliers(numerators.clone(), denominator, TieMultipliers.NONE);
  }

  /**
   * Returns these multipliers with those of an instance's site and steps, over the same
   * denominator.
   */
  public Multipliers withTies(TieMultipliers ties) {
    return new Multipliers(numerators, denominator, ties);
  }

  /** Returns the multipliers of the site and the steps. */
  public TieMultipliers ties() {
    return ties;
  }

  /** Returns a copy of the numerators, by kind. */
  public long[] numerators() {
    return numerators.clone();
  }

  /** Returns the positive denominator. */
  public long denominator() {
    return denominator;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Multipliers that
        && denominator == that.denominator
        && Arrays.equals(numerators, that.numerators)
        && ties.equals(that.ties);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(numerators) + Long.hashCode(denominator);
  }

  @Override
  public String toString() {
    return Arrays.toString(numerators)
        + " / "
        + denominator
        + (ties.equals(TieMultipliers.NONE) ? "" : " with " + ties);
  }
}
