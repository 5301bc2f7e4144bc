package io.offpeak.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.offpeak.core.Activity.Type;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShopTest {
  private static final Instance SHOP =
      Instance.builder()
          .prices(6, 5, 2, 2, 2, 7, 7, 3)
          .machine(Machine.ofRate(3).withClosed(new Span(0, 2)))
          .machine(Machine.ofRate(9).withIdleRate(4).withRests(Rest.off(2, 12)))
          .job(Job.ofDuration(2).withRelease(1).withDue(6))
          .job(Job.ofModes(new Mode(0, 3, 2), new Mode(1, 1, 9)))
          .build();

  @Test
  void costsEveryMachineInEverySlot() {
    Schedule schedule = Schedule.ofModes(SHOP, new int[] {0, 1}, new int[] {2, 4});
    // The saw runs for 3 × (2 + 2). The oven starts for 12 × (2 + 2), and runs for 9 × 2.
    assertThat(schedule.point()).isEqualTo(new Point(5, 78));
    assertThatCode(() -> Verifier.check(SHOP, schedule)).doesNotThrowAnyException();
    assertThat(Activity.of(SHOP, schedule).get(1))
        .containsExactly(
            new Activity(Type.RESTING, 0, 2, 0, 0),
            new Activity(Type.STARTING, 2, 4, 0, 12),
            new Activity(Type.RUNNING, 4, 5, 1, 9),
            new Activity(Type.STOPPING, 5, 5, 0, 0),
            new Activity(Type.RESTING, 5, 8, 0, 0));
  }

  @ParameterizedTest
  @CsvSource({
    "0, 1, 1, 1, 4, closed from 0 to 2",
    "1, 0, 1, 1, 4, before its release at 1",
    "0, 5, 1, 1, 4, due at 6",
    "0, 2, 1, 0, 4, no mode 0 on machine 1",
    "0, 2, 1, 2, 4, no mode 2",
    "0, 2, 1, 1, 1, no time to start",
    "0, 2, 0, 0, 3, busy until 4",
    "0, 2, 1, 1, 4, 'costs 78, not 30'"
  })
  void namesEachBrokenConstraint(
      int firstMachine, int firstStart, int machine, int mode, int start, String fault) {
    Schedule claimed =
        Schedule.claimed(
            new int[] {firstMachine, machine},
            new int[] {firstMachine, mode},
            new int[] {firstStart, start},
            new Point(5, 30));
    assertThatThrownBy(() -> Verifier.check(SHOP, claimed))
        .isInstanceOf(VerificationException.class)
        .hasMessageContaining(fault);
  }

  @Test
  void givesNoBareDurationsOrRates() {
    assertThat(SHOP.features()).isEqualTo(EnumSet.range(Feature.CLOSED_SPANS, Feature.RESTS));
    assertThatThrownBy(SHOP::durations).isInstanceOf(IllegalStateException.class);
    assertThatThrownBy(() -> SHOP.rate(0)).isInstanceOf(IllegalStateException.class);
  }

  @Test
  void isPlainIfNoLimitLiesWithinTheHorizon() {
    Instance loose =
        Instance.builder()
            .prices(1, 2)
            .machine(Machine.ofRate(3).withClosed(new Span(2, 9)))
            .job(Job.ofDuration(1).withRelease(0).withDue(2))
            .build();
    assertThat(loose).isEqualTo(Instance.of(new int[] {1}, new long[] {3}, new long[] {1, 2}));
  }

  @Test
  void floorsTheMakespanByTheQuickestModes() {
    assertThat(SHOP.makespanFloor()).isEqualTo(3);
  }

  @Test
  void refusesPartsThatDoNotFitOrPassALimit() {
    assertThatThrownBy(() -> build(Machine.withoutRate(), Job.ofDuration(1)))
        .hasMessageContaining("neither job 0 nor machine 0 has a rate");
    assertThatThrownBy(() -> build(Machine.ofRate(1), Job.ofModes(new Mode(1, 1, 1))))
        .hasMessageContaining("mode on machine 1");
    assertThatThrownBy(() -> Machine.ofRate(1).withRests(Collections.nCopies(9, Rest.off(1, 1))))
        .hasMessageContaining("limit of 8");
    List<Span> spans = Collections.nCopies(Instance.MAX_SPANS + 1, new Span(0, 1));
    assertThatThrownBy(() -> build(Machine.ofRate(1).withClosed(spans), Job.ofDuration(1)))
        .hasMessageContaining("closed spans, past the limit");
    List<Mode> modes = Collections.nCopies(Instance.MAX_MODES + 1, new Mode(0, 1, 1));
    assertThatThrownBy(() -> build(Machine.ofRate(1), Job.ofModes(modes)))
        .hasMessageContaining("modes, with equal jobs counted once, past the limit");
  }

  private static Instance build(Machine machine, Job job) {
    return Instance.builder().prices(1, 2).machine(machine).job(job).build();
  }
}
