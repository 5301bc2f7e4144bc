package io.offpeak.io;

import io.offpeak.io.internal.cell.DateOrder;
import io.offpeak.io.internal.time.Moments;
import io.offpeak.io.internal.time.SlotClock;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The clock times of the slots.
 *
 * @param slotLength the real time that each slot lasts
 * @param boundaries when each slot starts and then when the last one ends, as ISO 8601 to the
 *     minute, with an offset where the prices' file settles it: {@code 2025-10-26T02:15+01:00} or
 *     {@code 2025-10-26T02:15}
 */
public record Timeline(Duration slotLength, List<String> boundaries) {
  /** Copies the list of times. */
  public Timeline {
    boundaries = List.copyOf(boundaries);
  }

  /**
   * Returns how many slots have ended by a time, which makes it a deadline. A date alone means the
   * end of that day, and a weekday will do if the horizon holds it once.
   *
   * @param time as {@code 2026-05-06T14:00}, {@code 2026-05-06} or {@code Wed 14:00}
   * @param order how to read a date such as 05/06/2026, or null to refuse one
   * @throws InputException if the text is no such time
   */
  public int slotsEndedBy(String time, InputOptions.@Nullable DateOrder order) {
    return Moments.deadline(
        SlotClock.of(slotLength, boundaries),
        time,
        order == null ? null : DateOrder.valueOf(order.name()));
  }
}
