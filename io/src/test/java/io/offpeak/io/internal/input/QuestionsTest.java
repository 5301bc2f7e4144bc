package io.offpeak.io.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import io.offpeak.core.Job;
import io.offpeak.core.Machine;
import io.offpeak.core.Mode;
import io.offpeak.io.InputOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The four general flags, and the questions that lead to them. */
class QuestionsTest extends ShopFixture {
  @Test
  void allOpenQuestionsComeInOneMessageWhoseFlagsWork() {
    prices =
        "time;zone;net;gross\n01/02/2026 00:00;A;1;1.234\n01/02/2026 00:00;B;2;5\n01/02/2026 01:00;A;3;7\n01/02/2026 01:00;B;4;9\n";
    machines = "machine,power\nSaw,3\n";
    jobs = "job,duration\ncut,1.5\n";
    answerAsSuggested(
        "4 questions are open",
        "--where zone=B",
        "--price-column gross",
        "--date-order mdy",
        "--duration-unit min");
    assertThat(pricesOf(read())).isEqualTo("1 3");
    assertThat(read().instance().durations()).containsExactly(2);
  }

  @Test
  void aFaultBehindAQuestionIsNamedToo() {
    jobs = "job,duration\ncut,1.5\nbore,soon\n";
    assertRefused(this::read, "--duration-unit h", "After that, ", "line 3", "not a duration");
  }

  @Test
  void aSuggestedValueIsSafeInAShell() {
    prices = "zone,hour,EUR/MWh\n$(rm it) isn't,0,1\nB,0,2\n";
    assertRefused(this::read, "--where 'zone=$(rm it) isn'\\''t'");
  }

  @Test
  void aJavaCallerIsOfferedCalls() {
    options = InputOptions.defaults();
    jobs = "job,duration\ncut,1.5\n";
    assertRefused(this::read, "\n  .with(\"duration-unit\", \"h\")");
  }

  @Test
  void aRoleTakesAnyColumnAndAnyUnit() {
    options =
        options
            .withConstraints(false)
            .withColumn("jobs.due=Rok", "jobs.name=3", "machines.Idle-Power=b")
            .withUnit("jobs.due=d", "machines.idle power=W");
    machines = "machine,kW,b\nSaw,3,1000\n";
    assertThat(readJobs("job,duration,x,Rok,release\ncut,1,Shaft,2,5\n"))
        .containsExactly(Job.ofDuration(1).withDue(48));
    assertThat(read().jobNames()).containsExactly("Shaft");
    assertThat(read().instance().machines()).containsExactly(Machine.ofRate(3).withIdleRate(1));
    assertThat(allNotes()).contains("left out: column \"release\"");
    options = AS_FLAGS.withConstraints(true).withColumn("jobs.release=none");
    assertThat(read().instance().jobs()).containsExactly(Job.ofDuration(1));
  }

  @Test
  void rowsAreKeptOrSkippedByAHeadingOrARole() {
    jobs =
        "Product,duration,Status,Plant\na,1,Finished,X\nb,2,Not finished,X\nc,3,,Y\nd,4,finished,Z\n";
    write("routings.csv", "job,machine,duration\na,Saw,1\nb,Saw|Oven,2\n");
    options =
        options.withSkip("jobs.status=finished", "jobs.status=cancelled", "machines.name=Oven");
    assertThat(read().jobNames()).containsExactly("b", "c");
    assertThat(read().instance().jobs().get(0)).isEqualTo(Job.ofModes(new Mode(0, 2, 3)));
    assertThat(allNotes())
        .contains("left out 2 rows whose \"Status\" is", "no row has \"cancelled\"");
    options = AS_FLAGS.withKeep("jobs.Plant=Y", "jobs.plant=Z");
    assertThat(read().jobNames()).containsExactly("c", "d");
    options = options.withKeep("jobs.name=d");
    assertThat(read().jobNames()).containsExactly("d");
  }

  @ParameterizedTest
  @CsvSource({
    "column, job.due=x, did you mean \"jobs\"?",
    "column, jobs.deu=x, did you mean \"due\"?",
    "column, jobs.due=x, \"x\" is no column",
    "column, shifts.days=x, give --shifts",
    "unit, jobs.duration=kg, give one of h",
    "unit, jobs.name=h, has no unit",
    "skip, jobs.job=cut, leaves no row"
  })
  void aWrongFlagNamesItsRemedy(String flag, String value, String remedy) {
    options = options.with(flag, value);
    assertRefused(this::read, remedy);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"job,weight of each", "job,lead time (h)", "job,waiting_time_min", "job,Capacity"})
  void anotherMeasureIsNoDuration(String header) {
    jobs = header + "\ncut,2\n";
    assertRefused(this::read, "--duration-column");
  }

  @Test
  void theOnlyNumbersAreTakenWithANote() {
    assertThat(readJobs("job,Aika\ncut,2\n")).containsExactly(Job.ofDuration(2));
    assertThat(allNotes()).contains("took column \"Aika\" as the duration, since no other can be");
    machines = "machine,cost rate (EUR/h),Aika\nSaw,95,3\n";
    assertRefused(this::read, "--rate-column Aika");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "DurationInMinutes",
        "durationinminutes",
        "DURATIONMINS",
        "ProcessingTimeInMin",
        "Bearbeitungszeitminuten"
      })
  void aUnitMayBeWrittenOnToItsHeading(String heading) {
    assertThat(readJobs("job," + heading + "\ncut,120\n")).containsExactly(Job.ofDuration(2));
  }

  @Test
  void aSpeedDividesADurationBeforeItIsRounded() {
    machines = "machine,kW,speed\nSaw,3,2\nMill,5,50%\nOven,9,\n";
    assertThat(readJobs("job,duration\ncut,110 min\n"))
        .containsExactly(Job.ofModes(new Mode(0, 1, 3), new Mode(1, 4, 5), new Mode(2, 2, 9)));
    machines = "machine,kW,speed\nSaw,3,1200\n";
    assertThat(read().instance().jobs()).containsExactly(Job.ofDuration(2));
    options = options.withColumn("machines.speed=speed");
    assertRefused(this::read, "--unit machines.speed=percent");
  }

  @Test
  void anEnergyIsSpreadOverEachModesSlots() {
    write("routings.csv", "job,machine,duration\ncut,Saw,2 h\ncut,Mill,3 h\n");
    assertThat(readJobs("job,energy (kWh)\ncut,10\n"))
        .containsExactly(Job.ofModes(new Mode(0, 2, 5000), new Mode(1, 3, 3333)));
    assertThat(allNotes()).contains("in whole watts");
  }

  @Test
  void aRowThatMayBeATotalIsAskedAbout() {
    jobs = "job,duration\na,1\nb,2\nSoma,9\n";
    answerAsSuggested("not the sum", "--column jobs.total=job");
    assertThat(read().jobNames()).containsExactly("a", "b", "Soma");
    options = AS_FLAGS.withColumn("jobs.total=job");
    assertThat(read().jobNames()).containsExactly("a", "b");
    options = AS_FLAGS;
    jobs = "job,duration,quantity\na,90 min,2\nb,1 h,1\nTotal,4 h,\n";
    assertThat(read().jobNames()).containsExactly("a #1", "a #2", "b");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      textBlock =
          """
          date,from,to,is_holiday/2026-05-04,06:00,14:00,1/2026-05-05,06:00,14:00,0 = 0-30 38-168
          days,from,to,active/Mon,06:00,14:00,yes/Mon,10:00,22:00,no = 0-6 14-168
          days,start,end,break_start,break_end/Mon,06:00,14:00,10:00,11:00 = 0-6 10-11 14-168
          days,from1,to1,from2,to2/Mon,6,10,12,16 = 0-6 10-12 16-168
          downtime_start,downtime_end/2026-05-04 08:00,2026-05-04 12:00 = 8-12
          Mon,Tue,Wed/06:00-14:00,closed,all day = 0-6 14-48 72-168
          Mo,Di,Mi,Do,von,bis/✓,,,✓,06:00,14:00 = 0-6 14-78 86-168
          months,hours/Jun-Sep,0-24/Oct-May,6am-noon = 0-6 12-30 36-54 60-78 84-102 108-126 132-150 156-168
          days,hours/Mon,06:00 until 14:00 = 0-6 14-168
          valid from,valid to,from,to/2026-05-05,2026-05-06,6,14 = 0-30 38-54 62-168
          start date,start time,end date,end time/2026-05-04,22:00,2026-05-05,06:00 = 0-22 30-168
          days,from,to/Mon,14:00,23:59 = 0-14 24-168
          """)
  void shiftsAreReadInOtherLayouts(String table, String spans) {
    assertThat(closed(table.replace('/', '\n'))).containsOnly(spans);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          days,from,to,remark/Mon,6,14,/Mon,10,11,Lunch break | shifts.state=remark | 0-6 10-11 14-168
          days,from,to,flag/Mon,6,14,1/Tue,6,14,0 | shifts.state=none | 0-6 14-168
          start,end,reason/2026-05-04 08:00,2026-05-04 12:00,Oil change | shifts.state=open | 8-12
          days,from,to/Mon,6,10/,12,14 | shifts.days=all | 0-6 10-12 14-168
          weekday,from,to/1-5,0,24 | shifts.days=sun1 | 120-168
          calendar,days,from,to/A,Mon,6,14/B,Tue,6,14 | shifts.calendar=B | 0-6 14-168
          from date,from time,to date,to time/2026-05-04,06:00,2026-05-05,14:00 | shifts.days=once | 0-6 14-30 38-168
          """)
  void shiftsWithTwoReadingsAreAskedAbout(String table, String otherAnswer, String spans) {
    write("shifts.csv", table.replace('/', '\n'));
    answerAsSuggested(otherAnswer);
    assertThat(closed(table.replace('/', '\n'))).containsOnly(spans);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "06:00-12:00",
        "6am-noon",
        "06:00 until 12:00",
        "6-12",
        "0600-1200",
        "6.00 - 12.00 Uhr",
        "06:00-11:59",
        "\"6-9, 9-12\"",
        "6h-12h"
      })
  void shiftsAndTariffsReadTheSameHours(String hours) {
    options = options.withFrom("2026-05-04").withTo("2026-05-04");
    prices = "hours,EUR/MWh\n" + hours + ",2\nother,1\n";
    assertThat(closed("hours\n" + hours + "\n")).containsOnly("0-6 12-24");
    assertThat(runsOf(read())).isEqualTo("6x1 6x2 12x1");
  }

  @Test
  void anOpenEiTariffIsFoundFarIntoAFile() {
    options = options.withFrom("2025-05-23").withTo("2025-05-23");
    assertThat(
            runsOf(
                readPrices(
                    "{\"load\": ["
                        + "1.25,".repeat(40_000)
                        + "1], \"tariff\": "
                        + TariffTest.openEi()
                        + "}")))
        .isEqualTo("14x0.07 5x0.19 5x0.07");
  }
}
