package io.offpeak.io.internal.input;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Tells which files an argument stands for. */
public final class InputFiles {
  private InputFiles() {}

  /** Returns a folder's three tables, a benchmark's three files, or else the file itself. */
  public static List<Path> of(Path given) {
    if (Files.isDirectory(given)) {
      return Stream.of("jobs", "machines", "prices")
          .map(name -> ProblemReader.tableIn(given, name))
          .toList();
    }
    return BenchmarkFiles.isOne(given)
        ? Stream.of('p', 'e', 'c').map(letter -> BenchmarkFiles.sibling(given, letter)).toList()
        : List.of(given);
  }
}
