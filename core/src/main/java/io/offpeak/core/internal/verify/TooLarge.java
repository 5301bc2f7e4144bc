package io.offpeak.core.internal.verify;

/** Says that a check would take too long or too much memory. */
final class TooLarge extends RuntimeException {
  private static final long serialVersionUID = 1;

  TooLarge(String measure) {
    super(measure);
  }
}
