package io.offpeak.io.internal.input;

import io.offpeak.io.InputException;
import io.offpeak.io.internal.Problem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Reads a problem. Each note is one line for the user: what was understood, rounded or ignored. */
public final class ProblemReader {
  private ProblemReader() {}

  /** Reads one of a benchmark's three files, a JSON instance or result, or a folder of tables. */
  public static Problem read(Path instance, InputOptions options, Consumer<String> notes) {
    if (Files.isDirectory(instance)) {
      return readTables(
          tableIn(instance, "jobs"),
          tableIn(instance, "machines"),
          tableIn(instance, "prices"),
          options,
          notes);
    }
    ProblemBuilder builder =
        BenchmarkFiles.isOne(instance)
            ? new BenchmarkFiles(instance, options, notes).read()
            : JsonInstance.read(TextFile.read(instance, options.encoding, notes), notes);
    return builder.round(options.round, notes).build();
  }

  /** Reads the three tables. */
  @SuppressWarnings("DoNotCallSuggester") // It throws only until the table readers exist.
  public static Problem readTables(
      Path jobs, Path machines, Path prices, InputOptions options, Consumer<String> notes) {
    throw new InputException(jobs + ": tables cannot be read yet; give a JSON instance");
  }

  /** Returns a folder's table of "jobs", "machines" or "prices". */
  public static Path tableIn(Path folder, String name) {
    return folder.resolve(name + ".csv");
  }
}
