package io.offpeak.exact.internal.ortools;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPSolver;
import io.offpeak.exact.SolverUnavailableException;
import java.nio.file.Path;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Loads OR-Tools' native library, once, and says what to do where that fails. */
final class NativeLibrary {
  private static final String SYSTEM = System.getProperty("os.name");
  private static final boolean WINDOWS = SYSTEM.startsWith("Windows");
  private static @Nullable String scipVersion;

  private NativeLibrary() {}

  /** Loads it if need be, and returns SCIP's version. */
  static synchronized String load() {
    if (scipVersion == null) {
      if (WINDOWS) {
        prepareWindows();
      }
      try {
        Loader.loadNativeLibraries();
        // The loader swallows a link failure, so only a call shows that it worked.
        MPSolver probe = MPSolver.createSolver("SCIP");
        scipVersion = probe.solverVersion();
        probe.delete();
      } catch (LinkageError | RuntimeException failure) {
        throw new SolverUnavailableException(explanation(), failure);
      }
    }
    return scipVersion;
  }

  private static void prepareWindows() {
    Path windows = Path.of(System.getenv().getOrDefault("SystemRoot", "C:\\Windows"));
    // A crash in native code cannot be caught, so the likely cause is named beforehand.
    VisualCppRuntime.warning(Path.of(System.getProperty("java.home")), windows)
        .ifPresent(LoggerFactory.getLogger(NativeLibrary.class)::warn);
    LeftoverDlls.sweep(Path.of(System.getProperty("java.io.tmpdir")), Instant.now());
  }

  private static String explanation() {
    return "SCIP's native library does not load on "
        + (SYSTEM + " " + System.getProperty("os.arch"))
        + ": it needs "
        + (WINDOWS ? "x86-64 and " + VisualCppRuntime.NEEDED : "Linux with glibc or macOS")
        + ", this platform's ortools jar (an archive for another platform lacks it), and a"
        + " temporary folder (java.io.tmpdir) that it can be unpacked to and run from; the methods"
        + " flow and approach1 to approach5 work without it";
  }
}
