package io.offpeak.io.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import io.offpeak.io.Problem;
import java.nio.charset.Charset;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JobsAndMachinesTest extends ReaderFixture {
  private static final String QUARTERS =
      "start,price (EUR/MWh)\n2025-03-10 06:00,80\n2025-03-10 06:15,-4.5\n";

  @Test
  void thePlainestTablesNeedNoUnit() {
    Problem problem = read();
    assertThat(pricesOf(problem)).isEqualTo("3 1 2");
    assertThat(problem.jobNames()).containsExactly("cut");
    assertThat(problem.machineNames()).containsExactly("saw");
    assertThat(problem.costFactor()).isEqualByComparingTo("1");
    assertThat(problem.timeline()).isNull();
    assertThat(notes).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          duration         | 6          | 6
          duration (slots) | 6.0        | 6
          duration         | 90 min     | 6
          duration         | 1.5 h      | 6
          Dauer            | 1,5 Std.   | 6
          duration         | 1:30       | 6
          duration         | 01:30:00   | 6
          duration         | 1h30       | 6
          duration         | 1 h 30 min | 6
          duration         | PT1H30M    | 6
          duration         | 26:00      | 104
          duration (min)   | 90         | 6
          duration (min)   | 2 h        | 8
          job's duration   | 6          | 6
          duration (h/pc)  | 2          | 8
          duration_h       | 0.7500001  | 3
          Hours            | 1,5        | 6
          time (mm:ss)     | 90:00      | 6
          duration         | 91 min     | 7
          """)
  void readsDurations(String heading, String cell, int slots) {
    jobs = "job;" + heading + "\ncut;" + cell + "\n";
    assertThat(readPrices(QUARTERS).instance().durations()).containsExactly(slots);
    assertThat(allNotes().contains("rounded 1 duration up")).isEqualTo(cell.startsWith("91"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          duration         | 1.5      | --duration-unit
          duration (weeks) | 1        | --duration-unit
          duration         | 0        | above 0
          duration         | -5 min   | above 0
          duration         | soon     | not a duration
          duration         | n/a      | not a duration
          duration         | 3 kg     | unknown unit
          duration (min)   | 1:30     | hours or minutes
          duration         | 1.500 h  | --decimal-mark
          """)
  void refusesDurations(String heading, String cell, String cause) {
    jobs = "job;" + heading + "\ncut;" + cell + "\ndrill;2 h\n";
    assertRefused(() -> readPrices(QUARTERS), "jobs.csv, line 2", cause);
  }

  @Test
  void timesNeedASlotLength() {
    jobs = "job,duration,unit\ncut,50,min\ndrill,1,h\n";
    assertRefused(this::read, "--slot-length");
    options = options.withSlotLength("30min");
    assertThat(read().instance().durations()).containsExactly(2, 2);
    assertThat(allNotes()).contains("\"50\" to 60 min (line 2)");
  }

  @Test
  void repeatsByQuantity() {
    jobs = "Qty,Duration,Job\n2,3,shaft\n0,9,gone\n,1,nut\n";
    machines = "machine,rate,count\nlathe,2,2\n";
    Problem problem = read();
    assertThat(problem.jobNames()).containsExactly("shaft #1", "shaft #2", "nut");
    assertThat(problem.instance().durations()).containsExactly(3, 3, 1);
    assertThat(problem.instance().rates()).containsExactly(2, 2);
    assertThat(allNotes()).contains("1 row with a quantity of 0", "1 row with no quantity");
    jobs = "job,duration,quantity\nshaft,3,1.5\n";
    assertRefused(this::read, "line 2", "not a quantity");
  }

  @Test
  void notesConstraintsThatItDoesNotHonour() {
    jobs = "job,duration,due date,priority,colour\ncut,1,2025-03-10,5,red\n";
    machines = "machine,rate,idle power\nsaw,1,0.2\n";
    read();
    assertThat(allNotes())
        .contains(
            "left out: column \"due date\"",
            "column \"idle power\"",
            "does not honour column \"priority\"",
            "ignored column \"colour\"");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cut,2\ndrill,3\n",
        "Week 12\n\njob,duration\ncut,2\n\ndrill,3\nTotal,5\n,\n",
        "Source,ERP\nRows,2\n\njob,duration\ncut,2\ndrill,3",
        "sep=;\r\nJOB ; DURATION;\r\ncut;2;\r\n\"drill\";3;\r\n",
        "job\tduration\n\tslots\ncut\t2\ndrill\t3\n",
        "| job | duration |\n|---|---|\n| cut | 2 |\n| drill | 3 |\n",
        "```csv\njob,duration\n-,-\n\033[32mcut\033[0m,2\ndrill,3\n```\n",
        "id,name,duration\n7,cut,2\n8,drill,3\n",
        "työ,kesto\ncut,2\ndrill,3\n",
        "[{\"name\": \"cut\", \"duration\": 2}, {\"duration\": 3, \"name\": \"drill\"}]"
      })
  void readsTheSameJobsInManyLayouts(String text) {
    jobs = text;
    Problem problem = read();
    assertThat(problem.jobNames()).containsExactly("cut", "drill");
    assertThat(problem.instance().durations()).containsExactly(2, 3);
  }

  @Test
  void keepsNamesAsText() {
    jobs = "job,duration\n<script>,1\n=cmd(),1\n\"a, \"\"b\"\"\nc\",1\n#12,1\n,1\n007,1\n";
    assertThat(read().jobNames())
        .containsExactly("<script>", "=cmd()", "a, \"b\" c", "#12", "job 5", "007");
  }

  @Test
  void refusesARowThatSpillsOrAQuoteThatIsOpen() {
    machines = "machine,rate\nsaw,7,5\n";
    assertRefused(this::read, "line 2", "3 cells");
    machines = "machine,rate\nsaw,7\n\"mill,5\n";
    assertRefused(this::read, "line 3", "quotation mark");
    machines = "machine,rate\n";
    assertRefused(this::read, "no rows");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          power (kW) | 7,5    | EUR/MWh | 15 | 0.00025            | EUR
          power      | 7.5 kW | €/kWh   | 60 | 1                  | EUR
          power [W]  | 7500   | p/kWh   | 30 | 0.005              | GBP
          MW         | 0.0075 | ct/kWh  | 15 | 0.0025             |
          Power K W  | 7.5    | kWh     | 20 | 0.333333333333     |
          power_kw   | 7.5    | MWh     | 5  | 0.0000833333333333 |
          """)
  void realUnitsGiveMoney(
      String heading, String cell, String unit, int minutes, String factor, String currency) {
    machines = "machine;" + heading + "\nsaw;" + cell + "\n";
    options = options.withPriceUnit(unit);
    options = options.withSlotLength(minutes + "min");
    Problem problem = read();
    assertThat(problem.rate(0)).isEqualByComparingTo("7.5");
    assertThat(problem.costFactor()).isEqualByComparingTo(factor);
    assertThat(problem.currency()).isEqualTo(currency);
  }

  @Test
  void asksForAUnitOnlyWhereOneIsNeeded() {
    assertThat(readPrices(QUARTERS).costFactor()).isEqualByComparingTo("1");
    machines = "machine,power\nsaw,5\n";
    assertRefused(this::read, "--rate-unit");
    options = options.withRateUnit("kW");
    assertThat(read().costFactor()).isEqualByComparingTo("0.00025");
    assertRefused(() -> readPrices("price\n1\n"), "--price-unit", "--slot-length");
    options = options.withRateUnit(null);
    machines = "machine,rate\nsaw,5 kW\nmill,3\n";
    assertRefused(this::read, "line 3", "mixes");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void decodesNames(String encoding, boolean marked) {
    read();
    write(
        "jobs.csv",
        ((marked ? "\uFEFF" : "") + "job,duration\nFräsen,1\n")
            .getBytes(Charset.forName(encoding)));
    assertThat(readInstance(folder).jobNames()).containsExactly("Fräsen");
    assertThat(allNotes().contains("--encoding")).isEqualTo(encoding.startsWith("windows"));
  }

  @Test
  void refusesAFileOfTwoEncodings() {
    read();
    write(
        "jobs.csv", "job,duration\nFrÃ¤sen,1\nSägen,1\n".getBytes(Charset.forName("windows-1252")));
    assertRefused(() -> readInstance(folder), "line 3", "--encoding");
  }

  @Test
  void takesAStatedCodePage() {
    read();
    Charset cyrillic = Charset.forName("windows-1251");
    write("jobs.csv", "job,duration\nКорпус,1\n".getBytes(cyrillic));
    assertRefused(() -> readInstance(folder), "--encoding");
    options = options.withEncoding(cyrillic);
    assertThat(readInstance(folder).jobNames()).containsExactly("Корпус");
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
  void readsAndWordsTheSameInEveryLocale(String language) {
    jobs = "ITEM;DURATION (MIN);QUANTITY\ncut;1.000,5;2\n";
    machines = "MACHINE,KILOWATT\nsaw,7.5\n";
    prices = "TIME,PRICE (INR/MWH)\n10 APRIL 2025 06:00,1.5\n10 APRIL 2025 06:15,2\n";
    Problem expected = read();
    String expectedNotes = allNotes();
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag(language));
      assertThat(read()).isEqualTo(expected);
      assertThat(allNotes()).isEqualTo(expectedNotes).contains("costs are in INR");
      jobs = "job,duration,quantity\ncut,1,100001\n";
      assertRefused(this::read, "100,000");
    } finally {
      Locale.setDefault(before);
    }
  }
}
