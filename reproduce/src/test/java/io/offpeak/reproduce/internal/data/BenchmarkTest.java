package io.offpeak.reproduce.internal.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.offpeak.core.Front;
import io.offpeak.core.Indicators;
import io.offpeak.core.Instance;
import io.offpeak.core.SolveOptions;
import io.offpeak.io.internal.compare.PlainFront;
import io.offpeak.reproduce.internal.plan.InstanceList;
import io.offpeak.reproduce.internal.plan.Method;
import io.offpeak.reproduce.internal.plan.Plan;
import io.offpeak.testkit.BenchmarkFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BenchmarkTest {
  private static final Plan EVERYTHING =
      new Plan(InstanceList.parse("1-90"), List.of(), 1, true, List.of(), SolveOptions.defaults());

  private static Benchmark benchmark() throws IOException {
    return new Benchmark(EVERYTHING, new LocalFolder(BenchmarkFolder.path()));
  }

  @Test
  void knowsTheSumOfEveryFile() throws IOException {
    assertThat(new Benchmark(EVERYTHING, sums -> Path.of("unused")).sums())
        .hasSize(90 * 3 + 90 + 91 * 3)
        .allSatisfy((path, sum) -> assertThat(sum).matches("[0-9a-f]{64}"));
  }

  @Test
  void undoesTheLaterPapersNumbering() throws IOException {
    Benchmark benchmark = benchmark();
    for (int number = 1; number <= 30; number++) {
      Path of2021 =
          BenchmarkFolder.path().resolve("2021/Cplex/1/Small_Risultati_" + number + ".csv");
      assertThat(benchmark.bestKnown(number)).contains(PlainFront.read(of2021));
      assertThat(benchmark.instance(number)).isEqualTo(BenchmarkFolder.instance(number));
    }
    assertThat(benchmark.publishedRuns(25).get(Method.SGS_ES).seconds()).isEqualTo(0.0025313);
  }

  @Test
  void readsPublishedFrontsWithTheirKnownExcess() throws IOException {
    Benchmark benchmark = benchmark();
    double excess =
        IntStream.rangeClosed(61, 90)
            .mapToDouble(
                number -> {
                  Front ehs = benchmark.publishedRuns(number).get(Method.EHS).front();
                  return Indicators.excessCost(ehs, benchmark.bestKnown(number).get())
                      .getAsDouble();
                })
            .average()
            .getAsDouble();
    assertThat(excess).isCloseTo(0.0088, within(0.0003));
  }

  @Test
  void generatedInstancesHaveTheSizesOfTheirNamesakes() {
    for (int number = 1; number <= 90; number++) {
      assertThat(sizes(new GeneratedInstances().instance(number)))
          .as("%d", number)
          .isEqualTo(sizes(BenchmarkFolder.instance(number)));
    }
  }

  private static List<Integer> sizes(Instance instance) {
    return List.of(instance.jobCount(), instance.machineCount(), instance.slotCount());
  }
}
