package io.offpeak.heuristics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.offpeak.core.Front;
import io.offpeak.core.Indicators;
import io.offpeak.core.Instance;
import io.offpeak.core.Result;
import io.offpeak.core.SolveOptions;
import io.offpeak.core.Verifier;
import io.offpeak.testkit.BenchmarkFolder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** Holds the approaches against the means of Oliveira's (2024) Tables 1, 3, 9 and 11. */
class ApproachFidelityTest {
  private static final int APPROACHES = Approach.values().length;
  private static final int SEEDS = 10;

  private final double[] purity = new double[APPROACHES];
  private final double[] hypervolume = new double[APPROACHES];
  private final double[] excessPercent = new double[APPROACHES];

  @Test
  void smallInstancesAgainstTheirExactFronts() {
    measure(1, SEEDS);
    assertThat(purity[0]).isBetween(0.81, 0.87);
    assertThat(purity)
        .containsExactly(new double[] {0.8384, 0.8488, 0.7394, 0.7583, 0.8902}, within(0.06));
    assertThat(hypervolume)
        .containsExactly(new double[] {0.75342, 0.75371, 0.75108, 0.75191, 0.75406}, within(0.005));
  }

  @Test
  void largeInstancesAgainstTheUnionOfAllFive() {
    measure(31, Integer.getInteger("offpeak.seeds", 2));
    assertThat(purity)
        .containsExactly(new double[] {0.5569, 0.5630, 0.3578, 0.4337, 0.7265}, within(0.12));
    assertThat(hypervolume)
        .containsExactly(new double[] {0.83141, 0.83158, 0.82839, 0.82939, 0.83251}, within(0.005));
  }

  @Test
  void approach1CostsAtMostOnePercentTooMuchOnLargeInstances() {
    double sum = 0;
    for (int number = 31; number <= 60; number++) {
      Instance instance = BenchmarkFolder.instance(number);
      Front exact = BenchmarkFolder.bestKnown(number);
      for (int seed = 1; seed <= SEEDS; seed++) {
        sum +=
            Indicators.excessCost(solve(Approach.APPROACH_1, instance, seed), exact).orElseThrow();
      }
    }
    assertThat(sum / (30 * SEEDS)).isBetween(0.0, 0.01);
  }

  private void measure(int first, int seeds) {
    double share = 1.0 / (30 * seeds);
    for (int number = first; number < first + 30; number++) {
      Instance instance = BenchmarkFolder.instance(number);
      Front exact = BenchmarkFolder.bestKnown(number);
      for (int seed = 1; seed <= seeds; seed++) {
        List<Front> fronts = new ArrayList<>();
        for (Approach approach : Approach.values()) {
          fronts.add(solve(approach, instance, seed));
        }
        Front reference = first == 1 ? exact : Front.union(fronts);
        fronts.add(reference);
        Indicators.Box box = Indicators.Box.around(fronts);
        for (int index = 0; index < APPROACHES; index++) {
          Front front = fronts.get(index);
          purity[index] += share * Indicators.purity(front, reference);
          hypervolume[index] += share * Indicators.hypervolume(front, box);
          excessPercent[index] += share * 100 * Indicators.excessCost(front, exact).orElseThrow();
        }
      }
    }
    for (int index = 0; index < APPROACHES; index++) {
      System.out.printf(
          Locale.ROOT,
          "instances %d-%d, approach%d: purity %.3f, hypervolume %.4f, excess cost %.2f%%%n",
          first,
          first + 29,
          index + 1,
          purity[index],
          hypervolume[index],
          excessPercent[index]);
    }
  }

  /** Gives each approach a seed of its own, since the published runs were independent. */
  private static Front solve(Approach approach, Instance instance, int seed) {
    Result result =
        approach.solve(instance, SolveOptions.defaults().withSeed(10L * seed + approach.ordinal()));
    Verifier.check(result);
    return result.front();
  }
}
