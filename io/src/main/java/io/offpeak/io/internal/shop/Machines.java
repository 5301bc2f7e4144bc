package io.offpeak.io.internal.shop;

import static java.util.Objects.requireNonNullElse;

import io.offpeak.core.Span;
import io.offpeak.io.internal.cell.Unit;
import io.offpeak.io.internal.instance.StatedMachine;
import io.offpeak.io.internal.instance.StatedMachine.StatedRest;
import io.offpeak.io.internal.roles.MachineRoles;
import io.offpeak.io.internal.table.Cell;
import io.offpeak.io.internal.table.Kind;
import io.offpeak.io.internal.table.Table;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;

/** Reads machines: their rates or powers and, as constraints, their idling, starting and speed. */
final class Machines {
  /** A bare speed above this may be a percentage. */
  private static final int FASTEST_FACTOR = 10;

  final Items items;
  final List<StatedMachine> stated;

  /** The machines' numbers. */
  final List<Integer> all;

  /** What each machine divides a duration by. */
  final List<BigDecimal> speeds;

  private final Table table;
  private final Powers powers;
  private final Lengths lengths;

  /** A machine may lack a rate where jobs or routings can bring their own. */
  Machines(Items items, boolean mayLackRates, Rules rules) {
    this.items = items;
    powers = rules.powers();
    lengths = rules.lengths();
    table = items.table;
    stated = items.map(row -> machine(row, mayLackRates));
    all = IntStream.range(0, stated.size()).boxed().toList();
    speeds = items.map(row -> speed(table.column(MachineRoles.SPEED).at(row)));
  }

  /** Gives each machine its closed spans. */
  void close(List<List<Span>> closed) {
    Iterator<List<Span>> spans = closed.iterator();
    stated.replaceAll(
        open -> new StatedMachine(open.rate(), spans.next(), open.idleRate(), open.rests()));
  }

  private StatedMachine machine(int row, boolean mayLackRate) {
    Cell cell = table.column(MachineRoles.POWER).at(row);
    BigDecimal rate = mayLackRate ? powers.orNull(cell) : powers.rate(cell);
    BigDecimal idleRate = powers.orNull(table.column(MachineRoles.IDLE_POWER).at(row));
    return new StatedMachine(
        rate, List.of(), requireNonNullElse(idleRate, BigDecimal.ZERO), rests(row));
  }

  /** A start-up gives the machine one rest, off. */
  private List<StatedRest> rests(int row) {
    Cell time = table.column(MachineRoles.START_TIME).at(row);
    Cell power = table.column(MachineRoles.START_POWER).at(row);
    BigDecimal draw = powers.orNull(power);
    if (time.isBlank() && draw != null && draw.signum() > 0) {
      throw power.error("has no start-up time beside it; give one, or clear the cell");
    }
    if (time.isBlank()) {
      return List.of();
    }
    BigDecimal seconds = lengths.seconds(time);
    int slots = seconds.signum() == 0 ? 0 : lengths.slots(seconds, time, "start-up time");
    if (draw == null && slots > 0) {
      time.remark("took %s without a start-up power to draw nothing", "start-up");
    }
    return List.of(
        new StatedRest(
            BigDecimal.ZERO, 0, BigDecimal.ZERO, slots, requireNonNullElse(draw, BigDecimal.ZERO)));
  }

  private BigDecimal speed(Cell cell) {
    if (cell.isBlank()) {
      return BigDecimal.ONE;
    }
    Cell.Measure speed = cell.measure("write a speed as 2 or 200%");
    if (speed.value().signum() <= 0) {
      throw cell.error("is no speed; give one above 0");
    }
    if (speed.unit() == null && speed.value().doubleValue() > FASTEST_FACTOR) {
      throw cell.ask("may be a percentage or a factor")
          .orUnits(MachineRoles.SPEED, Kind.FACTOR.units);
    }
    return speed
        .value()
        .multiply(requireNonNullElse(speed.unit(), Unit.FACTOR).size)
        .stripTrailingZeros();
  }
}
