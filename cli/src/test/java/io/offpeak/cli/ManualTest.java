package io.offpeak.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs the manual's Java snippets, and follows its links. */
class ManualTest {
  private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  private static final String PROGRAM =
      """
      import io.offpeak.core.*;
      import io.offpeak.exact.*;
      import io.offpeak.heuristics.*;
      import io.offpeak.io.*;
      import io.offpeak.io.workshop.*;
      import java.nio.file.*;
      import java.time.*;
      import java.util.List;

      class Snippet {
        public static void main(String[] arguments) throws Exception {
      %s
        }
      }
      """;

  @TempDir Path folder;

  @Test
  void theReadmeSnippetPrintsWhatItsCommentSays() throws Exception {
    String snippet = snippets("README.md").get(0);
    assertThat(run(snippet).lines())
        .isNotEmpty()
        .containsExactlyElementsOf(matches("(?m)^// (.*)", snippet));
    assertThat(snippets("docs/library.md").get(0)).isEqualTo(snippet);
  }

  @Test
  void theLibrarySnippetsRun() throws Exception {
    List<String> snippets = snippets("docs/library.md");
    assertThat(snippets).hasSize(6);
    assertThat(run(snippets.get(1))).contains("gap 0");
    assertThat(run(snippets.get(2))).contains("type=STARTING", "longer than any open span");
    assertThat(run(snippets.get(3))).contains("bill 93, job 0 ends at 4");
    assertThat(run(snippets.get(4))).contains(" runs on ", " EUR");
    assertThat(run(snippets.get(5))).contains("hypervolume 0.");
  }

  @Test
  void everyLinkLeadsToAFile() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      for (Path page :
          Stream.concat(Stream.of(ROOT.resolve("README.md"), ROOT.resolve("CONTRIBUTING.md")), docs)
              .filter(path -> path.toString().endsWith(".md"))
              .toList()) {
        assertThat(matches("]\\(([^)#:]+)[)#]", Files.readString(page)))
            .allSatisfy(link -> assertThat(page.resolveSibling(link)).exists());
      }
    }
  }

  private static List<String> snippets(String page) throws IOException {
    return matches("(?s)```java\n(.*?)```", Files.readString(ROOT.resolve(page)));
  }

  private static List<String> matches(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().map(match -> match.group(1)).toList();
  }

  private String run(String snippet) throws IOException, InterruptedException {
    Path source = Files.writeString(folder.resolve("Snippet.java"), PROGRAM.formatted(snippet));
    Path errors = folder.resolve("errors.txt");
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                source.toString())
            .directory(ROOT.toFile())
            .redirectError(errors.toFile())
            .start();
    String output = new String(java.getInputStream().readAllBytes(), UTF_8);
    int exitCode = java.waitFor();
    assertThat(exitCode).as(Files.readString(errors)).isZero();
    return output;
  }
}
