package io.offpeak.io.internal.result;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.offpeak.core.Bound;
import io.offpeak.core.Point;
import io.offpeak.core.Result;
import io.offpeak.core.Status;
import io.offpeak.core.VerificationException;
import io.offpeak.core.kit.Rng;
import io.offpeak.io.InputException;
import io.offpeak.io.ProblemFiles;
import io.offpeak.testkit.BruteForce;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultReaderTest {
  /** Files as the first release wrote them. Every later release must read them: never edit them. */
  static final Path SAMPLES = Path.of("src/test/resources/format-1");

  private static final String MINIMAL =
      """
      {"points": [
        {"makespan": 4, "cost": 27, "lowerBound": null, "machine": [1, 0], "start": [2, 0]},
        {"makespan": 5, "cost": 23.0, "lowerBound": null, "machine": [1, 0], "start": [2, 1]}],
       "instance": {"durations": [2, 4], "rates": [1, 3], "prices": [6, 5, 2, 2, 2]},
       "costFactor": 1, "format": 1, "method": "mine", "seed": 1, "status": "feasible",
       "seconds": 0.004}
      """;

  @TempDir Path folder;

  private static String sample() throws IOException {
    return Files.readString(SAMPLES.resolve("result.json"));
  }

  private Result read(String text) throws IOException {
    return ProblemFiles.readResult(Files.writeString(folder.resolve("result.json"), text));
  }

  private static String edited(String text, String from, String to) {
    assertThat(text).contains(from);
    return text.replaceFirst(Pattern.quote(from), to);
  }

  @Test
  void readsTheSamplesOfFormat1() throws IOException {
    ResultFile file = ResultReader.read(SAMPLES.resolve("result.json"));

    assertThat(read(sample()).status()).isEqualTo(Status.OPTIMAL);
    assertThat(file.result().front().points())
        .containsExactly(new Point(4, 2475), new Point(5, 1350), new Point(6, -400));
    assertThat(file.problem().cost(1350)).isEqualByComparingTo("0.003375");
    assertThat(file.problem().jobNames()).containsExactly("Fräsen", "<script>", "=cmd()");
    assertThat(file.result().bounds().get(0).rulesOutSchedules()).isTrue();
    assertThat(ProblemFiles.read(SAMPLES.resolve("instance.json"), note -> {}).instance())
        .isEqualTo(file.result().instance());
  }

  @Test
  void acceptsTheBareFieldsInAnyOrderAndPassesOverUnknownOnes() throws IOException {
    assertThat(read(MINIMAL).front().size()).isEqualTo(2);
    assertThat(read(edited(MINIMAL, "\"seed\"", "\"later\": [{\"a\": 1}], \"seed\"")).status())
        .isEqualTo(Status.FEASIBLE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "cost": 27         | "cost": 26         | costs 27
          "cost": 27         | "cost": 27.5       | cannot add up
          "cost": 27         | "cost": 1e30       | cannot add up
          "cost": 27         | "cost": 23         | dominated
          "makespan": 4      | "makespan": 5      | out of order
          "makespan": 4      | "makespan": 3      | ends at 4
          "machine": [1, 0]  | "machine": [0, 0]  | busy
          "machine": [1, 0]  | "machine": [2, 0]  | does not exist
          "machine": [1, 0]  | "machine": [1]     | 1 machines for 2 starts
          "start": [2, 0]    | "start": [2, -1]   | leaves the 5 slots
          "lowerBound": null | "lowerBound": 27   | no listed bound supports
          "feasible"         | "optimal"          | do not prove the whole front
          "costFactor": 1    | "costFactor": 0.5  | costs 27
          "seed": 1          | "seed": 1, "deadline": 4 | misses the deadline
          "points": [        | "points": [], "x": [ | no points
          """)
  void rejectsFalseSchedules(String from, String to, String message) {
    assertThatThrownBy(() -> read(edited(MINIMAL, from, to)))
        .isInstanceOf(VerificationException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Bound": 0.003375      | Bound": 0.003        | the listed bounds give 0.003375
          Bound": 0.003375      | Bound": null         | the listed bounds give 0.003375
          "optimal"             | "feasible"           | prove the whole front
          "deadline": 5         | "deadline": 4        | the listed bounds give -0.001
          "deadline": 3         | "deadline": 4        | that bound is wrong
          "deadline": 3         | "deadline": 7        | there are 6 slots
          "multipliers": [1]    | "multipliers": [0]   | do not prove it
          "multipliers": [1]    | "multipliers": [1,1] | 2 multipliers
          "denominator": 1      | "denominator": 0     | 1 or more
          "scip"                | "multipliers"        | carries multipliers
          """)
  void rejectsFalseBounds(String from, String to, String message) {
    assertThatThrownBy(() -> read(edited(sample(), from, to)))
        .isInstanceOf(VerificationException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "format": 1     | "format": 4, "points": 7 | newer Offpeak
          "seed": 1       | "seed": 1, "seed": 2     | Duplicate field
          "makespan": 4   | "makespan": 4.5          | points[0].makespan: this is 4.5
          "makespan": 4   | "makespan": "4"          | give a whole number
          "makespan": 4,  | ''                       | points[0]: "makespan" is missing
          "cost": -0.001  | "cost": 1e999999999      | ordinary size
          "optimal"       | "best"                   | one of optimal, feasible, stopped
          T02:30+02:00    | T25:30                   | give a time
          "=cmd()"        | "a", "b"                 | 4 job names
          """)
  void refusesWhatIsNoResult(String from, String to, String message) {
    assertThatThrownBy(() -> read(edited(sample(), from, to)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("result.json", message);
  }

  @Test
  void aDamagedFileIsRefusedOrStillTrue() throws IOException {
    String sample = sample();
    List<MatchResult> values =
        Pattern.compile("(?<![\\w:+-])-?[0-9.]+|\"[^\"]*\"|null|\\[[^\\[\\]]*]")
            .matcher(sample)
            .results()
            .toList();
    String[] others =
        ("0 1 -1 2 5 0.5 -0.0 2147483647 -2147483648 9223372036854775807 1e40 1e-390"
                + " 1e99999999999 null true [] [null] [[1]] {} \"\" \"\\ud800\"")
            .split(" ");
    Rng rng = new Rng(1);
    int accepted = 0;
    for (int round = 0; round < 4000; round++) {
      MatchResult value = values.get(rng.between(0, values.size() - 1));
      String other = others[rng.between(0, others.length - 1)];
      byte[] bytes =
          (sample.substring(0, value.start()) + other + sample.substring(value.end()))
              .getBytes(UTF_8);
      if (round % 2 == 0) {
        bytes = sample.getBytes(UTF_8);
        bytes[rng.between(0, bytes.length - 1)] ^= (byte) (1 << rng.between(0, 7));
      }
      accepted += isAcceptedAndTrue(Files.write(folder.resolve("fuzz.json"), bytes)) ? 1 : 0;
    }
    assertThat(accepted).as("changes to labels alone are accepted").isBetween(1, 1500);
  }

  private static boolean isAcceptedAndTrue(Path file) {
    Result result;
    try {
      result = ProblemFiles.readResult(file);
    } catch (InputException | VerificationException refused) {
      return false;
    }
    var truth = BruteForce.front(result.instance());
    for (Bound bound : result.bounds()) {
      if (bound.proof() == Bound.Proof.MULTIPLIERS) {
        assertThat(bound.cost())
            .isLessThanOrEqualTo(truth.cheapestWithin(bound.deadline()).orElse(Long.MAX_VALUE));
      }
    }
    return true;
  }
}
