package io.offpeak.io.internal.series;

import static java.util.Objects.requireNonNullElse;

import io.offpeak.io.internal.cell.Durations;
import io.offpeak.io.internal.cell.Zones;
import io.offpeak.io.internal.option.Dialogue;
import io.offpeak.io.internal.option.Option;
import io.offpeak.io.internal.table.Table;
import io.offpeak.io.internal.tariff.Tariff;
import io.offpeak.io.internal.text.Limits;
import io.offpeak.io.internal.text.Words;
import io.offpeak.io.internal.time.Clock;
import io.offpeak.io.internal.time.Horizon;
import io.offpeak.io.internal.time.SlotClock;
import io.offpeak.io.internal.time.SlotClock.Knows;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;

/** Repeats a tariff over the horizon. Its bands follow the clock through a clock change. */
final class TariffSlots {
  private TariffSlots() {}

  /** Returns the values for the period that the user gave, or else for one day from midnight. */
  static Series overHorizon(Tariff tariff) {
    Table table = tariff.table;
    Dialogue dialogue = table.dialogue;
    Duration slot =
        requireNonNullElse(dialogue.get(Option.SLOT_LENGTH), Duration.ofSeconds(tariff.grain));
    long length = slot.toSeconds();
    if (!Horizon.isGiven(dialogue) && !tariff.isByDays) {
      table.note("read a tariff for one day; {from} and {to} repeat it");
      return repeat(tariff, SlotClock.undated((int) (Durations.DAY / length), slot, 0));
    }
    if (!dialogue.has(Option.FROM) || !dialogue.has(Option.TO)) {
      throw table.error(
          "this is a tariff that repeats; give the days to plan with both {from} and {to}");
    }
    ZoneId zone = dialogue.get(Option.TIME_ZONE);
    Clock clock = Clock.of(requireNonNullElse(zone, ZoneOffset.UTC), zone != null);
    Horizon horizon = Horizon.of(dialogue, clock);
    long start =
        horizon.from()
            + (Durations.DAY % length == 0
                ? Math.floorMod(-clock.wall(horizon.from()), length)
                : 0);
    if (zone == null
        && Zones.withClockChanges().stream()
            .map(one -> one.getRules().nextTransition(Instant.ofEpochSecond(start)))
            .anyMatch(change -> change != null && change.toEpochSecond() < horizon.to())) {
      table.note(
          "took every day to have 24 hours; if your clocks change in this period, give {time-zone}");
    }
    return repeat(tariff, TimedRows.slots(table, start, horizon.to(), length, clock));
  }

  /** Returns the values for the slots of the prices. */
  static Series over(Tariff tariff, SlotClock base) {
    if (!tariff.isFlat() && base.fallsBackOnUtc(tariff.table.dialogue)) {
      throw tariff.table.error(
          "the table is by local hours, and the prices are in UTC; give its zone with {time-zone}");
    }
    if (!tariff.isFlat()
        && base.knows().compareTo(tariff.isByDays ? Knows.DATES : Knows.TIMES_OF_DAY) < 0) {
      throw tariff.table.error(
          "the table cannot be laid over prices that have no dates and times; give them a column of those");
    }
    return repeat(tariff, base);
  }

  private static Series repeat(Tariff tariff, SlotClock clock) {
    long slot = clock.slotSeconds();
    Limits.require(
        tariff.table.file,
        clock.slotCount() * slot / tariff.grain,
        Limits.MAX_SLOTS,
        "slots or bands",
        "plan a shorter period");
    List<BigDecimal> values = new ArrayList<>();
    boolean averaged = false;
    for (int i = 0; i < clock.slotCount(); i++) {
      long from = clock.wall(i);
      List<Stretch> parts = new ArrayList<>();
      for (long at = from - Math.floorMod(from, tariff.grain);
          at < from + slot;
          at += tariff.grain) {
        parts.add(
            new Stretch(-1, at, at + tariff.grain, tariff.at(at, clock.knows() == Knows.DATES)));
      }
      values.add(Stretch.joined(tariff.column, parts, from, from + slot));
      averaged |= values.get(i).compareTo(parts.get(0).value()) != 0;
    }
    if (averaged && !tariff.table.layout.isMetered()) {
      tariff.table.note("averaged the values within each %s", Words.length(slot));
    }
    return new Series(values, clock);
  }
}
