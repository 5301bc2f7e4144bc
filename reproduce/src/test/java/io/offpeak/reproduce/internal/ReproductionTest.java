package io.offpeak.reproduce.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.offpeak.core.Front;
import io.offpeak.core.Instance;
import io.offpeak.core.Point;
import io.offpeak.core.SolveOptions;
import io.offpeak.core.internal.InstanceGenerator;
import io.offpeak.reproduce.internal.data.Dataset;
import io.offpeak.reproduce.internal.plan.InstanceList;
import io.offpeak.reproduce.internal.plan.Method;
import io.offpeak.reproduce.internal.plan.Plan;
import io.offpeak.reproduce.internal.plan.Shard;
import io.offpeak.testkit.BruteForce;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReproductionTest {
  @TempDir Path out;
  private int seeds = 2;
  private boolean quick;

  /** Tiny instances. As a benchmark, its best-known fronts miss their first point by one. */
  private record Tiny(boolean isGenerated) implements Dataset {
    @Override
    public Instance instance(int number) {
      return InstanceGenerator.SMALL.generate(5, 2, 16, number);
    }

    @Override
    public Optional<Front> bestKnown(int number) {
      List<Point> points = new ArrayList<>(BruteForce.front(instance(number)).points());
      points.set(0, new Point(points.get(0).makespan(), points.get(0).cost() + 1));
      return isGenerated ? Optional.empty() : Optional.of(Front.of(points));
    }

    @Override
    public Map<Method, PublishedRun> publishedRuns(int number) {
      return bestKnown(number)
          .map(front -> Map.of(Method.EHS, new PublishedRun(front, 19)))
          .orElse(Map.of());
    }

    @Override
    public Map<String, String> sums() {
      return Map.of();
    }
  }

  private List<String> reproduce(Dataset data, String instances, List<Method> methods)
      throws IOException {
    Plan plan =
        new Plan(
            InstanceList.parse(instances),
            methods,
            seeds,
            true,
            List.of(62),
            SolveOptions.defaults(),
            quick);
    Reproduction reproduction = new Reproduction(out);
    reproduction.run(plan, data, Shard.WHOLE, note -> {});
    reproduction.measure(plan, data);
    return reproduction.tabulate();
  }

  private List<Path> filesIn(String folder) throws IOException {
    try (Stream<Path> files = Files.list(out.resolve(folder))) {
      return files.toList();
    }
  }

  @Test
  void labelsEveryFileOfGeneratedInstancesAndLeavesNoneOfAnEarlierReport() throws IOException {
    reproduce(new Tiny(true), "1,2,31,32", Method.FIXED.subList(0, 6));
    assertThat(filesIn("tables")).hasSize(16 * 3);
    for (String folder : List.of("tables", "plots", "beyond")) {
      assertThat(filesIn(folder))
          .allSatisfy(file -> assertThat(file).content().contains("generated"));
    }
    assertThat(out.resolve("index.html"))
        .content()
        .contains("generated instances", "Table 16", "<svg")
        .doesNotContain("0.7460", "the published", "src=", "NaN");
    assertThat(out.resolve("tables/table05-small-dr.tex")).content().contains("GAP (\\%)", "$D_r$");

    Path usersOwn = Files.writeString(out.resolve("tables/notes.md"), "mine");
    reproduce(new Tiny(true), "1", Method.APPROACHES);
    assertThat(filesIn("tables")).hasSize(8 * 3 + 1).contains(usersOwn);
    assertThat(filesIn("plots")).hasSize(1);
  }

  @Test
  void judgesAWholeSetsMeansAndTimesTheLiteralTranscription() throws IOException {
    seeds = 5;
    List<String> verdicts = reproduce(new Tiny(false), "1-30", Method.APPROACHES);
    assertThat(String.join("\n", verdicts))
        .contains("of 15 published means", "On the mean of all seeds", "a plain scan")
        .containsPattern(
            "Differs: Approach 1's hypervolume .* published 0.75342, predicted .* to ");
    assertThat(filesIn("runs/literal4")).hasSize(30);
    assertThat(out.resolve("beyond/literal-times.csv"))
        .content()
        .contains("1-30,Published,11.7,1.48,7.81,4.20,2.47", "1-30,Literal,", "1-30,Product,");
    assertThat(out.resolve("index.html")).content().contains("predicted").doesNotContain("NaN");
  }

  @Test
  void aQuickRunLeavesOutTheSlowRunsAndSaysSoInEachTableThatItTouches() throws IOException {
    quick = true;
    List<String> verdicts = reproduce(new Tiny(false), "1-31", Method.FIXED.subList(0, 6));

    assertThat(out.resolve("runs/milp")).doesNotExist();
    assertThat(out.resolve("runs/literal1")).doesNotExist();
    assertThat(filesIn("runs/exact-for-milp")).hasSize(30);
    assertThat(filesIn("tables")).hasSize(16 * 3);
    for (Path file : filesIn("tables")) {
      String name = String.valueOf(file.getFileName());
      String text = Files.readString(file);
      boolean small = name.contains("small");
      boolean times = name.contains("seconds");
      assertThat(text.contains("MIP's fronts come from exact")).as(name).isEqualTo(small && !times);
      assertThat(text.contains("MIP is not timed")).as(name).isEqualTo(small && times);
    }
    assertThat(out.resolve("tables/table03-small-purity.csv")).content().contains(",mip,");
    assertThat(out.resolve("tables/table07-small-seconds.csv")).content().doesNotContain(",mip,");
    assertThat(String.join("\n", verdicts)).contains("does not time MIP", "stands in for MIP");
    assertThat(out.resolve("index.html")).content().contains("a quick run").doesNotContain("NaN");
  }

  @Test
  void setsOurMethodsBesidePublishedOnesAndListsWhatImprovesOnThem() throws IOException {
    reproduce(new Tiny(false), "61,62", List.of(Method.APPROACH_1, Method.EXACT));
    Point first = BruteForce.front(new Tiny(false).instance(62)).points().get(0);
    assertThat(out.resolve("beyond/results.md"))
        .content()
        .contains("| 61-62 | EHS | 0.0000% | 0 | - | 19 † | published |", "| 62 | Approach 1 |")
        .containsPattern("\\| 62 \\| exact \\| -[0-9.]+% \\| 0 \\| 100.0% \\|")
        .doesNotContain("| 61-62 | exact")
        .contains(
            "One point, on instance 62",
            "| 62 | %s | %s | %s | exact | runs/exact/62-1-"
                .formatted(first.makespan(), first.cost(), first.cost() + 1));
  }
}
