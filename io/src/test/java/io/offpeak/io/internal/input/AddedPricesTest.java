package io.offpeak.io.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import io.offpeak.io.Problem;
import java.time.ZoneId;
import org.junit.jupiter.api.Test;

class AddedPricesTest extends ReaderFixture {
  AddedPricesTest() {
    machines = "machine,kW\nsaw,1\n";
    prices =
        "time,EUR/MWh\n2025-05-19T05:00+02:00,40\n2025-05-19T06:00+02:00,50\n2025-05-19T07:00+02:00,-10\n";
  }

  private Problem add(String table) {
    options = options.withAddPrices(write("fee.csv", table));
    return read();
  }

  @Test
  void addsAFeeByTheHourInTheFirstTablesUnit() {
    Problem problem = add("from,to,fee (ct/kWh)\n22:00,06:00,1.5\n06:00,22:00,4\n");
    assertThat(pricesOf(problem)).isEqualTo("55 90 30");
    assertThat(problem.costFactor()).isEqualByComparingTo("0.001");
    assertThat(problem.currency()).isEqualTo("EUR");
    assertThat(pricesOf(add("EUR/kWh\n0.1\n"))).isEqualTo("140 150 90");
  }

  @Test
  void matchesTwoSeriesByTheirInstants() {
    assertThat(
            pricesOf(
                add("time,EUR/MWh\n" + lines(8, hour -> "2025-05-19T0" + hour + ":00Z," + hour))))
        .isEqualTo("43 54 -5");
    assertRefused(
        () -> add("time,EUR/MWh\n" + lines(4, hour -> "2025-05-19T0" + hour + ":00Z," + hour)),
        "do not match");
    assertRefused(
        () -> add("time,EUR/MWh\n" + lines(8, hour -> "2025-05-19T0" + hour + ":00," + hour)),
        "--time-zone");
  }

  @Test
  void localHoursAreNeverLaidOverUtc() {
    prices = prices.replace("+02:00", "Z");
    assertRefused(() -> add("from,to,EUR/MWh\n0,8,1\n8,24,2\n"), "--time-zone");
    options = options.withTimeZone(ZoneId.of("Europe/Berlin"));
    assertThat(pricesOf(read())).isEqualTo("41 52 -8");
  }

  @Test
  void asksWithTheSecondTablesOwnFlags() {
    assertRefused(() -> add("from,to,GBP/kWh\n0,24,1\n"), "in GBP", "in EUR");
    assertRefused(() -> add("from,to,net,gross\n0,24,1,2\n"), "with --add-price-column");
    options = options.withAddPriceColumn("gross");
    assertRefused(this::read, "--add-price-unit ct/kWh");
    options = options.withAddPriceUnit("ct/kWh");
    assertThat(pricesOf(read())).isEqualTo("60 70 10");
  }
}
