package io.offpeak.core.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.offpeak.core.Instance;
import org.junit.jupiter.api.Test;

class CostStepTest {
  private static long step(long[] rates, long... prices) {
    return CostStep.of(Instance.of(new int[] {1}, rates, prices));
  }

  @Test
  void isPositiveWhateverTheSignsAndZeros() {
    assertThat(step(new long[] {0, 4, 6}, -15, 0, 25)).isEqualTo(10);
    assertThat(step(new long[] {0}, -7)).isEqualTo(7);
    assertThat(step(new long[] {0}, 0)).isEqualTo(1);
  }
}
