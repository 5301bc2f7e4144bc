package io.offpeak.io.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import io.offpeak.core.Instance;
import io.offpeak.core.Job;
import io.offpeak.core.Machine;
import io.offpeak.core.Mode;
import io.offpeak.core.Rest;
import io.offpeak.core.Span;
import io.offpeak.io.InputException;
import io.offpeak.io.Problem;
import io.offpeak.io.internal.result.InstanceJson;
import io.offpeak.testkit.TinyShops;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShopFilesTest extends ReaderFixture {
  private static final Path SAMPLE = Path.of("src/test/resources/format-2/instance.json");
  private static final String POWER_STATES =
      """
      {"MachinesCount": 1, "Jobs": [{"Id": 0, "MachineIdx": 0, "ProcessingTime": 2}],
       "EnergyCosts": [9, 1, 2, 3, 4, 5, 9], "LengthInterval": 1, "OffOnTime": [2, 1],
       "OnOffTime": [1, 0], "OffOnPowerConsumption": [8, 7], "OnOffPowerConsumption": [1, 0],
       "OffIdleTime": [null, null], "OnPowerConsumption": 6, "IdlePowerConsumption": 4,
       "OffPowerConsumption": [0, 2], "Metadata": {"repetition": 0}, "SerializedExtendedInstance": "x"}
      """;

  private Problem readJson(String text) {
    return readInstance(write("shop.json", text));
  }

  private static String written(Instance instance) throws IOException {
    StringWriter text = new StringWriter();
    InstanceJson.write(Problem.plain(instance), text);
    return text.toString();
  }

  @Test
  void fillsInDefaultsAndScalesOnce() {
    Job windowed = Job.ofDuration(2).withRelease(1).withDue(6);
    Problem problem = readInstance(SAMPLE);

    assertThat(problem.instance())
        .isEqualTo(
            Instance.builder()
                .prices(60, 50, 25, 20, -20, 70, 70, 30)
                .machine(Machine.ofRate(30).withClosed(new Span(0, 2)))
                .machine(
                    Machine.ofRate(90)
                        .withIdleRate(40)
                        .withRests(Rest.off(2, 120), new Rest(5, 1, 10, 1, 0)))
                .job(windowed)
                .job(Job.ofModes(new Mode(0, 3, 20), new Mode(1, 1, 90)))
                .job(Job.ofModes(new Mode(1, 1, 15)))
                .job(windowed)
                .build());
    assertThat(problem.jobNames()).containsExactly("A", "B", "job 3", "A again");
    assertThat(notes).isEmpty();
    assertThat(readInstance(SAMPLE.resolveSibling("result.json"))).isEqualTo(problem);
  }

  @Test
  void aRateThatNoModeInheritsLeavesTheScaleAlone() {
    Problem problem =
        readJson(
            """
            {"jobs": [{"rate": 0.125, "modes": [{"machine": 0, "duration": 1, "rate": 2}]}],
             "machines": [{}], "prices": [1]}
            """);
    assertThat(problem.rateDecimals()).isZero();
  }

  @Test
  void everyShopComesBackAndItsEntriesAreEqualExactlyForEqualJobs() throws IOException {
    for (int seed = 0; seed < 200; seed++) {
      Instance shop = TinyShops.of(seed);
      String text = written(shop);
      assertThat(readJson(text).instance()).isEqualTo(shop);
      if (!shop.isPlain()) {
        List<String> entries =
            text.substring(text.indexOf("\"jobs\""))
                .lines()
                .skip(1)
                .map(line -> line.replaceAll(",$", ""))
                .toList();
        for (int job = 0; job < shop.jobCount(); job++) {
          assertThat(entries.indexOf(entries.get(job)))
              .isEqualTo(shop.jobs().indexOf(shop.jobs().get(job)));
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "release": 1, "due" | "relaese": 1, "due"  | line 9, column 34, jobs[0].relaese | did you mean "release"?
          "idleRate"          | "idle_rate"          | machines[1]           | did you mean "idleRate"?
          "due": 6}           | "dueDate": 6}        | jobs[0]               | did you mean "due"?
          "startRate"         | "colour"             | rests[0]              | use one of "rate", "stopSlots"
          "machines"          | "machnies"           | line 3                | did you mean "machines"?
          "currency"          | "deadline"           | no field "deadline"   | remove it
          "due": 6}           | "due": 6, "due": 7}  | jobs[0].due           | given twice
          "due": 6}           | "due": "Friday"}     | this is "Friday"      | whole number of slots
          "release": 1, "due" | "release": -1, "due" | this is -1            | from 0
          [[0, 2]]            | [0, 2]               | closed[0]: this is 0  | [from, to]
          [[0, 2]]            | [[2, 2]]             | [2, 2] is no span     | end after it starts
          [[0, 2]]            | [[2]]                | [2] is no span        | [[0, 24]
          "idleRate": 4       | "idleRate": -4       | the rate is -4        | zero or more
          [{"machine": 1}]    | []                   | jobs[2].modes         | the list is empty
          [{"machine": 1}]    | [{"machine": 2}]     | jobs[2].modes[0]      | from 0 to 1
          [{"machine": 1}]    | [{"rate": 2}]        | jobs[2].modes[0]      | "machine" is missing
          "duration": 1, "ra  | "ra                  | jobs[2].modes[0]      | has a "duration"
          "rate": 3,          | ''                   | jobs[0]               | machines[0] has a "rate"
          "rests": [          | "rests": [{},{},{},{},{},{},{}, | machines[1].rests[8] | limit of 8 rests
          """)
  void namesThePlaceAndTheRemedy(String right, String wrong, String place, String remedy)
      throws IOException {
    String text = Files.readString(SAMPLE);
    assertThat(text).contains(right);
    assertRefused(() -> readJson(text.replace(right, wrong)), "shop.json", place, remedy);
  }

  @Test
  void refusesTooManySpansAndModes() {
    String spans = "[0,1],".repeat(Instance.MAX_SPANS + 1);
    assertRefused(
        () -> readJson("{\"machines\": [{\"closed\": [" + spans + "]}]}"),
        "closed[1000000]",
        "1,000,000 closed spans");
    String shop =
        "{\"prices\": [1], \"machines\": [%s], \"jobs\": [%s]}"
            .formatted(
                "{\"rate\": 1},".repeat(2001),
                lines(1000, job -> "{\"release\": 1, \"duration\": " + job + "},"));
    assertRefused(() -> readJson(shop), "2001000 modes", "fewer machines");
  }

  @Test
  void aPlainInstanceMayStillHaveFieldsNamedLikeAShops() {
    Problem problem =
        readJson(
            "{\"jobs\": 1, \"machines\": [\"saw\"], \"durations\": [1], \"rates\": [2], \"prices\": [3]}");
    assertThat(problem.instance().isPlain()).isTrue();
    assertThat(allNotes()).contains("ignored \"jobs\", \"machines\"");
  }

  @Test
  void readsThePowerStateBenchmarkPastItsLongString() {
    assertThat(
            readJson(POWER_STATES.replace("\"x\"", '"' + "A".repeat(6_000_000) + '"')).instance())
        .isEqualTo(
            Instance.builder()
                .prices(1, 2, 3, 4, 5)
                .job(Job.ofDuration(2))
                .machine(
                    Machine.ofRate(6)
                        .withIdleRate(4)
                        .withRests(new Rest(0, 1, 1, 2, 8), new Rest(2, 0, 0, 1, 7)))
                .build());
    assertThat(allNotes()).contains("first and last slot");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "MachinesCount": 1  | "MachinesCount": 2  | MachinesCount: this is 2
          "LengthInterval": 1 | "LengthInterval": 4 | LengthInterval: this is 4
          "MachineIdx": 0     | "MachineIdx": 1     | Jobs[0].MachineIdx
          [null, null]        | [null, 3]           | OffIdleTime[1]: this is 3
          [0, 2]              | [1, 2]              | let it begin with 0
          [8, 7]              | [8]                 | one value for each
          "Metadata"          | "Deadlines"         | no field "Deadlines"
          """)
  void refusesWhatItCannotHonourInSuchAFile(String right, String wrong, String words) {
    assertRefused(() -> readJson(POWER_STATES.replace(right, wrong)), words);
  }

  @Test
  void aDamagedFileEndsInAProblemOrAClearError() throws IOException {
    List<String> scraps =
        List.of("", "null", "-1", "1e99", "2147483647", "[]", "{}", "\"\"", "0", "true");
    Random random = new Random(1);
    int refused = 0;
    for (int round = 0; round < 1000; round++) {
      String[] tokens =
          (round % 2 == 0 ? Files.readString(SAMPLE) : POWER_STATES)
              .split("(?<=[\\[{:,])|(?=[]},])");
      tokens[random.nextInt(tokens.length)] = scraps.get(random.nextInt(scraps.size()));
      try {
        readJson(String.join("", tokens));
      } catch (InputException e) {
        assertThat(e).hasMessageContaining("shop.json");
        refused++;
      }
    }
    assertThat(refused).isBetween(500, 999);
  }
}
