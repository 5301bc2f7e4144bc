package io.offpeak.io.internal.shop;

import io.offpeak.io.internal.format.TableFile;
import io.offpeak.io.internal.instance.StatedJob;
import io.offpeak.io.internal.instance.StatedProblem;
import io.offpeak.io.internal.roles.JobRoles;
import io.offpeak.io.internal.series.Prices;
import io.offpeak.io.internal.table.Column;
import io.offpeak.io.internal.table.Leftovers;
import io.offpeak.io.internal.table.Role.Use;
import io.offpeak.io.internal.table.Table;
import io.offpeak.io.internal.text.Limits;
import io.offpeak.io.internal.time.SlotClock;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Joins the tables of jobs, machines, shifts and routings. */
public final class ShopTables {
  public final List<String> jobNames;
  public final List<String> machineNames;

  /** Words each constraint that was read. */
  public final List<String> honoured = new ArrayList<>();

  private final Items jobs;
  private final Machines machines;
  private final Rules rules;
  private final List<StatedJob> statedJobs;

  /** Reads the tables. The last two are null unless they exist and constraints are on. */
  public ShopTables(
      TableFile jobFile,
      TableFile machineFile,
      @Nullable TableFile shiftFile,
      @Nullable TableFile routingFile,
      Prices prices) {
    SlotClock clock = prices.series().clock();
    jobs =
        new Items(
            jobFile,
            "job",
            Limits.MAX_JOBS,
            table -> routingFile != null || Jobs.takesTimes(table));
    boolean mayLackRates = routingFile != null || Jobs.statePowers(jobs.table);
    Items items = new Items(machineFile, "machine", Limits.MAX_MACHINES, table -> mayLackRates);
    rules =
        new Rules(
            clock,
            new Lengths(clock, jobs.table),
            new Powers(items.table, prices.unit().energy() != null));
    machines = new Machines(items, mayLackRates, rules);
    Routings routings =
        routingFile == null ? null : new Routings(routingFile, jobs.index(), items.index(), rules);
    statedJobs = new Jobs(jobs, machines, rules).read(routings);
    Shifts shifts = shiftFile == null ? null : new Shifts(shiftFile, items, clock);
    if (shifts != null) {
      machines.close(shifts.closedSpans());
    }
    rules.lengths().noteBareNumbers();
    Stream.of(jobs.table, items.table).forEach(this::account);
    Stream.of(shifts == null ? null : shifts.table, routings == null ? null : routings.table)
        .filter(Objects::nonNull)
        .forEach(this::account);
    jobNames = jobs.names;
    machineNames = items.names;
  }

  private void account(Table table) {
    Leftovers.note(table);
    if (!table.equals(jobs.table) && !table.equals(machines.items.table)) {
      honoured.add(table.tableName() + " (" + table.file + ")");
      return;
    }
    for (Column column :
        table.columns(
            c -> c.has(JobRoles.RATE) || (!c.isFree() && c.role().use() == Use.CONSTRAINT))) {
      honoured.add(table.tableName() + "." + column.role() + " (" + column + ")");
    }
  }

  public StatedProblem at(Prices prices) {
    String file = machines.items.table.file;
    StatedJob.Lack lack =
        (job, way, machine, what) ->
            jobs.about(job)
                .error(
                    "has no power, nor has %q in %s; give one of them a power",
                    machineNames.get(machine), file);
    return new StatedProblem(
        file + " and " + prices.table().file,
        statedJobs,
        machines.stated,
        prices.series().values(),
        null,
        lack);
  }

  /** Tells whether the rates are powers. */
  public boolean inKilowatts() {
    return rules.powers().inKilowatts();
  }

  /** Names the columns that gave the jobs and the machines. */
  public String describe() {
    return jobs.describe(rules.lengths().hasTimes(jobs.table) ? "" : " in slots")
        + ", "
        + machines.items.describe(inKilowatts() ? " in kW" : " as plain rates");
  }
}
