package io.offpeak.io.workshop;

import io.offpeak.io.internal.instance.StatedMachine;
import io.offpeak.io.internal.instance.StatedMachine.StatedRest;
import io.offpeak.io.internal.text.Words;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** A machine of a {@link Workshop}. Each method adds a constraint to it, and returns it. */
public final class MachineHandle {
  /** Stands for the workshop that it belongs to. */
  final Object owner;

  final int number;

  private final String name;
  private final BigDecimal power;
  private final List<SlotGrid.Weekly> shifts = new ArrayList<>();
  private final List<SlotGrid.Period> closed = new ArrayList<>();
  private final List<Function<SlotGrid, StatedRest>> rests = new ArrayList<>();
  private BigDecimal idlePower = BigDecimal.ZERO;

  MachineHandle(Object owner, int number, String name, double kilowatts) {
    this.owner = owner;
    this.number = number;
    this.name = name;
    power = Amounts.zeroOrMore(its("power"), kilowatts);
  }

  /** Returns the name that it was given. */
  public String name() {
    return name;
  }

  /**
   * Lets it work in these hours on these days, or on every day if none is named. A machine with
   * shifts works only in slots that lie wholly within them. A night shift belongs to the day on
   * which it starts.
   */
  public MachineHandle shift(LocalTime from, LocalTime to, DayOfWeek... days) {
    shifts.add(new SlotGrid.Weekly(from, to, List.of(days)));
    return this;
  }

  /** Keeps jobs out of every slot that overlaps this time, as for maintenance or a holiday. */
  public MachineHandle closed(ZonedDateTime from, ZonedDateTime to) {
    Amounts.positive(its("closed time from " + from), Duration.between(from, to));
    closed.add(new SlotGrid.Period(from, to));
    return this;
  }

  /** Sets what it draws while it is ready and runs no job. */
  public MachineHandle idle(double kilowatts) {
    idlePower = Amounts.zeroOrMore(its("idle power"), kilowatts);
    return this;
  }

  /** Adds the {@linkplain #rest rest} "off", which draws nothing and is left by this warm-up. */
  public MachineHandle warmUp(Duration length, double kilowatts) {
    return rest(0, Duration.ZERO, 0, length, kilowatts);
  }

  /**
   * Adds a state in which it cannot work, such as standby. It begins and ends the horizon in the
   * first one that is added.
   *
   * @param kilowatts what it draws in that state
   * @param stop how long it takes to get there from ready
   * @param start how long it takes to get ready again
   */
  public MachineHandle rest(
      double kilowatts,
      Duration stop,
      double stopKilowatts,
      Duration start,
      double startKilowatts) {
    BigDecimal resting = Amounts.zeroOrMore(its("power at rest"), kilowatts);
    BigDecimal stopping = Amounts.zeroOrMore(its("power while stopping"), stopKilowatts);
    BigDecimal starting = Amounts.zeroOrMore(its("power while starting"), startKilowatts);
    Amounts.zeroOrMore(its("time to stop"), stop);
    Amounts.zeroOrMore(its("time to start"), start);
    rests.add(
        grid ->
            new StatedRest(resting, grid.slotsFor(stop), stopping, grid.slotsFor(start), starting));
    return this;
  }

  StatedMachine stated(SlotGrid grid) {
    Stream<SlotGrid.Period> offShift =
        shifts.isEmpty()
            ? Stream.empty()
            : grid.outside(shifts.stream().flatMap(grid::occurrences));
    return new StatedMachine(
        power,
        grid.touching(Stream.concat(offShift, closed.stream())),
        idlePower,
        rests.stream().map(rest -> rest.apply(grid)).toList());
  }

  private String its(String what) {
    return "machine " + Words.quote(name) + ": the " + what;
  }

  @Override
  public String toString() {
    return name;
  }
}
