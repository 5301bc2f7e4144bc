package io.offpeak.io.internal.series;

import static java.util.Objects.requireNonNull;

import io.offpeak.io.internal.cell.Unit;
import io.offpeak.io.internal.format.ListDays;
import io.offpeak.io.internal.option.Choice.Verb;
import io.offpeak.io.internal.option.Dialogue;
import io.offpeak.io.internal.option.Option;
import io.offpeak.io.internal.roles.SeriesRoles;
import io.offpeak.io.internal.table.Cell;
import io.offpeak.io.internal.table.Claims;
import io.offpeak.io.internal.table.Column;
import io.offpeak.io.internal.table.Role;
import io.offpeak.io.internal.table.Table;
import io.offpeak.io.internal.tariff.BandHours;
import io.offpeak.io.internal.tariff.Tariff;
import io.offpeak.io.internal.tariff.TariffLayout;
import io.offpeak.io.internal.text.Limits;
import io.offpeak.io.internal.time.Horizon;
import io.offpeak.io.internal.time.SlotClock;
import io.offpeak.io.internal.time.TimeColumns;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A table that gives values through time, in any layout: a tariff that repeats, rows with times, or
 * rows in their order.
 */
final class SeriesTable {
  final Table table;
  private final @Nullable TariffLayout tariff;
  private final Table whole;
  private final @Nullable TimeColumns times;
  private final @Nullable SlotClock base;

  /**
   * Finds the layout, and gives the columns that tell the time their roles.
   *
   * @param base the slots that the values are for, or null if this table sets them
   */
  SeriesTable(Table rows, @Nullable SlotClock base) {
    this.base = base;
    whole = rows;
    Table flat = BandHours.withClockTimes(Positions.unfold(rows));
    boolean mustRepeat =
        base != null
            ? base.knows() != SlotClock.Knows.ORDER || rows.size == 1
            : Horizon.isGiven(rows.dialogue);
    // Which rows are a footer depends on what the table is.
    tariff =
        rows.dialogue.attempt(
            () -> TariffLayout.find(unfolded(flat, true, mustRepeat), mustRepeat));
    table = tariff != null ? tariff.table : withListsJoined(unfolded(flat, false, false));
    times = tariff != null ? null : TimeColumns.find(table);
    Claims.requireOne(table, SeriesRoles.ZONE, "there are several series");
  }

  private static Table unfolded(Table table, boolean ofTariff, boolean mustRepeat) {
    Table rows = DayColumns.unfold(Footer.drop(table, ofTariff), mustRepeat);
    Role value = table.layout.value();
    if (rows.isStated(value)) {
      Claims.take(rows, value);
    }
    // A count of watts must not pass for one of minutes or periods.
    rows.layout.roles().stream()
        .filter(role -> rows.layout.isMetered() && role.use() == Role.Use.ALWAYS)
        .forEach(role -> Claims.take(rows, role));
    Claims.take(rows, SeriesRoles.ZONE);
    return rows;
  }

  /** Puts today's list before tomorrow's. Other lists without dates may be zones, so it asks. */
  private static Table withListsJoined(Table table) {
    List<Column> lists = table.columns(c -> c.isList() && c.varies());
    if (lists.isEmpty()
        || table.isRuledOut(SeriesRoles.TIME)
        || TimeColumns.find(table).isDated()) {
      return table;
    }
    Column list = lists.get(0);
    List<String> paths =
        list.distinct(Limits.MAX_COLUMNS).stream()
            .sorted(Comparator.comparing(ListDays::day))
            .toList();
    if (paths.stream().map(ListDays::withoutDay).distinct().count() > 1) {
      throw table
          .chooseRows("there are several lists and no dates", list)
          .or(Verb.COLUMN, "time", "none", "join them in the file's order");
    }
    table.note("joined the lists %q", paths);
    int[] rows =
        paths.stream()
            .flatMapToInt(path -> table.rows().filter(row -> list.get(row).equals(path)))
            .toArray();
    return table.reshaped(rows.length, row -> rows[row], column -> true);
  }

  /** Returns a role's column, or the several of a tariff whose headings name their days. */
  List<Column> columns(Role role) {
    List<Column> byDays =
        tariff == null || table.column(role).exists() ? List.of() : tariff.columnsByDays();
    byDays.forEach(column -> column.claim(role));
    return byDays.isEmpty() ? List.of(Claims.require(table, role)) : byDays;
  }

  /** Returns how long a row without a date holds, or 0 if that is not known. */
  long seconds(int row) {
    boolean isSlot = isInFileOrder() && base != null && base.slotLength() != null;
    return tariff != null ? tariff.seconds(row) : isSlot ? requireNonNull(base).slotSeconds() : 0;
  }

  boolean isDated() {
    return times != null && times.isDated();
  }

  /** Returns the rows that lie near some slots, or all rows if they are of other days. */
  TimedRows around(Column column, Function<Cell, BigDecimal> value, SlotClock slots) {
    if (slots.knows() != SlotClock.Knows.DATES) {
      throw table.error(
          "the rows have dates, and the prices have none; give {from} and {to} with a tariff, or prices with dates");
    }
    return TimedRows.around(requireNonNull(times), column, value, slots);
  }

  /** Returns the unit that a legend below gives a column, or the only one in the title; or null. */
  @Nullable Unit unitInRemarks(Column column) {
    List<Cell> legend =
        whole
            .columns()
            .get(0)
            .cells(text -> !column.name().isEmpty() && text.startsWith(column.name() + ":"));
    if (!legend.isEmpty()) {
      return Unit.in(legend.get(0).text(), Unit.METERED);
    }
    // A number with its unit, such as the size of the connection, says nothing of the rows.
    String title = table.title.replaceAll("\\d ?[kKM]?Wh?\\b|(?<![(\\[])\\bW\\b", "");
    List<Unit> named =
        Unit.METERED.stream().filter(unit -> Unit.in(title, List.of(unit)) != null).toList();
    return named.size() == 1 ? named.get(0) : null;
  }

  /** Tells whether nothing but the order of the rows tells their times. */
  boolean isInFileOrder() {
    return times != null && times.used().isEmpty();
  }

  /**
   * Returns the values in these columns. With a base, they are those of its slots.
   *
   * @param value reads a cell that is not missing, when it is needed
   * @param otherwise what holds outside a tariff's bands, and for an empty cell without a time; or
   *     null
   */
  Series read(
      List<Column> columns, Function<Cell, BigDecimal> value, @Nullable BigDecimal otherwise) {
    Dialogue dialogue = table.dialogue;
    if (tariff != null) {
      Tariff bands =
          tariff.read(
              columns, cell -> Cell.isMissing(cell.text()) ? null : value.apply(cell), otherwise);
      return base == null ? TariffSlots.overHorizon(bands) : TariffSlots.over(bands, base);
    }
    if (!requireNonNull(times).isDated() && base == null && Horizon.isGiven(dialogue)) {
      throw table.error(
          "the prices have no dates or hours; if they are a tariff, give each row its hours, as 06:00-22:00. Otherwise drop {from} and {to}, or give {column time}");
    }
    Duration slot = base != null ? base.slotLength() : dialogue.get(Option.SLOT_LENGTH);
    if (base != null && isDated() && table.layout.isMetered()) {
      TimedRows rows = around(columns.get(0), value, base);
      return new Series(
          new Fitting(rows.stretches(), rows.clock, columns.get(0)).over(base, null, false, false),
          base);
    }
    if (otherwise != null
        && base != null
        && !isDated()
        && table.size == base.slotCount()
        && !columns.get(0).cells(Cell::isMissing).isEmpty()) {
      table.note("there is no %s in the slots whose cell is empty", columns.get(0).role());
      return new Series(
          table
              .rows()
              .mapToObj(columns.get(0)::at)
              .map(cell -> Cell.isMissing(cell.text()) ? otherwise : value.apply(cell))
              .toList(),
          base);
    }
    Series own =
        isInFileOrder()
            ? inFileOrder(columns.get(0), value, slot)
            : TimedRows.read(times, columns.get(0), value, slot);
    return base == null ? own : new Series(own.over(base, table), base);
  }

  private Series inFileOrder(
      Column column, Function<Cell, BigDecimal> value, @Nullable Duration slot) {
    int[] filled = table.rows().filter(row -> !Cell.isMissing(column.get(row))).toArray();
    if (filled.length == 0) {
      throw TimedRows.noValue(column);
    }
    int first = filled[0];
    int last = filled[filled.length - 1];
    table.limit(last - first + 1L, Limits.MAX_SLOTS, "slots", "give fewer");
    List<BigDecimal> values = new ArrayList<>();
    for (int row = first; row <= last; row++) {
      boolean isMissing = Cell.isMissing(column.get(row));
      if (isMissing && !table.dialogue.has(Option.FILL_GAPS)) {
        throw column
            .at(row)
            .ask("is a missing %s; add it, or fill the gap", column.role())
            .or(Option.FILL_GAPS, "", "repeat the one before it");
      }
      if (isMissing) {
        column.at(row).remark("filled %s with the " + column.role() + " before", "slot");
      }
      values.add(isMissing ? values.get(values.size() - 1) : value.apply(column.at(row)));
    }
    // A spreadsheet saves an empty cell of a lone column as an empty line.
    for (int i = 1; i < filled.length && table.columns().size() == 1; i++) {
      if (table.line(filled[i]) > table.line(filled[i] - 1) + 1) {
        table.note(
            "line %d is empty and counts as no slot; if a value is missing there, add it",
            table.line(filled[i]) - 1);
        break;
      }
    }
    TimedRows.noteEmptyEnds(column, first, table.size - 1 - last);
    return new Series(values, SlotClock.undated(values.size(), slot, null));
  }
}
