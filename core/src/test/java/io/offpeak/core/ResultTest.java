package io.offpeak.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class ResultTest {
  private static final Instance INSTANCE =
      Instance.of(new int[] {2, 4}, new long[] {1, 3}, new long[] {6, 5, 2, 2, 2});
  private static final Schedule FAST = Schedule.of(INSTANCE, new int[] {1, 0}, new int[] {2, 0});
  private static final Schedule CHEAP = Schedule.of(INSTANCE, new int[] {1, 0}, new int[] {2, 1});

  @Test
  void isOptimalOnlyWhenEveryDeadlineIsProven() {
    assertThat(result(List.of(FAST, CHEAP), false, bound(4, 27), bound(5, 23)).status())
        .isEqualTo(Status.OPTIMAL);
    assertThat(result(List.of(FAST, CHEAP), false, bound(4, 26), bound(5, 23)).status())
        .isEqualTo(Status.FEASIBLE);
    assertThat(result(List.of(FAST, CHEAP), true, bound(5, 23)).status()).isEqualTo(Status.STOPPED);
  }

  @Test
  void isNotOptimalWhileAPointMayBeMissing() {
    assertThat(result(List.of(CHEAP), false, bound(5, 23)).status()).isEqualTo(Status.FEASIBLE);
    assertThat(result(List.of(FAST), false, bound(4, 27)).status()).isEqualTo(Status.FEASIBLE);
  }

  @Test
  void tellsNoneExistsFromNoneFound() {
    assertThat(result(List.of(), false, bound(4, Bound.NO_SCHEDULE)).status())
        .isEqualTo(Status.NONE_FOUND);
    assertThat(result(List.of(), true).status()).isEqualTo(Status.STOPPED);
    assertThat(result(List.of(), false, bound(5, Bound.NO_SCHEDULE)).status())
        .isEqualTo(Status.NONE_EXISTS);
  }

  @Test
  void carriesABoundToEarlierDeadlinesOnly() {
    Result result = result(List.of(), false, bound(5, 23));
    assertThat(result.lowerBound(4)).hasValue(23);
    assertThat(result.lowerBound(3)).hasValue(Bound.NO_SCHEDULE);
    assertThat(result(List.of(), false, bound(4, 27)).lowerBound(5)).isEmpty();
  }

  private static Bound bound(int deadline, long cost) {
    return Bound.provenBy(Bound.Proof.SEARCH, deadline, cost);
  }

  private static Result result(List<Schedule> schedules, boolean stopped, Bound... bounds) {
    return Result.of(
        INSTANCE, OptionalInt.empty(), schedules, List.of(bounds), stopped, Duration.ZERO);
  }
}
