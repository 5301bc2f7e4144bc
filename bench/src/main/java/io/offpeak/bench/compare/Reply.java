package io.offpeak.bench.compare;

import io.offpeak.core.Bound;
import io.offpeak.core.Schedule;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * A contender's answer to a {@link Question}.
 *
 * @param schedule the best that it found, not yet verified
 * @param bound a value that it claims no schedule beats: {@link Bound#NO_SCHEDULE} if it claims
 *     that there is none
 */
record Reply(Optional<Schedule> schedule, OptionalLong bound) {
  /** Takes a general solver's bound, which may be infinite. */
  static Reply of(Optional<Schedule> schedule, double bound) {
    return new Reply(
        schedule,
        bound == Double.NEGATIVE_INFINITY
            ? OptionalLong.empty()
            : OptionalLong.of((long) Math.ceil(bound - 0.5)));
  }
}
