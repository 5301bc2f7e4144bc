package io.offpeak.exact.internal.ortools;

import static org.assertj.core.api.Assertions.assertThat;

import io.offpeak.exact.internal.ortools.VisualCppRuntime.Version;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What comes before loading on Windows. It is all plain files, so it is tested everywhere. */
class WindowsTest {
  private static final Instant NOW = Instant.parse("2026-01-01T12:00:00Z");

  @TempDir Path root;

  @Test
  void readsTheVersionOfARealDll() throws IOException {
    Path zlib = shipped("zlib1.dll");
    assertThat(VisualCppRuntime.versionOf(zlib)).contains(new Version(1, 3));
    assertThat(VisualCppRuntime.versionOf(Files.writeString(zlib, "MZ"))).isEmpty();
  }

  @Test
  void namesTheToolsetThatOrToolsWasLinkedWith() throws IOException {
    ByteBuffer dll = ByteBuffer.wrap(Files.readAllBytes(shipped("jniortools.dll")));
    // The PE header's place is at 0x3c, and the linker's version is 26 bytes into it.
    int linker = dll.order(ByteOrder.LITTLE_ENDIAN).getInt(0x3c) + 26;
    assertThat(VisualCppRuntime.NEEDED).contains(dll.get(linker) + "." + dll.get(linker + 1));
  }

  @Test
  void warnsOfAnOldRuntimeAndPrefersJavasOwn() throws IOException {
    Path java = root.resolve("jdk");
    Path windows = root.resolve("Windows");
    assertThat(VisualCppRuntime.warning(java, windows)).isEmpty();

    runtime(windows.resolve("System32"), 39);
    assertThat(VisualCppRuntime.warning(java, windows).orElseThrow())
        .contains("System32", "14.39", "redistributable");

    runtime(java.resolve("bin"), 40);
    assertThat(VisualCppRuntime.warning(java, windows)).isEmpty();

    runtime(windows.resolve("System32"), 44);
    runtime(java.resolve("bin"), 29);
    assertThat(VisualCppRuntime.warning(java, windows).orElseThrow())
        .contains("jdk", "14.29", "a Java that");
  }

  @Test
  void sweepsOnlyOldDllsThatOrToolsUnpacked() throws IOException {
    unpacked("ortools-java123", "ortools.dll", 600);
    Path young = unpacked("ortools-java456", "ortools.dll", 10);
    Path otherFolder = unpacked("ortools-java-mine", "ortools.dll", 600);
    Path otherFile = unpacked("ortools-java789", "notes.txt", 600);

    LeftoverDlls.sweep(root, NOW);
    LeftoverDlls.sweep(root.resolve("missing"), NOW);

    assertThat(root.resolve("ortools-java123")).doesNotExist();
    assertThat(young).exists();
    assertThat(otherFolder).exists();
    assertThat(otherFile).exists();
  }

  private Path shipped(String dll) throws IOException {
    try (InputStream in = getClass().getResourceAsStream("/ortools-win32-x86-64/" + dll)) {
      return Files.write(root.resolve(dll), in.readAllBytes());
    }
  }

  private static void runtime(Path folder, int minor) throws IOException {
    ByteBuffer dll = ByteBuffer.allocate(64).order(ByteOrder.LITTLE_ENDIAN).position(20);
    dll.putInt(0xFEEF04BD).putInt(0x00010000).putInt(14 << 16 | minor);
    Files.write(Files.createDirectories(folder).resolve("msvcp140.dll"), dll.array());
  }

  private Path unpacked(String folder, String file, int secondsAgo) throws IOException {
    Path inner = Files.createDirectories(root.resolve(folder).resolve("ortools-win32-x86-64"));
    Files.setLastModifiedTime(inner.getParent(), FileTime.from(NOW.minusSeconds(secondsAgo)));
    return Files.writeString(inner.resolve(file), "bytes");
  }
}
