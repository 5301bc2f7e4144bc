package io.offpeak.exact.internal.ortools;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * OR-Tools unpacks its DLLs to a new temporary folder in each process, and marks them for deletion
 * on exit. Windows does not delete a loaded DLL, so they stay until a later process removes them.
 */
final class LeftoverDlls {
  private static final Logger LOG = LoggerFactory.getLogger(LeftoverDlls.class);

  /** A younger folder may be one that another process has unpacked, and not yet loaded. */
  private static final Duration SETTLED = Duration.ofMinutes(5);

  private LeftoverDlls() {}

  /** Deletes what earlier processes left. Windows itself keeps the DLLs that are still in use. */
  static void sweep(Path temporary, Instant now) {
    try (DirectoryStream<Path> folders =
        Files.newDirectoryStream(temporary, "ortools-java[0-9]*")) {
      for (Path folder : folders) {
        remove(folder, now.minus(SETTLED));
      }
    } catch (IOException | DirectoryIteratorException unreadable) {
      LOG.debug("{} was not swept", temporary, unreadable);
    }
  }

  private static void remove(Path folder, Instant before) {
    Path inner = folder.resolve("ortools-win32-x86-64");
    try {
      if (Files.isDirectory(folder, NOFOLLOW_LINKS)
          && Files.isDirectory(inner, NOFOLLOW_LINKS)
          && Files.getLastModifiedTime(folder).toInstant().isBefore(before)) {
        try (DirectoryStream<Path> dlls = Files.newDirectoryStream(inner, "*.dll")) {
          for (Path dll : dlls) {
            Files.delete(dll);
          }
        }
        Files.delete(inner);
        Files.delete(folder);
      }
    } catch (IOException | DirectoryIteratorException inUse) {
      LOG.debug("{} stays: {}", folder, inUse.toString());
    }
  }
}
