package io.offpeak.reproduce.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import io.offpeak.core.Solver;
import io.offpeak.methods.internal.PlugIns;
import io.offpeak.methods.internal.Solvers;
import io.offpeak.reproduce.internal.plan.Method;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CodeFingerprintTest {
  @TempDir Path folder;

  @Test
  void coversEveryClassOfEachMethodsModuleAndOfCore() throws IOException {
    for (Solver solver : Solvers.all()) {
      List<String> roots =
          CodeFingerprint.rootsOf(Method.of(solver)).stream()
              .map(root -> root.getPackageName() + ".")
              .toList();
      for (Class<?> member : List.of(solver.getClass(), Solver.class)) {
        assertThat(classesIn(PlugIns.home(member)))
            .isNotEmpty()
            .allMatch(name -> roots.stream().anyMatch(name::startsWith), "below " + roots);
      }
    }
  }

  @Test
  void coversAPlugInAndItsLibrariesButNotOutputBesideThem() throws IOException {
    Path classes = Files.createDirectory(folder.resolve("classes"));
    Path library = Files.writeString(folder.resolve("library.jar"), "1");
    Path cli = Files.writeString(folder.resolve("offpeak-cli.jar"), "1");
    List<Path> classPath = List.of(cli, classes, library, folder.resolve("missing.jar"));
    Set<String> sums = new HashSet<>();
    for (Path changed : List.of(classes.resolve("Mine.class"), library)) {
      assertThat(sums.add(CodeFingerprint.ofPlugIn(classes, classPath))).isTrue();
      Files.writeString(changed, "2");
    }
    assertThat(sums.add(CodeFingerprint.ofPlugIn(classes, classPath))).isTrue();

    Files.writeString(cli, "2");
    Files.writeString(classes.resolve("measurements.json"), "2");
    assertThat(CodeFingerprint.ofPlugIn(classes, classPath)).isIn(sums);
  }

  private static List<String> classesIn(Path home) throws IOException {
    if (!Files.isDirectory(home)) {
      try (FileSystem jar = FileSystems.newFileSystem(home)) {
        return classesIn(jar.getPath("/"));
      }
    }
    try (Stream<Path> tree = Files.walk(home)) {
      return tree.map(file -> home.relativize(file).toString().replaceAll("[/\\\\]", "."))
          .filter(name -> name.endsWith(".class"))
          .toList();
    }
  }
}
