package io.offpeak.io.internal.input;

import static io.offpeak.core.Job.NEVER_DUE;
import static org.assertj.core.api.Assertions.assertThat;

import io.offpeak.core.Job;
import io.offpeak.io.InputOptions.DateOrder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WindowsTest extends ShopFixture {
  private Job job(String release, String due) {
    return readJobs("job;duration;release;due\ncut;1;" + release + ";" + due + "\n").get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      textBlock =
          """
          30 = 30 = 30
          30,0 = 30 = 30
          30.5 = 31 = 30
          30 slots = 30 = 30
          90 min = 2 = 1
          2026-05-05 = 24 = 48
          5 May 2026 = 24 = 48
          46147 = 24 = 48
          46147.25 = 30 = 30
          Tue = 24 = 48
          Dienstag 06:00 = 30 = 30
          05.05.2026 06:10 = 31 = 30
          2026-05-05T04:00Z = 30 = 30
          2026-05-05 6:00 PM = 42 = 42
          """)
  void aTimeIsRoundedInwards(String cell, int release, int due) {
    assertThat(job(cell, cell)).isEqualTo(Job.ofDuration(1).withRelease(release).withDue(due));
  }

  @Test
  void roundingIsReported() {
    job("2026-05-05 06:10", "2026-05-06 13:59");
    assertThat(allNotes())
        .contains(
            "1 release time up to whole slots: \"2026-05-05 06:10\" to 2026-05-05 07:00 (line 2)",
            "1 due time down to whole slots: \"2026-05-06 13:59\" to 2026-05-06 13:00 (line 2)",
            "honouring jobs.release (\"release\"), jobs.due (\"due\")");
    job("2026-05-05 06:00", "2026-05-10");
    assertThat(allNotes()).doesNotContain("rounded", "no limit");
  }

  @Test
  void timesOutsideTheHorizonLimitNothingOrEverything() {
    assertThat(job("2026-04-30", "2026-06-01")).isEqualTo(Job.ofDuration(1));
    assertThat(allNotes())
        .contains(
            "no limit comes from 1 release time before", "no limit comes from 1 due time after");
    assertThat(job("-3", "99999999999999")).isEqualTo(Job.ofDuration(1));
    assertThat(job("-", "9999-12-31")).isEqualTo(Job.ofDuration(1));
    assertThat(job("", "2026-05-03").due()).isZero();
    assertThat(allNotes()).contains("no room is left by 1 due time", "(line 2)");
    assertThat(job("2026-05-12", "").release()).isEqualTo(168);
    assertThat(allNotes()).contains("no room is left by 1 release time");
  }

  @Test
  void aTimeThatComesTwiceOrNeverHoldsEitherWay() {
    prices = hourly("2025-10-26T00:00", 25, "Europe/Berlin");
    options = options.withSlotLength("30min");
    Job twice = job("2025-10-26 02:30", "2025-10-26 02:30");
    assertThat(twice.release()).isEqualTo(7);
    assertThat(twice.due()).isEqualTo(5);
    prices = hourly("2026-03-29T00:00", 23, "Europe/Berlin");
    assertThat(job("02:30", "02:30")).isEqualTo(Job.ofDuration(1).withRelease(4).withDue(4));
  }

  @ParameterizedTest
  @CsvSource({
    "Release Date, Due Date",
    "releaseTime, dueSlot",
    "earliest start, latest finish",
    "not before, finish by",
    "available from, delivery date",
    "ready time, ready by",
    "Frühester Start, Liefertermin",
    "Freigabedatum, Fällig am",
    "date de début au plus tôt, Date d'échéance",
    "Data de liberação, Prazo de entrega",
    "Fecha de liberación, Fecha límite"
  })
  void headingsMayBeAPlannersOwn(String release, String due) {
    assertThat(readJobs("job," + release + "," + due + ",hours\ncut,3,9,2\n"))
        .containsExactly(Job.ofDuration(2).withRelease(3).withDue(9));
  }

  @Test
  void aHeadingMayGiveTheUnitOfBareNumbers() {
    options = options.withSlotLength("30min");
    assertThat(readJobs("job,duration,due (h)\na,1,36\n")).extracting(Job::due).containsExactly(72);
    assertThat(allNotes()).contains("counted 1 due time from the horizon's start");
    assertRefused(() -> readJobs("job,duration,due (week)\na,1,19\n"), "unit that is not known");
  }

  @Test
  void aDateAndATimeMayHaveAColumnEach() {
    assertThat(
            readJobs(
                "job,duration,due date,due time\na,1,2026-05-05,06:00\nb,1,2026-05-05,\nc,1,,\n"))
        .extracting(Job::due)
        .containsExactly(30, 48, NEVER_DUE);
    assertRefused(() -> readJobs("job,duration,due,deadline\na,1,4,5\n"), "could each be \"due\"");
  }

  @Test
  void oneDateSettlesTheOrderOfAllOrElseTheFlagDoes() {
    assertThat(job("05/06/2026", "05/13/2026").release()).isEqualTo(48);
    assertRefused(() -> job("05/06/2026", ""), "line 2", "--date-order mdy");
    options = options.withDateOrder(DateOrder.DMY);
    assertThat(job("06/05/26", "").release()).isEqualTo(48);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ASAP", "#REF!", "?", "2026-02-30", "14:00", "3 weeks", "6:00-7:00"})
  void whatIsNoTimeIsRefused(String cell) {
    assertRefused(() -> job("", cell), "jobs.csv, line 2, column \"due\"", cell);
  }

  @Test
  void pricesWithoutDatesTakeSlots() {
    prices = "price (EUR/MWh)\n1\n2\n3\n4\n";
    options = options.withSlotLength("1h");
    assertThat(job("1", "3")).isEqualTo(Job.ofDuration(1).withRelease(1).withDue(3));
    assertRefused(() -> job("", "2026-05-05"), "the prices have no dates; count in slots");
    assertRefused(() -> job("", "02:00"), "the prices have none; count in slots");
    prices = "time,price (EUR/MWh)\n06:00,1\n07:00,2\n08:00,3\n";
    assertThat(job("07:00", "08:00")).isEqualTo(Job.ofDuration(1).withRelease(1).withDue(2));
  }
}
