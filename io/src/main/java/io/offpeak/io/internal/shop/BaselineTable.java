package io.offpeak.io.internal.shop;

import io.offpeak.core.Instance;
import io.offpeak.core.Machine;
import io.offpeak.core.Mode;
import io.offpeak.core.RestSpan;
import io.offpeak.core.Span;
import io.offpeak.core.internal.OpenSlots;
import io.offpeak.io.Problem;
import io.offpeak.io.internal.cell.Durations;
import io.offpeak.io.internal.cell.Stamp;
import io.offpeak.io.internal.format.TableFile;
import io.offpeak.io.internal.instance.RestCells;
import io.offpeak.io.internal.instance.StatedPlan;
import io.offpeak.io.internal.instance.StatedPlan.Placement;
import io.offpeak.io.internal.roles.BaselineRoles;
import io.offpeak.io.internal.table.Cell;
import io.offpeak.io.internal.table.Claims;
import io.offpeak.io.internal.table.Column;
import io.offpeak.io.internal.table.Layout;
import io.offpeak.io.internal.table.Leftovers;
import io.offpeak.io.internal.table.RowFilter;
import io.offpeak.io.internal.table.Table;
import io.offpeak.io.internal.text.Csv;
import io.offpeak.io.internal.text.Decimals;
import io.offpeak.io.internal.text.Term;
import io.offpeak.io.internal.text.Words;
import io.offpeak.io.internal.time.SlotClock;
import io.offpeak.io.internal.time.SlotClock.Position;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a plan that the user has already: a row for each job, with its machine and its start. */
public final class BaselineTable {
  /** What tells the copies of a row apart, as in "Press #2". */
  private static final Pattern COPY = Pattern.compile(" #\\d+(?=$|: )");

  private final Problem problem;
  private final Instance instance;
  private final SlotClock clock;
  private final Table table;

  private final Windows windows;
  private final Map<Integer, OpenSlots> openSlots = new HashMap<>();
  private final int[] busyUntil;

  private BaselineTable(Table table, Problem problem, SlotClock clock) {
    this.table = table;
    this.problem = problem;
    this.clock = clock;
    instance = problem.instance();
    windows = new Windows(table, clock);

    busyUntil = new int[instance.machineCount()];
  }

  public static StatedPlan read(TableFile file, Problem problem, SlotClock clock) {
    Table table = Claims.assign(RowFilter.apply(file.readAll()).withoutBlankRows());
    Stream.of(BaselineRoles.JOB, BaselineRoles.MACHINE, BaselineRoles.START)
        .forEach(role -> Claims.require(table, role));
    StatedPlan plan = new BaselineTable(table, problem, clock).read();
    // The other columns of an export follow from those that were read.
    table
        .columns(column -> column.name().matches("end_time|currency|paused|order"))
        .forEach(Column::markUsed);
    Leftovers.note(table);
    return plan;
  }

  private StatedPlan read() {
    requireOneStart();
    int[] rowOfJob = rowOfEachJob();
    int[] starts =
        Arrays.stream(rowOfJob)
            .map(row -> start(table.column(BaselineRoles.START).at(row)))
            .toArray();
    Names machines = index("machine", problem.machineNames());
    Placement[] runs = new Placement[starts.length];
    IntStream.range(0, starts.length)
        .boxed()
        .sorted(Comparator.comparingInt(job -> starts[job]))
        .forEach(
            job -> {
              List<Integer> named =
                  machines.named(table.column(BaselineRoles.MACHINE).at(rowOfJob[job]));
              runs[job] = choose(job, rowOfJob[job], ways(job, named, starts[job]));
              busyUntil[runs[job].machine()] =
                  Math.max(busyUntil[runs[job].machine()], runs[job].end());
            });
    StatedPlan plan =
        new StatedPlan(
            List.of(runs),
            Stream.<List<RestSpan>>generate(ArrayList::new).limit(busyUntil.length).toList());
    if (RestCells.areNeeded(instance)) {
      readRests(plan, rowOfJob);
    }
    return plan;
  }

  /** An export gives each start as a slot and as a time. Whoever edits it may change just one. */
  private void requireOneStart() {
    Column taken = table.column(BaselineRoles.START);
    for (Column other :
        table.columns(
            column ->
                column.isLeft()
                    && column.isNamed(Term.START)
                    && BaselineRoles.START.fits(column))) {
      for (int row = 0; row < table.size && !table.isStated(BaselineRoles.START); row++) {
        Position time = windows.position(other.at(row), /* isDue= */ false, "start");
        int slot = windows.position(taken.at(row), /* isDue= */ false, "start").begun();
        if (slot < time.ended() || slot > time.begun()) {
          List<Column> both = List.of(taken, other);
          throw table.chooseColumn(
              Column.labels(both)
                  + " disagree in line "
                  + table.line(row)
                  + ", and each could be the start",
              BaselineRoles.START,
              both);
        }
      }
      other.markUsed();
    }
  }

  /** A name that several jobs share stands for the next of them that has no row yet. */
  private int[] rowOfEachJob() {
    Names jobs = jobIndex();
    Column names = table.column(BaselineRoles.JOB);
    Column steps = table.column(BaselineRoles.STEP);
    Column both =
        !steps.exists()
            ? names
            : table
                .add(
                    names.name() + " + " + steps.name(),
                    row -> names.get(row) + ": " + steps.get(row))
                .claim(Layout.PART);
    int[] rowOfJob = new int[instance.jobCount()];
    Arrays.fill(rowOfJob, -1);
    Map<String, Iterator<Integer>> unused = new HashMap<>();
    for (int row = 0; row < table.size; row++) {
      Cell cell = (jobs.has(names.get(row)) || steps.at(row).isBlank() ? names : both).at(row);
      Iterator<Integer> copies =
          unused.computeIfAbsent(cell.text(), name -> jobs.named(cell).iterator());
      int job;
      do {
        if (!copies.hasNext()) {
          throw cell.error("has more rows than there are such jobs; remove one");
        }
        job = copies.next();
      } while (rowOfJob[job] >= 0);
      rowOfJob[job] = row;
    }
    List<String> missing =
        IntStream.range(0, rowOfJob.length)
            .filter(job -> rowOfJob[job] < 0)
            .mapToObj(problem.jobNames()::get)
            .toList();
    if (!missing.isEmpty()) {
      throw table.error(
          "there is no row for %s: %q; give each job its machine and its start",
          Words.count(missing.size(), "job"), missing);
    }
    return rowOfJob;
  }

  /** A step is also known by its order with its label, its number or its name. */
  private Names jobIndex() {
    Names jobs = index("job", problem.jobNames());
    for (int job = 0; job < problem.steps().size(); job++) {
      Problem.Step step = problem.steps().get(job);
      for (String label :
          Stream.concat(Stream.of(step.label()), Stream.of(step.label().split(" ", 2))).toList()) {
        addAliases(jobs, step.order() + ": " + label, job);
      }
    }
    return jobs;
  }

  private static Names index(String noun, List<String> all) {
    Names names = new Names(noun, "the problem", List.of());
    for (int item = 0; item < all.size(); item++) {
      names.add(all.get(item), item, item + 1);
      addAliases(names, all.get(item), item);
    }
    return names;
  }

  private static void addAliases(Names names, String name, int item) {
    Stream.of(Csv.text(name), Words.trim(name), COPY.matcher(name).replaceAll(""))
        .forEach(alias -> names.addAlias(alias, item, item + 1));
  }

  private int start(Cell cell) {
    Position time = windows.position(cell, /* isDue= */ false, "start");
    if (time.wall() < clock.start() || time.begun() == clock.slotCount()) {
      throw cell.error(
          "lies outside the prices, which run from %s to %s; correct it, or give the prices of that time",
          clock.label(0), clock.label(clock.slotCount()));
    }
    if (time.isInsideSlot()) {
      cell.remark(
          "rounded %s up to whole slots", "start", () -> " to " + clock.label(time.begun()));
    }
    return time.begun();
  }

  /**
   * Returns the job's modes on these machines. If it has none there, its quickest is moved to the
   * first.
   */
  private List<Placement> ways(int job, List<Integer> machines, int start) {
    List<Mode> listed = instance.jobs().get(job).listedModes();
    List<Placement> ways =
        (listed.isEmpty()
                ? machines.stream()
                : IntStream.range(0, listed.size())
                    .boxed()
                    .filter(index -> machines.contains(listed.get(index).machine())))
            .map(index -> place(job, instance.mode(job, index), index, start))
            .toList();
    if (!ways.isEmpty()) {
      return ways;
    }
    Mode quickest = Collections.min(listed, Comparator.comparingInt(Mode::duration));
    return List.of(place(job, quickest.on(machines.get(0)), StatedPlan.NOT_ALLOWED, start));
  }

  private Placement place(int job, Mode mode, int index, int start) {
    int slots = instance.slotCount();
    OpenSlots open =
        instance.jobs().get(job).pauses()
            ? openSlots.computeIfAbsent(
                mode.machine(),
                machine -> new OpenSlots(instance.machines().get(machine).closed(), slots))
            : null;
    return Placement.of(mode, index, start, open, slots);
  }

  /**
   * Tells several ways apart by the row's end, then by its cost, and then by which machine is free.
   */
  private Placement choose(int job, int row, List<Placement> all) {
    Cell end = table.column(BaselineRoles.END).at(row);
    Cell cost = table.column(BaselineRoles.COST).at(row);
    List<Placement> ways = all;
    if (!end.isBlank()) {
      IntPredicate isEnd = endsAt(end);
      ways = preferring(ways, way -> isEnd.test(way.end()));
      if (!isEnd.test(ways.get(0).end())) {
        end.remark("the jobs' own durations count in place of %s", "end");
      }
    }
    if (ways.size() > 1) {
      ways = preferring(ways, way -> Decimals.plain(problem.cost(costOf(way))).equals(cost.text()));
      ways = preferring(ways, way -> busyUntil[way.machine()] <= way.start());
    }
    Placement first = ways.get(0);
    if (ways.stream().anyMatch(way -> way.mode().duration() != first.mode().duration())) {
      throw table
          .column(BaselineRoles.MACHINE)
          .at(row)
          .error(
              "can run %q in several ways; say which by its time in a column \"end\", one of %s",
              problem.jobNames().get(job),
              Words.list(
                  ways.stream()
                      .map(way -> clock.label(Math.min(way.end(), clock.slotCount())))
                      .distinct()
                      .toList()));
    }
    if (ways.stream().anyMatch(way -> !way.mode().on(first.machine()).equals(first.mode()))) {
      table
          .column(BaselineRoles.JOB)
          .at(row)
          .remark("of several powers on its machine, took the first for %s", "job");
    }
    return first;
  }

  /** A time of day alone is taken to be on the day that fits. */
  private IntPredicate endsAt(Cell cell) {
    Stamp time = Stamp.parse(cell.text());
    if (time != null && time.date() == null) {
      return end ->
          end <= clock.slotCount()
              && Math.floorMod(clock.wall(end) - time.secondOr(0), Durations.DAY)
                  < clock.slotSeconds();
    }
    int slot = windows.position(cell, /* isDue= */ true, "end").begun();
    return end -> end == slot;
  }

  private static List<Placement> preferring(List<Placement> ways, Predicate<Placement> test) {
    return ways.stream().anyMatch(test) ? ways.stream().filter(test).toList() : ways;
  }

  private long costOf(Placement way) {
    OpenSlots open =
        way.end() - way.start() > way.mode().duration() ? openSlots.get(way.machine()) : null;
    long cost = 0;
    for (int slot = way.start(), done = 0; done < way.worked(); slot++) {
      cost +=
          open == null || open.isOpen(slot) ? way.mode().rateIn(done++) * instance.price(slot) : 0;
    }
    return cost;
  }

  private void readRests(StatedPlan plan, int[] rowOfJob) {
    for (int job = 0; job < rowOfJob.length; job++) {
      RestCells.read(
          table.column(BaselineRoles.RESTS).at(rowOfJob[job]),
          plan.runs().get(job).machine(),
          instance,
          plan.rests());
    }
    List<List<Integer>> byMachine = plan.byMachine();
    List<String> unstated = new ArrayList<>();
    for (int machine = 0; machine < byMachine.size(); machine++) {
      Machine stated = instance.machines().get(machine);
      List<Span> busy =
          byMachine.get(machine).stream().map(job -> plan.runs().get(job).span()).toList();
      if (!RestCells.fit(plan.rests().get(machine), stated, busy, instance.slotCount())) {
        plan.rests().get(machine).clear();
        unstated.addAll(
            stated.rests().isEmpty() ? List.of() : List.of(problem.machineNames().get(machine)));
      }
    }
    if (!unstated.isEmpty()) {
      table.note(
          "it gives no rests that fit the jobs of %q, so they start and stop as is cheapest at the slots' prices",
          unstated);
    }
  }
}
