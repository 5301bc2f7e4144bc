package io.offpeak.exact;

/**
 * An exact method cannot run here: SCIP's native library does not load, or the model would not fit
 * in memory. The message is for the user, and names the methods to use instead.
 */
public final class SolverUnavailableException extends RuntimeException {
  private static final long serialVersionUID = 1;

  SolverUnavailableException(String message) {
    super(message);
  }

  SolverUnavailableException(String message, Throwable cause) {
    super(message, cause);
  }
}
