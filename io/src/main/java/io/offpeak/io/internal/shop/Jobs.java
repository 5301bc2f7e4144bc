package io.offpeak.io.internal.shop;

import static java.util.Objects.requireNonNull;

import io.offpeak.core.Instance;
import io.offpeak.core.Job;
import io.offpeak.io.internal.cell.Flag;
import io.offpeak.io.internal.instance.StatedJob;
import io.offpeak.io.internal.instance.StatedJob.Way;
import io.offpeak.io.internal.roles.JobRoles;
import io.offpeak.io.internal.shop.Routings.Route;
import io.offpeak.io.internal.table.Cell;
import io.offpeak.io.internal.table.Claims;
import io.offpeak.io.internal.table.Column;
import io.offpeak.io.internal.table.Role;
import io.offpeak.io.internal.table.Table;
import io.offpeak.io.internal.text.Limits;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads jobs, and works out the ways to run each. A way takes what its routing lacks from its job.
 * Where a job has both routings and allowed machines, both hold.
 */
final class Jobs {
  private final Items items;
  private final Table table;
  private final Machines machines;
  private final Rules rules;
  private final Windows windows;
  private final boolean haveSpeeds;
  private final Map<Integer, Work> workOfRow = new HashMap<>();

  Jobs(Items items, Machines machines, Rules rules) {
    this.items = items;
    this.machines = machines;
    this.rules = rules;
    table = items.table;
    windows = new Windows(table, rules.clock());
    haveSpeeds = machines.speeds.stream().anyMatch(speed -> speed.compareTo(BigDecimal.ONE) != 0);
  }

  /** Tells whether a table has no durations, but starts and ends; and if so takes those. */
  static boolean takesTimes(Table table) {
    List<Role> ends = List.of(JobRoles.START, JobRoles.END);
    return !table.column(JobRoles.DURATION).exists()
        && ends.stream().noneMatch(role -> Claims.candidates(table, role).isEmpty())
        && ends.stream().allMatch(role -> Claims.take(table, role).exists());
  }

  /** Tells whether the jobs may bring their own powers, so that a machine needs none. */
  static boolean statePowers(Table table) {
    return table.column(JobRoles.POWER).exists()
        || table.column(JobRoles.ENERGY).exists()
        || (table.dialogue.readsConstraints()
            && !Claims.candidates(table, JobRoles.RATE).isEmpty());
  }

  /** Returns a job for each step. */
  List<StatedJob> read(Chains chains, boolean hasRoutings) {
    refuseSplitLists(table.column(JobRoles.MACHINES));
    Work.takeRates(table, rules);
    Map<List<Chains.Origin>, StatedJob> alike = new HashMap<>();
    List<StatedJob> jobs = new ArrayList<>();
    long modes = 0;
    for (Chains.Task task : chains.tasks) {
      task.origins.forEach(
          one -> workOfRow.computeIfAbsent(one.row(), row -> work(row, hasRoutings)));
      StatedJob job = alike.computeIfAbsent(task.origins, key -> job(task));
      modes += job.ways().size();
      table.limit(modes, Instance.MAX_MODES, "modes, quantities included", Limits.FEWER_MODES);
      jobs.add(job.waitingFor(List.copyOf(task.after)));
    }
    return jobs;
  }

  /** A job that states no duration may have a start and an end. */
  private Work work(int row, boolean hasRoutings) {
    Cell start = table.column(JobRoles.START).at(row);
    Cell end = table.column(JobRoles.END).at(row);
    boolean isTimed =
        start.column().exists()
            && end.column().exists()
            && !table.column(JobRoles.DURATION).exists();
    Work work = Work.of(table, row, hasRoutings || isTimed, rules);
    if (!isTimed) {
      return work;
    }
    table.note(
        "took each duration as %s less %s; the jobs may run at other times",
        end.column(), start.column());
    BigDecimal seconds = BigDecimal.valueOf(windows.moments.between(start, end));
    BigDecimal each = seconds.divide(items.pieces(row), MathContext.DECIMAL128);
    return new Work(end, rules.lengths().time(end, each), work.power(), work.energy(), null);
  }

  private StatedJob job(Chains.Task task) {
    List<Way> ways = new ArrayList<>();
    int release = 0;
    int due = Job.NEVER_DUE;
    boolean pauses = true;
    for (Chains.Origin origin : task.origins) {
      Work own = own(origin);
      if (origin.routes().isEmpty() && own.seconds() == null) {
        throw task.voice()
            .error("has no duration, and no row in the routings; give it one of them");
      }
      Cell limit = table.column(JobRoles.MACHINES).at(origin.row());
      List<Integer> listed = limit.column().exists() ? machines.items.index().listed(limit) : null;
      List<Integer> allowed = listed != null ? listed : machines.all;
      release = Math.max(release, windows.release(origin.row()));
      due = Math.min(due, windows.due(origin.row()));
      pauses &= pauses(table.column(JobRoles.PAUSES).at(origin.row()));
      if (task.origins.size() == 1
          && origin.routes().isEmpty()
          && !haveSpeeds
          && allowed.size() == machines.all.size()) {
        Way anywhere = own.times(items.pieces(origin.row())).on(BigDecimal.ONE, rules);
        return new StatedJob(anywhere, List.of(), release, due, List.of(), pauses);
      }
      for (Route route :
          origin.routes().isEmpty()
              ? List.of(new Route(allowed, own, Step.NONE))
              : origin.routes()) {
        Work work = route.work().or(own).times(items.pieces(origin.row()));
        if (work.seconds() == null) {
          throw work.origin()
              .error("gives no duration, and %q has none among the jobs; give it one", task.name);
        }
        addWays(ways, work, route.machines(), allowed, limit);
      }
    }
    if (ways.isEmpty()) {
      throw task.voice()
          .error(
              "is left with no machine; name one that is used and has a quantity above 0 and, if the job has routings, is among them");
    }
    return new StatedJob(new Way(-1, null, null), ways, release, due, List.of(), pauses);
  }

  private void addWays(
      List<Way> ways, Work work, List<Integer> on, List<Integer> allowed, Cell limit) {
    Map<BigDecimal, Way> bySpeed = new HashMap<>();
    for (int machine : on) {
      if (Collections.binarySearch(allowed, machine) >= 0) {
        Way way =
            bySpeed.computeIfAbsent(machines.speeds.get(machine), speed -> work.on(speed, rules));
        ways.add(new Way(machine, way.duration(), way.rate()));
      } else {
        limit.remark("left out the routings on machines that are not allowed, for %s", "row");
      }
    }
  }

  /** What a whole order takes does not hold for each of its steps, but its power does. */
  private Work own(Chains.Origin origin) {
    Work own = requireNonNull(workOfRow.get(origin.row()));
    Work power = new Work(own.origin(), null, own.power(), null, null);
    if (origin.isWholeOrder() && !own.equals(power)) {
      table
          .column(JobRoles.NAME)
          .at(origin.row())
          .remark(
              "left out the duration, set-up and energy of %s with steps in the routings", "order");
    }
    return origin.isWholeOrder() ? power : own;
  }

  private static boolean pauses(Cell cell) {
    if (!cell.isBlank() && !Flag.isOne(cell.text())) {
      throw cell.error("is neither yes nor no; write one of them");
    }
    return Flag.isYes(cell.text());
  }

  /** Where semicolons part the cells too, an unquoted list spills into columns without a name. */
  private void refuseSplitLists(Column allowed) {
    for (Column spill :
        table.columns(c -> allowed.exists() && c.name().isEmpty() && c.number > allowed.number)) {
      for (Cell cell : spill.cells(machines.items.index()::has)) {
        throw cell.error(
            "stands outside column %s; put the list in quotation marks, or join its names with |",
            allowed);
      }
    }
  }
}
