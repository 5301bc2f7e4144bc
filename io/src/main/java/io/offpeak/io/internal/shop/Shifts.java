package io.offpeak.io.internal.shop;

import static java.util.Objects.requireNonNullElse;

import io.offpeak.core.Instance;
import io.offpeak.core.Span;
import io.offpeak.io.internal.cell.Flag;
import io.offpeak.io.internal.cell.Hours;
import io.offpeak.io.internal.cell.Unit;
import io.offpeak.io.internal.cell.Weekdays;
import io.offpeak.io.internal.format.TableFile;
import io.offpeak.io.internal.roles.ShiftRoles;
import io.offpeak.io.internal.table.Cell;
import io.offpeak.io.internal.table.Claims;
import io.offpeak.io.internal.table.Column;
import io.offpeak.io.internal.table.RowFilter;
import io.offpeak.io.internal.table.Table;
import io.offpeak.io.internal.text.Term;
import io.offpeak.io.internal.text.Words;
import io.offpeak.io.internal.time.SlotClock;
import io.offpeak.io.internal.time.SlotClock.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the shifts, and finds the slots in which each machine is closed. A machine with an open row
 * is closed at all other times, and a closed row beats an open one.
 */
final class Shifts {
  /** The most rows times days, and the most rows and stretches over all different calendars. */
  private static final int MAX_STEPS = 5_000_000;

  private static final int MAX_ROWS = 100_000;
  private static final String SHORTER = "plan a shorter period, or join rows";

  final Table table;
  private final Items machines;
  private final SlotClock clock;
  private final ShiftStates states;
  private final ShiftTimes times;
  private final List<Row> rows = new ArrayList<>();

  /** The first few wall times at which a machine opens or closes inside a slot. */
  private final NavigableSet<Long> rounded = new TreeSet<>();

  private long steps;

  /** The times that a row opens, or null if it is no open row; and those that it closes. */
  private record Row(@Nullable Stretches open, Stretches closed) {
    boolean holdsTime() {
      return closed.size() > 0 || (open != null && open.size() > 0);
    }
  }

  Shifts(TableFile file, Items machines, SlotClock clock) {
    this.machines = machines;
    this.clock = clock;
    table = Claims.assign(withWeekdaysInRows(RowFilter.apply(file.readAll()).withoutBlankRows()));
    table.limit(table.size, MAX_ROWS, "rows of shifts", SHORTER);
    table.limit(
        table.size * (clock.lastDay() - clock.firstDay() + 1),
        MAX_STEPS,
        "rows times days",
        SHORTER);
    if (!table.column(ShiftRoles.MACHINE).exists()) {
      Claims.doubt(
          table,
          ShiftRoles.MACHINE,
          column -> column.mostly(machines.index()::has) && !column.countsRows());
      Claims.requireOne(table, ShiftRoles.CALENDAR, "there are several calendars");
    }
    states = new ShiftStates(table);
    Claims.raiseDoubts(table);
    times = new ShiftTimes(table, clock);
  }

  /** Turns a column for each weekday, which holds ticks or hours, into a row for each. */
  private static Table withWeekdaysInRows(Table table) {
    Weekdays names = new Weekdays(table.columns().stream().map(Column::name).toList());
    Predicate<String> isEntry =
        cell -> Flag.isOne(cell) || Term.CLOSED.is(cell) || !Hours.in(cell).isEmpty();
    Predicate<Column> isDay =
        c ->
            c.name().matches("(?i)(?!to$)\\p{L}{2,}(?:-feira)?\\.?") && names.day(c.name()) != null;
    List<Column> days = table.columns(c -> (c.isEmpty() || c.mostly(isEntry)) && isDay.test(c));
    if (days.size() < 2) {
      return table;
    }
    boolean holdHours = days.stream().anyMatch(c -> c.any(cell -> !Hours.in(cell).isEmpty()));
    UnaryOperator<String> weekday = heading -> String.valueOf(names.day(heading));
    Table rows =
        table.unfolded(days, cell -> true, "weekday", weekday, holdHours ? "hours" : "tick");
    Column entry = rows.columns().get(rows.columns().size() - 1);
    entry.markUsed();
    rows.add(
        "active",
        row -> {
          Cell cell = entry.at(row);
          if (!cell.isBlank() && !isEntry.test(cell.text())) {
            throw cell.error("is neither a tick nor hours; write x, or 06:00-14:00");
          }
          return cell.isBlank() || Flag.isNo(cell.text()) || Term.CLOSED.is(cell.text())
              ? "no"
              : "yes";
        });
    return rows;
  }

  /** Returns each machine's closed spans, in order and apart. */
  List<List<Span>> closedSpans() {
    Column machineColumn = table.column(ShiftRoles.MACHINE);
    // In the manual's own layout, an empty cell stands for all.
    boolean isOwnLayout =
        table.has(c -> c.key().equals("state"))
            && Stream.of(ShiftRoles.MACHINE, ShiftRoles.DAYS)
                .allMatch(role -> table.statedUnit(role, List.of(Unit.ABOVE)) == null);
    IntPredicate mayContinue = row -> !isOwnLayout && isOpen(row);
    List<Unit> readings = List.of(Unit.ABOVE, Unit.ALL);
    IntUnaryOperator machineRow = Continued.rows(machineColumn, mayContinue, readings);
    IntUnaryOperator dayRow =
        Continued.rows(
            table.column(ShiftRoles.DAYS),
            mayContinue.and(row -> times.hasHoursAlone(row)),
            readings);
    List<Integer> common = new ArrayList<>();
    List<List<Integer>> own =
        Stream.<List<Integer>>generate(ArrayList::new).limit(machines.names.size()).toList();
    for (int row = 0; row < table.size; row++) {
      Integer number = row;
      List<Integer> listed =
          machineColumn.exists()
              ? machines.index().listed(machineColumn.at(machineRow.applyAsInt(row)))
              : null;
      rows.add(read(row, dayRow.applyAsInt(row)));
      step(listed == null ? 0 : listed.size());
      (listed == null ? Stream.of(common) : listed.stream().map(own::get))
          .forEach(its -> its.add(number));
    }
    Map<List<Integer>, List<Span>> calendars = new HashMap<>();
    List<List<Span>> closed =
        own.stream()
            .map(its -> calendars.computeIfAbsent(its, unused -> closed(common, its)))
            .toList();
    table.limit(
        closed.stream().mapToLong(List::size).sum(),
        Instance.MAX_SPANS,
        "closed spans over all machines",
        SHORTER);
    note(closed);
    return closed;
  }

  private List<ShiftTimes.Pair> filled(int row) {
    return times.pairs.stream().filter(pair -> !ShiftTimes.isEmpty(pair, row)).toList();
  }

  private boolean isOpen(int row) {
    List<ShiftTimes.Pair> pairs = filled(row);
    boolean hasHours = !times.pairs.isEmpty() && states.isOff(row);
    return (hasHours || !times.saysClosed(row))
        && (pairs.isEmpty() || !pairs.stream().allMatch(ShiftTimes.Pair::isBreak))
        && states.isOpen(row, pairs.isEmpty() && !hasHours);
  }

  private Row read(int row, int dayRow) {
    Row read = new Row(isOpen(row) ? new Stretches() : null, new Stretches());
    List<ShiftTimes.Pair> pairs = filled(row);
    if (states.isOff(row)) {
      return read;
    }
    Stretches own = requireNonNullElse(read.open, read.closed);
    pairs.forEach(pair -> (pair.isBreak() ? read.closed : own).addAll(times.of(pair, row, dayRow)));
    if (pairs.isEmpty()) {
      own.addAll(times.of(null, row, dayRow));
    }
    return read;
  }

  private List<Span> closed(List<Integer> common, List<Integer> own) {
    List<Row> its = Stream.concat(common.stream(), own.stream()).map(rows::get).toList();
    Stretches open = new Stretches();
    Stretches closed = new Stretches();
    for (Row row : its) {
      Stream.ofNullable(row.open).forEach(open::addAll);
      closed.addAll(row.closed);
    }
    step(its.size() + open.size() + closed.size());
    if (its.stream().anyMatch(row -> row.open != null)) {
      closed.addAll(open.gapsWithin(clock.start(), clock.end()));
    }
    // Shifts are joined on the clock first, so that two may meet inside a slot.
    Stretches walls = closed.joined();
    Stretches slots = new Stretches();
    for (int i = 0; i < walls.size(); i++) {
      slots.add(position(walls.start(i)).ended(), position(walls.end(i)).begun());
    }
    Stretches spans = slots.joined();
    return List.copyOf(
        IntStream.range(0, spans.size())
            .mapToObj(i -> new Span((int) spans.start(i), (int) spans.end(i)))
            .toList());
  }

  private Position position(long wall) {
    Position position = clock.atWall(wall);
    if (position.isInsideSlot() && rounded.add(wall) && rounded.size() > 3) {
      rounded.pollLast();
    }
    return position;
  }

  private void step(int more) {
    steps += more;
    table.limit(steps, MAX_STEPS, "shifts over all machines", SHORTER);
  }

  private void note(List<List<Span>> closed) {
    if (!rounded.isEmpty()) {
      table.note(
          "rounded the shifts to whole slots: one that is partly closed counts as closed, as at %s",
          Words.list(rounded.stream().map(clock::wallLabel).toList()));
    }
    Set<Integer> idle = table.rows().mapToObj(table::line).collect(Collectors.toSet());
    table
        .rows()
        .filter(row -> rows.get(row).holdsTime())
        .forEach(row -> idle.remove(table.line(row)));
    if (!idle.isEmpty()) {
      table.note(
          "outside the horizon, or switched off: %s",
          table.lines(table.rows().filter(row -> idle.contains(table.line(row)))));
    }
    List<Span> always = List.of(new Span(0, clock.slotCount()));
    List<String> shut =
        IntStream.range(0, closed.size())
            .filter(m -> closed.get(m).equals(always))
            .mapToObj(machines.names::get)
            .toList();
    if (!shut.isEmpty()) {
      table.note("closed for the whole horizon: %q", shut);
    }
  }
}
