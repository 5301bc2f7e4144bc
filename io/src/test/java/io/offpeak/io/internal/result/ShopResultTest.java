package io.offpeak.io.internal.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.offpeak.core.Instance;
import io.offpeak.core.Job;
import io.offpeak.core.Machine;
import io.offpeak.core.Rest;
import io.offpeak.core.Schedule;
import io.offpeak.core.Status;
import io.offpeak.io.Problem;
import io.offpeak.io.ProblemFiles;
import io.offpeak.io.ScheduleOption;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShopResultTest {
  /** Every later release must read this file: never edit it. */
  private static final Path SAMPLE = Path.of("src/test/resources/format-2/result.json");

  @TempDir Path folder;

  @Test
  void theSampleVerifiesAndIsWrittenBackAsItWas() throws IOException {
    StringWriter text = new StringWriter();
    ResultWriter.write(ResultReader.read(SAMPLE), text);

    assertThat(text.toString().replace("  \"notes\": [],\n", ""))
        .isEqualTo(Files.readString(SAMPLE));
    assertThat(ProblemFiles.readResult(SAMPLE).status()).isEqualTo(Status.OPTIMAL);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "format": 2       | "format": 1               | its instance is a shop
          "mode"            | "way"                     | lacks "mode"
          "mode": [         | "mode": [0,               | 5 modes for 4 starts
          "closed": [[0,2]] | "closed": [[0,7]]         | which is closed
          "release": 1      | "releases": 1             | did you mean "release"?
          "machines": [     | "crews": 1, "machines": [ | no field "crews"
          "deadline": null  | "deadline": 8, "deadlineProven": false | deadlineProven is false
          """)
  void aChangedFileIsRefused(String right, String wrong, String words) throws IOException {
    String text = Files.readString(SAMPLE).replace(right, wrong);
    Path file = Files.writeString(folder.resolve("result.json"), text);

    assertThatThrownBy(() -> ProblemFiles.readResult(file)).hasMessageContaining(words);
  }

  @Test
  void switchesCoverEveryKindOfMachine() throws IOException {
    Instance shop =
        Instance.builder()
            .prices(1, 1, 1, 1, 1, 1, 1, 1, 1, 1)
            .machine(Machine.ofRate(1))
            .machine(Machine.ofRate(1).withIdleRate(1))
            .machine(
                Machine.ofRate(9)
                    .withIdleRate(8)
                    .withRests(Rest.off(2, 9), new Rest(1, 0, 0, 1, 2)))
            .jobs(Collections.nCopies(5, Job.ofDuration(1)))
            .build();
    Schedule schedule = Schedule.of(shop, new int[] {0, 0, 0, 2, 2}, new int[] {0, 1, 4, 2, 7});
    Path file = folder.resolve("switches.csv");

    ProblemFiles.of(Problem.plain(shop))
        .writeSchedule(file, schedule, Set.of(ScheduleOption.values()));

    assertThat(Files.readAllBytes(file)).startsWith(0xef, 0xbb, 0xbf);
    assertThat(Files.readString(file).substring(1))
        .isEqualTo(
            """
            machine,switch,start,end,cost
            machine 1,on,0,0,0
            machine 2,on,0,0,0
            machine 3,on,0,2,18
            machine 1,off,2,2,0
            machine 3,standby,3,3,0
            machine 1,on,4,4,0
            machine 1,off,5,5,0
            machine 3,on,6,7,2
            machine 3,off,8,8,0
            machine 2,off,10,10,0
            """);
  }
}
