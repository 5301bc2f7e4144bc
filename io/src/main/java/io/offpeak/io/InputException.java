package io.offpeak.io;

/**
 * A file or a setting cannot be used. The message is for the user: it names the file, the place,
 * the value and the remedy.
 */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
