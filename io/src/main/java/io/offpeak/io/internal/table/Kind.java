package io.offpeak.io.internal.table;

import io.offpeak.io.internal.cell.PriceUnit;
import io.offpeak.io.internal.cell.Unit;
import java.util.List;
import java.util.stream.Stream;

/** The kind of value that a role holds. It settles the units, and what several columns mean. */
public enum Kind {
  NAME(Ties.FIRST, List.of()),
  /** The name of what a row belongs to, which an export may give only in its first row. */
  OWNER(Ties.FIRST, List.of(Unit.ABOVE, Unit.ALL)),
  /** Further names, of which a row may have several. */
  LABEL(Ties.ALL, List.of()),
  COUNT(Ties.ASK, List.of()),
  /** A count of like jobs, or of the pieces in one. */
  QUANTITY(Ties.ASK, List.of(Unit.JOBS, Unit.PIECES)),
  FLAG(Ties.ASK, List.of()),
  DURATION(Ties.ASK, Unit.DURATIONS),
  POWER(Ties.ASK, Unit.POWERS),
  ENERGY(Ties.ASK, Unit.ENERGIES),
  /** A mean power, the energy of an interval, or a counter's reading. */
  METERED(
      Ties.ASK,
      Stream.concat(Unit.METERED.stream(), Stream.of(Unit.COUNTER, Unit.INTERVAL)).toList()),
  FACTOR(Ties.ASK, List.of(Unit.PERCENT, Unit.FACTOR)),
  /** A date and time, or so long after the horizon's start. */
  MOMENT(Ties.JOIN, Unit.DURATIONS),
  DAYS(Ties.ALL, List.of(Unit.MONDAY_0, Unit.MONDAY_1, Unit.SUNDAY_1)),
  SHIFT_DAYS(
      Ties.ALL,
      List.of(
          Unit.MONDAY_0,
          Unit.MONDAY_1,
          Unit.SUNDAY_1,
          Unit.ABOVE,
          Unit.ALL,
          Unit.DAILY,
          Unit.ONCE)),
  CLOCK(Ties.ALL, List.of(Unit.HOUR, Unit.SLOT)),
  STATE(Ties.ALL, List.of(Unit.CLOSED, Unit.OPEN)),
  /** The columns that together say when a row of a series holds. */
  TIME(Ties.ALL, List.of(Unit.START, Unit.END)),
  /** Its unit has money in it, and is a {@link PriceUnit}. */
  PRICE(Ties.ASK, List.of());

  /** What becomes of several columns that fit a role. */
  enum Ties {
    ASK,
    FIRST,
    ALL,
    /** A date and a time of day are joined. Of any others, the user chooses. */
    JOIN
  }

  final Ties ties;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  public final List<Unit> units;

  Kind(Ties ties, List<Unit> units) {
    this.ties = ties;
    this.units = units;
  }
}
