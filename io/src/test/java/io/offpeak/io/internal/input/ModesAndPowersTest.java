package io.offpeak.io.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import io.offpeak.core.Job;
import io.offpeak.core.Machine;
import io.offpeak.core.Mode;
import io.offpeak.core.Rest;
import io.offpeak.io.Problem;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModesAndPowersTest extends ShopFixture {
  private static final Job ON_SAW_OR_OVEN = Job.ofModes(new Mode(0, 2, 3), new Mode(2, 2, 9));

  private List<Machine> readMachines(String table) {
    machines = table;
    return read().instance().machines();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"Saw;Oven", "oven | SAW", "\"Saw, Oven\"", "Saw;Oven;Saw;", "\"Saw\nOven\""})
  void aListOfMachinesMayHaveAnySeparator(String list) {
    assertThat(readJobs("job,duration,machines\n" + lines(9, i -> "cut,2," + list)))
        .hasSize(9)
        .containsOnly(ON_SAW_OR_OVEN);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "all", "-", "Oven;Mill;Saw"})
  void allMachinesAreNoLimit(String list) {
    assertThat(readJobs("job,duration,machines\ncut,2," + list + "\n"))
        .containsExactly(Job.ofDuration(2));
  }

  @Test
  void aMachineIsKnownByItsNameItsCopyOrItsCode() {
    machines = "code,name,kW,quantity\nS1,\"Saw, old\",3,2\nO1,Oven,9,1\nM1,Mill,5,0\n";
    assertThat(readJobs("job;duration;machine\na;2;Saw, old #1|O1|Mill\nb;1;Saw, old\n"))
        .containsExactly(ON_SAW_OR_OVEN, Job.ofModes(new Mode(0, 1, 3), new Mode(1, 1, 3)));
    assertRefused(() -> readJobs("job,duration,machine\na,1,Mill\n"), "is left with no machine");
    assertRefused(() -> readJobs("job;duration;machines\na;1;S1;Oven\n"), "stands outside column");
  }

  @Test
  void numbersMayBeNames() {
    machines = "machine,kW\n1,3\n2,5\n3,9\n";
    write("routings.csv", "job,machine,duration\n4711,1,2\n4711.0,3,2\nTotal,,4\n");
    assertThat(readJobs("job,duration,machines\n4711,,\n4712,2,\"1,3\"\n"))
        .containsExactly(ON_SAW_OR_OVEN, ON_SAW_OR_OVEN);
  }

  @Test
  void anUnknownNameIsRefusedWithTheNearest() {
    assertRefused(
        () -> readJobs("job,duration,machines\ncut,2,Saw;Mlil\n"),
        "jobs.csv, line 2, column \"machines\": \"Mlil\" is no machine",
        "did you mean \"Mill\"?");
    assertRefused(
        () -> readJobs("job,duration,machines\ncut,2,Press\n"), "are \"Saw\", \"Mill\", \"Oven\"");
    write("routings.csv", "job,machine,duration\nDrive shfat,Saw,1\n");
    assertRefused(() -> readJobs("job\nDrive shaft\n"), "is no job", "mean \"Drive shaft\"?");
  }

  @Test
  void aModeTakesWhatItLacksFromItsJobAndThenItsMachine() {
    write(
        "routings.csv",
        "job,machine,duration (min),power (W)\ncut,Oven,90,\ncut,Oven,60,12000\nbore,Mill,,\nbore,Saw,3 h,\n");
    Job cut = Job.ofModes(new Mode(2, 2, 9), new Mode(2, 1, 12));
    assertThat(readJobs("job,duration,quantity,power (kW)\ncut,,2,\nbore,4,1,7\nfile,1,1,2\n"))
        .containsExactly(
            cut, cut, Job.ofModes(new Mode(1, 4, 7), new Mode(0, 3, 7)), Job.ofDuration(1, 2));
    assertThat(allNotes()).contains("routings.csv: rounded 1 duration up", "\"90\" to 120 min");
    assertRefused(() -> readJobs("job\ncut\nbore\n"), "routings.csv, line 4", "gives no duration");
    assertRefused(
        () -> readJobs("job,duration\ncut,\nbore,1\nfile,\n"), "line 4: \"file\" has no duration");
  }

  @Test
  void routingsAndAllowedMachinesBothHold() {
    write("routings.csv", "job,machine,duration\ncut,Saw,2\ncut,Mill,1\ncut,Oven,2\n");
    assertThat(readJobs("job,machines\ncut,Saw|Oven\n")).containsExactly(ON_SAW_OR_OVEN);
    assertThat(allNotes()).contains("left out the routings");
  }

  @Test
  void aMachineNeedsAPowerOnlyForAJobWithoutOne() {
    machines = "machine\nSaw\nOven\n";
    assertThat(readJobs("job,duration,power\ncut,1,2.5 kW\n"))
        .containsExactly(Job.ofDuration(1, 25));
    assertThat(read().costFactor()).isEqualByComparingTo("0.001");
    assertRefused(
        () -> readJobs("job,duration,power\ncut,1,2 kW\nbore,1,\n"),
        "line 3: \"bore\" has no power, nor has \"Saw\"");
  }

  @ParameterizedTest
  @CsvSource({
    "idle power, start-up time, start-up power",
    "no-load power, start up time, start up power",
    "Idle (kW), Warm-up, Warm-up (kW)",
    "idlePower, startupTime, startupPower",
    "standby power [kW], preheat time (min), preheating power",
    "Leerlaufleistung, Aufheizzeit, Anfahrleistung",
    "Potência em vazio, Tempo de arranque, Potência de arranque",
    "Puissance à vide, Temps de démarrage, Puissance de démarrage"
  })
  void aStartUpGivesOneRest(String idle, String time, String power) {
    assertThat(
            readMachines(
                "machine,%s,%s,%s,power (kW)\nSaw,,,,3\nOven,750 W,90 min,12.5,9\nMill,1,0,,5\n"
                    .formatted(idle, time, power)))
        .containsExactly(
            Machine.ofRate(300),
            Machine.ofRate(900).withIdleRate(75).withRests(Rest.off(2, 1250)),
            Machine.ofRate(500).withIdleRate(100).withRests(Rest.off(0, 0)));
    assertThat(allNotes()).contains("rounded 1 start-up time up").doesNotContain("not honour");
  }

  @Test
  void aUnitIsBorrowedOnlyWhereThatIsSafe() {
    assertThat(readMachines("machine,power (W),idle power\nSaw,3000,1000\n"))
        .containsExactly(Machine.ofRate(3).withIdleRate(1));
    assertThat(allNotes()).contains("took column \"idle power\" to be in W");
    assertRefused(() -> readMachines("machine,kW,idle (hp)\nSaw,3,1\n"), "has no known unit");
    assertRefused(() -> readMachines("machine,rate,idle\nSaw,3,1 kW\n"), "mixes powers and plain");
    assertRefused(() -> readMachines("machine,kW,start-up power\nSaw,3,5\n"), "no start-up time");
  }

  @Test
  void noColumnIsDroppedInSilence() {
    machines = "machine,kW,idle (%),start-up energy (kWh),start-up time\nSaw,3,20,5,1 h\n";
    assertThat(
            readJobs("job,duration,customer,earliest end,setup family,rate\ncut,1,Acme,5,2,80\n"))
        .containsExactly(Job.ofDuration(1));
    assertThat(allNotes())
        .contains(
            "does not honour columns \"idle (%)\", \"start-up energy (kWh)\"",
            "took 1 start-up without a start-up power to draw nothing",
            "does not honour columns \"earliest end\", \"setup family\", \"rate\"",
            "ignored column \"customer\"");
  }

  @Test
  void withoutTheFlagConstraintsGetANoteThatNamesIt() {
    options = options.withConstraints(false);
    Problem plain = read();
    jobs = "job,duration,due,priority\ncut,1,5,2\n";
    write("shifts.csv", "from,to\n06:00,14:00\n");
    assertThat(read()).isEqualTo(plain);
    assertThat(allNotes())
        .contains("left out: the table \"shifts\"; column \"due\"", "--constraints turns them on");
    options = options.withRoutings(write("ways.csv", "job,machine\ncut,Saw\n"));
    assertThat(read().instance().features()).hasSize(3);
    assertRefused(
        () -> readInstance(write("a.json", "{\"durations\":[1],\"rates\":[1],\"prices\":[1]}")),
        "--routings applies only to tables");
  }

  @Test
  void tooManyModesAreRefused() {
    machines = "machine,kW,quantity\nSaw,3,9000\nMill,5,1\n";
    assertRefused(
        () -> readJobs("job,duration,quantity,machines\ncut,1,100000,Saw\n"), "2,000,000 modes");
    write("routings.csv", "job,machine,duration\ncut,Saw,1\n");
    assertRefused(() -> readJobs("job,quantity\ncut,100000\n"), "routings.csv", "2,000,000 modes");
  }
}
