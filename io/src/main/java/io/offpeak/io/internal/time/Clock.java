package io.offpeak.io.internal.time;

import io.offpeak.io.internal.cell.Durations;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.function.LongToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The clock on which the user reads times. Instants are seconds since 1970.
 *
 * @param offsets gives the clock's lead over UTC at an instant
 * @param showsOffset false where the offsets are only a stand-in that changes at the right times
 */
public record Clock(LongToIntFunction offsets, boolean showsOffset) {
  public static Clock of(ZoneId zone, boolean showsOffset) {
    return new Clock(
        instant -> zone.getRules().getOffset(Instant.ofEpochSecond(instant)).getTotalSeconds(),
        showsOffset);
  }

  /** Returns the clock that takes on each of these offsets at its instant. */
  static Clock of(NavigableMap<Long, Integer> changes) {
    return new Clock(
        instant -> {
          Map.Entry<Long, Integer> last = changes.floorEntry(instant);
          return Objects.requireNonNullElse(last, changes.firstEntry()).getValue();
        },
        true);
  }

  public long wall(long instant) {
    return instant + offsets.applyAsInt(instant);
  }

  /** Returns the first instant at which the clock shows this time, or has passed it. */
  public long instant(long wall) {
    long before = wall - offsets.applyAsInt(wall - Durations.DAY);
    long after = wall - offsets.applyAsInt(wall + Durations.DAY);
    return wall(before) != wall && wall(after) == wall ? after : before;
  }

  /** Returns ISO 8601 to the minute. */
  public String label(long instant) {
    return label(wall(instant), showsOffset ? instant : null);
  }

  /** Does the same for a wall time, with its offset if its instant is known. */
  static String label(long wall, @Nullable Long instant) {
    String time = LocalDateTime.ofEpochSecond(wall, 0, ZoneOffset.UTC).withSecond(0).toString();
    return instant == null
        ? time
        : time + ZoneOffset.ofTotalSeconds((int) (wall - instant)).getId().replace("Z", "+00:00");
  }
}
