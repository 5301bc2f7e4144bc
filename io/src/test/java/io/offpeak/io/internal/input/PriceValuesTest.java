package io.offpeak.io.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import io.offpeak.io.InputOptions;
import io.offpeak.io.internal.cell.PriceUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PriceValuesTest extends ReaderFixture {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          2 454,31      | 2454.31
          2\u00a0454,31 | 2454.31
          1.022,27      | 1022.27
          1,022.27      | 1022.27
          1'022.27      | 1022.27
          0,123         | 0.123
          1234,567      | 1234.567
          −5,5          | -5.5
          (5.50)        | -5.5
          5.5-          | -5.5
          -$5.50        | -5.5
          5,5 ct/kWh    | 5.5
          1.5E+02       | 150
          .5            | 0.5
          １２          | 12
          """)
  void readsNumbers(String cell, String value) {
    assertThat(pricesOf(readPrices("slot;price\n1;" + cell + "\n2;7\n"))).isEqualTo(value + " 7");
  }

  @ParameterizedTest
  @ValueSource(strings = {"about 5", "5k", "1.2.3", "12 34", "--5", "5²", "Infinity", "5%", "1e99"})
  void refusesWhatIsNoPrice(String cell) {
    assertRefused(
        () -> readPrices("slot;price\n1;" + cell + "\n2;7\n3;8\n"), "line 2", "\"price\"");
  }

  @Test
  void settlesAThousandByItsColumnOrAsks() {
    assertThat(pricesOf(readPrices("slot;price\n1;1.234\n2;7,5\n"))).isEqualTo("1234 7.5");
    assertThat(pricesOf(readPrices("slot;price\n1;1.234\n2;7.5\n"))).isEqualTo("1.234 7.5");
    assertThat(pricesOf(readPrices("slot,price\n1,1.234\n2,7\n"))).isEqualTo("1.234 7");
    assertRefused(() -> readPrices("slot;price\n1;1.234\n2;7\n"), "line 2", "--decimal-mark");
    options = options.withDecimalMark(InputOptions.DecimalMark.COMMA);
    assertThat(pricesOf(read())).isEqualTo("1234 7");
  }

  @Test
  void aDecimalCommaIsNeverTakenForASeparator() {
    assertThat(pricesOf(readPrices("price\n12,5\n7\n-3,25\n"))).isEqualTo("12.5 7 -3.25");
    assertThat(pricesOf(readPrices("price\n12\n7\n8\n9\n-3,25\n"))).isEqualTo("12 7 8 9 -3.25");
    assertRefused(
        () -> readPrices("start,price\n2025-01-20 00:00,12,5\n2025-01-20 01:00,7,5\n"), "3 cells");
    assertRefused(() -> readPrices("12,5\n7,25\n"), "--decimal-mark comma");
    options = options.withDecimalMark(InputOptions.DecimalMark.COMMA);
    assertThat(pricesOf(read())).isEqualTo("12.5 7.25");
  }

  @Test
  void aMissingPriceIsNeverZero() {
    assertThat(pricesOf(readPrices("price\nn/a\n4\n5\n-\n"))).isEqualTo("4 5");
    assertThat(allNotes()).contains("no price at the start", "no price at the end");
    assertThat(pricesOf(readPrices("price\n4\n\n5\n"))).isEqualTo("4 5");
    assertThat(allNotes()).contains("line 3 is empty");
    assertRefused(() -> readPrices("price\n4\nn/a\n5\n"), "line 3", "--fill-gaps");
    options = options.withFillGaps(true);
    assertThat(pricesOf(read())).isEqualTo("4 4 5");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "4\n5\n6\n",
        "price,\n4,\n5,\n6,\n",
        "[4, 5, 6]",
        "{\"prices\": [4, 5, 6]}",
        "slot,price\n2,6\n1,5\n0,4\n",
        ",price\n0,4\n1,5\n2,6\n",
        "hour,price\n23,4\n0,5\n1,6\n",
        "time,price\n23:00,4\n00:00,5\n01:00,6\n",
        "price\n4\n5\n6\nTotal 15\n"
      })
  void readsPricesWithoutDates(String text) {
    assertThat(pricesOf(readPrices(text))).isEqualTo("4 5 6");
  }

  @Test
  void neverRunsZonesOrUnreadTimesTogether() {
    assertRefused(() -> readPrices("zone,price\nA,1\nA,2\nB,3\nB,4\n"), "--where zone=A");
    assertRefused(
        () -> readPrices("when,price\nW4 Mon 10:00,1\nW4 Mon 09:00,2\n"), "--time-column none");
    options = options.withTimeColumn("none");
    assertThat(pricesOf(read())).isEqualTo("1 2");
  }

  @Test
  void listsTheChoicesForAWrongName() {
    prices = "zone,north price,south price\nA,1,2\nB,3,4\n";
    options = options.withPriceColumn("price");
    assertRefused(this::read, "several columns", "2 \"north price\", 3 \"south price\"");
    options = options.withPriceColumn("3");
    options = options.withWhere("zone=C");
    assertRefused(this::read, "zone=C", "\"A\", \"B\"");
    options = options.withWhere("ZONE=b");
    assertThat(pricesOf(read())).isEqualTo("4");
  }

  @ParameterizedTest
  @CsvSource({
    "price_eur_mwh, EUR per MWh",
    "SEK_per_kWh, SEK per kWh",
    "Preis (Cent/kWh), cents per kWh",
    "öre/kWh, cents per kWh",
    "LBMP ($/MWHr), $ per MWh",
    "Price (p/kWh), pence per kWh",
    "R$/MWh, BRL per MWh",
    "Recent price per MWh, per MWh",
    "SpotPriceEUR, EUR",
    "Eurocent/kWh, EUR cents per kWh"
  })
  void findsTheUnitInAHeading(String heading, String unit) {
    assertThat(PriceUnit.in(heading)).hasToString(unit);
  }

  @Test
  void saysWhenTheFlagOverridesTheFilesUnit() {
    options = options.withPriceUnit("kWh");
    readPrices("price (ct/kWh)\n1\n");
    assertThat(allNotes()).contains("(cents per kWh)").doesNotContain("overrides");
    readPrices("price (EUR/MWh)\n1\n");
    assertThat(allNotes()).contains("the file says EUR per MWh", "(EUR per kWh)");
    options = options.withPriceUnit("GJ");
    assertRefused(this::read, "--price-unit GJ");
  }
}
