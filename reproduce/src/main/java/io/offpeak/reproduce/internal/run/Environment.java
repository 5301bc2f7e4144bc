package io.offpeak.reproduce.internal.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.offpeak.methods.internal.PlugIns;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Where a run was made.
 *
 * @param commit the checkout's commit, with {@code -dirty} if it had changes
 * @param jvm the virtual machine and its version
 * @param system the operating system and architecture
 * @param cpu the processor's name
 * @param processors how many the JVM could use
 */
public record Environment(String commit, String jvm, String system, String cpu, int processors) {
  static Environment current() {
    return new Environment(
        checkedOutCommit()
            .orElse("none; version " + Environment.class.getPackage().getImplementationVersion()),
        System.getProperty("java.vm.name") + " " + Runtime.version(),
        System.getProperty("os.name") + " " + System.getProperty("os.arch"),
        linuxCpu()
            .or(() -> Optional.ofNullable(System.getenv("PROCESSOR_IDENTIFIER")))
            .or(() -> output("sysctl", "-n", "machdep.cpu.brand_string"))
            .orElse("unknown"),
        Runtime.getRuntime().availableProcessors());
  }

  /** An archive unpacked inside someone else's repository must not report that one's commit. */
  private static Optional<String> checkedOutCommit() {
    for (Path at = PlugIns.home(Environment.class); at != null; at = at.getParent()) {
      if (Files.exists(at.resolve(".git")) && Files.exists(at.resolve("reproduce/pom.xml"))) {
        return output(
            "git",
            "-C",
            at.toString(),
            "describe",
            "--always",
            "--dirty",
            "--abbrev=40",
            "--exclude=*");
      }
    }
    return Optional.empty();
  }

  private static Optional<String> linuxCpu() {
    try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
      return lines
          .filter(line -> line.startsWith("model name"))
          .map(line -> line.substring(line.indexOf(':') + 1).strip())
          .findFirst();
    } catch (IOException notLinux) {
      return Optional.empty();
    }
  }

  private static Optional<String> output(String... command) {
    try {
      Process process =
          new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
      String text = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
      return process.onExit().join().exitValue() == 0 ? Optional.of(text) : Optional.empty();
    } catch (IOException notInstalled) {
      return Optional.empty();
    }
  }
}
