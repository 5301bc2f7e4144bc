package io.offpeak.io.internal.shop;

import io.offpeak.core.Instance;
import io.offpeak.io.internal.cell.Flag;
import io.offpeak.io.internal.cell.Unit;
import io.offpeak.io.internal.roles.JobRoles;
import io.offpeak.io.internal.roles.StepRoles;
import io.offpeak.io.internal.table.Cell;
import io.offpeak.io.internal.table.Claims;
import io.offpeak.io.internal.table.Column;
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

/** Reads the routings, in which a row is one way to run a job, or one of its steps. */
final class Routings {
  /** One row, with its machines in rising order. */
  record Route(List<Integer> machines, Work work, Step step) {}

  final Table table;
  private final Map<Integer, List<Route>> routes = new HashMap<>();

  Routings(Table rows, Items items, Names machines, Rules rules) {
    Table all = Claims.assign(withMachinesInRows(rows.withoutBlankRows(), machines));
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
    if (!table.column(StepRoles.STEP).exists()) {
      Claims.raiseDoubts(table);
    }
    List<Step> steps =
        Step.of(table, row -> table.column(JobRoles.JOB).get(jobRow.applyAsInt(row)));
    Names jobs = index(items, table.column(JobRoles.JOB));
    // A plant's routings list all its products, whether they are ordered or not.
    boolean isCatalogue =
        table.column(JobRoles.JOB).isNamed(Term.PRODUCT) && table.column(StepRoles.STEP).exists();
    long modes = 0;
    for (int row = 0; row < table.size; row++) {
      Cell job = table.column(JobRoles.JOB).at(jobRow.applyAsInt(row));
      Cell machine = table.column(JobRoles.MACHINE).at(row);
      if (job.text().isEmpty()) {
        throw job.error("names no job; give the job's name in each of its rows");
      }
      if (isCatalogue && !jobs.has(job.text())) {
        job.remark("left out the steps of products that no job has, from %s", "row");
        continue;
      }
      List<Integer> copies = jobs.named(job);
      List<Integer> listed = machines.listed(machine);
      if (listed == null) {
        throw machine.error("names no machine; name one, or several with | between");
      }
      modes += (long) copies.size() * Math.max(1, listed.size());
      table.limit(modes, Instance.MAX_MODES, "modes, quantities included", Limits.FEWER_MODES);
      Route route = new Route(listed, Work.of(table, row, true, rules), steps.get(row));
      copies.forEach(copy -> routes.computeIfAbsent(copy, unused -> new ArrayList<>()).add(route));
    }
  }

  /**
   * A product's number may also be an order's, so the jobs' column of products goes before all
   * names.
   */
  private static Names index(Items items, Column key) {
    Names all = items.index();
    List<Column> alike =
        items.table.columns(
            c ->
                c.has(JobRoles.ID)
                    && key.isNamed(Term.PRODUCT)
                    && c.isNamed(Term.PRODUCT)
                    && key.any(c.distinct(Limits.MAX_JOBS)::contains));
    return alike.size() == 1 ? items.index(alike.get(0), List.of()) : all;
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
