package io.offpeak.io.internal.shop;

import io.offpeak.core.Instance;
import io.offpeak.io.Problem;
import io.offpeak.io.internal.cell.Amount;
import io.offpeak.io.internal.cell.Unit;
import io.offpeak.io.internal.instance.StatedProblem;
import io.offpeak.io.internal.option.Option;
import io.offpeak.io.internal.option.Voice;
import io.offpeak.io.internal.roles.JobRoles;
import io.offpeak.io.internal.roles.StepRoles;
import io.offpeak.io.internal.shop.Routings.Route;
import io.offpeak.io.internal.table.Cell;
import io.offpeak.io.internal.table.Column;
import io.offpeak.io.internal.table.Table;
import io.offpeak.io.internal.text.Limits;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns each copy of an order into a chain of jobs, one for each step, and links the jobs that wait
 * for others.
 */
final class Chains {
  /** How programs write that a job has no predecessor. */
  private static final Pattern NO_JOB = Pattern.compile("0|-1|\\[]");

  /**
   * A row of jobs, with those of its routings that are of one step.
   *
   * @param isWholeOrder whether the row stands for other steps too
   */
  record Origin(int row, List<Route> routes, boolean isWholeOrder) {}

  /** One job of the instance. */
  final class Task {
    final List<Origin> origins = new ArrayList<>();
    final Set<Integer> after = new TreeSet<>();
    String name = "";
    Problem.Step label = new Problem.Step("", "");
    private final Step step;
    private int number;

    private Task(Step step) {
      this.step = step;
    }

    Voice voice() {
      return items.about(origins.get(0).row(), name);
    }
  }

  final List<Task> tasks = new ArrayList<>();
  private final Items items;
  private final Table table;

  /** For each item, its order's tasks by their ranks, and those that the item itself gives. */
  private final List<NavigableMap<Integer, Task>> orderOfItem = new ArrayList<>();

  private final List<List<Task>> tasksOfItem = new ArrayList<>();
  private long count;
  private long links;

  Chains(Items items, @Nullable Routings routings) {
    this.items = items;
    table = items.table;
    List<Step> steps = Step.of(table, table.column(JobRoles.NAME)::get);
    refuseUnevenCopies(steps);
    Map<String, NavigableMap<Integer, Task>> byName = new HashMap<>();
    for (int item = 0; item < items.names.size(); item++) {
      Step own = steps.get(items.row(item));
      orderOfItem.add(
          own.equals(Step.NONE)
              ? new TreeMap<>()
              : byName.computeIfAbsent(items.names.get(item), name -> new TreeMap<>()));
      tasksOfItem.add(add(item, own, routings == null ? List.of() : routings.of(item)));
    }
    for (int item = 0; item < items.names.size(); item++) {
      chain(orderOfItem.get(item).values(), items.names.get(item));
    }
    Column after = table.column(StepRoles.AFTER);
    if (after.exists()) {
      IntStream.range(0, items.names.size()).forEach(item -> link(item, after.at(items.row(item))));
      StatedProblem.requireLinks(
          table.file + ", column " + after,
          tasks.stream().map(task -> List.copyOf(task.after)).toList(),
          tasks.stream().map(task -> task.name).toList());
    }
  }

  private void refuseUnevenCopies(List<Step> steps) {
    Map<String, Integer> copies = new HashMap<>();
    for (int row :
        table
            .rows()
            .filter(at -> !steps.get(at).equals(Step.NONE) && items.copies(at) > 0)
            .toArray()) {
      String order = table.column(JobRoles.NAME).get(row);
      if (copies.computeIfAbsent(order, unused -> items.copies(row)) != items.copies(row)) {
        throw items.orOneEach(
            table
                .column(JobRoles.QUANTITY)
                .at(row)
                .ask("differs from the quantity of the other steps of %q", order)
                .or(Option.LOTS, "", Unit.PIECES.meaning));
      }
    }
  }

  /** Adds an item to its order. Its row is one step, or its routings say which it has. */
  private List<Task> add(int item, Step own, List<Route> routes) {
    Map<Step, List<Route>> bySteps = new TreeMap<>(Comparator.comparing(Step::rank));
    for (Route route : routes) {
      if (own.equals(Step.NONE)
          || route.step().equals(Step.NONE)
          || route.step().key().equals(own.key())) {
        bySteps
            .computeIfAbsent(own.equals(Step.NONE) ? route.step() : own, step -> new ArrayList<>())
            .add(route);
      }
    }
    if (bySteps.isEmpty()) {
      bySteps.put(own, List.of());
    }
    List<Task> given = new ArrayList<>();
    bySteps.forEach(
        (step, its) -> {
          Task task = orderOfItem.get(item).computeIfAbsent(step.rank(), rank -> new Task(step));
          count += task.origins.isEmpty() ? 1 : 0;
          if (!task.origins.isEmpty()) {
            table
                .column(StepRoles.STEP)
                .at(items.row(item))
                .remark("took %s as further ways to run a step, of which just one is used", "row");
          }
          task.origins.add(new Origin(items.row(item), its, bySteps.size() > 1));
          given.add(task);
        });
    table.limit(count, Limits.MAX_JOBS, "jobs, steps included", "plan fewer at a time");
    return given;
  }

  /**
   * Names and numbers an order's tasks, unless that is done, and lets each wait for the one before.
   */
  private void chain(Collection<Task> order, String name) {
    Task first = order.iterator().next();
    for (Task task : first.name.isEmpty() ? order : List.<Task>of()) {
      task.number = tasks.size();
      task.name = order.size() == 1 ? name : name + ": " + task.step.label();
      task.label =
          task.step.equals(Step.NONE) ? task.label : new Problem.Step(name, task.step.label());
      if (!task.equals(first)) {
        task.after.add(task.number - 1);
      }
      tasks.add(task);
    }
  }

  private @Nullable Task ownStep(int item, String text) {
    boolean isStep =
        table.column(StepRoles.STEP).exists()
            && StepRoles.number(text) >= 0
            && (Amount.isOne(text) || !items.index().has(text));
    return isStep ? orderOfItem.get(item).get(StepRoles.number(text)) : null;
  }

  /** A cell names steps of the row's own order, or else jobs and whole orders. */
  private void link(int item, Cell cell) {
    if (cell.isBlank()
        || (NO_JOB.matcher(cell.text()).matches()
            && !items.index().has(cell.text())
            && ownStep(item, cell.text()) == null)) {
      return;
    }
    Task task = tasksOfItem.get(item).get(0);
    List<String> parts = List.of(cell.text().split(" *[;,|] *", -1));
    List<Task> earlier =
        parts.stream().flatMap(part -> Stream.ofNullable(ownStep(item, part))).toList();
    if (earlier.size() < parts.size()) {
      List<Integer> listed = items.index().listed(cell);
      if (listed == null) {
        throw cell.error("names no job; name the jobs that come before, or clear the cell");
      }
      earlier = listed.stream().map(tasksOfItem::get).map(its -> its.get(its.size() - 1)).toList();
    }
    if (items.copies(cell.row()) > 1) {
      cell.remark("let every copy wait for every copy of its predecessors, in %s", "row");
    }
    earlier.forEach(one -> task.after.add(one.number));
    links += earlier.size();
    table.limit(
        links,
        Instance.MAX_LINKS,
        "links between jobs, quantities included",
        "give an order's rows step numbers in their place");
  }
}
