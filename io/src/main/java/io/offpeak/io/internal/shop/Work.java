package io.offpeak.io.internal.shop;

import static java.util.Objects.requireNonNull;

import io.offpeak.io.internal.cell.Unit;
import io.offpeak.io.internal.instance.StatedJob.Way;
import io.offpeak.io.internal.roles.JobRoles;
import io.offpeak.io.internal.table.Cell;
import io.offpeak.io.internal.table.Claims;
import io.offpeak.io.internal.table.Table;
import io.offpeak.io.internal.time.SlotClock;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * What a row of jobs or of routings says of running a job. What it leaves open is null.
 *
 * @param origin the cell that gave the duration, or would have
 * @param seconds the exact duration at the usual speed
 * @param energy in kilowatt hours. A power goes before it
 * @param setup in seconds, whatever the speed and the number of pieces
 */
record Work(
    Cell origin,
    @Nullable BigDecimal seconds,
    @Nullable BigDecimal power,
    @Nullable BigDecimal energy,
    @Nullable BigDecimal setup) {
  /** An energy becomes a power in whole watts. */
  private static final int DECIMALS = 3;

  /** Beside powers, a column "rate" is something else. */
  static void takeRates(Table table, Rules rules) {
    if (table.dialogue.readsConstraints()
        && !rules.powers().inKilowatts()
        && !table.column(JobRoles.POWER).exists()) {
      Claims.take(table, JobRoles.RATE);
    }
  }

  static Work of(Table table, int row, boolean mayLackDuration, Rules rules) {
    Cell duration = table.column(JobRoles.DURATION).at(row);
    BigDecimal seconds =
        mayLackDuration && duration.isBlank() ? null : rules.lengths().seconds(duration);
    Cell power =
        table
            .column(table.column(JobRoles.POWER).exists() ? JobRoles.POWER : JobRoles.RATE)
            .at(row);
    Cell energy = table.column(JobRoles.ENERGY).at(row);
    Cell setup = table.column(JobRoles.SETUP).at(row);
    return new Work(
        duration,
        seconds,
        rules.powers().orNull(power),
        rules.powers().energy(energy),
        setup.isBlank() ? null : rules.lengths().secondsBeside(setup));
  }

  /** Returns the work of so many pieces. */
  Work times(BigDecimal pieces) {
    return new Work(
        origin,
        seconds == null ? null : seconds.multiply(pieces),
        power,
        energy == null ? null : energy.multiply(pieces),
        setup);
  }

  /** Fills in what this leaves open. */
  Work or(Work other) {
    Work timed = seconds != null || other.seconds == null ? this : other;
    Work powered = power != null || energy != null ? this : other;
    return new Work(
        timed.origin,
        timed.seconds,
        powered.power,
        powered.energy,
        setup != null ? setup : other.setup);
  }

  /** Returns the way to do this work on any machine of a speed. It must have a duration. */
  Way on(BigDecimal speed, Rules rules) {
    SlotClock clock = rules.clock();
    BigDecimal running = requireNonNull(seconds).divide(speed, MathContext.DECIMAL128);
    int slots =
        rules.lengths().slots(setup == null ? running : running.add(setup), origin, "duration");
    if (power != null || energy == null) {
      return new Way(-1, slots, power);
    }
    clock.requireLength(origin);
    BigDecimal length = BigDecimal.valueOf(slots * clock.slotSeconds());
    BigDecimal kilojoules = energy.multiply(Unit.HOUR.size);
    BigDecimal mean = kilojoules.divide(length, DECIMALS, RoundingMode.HALF_UP);
    if (mean.multiply(length).compareTo(kilojoules) != 0) {
      origin.remark(
          "spread the energy over %s in whole watts", "duration", () -> " at " + mean + " kW");
    }
    return new Way(-1, slots, mean);
  }
}
