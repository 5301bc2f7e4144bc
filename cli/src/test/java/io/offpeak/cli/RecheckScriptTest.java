package io.offpeak.cli;

import static io.offpeak.cli.Invocation.offpeak;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the manual's Python script, which rechecks results without Offpeak. */
class RecheckScriptTest {
  private static final ObjectMapper JSON =
      new ObjectMapper().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);

  private static final Path TIED =
      Path.of("../io/src/test/resources/format-3/result.json").toAbsolutePath();

  private static final Path BRANCHING =
      Path.of("../io/src/test/resources/branching/result.json").toAbsolutePath();

  @TempDir Path folder;

  @Test
  void agreesWithVerifyOnAPlainInstance() throws Exception {
    Path result =
        solve("{\"durations\": [2, 2, 3], \"rates\": [1], \"prices\": [0, 0, 0, 0, 0, 0, 7, 1]}");
    assertThat(script(result).succeeds().out()).contains("certificates hold");
    bothReject(result, bound -> bound.put("cost", bound.get("cost").asLong() + 1));
    bothReject(result, bound -> bound.putArray("congruences"));
    bothReject(result, bound -> bound.putNull("cost"));
  }

  @Test
  void agreesWithVerifyOnAShopWithEveryFeature() throws Exception {
    Path result = solve(Path.of("src", "test", "resources", "shops", "07-all.json"));
    assertThat(script(result).succeeds().out()).contains("certificates hold");
    bothReject(result, bound -> bound.put("cost", bound.get("cost").asLong() + 1));
  }

  @Test
  void countsInTheSameUnitsForDecimals() throws Exception {
    Path result =
        solve(
            """
            {"prices": [0.25, 0, 0, 0, 0, 0, 0, 1.75, 0.5, -0.25],
             "machines": [{"rate": 1.5, "idleRate": 0.5, "closed": [[9, 10]],
                           "rests": [{"startSlots": 1, "startRate": 2.5}, {"rate": 0.1}]}],
             "jobs": [{"duration": 2}, {"duration": 2}, {"duration": 3, "rate": 2}]}
            """);
    assertThat(script(result).succeeds().out()).contains("certificates hold");
    BigDecimal step = new BigDecimal("0.025");
    bothReject(result, bound -> bound.put("cost", bound.get("cost").decimalValue().add(step)));
  }

  @Test
  void rejectsANegativeDenominatorAndACostBetweenTwoUnits() throws Exception {
    Path result =
        solve("{\"durations\": [2, 2, 3], \"rates\": [1], \"prices\": [0, 0, 0, 0, 0, 0, 7, 1]}");
    bothReject(result, bound -> bound.put("denominator", -bound.get("denominator").asLong()));
    bothReject(result, bound -> bound.put("cost", bound.get("cost").asLong() + 0.5));
  }

  @Test
  void agreesWithVerifyOnASiteWithStepsPausesAndProfiles() throws Exception {
    assertThat(script(TIED).succeeds().out()).contains("4 schedules and 7 certificates hold");
    offpeak("verify", "--strict", TIED).succeeds();
  }

  /** Each row sets one value of the sample. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          /instance/site/limit          | 10                  | above its limit          | schedules
          /instance/jobs/2/after        | [0]                 | before job 0 ends        | schedules
          /instance/jobs/0/pauses       | false               | closed from 4 to 6       | schedules
          /points/0/start/0             | 4                   | closed from 4 to 6       | schedules
          /points/0/rests/1/0           | [0,0,0]             | no time to stop and start| schedules
          /points/0/rests/1/1           | [0,10,16]           | busy until 11            | schedules
          /points/0/rests/1/1           | [0,11,15]           | end the horizon          | schedules
          /points/0/rests/1/1           | [0,12,16]           | it costs                 | schedules
          /points/0/cost                | 15.73               | it costs                 | schedules
          /instance/site/peakCharges/0/paid | 2               | it costs                 | schedules
          /bounds/1/cost                | 14.4                | do not prove it          | deadlines [10]
          /bounds/2/links/0/1           | -1                  | multiplier is -1         | deadlines [11]
          /bounds/2/peaks/0/1           | -1                  | multiplier is -1         | deadlines [11]
          /bounds/2/peaks/0/1           | 1079364794          | more than the price      | deadlines [11]
          /bounds/2/peaks/0/0           | 5                   | does not count           | deadlines [11]
          /bounds/2/prices/8            | 9457010177          | do not prove it          | deadlines [11]
          /bounds/2/prices/8            | 9000000000000000000 | too large                | deadlines [11]
          /bounds/2/prices              | []                  | 0 prices                 | deadlines [11]
          /bounds/2/links               | [[]]                | lists for links          | deadlines [11]
          /bounds/2/links               | [[],[]]             | do not prove it          | deadlines [11]
          """)
  void bothRejectAForgedResultOfFormat3(
      String place, String value, String byVerify, String byScript) throws Exception {
    bothReject(TIED, place, value, byVerify, byScript);
  }

  @Test
  void agreesWithVerifyOnABranchingCertificate() throws Exception {
    Path fresh = solve(Path.of("src", "test", "resources", "shops", "02-windows.json"), "high");
    assertThat(Files.readString(fresh)).contains("\"proof\": \"branching\"");
    script(fresh).succeeds();
    script(BRANCHING).succeeds();
    offpeak("verify", "--strict", BRANCHING).succeeds();
  }

  /** Each row sets one value of the sample's branching certificate. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          /leaves                           | []    | one tree
          /leaves/1/conditions              | []    | one tree
          /leaves/1/conditions/0/atLeast    | 2     | one tree
          /leaves/0/conditions/0/multiplier | 1     | wrong sign
          /leaves/1/conditions/0/multiplier | -1    | wrong sign
          /leaves/1/conditions/0/multiplier | 0     | do not prove it
          /leaves/1/conditions/0/count      | 1     | not among its counts
          /leaves/1/multipliers             | [0]   | 1 multipliers in a leaf
          /counts/0/machines                | [0]   | do not prove it
          /counts/0/kind                    | 0     | do not prove it
          """)
  void bothRejectAForgedTree(String place, String value, String byVerify) throws Exception {
    bothReject(BRANCHING, "/bounds/16" + place, value, byVerify, "deadlines [39]");
  }

  private void bothReject(Path sample, String place, String value, String byVerify, String byScript)
      throws Exception {
    JsonNode file = JSON.readTree(sample.toFile());
    JsonPointer pointer = JsonPointer.compile(place);
    if (file.at(pointer.head()) instanceof ArrayNode list) {
      list.set(pointer.last().getMatchingIndex(), JSON.readTree(value));
    } else {
      ((ObjectNode) file.at(pointer.head()))
          .set(pointer.last().getMatchingProperty(), JSON.readTree(value));
    }
    Path forged = folder.resolve("forged.json");
    JSON.writeValue(forged.toFile(), file);

    offpeak("verify", "--strict", forged).exits(1, byVerify);
    script(forged).exits(1, byScript);
  }

  private Path solve(String json) throws IOException {
    return solve(Files.writeString(folder.resolve("instance.json"), json));
  }

  private Path solve(Path instance) {
    return solve(instance, "normal");
  }

  private Path solve(Path instance, String effort) {
    offpeak("solve", instance, "--effort", effort, "--out", folder.resolve("out")).succeeds();
    Path result = folder.resolve("out").resolve("result.json");
    offpeak("verify", "--strict", result).succeeds();
    return result;
  }

  /** Changes the last residue certificate, which must be there. */
  private void bothReject(Path result, Consumer<ObjectNode> change) throws Exception {
    JsonNode file = JSON.readTree(result.toFile());
    JsonNode last = null;
    for (JsonNode bound : file.get("bounds")) {
      last = bound.get("proof").asText().equals("residue") ? bound : last;
    }
    assertThat(last).as("a residue certificate").isNotNull();
    change.accept((ObjectNode) last);
    Path changed = folder.resolve("changed.json");
    JSON.writeValue(changed.toFile(), file);
    script(changed).exits(1, "false at the deadlines [" + last.get("deadline") + "]");
    offpeak("verify", changed).exits(1);
  }

  private Invocation script(Path result) throws Exception {
    String page = Files.readString(Path.of("..", "docs", "result-format.md"));
    Path script = folder.resolve("recheck.py");
    Files.writeString(script, page.split("```python\n")[1].split("```")[0]);
    try {
      return Shell.run(folder, "python3", script, result);
    } catch (IOException noPython) {
      return abort("needs python3");
    }
  }
}
