package io.offpeak.io.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import io.offpeak.core.Instance;
import io.offpeak.io.Problem;
import io.offpeak.testkit.BenchmarkFolder;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InstanceFilesTest extends ReaderFixture {
  private static final Instance SMALL =
      Instance.of(new int[] {2, 4}, new long[] {1, 3}, new long[] {6, 5, 2});
  private static final String JSON =
      "{\"durations\": [2, 4], \"rates\": [1, 3], \"prices\": [6, 5, 2]}";

  @ParameterizedTest
  @ValueSource(strings = {"p", "e", "c"})
  void anyBenchmarkFileFindsItsSiblings(String letter) {
    write("Data_p7.txt", "2.000000000000000000e+00\r\n4.000000000000000000e+00\r\n");
    write("Data_e7.txt", "1\n3\n\n");
    write("Data_c7.txt", "\uFEFF6\n5\n2");
    assertThat(readInstance(folder.resolve("Data_" + letter + "7.txt")))
        .isEqualTo(Problem.plain(SMALL));
  }

  @Test
  void namesTheMissingSiblingAndTheFaultyLine() {
    Path durations = write("Data_p7.txt", "2\n4\n");
    assertRefused(() -> readInstance(durations), "Data_e7.txt", "rates");
    write("Data_e7.txt", "1\nx\n");
    assertRefused(() -> readInstance(durations), "Data_e7.txt, line 2", "\"x\"");
  }

  @Test
  void readsThePublicBenchmark() {
    for (int number = 1; number <= 90; number++) {
      Path file = BenchmarkFolder.path().resolve("2021/Data/Data_c" + number + ".txt");
      assertThat(readInstance(file)).isEqualTo(Problem.plain(BenchmarkFolder.instance(number)));
    }
  }

  @Test
  void readsAnInstanceAloneOrWithinAResult() {
    assertThat(readInstance(write("a.json", JSON))).isEqualTo(Problem.plain(SMALL));
    String result =
        "{\"method\": \"flow\", \"instance\": "
            + JSON
            + ", \"costFactor\": 0.25, \"points\": [{}]}";
    Problem problem = readInstance(write("result.json", result));
    assertThat(problem.instance()).isEqualTo(SMALL);
    assertThat(problem.cost(10)).isEqualByComparingTo("2.5");
    assertThat(allNotes()).doesNotContain("ignored");
  }

  @Test
  void keepsTheNamesCurrencyAndTimesOfAResult() {
    jobs = "job,duration\ncut,1 h\n";
    machines = "machine,kW\nsaw,7.5\n";
    Problem problem = readPrices("time,EUR/MWh\n2025-01-20T06:00Z,3\n2025-01-20T07:00Z,1\n");
    String result =
        """
        {"instance": {"durations": [1], "rates": [7.5], "prices": [3, 1]}, "costFactor": 0.001,
         "currency": "EUR", "jobNames": ["cut"], "machineNames": ["saw"],
         "priceUnit": "EUR per MWh", "energyFactor": 1,
         "timeline": {"slotSeconds": 3600, "boundaries":
           ["2025-01-20T06:00+00:00", "2025-01-20T07:00+00:00", "2025-01-20T08:00+00:00"]}}
        """;
    assertThat(readInstance(write("result.json", result))).isEqualTo(problem);
    Path broken = write("broken.json", result.replace("T07", " at 07"));
    assertRefused(() -> readInstance(broken), "timeline.boundaries[1]", "remove the");
  }

  @Test
  void reportsKeysThatItIgnores() {
    readInstance(write("a.json", JSON.replace("}", ", \"deadlines\": [3, 4]}")));
    assertThat(allNotes()).contains("ignored \"deadlines\"");
  }

  @Test
  void scalesDecimalsExactlyAndNoFurtherThanNeeded() {
    Problem problem =
        readInstance(
            write(
                "a.json",
                "{\"durations\": [1.0], \"rates\": [0.10, 2], \"prices\": [-0.07, 1e2, 0.000]}"));
    assertThat(problem.instance())
        .isEqualTo(Instance.of(new int[] {1}, new long[] {1, 20}, new long[] {-7, 10_000, 0}));
    assertThat(problem.cost(-7)).isEqualByComparingTo("-0.007");
  }

  @Test
  void refusesOverflowWithARemedyThatWorks() {
    Path file =
        write(
            "a.json",
            "{\"durations\": [9], \"rates\": [7.5], \"prices\": [0.30000000000000004, 80]}");
    assertRefused(() -> readInstance(file), "overflow", "17 decimals", "--round 6");
    options = options.withRound(6);
    assertThat(pricesOf(readInstance(file))).isEqualTo("0.3 80");
    assertThat(allNotes()).contains("rounded 0 rates and 1 price to 6 decimals");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [2, 4]    | [2, 0]        | durations[1]
          [2, 4]    | [2.5]         | whole number of slots
          [2, 4]    | []            | no jobs
          [1, 3]    | [1, -3]       | zero or more
          [1, 3]    | [1e30]        | larger unit
          [6, 5, 2] | [6, null]     | prices[1]
          [6, 5, 2] | [6, NaN]      | not a number
          [6, 5, 2] | [1e999999999] | exponent
          [6, 5, 2] | [[6]]         | give a number
          [6, 5, 2] | 6             | give a list
          "rates"   | "rate"        | "rates" is missing among "rate"
          "rates"   | "prices"      | given twice
          2]}       | 2             | cut off
          2]}       | 2]} {}        | more follows
          5, 2      | 5 2           | line 1
          """)
  void namesTheFaultInJson(String good, String bad, String cause) {
    assertRefused(() -> readInstance(write("a.json", JSON.replace(good, bad))), "a.json", cause);
  }

  @Test
  void refusesWhatIsNoInstance() {
    assertRefused(() -> readInstance(folder.resolve("none.json")), "no such file");
    assertRefused(() -> readInstance(folder), "no jobs.csv");
    assertRefused(() -> readInstance(write("a.json", "")), "empty");
    assertRefused(() -> readInstance(write("a.csv", jobs)), "--jobs");
    assertRefused(() -> readInstance(write("a.xlsx", "PK\3\4....")), "workbook");
    assertRefused(() -> readInstance(write("a.xml", "<?xml version=\"1.0\"?>")), "--prices");
  }

  @Test
  void refusesAFlagThatWouldHaveNoEffect() {
    options = options.withFrom("2025-01-01");
    assertRefused(() -> readInstance(write("a.json", JSON)), "--from", "only to tables");
  }

  @Test
  void readsTheExamples() {
    Path examples = Path.of("..", "examples");
    assertThat(readInstance(examples.resolve("tiny.json")).instance().jobCount()).isEqualTo(6);
    assertThat(readInstance(examples.resolve("plain-tables")).costFactor())
        .isEqualByComparingTo("1");
    Problem week = readInstance(examples.resolve("workshop-week"));
    assertThat(week.jobNames()).hasSize(48);
    assertThat(week.currency()).isEqualTo("EUR");
    assertThat(timesOf(week)).hasSize(481).startsWith("2026-05-04T00:00+02:00");
  }
}
