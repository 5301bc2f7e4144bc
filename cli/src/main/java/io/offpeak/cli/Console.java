package io.offpeak.cli;

import io.offpeak.core.Cancellation;
import java.io.PrintWriter;
import java.util.regex.Pattern;
import picocli.CommandLine.Model.CommandSpec;

/** A command's surroundings: results go to {@link #out()}, all else to standard error. */
final class Console {
  private static final Pattern CONTROL_CHARACTER = Pattern.compile("[\\p{Cc}&&[^\\n\\t]]");

  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean terminal;
  private final Cancellation cancellation = new Cancellation();
  private volatile boolean windsUp;
  private int statusWidth;

  /** Takes the two streams, and whether a person is watching standard error. */
  Console(PrintWriter out, PrintWriter err, boolean terminal) {
    this.out = out;
    this.err = err;
    this.terminal = terminal;
  }

  /** Returns the console of a running command, from its {@code @Spec} field. */
  static Console of(CommandSpec command) {
    return ((Main) command.root().userObject()).console();
  }

  /** Returns text from a file without the characters that would steer a terminal. */
  static String printable(String text) {
    return CONTROL_CHARACTER.matcher(text).replaceAll("?");
  }

  PrintWriter out() {
    return out;
  }

  PrintWriter err() {
    return err;
  }

  boolean isTerminal() {
    return terminal;
  }

  /** Prints a line to standard error, clear of any progress bar. */
  synchronized void note(String line) {
    status("");
    err.println(printable(line));
    err.flush();
  }

  /** Shows a line that the next one overwrites; an empty one wipes it. */
  synchronized void status(String line) {
    if (statusWidth > 0 || !line.isEmpty()) {
      err.print("\r" + line + " ".repeat(Math.max(0, statusWidth - line.length())) + "\r");
      err.flush();
      statusWidth = line.length();
    }
  }

  /**
   * From now on Ctrl-C throws the returned switch, and gives the command time to write what it has.
   * Until then it ends the process at once. Either way the exit code is 130.
   */
  Cancellation windUpOnInterrupt() {
    windsUp = true;
    return cancellation;
  }

  /** Passes on a Ctrl-C, and returns whether the command wants time to wind up. */
  boolean interrupt() {
    cancellation.cancel();
    return windsUp;
  }

  boolean isInterrupted() {
    return cancellation.isCancelled();
  }
}
