package io.offpeak.bench.compare;

import static org.assertj.core.api.Assertions.assertThat;

import io.offpeak.core.Bound;
import io.offpeak.core.Feature;
import io.offpeak.core.Instance;
import io.offpeak.core.Job;
import io.offpeak.core.Machine;
import io.offpeak.core.Point;
import io.offpeak.core.Rest;
import io.offpeak.core.Site;
import io.offpeak.exact.ExactMethod;
import io.offpeak.testkit.BruteForce;
import io.offpeak.testkit.TinyShops;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import picocli.CommandLine;

class SolverComparisonTest {
  @TempDir Path folder;

  private final StringWriter printed = new StringWriter();

  /** A comparison is fair only if the others' models hold the best schedule. */
  @ParameterizedTest
  @EnumSource(names = "FLOW", mode = EnumSource.Mode.EXCLUDE)
  void aGeneralSolverReachesTheOptimumOfTinyShops(Contender contender) {
    // With many rests CP-SAT takes minutes to end its search of intervals, so that has only one.
    Set<Feature> features = EnumSet.allOf(Feature.class);
    if (contender == Contender.CP_SAT_INTERVALS) {
      features.remove(Feature.RESTS);
    }
    for (int seed = 0; seed < 12; seed++) {
      Instance shop = TinyShops.of(seed, features);
      assertReachesTheOptimum(contender, shop, shop.slotCount() - seed % 3);
    }
    for (int seed = 0; seed < Integer.getInteger("offpeak.tiny", 16); seed++) {
      Instance shop = TinyShops.withTies(seed, features);
      assertReachesTheOptimum(contender, shop, shop.slotCount() - seed % 3);
    }
    for (int startRate : new int[] {1, 40}) {
      Rest rest = new Rest(0, 1, 1, 1, startRate);
      Instance.Builder resting =
          Instance.builder()
              .prices(1, 1, 2, 6, 9, 3, 1, 2, 1)
              .machine(Machine.ofRate(5).withIdleRate(4).withRests(rest))
              .job(Job.ofDuration(1).withDue(3))
              .job(Job.ofDuration(1))
              .job(Job.ofDuration(1).withRelease(6));
      assertReachesTheOptimum(contender, resting.build(), 9);
      Site site = Site.plain().withGeneration(2).withLimit(99, 99, 99, 99, 1, 99, 99, 99, 99);
      assertReachesTheOptimum(contender, resting.site(site).build(), 9);
    }
  }

  private static void assertReachesTheOptimum(Contender contender, Instance shop, int deadline) {
    ExactMethod.solverVersion();
    List<Point> front =
        BruteForce.front(shop).points().stream()
            .filter(point -> point.makespan() <= deadline)
            .toList();
    for (boolean isMakespan : new boolean[] {false, true}) {
      Question question = new Question(shop, deadline, isMakespan);
      long best =
          front.stream()
              .mapToLong(isMakespan ? Point::makespan : Point::cost)
              .min()
              .orElse(Bound.NO_SCHEDULE);
      Reply reply = Measurement.take(contender, question, Duration.ofMinutes(1), 1).reply();
      assertThat(reply.schedule().map(question::value).orElse(Bound.NO_SCHEDULE))
          .as("%s", question)
          .isEqualTo(best);
      if (contender != Contender.CP_SAT_INTERVALS || !shop.features().contains(Feature.RESTS)) {
        assertThat(reply.bound()).as("%s", question).hasValue(best);
      }
    }
  }

  private int compare(String option) throws IOException {
    Path shop =
        Files.writeString(
            folder.resolve("shop.json"),
            """
            {"prices": [9, 2000, 1000.5], "machines": [{"rate": 1}],
             "jobs": [{"duration": 1, "release": 1}]}
            """);
    PrintWriter out = new PrintWriter(printed, true);
    return new CommandLine(new SolverComparison())
        .setOut(out)
        .setErr(out)
        .execute(shop.toString(), option, "--solvers=flow,scip", "--flow-threads=2");
  }

  @Test
  void printsARowForEachChosenSolverAndDeadline() throws IOException {
    assertThat(compare("--deadlines=3,1")).isZero();
    assertThat(printed.toString())
        .contains(
            "| `shop.json` | 3 | `flow` | 2 | 7.5 | 1,000.5 |",
            "| `shop.json` | 3 | `scip` | 1 | 150 | 1,000.5 |",
            "| `shop.json` | 1 | `scip` | 1 | 150 | none found | none exists |")
        .doesNotContain("cp-sat");
  }

  @Test
  void printsTheShortestMakespanWithItsBound() throws IOException {
    assertThat(compare("--makespan")).isZero();
    assertThat(printed.toString())
        .contains("| 3 | `flow` | 2 | 7.5 | 2 | 2 |", "| 3 | `scip` | 1 | 150 | 2 | 2 |");
  }

  @Test
  void refusesADeadlinePastTheHorizonBeforeItSolves() throws IOException {
    assertThat(compare("--deadlines=3,4")).isEqualTo(2);
    assertThat(printed.toString()).contains("shop.json: the deadline is 4").doesNotContain("|");
  }
}
