package io.offpeak.io.internal.shop;

import io.offpeak.core.Job;
import io.offpeak.io.internal.cell.Amount;
import io.offpeak.io.internal.cell.Durations;
import io.offpeak.io.internal.cell.Stamp;
import io.offpeak.io.internal.cell.Unit;
import io.offpeak.io.internal.roles.JobRoles;
import io.offpeak.io.internal.table.Cell;
import io.offpeak.io.internal.table.Kind;
import io.offpeak.io.internal.table.Table;
import io.offpeak.io.internal.time.Moments;
import io.offpeak.io.internal.time.SlotClock;
import io.offpeak.io.internal.time.SlotClock.Knows;
import io.offpeak.io.internal.time.SlotClock.Position;

/** Reads the jobs' release and due times, and rounds each inwards, so that it holds. */
final class Windows {
  private static final String REMEDY =
      "write a slot as 12, a date as 2026-05-06, or a time as 2026-05-06 14:00";

  /** A number that is a spreadsheet's date within so many days of the horizon is no slot. */
  private static final long NEAR_SECONDS = 400L * Durations.DAY;

  final Moments moments;
  private final Table table;
  private final SlotClock clock;

  Windows(Table table, SlotClock clock) {
    this.table = table;
    this.clock = clock;
    moments =
        new Moments(
            clock,
            table.dialogue,
            table.columns(c -> !c.isFree() && c.role().kind() == Kind.MOMENT));
  }

  int release(int row) {
    Cell cell = table.column(JobRoles.RELEASE).at(row);
    return cell.isBlank() ? 0 : slot(cell, false);
  }

  int due(int row) {
    Cell cell = table.column(JobRoles.DUE).at(row);
    return cell.isBlank() || Stamp.isNever(cell.text()) ? Job.NEVER_DUE : slot(cell, true);
  }

  private int slot(Cell cell, boolean isDue) {
    String noun = isDue ? "due time" : "release time";
    Position position = position(cell, isDue, noun);
    int slot = isDue ? position.ended() : position.begun();
    if (slot == (isDue ? 0 : clock.slotCount())) {
      cell.remark("no room is left by %s at or " + beyond(!isDue), noun);
    } else if (position.wall() < clock.start() || position.wall() > clock.end()) {
      cell.remark("no limit comes from %s " + beyond(isDue), noun);
    } else if (position.isInsideSlot()) {
      cell.remark(
          "rounded %s " + (isDue ? "down" : "up") + " to whole slots",
          noun,
          () -> " to " + clock.label(slot));
    }
    return slot;
  }

  /** Reads a time or a count. A day alone means its end if {@code isDue}, and else its start. */
  Position position(Cell cell, boolean isDue, String noun) {
    Position time = moments.read(cell.text(), isDue, cell);
    return time != null ? time : counted(cell, isDue, noun);
  }

  private String beyond(boolean end) {
    return end
        ? "after the horizon's end, " + clock.label(clock.slotCount())
        : "before the horizon's start, " + clock.label(0);
  }

  /** Reads a number: slots or a time from the horizon's start, or a date that lost its format. */
  private Position counted(Cell cell, boolean isDue, String noun) {
    if (Amount.parse(cell.text()) == null) {
      throw cell.error("is no slot, date or time; %s", REMEDY);
    }
    Cell.Measure measure = cell.measure(REMEDY);
    double value = measure.value().doubleValue();
    if (measure.unit() == null && cell.column().isNamed(Lengths.UNKNOWN_UNIT)) {
      throw cell.error("is in a unit that is not known; %s", REMEDY);
    }
    Stamp serial =
        value > clock.slotCount() && clock.knows() == Knows.DATES
            ? Stamp.parseSerial(cell.text())
            : null;
    boolean isDay = serial != null && serial.secondOr(0) == 0;
    Position date =
        serial == null
            ? null
            : moments.at(isDay ? new Stamp(serial.date(), null, null, null) : serial, isDue, cell);
    if (date != null
        && date.wall() > clock.start() - NEAR_SECONDS
        && date.wall() < clock.end() + NEAR_SECONDS) {
      return date;
    }
    if (measure.unit() == null || measure.unit() == Unit.SLOT) {
      return clock.afterSlots(value);
    }
    clock.requireLength(cell);
    cell.remark("counted %s from the horizon's start, " + clock.label(0), noun);
    return clock.afterSeconds(Math.round(value * measure.unit().size.doubleValue()));
  }
}
