package io.offpeak.io.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZoneId;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TariffTest extends ReaderFixture {
  private static final String BANDS =
      "posto;inicio;fim;tarifa (R$/kWh)\nnoite;22:00;16:00;0,47\nmeio;16:00;18:00;0,76\npico;18:00;21:00;1,19\nmeio;21:00;22:00;0,76\n";

  private void plan(String from, String to) {
    options = options.withFrom(from);
    options = options.withTo(to);
  }

  @Test
  void bandsRunFromMidnightAndRepeat() {
    options = options.withSlotLength("1h");
    assertThat(runsOf(readPrices(BANDS))).isEqualTo("16x0.47 2x0.76 3x1.19 0.76 2x0.47");
    plan("2025-05-19", "2025-05-20");
    assertThat(runsOf(read()))
        .isEqualTo("16x0.47 2x0.76 3x1.19 0.76 18x0.47 2x0.76 3x1.19 0.76 2x0.47");
    assertThat(timesOf(read())).startsWith("2025-05-19T00:00").endsWith("2025-05-21T00:00");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "hour_start,hour_end,price ($/kWh)\n0,6,0.08\n6,16,0.14\n16,20,0.31\n20,24,0.11\n",
        "band,from,to,price\nnight,0,6,0.08\nbase,6,16,0.14\nlate,20,0,0.11\npeak,16,20,0.31\n",
        "first hour from,last hour to,price\n0,5,0.08\n6,15,0.14\n16,19,0.31\n20,23,0.11\n",
        "von;bis;Preis\n00.00;06.00;0,08\n06.00;16.00;0,14\n16.00;20.00;0,31\n20.00;24.00;0,11\n",
        "start,end,price\n00:00,05:59,0.08\n06:00,15:59,0.14\n16:00,19:59,0.31\n20:00,23:59,0.11\nAverage,,0.15\n",
        "00:00,06:00,0.08\n06:00,16:00,0.14\n16:00,20:00,0.31\n20:00,00:00,0.11\n",
        "hours,price\nmidnight - 6 am,0.08\n6am-4pm,0.14\n4 PM to 8 PM,0.31\n20-24,0.11\n",
        "period,hours,price\nnight,00:00-06:00,0.08\npeak,\"16:00-18:00, 18:00-20:00\",0.31\nlate,20:00-24:00,0.11\noff-peak,other,0.14\n",
        "from,to,price\n6,24,0.14\n0,6,0.08\n16,20,0.31\n20,24,0.11\n",
        "from,price\n00:00,0.08\n06:00,0.14\n16:00,0.31\n20:00,0.11\n",
        "hour,price\n0,0.08\n6,0.14\n16,0.31\n20,0.11\n",
        "from,to,energy ($/kWh),demand ($/kW)\n0000,0600,0.08,4\n0600,1600,0.14,4\n1600,2000,0.31,16\n2000,2400,0.11,4\n",
        "until,price\n06:00,0.08\n16:00,0.14\n20:00,0.31\n24:00,0.11\n",
        "[{\"from\":0,\"to\":6,\"price\":0.08},{\"from\":6,\"to\":16,\"price\":0.14},{\"from\":16,\"to\":20,\"price\":0.31},{\"from\":20,\"to\":24,\"price\":0.11}]"
      })
  void readsBandsHoweverTheyAreWritten(String table) {
    assertThat(runsOf(readPrices(table))).isEqualTo("6x0.08 10x0.14 4x0.31 4x0.11");
    plan("2025-05-19T15:00", "2025-05-20T07:00");
    assertThat(runsOf(read())).isEqualTo("0.14 4x0.31 4x0.11 6x0.08 0.14");
  }

  /** Friday 30 May to Monday 2 June: the peak is 2 on May's weekdays and 3 on June's. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "season,days,from,to,price\nOct-May,Mon-Fri,8,20,2\nJun-Sep,Mon-Fri,8,20,3\n,Mon-Fri,20,8,1\n,Sat-Sun,0,24,1\n",
        "season,months,day type,hours,price\nwinter,10-5,weekdays,8-20,2\nsummer,6-9,weekdays,8-20,3\nall,1-12,all,all day,1\n",
        "Saison;Tage;von;bis;Preis\nWinter (01.10.-31.05.);Mo-Fr;08:00;20:00;2\nSommer (1 Jun - 30 Sep);Mo-Fr;08:00;20:00;3\n;;;;1\n",
        "valid from,valid to,days,start,end,price\n2025-01-01,2025-05-31,Mon-Fri,8,20,2\n2025-06-01,,Mon-Fri,8,20,3\n2025-01-01,,,0,24,1\n",
        "month from,month to,days,start,end,price\n10,5,Mon-Fri,8,20,2\n6,9,Mon-Fri,8,20,3\n1,12,,0,24,1\n",
        "months,from,to,weekday price,weekend price\nJan-May,8,20,2,1\nJun-Dec,8,20,3,1\n,20,8,1,1\n",
        "days,from,to,price\n\"Sat, Sun and holidays\",0,24,1\nMon-Fri,20,8,1\nMon-Fri,8,20,2\n2025-06-02,8,20,3\n"
      })
  void readsWeekdaysSeasonsAndDates(String table) {
    assertRefused(() -> readPrices(table), "--from and --to");
    plan("2025-05-30", "2025-06-02");
    assertThat(runsOf(read())).isEqualTo("8x1 12x2 60x1 12x3 4x1");
  }

  @Test
  void repeatsAPriceForEachHourDownOrAcross() {
    plan("2025-05-30T22:00", "2025-05-31T02:00");
    assertThat(pricesOf(readPrices("hour,price\n" + lines(24, hour -> hour + "," + hour))))
        .isEqualTo("23 24 1 2");
    String across = upTo(24).replace(" ", ",");
    assertThat(
            pricesOf(
                readPrices(
                    "days," + across + "\nweekdays," + across + "\nweekend" + ",9".repeat(24))))
        .isEqualTo("23 24 9 9");
    assertThat(pricesOf(readPrices("price\n7\n"))).isEqualTo("7 7 7 7");
    assertRefused(
        () -> readPrices("hour,price\n" + lines(23, hour -> hour + "," + hour)),
        "no row gives the price at 23:00");
  }

  @Test
  void bandsFollowTheClockThroughItsChanges() {
    prices = "from,to,price\n22:00,06:00,1\n06:00,22:00,2\n";
    plan("2025-03-30", "2025-03-30");
    assertThat(runsOf(read())).isEqualTo("6x1 16x2 2x1");
    assertThat(allNotes()).contains("if your clocks change");
    options = options.withTimeZone(ZoneId.of("Europe/Berlin"));
    assertThat(runsOf(read())).isEqualTo("5x1 16x2 2x1");
    plan("2025-10-26", "2025-10-26");
    assertThat(runsOf(read())).isEqualTo("7x1 16x2 2x1");
    assertThat(timesOf(read())).contains("2025-10-26T02:00+02:00", "2025-10-26T02:00+01:00");
  }

  @Test
  void theSlotFitsTheBandsOrIsAveraged() {
    assertThat(runsOf(readPrices("from,to,price\n00:30,07:30,1\n07:30,00:30,2\n")))
        .isEqualTo("2 14x1 33x2");
    options = options.withSlotLength("1h");
    assertThat(runsOf(read())).isEqualTo("1.5 6x1 1.5 16x2");
  }

  @Test
  void asksWhereBandsLeaveAGapOrDisagree() {
    plan("2025-05-19", "2025-05-25");
    assertRefused(() -> readPrices("from,to,price\n0,6,1\n8,24,2\n"), "price at 06:00");
    assertRefused(() -> readPrices("from,to,price\n0,8,1\n6,24,2\n"), "lines 2, 3", "06:00");
    assertRefused(
        () -> readPrices("days,from,to,price\nMon-Fri,0,24,1\nSat,0,24,2\n"), "Sun 2025-05-25");
    assertRefused(
        () -> readPrices("season,from,to,price\nsummer,0,24,1\nwinter,0,24,2\n"), "Jun-Sep");
    assertRefused(
        () -> readPrices("plan,from,to,price\nA,0,8,1\nA,8,24,2\nB,0,8,3\nB,8,24,4\n"),
        "--where plan=A");
  }

  @Test
  void aSeriesWithoutDatesStaysOneAndSaysWhenItStarts() {
    assertThat(pricesOf(readPrices("from,to,price\n22:00,23:00,1\n23:00,00:00,2\n00:00,01:00,3\n")))
        .isEqualTo("1 2 3");
    assertThat(allNotes()).contains("from 22:00");
    assertThat(pricesOf(readPrices("time,price\n06:00,1\n08:00,2\n10:00,3\n"))).isEqualTo("1 2 3");
  }

  static String openEi() {
    String weekday = "[" + "0,".repeat(14) + "1,".repeat(5) + "0,0,0,0,0]";
    return
"""
{"energyweekdayschedule": %s, "energyweekendschedule": %s,
 "energyratestructure": [[{"rate": 0.07, "unit": "kWh"}], [{"rate": 0.18, "adj": 0.01, "unit": "kWh"}]],
 "demandratestructure": [[{"rate": 4.5, "unit": "kW"}], [{"rate": 16.0, "unit": "kW"}]]}
"""
        .formatted(
            Collections.nCopies(12, weekday), Collections.nCopies(12, weekday.replace('1', '0')));
  }

  @Test
  void expandsAnOpenEiTariffAndNeverItsDemandCharges() {
    assertRefused(() -> readPrices(openEi()), "tariff", "--from and --to");
    plan("2025-05-23", "2025-05-24");
    assertThat(runsOf(readPrices("{\"items\": [" + openEi() + "]}")))
        .isEqualTo("14x0.07 5x0.19 29x0.07");
    assertThat(allNotes()).contains("leave out demandratestructure", "USD per kWh");
    assertRefused(
        () -> readPrices("{\"demandratestructure\": [[{\"rate\": 4.5}], [{\"rate\": 16}]]}"),
        "OpenEI");
  }
}
