package io.offpeak.io.internal.tariff;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.offpeak.io.internal.cell.Amount;
import io.offpeak.io.internal.cell.Durations;
import io.offpeak.io.internal.cell.Hours;
import io.offpeak.io.internal.cell.Stamp;
import io.offpeak.io.internal.cell.Unit;
import io.offpeak.io.internal.table.Cell;
import io.offpeak.io.internal.table.Column;
import io.offpeak.io.internal.table.Table;
import io.offpeak.io.internal.text.Term;
import io.offpeak.io.internal.text.Words;
import io.offpeak.io.internal.time.RowDays;
import io.offpeak.io.internal.time.TimeColumns;
import io.offpeak.io.internal.time.TimeReader;
import io.offpeak.io.internal.time.WallTimes;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The hours of each row of a table without dates: a start and an end, ranges, or one time a row.
 *
 * @param rows each row's hours; none where they cannot be read
 * @param fromMarks whether the rows give one time each, and so no lengths of their own
 */
public record BandHours(List<Column> columns, List<List<Hours>> rows, boolean fromMarks) {
  private static final int HOUR = 60;
  private static final int DAY = Hours.MINUTES_A_DAY;
  private static final Term FROM = Term.of(Term.START + "|^(?:ab|de|desde|dalle|vanaf)$");
  private static final Term TO = Term.of("^(?:a|ate|hasta|alle)$");
  private static final Term OTHERWISE =
      Term.of("(?:all )?other(?: hours| times|wise)?|rest|else|default|sonst|resto");
  private static final Term OF_DAYS =
      Term.of(Term.SEASON + "|" + Term.WEEKDAY + "|" + Term.YEAR + "|\\w*month\\w*");

  /** Spells bare hours as times, where two columns give bands such as 6 to 16. */
  public static Table withClockTimes(Table table) {
    List<Column> pair = namedPair(table.columns());
    boolean areBare = !pair.isEmpty() && pair.stream().allMatch(c -> c.mostly(Amount::isOne));
    for (int row = 0; areBare && row < table.size; row++) {
      Hours hours = Hours.between(pair.get(0).get(row), pair.get(1).get(row));
      if (hours != null && hours.length() > HOUR && hours.start() != hours.end()) {
        return table.rewritten(pair, cell -> asClock(cell.text()));
      }
    }
    return table;
  }

  private static String asClock(String cell) {
    int minute = Hours.minute(cell);
    return minute < 0 ? cell : Words.format("%d:%02d", minute / HOUR, minute % HOUR);
  }

  /** Reads the rows' own starts and ends, or returns null if these columns hold none. */
  static @Nullable BandHours fromRanges(Table table, List<Column> free) {
    List<Column> clocks =
        free.stream()
            .filter(c -> c.mostly(cell -> Stamp.isOne(cell) && Hours.minute(cell) >= 0))
            .toList();
    List<Column> named = namedPair(free);
    List<Column> pair =
        named.isEmpty() && clocks.size() == 2 && !clocks.get(0).isNamedEnd() ? clocks : named;
    if (!pair.isEmpty()) {
      return of(table, pair, false, row -> between(pair.get(0).get(row), pair.get(1).get(row)));
    }
    for (Column column : free) {
      if (column.mostly(cell -> !in(cell).isEmpty())
          && column.any(cell -> !isWholeDay(cell) && !in(cell).isEmpty())) {
        return of(table, List.of(column), false, row -> in(column.get(row)));
      }
    }
    return null;
  }

  /**
   * Reads one time a row. Where most lie over an hour apart, each band reaches to the next time.
   */
  static BandHours fromMarks(TimeColumns columns, RowDays days) {
    Table table = columns.table;
    WallTimes times = TimeReader.read(columns);
    long usual = WallTimes.usualStep(times.wall);
    if (usual > 0 && usual <= Durations.HOUR) {
      int step = (int) (times.slotLength > 0 ? times.slotLength : usual) / 60;
      int[] starts =
          Arrays.stream(times.wall)
              .mapToInt(wall -> Math.floorMod((wall - times.endShift) / 60, DAY))
              .toArray();
      return of(
          table, columns.used(), true, row -> List.of(new Hours(starts[row], starts[row] + step)));
    }
    Column column = columns.used().get(0);
    boolean ends = columns.marks() != null ? columns.marks() == Unit.END : column.isNamedEnd();
    int[] marks = table.rows().map(row -> Hours.minute(column.get(row)) % DAY).toArray();
    Map<List<String>, TreeSet<Integer>> ofDays = new HashMap<>();
    table
        .rows()
        .forEach(
            row -> ofDays.computeIfAbsent(days.key(row), key -> new TreeSet<>()).add(marks[row]));
    return of(
        table,
        columns.used(),
        true,
        row -> {
          TreeSet<Integer> all = requireNonNull(ofDays.get(days.key(row)));
          int mark = marks[row];
          if (all.first() < 0 || columns.period != null || columns.minute != null) {
            return List.of();
          }
          return List.of(
              ends
                  ? new Hours(requireNonNullElse(all.lower(mark), all.last()), mark)
                  : new Hours(mark, requireNonNullElse(all.higher(mark), all.first())));
        });
  }

  /** Returns the hours of a table that gives none. */
  static BandHours allDay(Table table) {
    return of(table, List.of(), true, row -> List.of(Hours.WHOLE_DAY));
  }

  private static BandHours of(
      Table table, List<Column> columns, boolean fromMarks, IntFunction<List<Hours>> hours) {
    return new BandHours(columns, table.rows().mapToObj(hours).toList(), fromMarks);
  }

  List<Hours> all() {
    return rows.stream().flatMap(List::stream).toList();
  }

  /** Where no band ends as another starts, 6 to 15 before 16 to 19 includes its last hour. */
  boolean endsAreLastHours() {
    List<Hours> all = all().stream().filter(hours -> !hours.equals(Hours.WHOLE_DAY)).toList();
    Set<Integer> starts =
        all.stream().map(hours -> hours.start() % DAY).collect(Collectors.toSet());
    return !fromMarks
        && all.size() > 1
        && all.stream()
            .allMatch(hours -> hours.end() < DAY && starts.contains((hours.end() + HOUR) % DAY))
        && all.stream().anyMatch(hours -> !starts.contains(hours.end()));
  }

  /** Returns the minutes of the day in which a row holds, with some more after each band's end. */
  BitSet minutes(int row, int more) {
    if (rows.get(row).isEmpty()) {
      String text =
          columns.stream().map(column -> column.get(row)).collect(Collectors.joining(" to "));
      throw Words.error(
          "%s: %q is no band of hours; write it like 06:00 to 22:00",
          columns.get(0).at(row).place(), text);
    }
    BitSet minutes = new BitSet();
    for (Hours hours : rows.get(row)) {
      int start = hours.start() % DAY;
      int end =
          start
              + (hours.equals(Hours.WHOLE_DAY) ? hours : new Hours(start, hours.end() + more))
                  .length();
      minutes.set(start, Math.min(end, DAY));
      minutes.set(0, Math.max(0, end - DAY));
    }
    return minutes;
  }

  private static List<Column> namedPair(List<Column> columns) {
    // A year such as 2025 is no time.
    Predicate<String> isTime = cell -> Hours.minute(cell) >= 0 && !cell.matches("202[1-9]");
    List<Column> clocks =
        columns.stream().filter(c -> !c.isNamed(OF_DAYS) && c.mostly(isTime)).toList();
    Optional<Column> start = clocks.stream().filter(c -> c.isNamed(FROM)).findFirst();
    Optional<Column> end = clocks.stream().filter(c -> c.isNamedEnd() || c.isNamed(TO)).findFirst();
    return start.isPresent() && end.isPresent() ? List.of(start.get(), end.get()) : List.of();
  }

  private static List<Hours> between(String start, String end) {
    if (end.isEmpty() || isWholeDay(start)) {
      return isWholeDay(end) || end.equals(start) ? in(start) : List.of();
    }
    return Stream.ofNullable(Hours.between(start, end)).toList();
  }

  private static List<Hours> in(String cell) {
    return isWholeDay(cell) ? List.of(Hours.WHOLE_DAY) : Hours.in(cell);
  }

  private static boolean isWholeDay(String cell) {
    return Cell.isMissing(cell) || Hours.isWholeDay(cell) || OTHERWISE.is(cell);
  }
}
