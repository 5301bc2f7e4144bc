package io.offpeak.cli.internal.console;

import io.offpeak.core.Cancellation;
import java.io.PrintWriter;
import java.util.regex.Pattern;

/** A command's surroundings: results go to {@link #out()}, all else to standard error. */
public final class Console {
  private static final Pattern CONTROL_CHARACTER = Pattern.compile("[\\p{Cc}&&[^\\n\\t]]");

  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean terminal;
  private final boolean outIsTerminal;
  private final Cancellation cancellation = new Cancellation();
  private volatile boolean windsUp;
  private int statusWidth;

  /** Takes the two streams, of which neither is a terminal. */
  public Console(PrintWriter out, PrintWriter err) {
    this(out, false, err, false);
  }

  /** Takes the two streams, each with whether a person is watching it. */
  public Console(PrintWriter out, boolean outIsTerminal, PrintWriter err, boolean terminal) {
    this.outIsTerminal = outIsTerminal;
    this.out = out;
    this.err = err;
    this.terminal = terminal;
  }

  /** Returns text from a file without the characters that would steer a terminal. */
  public static String printable(String text) {
    return CONTROL_CHARACTER.matcher(text).replaceAll("?");
  }

  /** Does the same, and keeps the text from starting a line of its own. */
  public static String oneLine(String text) {
    return printable(text).replaceAll("\\R", " ");
  }

  public PrintWriter out() {
    return out;
  }

  public PrintWriter err() {
    return err;
  }

  /** Tells whether results go to a person, and not to a file or a program. */
  public boolean outIsTerminal() {
    return outIsTerminal;
  }

  boolean isTerminal() {
    return terminal;
  }

  /** Prints a line to standard error, clear of any progress bar. */
  public synchronized void note(String line) {
    status("");
    err.println(printable(line));
    err.flush();
  }

  /** Shows a line that the next one overwrites; an empty one wipes it. */
  public synchronized void status(String line) {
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
  public Cancellation windUpOnInterrupt() {
    windsUp = true;
    return cancellation;
  }

  /** Passes on a Ctrl-C, and returns whether the command wants time to wind up. */
  public boolean interrupt() {
    cancellation.cancel();
    return windsUp;
  }

  public boolean isInterrupted() {
    return cancellation.isCancelled();
  }
}
