package io.offpeak.cli.internal.console;

import io.offpeak.core.VerificationException;
import io.offpeak.exact.SolverUnavailableException;
import io.offpeak.io.InputException;
import io.offpeak.methods.internal.PlugInFailure;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever went wrong into one message and an exit code. */
public final class Failures {
  private Failures() {}

  public static int reportUsage(ParameterException misuse, Console console) {
    console.note("offpeak: " + misuse.getMessage());
    UnmatchedArgumentException.printSuggestions(misuse, console.err());
    console.note("See '" + misuse.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return ExitCode.BAD_INPUT;
  }

  public static int report(Throwable failure, Console console, boolean debug) {
    if (debug) {
      failure.printStackTrace(console.err());
    }
    if (failure instanceof InputException || failure instanceof SolverUnavailableException) {
      console.note("offpeak: " + failure.getMessage());
      return ExitCode.BAD_INPUT;
    }
    if (failure instanceof VerificationException) {
      console.note("offpeak: verification failed: " + failure.getMessage());
      return ExitCode.FAILED;
    }
    if (failure instanceof PlugInFailure) {
      console.note("offpeak: " + failure.getMessage());
      console.note("The fault is in that method, not in Offpeak; --debug shows where.");
      return ExitCode.FAILED;
    }
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof OutOfMemoryError) {
        console.note("offpeak: " + outOfMemory());
        return ExitCode.BAD_INPUT;
      }
    }
    Throwable plain = failure instanceof UncheckedIOException io ? io.getCause() : failure;
    if (plain instanceof IOException io) {
      String file = io instanceof FileSystemException named ? named.getFile() + ": " : "";
      console.note("offpeak: " + file + reason(io));
      return ExitCode.BAD_INPUT;
    }
    console.note("offpeak: internal fault: " + failure);
    console.note("This is a bug in Offpeak. Please report it with the output of --debug.");
    return ExitCode.FAILED;
  }

  /** Returns why a file could not be used. The JDK often leaves that to the exception's type. */
  public static String reason(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof FileAlreadyExistsException clash) {
      return clash.getFile() + " is there already, and is not a folder";
    }
    String reason =
        failure instanceof FileSystemException named ? named.getReason() : failure.getMessage();
    return Objects.requireNonNullElse(reason, "input or output failed");
  }

  private static String outOfMemory() {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    return "the input is too large for Java's heap of "
        + megabytes
        + " MB. Give it more, as in JAVA_OPTS=-Xmx"
        + Math.max(1, megabytes / 256)
        + "g, or use fewer threads or slots";
  }
}
