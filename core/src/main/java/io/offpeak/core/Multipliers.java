package io.offpeak.core;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Lagrange multipliers that certify a {@link Bound}: one fraction for each of {@link
 * Instance#distinctDurations()}, over a shared denominator. Immutable.
 */
public final class Multipliers {
  private final long[] numerators;
  private final long denominator;

  private Multipliers(long[] numerators, long denominator) {
    this.numerators = numerators;
    this.denominator = denominator;
  }

  /** Returns the multipliers {@code numerators[i] / denominator}. The denominator is positive. */
  public static Multipliers of(long[] numerators, long denominator) {
    if (denominator < 1) {
      throw new IllegalArgumentException(
          "the denominator is " + denominator + "; it must be 1 or more");
    }
    return new Multipliers(numerators.clone(), denominator);
  }

  /** Returns a copy of the numerators, by rising duration. */
  public long[] numerators() {
    return numerators.clone();
  }

  public long denominator() {
    return denominator;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Multipliers that
        && denominator == that.denominator
        && Arrays.equals(numerators, that.numerators);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(numerators) + Long.hashCode(denominator);
  }

  @Override
  public String toString() {
    return Arrays.toString(numerators) + " / " + denominator;
  }
}
