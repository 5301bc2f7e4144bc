package io.offpeak.io.workshop;

import io.offpeak.core.Job;
import io.offpeak.io.internal.instance.StatedJob;
import io.offpeak.io.internal.text.Words;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A job of a {@link Workshop}. Each method adds a constraint to it, and returns it. It may run on
 * any machine until {@code on} names some.
 */
public final class JobHandle {
  /** Stands for the workshop that it belongs to. */
  final Object owner;

  final int number;

  private final String name;
  private final Duration duration;
  private final List<Choice> choices = new ArrayList<>();
  private final List<Integer> after = new ArrayList<>();
  private List<BigDecimal> powers = List.of();
  private @Nullable ZonedDateTime release;
  private @Nullable ZonedDateTime due;
  private boolean pauses;

  /** A machine that may run it; without a power, the job's or else the machine's counts. */
  private record Choice(int machine, Duration duration, @Nullable BigDecimal power) {}

  JobHandle(Object owner, int number, String name, Duration duration) {
    this.owner = owner;
    this.number = number;
    this.name = name;
    this.duration = Amounts.positive(its("duration"), duration);
  }

  /** Returns the name that it was given. */
  public String name() {
    return name;
  }

  /** Lets it run on these machines. */
  public JobHandle on(MachineHandle machine, MachineHandle... others) {
    Stream.concat(Stream.of(machine), Stream.of(others)).forEach(one -> allow(one, duration, null));
    return this;
  }

  /**
   * Lets it run on a machine with another duration and power. A machine may be named again, for
   * another speed.
   */
  public JobHandle on(MachineHandle machine, Duration length, double kilowatts) {
    allow(
        machine,
        Amounts.positive(its("duration"), length),
        Amounts.zeroOrMore(its("power"), kilowatts));
    return this;
  }

  /**
   * Sets what it draws in place of its machine's power: one value, or one for each slot that it
   * works.
   */
  public JobHandle power(double... kilowatts) {
    DoubleStream.of(kilowatts).forEach(value -> Amounts.zeroOrMore(its("power"), value));
    powers = Amounts.series(its("power"), kilowatts);
    return this;
  }

  /** Lets it start only when these jobs have ended. */
  public JobHandle after(JobHandle... earlier) {
    for (JobHandle job : earlier) {
      requireOwn(job.owner, job.name);
      after.add(job.number);
    }
    return this;
  }

  /** Lets it start at this time at the earliest. */
  public JobHandle release(ZonedDateTime time) {
    release = time;
    return this;
  }

  /** Makes it end by this time. */
  public JobHandle due(ZonedDateTime time) {
    due = time;
    return this;
  }

  /** Lets it stand while its machine is closed, and go on when that opens. */
  public JobHandle mayPause() {
    pauses = true;
    return this;
  }

  StatedJob stated(SlotGrid grid) {
    int slots = grid.slotsFor(duration);
    if (powers.size() > 1 && powers.size() != slots) {
      throw Words.error(
          "%s has %d values; give one, or one for each of its %s",
          its("power"), powers.size(), Words.count(slots, "slot"));
    }
    return new StatedJob(
        choices.isEmpty() ? ownWay(-1, slots) : new StatedJob.Way(-1, slots, null),
        choices.stream()
            .map(
                choice ->
                    choice.power == null
                        ? ownWay(choice.machine, slots)
                        : new StatedJob.Way(
                            choice.machine, grid.slotsFor(choice.duration), choice.power))
            .toList(),
        release == null ? 0 : grid.firstFrom(release),
        due == null ? Job.NEVER_DUE : grid.endedBy(due),
        List.copyOf(after),
        pauses);
  }

  private StatedJob.Way ownWay(int machine, int slots) {
    return powers.size() > 1
        ? new StatedJob.Way(machine, slots, null, powers)
        : new StatedJob.Way(machine, slots, powers.isEmpty() ? null : powers.get(0));
  }

  private void allow(MachineHandle machine, Duration length, @Nullable BigDecimal power) {
    requireOwn(machine.owner, machine.name());
    choices.add(new Choice(machine.number, length, power));
  }

  private void requireOwn(Object otherOwner, String otherName) {
    if (!otherOwner.equals(owner)) {
      throw Words.error("job %q: %q is of another workshop; use one of its own", name, otherName);
    }
  }

  private String its(String what) {
    return "job " + Words.quote(name) + ": the " + what;
  }

  @Override
  public String toString() {
    return name;
  }
}
