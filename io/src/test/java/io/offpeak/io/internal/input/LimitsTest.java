package io.offpeak.io.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import io.offpeak.io.internal.text.Limits;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.time.LocalDateTime;
import org.junit.jupiter.api.Test;

class LimitsTest extends ReaderFixture {
  @Test
  void loadsAYearOfFiveMinutePricesInTwoZones() {
    LocalDateTime start = LocalDateTime.of(2025, 1, 1, 0, 0);
    options = options.withWhere("zone=B");
    prices =
        "time,zone,price\n"
            + lines(
                2 * 105_120,
                i -> start.plusMinutes((i - 1) / 2 * 5L) + (i % 2 == 0 ? ",B," : ",A,") + i % 97);
    assertThat(timesOf(read())).hasSize(105_121).endsWith("2026-01-01T00:00");
  }

  @Test
  void refusesTooManyJobsMachinesAndSlots() {
    jobs = "job,duration,quantity\na,1,60000\nb,1,60000\n";
    assertRefused(this::read, "100,000 jobs");
    machines = "machine,rate\n" + "a,1\n".repeat(Limits.MAX_MACHINES + 1);
    assertRefused(this::read, "10,000 machines");
    options = options.withFillGaps(true);
    options = options.withSlotLength("5min");
    assertRefused(
        () ->
            readPrices("time,price\n2025-01-01 00:00,1\n2025-01-01 00:05,1\n2125-01-01 00:00,1\n"),
        "500,000 slots");
  }

  @Test
  void refusesAHugeFileUnread() throws IOException {
    Path file = folder.resolve("huge.json");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(Limits.MAX_FILE_BYTES + 1L);
    }
    assertRefused(() -> readInstance(file), "100,000,000 bytes");
  }

  @Test
  void refusesWhatIsTooLongWideOrDeep() {
    assertRefused(() -> readPrices("price\n1\n" + "1".repeat(65) + "\n"), "line 3", "64 digits");
    assertRefused(() -> readPrices("price\n" + "x".repeat(200_000)), "characters in a row");
    assertRefused(() -> readPrices("1;".repeat(1001)), "1,000 columns");
    assertRefused(() -> readPrices("[".repeat(10_000)), "32 levels");
    prices = "price\n1\n";
    jobs = "job,duration\n" + "x".repeat(501) + ",1\n";
    assertRefused(this::read, "500 characters in a name");
  }
}
