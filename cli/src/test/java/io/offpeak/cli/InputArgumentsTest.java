package io.offpeak.cli;

import static io.offpeak.cli.Invocation.EXAMPLES;
import static io.offpeak.cli.Invocation.offpeak;
import static org.assertj.core.api.Assertions.assertThat;

import io.offpeak.cli.internal.arguments.Converters;
import io.offpeak.cli.internal.arguments.InputArguments;
import io.offpeak.io.Problem;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class InputArgumentsTest {
  static final class Reading {
    @CommandLine.Mixin InputArguments input;
  }

  @Test
  void everyFlagReachesTheReaders(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("jobs.csv"), "job,a,b\nКорпус,45,9\n", Charset.forName("windows-1251"));
    Files.writeString(folder.resolve("machines.csv"), "machine;a;b\nsaw;1.500;9\n");
    Files.writeString(
        folder.resolve("prices.csv"),
        """
        seen,at,zone,net,gross
        2024-01-01 00:00,01/02/2025 01:00,A,1,10
        2024-01-01 00:00,01/02/2025 01:00,B,1,99
        2024-01-01 01:00,01/02/2025 02:00,A,2,20.04
        2024-01-01 02:00,01/02/2025 04:00,A,3,40
        """);
    String flags =
        "--duration-column a --duration-unit min --rate-column a --rate-unit W --decimal-mark comma"
            + " --encoding windows-1251 --price-column gross --where zone=A --price-unit ct/kWh"
            + " --currency EUR --time-column at --date-order mdy --time-marks end --time-zone Europe/Berlin"
            + " --slot-length 30min --fill-gaps --from 2025-01-02T00:30 --to 2025-01-02T03:30 --round 1";
    Reading command = new Reading();
    CommandLine parser = new CommandLine(command);
    Converters.registerOn(parser);
    parser.parseArgs((flags.replace(' ', '\n') + "\n" + folder).split("\n"));
    Problem problem = command.input.read(note -> {}).problem();

    assertThat(problem.jobNames()).containsExactly("Корпус");
    assertThat(problem.instance().durations()).containsExactly(2);
    assertThat(problem.rate(0)).isEqualByComparingTo("1.5");
    assertThat(problem.instance().prices()).containsExactly(10, 20, 20, 20, 20, 40);
    assertThat(problem.costFactor()).isEqualByComparingTo("0.005");
    assertThat(problem.currency()).isEqualTo("EUR");
    assertThat(problem.timeline().boundaries()).startsWith("2025-01-02T00:30+01:00");
  }

  @ParameterizedTest
  @CsvSource({
    "--time-zone, Mars, Europe/Berlin", "--encoding, runes, windows-1250", "--date-order, x, dmy",
    "--slot-length, 15, 15min", "--where, zone, COLUMN=VALUE", "--round, -1, from 0"
  })
  void aBadValueNamesAGoodOne(String flag, String value, String remedy) {
    offpeak("solve", EXAMPLES.resolve("plain-tables"), flag, value).exits(2, value, remedy);
  }
}
