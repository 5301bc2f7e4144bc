package io.offpeak.reproduce.internal.data;

import io.offpeak.io.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/**
 * A user's own copy of the benchmark, which is only read.
 *
 * @param folder holds the folders 2021 and 2023
 */
public record LocalFolder(Path folder) implements FileSource {
  /** No file of the benchmark comes near this. */
  private static final long LARGEST_FILE = 1 << 20;

  static boolean holds(Path file, String sum) throws IOException {
    return Files.isRegularFile(file)
        && Files.size(file) < LARGEST_FILE
        && Sha256.of(Files.readAllBytes(file)).equals(sum);
  }

  @Override
  public Path provide(Map<String, String> sumByPath) throws IOException {
    for (Map.Entry<String, String> expected : sumByPath.entrySet()) {
      Path file = folder.resolve(expected.getKey());
      if (!Files.isRegularFile(file)) {
        throw new InputException(
            file.toAbsolutePath().normalize()
                + " is missing; give the folder that holds the benchmark's folders 2021 and 2023,"
                + " as docs/reproducing.md lays it out");
      }
      if (!holds(file, expected.getValue())) {
        throw new InputException(
            file
                + " is not the published file, whose SHA-256 sum is "
                + expected.getValue()
                + "; copy it again from the pinned commit, with its line endings unchanged");
      }
    }
    return folder;
  }
}
