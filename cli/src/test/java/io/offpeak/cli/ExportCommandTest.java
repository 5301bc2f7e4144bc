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

class ExportCommandTest {
  @TempDir Path folder;
  private Path result;

  @BeforeEach
  void writeResult() throws IOException {
    result = Files.writeString(folder.resolve("result.json"), VerifyCommandTest.RESULT);
  }

  @Test
  void exportsTheChosenPointWithNamesAsText() {
    assertThat(offpeak("export", "schedule", result, "--makespan", 2).succeeds().out())
        .isEqualTo("job,machine,start,end,cost\n'=cmd(),\"lathe, old\",1,2,7\n");
    assertThat(offpeak("export", "schedule", result, "--fastest").out()).endsWith(",0,1,9\n");
    assertThat(offpeak("export", "schedule", result, "--cheapest").out()).endsWith(",3,4,4\n");
  }

  @Test
  void saysSoWhenAnEarlierPointServesTheDeadline() {
    assertThat(offpeak("export", "schedule", result, "--deadline", 3).exits(0, "makespan 2").out())
        .endsWith(",1,2,7\n");
  }

  @Test
  void doesNotGuessThePoint() {
    offpeak("export", "schedule", result).exits(2, "are 1-2, 4");
    offpeak("export", "schedule", result, "--fastest", "--cheapest").exits(2, "one of");
  }

  @Test
  void exportsThePlainFront() {
    offpeak("export", "front", result, "--out", folder.resolve("front.txt")).succeeds();

    assertThat(folder.resolve("front.txt")).hasContent("1 9\n2 7\n4 4\n");
  }

  @Test
  void exportsEitherModelInEitherFormat() {
    String flow = offpeak("export", "model", TINY).succeeds().out();
    String milp = offpeak("export", "model", TINY, "--method", "milp").succeeds().out();
    offpeak("export", "model", TINY, "--out", folder.resolve("m.MPS")).succeeds();

    assertThat(flow).containsIgnoringCase("subject to").isNotEqualTo(milp);
    assertThat(folder.resolve("m.MPS")).content().contains("ROWS", "ENDATA");
    offpeak("export", "model", TINY, "--deadline", 999).exits(2, "past the last price");
  }

  @Test
  void neverOverwritesItsInput() throws IOException {
    Path durations = Files.writeString(folder.resolve("Data_p1.txt"), "1\n");
    Path rates = Files.writeString(folder.resolve("Data_e1.txt"), "2\n");
    Files.writeString(folder.resolve("Data_c1.txt"), "3\n");

    offpeak("export", "front", folder, "--out", result).exits(2, "overwrite an input");
    offpeak("export", "model", durations, "--out", rates).exits(2, "overwrite an input");
    assertThat(result).hasContent(VerifyCommandTest.RESULT);
    assertThat(rates).hasContent("2");
  }
}
