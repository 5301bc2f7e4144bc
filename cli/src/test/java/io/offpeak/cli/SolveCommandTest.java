package io.offpeak.cli;

import static io.offpeak.cli.Invocation.EXAMPLES;
import static io.offpeak.cli.Invocation.TINY;
import static io.offpeak.cli.Invocation.offpeak;
import static org.assertj.core.api.Assertions.assertThat;

import io.offpeak.methods.internal.Solvers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SolveCommandTest {
  @TempDir Path folder;

  static List<String> methods() {
    return Solvers.ids();
  }

  private Path instance(String durations, String rates, String prices) throws IOException {
    return Files.writeString(
        folder.resolve("instance.json"),
        "{\"durations\": [%s], \"rates\": [%s], \"prices\": [%s]}"
            .formatted(durations, rates, prices));
  }

  @ParameterizedTest
  @MethodSource("methods")
  void everyMethodWritesAResultThatVerifies(String method) {
    Path out = folder.resolve("new/out");
    Invocation solve = offpeak("solve", TINY, "--method", method, "--out", out).succeeds();

    assertThat(solve.out()).contains("makespan", " by " + method).doesNotContain("Wrote");
    assertThat(out.toFile().list())
        .containsExactlyInAnyOrder("result.json", "front.csv", "report.html");
    assertThat(offpeak("verify", out).succeeds().out()).contains("is valid");
  }

  @Test
  void printsTheFrontWithItsProof() throws IOException {
    Path instance = instance("2, 4", "1, 3", "6, 5, 2, 2, 2");

    assertThat(offpeak("solve", instance, "--method", "exact").succeeds().out().lines())
        .startsWith(
            "makespan  cost  saving  lower bound     gap",
            "       4    27    0.0%           27  proven",
            "       5    23   14.8%           23  proven")
        .endsWith("The whole front is proven: no point can be bettered, and none is missing.");
  }

  @Test
  void aHeuristicClaimsNoProof() {
    assertThat(offpeak("solve", TINY, "--method", "approach1").succeeds().out())
        .contains("status feasible", "Nothing is proven")
        .doesNotContain("gap", "optimal");
  }

  @Test
  void aDeadlineGivesOnePoint() throws IOException {
    Path instance = instance("2, 4", "1, 3", "6, 5, 2, 2, 2, 1");

    assertThat(offpeak("solve", instance, "--method", "exact", "--deadline", 5).succeeds().out())
        .contains("1 point", " 23 ", "It is proven that no schedule within 5 slots costs less.");
  }

  @Test
  void realUnitsShowClockTimesAndMoney() {
    Path week = EXAMPLES.resolve("workshop-week");
    Invocation solve =
        offpeak("solve", week, "--method", "approach1", "--deadline", 400, "--out", folder);

    assertThat(solve.succeeds().out()).contains("cost (EUR)").containsPattern("[A-Z].. 2026-05-");
    assertThat(offpeak("export", "schedule", folder).succeeds().out())
        .startsWith("job,machine,start,end,start_time,end_time,cost,currency\n");
    offpeak("verify", folder).succeeds();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1, 5    | 1, 1 | exact     | none exists within 3 slots, as "job 2" alone takes 5
          3, 3, 1 | 1, 1 | approach1 | take 7 slots in all, and there is room for 6
          2, 2, 2 | 1, 1 | exact     | none exists within 3 slots, as it is proven
          2, 2, 2 | 1, 1 | approach1 | none was found within 3 slots by approach1
          """)
  void tellsNoneExistsFromNoneFound(String durations, String rates, String method, String message)
      throws IOException {
    Path instance = instance(durations, rates, "1, 2, 3");
    Invocation solve = offpeak("solve", instance, "--method", method, "--out", folder);

    assertThat(solve.exits(3, message).out()).isEmpty();
    assertThat(folder.toFile().list()).containsExactly("instance.json");
  }

  @Test
  void anInterruptWithoutAScheduleLeavesAnEarlierResultAlone() throws IOException {
    Path earlier = Files.writeString(folder.resolve("result.json"), "earlier");

    Invocation.interrupted("solve", TINY, "--method", "approach5", "--out", folder)
        .exits(130, "none was found", "left alone");
    assertThat(earlier).hasContent("earlier");
  }

  @Test
  void anUnwritableOutIsReportedBeforeTheSolve() throws IOException {
    Path file = Files.writeString(folder.resolve("taken"), "mine");

    assertThat(offpeak("solve", TINY, "--out", file).exits(2, "not a folder").out()).isEmpty();
    assertThat(file).hasContent("mine");
  }

  @Test
  void aFolderNeedsOnlyTheTablesThatNoOptionGives() throws IOException {
    Path tables = EXAMPLES.resolve("plain-tables");
    Files.copy(tables.resolve("jobs.csv"), folder.resolve("jobs.csv"));
    Files.copy(tables.resolve("machines.csv"), folder.resolve("machines.csv"));

    Invocation solve =
        offpeak("solve", folder, "--prices", tables.resolve("prices.csv"), "--out", folder);

    assertThat(solve.succeeds().out()).contains(" by flow");
  }

  @Test
  void neverOverwritesItsInput() throws IOException {
    Path input = Files.copy(TINY, folder.resolve("result.json"));

    offpeak("solve", input, "--out", folder).exits(2, "overwrite an input");
    assertThat(input).hasSameBinaryContentAs(TINY);
  }

  @ParameterizedTest
  @CsvSource({
    "--method, best, choose from",
    "--threads, 0, from 1",
    "--deadline, 4.5, whole number",
    "--time-limit, soon, 30s",
    "--time-limit, 0s, 30s",
    "--effort, great, one of low",
    "--seed, x, whole number",
    "--methd, flow, --method"
  })
  void badOptionsNameTheRemedy(String option, String value, String remedy) {
    offpeak("solve", TINY, option, value).exits(2, value, remedy, "offpeak solve --help");
  }

  @Test
  void onlyDebugShowsAStackTrace() {
    offpeak("solve", "missing.json").exits(2, "missing.json");
    assertThat(offpeak("solve", "missing.json", "--debug").err()).contains("\tat io.offpeak");
  }
}
