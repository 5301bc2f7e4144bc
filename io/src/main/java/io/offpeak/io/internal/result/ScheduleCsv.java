package io.offpeak.io.internal.result;

import io.offpeak.core.Activity;
import io.offpeak.core.Feature;
import io.offpeak.core.Instance;
import io.offpeak.core.Machine;
import io.offpeak.core.Schedule;
import io.offpeak.io.Problem;
import io.offpeak.io.ScheduleOption;
import io.offpeak.io.Timeline;
import io.offpeak.io.internal.instance.RestCells;
import io.offpeak.io.internal.instance.RestNames;
import io.offpeak.io.internal.result.Usage.Placed;
import io.offpeak.io.internal.result.Usage.Use;
import io.offpeak.io.internal.text.Csv;
import io.offpeak.io.internal.text.Decimals;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * One schedule as a table, with a row for each job in input order, or for each switch in time
 * order. A row lasts from {@code start} up to {@code end}, in slots counted from 0. Clock times and
 * the currency get columns where known.
 */
public final class ScheduleCsv {
  private static final char BYTE_ORDER_MARK = 0xfeff;

  private final Problem problem;
  private final Instance instance;
  private final Writer out;

  private ScheduleCsv(Problem problem, Writer out) {
    this.problem = problem;
    this.out = out;
    instance = problem.instance();
  }

  public static void write(Problem problem, Schedule schedule, Writer out) throws IOException {
    write(problem, schedule, Set.of(), out);
  }

  public static void write(
      Problem problem, Schedule schedule, Set<ScheduleOption> options, Writer out)
      throws IOException {
    if (options.contains(ScheduleOption.EXCEL)) {
      out.write(BYTE_ORDER_MARK);
    }
    Usage usage = new Usage(problem.instance(), schedule);
    if (options.contains(ScheduleOption.SWITCHES)) {
      new ScheduleCsv(problem, out).writeSwitches(usage);
    } else {
      new ScheduleCsv(problem, out).writeJobs(usage, RestCells.of(problem.instance(), schedule));
    }
  }

  private void writeJobs(Usage usage, Map<Integer, String> rests) throws IOException {
    List<Problem.Step> steps = Orders.of(problem);
    boolean pauses = instance.features().contains(Feature.PAUSES);
    List<String> header = header("job", "machine");
    if (pauses) {
      header.add("paused");
    }
    if (!steps.isEmpty()) {
      header.addAll(List.of("order", "step"));
    }
    if (RestCells.areNeeded(instance)) {
      header.add("rests");
    }
    Csv.writeRow(header, out);
    for (Placed job : usage.jobs()) {
      String machine = problem.machineNames().get(job.machine());
      List<String> row =
          row(problem.jobNames().get(job.job()), machine, job.start(), job.end(), job.cost());
      if (pauses) {
        row.add(Integer.toString(job.paused()));
      }
      if (!steps.isEmpty()) {
        row.add(Csv.text(steps.get(job.job()).order()));
        row.add(Csv.text(steps.get(job.job()).label()));
      }
      if (RestCells.areNeeded(instance)) {
        row.add(rests.getOrDefault(job.job(), ""));
      }
      Csv.writeRow(row, out);
    }
  }

  private void writeSwitches(Usage usage) throws IOException {
    List<Use> switches = new ArrayList<>(aroundJobs(usage));
    for (Use use : usage.states()) {
      Activity.Type type = use.activity().type();
      if (type == Activity.Type.STARTING || type == Activity.Type.STOPPING) {
        switches.add(use);
      }
    }
    switches.sort(
        Comparator.comparingInt((Use use) -> use.activity().from()).thenComparingInt(Use::machine));
    Csv.writeRow(header("machine", "switch"), out);
    for (Use use : switches) {
      Machine machine = instance.machines().get(use.machine());
      Activity activity = use.activity();
      String state =
          activity.type() == Activity.Type.STARTING
              ? "on"
              : machine.rests().isEmpty() ? "off" : RestNames.of(machine, activity.subject());
      String name = problem.machineNames().get(use.machine());
      Csv.writeRow(row(name, state, activity.from(), activity.to(), activity.cost(instance)), out);
    }
  }

  /**
   * Returns the switches of the machines without rests. One that idles for free is needed only
   * during its runs of jobs. One with idle power is ready throughout.
   */
  private List<Use> aroundJobs(Usage usage) {
    List<Use> switches = new ArrayList<>();
    int[] onUntil = new int[instance.machineCount()];
    for (Placed job :
        usage.jobs().stream().sorted(Comparator.comparingInt(Placed::start)).toList()) {
      int machine = job.machine();
      if (Usage.idlesForFree(instance.machines().get(machine))) {
        if (onUntil[machine] == 0 || onUntil[machine] < job.start()) {
          addOff(switches, machine, onUntil[machine]);
          switches.add(atOnce(machine, Activity.Type.STARTING, job.start()));
        }
        onUntil[machine] = job.end();
      }
    }
    for (int machine = 0; machine < onUntil.length; machine++) {
      Machine stated = instance.machines().get(machine);
      if (stated.rests().isEmpty() && stated.idleRate() > 0) {
        switches.add(atOnce(machine, Activity.Type.STARTING, 0));
        onUntil[machine] = instance.slotCount();
      }
      addOff(switches, machine, onUntil[machine]);
    }
    return switches;
  }

  private static void addOff(List<Use> switches, int machine, int onUntil) {
    if (onUntil > 0) {
      switches.add(atOnce(machine, Activity.Type.STOPPING, onUntil));
    }
  }

  private static Use atOnce(int machine, Activity.Type type, int time) {
    return new Use(machine, new Activity(type, time, time, -1, 0));
  }

  private List<String> header(String first, String second) {
    List<String> header = new ArrayList<>(List.of(first, second, "start", "end"));
    if (problem.timeline() != null) {
      header.addAll(List.of("start_time", "end_time"));
    }
    header.add("cost");
    if (problem.currency() != null) {
      header.add("currency");
    }
    return header;
  }

  private List<String> row(String first, String second, int start, int end, long cost) {
    Timeline timeline = problem.timeline();
    String currency = problem.currency();
    List<String> row = new ArrayList<>(List.of(Csv.text(first), Csv.text(second)));
    row.add(Integer.toString(start));
    row.add(Integer.toString(end));
    if (timeline != null) {
      row.add(Csv.text(timeline.boundaries().get(start)));
      row.add(Csv.text(timeline.boundaries().get(end)));
    }
    row.add(Decimals.plain(problem.cost(cost)));
    if (currency != null) {
      row.add(Csv.text(currency));
    }
    return row;
  }
}
