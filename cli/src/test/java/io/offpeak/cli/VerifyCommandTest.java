package io.offpeak.cli;

import static io.offpeak.cli.Invocation.offpeak;
import static org.assertj.core.api.Assertions.assertThat;

import io.offpeak.io.ProblemFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerifyCommandTest {
  /** One job of one slot, whose cheapest cost by each deadline has another kind of proof. */
  static final String RESULT =
      """
      {"format": 1, "method": "exact", "seed": 1, "status": "optimal", "seconds": 0.5,
       "instance": {"durations": [1], "rates": [1], "prices": [9, 7, 7, 4]},
       "jobNames": ["=cmd()"], "machineNames": ["lathe, old"],
       "points": [
        {"makespan": 1, "cost": 9, "lowerBound": 9, "machine": [0], "start": [0]},
        {"makespan": 2, "cost": 7, "lowerBound": 7, "machine": [0], "start": [1]},
        {"makespan": 4, "cost": 4, "lowerBound": 4, "machine": [0], "start": [3]}],
       "bounds": [
        {"deadline": 1, "cost": 9, "proof": "multipliers", "denominator": 2, "multipliers": [18]},
        {"deadline": 3, "cost": 7, "proof": "search"},
        {"deadline": 4, "cost": 4, "proof": "scip"}]}
      """;

  @TempDir Path folder;

  private Invocation verify(String text) throws IOException {
    return offpeak("verify", Files.writeString(folder.resolve("result.json"), text));
  }

  @Test
  void saysWhatEachProofRestsOn() throws IOException {
    assertThat(verify(RESULT).succeeds().out())
        .contains(
            "3 schedules",
            "1 certificate",
            "rechecked, in integers: 1 deadline",
            "rest on search, not rechecked: 2 deadlines (2-3)",
            "rest on SCIP, not rechecked: 1 deadline (4)");
    assertThat(verify(RESULT.replace("scip", "cp_sat")).succeeds().out())
        .contains("rest on CP-SAT, not rechecked: 1 deadline (4)");
  }

  @Test
  void whatHasNoCertificateIsNeverCalledProven() throws IOException {
    assertThat(verify(RESULT).succeeds().out())
        .contains("Not rechecked: the status \"optimal\"")
        .doesNotContainIgnoringCase("proven");
    offpeak("verify", folder, "--strict").exits(1, "could not be rechecked");

    Path file = folder.resolve("result.json");
    assertThat(offpeak("compare", file, "--front", file).exits(0, "without a certificate").out())
        .contains("claimed optimal", "not proven optimal");

    Path report = folder.resolve("report.html");
    ProblemFiles.read(file, note -> {})
        .writeReport(report, ProblemFiles.readResult(file), "exact", 1);
    assertThat(report)
        .content()
        .contains("1 of 3 schedules", "read from a file")
        .doesNotContain(">Optimal<");
  }

  @Test
  void strictMindsOnlyTheBoundsThatAClaimNeeds() throws IOException {
    String open =
        RESULT
            .replace("optimal", "feasible")
            .replace("\"lowerBound\": 4", "\"lowerBound\": 3")
            .replace("\"cost\": 4, \"proof", "\"cost\": 3, \"proof");
    verify(open).succeeds();
    offpeak("verify", folder, "--strict").exits(1, "the lower bound of 2 points");

    String certificate =
        "{\"deadline\": %d, \"cost\": %d, \"proof\": \"multipliers\", \"denominator\": 1, \"multipliers\": [%2$d]}";
    verify(
        RESULT.replace(
            "\"bounds\": [",
            "\"bounds\": ["
                + certificate.formatted(3, 7)
                + ","
                + certificate.formatted(4, 4)
                + ","));
    assertThat(offpeak("verify", folder, "--strict").succeeds().out())
        .contains("whole front is proven");
  }

  @Test
  void aFalseCertificateExitsWith1() throws IOException {
    Invocation verify = verify(RESULT.replace("[18]", "[16]"));

    assertThat(verify.exits(1, "deadline 1", "do not prove").out()).isEmpty();
  }

  @Test
  void aFalseCostExitsWith1() throws IOException {
    verify(RESULT.replace("\"start\": [3]", "\"start\": [2]")).exits(1, "makespan 4");
  }

  @Test
  void whatIsNoResultExitsWith2() throws IOException {
    verify(RESULT.substring(0, 200)).exits(2, "result.json");
    verify(RESULT.replace("\"format\": 1", "\"format\": 4")).exits(2, "newer Offpeak");
    offpeak("verify", folder.resolve("missing.json")).exits(2, "no such file");
    offpeak("verify", Invocation.TINY).exits(2, "\"format\" is missing");
  }
}
