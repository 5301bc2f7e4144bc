package io.offpeak.io.internal.shop;

import io.offpeak.io.internal.cell.Amount;
import io.offpeak.io.internal.cell.Durations;
import io.offpeak.io.internal.cell.Unit;
import io.offpeak.io.internal.option.Answer;
import io.offpeak.io.internal.option.Choice.Verb;
import io.offpeak.io.internal.roles.JobRoles;
import io.offpeak.io.internal.table.Cell;
import io.offpeak.io.internal.table.Column;
import io.offpeak.io.internal.table.Table;
import io.offpeak.io.internal.text.Numbers;
import io.offpeak.io.internal.text.Term;
import io.offpeak.io.internal.text.Words;
import io.offpeak.io.internal.time.SlotClock;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a shop's durations, which are slots or times, and rounds each up to whole slots once. */
final class Lengths {
  private static final String REMEDY = "write slots as 4, or a time as 90 min, 1.5 h or 1:30";
  static final Term UNKNOWN_UNIT =
      Term.of("ms|millis\\w*|weeks?|wk|kw|cw|wochen?|semaines?|semanas?|shifts|" + Term.MONTH);

  private final SlotClock clock;
  private final @Nullable Unit statedForJobs;

  /** The first cell of each column that was taken for slots, for want of a unit. */
  private final Map<Column, Cell> bare = new LinkedHashMap<>();

  private final Set<Table> withTimes = new HashSet<>();

  /** The unit that the user gave the jobs' durations serves for all that have none. */
  Lengths(SlotClock clock, Table jobs) {
    this.clock = clock;
    statedForJobs = jobs.statedUnit(JobRoles.DURATION, Unit.DURATIONS);
  }

  /** Tells whether any duration in a table was a time, and no count of slots. */
  boolean hasTimes(Table table) {
    return withTimes.contains(table);
  }

  /** Returns a cell's exact length in seconds, with each slot at {@link SlotClock#slotSeconds}. */
  BigDecimal seconds(Cell cell) {
    if (Amount.parse(cell.text()) == null) {
      return time(cell, spelledSeconds(cell));
    }
    Cell.Measure measure = cell.measure(REMEDY);
    Unit unit = measure.unit() != null ? measure.unit() : statedForJobs;
    Column column = cell.column();
    if (unit == null && measure.value().signum() != 0) {
      boolean isUnknown =
          column.name().matches(".*[(\\[].*\\p{L}.*[)\\]].*") || column.isNamed(UNKNOWN_UNIT);
      if (isUnknown || !Numbers.isWhole(measure.value())) {
        throw cell.ask(
                isUnknown
                    ? "is in a unit that is not known"
                    : "is no whole number of slots, and has no unit")
            .orUnits(column.role(), Unit.DURATIONS);
      }
      bare.putIfAbsent(column, cell);
    }
    if (unit == Unit.SLOT && !Numbers.isWhole(measure.value())) {
      throw cell.error("is no whole number of slots; round it");
    }
    return unit == null || unit == Unit.SLOT
        ? measure.value().multiply(BigDecimal.valueOf(clock.slotSeconds()))
        : time(cell, measure.value().multiply(unit.size));
  }

  /** Does the same for a length that is added to its row's duration, and so may share its unit. */
  BigDecimal secondsBeside(Cell cell) {
    BigDecimal seconds = seconds(cell);
    if (seconds.signum() < 0) {
      throw cell.error("is below 0; correct it");
    }
    if (bare.containsKey(cell.column()) && hasTimes(cell.column().table)) {
      throw cell.ask("has no unit, beside times").orUnits(cell.column().role(), Unit.DURATIONS);
    }
    return seconds;
  }

  /** Takes a length that is a time, which a cell gave. */
  BigDecimal time(Cell cell, BigDecimal seconds) {
    if (seconds.signum() != 0) {
      withTimes.add(cell.column().table);
      clock.requireLength(cell);
    }
    return seconds;
  }

  private static BigDecimal spelledSeconds(Cell cell) {
    boolean twoParts = cell.text().matches("\\d+:\\d\\d");
    boolean minutesFirst = cell.column().key().matches(".*\\b(?<!h )(?:mm?|min) ss?");
    if (twoParts && !minutesFirst && Unit.in(cell.column().name(), Unit.DURATIONS) == Unit.MINUTE) {
      throw cell.error("may be hours or minutes here; write it like 90 or 1:30:00");
    }
    BigDecimal seconds = Durations.seconds(cell.text());
    if (seconds == null) {
      throw cell.error("is not a duration; %s", REMEDY);
    }
    return twoParts && minutesFirst
        ? seconds.divideToIntegralValue(BigDecimal.valueOf(60))
        : seconds;
  }

  /** Returns the slots that a length takes, rounded up. The cell is the one that gave it. */
  int slots(BigDecimal seconds, Cell cell, String noun) {
    if (seconds.signum() <= 0) {
      throw cell.error("is no time at all; give a %s above 0", noun);
    }
    // To the second first: a spreadsheet's 0.6666667 h is 40 minutes, and not a slot more.
    BigDecimal whole = seconds.setScale(0, RoundingMode.HALF_UP).max(BigDecimal.ONE);
    BigDecimal length = BigDecimal.valueOf(clock.slotSeconds());
    int slots = Numbers.slots(whole.divide(length, 0, RoundingMode.CEILING), cell::place);
    if (whole.remainder(length).signum() != 0) {
      String taken =
          clock.slotLength() == null
              ? Words.count(slots, "slot")
              : Words.length(slots * clock.slotSeconds());
      cell.remark("rounded %s up to whole slots", noun, () -> " to " + taken);
    }
    return slots;
  }

  /** Beside times, a bare number may have been meant as a time too. */
  void noteBareNumbers() {
    for (Cell cell : withTimes.isEmpty() ? List.<Cell>of() : bare.values()) {
      Answer hours = cell.column().table.saying(Verb.UNIT, cell.column().role(), "h");
      cell.note("has no unit, so it counts slots; if it is a time, give one, as with %s", hours);
    }
  }
}
