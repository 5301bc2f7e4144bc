package io.offpeak.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;

class InstanceTest {
  private static final long[] ONE = {1};

  @Test
  void namesTheValueItRefuses() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Instance.of(new int[] {2, 0}, ONE, ONE))
        .withMessageContaining("durations[1] is 0");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Instance.of(new int[] {1}, new long[] {-3}, ONE))
        .withMessageContaining("rates[0] is -3");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Instance.of(new int[0], ONE, ONE))
        .withMessageContaining("no jobs");
  }

  @Test
  void refusesCostsThatCouldOverflow() {
    long[] rate = {1L << 28};
    assertThat(Instance.of(new int[] {1}, rate, new long[] {-(1L << 28)}).costCeiling())
        .isEqualTo(Instance.MAX_COST);
    for (long price : new long[] {(1L << 28) + 1, Long.MIN_VALUE}) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Instance.of(new int[] {1}, rate, new long[] {price}))
          .withMessageContaining("fewer digits");
    }
  }

  @Test
  void floorsTheMakespanAtTheLongestJobOrTheEvenShare() {
    assertThat(Instance.of(new int[] {5, 1}, new long[] {1, 1}, ONE).makespanFloor()).isEqualTo(5);
    assertThat(Instance.of(new int[] {3, 3, 3}, new long[] {1, 1}, ONE).makespanFloor())
        .isEqualTo(5);
  }

  @Test
  void keepsItsOwnCopies() {
    int[] durations = {2};
    Instance instance = Instance.of(durations, ONE, ONE);
    durations[0] = 9;
    instance.durations()[0] = 9;
    assertThat(instance.duration(0)).isEqualTo(2);
  }
}
