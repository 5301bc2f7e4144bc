package io.offpeak.io.internal.shop;

import io.offpeak.io.Problem;
import io.offpeak.io.internal.cell.Unit;
import io.offpeak.io.internal.format.TableFile;
import io.offpeak.io.internal.instance.StatedJob;
import io.offpeak.io.internal.instance.StatedProblem;
import io.offpeak.io.internal.option.Option;
import io.offpeak.io.internal.roles.JobRoles;
import io.offpeak.io.internal.series.Prices;
import io.offpeak.io.internal.table.Claims;
import io.offpeak.io.internal.table.Column;
import io.offpeak.io.internal.table.Kind;
import io.offpeak.io.internal.table.Leftovers;
import io.offpeak.io.internal.table.Role.Use;
import io.offpeak.io.internal.table.RowFilter;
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
  public final List<Problem.Step> steps;
  public final List<String> machineNames;

  /** Words each constraint that was read. */
  public final List<String> honoured = new ArrayList<>();

  private final Items jobs;
  private final Chains chains;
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

    Table routingRows = routingFile == null ? null : RowFilter.apply(routingFile.readAll());
    JobShopFile jobShop =
        jobFile.text != null && JobShopFile.isOne(jobFile.text)
            ? new JobShopFile(jobFile.text, jobFile)
            : null;
    jobs = jobs(jobShop != null ? jobShop.table : jobFile.readAll(), routingRows);
    boolean mayLackRates = routingFile != null || Jobs.statePowers(jobs.table);
    Table machineRows = machineFile.readAll();
    Items items =
        new Items(
            machineRows,
            Claims.assign(RowFilter.apply(machineRows)),
            "machine",
            Limits.MAX_MACHINES,
            mayLackRates,
            false);
    if (jobShop != null) {
      jobShop.use(items);
    }
    rules =
        new Rules(
            clock,
            new Lengths(clock, jobs.table),
            new Powers(items.table, prices.unit().energy() != null));
    machines = new Machines(items, mayLackRates, rules);
    Routings routings =
        routingRows == null ? null : new Routings(routingRows, jobs, items.index(), rules);
    chains = new Chains(jobs, routings);
    statedJobs = new Jobs(jobs, machines, rules).read(chains, routings != null);
    Shifts shifts = shiftFile == null ? null : new Shifts(shiftFile, items, clock);
    if (shifts != null) {
      machines.close(shifts.closedSpans());
    }
    rules.lengths().noteBareNumbers();
    Stream.of(jobs.table, items.table).forEach(this::account);
    Stream.of(shifts == null ? null : shifts.table, routings == null ? null : routings.table)
        .filter(Objects::nonNull)
        .forEach(this::account);
    jobNames = chains.tasks.stream().map(task -> task.name).toList();
    steps = chains.tasks.stream().map(task -> task.label).toList();
    machineNames = items.names;
  }

  private static Items jobs(Table unfiltered, @Nullable Table routings) {
    Table table = Claims.assign(RouteCards.prepare(RowFilter.apply(unfiltered)));
    Unit stated = table.statedUnit(JobRoles.QUANTITY, Kind.QUANTITY.units);
    Stream<Column> durations =
        Stream.concat(
            Stream.of(table.column(JobRoles.DURATION)),
            Stream.ofNullable(routings)
                .flatMap(rows -> Claims.candidates(rows, JobRoles.DURATION).stream()));
    boolean areLots =
        stated != null
            ? stated == Unit.PIECES
            : table.dialogue.has(Option.LOTS)
                || durations.anyMatch(c -> c.isNamed(JobRoles.PER_PIECE));
    return new Items(
        unfiltered,
        table,
        "job",
        Limits.MAX_JOBS,
        routings != null || Jobs.takesTimes(table),
        areLots);
  }

  private void account(Table table) {
    Leftovers.note(table);
    if (!table.equals(jobs.table) && !table.equals(machines.items.table)) {
      honoured.add(table.tableName() + " (" + table.file + ")");
      return;
    }
    for (Column column :
        table.columns(
            c ->
                c.has(JobRoles.RATE)
                    || c.has(JobRoles.PAUSES)
                    || (!c.isFree() && c.role().use() == Use.CONSTRAINT))) {
      honoured.add(table.tableName() + "." + column.role() + " (" + column + ")");
    }
  }

  public StatedProblem at(Prices prices) {
    String file = machines.items.table.file;
    StatedJob.Lack lack =
        (job, way, machine, what) ->
            chains
                .tasks
                .get(job)
                .voice()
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
    return jobs.describe(jobNames.size(), rules.lengths().hasTimes(jobs.table) ? "" : " in slots")
        + ", "
        + machines.items.describe(
            machineNames.size(), inKilowatts() ? " in kW" : " as plain rates");
  }
}
