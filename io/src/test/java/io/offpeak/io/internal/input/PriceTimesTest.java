package io.offpeak.io.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import io.offpeak.io.InputOptions;
import io.offpeak.io.Problem;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PriceTimesTest extends ReaderFixture {
  private static final String HEADER = "time,price\n";

  private static String on20January(String... clocks) {
    return HEADER + lines(clocks.length, i -> "2025-01-20 " + clocks[i - 1] + "," + i);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2025-03-20T13:00:00",
        "2025/3/20 13:00",
        "20.03.2025 13:00 Uhr",
        "20.3.25 13.00",
        "20/03/2025, 13:00",
        "3/20/2025 1:00 PM",
        "Mar 20, 2025 1:00 PM",
        "Thu, 20 Mar 2025 13:00:00",
        "20-MAR-25 13:00",
        "20. März 2025 13:00",
        "202503201300",
        "2025年3月20日 13:00",
        "45736.5416667",
        "2025-03-20 13:00-14:00"
      })
  void readsDateSpellings(String cell) {
    options = options.withSlotLength("1h");
    assertThat(timesOf(readPrices("time;price\n" + cell + ";5\n")))
        .containsExactly("2025-03-20T13:00", "2025-03-20T14:00");
  }

  @Test
  void settlesDayAndMonthByTheRunOfDatesOrAsks() {
    assertThat(timesOf(readPrices(HEADER + "01/02/2025 23:00,1\n02/02/2025 00:00,2\n")))
        .startsWith("2025-02-01T23:00");
    assertThat(timesOf(readPrices(HEADER + "01/02/2025 23:00,1\n01/03/2025 00:00,2\n")))
        .startsWith("2025-01-02T23:00");
    assertRefused(
        () -> readPrices(HEADER + "01/02/2025 00:00,1\n01/02/2025 01:00,2\n"),
        "line 2",
        "--date-order dmy",
        "--date-order mdy");
    options = options.withDateOrder(InputOptions.DateOrder.MDY);
    assertThat(timesOf(read())).startsWith("2025-01-02T00:00");
    assertRefused(
        () -> readPrices(HEADER + "2025-02-28 23:00,1\n2025-02-29 00:00,2\n"), "line 3", "no date");
  }

  /** Three days around a clock change, written in every way, must give the same rising prices. */
  @ParameterizedTest
  @CsvSource({
    "Europe/Berlin, 2025-03-30, 60", "Europe/Berlin, 2025-10-26, 15",
        "Europe/London, 2025-03-30, 30",
    "Europe/London, 2025-10-26, 30", "Europe/Helsinki, 2025-10-26, 60",
        "America/Chicago, 2025-03-09, 5",
    "America/Chicago, 2025-11-02, 60", "Australia/Sydney, 2025-04-06, 30"
  })
  void keepsEverySlotOfShortAndLongDays(ZoneId zone, LocalDate day, int minutes) {
    ZonedDateTime start = day.minusDays(1).atStartOfDay(zone);
    int count = (int) Duration.between(start, start.plusDays(3)).toMinutes() / minutes;
    String[] ways = {"local", "newest first", "offset", "ends", "periods"};
    for (String way : ways) {
      String header =
          way.equals("ends")
              ? "end,price\n"
              : way.equals("periods") ? "date,period,price\n" : HEADER;
      prices =
          header
              + lines(
                  count,
                  i -> {
                    int slot = way.equals("newest first") ? count - i : i - 1;
                    return spell(way, start.plusMinutes((long) slot * minutes), minutes)
                        + ","
                        + (slot + 1);
                  });
      options = options.withTimeZone(null);
      Problem unzoned = read();
      assertThat(pricesOf(unzoned)).as(way).isEqualTo(upTo(count));
      assertThat(timesOf(unzoned).get(count)).as(way).startsWith(day.plusDays(2) + "T00:00");
      options = options.withTimeZone(zone);
      Problem zoned = read();
      assertThat(pricesOf(zoned)).as(way).isEqualTo(upTo(count));
      for (int slot = 0; slot <= count; slot++) {
        assertThat(ZonedDateTime.parse(timesOf(zoned).get(slot)).toOffsetDateTime().toString())
            .isEqualTo(start.plusMinutes((long) slot * minutes).toOffsetDateTime().toString());
      }
    }
  }

  private static String spell(String way, ZonedDateTime time, int minutes) {
    long elapsed =
        Duration.between(time.toLocalDate().atStartOfDay(time.getZone()), time).toMinutes();
    return switch (way) {
      case "offset" -> time.toOffsetDateTime().toString();
      case "ends" -> time.plusMinutes(minutes).toLocalDateTime().toString();
      case "periods" -> time.toLocalDate() + "," + (elapsed / minutes + 1);
      default -> time.format(DateTimeFormatter.ofPattern("dd.MM.yyyy HH:mm", Locale.ROOT));
    };
  }

  @Test
  void dropsTheEmptyRowOfTheSkippedHour() {
    Problem problem =
        readPrices(
            HEADER
                + "30.03.2025 00:00,1\n30.03.2025 01:00,2\n30.03.2025 02:00,\n30.03.2025 03:00,3\n");
    assertThat(pricesOf(problem)).isEqualTo("1 2 3");
    assertThat(timesOf(problem))
        .endsWith("2025-03-30T01:00", "2025-03-30T03:00", "2025-03-30T04:00");
  }

  @Test
  void anotherContinentsClockChangeExcusesNoGapInANamedZone() {
    assertRefused(
        () ->
            readPrices(
                "time (CET),price\n09.03.2025 00:00,1\n09.03.2025 01:00,2\n09.03.2025 03:00,3\n"),
        "missing from 2025-03-09T02:00+01:00");
  }

  @Test
  void keepsADoubledHourOfEqualPrices() {
    assertThat(
            pricesOf(
                readPrices(
                    HEADER
                        + "26.10.2025 01:00,5\n26.10.2025 02:00,5\n26.10.2025 02:00,5\n26.10.2025 03:00,5\n")))
        .isEqualTo("5 5 5 5");
  }

  @Test
  void readsALoneLongDayOfCountedHours() {
    Problem problem = readPrices("date,hour,price\n" + lines(25, i -> "2025-10-26," + i + "," + i));
    assertThat(timesOf(problem)).hasSize(26).endsWith("2025-10-27T00:00");
    assertThat(allNotes()).contains("--time-zone");
  }

  @Test
  void asksWhetherHoursCountFromOne() {
    assertRefused(
        () -> readPrices("date,hour,price\n2025-01-20,6,1\n2025-01-20,7,2\n"), "--time-marks");
    options = options.withTimeMarks(InputOptions.TimeMarks.END);
    assertThat(timesOf(read())).startsWith("2025-01-20T05:00");
  }

  @Test
  void aGapNamesFlagsThatSettleIt() {
    prices = on20January("00:00", "01:00", "02:00", "04:00", "05:00");
    assertRefused(
        this::read,
        "lines 4 and 5",
        "--to 2025-01-20T03:00",
        "--from 2025-01-20T04:00",
        "--fill-gaps");
    options = options.withTo("2025-01-20T03:00");
    assertThat(pricesOf(read())).isEqualTo("1 2 3");
    options = options.withTo(null);
    options = options.withFrom("2025-01-20T04:00");
    assertThat(pricesOf(read())).isEqualTo("4 5");
    options = options.withFrom(null);
    options = options.withFillGaps(true);
    assertThat(pricesOf(read())).isEqualTo("1 2 3 3 4 5");
    assertThat(allNotes()).contains("filled 1 gap");
  }

  @Test
  void rowsThatEndEarlyLeaveGaps() {
    assertRefused(
        () -> readPrices(on20January("00:00 - 00:15", "01:00 - 01:15", "02:00 - 02:15")),
        "missing from 2025-01-20T00:15");
  }

  @Test
  void aRepeatedTimeMustAgree() {
    assertRefused(
        () -> readPrices(on20January("00:00", "01:00", "01:00")), "lines 3 and 4", "same time");
    String once = on20January("00:00", "01:00");
    assertThat(pricesOf(readPrices(once + once))).isEqualTo("1 2");
    assertThat(allNotes()).contains("left out 2 rows");
  }

  @Test
  void aChangeOfSlotLengthIsSplitOrAveragedOnRequest() {
    prices = on20January("00:00", "01:00", "02:00", "03:00", "03:15", "03:30", "03:45");
    assertRefused(this::read, "line 5", "from 60 min to 15 min", "--slot-length 15min");
    options = options.withSlotLength("15min");
    assertThat(pricesOf(read())).isEqualTo("1 1 1 1 2 2 2 2 3 3 3 3 4 5 6 7");
    options = options.withSlotLength("1h");
    assertThat(pricesOf(read())).isEqualTo("1 2 3 5.5");
    assertThat(allNotes()).contains("averaged");
  }

  @Test
  void splitsATariffOfUnequalBands() {
    options = options.withSlotLength("4h");
    assertThat(pricesOf(readPrices("from,to,price\n00:00,08:00,1\n08:00,20:00,2\n20:00,24:00,3\n")))
        .isEqualTo("1 1 2 2 2 3");
  }

  @Test
  void cutsToWholeSlotsOnTheUsersClock() {
    prices =
        HEADER
            + lines(
                72,
                i -> String.format("2025-01-%dT%02d:00Z,%d", 20 + (i - 1) / 24, (i - 1) % 24, i));
    options = options.withTimeZone(ZoneId.of("Europe/Berlin"));
    options = options.withFrom("2025-01-21");
    options = options.withTo("2025-01-21");
    assertThat(pricesOf(read())).startsWith("24 25").endsWith("46 47");
    options = options.withFrom("2025-01-21 05:30");
    options = options.withTo("2025-01-21T07:30Z");
    assertThat(timesOf(read()))
        .containsExactly(
            "2025-01-21T06:00+01:00", "2025-01-21T07:00+01:00", "2025-01-21T08:00+01:00");
    options = options.withTo("2025-02-01");
    read();
    assertThat(allNotes()).contains("only a part");
    options = options.withFrom("2025-01-30");
    assertRefused(this::read, "runs from 2025-01-20T01:00+01:00");
    options = options.withFrom("soon");
    assertRefused(this::read, "--from \"soon\"");
  }
}
