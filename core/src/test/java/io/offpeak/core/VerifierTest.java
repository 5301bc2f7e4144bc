package io.offpeak.core;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerifierTest {
  private static final Instance INSTANCE =
      Instance.of(new int[] {2, 4}, new long[] {1, 3}, new long[] {6, 5, 2, 2, 2});

  @Test
  void acceptsAValidSchedule() {
    Schedule schedule = Schedule.claimed(new int[] {1, 0}, new int[] {2, 1}, new Point(5, 23));
    assertThatCode(() -> Verifier.check(INSTANCE, schedule)).doesNotThrowAnyException();
  }

  @ParameterizedTest
  @CsvSource({
    "0, 2, 5, 15, busy until 5",
    "2, 2, 5, 23, does not exist",
    "-1, 2, 5, 23, does not exist",
    "1, 4, 6, 23, leaves the 5 slots",
    "1, -1, 5, 23, leaves the 5 slots",
    "1, 2147483647, 5, 23, leaves the 5 slots",
    "1, 2, 4, 23, ends at 5",
    "1, 2, 5, 22, costs 23"
  })
  void namesEachFault(int machine, int start, int makespan, long cost, String fault) {
    Schedule schedule =
        Schedule.claimed(new int[] {machine, 0}, new int[] {start, 1}, new Point(makespan, cost));
    assertThatThrownBy(() -> Verifier.check(INSTANCE, schedule))
        .isInstanceOf(VerificationException.class)
        .hasMessageContaining(fault);
  }

  @Test
  void rejectsAMissingJob() {
    Schedule schedule = Schedule.claimed(new int[] {0}, new int[] {0}, new Point(2, 11));
    assertThatThrownBy(() -> Verifier.check(INSTANCE, schedule))
        .hasMessageContaining("places 1 jobs");
  }

  @Test
  void acceptsWhatMultipliersProveAndNoMore() {
    // Refunds of 12 and 24 total 36. The cheap machine gains 13 at best, the dear one nothing.
    Multipliers multipliers = Multipliers.of(new long[] {24, 48}, 2);
    assertThatCode(() -> check(INSTANCE, Bound.certified(5, 23, multipliers)))
        .doesNotThrowAnyException();
    assertThatThrownBy(() -> check(INSTANCE, Bound.certified(5, 24, multipliers)))
        .hasMessageContaining("do not prove");
    assertThatThrownBy(() -> check(INSTANCE, Bound.certified(5, Bound.NO_SCHEDULE, multipliers)))
        .hasMessageContaining("do not prove");
  }

  @Test
  void roundsUpToTheNextPossibleCost() {
    Instance tens = Instance.of(new int[] {1}, new long[] {2}, new long[] {5, 15});
    Multipliers one = Multipliers.of(new long[] {1}, 1);
    assertThatCode(() -> check(tens, Bound.certified(2, 10, one))).doesNotThrowAnyException();
    assertThatThrownBy(() -> check(tens, Bound.certified(2, 11, one)))
        .hasMessageContaining("do not prove");
  }

  @Test
  void checksAProofThatNothingFits() {
    Instance threeOnTwo =
        Instance.of(new int[] {2, 2, 2}, new long[] {1, 1}, new long[] {1, 1, 1, 1});
    Multipliers one = Multipliers.of(new long[] {1}, 1);
    assertThatCode(() -> check(threeOnTwo, Bound.certified(3, Bound.NO_SCHEDULE, one)))
        .doesNotThrowAnyException();
    assertThatThrownBy(() -> check(threeOnTwo, Bound.certified(4, Bound.NO_SCHEDULE, one)))
        .hasMessageContaining("do not prove");
  }

  @Test
  void rejectsMultipliersThatWouldOverflowOrDoNotFitTheInstance() {
    Multipliers huge = Multipliers.of(new long[] {Long.MAX_VALUE, Long.MAX_VALUE}, 1);
    assertThatThrownBy(() -> check(INSTANCE, Bound.certified(5, 23, huge)))
        .hasMessageContaining("too large");
    assertThatThrownBy(() -> check(INSTANCE, Bound.certified(5, 0, Multipliers.of(new long[1], 1))))
        .hasMessageContaining("1 multipliers for 2");
  }

  @Test
  void rejectsABoundThatAScheduleBeats() {
    Schedule schedule = Schedule.of(INSTANCE, new int[] {1, 0}, new int[] {2, 1});
    Result result =
        Result.of(
            INSTANCE,
            OptionalInt.empty(),
            List.of(schedule),
            List.of(Bound.provenBy(Bound.Proof.SCIP, 5, 24)),
            false,
            Duration.ZERO);
    assertThatThrownBy(() -> Verifier.check(result)).hasMessageContaining("bound is wrong");
  }

  private static void check(Instance instance, Bound bound) {
    Verifier.check(
        Result.of(instance, OptionalInt.empty(), List.of(), List.of(bound), false, Duration.ZERO));
  }
}
