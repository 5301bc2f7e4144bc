package io.offpeak.io.internal.series;

import io.offpeak.io.InputException;
import io.offpeak.io.internal.cell.Durations;
import io.offpeak.io.internal.cell.Unit;
import io.offpeak.io.internal.cell.Zones;
import io.offpeak.io.internal.option.Option;
import io.offpeak.io.internal.option.Question;
import io.offpeak.io.internal.roles.SeriesRoles;
import io.offpeak.io.internal.table.Cell;
import io.offpeak.io.internal.table.Column;
import io.offpeak.io.internal.table.Table;
import io.offpeak.io.internal.text.Limits;
import io.offpeak.io.internal.text.Numbers;
import io.offpeak.io.internal.text.Term;
import io.offpeak.io.internal.text.Words;
import io.offpeak.io.internal.time.Clock;
import io.offpeak.io.internal.time.Horizon;
import io.offpeak.io.internal.time.Instants;
import io.offpeak.io.internal.time.SlotClock;
import io.offpeak.io.internal.time.TimeColumns;
import io.offpeak.io.internal.time.TimeReader;
import io.offpeak.io.internal.time.WallTimes;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Puts rows with times in order, and holds them to one unbroken series of equal slots. */
final class TimedRows {

  private final Table table;
  private final Column column;
  private final Function<Cell, BigDecimal> value;
  private final TimeColumns columns;
  private final @Nullable Duration wantedSlot;
  final WallTimes times;
  private final Instants instants;
  final Clock clock;
  private final Horizon horizon;

  private TimedRows(
      TimeColumns columns,
      WallTimes times,
      Column column,
      Function<Cell, BigDecimal> value,
      @Nullable Duration wantedSlot,
      @Nullable Horizon near) {
    this.table = columns.table;
    this.columns = columns;
    this.times = times;
    this.column = column;
    this.value = value;
    this.wantedSlot = wantedSlot;
    BitSet filled = new BitSet();
    table.rows().filter(this::has).forEach(filled::set);
    instants = Instants.resolve(times, table, columns.isDated(), filled::get);
    clock = instants.clock(columns.isDated() ? table.dialogue.get(Option.TIME_ZONE) : null);
    horizon =
        near != null ? near : columns.isDated() ? Horizon.of(table.dialogue, clock) : Horizon.ALL;
  }

  /** Starts on the rows near some slots, or on all if they are of other days. */
  static TimedRows around(
      TimeColumns columns, Column column, Function<Cell, BigDecimal> value, SlotClock slots) {
    WallTimes times = TimeReader.read(columns);
    Horizon near =
        new Horizon(slots.start() - 2L * Durations.DAY, slots.end() + 2L * Durations.DAY);
    LongSummaryStatistics walls = Arrays.stream(times.wall).summaryStatistics();
    boolean reaches =
        walls.getMin() < slots.start() - Durations.DAY
            && walls.getMax() > slots.end() + Durations.DAY
            && Arrays.stream(times.wall).anyMatch(wall -> wall > near.from() && wall < near.to());
    return new TimedRows(
        columns, times, column, value, slots.slotLength(), reaches ? near : Horizon.ALL);
  }

  /** Asks which end a time gives, where the rows run from one midnight up to and with another. */
  void requireMarks() {
    LongSummaryStatistics walls = Arrays.stream(times.wall).summaryStatistics();
    long step = WallTimes.usualStep(times.wall);
    if (walls.getMin() % Durations.DAY == 0
        && walls.getMax() % Durations.DAY == 0
        && step > 0
        && step <= Durations.HOUR
        && columns.hour == null
        && columns.period == null
        && times.length[0] == 0
        && columns.marks() == null
        && columns.used().stream().noneMatch(c -> c.isNamed(Term.START) || c.isNamedEnd())) {
      throw table
          .ask(
              "the times run from midnight to midnight, so each may start or end its %s",
              Words.length(step))
          .orUnits(SeriesRoles.TIME, List.of(Unit.END, Unit.START));
    }
  }

  /** Reads a column. Some files pad every day to 25 hours, with 0 or with nothing. */
  static Series read(
      TimeColumns columns,
      Column column,
      Function<Cell, BigDecimal> value,
      @Nullable Duration slot) {
    Table table = columns.table;
    WallTimes times = TimeReader.read(columns);
    ZoneId zone = table.dialogue.get(Option.TIME_ZONE);
    IntPredicate isPadding =
        row ->
            times.isPastItsDay(row, () -> zone != null ? List.of(zone) : Zones.withClockChanges())
                && (Cell.isMissing(column.get(row)) || value.apply(column.at(row)).signum() == 0);
    Table kept = table.select(isPadding.negate());
    if (kept.size == table.size || kept.size == 0) {
      return new TimedRows(columns, times, column, value, slot, null).read();
    }
    table.note(
        "left out %s as padding: an hour that its day does not have, with 0 or nothing",
        table.lines(table.rows().filter(isPadding)));
    return read(TimeColumns.find(kept), kept.columns().get(column.number - 1), value, slot);
  }

  private Series read() {
    for (int row = 0; row < table.size; row++) {
      if (instants.start(row) == Instants.SKIPPED && has(row)) {
        Cell time = columns.used().get(0).at(row);
        throw time.error(
            "has a value, but clocks in %s skip that time; remove the row, or give the right {time-zone}, such as +01:00 for a clock that never changes",
            instants.zone());
      }
    }
    List<Stretch> stretches = closeGaps(stretches());
    long slot = wantedSlot != null ? wantedSlot.toSeconds() : ownLength(stretches);
    long start = stretches.get(0).start();
    // An hour's mean is that of an hour on the clock.
    start +=
        stretches.get(0).length() < slot && Durations.DAY % slot == 0
            ? Math.floorMod(-clock.wall(start), slot)
            : 0;
    start =
        horizon.from() > start
            ? horizon.from() + Math.floorMod(start - horizon.from(), slot)
            : start;
    long end = Math.min(horizon.to(), stretches.get(stretches.size() - 1).end());
    SlotClock slots = slots(table, start, end, slot, clock);
    List<BigDecimal> values = new ArrayList<>();
    int first = 0;
    for (long from = start; values.size() < slots.slotCount(); from += slot) {
      while (stretches.get(first).end() <= from) {
        first++;
      }
      values.add(Stretch.mean(stretches.subList(first, stretches.size()), from, from + slot));
    }
    note(stretches, start, start + values.size() * slot, slot);
    boolean hasClock = columns.clock != null || columns.hour != null;
    Duration length = hasClock || wantedSlot != null ? Duration.ofSeconds(slot) : null;
    Integer firstSecond = hasClock ? Math.floorMod(clock.wall(start), Durations.DAY) : null;
    return new Series(
        values, columns.isDated() ? slots : SlotClock.undated(values.size(), length, firstSecond));
  }

  /** Returns the whole slots from one instant to another. */
  static SlotClock slots(Table table, long start, long end, long length, Clock clock) {
    long count = (end - start) / length;
    table.limit(count, Limits.MAX_SLOTS, "slots", table.format("take a part with {from} and {to}"));
    if (count <= 0) {
      throw table.error("the period holds no whole slot; check {from}, {to} and {slot-length}");
    }
    return SlotClock.dated((int) count, start, length, clock);
  }

  private boolean has(int row) {
    return !Cell.isMissing(column.get(row));
  }

  /** Returns the rows with a value that reach into the horizon, one for each time. */
  List<Stretch> stretches() {
    int[] all = instants.inTimeOrder();
    IntPredicate isFirst = i -> i == 0 || instants.start(all[i]) != instants.start(all[i - 1]);
    int[] firsts = IntStream.range(0, all.length).filter(isFirst).toArray();
    long[] starts = Arrays.stream(firsts).mapToLong(i -> instants.start(all[i])).toArray();
    long[] lengths =
        lengths(starts, Arrays.stream(firsts).map(i -> times.length[all[i]]).toArray());
    List<Stretch> stretches = new ArrayList<>();
    int before = 0;
    int after = 0;
    for (int i = 0; i < starts.length; i++) {
      if (starts[i] + lengths[i] > horizon.from() && starts[i] < horizon.to()) {
        int[] rows =
            Arrays.copyOfRange(all, firsts[i], i + 1 < firsts.length ? firsts[i + 1] : all.length);
        int row = RepeatedTimes.one(rows, columns, column, value);
        if (has(row)) {
          stretches.add(
              new Stretch(row, starts[i], starts[i] + lengths[i], value.apply(column.at(row))));
        }
        table.limit(stretches.size(), Limits.MAX_SLOTS, "slots", "export a shorter period");
        before += stretches.isEmpty() ? 1 : 0;
        after = has(row) ? 0 : after + 1;
      }
    }
    if (stretches.isEmpty()) {
      throw starts.length == 0 || horizon.equals(Horizon.ALL)
          ? noValue(column)
          : table.error(
              "no %s lies within {from} and {to}; the file runs from %s to %s",
              column.role(),
              clock.label(starts[0]),
              clock.label(starts[starts.length - 1] + lengths[starts.length - 1]));
    }
    if (!table.layout.isMetered()) {
      noteEmptyEnds(column, before, after);
    }
    return stretches;
  }

  private long[] lengths(long[] starts, int[] stated) {
    if (times.arePeriods) {
      if (!table.dialogue.has(Option.FROM) || !table.dialogue.has(Option.TO)) {
        throw table.error(
            "each row holds for many days; give the days to plan with both {from} and {to}");
      }
      long[] lengths = new long[starts.length];
      Arrays.setAll(
          lengths,
          i -> Math.min(stated[i], i + 1 < starts.length ? starts[i + 1] - starts[i] : stated[i]));
      return lengths;
    }
    long usual = times.slotLength > 0 ? times.slotLength : WallTimes.usualStep(starts);
    if (usual == 0 && wantedSlot != null) {
      return RowLengths.of(starts, stated, wantedSlot.toSeconds());
    }
    if (usual == 0 && starts.length > 0 && stated[0] == 0) {
      RepeatedTimes.one(instants.inTimeOrder(), columns, column, value);
      throw table.ask("one time alone does not tell a slot's length").orSlotLengths();
    }
    if (usual > Durations.DAY) {
      throw table.error(
          "the times lie more than a day apart; check {date-order} and {column time}");
    }
    // Where the rows give their ends, evenly spaced rows may still leave gaps between them.
    boolean endEarly =
        stated.length > 0
            && Arrays.stream(stated).allMatch(length -> length > 0 && length + 60 < usual);
    return RowLengths.of(starts, stated, endEarly ? stated[0] : usual);
  }

  private List<Stretch> closeGaps(List<Stretch> stretches) {
    List<Stretch> closed = new ArrayList<>(stretches.subList(0, 1));
    for (Stretch next : stretches.subList(1, stretches.size())) {
      Stretch last = closed.get(closed.size() - 1);
      if (last.end() < next.start() && !table.dialogue.has(Option.FILL_GAPS)) {
        throw gap(last, next);
      }
      if (last.end() < next.start()) {
        closed.add(new Stretch(-1, /* start= */ last.end(), /* end= */ next.start(), last.value()));
      }
      closed.add(next);
    }
    if (closed.size() > stretches.size()) {
      table.note(
          "filled %s with the %s before",
          Words.count(closed.size() - stretches.size(), "gap"), column.role());
    }
    return closed;
  }

  private Question gap(Stretch before, Stretch after) {
    String lines = "between lines " + table.line(before.row()) + " and " + table.line(after.row());
    if (!columns.isDated()) {
      return table
          .ask("a %s is missing %s; add it, or fill the gap", column.role(), lines)
          .or(Option.FILL_GAPS, "", "repeat the one before it");
    }
    String from = clock.label(before.end());
    String to = clock.label(after.start());
    return table
        .ask("a %s is missing from %s to %s, %s", column.role(), from, to, lines)
        .or(Option.TO, from, "end before the gap")
        .or(Option.FROM, to, "start after it")
        .or(Option.FILL_GAPS, "", "repeat the one before it");
  }

  private long ownLength(List<Stretch> stretches) {
    if (times.arePeriods) {
      throw table.ask("each row holds for many days, which tells no slot's length").orSlotLengths();
    }
    long length = stretches.get(0).length();
    for (Stretch one : stretches) {
      if (one.row() >= 0 ? one.length() != length : one.length() % length != 0) {
        long common = stretches.stream().mapToLong(Stretch::length).reduce(length, Numbers::gcd);
        throw table
            .ask(
                "the slot length changes from %s to %s%s%s",
                Words.length(length),
                Words.length(one.length()),
                one.row() < 0 ? "" : " in line " + table.line(one.row()),
                columns.isDated() ? ", at " + clock.label(one.start()) : "")
            .or(
                Option.SLOT_LENGTH,
                Math.max(1, common / Durations.MINUTE) + "min",
                "split all slots alike");
      }
    }
    return length;
  }

  private void note(List<Stretch> stretches, long start, long end, long slot) {
    if (stretches.stream().anyMatch(one -> one.row() >= 0 && one.length() > slot)) {
      table.note("split longer slots into %s at the same %s", Words.length(slot), column.role());
    }
    if (!times.arePeriods && stretches.stream().anyMatch(one -> one.length() % slot != 0)) {
      table.note("averaged the values within each %s", Words.length(slot));
    }
    if (times.restartRow >= 0) {
      table.note(
          "the times start again at line %d, taken as the next day; if it is another zone, choose one with {keep rows}",
          table.line(times.restartRow));
    }
    if ((horizon.from() > Long.MIN_VALUE && horizon.from() + slot <= start)
        || (horizon.to() < Long.MAX_VALUE && horizon.to() - slot >= end)) {
      table.note("the rows cover only a part of the period that was asked for");
    }
    for (long at = start; at < end && !clock.showsOffset(); at += slot) {
      if (clock.offsets().applyAsInt(at) != clock.offsets().applyAsInt(start)) {
        table.note(
            "took the clocks to change on %.10s, as in %s; if they change at another hour, give {time-zone}",
            clock.label(at), instants.zone());
        return;
      }
    }
  }

  static InputException noValue(Column column) {
    return column.table.error("no row has a value in column %s; check the file", column);
  }

  /** Says how many rows before the first value and after the last were left out. */
  static void noteEmptyEnds(Column column, int before, int after) {
    if (before > 0) {
      column.table.note(
          "left out %s with no %s at the start", Words.count(before, "row"), column.role());
    }
    if (after > 0) {
      column.table.note(
          "left out %s with no %s at the end", Words.count(after, "row"), column.role());
    }
  }
}
