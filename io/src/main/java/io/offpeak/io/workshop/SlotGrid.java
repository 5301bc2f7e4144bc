package io.offpeak.io.workshop;

import io.offpeak.core.Span;
import io.offpeak.core.internal.Spans;
import io.offpeak.io.Timeline;
import io.offpeak.io.internal.text.Limits;
import io.offpeak.io.internal.time.Clock;
import io.offpeak.io.internal.time.SlotClock;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The slots of a workshop on its clock. */
record SlotGrid(ZonedDateTime start, Duration slotLength, int slots) {

  /** A stretch of time, which may reach outside the horizon. */
  record Period(ZonedDateTime from, ZonedDateTime to) {}

  /** The same hours on some days of every week; on all days if none is named. */
  record Weekly(LocalTime from, LocalTime to, List<DayOfWeek> days) {}

  ZonedDateTime at(int slot) {
    return start.plus(slotLength.multipliedBy(slot));
  }

  Timeline timeline() {
    Clock clock = Clock.of(start.getZone(), /* showsOffset= */ true);
    SlotClock times = SlotClock.dated(slots, start.toEpochSecond(), slotLength.toSeconds(), clock);
    return new Timeline(slotLength, times.boundaries());
  }

  /** Returns the fewest slots that last this long. */
  int slotsFor(Duration length) {
    return (int) Math.min(Limits.MAX_SLOTS + 1, roundedUp(length, slotLength));
  }

  /** Returns the first slot that starts at or after a time. */
  int firstFrom(ZonedDateTime time) {
    return (int) roundedUp(sinceStart(time), slotLength);
  }

  /** Returns how many slots have ended by a time. */
  int endedBy(ZonedDateTime time) {
    return (int) sinceStart(time).dividedBy(slotLength);
  }

  /**
   * Returns each occurrence of some hours. One that ends no later than it starts ends on the next
   * day.
   */
  Stream<Period> occurrences(Weekly hours) {
    int daysLater = hours.to.isAfter(hours.from) ? 0 : 1;
    return start
        .toLocalDate()
        .minusDays(1)
        .datesUntil(at(slots).toLocalDate().plusDays(1))
        .filter(day -> hours.days.isEmpty() || hours.days.contains(day.getDayOfWeek()))
        .map(
            day ->
                new Period(
                    ZonedDateTime.of(day, hours.from, start.getZone()),
                    ZonedDateTime.of(day.plusDays(daysLater), hours.to, start.getZone())));
  }

  /** Returns the slots that overlap any of these periods. */
  List<Span> touching(Stream<Period> periods) {
    return Spans.joined(
        periods
            .filter(this::overlaps)
            .map(period -> new Span(endedBy(period.from), firstFrom(period.to)))
            .toList(),
        slots);
  }

  /** Returns the parts of the horizon that lie in none of these periods. */
  Stream<Period> outside(Stream<Period> periods) {
    List<Period> gaps = new ArrayList<>();
    ZonedDateTime covered = start;
    for (Period period :
        periods.sorted(Comparator.comparing(one -> one.from.toInstant())).toList()) {
      gaps.add(new Period(covered, period.from));
      covered = period.to.isAfter(covered) ? period.to : covered;
    }
    gaps.add(new Period(covered, at(slots)));
    return gaps.stream().filter(this::overlaps);
  }

  private boolean overlaps(Period period) {
    return sinceStart(period.from).compareTo(sinceStart(period.to)) < 0;
  }

  /** A time outside the horizon counts as its nearer end. */
  private Duration sinceStart(ZonedDateTime time) {
    return time.isBefore(start)
        ? Duration.ZERO
        : Duration.between(start, time.isAfter(at(slots)) ? at(slots) : time);
  }

  private static long roundedUp(Duration length, Duration unit) {
    long whole = length.dividedBy(unit);
    return unit.multipliedBy(whole).equals(length) ? whole : whole + 1;
  }
}
