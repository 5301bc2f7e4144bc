package io.offpeak.reproduce.internal.run;

import io.offpeak.core.Solver;
import io.offpeak.exact.ExactMethod;
import io.offpeak.heuristics.Approach;
import io.offpeak.reproduce.internal.data.Sha256;
import io.offpeak.reproduce.internal.plan.Method;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A sum of the compiled code that a method's runs depend on. It sees uncommitted changes, and is
 * the same for a jar and for its folder of classes. A change to the tables or the page leaves it
 * alone.
 */
final class CodeFingerprint {
  private CodeFingerprint() {}

  static String of(Method method) {
    List<String> parts =
        new ArrayList<>(List.of(ofPackage(Solver.class), ofPackage(Campaign.class)));
    if (method != Method.MILP) {
      parts.add(ofPackage(Approach.class));
    }
    if (method.usesScip()) {
      parts.add(ofPackage(ExactMethod.class));
    }
    return Sha256.of(String.join(" ", parts));
  }

  /** Returns the jar or folder that a class came from. */
  static Path home(Class<?> member) {
    try {
      return Path.of(member.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  private static String ofPackage(Class<?> member) {
    try {
      return ofTree(home(member), member.getPackageName().replace('.', '/'));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Sums the files below a folder of a jar or of another folder. A class file holds its name. */
  static String ofTree(Path home, String folder) throws IOException {
    if (!Files.isDirectory(home)) {
      try (FileSystem jar = FileSystems.newFileSystem(home)) {
        return ofTree(jar.getPath("/"), folder);
      }
    }
    List<String> sums = new ArrayList<>();
    try (Stream<Path> tree = Files.walk(home.resolve(folder))) {
      for (Path file : tree.filter(Files::isRegularFile).toList()) {
        sums.add(Sha256.of(Files.readAllBytes(file)));
      }
    }
    return Sha256.of(sums.stream().sorted().toList().toString());
  }
}
