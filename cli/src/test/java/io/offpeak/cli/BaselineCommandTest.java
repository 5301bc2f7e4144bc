package io.offpeak.cli;

import static io.offpeak.cli.Invocation.EXAMPLES;
import static io.offpeak.cli.Invocation.TINY;
import static io.offpeak.cli.Invocation.interrupted;
import static io.offpeak.cli.Invocation.offpeak;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.offpeak.core.Effort;
import io.offpeak.core.Instance;
import io.offpeak.core.Point;
import io.offpeak.core.Result;
import io.offpeak.core.Schedule;
import io.offpeak.core.SolveOptions;
import io.offpeak.core.Verifier;
import io.offpeak.heuristics.FlowSolver;
import io.offpeak.io.Baseline;
import io.offpeak.io.InputOptions;
import io.offpeak.io.ProblemFiles;
import io.offpeak.testkit.TinyShops;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class BaselineCommandTest {
  @TempDir Path folder;

  static Stream<Path> examples() throws IOException {
    try (Stream<Path> all = Files.list(EXAMPLES)) {
      return all
          .filter(
              path -> path.toString().endsWith(".json") || Files.exists(path.resolve("jobs.csv")))
          .sorted()
          .toList()
          .stream();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void anExportReadsBackTheSameAndIsKeptByARunThatStopsAtOnce(Path example) throws IOException {
    Path first = folder.resolve("first");
    Path second = folder.resolve("second");
    Path plan = folder.resolve("plan.csv");
    // Any schedule will do, and most examples have one before the search starts.
    interrupted("solve", example, "--constraints", "--out", first);
    if (!Files.exists(first.resolve("result.json"))) {
      offpeak(
              "solve",
              example,
              "--constraints",
              "--effort",
              "low",
              "--deadline",
              9999,
              "--out",
              first)
          .succeeds();
    }
    offpeak("export", "schedule", first, "--cheapest", "--excel", "--out", plan).succeeds();
    interrupted("solve", example, "--constraints", "--baseline", plan, "--out", second);

    JsonNode points = json(first).get("points");
    JsonNode exported = points.get(points.size() - 1);
    JsonNode baseline = json(second).get("baseline");
    assertThat(baseline.get("faults")).isEmpty();
    assertThat(baseline.get("makespan")).isEqualTo(exported.get("makespan"));
    assertThat(baseline.get("cost")).isEqualTo(exported.get("cost"));
    assertThat(json(second).get("points"))
        .anyMatch(
            point ->
                point.get("makespan").asInt() <= exported.get("makespan").asInt()
                    && point.get("cost").asDouble() <= exported.get("cost").asDouble());
    offpeak("verify", second).succeeds();
  }

  private static JsonNode json(Path out) throws IOException {
    return new ObjectMapper().readTree(out.resolve("result.json").toFile());
  }

  private Path shop() throws IOException {
    Path shop = Files.createDirectory(folder.resolve("shop"));
    Files.writeString(shop.resolve("jobs.csv"), "job,duration,quantity\nCut,1 h,2\nBake,2 h,1\n");
    Files.writeString(shop.resolve("machines.csv"), "machine,kW,quantity\nPress,10,2\n");
    Files.writeString(
        shop.resolve("prices.csv"),
        "time,EUR/kWh\n2026-05-04 06:00,0.3\n2026-05-04 07:00,0.1\n2026-05-04 08:00,0.2\n2026-05-04 09:00,0.4\n");
    return shop;
  }

  @ParameterizedTest
  @ValueSource(strings = {"flow", "exact", "milp", "approach1"})
  void saysWhatIsSavedOnAPlanThatAPersonTyped(String method) throws IOException {
    Path plan =
        Files.writeString(
            folder.resolve("plan.csv"),
            "Order;Resource;Planned start\ncut;Press;Mon 06:00\nCut;Press;06:00\nBake;Press #2;2026-05-04 08:00\n");

    assertThat(offpeak("solve", shop(), "--baseline", plan, "--method", method).succeeds().out())
        .contains(
            "The baseline ends on Mon 4 May 2026, 10:00 and costs 12.00 EUR.",
            "costs 6.00 EUR, and saves 6.00 EUR (50.0%).",
            "can end 2 h sooner, on Mon 4 May 2026, 08:00.");
  }

  @Test
  void aFaultyPlanIsPricedAndItsFaultsAreListed() throws IOException {
    Path plan =
        Files.writeString(
            folder.resolve("plan.csv"),
            "job,machine,start\nCut,Press #1,1\nCut,Press #1,1\nBake,Press #2,1\n");
    Path out = folder.resolve("out");

    assertThat(offpeak("solve", shop(), "--baseline", plan, "--out", out).succeeds().out())
        .contains(
            "costs 5.00 EUR. It breaks 1 constraint",
            "while \"Cut #1\" still runs",
            "1.00 EUR more");
    assertThat(json(out).get("baseline").get("faults")).hasSize(1);
    assertThat(out.resolve("report.html"))
        .content()
        .contains("still runs there", "<title>Baseline</title>");
    offpeak("solve", out.resolve("result.json")).succeeds();
  }

  @Test
  void asksWhichStartCountsIfOnlyOneWasEdited() throws IOException {
    Path shop = shop();
    Path plan =
        Files.writeString(
            folder.resolve("plan.csv"),
            "job,machine,start,start_time\nCut,Press,0,2026-05-04T06:00\nCut,Press,0,2026-05-04T06:00\nBake,Press,1,2026-05-04T08:00\n");

    offpeak("solve", shop, "--baseline", plan)
        .exits(2, "disagree in line 4", "baseline.start=start_time");
    assertThat(
            offpeak("solve", shop, "--baseline", plan, "--column", "baseline.start=start_time")
                .succeeds()
                .out())
        .contains("10:00 and costs 12.00 EUR");
  }

  @Test
  void joinsADateWithTimesOfDay() throws IOException {
    Path plan =
        Files.writeString(
            folder.resolve("plan.csv"),
            "Date,Job,Machine,Start,End\n2026-05-04,Cut,Press,06:00,07:00\n2026-05-04,Cut,Press,06:00,07:00\n2026-05-04,Bake,Press,07:40,09:40\n");

    Invocation run = offpeak("solve", shop(), "--baseline", plan).exits(0, "rounded 1 start up");
    assertThat(run.out()).contains("10:00 and costs 12.00 EUR");
    assertThat(run.err()).doesNotContain("ignored", "own durations");
  }

  @Test
  void onlySolveTakesABaseline() {
    offpeak("compare", TINY, "--baseline", "plan.csv").exits(2, "--baseline");
  }

  @Test
  void everyPlanOfATinyShopReadsBackTheSameAndStartsASearch() throws IOException {
    Path file = folder.resolve("result.json");
    Path plan = folder.resolve("plan.csv");
    SolveOptions quick = SolveOptions.defaults().withEffort(Effort.LOW).withThreads(1);
    int withRests = 0;
    for (int seed = 0; seed < 150; seed++) {
      Instance shop = seed % 3 == 0 ? TinyShops.of(seed) : TinyShops.withTies(seed);
      Result first = new FlowSolver().solve(shop, quick);
      for (Schedule schedule : first.schedules().stream().skip(seed % 2).limit(2).toList()) {
        ProblemFiles.of(shop).writeResult(file, first, "flow", 1);
        ProblemFiles.of(shop).writeSchedule(plan, schedule);
        Baseline read =
            ProblemFiles.read(file, InputOptions.defaults().withBaseline(plan), note -> {})
                .baseline()
                .orElseThrow();
        assertThat(read.faults()).as("seed %s", seed).isEmpty();
        assertThat(new Point(read.makespan(), read.cost()))
            .as("seed %s", seed)
            .isEqualTo(schedule.point());

        Result second =
            new FlowSolver().solve(shop, quick.withStart(read.schedule().orElseThrow()));
        Verifier.check(second);
        assertThat(second.front().cheapestWithin(read.makespan()).orElseThrow())
            .isLessThanOrEqualTo(read.cost());
        withRests += Files.readString(plan).contains("rests") ? 1 : 0;
      }
    }
    assertThat(withRests).isGreaterThan(10);
  }
}
