package io.offpeak.io.internal.time;

import io.offpeak.io.internal.cell.Amount;
import io.offpeak.io.internal.cell.Stamp;
import io.offpeak.io.internal.cell.Unit;
import io.offpeak.io.internal.cell.Zones;
import io.offpeak.io.internal.option.Choice.Verb;
import io.offpeak.io.internal.roles.SeriesRoles;
import io.offpeak.io.internal.table.Claims;
import io.offpeak.io.internal.table.Column;
import io.offpeak.io.internal.table.Kind;
import io.offpeak.io.internal.table.Table;
import io.offpeak.io.internal.text.Term;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which columns of a table of prices tell the time. A part that the table lacks is null. */
public final class TimeColumns {
  private static final Pattern DIGIT = Pattern.compile("\\d");
  private static final Pattern CLOCK = Pattern.compile("\\d\\d:\\d\\d");

  public final Table table;

  /** A date with a time of day, or a date alone. */
  public @Nullable Column date;

  /** The same times as {@link #date}, which is then in UTC, on the local clock. */
  @Nullable Column local;

  @Nullable Column end;

  /** Says on which date a row stops holding. It may be empty. */
  @Nullable Column until;

  @Nullable Column year;
  @Nullable Column month;
  @Nullable Column day;
  public @Nullable Column clock;
  public @Nullable Column hour;
  public @Nullable Column minute;

  /** Counts the slots within the hour if there is one, or else within the day or the file. */
  public @Nullable Column period;

  private final List<Column> columns;

  /** Every column that spells dates or times, used or not. */
  final List<Column> spelled = new ArrayList<>();

  private TimeColumns(Table table, List<Column> columns, boolean stated) {
    this.table = table;
    // A sensor's reading holds from when it changed, unless another column tells its time.
    boolean takesAll =
        stated
            || (table.layout.isMetered()
                && columns.stream().filter(c -> c.mostly(Stamp::isOne)).count() == 1);
    this.columns = columns.stream().filter(c -> takesAll || !c.isNamed(Term.ISSUED)).toList();
    findAll(stated);
  }

  /**
   * Returns the columns that the user named, or else all that hold something and have no other
   * role.
   */
  public static List<Column> offered(Table table) {
    return table.isStated(SeriesRoles.TIME)
        ? Claims.candidates(table, SeriesRoles.TIME)
        : table.columns(c -> (c.isFree() || c.has(SeriesRoles.TIME)) && !c.isEmpty());
  }

  /** Finds the columns, and gives them their role. */
  public static TimeColumns find(Table table) {
    boolean stated = table.isStated(SeriesRoles.TIME);
    TimeColumns found = new TimeColumns(table, offered(table), stated);
    found.refuseUnread(stated);
    Predicate<Column> mayEnd =
        c -> !c.equals(found.date) && (found.spelled.contains(c) || c.isEmpty());
    found.until = first(table.columns(Column::isNamedEnd), mayEnd);
    table.columns(c -> c.isFree() && found.tellsTime(c)).forEach(c -> c.claim(SeriesRoles.TIME));
    return found;
  }

  /** Finds what these columns tell, and passes over any that cannot be read. */
  public static TimeColumns among(Table table, List<Column> columns) {
    return new TimeColumns(table, columns, false);
  }

  /** Returns which end of its slot a time gives, if the user has said so. */
  public @Nullable Unit marks() {
    return table.statedUnit(SeriesRoles.TIME, Kind.TIME.units);
  }

  private void findAll(boolean stated) {
    findSpelled();
    if (date == null || !hasTimesOfDay(date)) {
      findParts(stated);
    }
  }

  /** Reads a cell of a column of dates or times. */
  static @Nullable Stamp stamp(Column column, String cell) {
    Stamp stamp = Stamp.parse(cell);
    return stamp == null && column.isNamed(Term.TIME) ? Stamp.parseSerial(cell) : stamp;
  }

  /** Returns the columns that give each row's time. */
  public List<Column> used() {
    return Stream.of(date, year, month, day, clock, hour, minute, period)
        .filter(Objects::nonNull)
        .toList();
  }

  public boolean tellsTime(Column column) {
    return spelled.contains(column)
        || used().contains(column)
        || (isCount(column, Integer.MAX_VALUE)
            && !column.isNamed(Term.PRICE)
            && Stream.of(Term.YEAR, Term.MONTH, Term.DAY, Term.HOUR, Term.MINUTE, Term.PERIOD)
                .anyMatch(column::isNamed));
  }

  public boolean isDated() {
    return date != null || (month != null && day != null);
  }

  private void findSpelled() {
    columns.stream().filter(c -> c.mostly(cell -> stamp(c, cell) != null)).forEach(spelled::add);
    List<Column> dates =
        spelled.stream()
            .filter(column -> stamps(column).anyMatch(stamp -> stamp.date() != null))
            .sorted(
                Comparator.comparing((Column column) -> !hasTimesOfDay(column))
                    .thenComparing(Column::isNamedEnd)
                    .thenComparing(column -> !isAbsolute(column))
                    .thenComparing(column -> !column.isNamed(Term.START)))
            .toList();
    if (dates.isEmpty()) {
      return;
    }
    Column best = clearest(dates);
    date = best;
    List<Column> others = dates.stream().filter(c -> !c.equals(best) && hasTimesOfDay(c)).toList();
    end =
        best.isNamedEnd()
            ? null
            : first(others, c -> c.isNamedEnd() && isAbsolute(c) == isAbsolute(best));
    if (isAbsolute(best)
        && stamps(best).allMatch(s -> s.offset() == null || s.offset().equals(ZoneOffset.UTC))) {
      local =
          first(
              others,
              c -> !c.name().isEmpty() && c.isNamedEnd() == best.isNamedEnd() && !isAbsolute(c));
    }
  }

  /** An end in UTC says more than a local time that may be a start or an end. */
  private static Column clearest(List<Column> dates) {
    Column likeliest = dates.get(0);
    Column absolute = first(dates, c -> isAbsolute(c) && hasTimesOfDay(c));
    return absolute == null || likeliest.isNamed(Term.START) ? likeliest : absolute;
  }

  private void findParts(boolean stated) {
    if (date == null) {
      year = counting(Term.YEAR, 9999);
      month = counting(Term.MONTH, 999_912);
      day = counting(Term.DAY, 31);
      findUnnamedDate();
      if (month == null
          || day == null
          || (year == null && isCount(month, 12) && !table.layout.isMetered())) {
        year = null;
        month = null;
        day = null;
      }
    }
    List<Column> clocks =
        spelled.stream().filter(c -> stamps(c).allMatch(s -> s.date() == null)).toList();
    clock = first(clocks, column -> !column.isNamedEnd());
    end = clock == null ? null : first(clocks, Column::isNamedEnd);
    clock = clock == null ? first(clocks, column -> true) : clock;
    if (clock != null) {
      return;
    }
    hour = counting(Term.HOUR, Integer.MAX_VALUE);
    if (hour != null) {
      minute = counting(Term.MINUTE, 60);
      period =
          minute != null
              ? null
              : first(columns, c -> isFree(c, Term.PERIOD, 12) && !c.mostly("0"::equals));
      if (minute == null && period == null && isDated()) {
        preferPeriodOfDay(hour);
      }
    } else {
      period = counting(Term.PERIOD, Integer.MAX_VALUE);
      if (period == null && (stated || isDated())) {
        // In a table without a header, or in another language, it is the count after the date.
        int after = used().stream().mapToInt(column -> column.number).max().orElse(0);
        period =
            first(
                columns,
                c ->
                    isFreeCount(c, stated ? Integer.MAX_VALUE : 300)
                        && (stated || (c.number == after + 1 && repeatsDates())));
      }
    }
  }

  /** Beside an hour that stays the same from row to row, the day's periods tell the time alone. */
  private void preferPeriodOfDay(Column hours) {
    Column periods = counting(Term.PERIOD, 300);
    if (periods != null && firstTwoDiffer(periods) && !firstTwoDiffer(hours)) {
      period = periods;
      hour = null;
    }
  }

  private static boolean firstTwoDiffer(Column column) {
    return column.sample().stream().limit(2).distinct().count() == 2;
  }

  private boolean repeatsDates() {
    Column days = date != null ? date : day;
    return days != null && days.sample().stream().distinct().count() < days.sample().size();
  }

  /** Takes three columns in a row for year, month and day, where the first holds only years. */
  private void findUnnamedDate() {
    for (int i = 0; day == null && i + 3 < columns.size(); i++) {
      if (columns.get(i).sample().stream().allMatch(cell -> cell.matches("20\\d\\d"))
          && isCount(columns.get(i + 1), 12)
          && isCount(columns.get(i + 2), 31)) {
        year = columns.get(i);
        month = columns.get(i + 1);
        day = columns.get(i + 2);
      }
    }
  }

  /** File order is no safe stand-in for times that are there but were not understood. */
  private void refuseUnread(boolean stated) {
    for (Column column : columns) {
      boolean looksLikeTime =
          (column.isNamed(Term.TIME)
                  && !column.isNamed(Term.PRICE)
                  && !isCount(column, 9999)
                  && column.mostly(DIGIT.asPredicate()))
              || column.mostly(CLOCK.asPredicate());
      if ((stated || (!isDated() && looksLikeTime)) && !tellsTime(column)) {
        throw table
            .ask(
                "cannot read %q in column %s as a time; write times like 2025-03-10 06:00, name their columns with {column time}, or do without",
                column.isEmpty() ? "" : column.sample().get(0), column)
            .or(Verb.COLUMN, SeriesRoles.TIME, "none", "take the rows in the file's order");
      }
    }
  }

  private @Nullable Column counting(Term name, int most) {
    return first(columns, column -> isFree(column, name, most));
  }

  private boolean isFree(Column column, Term name, int most) {
    return column.isNamed(name) && !column.isNamed(Term.PRICE) && isFreeCount(column, most);
  }

  private boolean isFreeCount(Column column, int most) {
    return !used().contains(column) && !spelled.contains(column) && isCount(column, most);
  }

  private static boolean isCount(Column column, int most) {
    return column.mostly(cell -> Amount.count(cell) >= 0)
        && column.sample().stream().allMatch(cell -> Amount.count(cell) <= most);
  }

  private static boolean isAbsolute(Column column) {
    return Zones.inHeading(column.name()) instanceof ZoneOffset
        || stamps(column).allMatch(stamp -> stamp.offset() != null);
  }

  /** A date is often written with a time of midnight, beside a column of hours. */
  public static boolean hasTimesOfDay(Column column) {
    return stamps(column).map(Stamp::second).distinct().limit(2).count() > 1;
  }

  private static Stream<Stamp> stamps(Column column) {
    return column.sample().stream().map(cell -> stamp(column, cell)).filter(Objects::nonNull);
  }

  private static @Nullable Column first(List<Column> columns, Predicate<Column> test) {
    return columns.stream().filter(test).findFirst().orElse(null);
  }
}
