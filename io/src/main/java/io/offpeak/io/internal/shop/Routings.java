package io.offpeak.io.internal.shop;

import io.offpeak.core.Instance;
import io.offpeak.io.internal.cell.Flag;
import io.offpeak.io.internal.cell.Unit;
import io.offpeak.io.internal.format.TableFile;
import io.offpeak.io.internal.roles.JobRoles;
import io.offpeak.io.internal.table.Cell;
import io.offpeak.io.internal.table.Claims;
import io.offpeak.io.internal.table.Column;
import io.offpeak.io.internal.table.RowFilter;
import io.offpeak.io.internal.table.Table;
import io.offpeak.io.internal.text.Limits;
import io.offpeak.io.internal.text.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Reads the routings, in which a row is one way to run a job. */
final class Routings {
  /** In many plants a routing lists the steps of a job, which must not pass for choices unseen. */
  private static final Term STEP =
      Term.of("operations?|op|steps?|seq|sequence|stage|arbeitsgang|vorgang|etape|etapa|fase");

  /** One row, with its machines in rising order. */
  record Route(List<Integer> machines, Work work) {}

  final Table table;
  private final Map<Integer, List<Route>> routes = new HashMap<>();

  Routings(TableFile file, Names jobs, Names machines, Rules rules) {
    Table all =
        Claims.assign(
            withMachinesInRows(RowFilter.apply(file.readAll()).withoutBlankRows(), machines));
    Column on = Claims.require(all, JobRoles.MACHINE);
    table =
        TotalRows.drop(
            Claims.require(all, JobRoles.JOB),
            all.column(JobRoles.DURATION),
            all.absent("quantity"),
            on);
    Work.takeRates(table, rules);
    IntUnaryOperator jobRow =
        Continued.rows(table.column(JobRoles.JOB), row -> true, List.of(Unit.ABOVE));
    long modes = 0;
    for (int row = 0; row < table.size; row++) {
      Cell job = table.column(JobRoles.JOB).at(jobRow.applyAsInt(row));
      Cell machine = table.column(JobRoles.MACHINE).at(row);
      if (job.text().isEmpty()) {
        throw job.error("names no job; give the job's name in each of its rows");
      }
      List<Integer> copies = jobs.named(job);
      List<Integer> listed = machines.listed(machine);
      if (listed == null) {
        throw machine.error("names no machine; name one, or several with | between");
      }
      modes += (long) copies.size() * Math.max(1, listed.size());
      table.limit(modes, Instance.MAX_MODES, "modes, quantities included", Limits.FEWER_MODES);
      Route route = new Route(listed, Work.of(table, row, true, rules));
      copies.forEach(copy -> routes.computeIfAbsent(copy, unused -> new ArrayList<>()).add(route));
    }
    for (Column steps : table.columns(c -> c.isLeft() && c.isNamed(STEP))) {
      table.note(
          "the schedule does not honour column %s: a job's rows are choices, not steps, and just one of them runs",
          steps);
      steps.markUsed();
    }
  }

  /** Turns a column for each machine, which holds durations or ticks, into a row for each. */
  private static Table withMachinesInRows(Table table, Names machines) {
    UnaryOperator<String> machine =
        heading -> machines.has(heading) ? heading : heading.replaceFirst(" *[(\\[].*", "");
    List<Column> across = table.columns(c -> machines.has(machine.apply(c.name())));
    if (across.isEmpty() || !Claims.candidates(table, JobRoles.MACHINE).isEmpty()) {
      return table;
    }
    String unit = across.get(0).name().substring(machine.apply(across.get(0).name()).length());
    Predicate<Cell> isUsed = cell -> !cell.isBlank() && !Flag.isNo(cell.text());
    Table rows = table.unfolded(across, isUsed, "machine", machine, "duration" + unit);
    boolean areTicks = across.stream().allMatch(c -> c.isEmpty() || c.all(Flag::isOne));
    table.note(
        "took %s as machines, with %s",
        Column.labels(across),
        areTicks ? "a tick where a job may run" : "the job's duration on each");
    return areTicks
        ? rows.reshaped(rows.size, row -> row, c -> c.number < rows.columns().size())
        : rows;
  }

  /** Returns a job's rows, in the order of the file. */
  List<Route> of(int job) {
    return routes.getOrDefault(job, List.of());
  }
}
