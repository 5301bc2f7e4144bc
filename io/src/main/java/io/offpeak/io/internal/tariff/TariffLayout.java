package io.offpeak.io.internal.tariff;

import io.offpeak.io.internal.cell.Amount;
import io.offpeak.io.internal.cell.DayRule;
import io.offpeak.io.internal.cell.Durations;
import io.offpeak.io.internal.cell.Hours;
import io.offpeak.io.internal.cell.PriceUnit;
import io.offpeak.io.internal.cell.Season;
import io.offpeak.io.internal.cell.Stamp;
import io.offpeak.io.internal.cell.Weekdays;
import io.offpeak.io.internal.option.Voice;
import io.offpeak.io.internal.roles.SeriesRoles;
import io.offpeak.io.internal.table.Cell;
import io.offpeak.io.internal.table.Claims;
import io.offpeak.io.internal.table.Column;
import io.offpeak.io.internal.table.Table;
import io.offpeak.io.internal.text.Term;
import io.offpeak.io.internal.time.Dates;
import io.offpeak.io.internal.time.RowDays;
import io.offpeak.io.internal.time.TimeColumns;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells a tariff, whose rows hold day after day, from a series, whose rows follow each other. */
public final class TariffLayout {
  /** More than a row for each quarter of an hour, weekday and month. */
  private static final int MOST_ROWS = 10_000;

  public final Table table;
  private final List<Column> dayColumns;
  private final RowDays days;
  private final BandHours hours;

  private TariffLayout(List<Column> dayColumns, RowDays days, BandHours hours, Table table) {
    this.table = table;
    this.dayColumns = dayColumns;
    this.days = days;
    this.hours = hours;
  }

  /**
   * Returns a tariff's layout, and gives the columns of its days and hours their roles; or returns
   * null if the table is a series.
   *
   * @param mustRepeat whether values are wanted for a horizon that the table itself does not give
   */
  public static @Nullable TariffLayout find(Table table, boolean mustRepeat) {
    if (table.size > MOST_ROWS
        || table.isRuledOut(SeriesRoles.TIME)
        || table.columns().stream().anyMatch(TariffLayout::startsWithTimesOfDay)) {
      return null;
    }
    List<Column> dayColumns = Claims.candidates(table, SeriesRoles.DAYS);
    RowDays days =
        new RowDays(table, SeriesRoles.DAYS, dayColumns, new Dates(table.dialogue, null));
    List<Column> free = TimeColumns.offered(table);
    List<Column> undated = free.stream().filter(c -> !dayColumns.contains(c)).toList();
    TimeColumns times = TimeColumns.among(table, undated);
    // A month's number may be a part of a date.
    if (days.hasDates()
        || times.isDated()
        || TimeColumns.among(table, free.stream().filter(c -> c.mostly(Amount::isOne)).toList())
            .isDated()) {
      return null;
    }
    BandHours hours = BandHours.fromRanges(table, undated);
    if (hours == null && !times.used().isEmpty()) {
      hours = BandHours.fromMarks(times, days);
    } else if (hours == null && mustRepeat && (table.size == 1 || days.differ())) {
      hours = BandHours.allDay(table);
    }
    if (hours == null || (!mustRepeat && isSeries(hours, days))) {
      return null;
    }
    dayColumns.forEach(column -> column.claim(SeriesRoles.DAYS));
    Stream.concat(
            hours.columns().stream(), table.columns(c -> c.isFree() && times.tellsTime(c)).stream())
        .forEach(c -> c.claim(SeriesRoles.TIME));
    return new TariffLayout(dayColumns, days, hours, table);
  }

  /** Returns the columns of numbers whose headings name their days, if there are several. */
  public List<Column> columnsByDays() {
    List<Column> columns =
        table.columns(c -> c.isFree() && c.mostly(Amount::isOne) && daysInHeading(c) != null);
    return columns.size() > 1 ? columns : List.of();
  }

  /**
   * Reads the bands.
   *
   * @param values gives a cell's value, or null where it has none
   * @param otherwise what holds where no row gives a value, or null if one must
   */
  public Tariff read(
      List<Column> columns,
      Function<Cell, @Nullable BigDecimal> values,
      @Nullable BigDecimal otherwise) {
    refuseUnreadDays();
    int lastHour = hours.endsAreLastHours() ? 60 : 0;
    if (lastHour > 0) {
      table.note("each band ends an hour before the next starts, so its last hour counts too");
    }
    if (days.differ()
        && hours.all().stream()
            .anyMatch(one -> one.end() > 0 && one.end() < one.start() % Hours.MINUTES_A_DAY)) {
      table.note(
          "a band that passes midnight holds in the early and the late hours of each of its days");
    }
    List<Band> bands = new ArrayList<>();
    for (Column column : columns) {
      DayRule named = columns.size() > 1 ? daysInHeading(column) : null;
      ToIntFunction<LocalDate> ofColumn =
          named == null
              ? date -> 0
              : days.limits(named, new Voice.Typed(table.opening() + column + " ", table.dialogue));
      for (int row = 0; row < table.size; row++) {
        BitSet minutes = hours.minutes(row, lastHour);
        ToIntFunction<LocalDate> ofRow = days.limits(row, (cell, rule) -> {});
        BigDecimal value = values.apply(column.at(row));
        if (value != null) {
          bands.add(
              new Band(
                  row, minutes, date -> ofRow.applyAsInt(date) | ofColumn.applyAsInt(date), value));
        } else if (named == null && otherwise == null) {
          throw column.at(row).error("is a missing %s; add it, or remove the row", column.role());
        }
      }
    }
    return new Tariff(columns.get(0), bands, days.differ() || columns.size() > 1, otherwise);
  }

  /** Returns how long a row holds on each of its days, or 0 if it gives no hours. */
  public long seconds(int row) {
    return hours.columns().isEmpty()
        ? 0
        : 60L * hours.minutes(row, hours.endsAreLastHours() ? 60 : 0).cardinality();
  }

  /** A season or days that were not understood would pass for every day. */
  private void refuseUnreadDays() {
    Predicate<String> isSeason = cell -> cell.matches(".*\\d\\d.*") || Season.parse(cell) != null;
    boolean hasSeasons =
        dayColumns.stream().anyMatch(c -> c.isNamed(Term.SEASON) || c.mostly(isSeason));
    Predicate<Column> isUnread =
        c -> c.isFree() || (c.has(SeriesRoles.TIME) && !hours.columns().contains(c));
    for (Column column : table.columns(isUnread.and(c -> !c.isEmpty()))) {
      if (column.isNamed(Term.SEASON)
          ? !hasSeasons
          : column.isNamed(Term.DAYS) && !column.isNamed(Term.PRICE) && dayColumns.isEmpty()) {
        if (column.varies()) {
          throw table.error(
              "column %s does not say which days are meant by %q; write them like Mon-Fri or Jun-Sep",
              column, column.distinct(5));
        }
        table.note("took the values of %q for every day", column.sample().get(0));
      }
    }
  }

  /** Returns the days that a heading such as "Weekend price (ct/kWh)" names, or null. */
  private static @Nullable DayRule daysInHeading(Column column) {
    String words =
        Stream.of(
                column.name().replaceAll("\\[.*|\\([^)]*(?:[Ww][Hh]|\\p{Sc}).*", "").split("[ _]+"))
            .filter(word -> !Term.PRICE.is(word) && !PriceUnit.isOne(word))
            .collect(Collectors.joining(" "));
    return words.matches(".*\\p{L}.*")
        ? DayRule.parse(words, new Weekdays(List.of(words)), false)
        : null;
  }

  /** A series has short rows, or rows that follow each other and are not just one day's bands. */
  private static boolean isSeries(BandHours hours, RowDays days) {
    List<Hours> all = hours.all();
    // The last of a list of marks reaches round to the first, so its length tells nothing.
    List<Hours> measured =
        hours.fromMarks() && all.size() > 2 ? all.subList(0, all.size() - 1) : all;
    long wide = measured.stream().filter(one -> one.length() > 60).count();
    if (wide == 0
        || (2 * wide < all.size()
            && all.stream().allMatch(one -> one.length() <= 60 || one.equals(Hours.WHOLE_DAY)))) {
      return true;
    }
    if (days.differ() || hours.endsAreLastHours()) {
      return false;
    }
    boolean follow =
        IntStream.range(1, all.size())
            .allMatch(i -> (all.get(i - 1).end() - all.get(i).start()) % Hours.MINUTES_A_DAY == 0);
    boolean oneDay = all.stream().mapToInt(Hours::length).sum() == Hours.MINUTES_A_DAY;
    boolean even = measured.stream().map(Hours::length).distinct().count() == 1;
    return follow
        && (!oneDay
            || (even
                && (all.get(0).start() % Hours.MINUTES_A_DAY == 0
                    || measured.size() < all.size())));
  }

  /** Tells a download by its first rows, which is much quicker than looking for days and bands. */
  private static boolean startsWithTimesOfDay(Column column) {
    return column.sample().stream()
        .limit(2)
        .map(Stamp::parse)
        .anyMatch(
            stamp ->
                stamp != null && stamp.date() != null && stamp.secondOr(0) % Durations.DAY != 0);
  }
}
