package io.offpeak.io.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import io.offpeak.io.Problem;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DayLayoutsTest extends ReaderFixture {
  @ParameterizedTest
  @ValueSource(strings = {"Values_Hour%02d", "price_h%d", "Hour %d (EUR/MWh)", "V%d"})
  void hourColumnsMayShareOtherWords(String heading) {
    String columns =
        lines(
            24,
            hour ->
                "\"%s\": {\"0\": %d, \"1\": %d},"
                    .formatted(heading.formatted(hour), hour, 24 + hour));
    Problem problem =
        readPrices(
            "{\"Id\": {\"0\": \"X\", \"1\": \"X\"},"
                + columns
                + "\"Date\": {\"0\": 1747612800000, \"1\": 1747699200000}}");
    assertThat(pricesOf(problem)).isEqualTo(upTo(48));
    assertThat(timesOf(problem)).startsWith("2025-05-19T00:00", "2025-05-19T01:00");
  }

  @Test
  void twoSetsOfHourColumnsAreTwoSeries() {
    String header = lines(24, hour -> ",volume h" + hour + ",price h" + hour).replace("\n", "");
    String row = lines(24, hour -> ",900," + hour).replace("\n", "");
    Problem problem = readPrices("date" + header + "\n2025-05-18T22:00Z" + row);
    assertThat(pricesOf(problem)).isEqualTo(upTo(24));
    assertThat(timesOf(problem)).startsWith("2025-05-19T00:00");
  }

  private static String ranges(String date, int hours) {
    return "["
        + lines(
            hours,
            hour ->
                "{\"Dia\": \"%s\", \"Hora\": \"%02d-%02d\", \"Precio\": \"%d,00\"},"
                    .formatted(date, hour - 1, hour, hour))
        + "]";
  }

  @Test
  void rangesMayCountOnThroughAClockChange() {
    assertThat(pricesOf(readPrices(ranges("27/10/2024", 25)))).isEqualTo(upTo(25));
    options = options.withTimeZone(ZoneId.of("Europe/Madrid"));
    assertThat(pricesOf(read())).isEqualTo(upTo(25));
    assertThat(timesOf(read()))
        .startsWith("2024-10-27T00:00+02:00")
        .endsWith("2024-10-28T00:00+01:00");
    assertThat(timesOf(readPrices(ranges("31/03/2024", 23))))
        .hasSize(24)
        .endsWith("2024-04-01T00:00+02:00");
  }

  @Test
  void aLongRunOfZerosIsReadAsWrittenWithANote() {
    IntFunction<String> time =
        hour -> LocalDate.of(2025, 5, 19).atStartOfDay().plusHours(hour - 1) + ",";
    assertThat(
            runsOf(
                readPrices(
                    "time,price\n" + lines(48, hour -> time.apply(hour) + (hour > 24 ? 0 : 5)))))
        .isEqualTo("24x5 24x0");
    assertThat(allNotes()).contains("the last 24 prices are all zero, and may be unpublished");
    readPrices("time,price\n" + lines(48, hour -> time.apply(hour) + (hour <= 24 ? 0 : 5)));
    assertThat(allNotes()).contains("the 24 prices from 2025-05-19 00:00 are all zero");
    readPrices(
        "time,price\n" + lines(24, hour -> time.apply(hour) + (hour > 9 && hour < 18 ? 0 : 5)));
    assertThat(allNotes()).doesNotContain("zero");
  }

  @Test
  void aDataFramesKeysMayStandInAnyOrder() {
    assertThat(pricesOf(readPrices("{\"price\": {\"2\": 3, \"0\": 1, \"1\": 2}}")))
        .isEqualTo("1 2 3");
    assertRefused(() -> readPrices("{\"price\": {\"0\": 1, \"1\": 2, \"3\": 4}}"), "skip 2");
  }
}
