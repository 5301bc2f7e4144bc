package io.offpeak.io.internal.series;

import io.offpeak.io.internal.cell.Unit;
import io.offpeak.io.internal.roles.SiteRoles;
import io.offpeak.io.internal.table.Cell;
import io.offpeak.io.internal.table.Column;
import io.offpeak.io.internal.table.Role;
import io.offpeak.io.internal.table.Table;
import io.offpeak.io.internal.text.Decimals;
import io.offpeak.io.internal.text.Limits;
import io.offpeak.io.internal.text.Term;
import io.offpeak.io.internal.text.Words;
import io.offpeak.io.internal.time.SlotClock;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a column of a meter or an inverter as the mean power in each slot, in whole watts. */
final class Meter {
  /** Stands for no limit, and is above any other. */
  static final BigDecimal UNLIMITED = BigDecimal.TEN.pow(Limits.MAX_EXPONENT + 9);

  private static final int DECIMALS = 3;
  private static final String REMEDY = "write a power as 7.5 kW, or an energy as 2 kWh";
  private static final Term COUNTS =
      Term.of(
          "counter|reading|register|index|cumulat\\w+|accumulat\\w+|lifetime|\\w*zahler\\w*|meterstand");
  private static final List<Unit> FORMS = List.of(Unit.COUNTER, Unit.INTERVAL);

  /** What has risen so often, and has never fallen, is a counter. */
  private static final int SURE_RISES = 8;

  private final SeriesTable layout;
  private final Table table;
  private final List<Column> columns;
  private final Column column;
  private final boolean inKilowatts;
  private final boolean isLimit;
  private final boolean isGeneration;
  private final @Nullable Unit inRemarks;
  private @Nullable Unit unit;
  private boolean isCounter;

  Meter(SeriesTable layout, Role role, boolean inKilowatts) {
    this.layout = layout;
    this.inKilowatts = inKilowatts;
    table = layout.table;
    columns = layout.columns(role);
    column = columns.get(0);
    isLimit = role.equals(SiteRoles.LIMIT);
    isGeneration =
        role.equals(SiteRoles.GENERATION_POWER) || role.equals(SiteRoles.SITE_GENERATION);
    inRemarks = layout.unitInRemarks(column);
  }

  List<BigDecimal> over(SlotClock base) {
    boolean isExport = !table.layout.equals(SiteRoles.SITE);
    BigDecimal otherwise = isLimit ? UNLIMITED : isExport && !isGeneration ? null : BigDecimal.ZERO;
    List<BigDecimal> values =
        layout.isDated()
            ? fitted(base, isExport)
            : layout.read(columns, this::power, otherwise).values();
    List<BigDecimal> watts =
        values.stream()
            .map(
                value ->
                    value.setScale(DECIMALS, isLimit ? RoundingMode.FLOOR : RoundingMode.HALF_UP))
            .toList();
    summarise(watts.stream().filter(value -> value.compareTo(UNLIMITED) < 0).toList());
    return watts;
  }

  private List<BigDecimal> fitted(SlotClock base, boolean mayRepeat) {
    TimedRows rows = layout.around(column, this::value, base);
    Fitting fitting = new Fitting(powers(rows), rows.clock, column);
    if (isGeneration) {
      fitting.addNights();
    }
    return fitting.over(base, isLimit ? UNLIMITED : null, mayRepeat, isGeneration);
  }

  /** Returns a cell's kW or kWh, or its plain rate. */
  private BigDecimal value(Cell cell) {
    Cell.Measure measure = cell.measure(REMEDY);
    Unit own = measure.unit() != null ? measure.unit() : inRemarks;
    if (own == null && inKilowatts) {
      List<Unit> likeliest = new ArrayList<>(Unit.METERED);
      Collections.rotate(
          likeliest,
          column.any(text -> text.matches("\\d{4}.*")) ? -likeliest.indexOf(Unit.WATT) : 0);
      throw cell.ask("has no known unit").orUnits(column.role(), likeliest);
    }
    if (own != null && !inKilowatts) {
      throw cell.error("is in %s, and the machines have plain rates; give both in kW", own.symbol);
    }
    if (unit != null && isEnergy(unit) != isEnergy(own)) {
      throw cell.error(
          "mixes powers and energies in one column; keep one of them with {keep rows}");
    }
    unit = own;
    return own == null ? measure.value() : measure.value().multiply(own.size);
  }

  private static boolean isEnergy(@Nullable Unit unit) {
    return unit != null && Unit.ENERGIES.contains(unit);
  }

  /** Reads a cell whose row has no date. */
  private BigDecimal power(Cell cell) {
    long seconds = layout.seconds(cell.row());
    BigDecimal value = value(cell);
    if (isEnergy(unit) && (seconds == 0 || isCalledCounter())) {
      throw cell.error("is an energy, and tells no power here; give each row its date and time");
    }
    return isEnergy(unit) ? perHour(value, seconds) : value;
  }

  private static BigDecimal perHour(BigDecimal energy, long seconds) {
    return energy
        .multiply(Unit.HOUR.size)
        .divide(BigDecimal.valueOf(seconds), 2 * DECIMALS, RoundingMode.HALF_UP);
  }

  private List<Stretch> powers(TimedRows timed) {
    List<Stretch> rows = timed.stretches();
    isCounter = isEnergy(unit) && isCounter(rows);
    if (!isCounter) {
      timed.requireMarks();
      return rows.stream()
          .map(
              one ->
                  isEnergy(unit)
                      ? new Stretch(
                          one.row(), one.start(), one.end(), perHour(one.value(), one.length()))
                      : one)
          .toList();
    }
    List<Stretch> powers = new ArrayList<>();
    int late = timed.times.endShift;
    for (int i = 1; i < rows.size(); i++) {
      Stretch before = rows.get(i - 1);
      Stretch row = rows.get(i);
      boolean restarts = row.value().compareTo(before.value()) < 0;
      if (restarts && row.value().doubleValue() > before.value().doubleValue() / 10) {
        throw column
            .at(row.row())
            .error("is below the counter's reading before it; correct it, or remove the row");
      }
      if (restarts) {
        column.at(row.row()).remark("took the counter to start again from 0 at %s", "reading");
      }
      BigDecimal used = restarts ? row.value() : row.value().subtract(before.value());
      powers.add(
          new Stretch(
              row.row(),
              before.start() + late,
              row.start() + late,
              perHour(used, row.start() - before.start())));
    }
    return powers;
  }

  private boolean isCalledCounter() {
    Unit stated = table.statedUnit(column.role(), FORMS);
    return stated == null ? column.isNamed(COUNTS) : stated == Unit.COUNTER;
  }

  /** The energies of intervals fall about as often as they rise. */
  private boolean isCounter(List<Stretch> rows) {
    int[] changes =
        IntStream.range(1, rows.size())
            .map(i -> rows.get(i).value().compareTo(rows.get(i - 1).value()))
            .toArray();
    long rises = Arrays.stream(changes).filter(change -> change > 0).count();
    long falls = Arrays.stream(changes).filter(change -> change < 0).count();
    if (table.statedUnit(column.role(), FORMS) != null || (falls == 0 && isCalledCounter())) {
      return isCalledCounter();
    }
    if (rises > 3 * falls && (falls > 0 || rises < SURE_RISES)) {
      throw table
          .ask("column %s mostly rises, so it may be a counter", column)
          .orUnits(column.role(), FORMS);
    }
    return rises > 3 * falls;
  }

  private void summarise(List<BigDecimal> values) {
    if (isGeneration
        && Collections.max(values).signum() <= 0
        && Collections.min(values).signum() < 0) {
      throw table.error(
          "column %s is never above 0; give what is generated as positive numbers", column);
    }
    table.note(
        "the %s is from %s%s%s%s",
        table.layout.equals(SiteRoles.SITE) ? column.role() : table.tableName(),
        Column.labels(columns),
        unit == null
            ? ""
            : isCounter ? ", a counter in " : isEnergy(unit) ? ", each interval's " : ", in ",
        unit == null ? "" : unit.symbol,
        values.isEmpty()
            ? ""
            : Words.format(
                "; lowest %s, highest %s%s",
                Decimals.plain(Collections.min(values)),
                Decimals.plain(Collections.max(values)),
                inKilowatts ? " kW" : ""));
  }
}
