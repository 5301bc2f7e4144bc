package io.offpeak.io.internal.shop;

import io.offpeak.io.internal.cell.Unit;
import io.offpeak.io.internal.option.Question;
import io.offpeak.io.internal.roles.JobRoles;
import io.offpeak.io.internal.roles.MachineRoles;
import io.offpeak.io.internal.table.Cell;
import io.offpeak.io.internal.table.Column;
import io.offpeak.io.internal.table.Table;
import io.offpeak.io.internal.text.Numbers;
import io.offpeak.io.internal.text.Term;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a shop's rates, which in all its tables are plain or are powers. Powers come out in kW. */
final class Powers {
  private static final Term NEEDS_UNIT = Term.of(Term.POWER + "|kwh|hp|kva");
  private static final String REMEDY = "write a rate as 3, or a power as 7.5 kW";

  private final boolean pricesHaveUnit;
  private final @Nullable Unit stated;
  private final Set<Unit> machineUnits = EnumSet.noneOf(Unit.class);
  private @Nullable Boolean inKilowatts;

  /** A power without a unit is a plain rate, unless the prices' unit puts money at stake. */
  Powers(Table machines, boolean pricesHaveUnit) {

    this.pricesHaveUnit = pricesHaveUnit;
    stated = machines.statedUnit(MachineRoles.POWER, Unit.POWERS);
  }

  /** Tells whether the rates that were read are powers. */
  boolean inKilowatts() {
    return Boolean.TRUE.equals(inKilowatts);
  }

  /** Returns a cell's rate, or null if it sets none. */
  @Nullable BigDecimal orNull(Cell cell) {
    return cell.isBlank() ? null : rate(cell);
  }

  BigDecimal rate(Cell cell) {
    Cell.Measure measure = cell.measure(REMEDY);
    boolean isMachines = cell.column().has(MachineRoles.POWER);
    if (measure.value().signum() == 0 && !isMachines) {
      return measure.value();
    }
    Unit unit = measure.unit() != null ? measure.unit() : isMachines ? bare(cell) : borrowed(cell);
    if (isMachines) {
      machineUnits.add(unit);
    }
    return checked(cell, measure.value(), unit);
  }

  /** Returns a cell's kilowatt hours, or null if it sets none. */
  @Nullable BigDecimal energy(Cell cell) {
    if (cell.isBlank()) {
      return null;
    }
    Cell.Measure measure = cell.measure("write an energy as 80 kWh");
    if (measure.unit() == null) {
      throw cell.ask("has no known unit").orUnits(JobRoles.ENERGY, Unit.ENERGIES);
    }
    return checked(cell, measure.value(), measure.unit());
  }

  /** A bare number in a column without a unit is in that of the machines, if they have one. */
  private Unit borrowed(Cell cell) {
    Column column = cell.column();
    if (column.name().matches(".*[(\\[].*[)\\]].*")
        || (stated == null && machineUnits.size() > 1)) {
      throw noUnit(cell);
    }
    if (stated != null || machineUnits.isEmpty()) {
      return stated != null ? stated : bare(cell);
    }
    Unit unit = machineUnits.iterator().next();
    if (unit != Unit.PLAIN) {
      column.table.note("took column %s to be in %s, as the machines are", column, unit.symbol);
    }
    return unit;
  }

  private Unit bare(Cell cell) {
    if (pricesHaveUnit && cell.column().isNamed(NEEDS_UNIT)) {
      throw noUnit(cell);
    }
    return Unit.PLAIN;
  }

  private static Question noUnit(Cell cell) {
    return cell.ask("has no known unit").orUnits(cell.column().role(), Unit.POWERS);
  }

  private BigDecimal checked(Cell cell, BigDecimal value, Unit unit) {
    boolean isPower = unit != Unit.PLAIN;
    if (inKilowatts != null && inKilowatts != isPower) {
      throw cell.ask("mixes powers and plain rates; give each a unit, or the bare ones this")
          .orUnits(MachineRoles.POWER, List.of(Unit.KILOWATT, Unit.WATT));
    }
    inKilowatts = isPower;
    return Numbers.rate(value, cell::place).multiply(unit.size);
  }
}
