package io.offpeak.cli;

/** The exit codes that scripts rely on. */
final class ExitCode {
  static final int OK = 0;

  /** A failed verification, or a fault in Offpeak. */
  static final int FAILED = 1;

  static final int BAD_INPUT = 2;
  static final int NO_SCHEDULE = 3;
  static final int INTERRUPTED = 130;

  private ExitCode() {}
}
