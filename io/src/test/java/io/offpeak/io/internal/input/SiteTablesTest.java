package io.offpeak.io.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import io.offpeak.core.Instance;
import io.offpeak.core.Job;
import io.offpeak.core.Site;
import io.offpeak.core.Span;
import io.offpeak.io.Problem;
import io.offpeak.io.internal.text.Decimals;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToLongBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The prices are for Monday 4 May 2026, in Berlin. */
class SiteTablesTest extends ShopFixture {
  /** The kW in each hour of a day. */
  private static final String SUN = "0 0 0 0 0 0 0 1 4 8 12 16 20 16 12 8 4 1 0 0 0 0 0 0";

  private static final LocalDateTime DAY = LocalDateTime.parse("2026-05-04T00:00");

  @BeforeEach
  void planOneDay() {
    prices = hourly("2026-05-04T00:00", 24, "Europe/Berlin");
    options = AS_FLAGS;
  }

  private static int sun(LocalDateTime time) {
    return Integer.parseInt(SUN.split(" ")[time.getHour()]);
  }

  /** Returns a row for each step of some days, from a first one. */
  private static String rows(
      LocalDateTime first, int days, int minutes, Function<LocalDateTime, String> row) {
    return lines(days * 1440 / minutes, i -> row.apply(first.plusMinutes((i - 1L) * minutes)));
  }

  private static String at(LocalDateTime time, String form) {
    return time.format(DateTimeFormatter.ofPattern(form, Locale.US));
  }

  private static double counter(LocalDateTime time) {
    return IntStream.range(0, (int) Duration.between(DAY, time).toMinutes() / 15)
            .map(i -> sun(DAY.plusMinutes(15L * i)))
            .sum()
        / 4.0;
  }

  private String series(ToLongBiFunction<Site, Integer> series) {
    Problem problem = read();
    Site site = problem.instance().site().orElseThrow();
    return IntStream.range(0, problem.instance().slotCount())
        .mapToObj(slot -> series.applyAsLong(site, slot))
        .map(rate -> rate == Site.NO_LIMIT ? "-" : Decimals.plain(problem.statedRate(rate)))
        .collect(Collectors.joining(" "));
  }

  private String generation(String text) {
    options = options.withGeneration(write("pv.csv", text));
    return series(Site::generation);
  }

  static Stream<String> exports() {
    return Stream.of(
        "time,power (kW)\n" + rows(DAY, 1, 15, t -> t + "," + sun(t)),
        "Date/Time,Energy Produced (Wh)\n"
            + rows(
                DAY.minusDays(9),
                20,
                15,
                t -> at(t, "yyyy-MM-dd HH:mm:ss") + " +0200," + 250 * sun(t))
            + "Total,\"102,000\"\n",
        "Name,Works\nAccount Number,1234\n\nTYPE,DATE,START TIME,END TIME,USAGE,UNITS,COST,NOTES\n"
            + rows(
                DAY,
                2,
                15,
                t ->
                    "Electric usage,"
                        + at(t, "yyyy-MM-dd,HH:mm,")
                        + at(t.plusMinutes(14), "HH:mm,")
                        + sun(t) / 4.0
                        + ",kWh,$0.10,"),
        "Datum und Uhrzeit;PV Produktion;Spannung L1\n[dd.MM.yyyy HH:mm];[Wh];[V]\n"
            + rows(DAY, 1, 30, t -> at(t, "dd.MM.yyyy HH:mm;") + 500 * sun(t) + ";230,1"),
        "Zeitpunkt;Zählerstand [kWh]\n"
            + lines(
                97,
                i ->
                    at(DAY.plusMinutes(15L * (97 - i)), "dd.MM.yyyy HH:mm;")
                        + String.valueOf(8100 + counter(DAY.plusMinutes(15L * (97 - i))))
                            .replace('.', ',')),
        "timestamp,total (kWh)\n"
            + lines(
                    25,
                    i ->
                        DAY.plusHours(i - 1).toEpochSecond(ZoneOffset.ofHours(2))
                            + ","
                            + counter(DAY.plusHours(i - 1)))
                .replaceAll("(?m)^(\\d+)", "$1000"),
        "Van datum;Van tijdstip;Tot datum;Tot tijdstip;EAN;Volume;Eenheid\n"
            + rows(
                DAY,
                1,
                60,
                t ->
                    at(t, "dd.MM.yyyy;HH:mm;")
                        + at(t.plusHours(1), "dd.MM.yyyy;HH:mm")
                        + ";5414488;"
                        + sun(t)
                        + ";kWh"),
        "Horodate;Valeur (W)\n"
            + rows(DAY, 2, 30, t -> t.plusMinutes(30) + "+02:00;" + 1000 * sun(t)));
  }

  static Stream<String> otherExports() {
    return Stream.of(
        "entity_id,state (kW),last_changed\n"
            + rows(DAY, 2, 60, t -> "sensor.pv," + sun(t) + "," + t.minusHours(2) + "Z"),
        "Statistical Period,PV Yield (kWh),Revenue (€)\n"
            + rows(DAY, 1, 60, t -> at(t, "yyyy-MM-dd HH:mm:ss") + " DST," + sun(t) + ",1"),
        "Time,Pac(W),Vdc(V)\n"
            + rows(DAY, 2, 5, t -> sun(t) == 0 ? "" : t + "," + 1000 * sun(t) + ",610")
                .replaceAll("\n+", "\n"),
        "Requested Location:,munich\nDC System Size (kW):,25\n\nMonth,Day,Hour,Beam Irradiance (W/m2),DC Array Output (W),AC System Output (W)\n"
            + rows(
                DAY.withYear(2021).withDayOfYear(1),
                365,
                60,
                t ->
                    at(t, "M,d,H,")
                        + "500,"
                        + 1100 * sun(t)
                        + ","
                        + (t.getDayOfYear() == 124 ? 1000 * sun(t) : 7)),
        "# Units: time in UTC, electricity in kW\ntime,local_time,electricity\n"
            + rows(
                DAY.withYear(2019).minusDays(3),
                9,
                60,
                t -> t.minusHours(2) + "Z," + t + "," + sun(t)),
        "Einheit;kW\n\nDatum;Uhrzeit;Wert;Status\n"
            + rows(
                DAY,
                1,
                15,
                t ->
                    at(t, "dd.MM.yyyy;")
                        + at(t.plusMinutes(15), "HH:mm;").replace("00:00", "24:00")
                        + sun(t)
                        + ";W"),
        "Settlement Date,Settlement Period,kWh\n"
            + rows(
                DAY,
                1,
                30,
                t ->
                    at(t, "dd MMM yyyy,")
                        + (t.toLocalTime().toSecondOfDay() / 1800 + 1)
                        + ","
                        + sun(t) / 2.0),
        "Meter,Date,Unit,"
            + rows(DAY, 1, 30, t -> at(t, "HH:mm")).strip().replace('\n', ',')
            + "\nM1,2026-05-04,kWh,"
            + rows(DAY, 1, 30, t -> "" + sun(t) / 2.0).strip().replace('\n', ',')
            + "\n",
        "["
            + rows(
                DAY,
                1,
                60,
                t -> "{\"time\": \"" + t + "\", \"powerInWatts\": " + 1000 * sun(t) + "},")
            + "]",
        "hour,kWh\n" + rows(DAY, 1, 60, t -> t.getHour() + "," + sun(t)),
        "time,kW\n" + rows(DAY, 1, 60, t -> sun(t) == 0 ? "" : at(t, "HH:mm,") + sun(t)),
        "kW\n" + SUN.replace(' ', '\n'));
  }

  @ParameterizedTest
  @MethodSource({"exports", "otherExports"})
  void readsAnExport(String text) {
    assertThat(generation(text)).isEqualTo(SUN);
  }

  @Test
  void oneDayRepeatsAndAnotherYearIsTakenByDate() {
    prices = hourly("2026-10-24T00:00", 49, "Europe/Berlin");
    options =
        options
            .withTimeZone(ZoneId.of("Europe/Berlin"))
            .withLoad(write("meter.csv", "time,kW\n" + rows(DAY, 1, 60, t -> t + "," + sun(t))));
    assertThat(series(Site::load)).isEqualTo(SUN + " 0 " + SUN);
    assertThat(allNotes()).contains("repeated its one day");
    write(
        "meter.csv",
        "time,kW\n"
            + rows(
                DAY.withYear(2024).withMonth(10).withDayOfMonth(20), 7, 60, t -> t + "," + sun(t)));
    assertThat(series(Site::load)).isEqualTo(SUN + " 0 " + SUN);
    assertThat(allNotes()).contains("by month and day");
  }

  @Test
  void aCounterMayStartAgainEachDay() {
    prices = hourly("2026-05-04T00:00", 48, "Europe/Berlin");
    options =
        options.withGeneration(
            write(
                "pv.csv",
                "time,today (kWh)\n"
                    + rows(DAY, 3, 15, t -> t + "," + counter(DAY.with(t.toLocalTime())))));
    answerAsSuggested("may be a counter");
    assertThat(series(Site::generation)).isEqualTo(SUN + " " + SUN);
  }

  @Test
  void aBadSeriesNamesItsPlaceAndRemedy() {
    String day = rows(DAY, 1, 60, t -> t + "," + sun(t));
    assertRefused(
        () -> generation("time,value\n" + day), "no known unit", "--unit generation.power=kWh");
    assertRefused(
        () -> generation("time,kW\n" + day.replace(",20", ",lots")),
        "line 14",
        "\"lots\"",
        "7.5 kW");
    assertRefused(
        () -> generation("time,kW\n" + day.replace(",20", ",NaN")),
        "missing from 2026-05-04T12:00",
        "--fill-gaps");
    assertRefused(() -> generation("time,kW\n" + day.replace(",", ",-")), "never above 0");
    assertRefused(
        () -> generation("time,kW\n" + rows(DAY.plusDays(9), 3, 60, t -> t + ",1")),
        "no power for 2026-05-04 00:00",
        "one day, or a whole year");
    assertRefused(() -> generation("kW\n1\n2\n"), "2 slots for the 24");
    prices = prices.replace("+02:00", "Z");
    assertRefused(() -> generation("time,kW\n" + day), "--time-zone");
    machines = "machine,rate\nSaw,3\n";
    assertRefused(() -> generation("kW\n" + SUN.replace(' ', '\n')), "plain rates");
  }

  @Test
  void flagsGiveTheLimitThePeakAndTheSellPrice() {
    options =
        options
            .withPowerLimit("0.15 MW")
            .withPeakPrice("12")
            .withPeakPaid("80kW")
            .withSellPrice("70");
    assertThat(read().instance().site())
        .contains(
            Site.plain()
                .withLimit(150)
                .withSellPrices(70)
                .withPeakCharges(new Site.PeakCharge(12_000, 80, List.of(new Span(0, 24)))));
    options = options.withSlotLength("5min");
    assertThat(read().instance().site().orElseThrow().peakCharges().get(0).price())
        .isEqualTo(144_000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      power-limit | 150 kVA | like 150kW
      power-limit | 1,500kW | like 150kW
      peak-price  | -1      | zero or more
      peak-paid   | 80kW    | add --peak-price
      """)
  void aBadFlagNamesItsRemedy(String flag, String value, String remedy) {
    options = options.with(flag, value);
    assertRefused(this::read, "--" + flag, remedy);
  }

  @Test
  void aFoldersSiteHasBandsAndNeedsConstraints() {
    write("site.csv", "name,town\nWorks,Ulm\n");
    options = AS_FLAGS.withConstraints(true);
    assertThat(read().instance().site()).isEmpty();
    options = AS_FLAGS;
    write(
        "site.csv",
        "days,from,to,base load (kW),limit (kW),feed-in tariff (ct/kWh)\n,00:00,24:00,2,,7\nMon-Fri,06:00,22:00,5,,\nMon-Fri,17:30,19:00,,12,\n");
    assertThat(read().instance().site()).isEmpty();
    assertThat(allNotes()).contains("left out: the table \"site\"");
    options = options.withConstraints(true);
    assertThat(series(Site::load)).isEqualTo("2 ".repeat(6) + "5 ".repeat(16) + "2 2");
    assertThat(series(Site::limit)).isEqualTo("- ".repeat(17) + "12 12" + " -".repeat(5));
    assertThat(read().instance().site().orElseThrow().sellPrice(3)).isEqualTo(70);
    options = options.withPowerLimit("20");
    assertThat(series(Site::limit)).isEqualTo("20 ".repeat(17) + "12 12" + " 20".repeat(5));
  }

  @Test
  void aSiteMayBeByTimeOrBySlot() {
    options =
        options.withSite(
            write(
                "works.csv",
                "time,load kW,PV kW,max import kW,sell price EUR/MWh\n"
                    + rows(
                        DAY,
                        1,
                        60,
                        t -> t + ",3," + sun(t) + "," + (t.getHour() == 1 ? "9" : "") + ",40")));
    assertThat(series(Site::generation)).isEqualTo(SUN);
    assertThat(series(Site::limit)).startsWith("- 9 - -");
    prices = "price\n3\n1\n2\n";
    machines = "machine,rate\nSaw,3\n";
    write("works.csv", "slot,load,limit\n1,1,\n2,2,8\n3,0,\n");
    assertThat(read().instance().site())
        .contains(Site.plain().withLoad(1, 2, 0).withLimit(Site.NO_LIMIT, 8, Site.NO_LIMIT));
    write("works.csv", "slot,limit\n1,5\n2,#REF!\n3,5\n");
    assertRefused(this::read, "line 3", "clear the cell");
    write("works.csv", "hour,visitors\n1,1\n2,2\n3,0\n");
    assertRefused(this::read, "none of the columns load");
  }

  @Test
  void flagsApplyToAJsonInstanceToo() {
    Path instance =
        write("shop.json", "{\"durations\": [1], \"rates\": [3], \"prices\": [3, 1, 2]}");
    options =
        options
            .withPowerLimit("5")
            .withPeakPrice("2")
            .withPauses(true)
            .withLoad(write("meter.csv", "a,b\n1,7\n2,7\n0,7\n"))
            .withColumn("load.power=a");
    Instance read = readInstance(instance).instance();
    assertThat(read.site())
        .contains(
            Site.plain()
                .withLimit(5)
                .withLoad(1, 2, 0)
                .withPeakCharges(new Site.PeakCharge(2, 0, List.of(new Span(0, 3)))));
    assertThat(read.jobs()).allMatch(Job::pauses);
    options = AS_FLAGS.withPowerLimit("5kW");
    assertRefused(() -> readInstance(instance), "plain rates");
    options = AS_FLAGS.withLots(true);
    assertRefused(() -> readInstance(instance), "--lots applies only to tables");
  }

  @Test
  void demandChargesCountForEachMonthPeriodAndTier() {
    String quiet = Collections.nCopies(12, Collections.nCopies(24, 0)).toString();
    String busy =
        Collections.nCopies(
                12,
                IntStream.range(0, 24)
                    .map(hour -> hour >= 16 && hour < 20 ? 1 : 0)
                    .boxed()
                    .toList())
            .toString();
    prices =
        """
        {"energyratestructure": [[{"rate": 1}]], "energyweekdayschedule": %1$s, "energyweekendschedule": %1$s,
         "demandratestructure": [[{"rate": 0}], [{"rate": 7, "adj": 1}]], "demandweekdayschedule": %2$s, "demandweekendschedule": %1$s,
         "flatdemandstructure": [[{"rate": 0, "max": 50}, {"rate": 3}]], "flatdemandmonths": %3$s}
        """
            .formatted(quiet, busy, Collections.nCopies(12, 0));
    options = options.withConstraints(true).withFrom("2026-05-31").withTo("2026-06-01");
    assertThat(read().instance().site().orElseThrow().peakCharges())
        .containsExactly(
            new Site.PeakCharge(3, 50, List.of(new Span(0, 24))),
            new Site.PeakCharge(3, 50, List.of(new Span(24, 48))),
            new Site.PeakCharge(8, 0, List.of(new Span(40, 44))));
    prices =
        prices.replace("\"flatdemandmonths\"", "\"flatdemandunit\": \"kVA\", \"flatdemandmonths\"");
    assertThat(read().instance().site().orElseThrow().peakCharges()).hasSize(1);
    assertThat(allNotes()).contains("the costs leave out flatdemandstructure");
  }
}
