package io.offpeak.cli;

import static io.offpeak.cli.Invocation.TINY;
import static io.offpeak.cli.Invocation.offpeak;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One job of an hour, and prices that fall through the night in which 02:00 comes twice. */
class DeadlineTest {
  @TempDir Path folder;

  @BeforeEach
  void writeTables() throws IOException {
    Files.writeString(folder.resolve("jobs.csv"), "job,duration\ncut,1\n");
    Files.writeString(folder.resolve("machines.csv"), "machine,rate\nsaw,1\n");
    Files.writeString(
        folder.resolve("prices.csv"),
        """
        start,price
        2025-10-25T23:00+02:00,9
        2025-10-26T00:00+02:00,8
        2025-10-26T01:00+02:00,7
        2025-10-26T02:00+02:00,6
        2025-10-26T02:00+01:00,5
        2025-10-26T03:00+01:00,4
        """);
  }

  @ParameterizedTest
  @CsvSource({
    "2025-10-25, 1",
    "2025-10-26T01:00, 2",
    "26.10.2025 01:59, 2",
    "Sun 02:00, 3",
    "2025-10-26T02:00+01:00, 4",
    "2025-10-26T01:00Z, 4",
    "2025-10-26T03:00, 5",
    "2025-10-26, 6"
  })
  void aTimeDoesWhatItsSlotsDoInEveryCommand(String time, int slots) {
    Path out = folder.resolve("out");
    offpeak("solve", folder, "--out", out).succeeds();
    String row = offpeak("solve", folder, "--deadline", time).exits(0, slots + " slot").out();
    assertThat(row.lines().toList().get(1)).matches(" *" + slots + " .* " + (10 - slots) + " .*");
    assertThat(offpeak("export", "model", folder, "--deadline", time).succeeds().out())
        .isEqualTo(offpeak("export", "model", folder, "--deadline", slots).out());
    assertThat(offpeak("export", "schedule", out, "--deadline", time).succeeds().out())
        .isEqualTo(offpeak("export", "schedule", out, "--makespan", slots).out());
    assertThat(offpeak("compare", folder, "--methods", "flow", "--deadline", time).succeeds().out())
        .contains("makespans " + slots + " to " + slots);
  }

  @Test
  void anOutsideFrontEntersWithItsCheapestPointInTime() throws IOException {
    Path front = Files.writeString(folder.resolve("other.txt"), "1 9\n2 8\n6 4\n");
    Invocation run =
        offpeak("compare", folder, "--methods", "flow", "--deadline", 3, "--front", front);
    assertThat(run.succeeds().out())
        .contains("makespans 3 to 3 and costs 7 to 8")
        .containsPattern("other\\S* +1 .* 14.2857 ");
  }

  @ParameterizedTest
  @CsvSource({
    "2025-10-25T23:30, leaves no slot; give 2025-10-26T00:00+02:00 or later",
    "soon, \"soon\" is no time",
    "Wed, does not come in the horizon",
    "10/11/2025, may be 2025-11-10 or 2025-10-11"
  })
  void refuses(String time, String message) {
    offpeak("solve", folder, "--deadline", time).exits(2, message);
  }

  @Test
  void takesTheOrderOfDatesFromItsFlag() {
    offpeak("solve", folder, "--deadline", "10/11/2025", "--date-order", "dmy")
        .exits(0, "allows all 6 slots");
  }

  @Test
  void needsPricesWithDates() {
    offpeak("solve", TINY, "--deadline", "2025-10-26").exits(2, "the prices have no dates");
  }
}
