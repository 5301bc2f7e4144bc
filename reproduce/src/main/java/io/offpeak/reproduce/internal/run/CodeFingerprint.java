package io.offpeak.reproduce.internal.run;

import io.offpeak.core.Solver;
import io.offpeak.exact.ExactMethod;
import io.offpeak.heuristics.Approach;
import io.offpeak.literal.LiteralFronts;
import io.offpeak.methods.internal.PlugIns;
import io.offpeak.reproduce.internal.data.Sha256;
import io.offpeak.reproduce.internal.plan.Method;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A sum of the compiled code that a method's runs depend on. It sees uncommitted changes, and for
 * Offpeak's methods is the same for a jar and for its folder of classes. A change to the tables or
 * the page leaves it alone.
 */
final class CodeFingerprint {
  private CodeFingerprint() {}

  static String of(Method method) {
    try {
      List<String> parts = new ArrayList<>();
      for (Class<?> root : rootsOf(method)) {
        parts.add(ofTree(PlugIns.home(root), root.getPackageName().replace('.', '/')));
      }
      if (method.isPlugIn()) {
        parts.add(ofPlugIn(PlugIns.home(method.solver().getClass()), PlugIns.classPath()));
      }
      return Sha256.of(String.join(" ", parts));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns a class of each package that counts, with all the packages below it. */
  static List<Class<?>> rootsOf(Method method) {
    List<Class<?>> roots = new ArrayList<>(List.of(Solver.class, Campaign.class));
    if (method != Method.MILP) {
      roots.add(Approach.class);
    }
    // Their runs include the literal transcription's.
    if (method.isApproach()) {
      roots.add(LiteralFronts.class);
    }
    // A plug-in may call any of Offpeak's solvers.
    if (method.usesScip() || method.isPlugIn()) {
      roots.add(ExactMethod.class);
    }
    return roots;
  }

  /** Any jar on the class path may be a plug-in's library, so all count but Offpeak's own. */
  static String ofPlugIn(Path home, List<Path> classPath) throws IOException {
    Set<String> sums = new TreeSet<>(Set.of(ofEntry(home)));
    for (Path entry : classPath) {
      if (Files.exists(entry) && !isOffpeaks(entry)) {
        sums.add(ofEntry(entry));
      }
    }
    return Sha256.of(sums.toString());
  }

  private static boolean isOffpeaks(Path entry) {
    return String.valueOf(entry.getFileName())
        .matches("offpeak-(cli|io|methods|reproduce)(-[0-9].*)?\\.jar");
  }

  /** A folder may hold the campaign's own output too, so there only the classes count. */
  private static String ofEntry(Path entry) throws IOException {
    return Files.isDirectory(entry)
        ? ofFiles(entry, file -> file.toString().endsWith(".class"))
        : Sha256.of(Files.readAllBytes(entry));
  }

  /** Sums the files below a folder of a jar or of another folder. A class file holds its name. */
  static String ofTree(Path home, String folder) throws IOException {
    if (!Files.isDirectory(home)) {
      try (FileSystem jar = FileSystems.newFileSystem(home)) {
        return ofTree(jar.getPath("/"), folder);
      }
    }
    return ofFiles(home.resolve(folder), file -> true);
  }

  private static String ofFiles(Path folder, Predicate<Path> counts) throws IOException {
    List<String> sums = new ArrayList<>();
    try (Stream<Path> tree = Files.walk(folder)) {
      for (Path file : tree.filter(Files::isRegularFile).filter(counts).toList()) {
        sums.add(Sha256.of(Files.readAllBytes(file)));
      }
    }
    return Sha256.of(sums.stream().sorted().toList().toString());
  }
}
