package io.offpeak.io.internal.time;

import static java.util.Objects.requireNonNull;

import io.offpeak.io.internal.cell.DateOrder;
import io.offpeak.io.internal.cell.DateText;
import io.offpeak.io.internal.cell.DayRule;
import io.offpeak.io.internal.cell.Days;
import io.offpeak.io.internal.cell.Season;
import io.offpeak.io.internal.cell.Stamp;
import io.offpeak.io.internal.cell.Unit;
import io.offpeak.io.internal.cell.Weekdays;
import io.offpeak.io.internal.option.Voice;
import io.offpeak.io.internal.table.Cell;
import io.offpeak.io.internal.table.Column;
import io.offpeak.io.internal.table.Role;
import io.offpeak.io.internal.table.Table;
import io.offpeak.io.internal.text.Term;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.LongBinaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads on which days each row of shifts or of a tariff holds: weekdays, seasons, dates and
 * periods.
 */
public final class RowDays {
  /** All its bits are set, so it stays when it is joined with other limits by "or". */
  public static final int NEVER = -1;

  public static final int BY_DATE = 4;
  private static final int BY_WEEKDAY = 1;
  private static final int BY_SEASON = 2;

  /** Dates that span so many days are a season. Fewer are exceptions, such as holidays. */
  private static final int SHORTEST_SEASON = 28;

  private static final String FOR_EVER = "2200-12-31";

  private final Table table;
  private final Role role;
  private final Dates dates;
  private final List<Period> periods = new ArrayList<>();

  /** A column of days, or the two that give a first and a last day. */
  private final class Period {
    final Column first;
    final @Nullable Column last;
    final Weekdays names;

    /** Whether each date holds until the next, as under a lone "valid from". */
    final boolean isOpenEnded;

    private @Nullable NavigableSet<Long> starts;

    Period(Column first, @Nullable Column last) {
      this.first = first;
      this.last = last;
      names = new Weekdays(first.sample());
      isOpenEnded =
          last == null
              && first.isNamed(Term.VALID)
              && !first.isNamedEnd()
              && first.all(Stamp::isDate);
    }

    String text(int row) {
      String start = Cell.isMissing(first.get(row)) ? "" : first.get(row);
      String end =
          last == null || Cell.isMissing(last.get(row)) || Stamp.isNever(last.get(row))
              ? ""
              : last.get(row);
      return (last == null && !isOpenEnded) || (start + end).isEmpty()
          ? start
          : (start.isEmpty() ? "1900-01-01" : start) + " - " + (end.isEmpty() ? FOR_EVER : end);
    }

    /** A period that ends on the day on which another begins ends as that day starts. */
    long lastDay(long firstDay, long stated) {
      if (last == null && !isOpenEnded) {
        return stated;
      }
      if (starts == null) {
        starts = new TreeSet<>();
        for (Cell cell : first.cells(text -> DateText.atStartOf(text) != null)) {
          starts.add(dates.day(requireNonNull(DateText.atStartOf(cell.text())), cell));
        }
      }
      Long next =
          isOpenEnded
              ? starts.higher(firstDay)
              : stated > firstDay && starts.contains(stated) ? Long.valueOf(stated) : null;
      return next == null ? stated : next - 1;
    }
  }

  /**
   * Takes the columns that tell days. One that names a start goes with the next that names an end.
   */
  public RowDays(Table table, Role role, List<Column> columns, Dates dates) {
    this.table = table;
    this.role = role;
    this.dates = dates;
    List<Column> left = new ArrayList<>(columns);
    while (!left.isEmpty()) {
      Column first = left.remove(0);
      Column last =
          first.isNamed(Term.START)
              ? left.stream().filter(Column::isNamedEnd).findFirst().orElse(null)
              : null;
      left.remove(last);
      periods.add(new Period(first, last));
    }
    columns.forEach(column -> dates.learnFrom(column, new Weekdays(column.sample())));
  }

  /** Tells whether a column holds a date for each row, so that the table is a series. */
  public boolean hasDates() {
    return periods.stream().anyMatch(this::hasDates);
  }

  private boolean hasDates(Period period) {
    List<DateText> firstDays = new ArrayList<>();
    for (String text : table.rows().mapToObj(period::text).distinct().limit(400).toList()) {
      Days days = text.isEmpty() ? new Days(Set.of(), List.of()) : Days.parse(text, period.names);
      if (days == null
          || !days.weekdays().isEmpty()
          || (!period.isOpenEnded && days.dates().stream().anyMatch(RowDays::isSeason))) {
        return false;
      }
      days.dates().forEach(range -> firstDays.add(range.first()));
    }
    if (!period.isOpenEnded || firstDays.size() < 2) {
      return !period.isOpenEnded && !firstDays.isEmpty();
    }
    return !isSeason(new Days.Range(firstDays.get(0), firstDays.get(1)))
        && !isSeason(new Days.Range(firstDays.get(1), firstDays.get(0)));
  }

  /** Tells whether the rows differ in their days. */
  public boolean differ() {
    return table.rows().anyMatch(row -> !key(row).equals(key(0)));
  }

  /** Returns what the rows for the same days share. */
  public List<String> key(int row) {
    return periods.stream().map(period -> period.text(row)).toList();
  }

  /**
   * Returns what gives, for a date, {@link #NEVER} or else the ways in which a row's days are
   * limited.
   *
   * @param check sees what each cell names
   */
  public ToIntFunction<LocalDate> limits(int row, BiConsumer<Cell, DayRule> check) {
    ToIntFunction<LocalDate> all = date -> 0;
    for (Period period : periods) {
      Cell cell = period.first.at(row);
      if (period.text(row).isEmpty() && (cell.isBlank() || cell.text().matches("[.*]"))) {
        continue;
      }
      DayRule rule = rule(period, cell);
      check.accept(cell, rule);
      ToIntFunction<LocalDate> earlier = all;
      ToIntFunction<LocalDate> own = limits(rule, cell, period::lastDay);
      all = date -> earlier.applyAsInt(date) | own.applyAsInt(date);
    }
    return all;
  }

  /** Does the same for the days that a heading names. */
  public ToIntFunction<LocalDate> limits(DayRule rule, Voice entry) {
    return limits(rule, entry, (first, last) -> last);
  }

  private ToIntFunction<LocalDate> limits(DayRule rule, Voice entry, LongBinaryOperator lastDay) {
    Season season = rule.season();
    if (season != null) {
      return date -> season.isAllYear() ? 0 : season.contains(date) ? BY_SEASON : NEVER;
    }
    List<long[]> ranges = new ArrayList<>();
    for (Days.Range range : rule.days().dates()) {
      long first = dates.day(range.first(), entry);
      long last = dates.day(range.last(), entry);
      if (last < first) {
        throw entry.error("ends before it begins; correct it");
      }
      ranges.add(new long[] {first, lastDay.applyAsLong(first, last)});
    }
    return date -> {
      for (long[] range : ranges) {
        if (range[0] <= date.toEpochDay() && date.toEpochDay() <= range[1]) {
          return range[1] - range[0] + 1 >= SHORTEST_SEASON ? BY_SEASON : BY_DATE;
        }
      }
      return rule.isEveryDay()
          ? 0
          : rule.days().weekdays().contains(date.getDayOfWeek()) ? BY_WEEKDAY : NEVER;
    };
  }

  private DayRule rule(Period period, Cell cell) {
    String text = period.text(cell.row());
    boolean ofMonths = period.first.isNamed(Term.SEASON);
    if (!ofMonths && Weekdays.areNumbers(text)) {
      text = Weekdays.spelled(text, numbering(cell).size.intValue());
    }
    DayRule rule =
        text.isEmpty() ? null : DayRule.parse(text, period.names, period.first.isNamed(Term.DAYS));
    // A bare number is a month only under such a heading.
    if (rule == null || (rule.season() != null && !ofMonths && text.matches("[\\d ,;/-]+"))) {
      throw cell.error(
          "names no days for sure; write them like Mon-Fri, Sat, Jun-Sep, 2026-05-14 or 2026-12-24 to 2026-12-26");
    }
    if (DayRule.HOLIDAYS.matcher(text.substring(0, Math.min(text.length(), 200))).find()) {
      table.note("holidays are not known; give each a row with its date for its days");
    }
    return rule;
  }

  /** Programs count weekdays from 0 or from 1, and from Monday or from Sunday. */
  private Unit numbering(Cell cell) {
    List<Unit> ways = new ArrayList<>(List.of(Unit.MONDAY_0, Unit.MONDAY_1, Unit.SUNDAY_1));
    Unit stated = table.statedUnit(role, ways);
    if (stated != null) {
      return stated;
    }
    String digits = String.join(" ", cell.column().sample());
    boolean countsFromOne = digits.contains("7") || digits.matches("(?=.*1)(?=.*5)[^0]*");
    Collections.swap(ways, 0, countsFromOne ? 1 : 0);
    throw cell.ask("numbers a weekday, and those are counted in several ways").orUnits(role, ways);
  }

  private static boolean isSeason(Days.Range range) {
    return Stream.of(DateOrder.values())
        .allMatch(
            order -> {
              LocalDate first = range.first().in(order);
              LocalDate last = range.last().in(order);
              return first == null
                  || last == null
                  || !last.isBefore(first.plusDays(SHORTEST_SEASON - 1));
            });
  }
}
