package io.offpeak.io.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import io.offpeak.io.InputOptions;
import io.offpeak.io.Problem;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PriceLayoutsTest extends ReaderFixture {
  @ParameterizedTest
  @MethodSource("io.offpeak.io.internal.input.PriceLayouts#layouts")
  void reads(PriceLayouts.Layout layout) {
    if (!layout.flag().isEmpty()) {
      assertRefused(
          () -> readPrices(layout.text()),
          layout.flag().contains("=") ? "--where" : "--price-column");
    }
    options = layout.applyTo(options);
    Problem problem = readPrices(layout.text());
    assertThat(pricesOf(problem)).isEqualTo("10.5 -2 30");
    assertThat(timesOf(problem)).startsWith(layout.start());
    assertThat(problem.timeline().slotLength()).isEqualTo(Duration.ofMinutes(layout.minutes()));
    assertThat(allNotes())
        .contains((layout.unit().isEmpty() ? "" : "(" + layout.unit() + ")") + "; first 10.5");
  }

  @Test
  void readsHoursThatRunSideways() {
    String hours = upTo(24).replace(' ', ';');
    prices =
        "Prices;;(EUR/MWh)\n;"
            + hours
            + "\nnorth;"
            + hours.replace("2", "7")
            + "\nsouth;"
            + hours
            + "\n";
    assertRefused(this::read, "--where row=north");
    options = options.withWhere("row=south");
    assertThat(pricesOf(read())).isEqualTo(upTo(24));
    assertThat(allNotes()).contains("24 slots of 60 min", "EUR per MWh");
  }

  @Test
  void readsARowForEachDay() {
    String hours =
        lines(24, hour -> hour == 3 ? "Hour 3A,Hour 3B" : "Hour " + hour).replace('\n', ',');
    String longDay = lines(25, i -> "" + (24 + i)).replace('\n', ',');
    String usualDay = lines(24, i -> i == 3 ? "3," : "" + i).replace('\n', ',');
    Problem problem =
        readPrices(
            "# Prices in EUR/MWh\nDelivery day,"
                + hours
                + "Maximum\n26/10/2025,"
                + longDay
                + "49\n25/10/2025,"
                + usualDay
                + "24\n");
    assertThat(pricesOf(problem)).isEqualTo(upTo(49));
    assertThat(timesOf(problem)).startsWith("2025-10-25T00:00").endsWith("2025-10-27T00:00");
    assertThat(allNotes()).contains("EUR per MWh");
  }

  @Test
  void saysThatTimesUpToMidnightAreEnds() {
    String text =
        "REGION,SETTLEMENTDATE,TOTALDEMAND,RRP,PERIODTYPE\n"
            + lines(
                288,
                i ->
                    String.format(
                        "X1,2025/01/%d %02d:%02d:00,%d.5,%d,TRADE",
                        20 + i / 288, i / 12 % 24, i % 12 * 5, 7000 + i, i));
    assertThat(timesOf(readPrices(text)))
        .startsWith("2025-01-20T00:00")
        .endsWith("2025-01-21T00:00");
    assertThat(allNotes()).contains("288 slots of 5 min", "\"RRP\"", "--time-marks start");
    options = options.withTimeMarks(InputOptions.TimeMarks.START);
    assertThat(timesOf(read())).startsWith("2025-01-20T00:05");
  }
}
