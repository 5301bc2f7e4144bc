package io.offpeak.io.internal.shop;

import io.offpeak.core.Instance;
import io.offpeak.io.internal.instance.StatedJob;
import io.offpeak.io.internal.instance.StatedJob.Way;
import io.offpeak.io.internal.roles.JobRoles;
import io.offpeak.io.internal.table.Cell;
import io.offpeak.io.internal.table.Claims;
import io.offpeak.io.internal.table.Column;
import io.offpeak.io.internal.table.Role;
import io.offpeak.io.internal.table.Table;
import io.offpeak.io.internal.text.Limits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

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
  private long modes;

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

  List<StatedJob> read(@Nullable Routings routings) {
    Column allowed = table.column(JobRoles.MACHINES);
    refuseSplitLists(allowed);
    Work.takeRates(table, rules);
    return items.map(
        row -> {
          Work work = work(row, routings != null);
          Map<List<Routings.Route>, StatedJob> alike = new HashMap<>();
          return job -> {
            List<Routings.Route> routes = routings == null ? List.of() : routings.of(job);
            StatedJob stated =
                alike.computeIfAbsent(routes, key -> job(job, work, routes, allowed.at(row)));
            modes += stated.ways().size();
            table.limit(
                modes, Instance.MAX_MODES, "modes, quantities included", Limits.FEWER_MODES);
            return stated;
          };
        });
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
    return new Work(end, rules.lengths().time(end, seconds), work.power(), work.energy());
  }

  private StatedJob job(int job, Work own, List<Routings.Route> routes, Cell limit) {
    if (routes.isEmpty() && own.seconds() == null) {
      throw items
          .about(job)
          .error("has no duration, and no row in the routings; give it one of them");
    }
    List<Integer> listed = limit.column().exists() ? machines.items.index().listed(limit) : null;
    List<Integer> allowed = listed != null ? listed : machines.all;
    int release = windows.release(limit.row());
    int due = windows.due(limit.row());
    if (routes.isEmpty() && !haveSpeeds && allowed.size() == machines.all.size()) {
      return new StatedJob(
          own.on(BigDecimal.ONE, rules), List.of(), release, due, List.of(), false);
    }
    List<Way> ways = new ArrayList<>();
    for (Routings.Route route :
        routes.isEmpty() ? List.of(new Routings.Route(allowed, own)) : routes) {
      Work work = route.work().or(own);
      if (work.seconds() == null) {
        throw work.origin()
            .error(
                "gives no duration, and %q has none among the jobs; give it one",
                items.names.get(job));
      }
      Map<BigDecimal, Way> bySpeed = new HashMap<>();
      for (int machine : route.machines()) {
        if (Collections.binarySearch(allowed, machine) >= 0) {
          Way way =
              bySpeed.computeIfAbsent(machines.speeds.get(machine), speed -> work.on(speed, rules));
          ways.add(new Way(machine, way.duration(), way.rate()));
        } else {
          limit.remark("left out the routings on machines that are not allowed, for %s", "row");
        }
      }
    }
    if (ways.isEmpty()) {
      throw items
          .about(job)
          .error(
              "is left with no machine; name one that is used and has a quantity above 0 and, if the job has routings, is among them");
    }
    return new StatedJob(new Way(-1, null, null), ways, release, due, List.of(), false);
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
