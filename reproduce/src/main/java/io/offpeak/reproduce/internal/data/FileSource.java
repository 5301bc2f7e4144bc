package io.offpeak.reproduce.internal.data;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;

/** Where the benchmark's files come from. */
public interface FileSource {
  /**
   * Returns a folder in which each of these paths holds a file with the SHA-256 sum given.
   *
   * @throws io.offpeak.io.InputException if one cannot be had
   */
  Path provide(Map<String, String> sumByPath) throws IOException;
}
