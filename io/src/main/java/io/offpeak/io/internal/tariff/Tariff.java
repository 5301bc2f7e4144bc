package io.offpeak.io.internal.tariff;

import io.offpeak.io.internal.cell.Amount;
import io.offpeak.io.internal.cell.Durations;
import io.offpeak.io.internal.cell.Hours;
import io.offpeak.io.internal.table.Column;
import io.offpeak.io.internal.table.Table;
import io.offpeak.io.internal.text.Numbers;
import io.offpeak.io.internal.text.Words;
import io.offpeak.io.internal.time.RowDays;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Gives the value at any time on the clock. Where bands overlap, the narrower one is the exception.
 */
public final class Tariff {
  public final Table table;

  /** Whether days differ, so that the slots need dates. */
  public final boolean isByDays;

  /** The longest time in seconds, up to an hour, at whose multiples all bands start and end. */
  public final int grain;

  public final Column column;
  private final @Nullable BigDecimal otherwise;
  private final List<Band> bands;
  private long lastDay = Long.MIN_VALUE;
  private List<Band> today = List.of();
  private boolean hasException;

  Tariff(Column column, List<Band> bands, boolean isByDays, @Nullable BigDecimal otherwise) {
    this.column = column;
    this.otherwise = otherwise;
    table = column.table;
    this.bands = bands;
    this.isByDays = isByDays;
    long minutes = 60;
    for (Band band : bands) {
      for (int minute = 1; minute < Hours.MINUTES_A_DAY; minute++) {
        minutes =
            band.minutes().get(minute) == band.minutes().get(minute - 1)
                ? minutes
                : Numbers.gcd(minutes, minute);
      }
    }
    grain = (int) minutes * Durations.MINUTE;
  }

  /** Tells whether one value holds at all times. */
  public boolean isFlat() {
    return !isByDays
        && bands.size() == 1
        && bands.get(0).minutes().cardinality() == Hours.MINUTES_A_DAY;
  }

  /**
   * Returns the value at a time, in seconds from 1970 on a clock that never changes.
   *
   * @param dated false for any day, where all rows are for the same days
   */
  public BigDecimal at(long wall, boolean dated) {
    LocalDateTime time = LocalDateTime.ofEpochSecond(wall, 0, ZoneOffset.UTC);
    LocalDate date = time.toLocalDate();
    if (date.toEpochDay() != lastDay) {
      today =
          bands.stream()
              .filter(band -> !dated || band.limits().applyAsInt(date) != RowDays.NEVER)
              .toList();
      lastDay = date.toEpochDay();
    }
    Supplier<String> when =
        () -> time.toLocalTime() + (dated ? Words.format(" on %ta %1$tF", date) : "");
    List<Band> holding =
        today.stream()
            .filter(
                band -> band.minutes().get(time.toLocalTime().toSecondOfDay() / Durations.MINUTE))
            .toList();
    if (holding.isEmpty() && otherwise != null) {
      table.note("there is no %s in the hours for which no row gives one", column.role());
      return otherwise;
    }
    if (holding.isEmpty()) {
      String more = today.isEmpty() ? table.format(", or correct {from} and {to}") : "";
      throw table.error("no row gives the %s at %s; add one%s", column.role(), when.get(), more);
    }
    Band best =
        holding.stream()
            .reduce((one, other) -> other.overrides(one, date) ? other : one)
            .orElseThrow();
    for (Band other : holding) {
      boolean differs = other.value().compareTo(best.value()) != 0;
      if (differs && !best.overrides(other, date)) {
        throw clash(best, other, when.get());
      }
      if (differs && !hasException) {
        hasException = true;
        table.note(
            "took line %d as an exception to the wider line %d, and likewise elsewhere; if the rows are of several tariffs, keep one with {keep rows}",
            table.line(best.row()), table.line(other.row()));
      }
    }
    return best.value();
  }

  /** A label may be chosen only if the rows that have it fill the day, as a whole tariff does. */
  private RuntimeException clash(Band one, Band other, String when) {
    String cause =
        Words.format(
            "%s give different values for %s",
            table.lines(IntStream.of(one.row(), other.row())), when);
    for (Column label : table.columns(c -> c.isFree() && !c.mostly(Amount::isOne))) {
      String own = label.get(one.row());
      BitSet covered = new BitSet();
      today.stream()
          .filter(band -> label.get(band.row()).equals(own))
          .forEach(band -> covered.or(band.minutes()));
      if (!own.isEmpty()
          && !own.equals(label.get(other.row()))
          && covered.cardinality() == Hours.MINUTES_A_DAY) {
        return table.chooseRows(
            cause
                + ". If they hold on different days, write those like Mon-Fri or Jun-Sep. Else they are several tariffs",
            label);
      }
    }
    return table.error("%s; correct the hours or the days of one", cause);
  }
}
