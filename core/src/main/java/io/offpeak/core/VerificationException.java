package io.offpeak.core;

/** A schedule or a bound does not hold. The message names the first fault. */
public final class VerificationException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public VerificationException(String message) {
    super(message);
  }
}
