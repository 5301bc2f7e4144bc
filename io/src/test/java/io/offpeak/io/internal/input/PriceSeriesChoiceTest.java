package io.offpeak.io.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import io.offpeak.io.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that hold more than one run of prices, or more than one way to tell the time. */
class PriceSeriesChoiceTest extends ReaderFixture {
  private Problem readJson(String text) {
    return readPrices(text.replace('\'', '"'));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'today': [1, 2], 'tomorrow': [3, 4]}",
        "{'tomorrow': [2, 3, 4, null], 'today': [1]}",
        "{'pricesTomorrow': [3, 4], 'prices': [1, 2]}",
        "{'tomorrow': {'prices': [4]}, 'today': {'prices': [2, 3]}, 'yesterday': {'prices': [1]}}",
        "{'tomorrow': [{'price': 3}, {'price': 4}], 'today': [{'price': 1}, {'price': 2}]}"
      })
  void joinsUndatedDaysInTheirOrder(String json) {
    assertThat(pricesOf(readJson(json))).isEqualTo("1 2 3 4");
    assertThat(allNotes()).contains("joined the lists");
  }

  @Test
  void namesAListForTomorrowThatItCannotJoin() {
    assertThat(pricesOf(readJson("{'prices': [1, 2], 'tomorrow': [3, 4]}"))).isEqualTo("1 2");
    assertThat(allNotes()).contains("and not \"tomorrow\"");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'series': [{'data': [1, 2]}, {'data': [3, 4]}]}",
        "{'series': [{'data': [{'y': 1}, {'y': 2}]}, {'data': [{'y': 3}, {'y': 4}]}]}"
      })
  void asksAmongOtherUndatedLists(String json) {
    assertRefused(() -> readJson(json), "--where \"list=series[0].data\"", "--time-column none");
    options = options.withTimeColumn("none");
    assertThat(pricesOf(read())).isEqualTo("1 2 3 4");
    options = AS_FLAGS;
    options = options.withWhere("list=series[1].data");
    assertThat(pricesOf(read())).isEqualTo("3 4");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'prices': {'07:00': 2, '06:00': 1}}",
        "{'time': {'0': '2025-01-20 07:00', '1': '2025-01-20 06:00'}, 'price': {'0': 2, '1': 1}}"
      })
  void readsObjectsKeyedByClockOrByRow(String json) {
    assertThat(pricesOf(readJson(json))).isEqualTo("1 2");
  }

  @Test
  void readsAColumnForEachDate() {
    Problem problem =
        readPrices(
            ";21-01-2025;20-01-2025\n"
                + lines(24, h -> (h - 1) + " - " + h + ";" + (24 + h) + ";" + h)
                + "Average;9;9\nOff-peak 1;8;8\n");
    assertThat(pricesOf(problem)).isEqualTo(upTo(48));
    assertThat(timesOf(problem)).startsWith("2025-01-20T00:00");
  }

  @Test
  void readsPeriodsOfTheDayBesideTheirHours() {
    Problem problem =
        readPrices(
            "date;hour;period;price\n"
                + lines(100, p -> "26/10/2025;" + (p + 3) / 4 + ";" + p + ";" + p));
    assertThat(pricesOf(problem)).isEqualTo(upTo(100));
    assertThat(timesOf(problem)).endsWith("2025-10-26T23:45", "2025-10-27T00:00");
  }

  @Test
  void takesAnEndInUtcOverALocalTimeThatMayBeEither() {
    Problem problem =
        readPrices(
            """
            Interval,GMTIntervalEnd,price
            03/31/2025 09:00:00,03/31/2025 14:00:00,1
            03/31/2025 09:05:00,03/31/2025 14:05:00,2
            """);
    assertThat(timesOf(problem))
        .containsExactly(
            "2025-03-31T13:55+00:00", "2025-03-31T14:00+00:00", "2025-03-31T14:05+00:00");
  }

  @Test
  void readsAStarredHourAtAClockChange() {
    assertThat(
            pricesOf(
                readPrices(
                    """
                    Date (HE),price
                    2024-11-03 01,1
                    2024-11-03 02,2
                    2024-11-03 02*,3
                    2024-11-03 03,4
                    """)))
        .isEqualTo("1 2 3 4");
  }

  @Test
  void readsAReportWithANumberInItsHeaderAndATrailer() {
    options = options.withPriceColumn("RRP");
    prices =
        "C,REPORT,2025/01/20\nI,PRICE,3,DATE,RUN,REGION,RRP,FLAG\n"
            + lines(6, h -> "D,PRICE,3,2025/01/20 0" + h + ":00,1,X," + h + ",0")
            + "C,END,9\n";
    assertThat(pricesOf(read())).isEqualTo(upTo(6));
    assertThat(allNotes()).contains("skipped 1 row below the data");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "hour,DollarsPerMegawattHour\n0,1.5\n1,2.5\n",
        "hour,series,geoid,value\n0,Spot ($/MWh),3,1.5\n1,Spot ($/MWh),3,2.5\n"
      })
  void findsAUnitInWordsOrInTheRowsLabel(String text) {
    machines = "machine,kW\nsaw,1\n";
    Problem problem = readPrices(text);
    assertThat(problem.costFactor()).isEqualByComparingTo("0.001");
    assertThat(problem.currency()).isEqualTo("$");
  }
}
