package io.offpeak.io.internal.report;

import io.offpeak.core.Bound;
import io.offpeak.core.Instance;
import io.offpeak.core.Result;
import io.offpeak.core.Schedule;
import io.offpeak.io.Problem;
import io.offpeak.io.Timeline;
import io.offpeak.io.internal.result.ResultFile;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;

/** Problems whose fronts are known without a solver: prices fall, so every delay pays. */
final class Samples {
  private Samples() {}

  static Instance falling(int jobs, int machines, int slots, long lastPrice) {
    Random random = new Random(1);
    return Instance.of(
        random.ints(jobs, 1, 5).toArray(),
        random.longs(machines, 1, 400).toArray(),
        IntStream.range(0, slots).mapToLong(slot -> lastPrice + 7L * (slots - 1 - slot)).toArray());
  }

  /** Quarter hours from the day on which Berlin's clocks go back, with kW and prices per MWh. */
  static Problem inEuros(Instance instance, List<String> jobs, List<String> machines) {
    ZonedDateTime first = ZonedDateTime.parse("2025-10-26T00:00+02:00[Europe/Berlin]");
    List<String> boundaries =
        IntStream.rangeClosed(0, instance.slotCount())
            .mapToObj(slot -> first.plusMinutes(15L * slot).toOffsetDateTime().toString())
            .toList();
    Timeline timeline = new Timeline(Duration.ofMinutes(15), boundaries);
    return new Problem(instance, 1, 2, new BigDecimal("0.00025"), "EUR", jobs, machines, timeline);
  }

  static Problem inEuros(Instance instance) {
    Problem plain = Problem.plain(instance);
    return inEuros(instance, plain.jobNames(), plain.machineNames());
  }

  /** Deals the jobs out in turn, and delays them all by one more slot for each point. */
  static List<Schedule> delayed(Instance instance, int points) {
    return IntStream.range(0, points).mapToObj(delay -> delayedBy(instance, delay)).toList();
  }

  private static Schedule delayedBy(Instance instance, int delay) {
    int[] machines = new int[instance.jobCount()];
    int[] starts = new int[instance.jobCount()];
    int[] load = new int[instance.machineCount()];
    for (int job = 0; job < machines.length; job++) {
      machines[job] = job % load.length;
      starts[job] = delay + load[machines[job]];
      load[machines[job]] += instance.duration(job);
    }
    return Schedule.of(instance, machines, starts);
  }

  static Result result(Instance instance, int points, Bound... bounds) {
    return Result.of(
        instance,
        OptionalInt.empty(),
        delayed(instance, points),
        List.of(bounds),
        false,
        Duration.ofMillis(250));
  }

  static String page(Problem problem, Result result) throws IOException {
    StringWriter page = new StringWriter();
    HtmlReport.write(new ResultFile(problem, result, "flow", 1), page);
    return page.toString();
  }
}
