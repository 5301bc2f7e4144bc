package io.offpeak.exact.internal.ortools;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * The {@code msvcp140.dll} that OR-Tools' Windows libraries call. They were linked with toolset
 * 14.44, whose {@code std::mutex} crashes a runtime older than 14.40.
 */
final class VisualCppRuntime {
  static final String NEEDED = "Microsoft's Visual C++ runtime 14.44 or later";

  private static final String FILE = "msvcp140.dll";
  private static final int OLDEST_SAFE_MINOR = 40;

  /** A VS_FIXEDFILEINFO starts with 0xFEEF04BD and 0x00010000, little-endian. */
  private static final String VERSION_HEADER = "\u00bd\u0004\u00ef\u00fe\0\0\1\0";

  record Version(int major, int minor) {}

  private VisualCppRuntime() {}

  /** Returns a warning if the runtime that this Java uses is known to crash. */
  static Optional<String> warning(Path javaHome, Path windows) {
    // Java has loaded its own copy by now, so a newer one in Windows does not help.
    Path bundled = javaHome.resolve("bin").resolve(FILE);
    boolean javas = Files.exists(bundled);
    Path used = javas ? bundled : windows.resolve("System32").resolve(FILE);
    return versionOf(used)
        .filter(version -> version.major() == 14 && version.minor() < OLDEST_SAFE_MINOR)
        .map(
            version ->
                ("warning: " + used + " is version 14." + version.minor())
                    + (", and SCIP needs " + NEEDED + ". If Java now crashes, install ")
                    + (javas ? "a Java that brings a newer one" : "the latest redistributable")
                    + ", or use the method flow.");
  }

  /** Returns a DLL's file version, or nothing if it cannot be read. */
  static Optional<Version> versionOf(Path dll) {
    byte[] bytes;
    try {
      bytes = Files.readAllBytes(dll);
    } catch (IOException unreadable) {
      return Optional.empty();
    }
    int header = new String(bytes, ISO_8859_1).indexOf(VERSION_HEADER);
    int at = header + VERSION_HEADER.length();
    if (header < 0 || at + Integer.BYTES > bytes.length) {
      return Optional.empty();
    }
    int both = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(at);
    return Optional.of(new Version(both >>> 16, both & 0xffff));
  }
}
