package io.offpeak.cli.internal.console;

import static org.assertj.core.api.Assertions.assertThat;

import io.offpeak.core.Instance;
import io.offpeak.core.ProgressListener;
import io.offpeak.core.Result;
import io.offpeak.core.SolveOptions;
import io.offpeak.exact.ExactMethod;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class ProgressTest {
  @Test
  void wordsTheFrontSoFar() {
    assertThat(Progress.standing(12, 0.00124, 0.05))
        .isEqualTo("12 points, mean gap 0.124%, largest 5.000%");
    assertThat(Progress.standing(1, Double.NaN, Double.NaN)).isEqualTo("1 point");
    assertThat(Progress.standing(0, Double.NaN, 0)).isEqualTo("0 points");
  }

  @Test
  void theLastRoundTellsWhatTheResultHolds() {
    List<String> rounds = new ArrayList<>();
    ProgressListener listener =
        new ProgressListener() {
          @Override
          public void onProgress(long done, long total) {}

          @Override
          public void onRound(
              int points, double meanGap, double largestGap, Supplier<String> work) {
            rounds.add(Progress.standing(points, meanGap, largestGap) + "; " + work.get());
          }
        };
    Instance instance =
        Instance.of(new int[] {2, 4}, new long[] {1, 3}, new long[] {6, 5, 2, 2, 2});

    Result result =
        ExactMethod.EXACT.solve(instance, SolveOptions.defaults().withListener(listener));

    assertThat(result.front().size()).isEqualTo(2);
    assertThat(rounds)
        .last()
        .asString()
        .startsWith("2 points, mean gap 0.000%, largest 0.000%; deadline ");
  }
}
