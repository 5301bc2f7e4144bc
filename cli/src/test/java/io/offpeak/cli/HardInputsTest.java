package io.offpeak.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Files with the layouts of real exports, which are easy to misread. Their numbers are invented.
 */
class HardInputsTest {
  private static final Path INPUTS = Path.of("src", "test", "resources", "inputs");
  private static final String WEEK =
      "--jobs one-job.csv --machines one-machine.csv --prices tariff.csv --from 2026-11-02 --to 2026-11-08";
  private static final String FILES =
      "--jobs files/jobs.csv --machines files/machines.csv --prices files/prices.csv";

  @TempDir Path out;

  /** Solves with some flags in place of the usual ones. A value of "-" drops its flag. */
  private Invocation solve(String usual, String flags) {
    List<String> own =
        Pattern.compile("\"([^\"]*)\"|\\S+")
            .matcher(flags)
            .results()
            .map(word -> word.group(word.group(1) == null ? 0 : 1))
            .toList();
    List<String> words = new ArrayList<>(own);
    String[] pairs = usual.split(" ");
    for (int i = 0; i < pairs.length; i += 2) {
      if (!own.contains(pairs[i])) {
        words.addAll(List.of(pairs[i], pairs[i + 1]));
      }
    }
    while (words.contains("-")) {
      words.subList(words.indexOf("-") - 1, words.indexOf("-") + 1).clear();
    }
    words.replaceAll(
        word -> Files.isRegularFile(INPUTS.resolve(word)) ? INPUTS.resolve(word).toString() : word);
    return Invocation.offpeak(
        Stream.concat(Stream.of("solve", "--out", out.toString()), words.stream()).toArray());
  }

  private String front() throws IOException {
    return Files.readAllLines(out.resolve("front.csv")).stream()
        .skip(1)
        .map(row -> row.replaceFirst("(.*?),(.*?),.*", "($1, $2)"))
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          --shifts maintenance.csv | (2, 2) | a list of closed times
          --shifts marks.csv | (88, 6) |
          --shifts working-day.csv | (34, 6) |
          --jobs in-minutes.csv | (2, 2) |
          --jobs job-energy.csv --constraints | (2, 8) |
          --jobs customer-total.csv | (12, 24) | 3 jobs
          --jobs named-like-sums.csv | (13, 27) | 4 jobs
          --jobs hours-window.csv --constraints | (10, 6) |
          --machines kw-idle.csv --rate-column energy_kw_active --constraints --to 2026-11-02 | (2, 7.4) |
          --jobs typed-jobs.csv --machines typed-machines.csv --constraints | (2, 4) |
          --jobs own-heading.csv --constraints --column jobs.due=Rok | (5, 5) | jobs.due ("Rok")
          --jobs grouped.csv | (4, 4) | 3 jobs
          --jobs status.csv --skip jobs.Status=Cancelled --skip jobs.Status=Finished | (2, 2) |
          --jobs status.csv | (9, 15) | --skip jobs.Status=Cancelled --skip jobs.Status=Finished
          --machines efficiency.csv --constraints --column "machines.speed=Efficiency %" | (4, 4) |
          --prices spring-ranges.csv --from 2026-03-29 --to 2026-03-29 --slot-length 30min | (4, 4.2) | 46 slots
          --shifts dated-shifts.csv | (8, 6) |
          --shifts buckets.xlsx | (33, 6) |
          --shifts two-stretches.csv | (8, 6) |
          --shifts holidays.csv | (50, 2) |
          --jobs centre-jobs.csv --machines centre-machines.csv --constraints | (2, 4) |
          --jobs matrix-jobs.csv --machines two-machines.csv --routings matrix.csv --duration-unit h | (2, 4) |
          --jobs start-end.csv | (5, 5) |
          --add-prices fee-parts.csv | (2, 4) |
          --prices both-changes.csv --time-zone America/Edmonton --from 2026-11-01 --to 2026-11-01 | (2, 2.01) | 25 slots
          --prices revisions.json --to 2026-11-02 | (2, 2.2) |
          --prices revisions.json --from 2025-12-31 --to 2026-01-01 | (2, 1.6) | highest 0.3
          --prices changeover.json --price-unit DKK/kWh --to 2026-11-02 | (2, 3) |
          --prices one-period.json --price-unit DKK/kWh --to 2026-11-02 | (2, 2.4) |
          --prices long-periods.json --price-column value_inc_vat --price-unit p/kWh --where payment_method=DIRECT_DEBIT --to 2026-11-02 --slot-length 60min | (2, 4.2) |
          --prices two-auctions.xml --from - --to - --where sequence=1 | (8, 1) |
          --prices half-hours.csv --from - --to - | (4, 1.8) | 48 slots
          --prices hour-25.xlsx --from - --to - | (2, 1.03) | lines 26, 51 as padding
          --prices schema.xml --price-unit EUR/MWh --from - --to - --price-column PUN | (2, 2.1) |
          --jobs steps.csv --machines two-machines.csv --constraints | (5, 7) | jobs.step ("operation_no")
          --jobs steps.csv --machines two-machines.csv | (3, 7) | left out: the order of the steps
          --jobs step-jobs.csv --machines two-machines.csv --routings step-routings.csv | (5, 7) |
          --jobs predecessor.csv --machines two-machines.csv --constraints | (5, 5) |
          --jobs grouped.csv --constraints | (4, 4) | 3 jobs
          --jobs per-piece.csv | (2, 2) | one lot
          --jobs setup.csv --constraints | (3, 3) |
          --jobs long.csv --shifts lunch.csv --pauses | (15, 15) |
          --jobs batch.csv --machines ovens.csv --prices demand.json --to 2026-11-02 | (2, 72) | left out: the demand charges
          """)
  void isRead(String flags, String first, String note) throws IOException {
    solve(WEEK, flags).exits(0, Objects.toString(note, ""));
    assertThat(front()).startsWith(first);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --shifts attendance.csv | --unit shifts.days=mon0 | (56, 6)
          --prices weekday-range.csv --from 2026-11-06 --to 2026-11-07 | --unit prices.days=mon0 | (2, 1.6) (25, 1.3) (26, 1)
          --shifts child-rows.csv --machines two-machines.csv | --unit shifts.machine=above | (16, 12)
          --machines count-as-power.csv | --rate-column Maximum | (2, 0.2)
          --jobs lead-time.csv | --duration-column DeliveryTime_days | (120, 280)
          --prices two-auctions.xml --from - --to - | --where classificationSequence=1 | (8, 1)
          --prices schema.xml --price-unit EUR/MWh --from - --to - | --price-column PUN | (2, 2.1)
          --prices files/entsoe-two-auctions.xml --from - --to - | --where classificationSequence=1 | (8, 2.1
          --prices files/entsoe-spliced.xml --from - --to - | --where classificationSequence=1 | (8, 2.0
          --prices files/two-zones-days.xml --from - --to - | --where parent.in_Domain.mRID=Z1 | (2, 0.2)
          """)
  void isAskedAbout(String flags, String answer, String first) throws IOException {
    assertThat(solve(WEEK, flags).exits(2).err().strip()).endsWith("\n  " + answer);
    solve(WEEK, flags + " " + answer).succeeds();
    assertThat(front()).startsWith(first);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --machines cost-rate.csv | 2 | money is no power
          --prices files/xlsxwriter-formulas.xlsx | 2 | open and save the workbook
          --jobs files/formula-no-value.xlsx --constraints | 2 | line 3, column "due"
          --prices files/entsoe-load.xml --slot-length 2h --price-unit EUR/MWh | 2 | it holds no prices
          --prices files/hiddensheet.xlsx | 0 | this sheet is hidden
          --prices files/isodate.xlsx | 0 | 4 slots of 60 min, 2025-05-12T00:00
          --prices files/p1d.xml | 0 | 4 slots of 1440 min
          --prices files/urdb-expired.json --from 2025-05-12 --to 2025-05-12 | 0 | ended on 2011-01-01
          --prices files/urdb-mex.json --from 2025-05-12 --to 2025-05-12 | 0 | may not be USD
          --prices files/urdb-fuel.json --from 2026-11-30 --to 2026-12-01 | 0 | left out: the "fueladjustmentsmonthly"
          --prices files/urdb-attrs.json --from 2026-11-30 --to 2026-12-01 | 0 | leave out demandattrs, energyattrs
          --prices files/urdb-attrs.json --from 2026-11-30 --to 2026-12-01 | 0 | "Delivery" only
          --prices files/urdb-free.json --from 2026-11-30 --to 2026-12-01 | 0 | lowest 0,
          --prices files/entsoe-other-auction.xml | 0 | auction "2"
          --prices files/entsoe-short.xml | 0 | the last positions are missing
          """)
  void isRefusedOrNoted(String flags, int code, String words) {
    solve(FILES, flags).exits(code, words);
  }

  @Test
  void aDemandChargeSpreadsTheJobs() throws IOException {
    solve(
            WEEK,
            "--jobs batch.csv --machines ovens.csv --prices demand.json --to 2026-11-02 --constraints")
        .succeeds();
    assertThat(front()).startsWith("(2, 10072)").endsWith("(8, 2590)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          generation | pvgis.csv    |
          load       | lastgang.csv |
          generation | sma.csv      | --column generation.power=TotWhOut
          generation | sma.csv      | --column generation.power=4 --unit generation.time=end
          """)
  void anExportGivesTheMeanPowerOfEachHour(String series, String file, String answers)
      throws IOException {
    String flags = "--to 2026-11-02 --time-zone Europe/Berlin --" + series + " site/" + file + " ";
    solve(WEEK, flags).exits(answers == null ? 0 : 2, answers == null ? "" : "Choose the answer");
    solve(WEEK, flags + Objects.toString(answers, "")).succeeds();
    ObjectMapper json = new ObjectMapper();
    JsonNode read =
        json.readTree(out.resolve("result.json").toFile()).at("/instance/site/" + series);
    JsonNode right = json.readTree(INPUTS.resolve("site/hourly-kw.json").toFile()).path(file);
    assertThat(json.treeToValue(read, double[].class))
        .hasSize(24)
        .containsExactly(json.treeToValue(right, double[].class), within(0.00051));
  }

  @Test
  void theSiteMovesTheFoundrysMeltsIntoTheSun() throws IOException {
    Path foundry = Invocation.EXAMPLES.resolve("solar-foundry");
    Invocation.offpeak("solve", foundry, "--column", "jobs.machines=machines", "--out", out)
        .succeeds();
    assertThat(meltStarts()).hasSize(4).allMatch(slot -> slot < 6);
    Invocation.offpeak(
            "solve",
            foundry,
            "--constraints",
            "--sell-price",
            70,
            "--peak-price",
            2,
            "--peak-paid",
            "60kW",
            "--deadline",
            24,
            "--out",
            out)
        .succeeds();
    assertThat(meltStarts()).hasSize(4).allMatch(slot -> slot >= 8 && slot < 16);
  }

  private List<Integer> meltStarts() {
    return Invocation.offpeak("export", "schedule", out, "--cheapest")
        .succeeds()
        .out()
        .lines()
        .filter(row -> row.startsWith("Melt"))
        .map(row -> Integer.valueOf(row.split(",")[2]))
        .toList();
  }

  @Test
  void theMetalShopsOrdersRunStepByStep() {
    Invocation.offpeak(
            "solve",
            Invocation.EXAMPLES.resolve("metal-shop-steps"),
            "--constraints",
            "--pauses",
            "--effort",
            "low",
            "--deadline",
            120,
            "--out",
            out)
        .exits(0, "17 jobs");
    assertThat(out.resolve("result.json"))
        .content(UTF_8)
        .contains("\"WO-101: 30 Harden\"", "\"after\": [2,8,10]");
  }

  @Test
  void fuelIsAddedByTheMonth() throws IOException {
    solve(FILES, "--prices files/urdb-fuel.json --from 2026-11-30 --to 2026-12-01 --constraints")
        .succeeds();
    assertThat(front()).isEqualTo("(2, 3) (25, 2.3) (26, 1.6)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --jobs id-and-type.csv | "jobNames": ["J1","J2"]
          --jobs files/phonetic.xlsx | "jobNames": ["東京","Shaft"]
          --jobs files/conditional-format.xlsx | "durations": [3,5]
          --jobs own-heading.csv --column jobs.due=Rok | "due": 4
          --jobs typed-jobs.csv --machines typed-machines.csv --constraints | "machine": [1]
          """)
  void theResultHolds(String flags, String field) {
    solve(WEEK, flags).succeeds();
    assertThat(out.resolve("result.json")).content(UTF_8).contains(field);
  }

  @Test
  void namesStayTextInAnyLocalesSpreadsheet() {
    solve(FILES, "--jobs files/formula-names.csv").succeeds();
    assertThat(Invocation.offpeak("export", "schedule", out, "--fastest").succeeds().out())
        .contains("\"Shaft;'=1+1\",", "'＝1+1,");
  }

  @Test
  void whatWasLeftOutTravelsWithTheAnswer() {
    String note = "A schedule may break them; --constraints turns them on";
    String err =
        Invocation.offpeak("solve", Invocation.EXAMPLES.resolve("metal-shop"), "--out", out)
            .succeeds()
            .err();
    assertThat(err.split(note, -1)).hasSize(3);
    assertThat(out.resolve("result.json")).content().contains(note);
    assertThat(out.resolve("report.html"))
        .content(UTF_8)
        .contains(note, "with constraints left out")
        .doesNotContain("badge good\">");
    assertThat(Invocation.offpeak("verify", out).succeeds().out()).contains(note);
    Invocation.offpeak("solve", out.resolve("result.json")).exits(0, note);
  }

  @Test
  void aResultsOwnTextFormsNoLineAndNoFalseClaim() {
    Path files = INPUTS.resolve("files");
    assertThat(
            Invocation.offpeak("verify", files.resolve("method-with-newlines.json")).out().lines())
        .noneMatch(line -> line.startsWith("Every point"));
    Invocation.offpeak("verify", "--strict", files.resolve("proven-without-deadline.json"))
        .exits(1, "there is no deadline");
    Invocation.offpeak("verify", "--strict", files.resolve("unknown-field.json"))
        .exits(2, "no field \"closed\"");
  }

  @Test
  void theShortHelpHasADozenFlags() {
    String help = Invocation.offpeak("solve", "-h").succeeds().out();
    assertThat(help.lines().filter(line -> line.matches(" +--[a-z-]+[= ].*|  +--[a-z-]+")))
        .hasSize(12);
    assertThat(Invocation.offpeak("solve", "--help").succeeds().out())
        .contains("--add-time-marks", "--column");
  }
}
