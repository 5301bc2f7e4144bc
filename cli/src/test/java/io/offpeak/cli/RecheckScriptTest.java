package io.offpeak.cli;

import static io.offpeak.cli.Invocation.offpeak;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the manual's Python script, which rechecks certificates without Offpeak. */
class RecheckScriptTest {
  private static final ObjectMapper JSON =
      new ObjectMapper().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);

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

  private Path solve(String json) throws IOException {
    return solve(Files.writeString(folder.resolve("instance.json"), json));
  }

  private Path solve(Path instance) {
    offpeak("solve", instance, "--out", folder.resolve("out")).succeeds();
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
