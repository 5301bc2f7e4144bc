package io.offpeak.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIOException;

import io.offpeak.core.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProblemFilesTest {
  private static final Path SAMPLE = Path.of("src/test/resources/format-1/result.json");
  @TempDir Path folder;

  @Test
  void namesAMethodToAJavaCallerAndAFlagToTheCommand() throws IOException {
    Files.writeString(folder.resolve("jobs.csv"), "job,duration\ncut,1 h\n");
    Files.writeString(folder.resolve("machines.csv"), "machine,kW\nsaw,2\n");
    Files.writeString(
        folder.resolve("prices.csv"),
        "time,a --to b,net\n2025-01-01 00:00,10,50\n2025-01-01 01:00,20,70\n");
    InputOptions none = InputOptions.defaults();
    List<String> notes = new ArrayList<>();
    Problem problem =
        ProblemFiles.read(folder, none.withPriceColumn("net").withPriceUnit("MWh"), notes::add)
            .problem();

    assertThat(problem.jobNames()).containsExactly("cut");
    assertThat(problem.cost(problem.instance().rate(0) * problem.instance().price(0)))
        .isEqualByComparingTo("0.1");
    assertThat(problem.timeline().boundaries()).endsWith("2025-01-01T02:00");
    assertThat(notes).anyMatch(note -> note.contains("name it with InputOptions.withCurrency"));
    assertThatExceptionOfType(InputException.class)
        .isThrownBy(() -> ProblemFiles.read(folder, none, notes::add))
        .withMessageContainingAll("with InputOptions.withPriceColumn", "\"a --to b\"");
    assertThatExceptionOfType(InputException.class)
        .isThrownBy(() -> ProblemFiles.read(folder, none.withFlagNames(true), notes::add))
        .withMessageContaining("with --price-column");
  }

  @Test
  void everyFlagHasAMethod() {
    assertThat(
            Stream.of(InputOptions.class.getMethods())
                .map(method -> method.getName().toLowerCase(Locale.ROOT)))
        .containsAll(
            InputOptions.flags().stream()
                .map(flag -> "with" + flag.name().replace("-", ""))
                .toList());
  }

  @Test
  void everyOptionThatAMessageNamesExists() throws IOException {
    Set<String> named = new TreeSet<>();
    try (Stream<Path> files = Files.walk(Path.of("src/main/java/io/offpeak/io/internal"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Pattern.compile("(?<!\\] )(?<=[ \"(])\\{([a-z][a-z-]+)(?: [a-z=]+)?}(?=[ ,;.\"])")
            .matcher(Files.readString(file))
            .results()
            .forEach(found -> named.add("--" + found.group(1)));
      }
    }
    assertThat(named)
        .contains("--from")
        .isSubsetOf(InputOptions.flags().stream().map(InputOptions.Flag::name).toList());
  }

  @Test
  void writesWhatTheCommandWrites() throws IOException {
    ProblemFiles files = ProblemFiles.read(SAMPLE, note -> {});
    Result result = ProblemFiles.readResult(SAMPLE);
    files.writeFolder(folder, result, "mine", 1);
    files.writeReport(folder.resolve("page.html"), result, "mine", 1);
    files.writeSchedule(folder.resolve("plan.csv"), result.schedules().get(0));

    assertThat(ProblemFiles.filesIn(folder)).allMatch(Files::isRegularFile);
    assertThat(ProblemFiles.readResult(folder.resolve("result.json")).front())
        .isEqualTo(result.front());
    assertThat(folder.resolve("page.html")).hasSameBinaryContentAs(folder.resolve("report.html"));
    assertThat(Files.readAllLines(folder.resolve("plan.csv")))
        .hasSize(files.instance().jobCount() + 1);
    assertThatIOException()
        .isThrownBy(() -> files.checkWritable(SAMPLE))
        .withMessageContaining("overwrite an input");
  }
}
