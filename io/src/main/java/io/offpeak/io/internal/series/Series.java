package io.offpeak.io.internal.series;

import static java.util.Objects.requireNonNullElse;

import io.offpeak.io.Timeline;
import io.offpeak.io.internal.table.Table;
import io.offpeak.io.internal.text.Words;
import io.offpeak.io.internal.time.SlotClock;
import io.offpeak.io.internal.time.SlotClock.Knows;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value for each of some equal slots, oldest first. */
public record Series(List<BigDecimal> values, SlotClock clock) {
  /** Returns the slots' times, or null if they have no dates. */
  public @Nullable Timeline timeline() {
    return clock.knows() == Knows.DATES
        ? new Timeline(Duration.ofSeconds(clock.slotSeconds()), clock.boundaries())
        : null;
  }

  /** Returns the values for the prices' slots, which this series must cover. */
  List<BigDecimal> over(SlotClock base, Table table) {
    int count = base.slotCount();
    if (base.knows() != Knows.DATES || clock.knows() != Knows.DATES) {
      if (count != values.size()) {
        throw table.error(
            "there are %s for the %d of the prices; give as many, or give both tables dates",
            Words.count(values.size(), "slot"), count);
      }
      return values;
    }
    if ((base.instant(0) == null) != (clock.instant(0) == null)) {
      throw table.error(
          "only one of this table and the prices says in which zone its times are; give that of the other with {time-zone}");
    }
    for (int first = 0; first + count <= values.size(); first++) {
      if (time(clock, first) == time(base, 0) && time(clock, first + count) == time(base, count)) {
        return values.subList(first, first + count);
      }
    }
    throw table.error(
        "its slots, %s, do not match those of the prices, %s; keep a period that both have with {from} and {to}",
        clock.period(), base.period());
  }

  private static long time(SlotClock clock, int slots) {
    return requireNonNullElse(clock.instant(slots), clock.wall(slots));
  }
}
