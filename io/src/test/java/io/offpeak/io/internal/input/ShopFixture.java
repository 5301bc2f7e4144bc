package io.offpeak.io.internal.input;

import static java.util.stream.Collectors.joining;

import io.offpeak.core.Job;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;

/** Reads tables with constraints on. The prices are hourly, from Monday 4 May 2026 to Sunday. */
abstract class ShopFixture extends ReaderFixture {
  @BeforeEach
  void turnOnConstraints() {
    options = options.withConstraints(true);
    prices = hourly("2026-05-04T00:00", 168, "Europe/Berlin");
    machines = "machine,power (kW)\nSaw,3\nMill,5\nOven,9\n";
  }

  static String hourly(String start, int hours, String zone) {
    ZonedDateTime first = LocalDateTime.parse(start).atZone(ZoneId.of(zone));
    return "start,price (EUR/MWh)\n"
        + lines(hours, i -> first.plusHours(i - 1).toOffsetDateTime() + "," + (i * 37 % 101));
  }

  List<Job> readJobs(String table) {
    jobs = table;
    return read().instance().jobs();
  }

  /** Returns each machine's closed spans as "0-6 14-24". */
  List<String> closed(String shifts) {
    write("shifts.csv", shifts);
    return read().instance().machines().stream()
        .map(m -> m.closed().stream().map(s -> s.from() + "-" + s.to()).collect(joining(" ")))
        .toList();
  }
}
