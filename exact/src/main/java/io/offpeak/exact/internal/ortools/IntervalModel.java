package io.offpeak.exact.internal.ortools;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import com.google.ortools.util.Domain;
import io.offpeak.core.Instance;
import io.offpeak.core.RestSpan;
import io.offpeak.core.Schedule;
import io.offpeak.core.internal.MachineGraph;
import io.offpeak.core.internal.Network;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The jobs as optional intervals for CP-SAT, which may not overlap on a machine. It holds every
 * schedule within a deadline, and knows no costs. Of a site's limit it knows only what the jobs
 * draw at the least, so under a limit a solution need not be a schedule.
 */
public final class IntervalModel {
  public final CpModel model;
  public final Network network;

  /** By job, of which it takes exactly one. */
  public final List<List<Choice>> choices = new ArrayList<>();

  public final IntVar[] starts;
  private final IntVar[] ends;
  private final IntVar[] lengths;
  private final int deadline;

  /**
   * One way to run a job. A mode that pauses gives one for each time that it can take.
   *
   * @param machine the machine
   * @param mode the mode in that machine's graph
   * @param starts the slots from which it fits, in rising order
   * @param length the slots from its start to its end
   * @param taken whether the job runs this way
   * @param interval the slots in which it then holds the machine
   */
  public record Choice(
      int machine, int mode, IntList starts, int length, BoolVar taken, IntervalVar interval) {}

  /** Builds the model, and loads the native library if need be. */
  public IntervalModel(Network network, int deadline) {
    NativeLibrary.load();
    this.network = network;
    this.deadline = deadline;
    model = new CpModel();
    starts = new IntVar[network.instance.jobCount()];
    ends = new IntVar[starts.length];
    lengths = new IntVar[starts.length];
    for (int job = 0; job < starts.length; job++) {
      choices.add(new ArrayList<>());
      starts[job] = model.newIntVar(0, deadline, "");
      ends[job] = model.newIntVar(0, deadline, "");
      lengths[job] = model.newIntVar(1, deadline, "");
    }
    for (int machine = 0; machine < network.instance.machineCount(); machine++) {
      addMachine(machine);
    }
    for (int job = 0; job < starts.length; job++) {
      addJob(job);
    }
    for (int link = 0; link < network.links.count(); link++) {
      model.addLessOrEqual(ends[network.links.earlier[link]], starts[network.links.later[link]]);
    }
    if (hasLimit()) {
      keepJobsWithin(LinearExpr.constant(0), slot -> network.site.room[slot]);
    }
  }

  /** Returns the number of modes over all jobs, which the model's size grows with. */
  public static long size(Instance instance) {
    return IntStream.range(0, instance.jobCount()).mapToLong(instance::modeCount).sum();
  }

  /** Returns whether the machines could pass the site's limit. */
  public boolean hasLimit() {
    return network.site.leastRoom < network.site.most;
  }

  public MachineGraph graph(int machine) {
    return network.graphs[network.symmetry.groupOf(machine)];
  }

  private void addMachine(int machine) {
    MachineGraph graph = graph(machine);
    List<IntervalVar> intervals = new ArrayList<>();
    for (int mode = 0; mode < graph.modes(); mode++) {
      Map<Integer, IntList> startsByLength = new TreeMap<>();
      for (int start = graph.firstFit(mode, 0, deadline);
          start >= 0;
          start = graph.firstFit(mode, start + 1, deadline)) {
        startsByLength
            .computeIfAbsent(graph.end(mode, start) - start, unused -> new IntArrayList())
            .add(start);
      }
      for (Map.Entry<Integer, IntList> entry : startsByLength.entrySet()) {
        Domain domain = Domain.fromValues(entry.getValue().intStream().asLongStream().toArray());
        for (int job : network.symmetry.jobs(graph.kind[mode])) {
          BoolVar taken = model.newBoolVar("");
          model.addLinearExpressionInDomain(starts[job], domain).onlyEnforceIf(taken);
          IntervalVar interval =
              model.newOptionalFixedSizeIntervalVar(starts[job], entry.getKey(), taken, "");
          choices
              .get(job)
              .add(new Choice(machine, mode, entry.getValue(), entry.getKey(), taken, interval));
          intervals.add(interval);
        }
      }
    }
    model.addNoOverlap(intervals);
  }

  private void addJob(int job) {
    model.addExactlyOne(choices.get(job).stream().map(Choice::taken).toArray(Literal[]::new));
    for (Choice choice : choices.get(job)) {
      model.addEquality(lengths[job], choice.length).onlyEnforceIf(choice.taken);
    }
    model.newIntervalVar(starts[job], lengths[job], ends[job], "");
  }

  /**
   * Demands that the least which the running jobs draw stays within a level plus each slot's room.
   *
   * @param room at most what all machines can draw
   */
  public void keepJobsWithin(LinearArgument level, IntToLongFunction room) {
    long most = network.site.most;
    CumulativeConstraint draw = model.addCumulative(LinearExpr.affine(level, 1, most));
    for (int from = 0, to = 1; from < deadline; to++) {
      if (to == deadline || room.applyAsLong(to) != room.applyAsLong(from)) {
        draw.addDemand(model.newFixedInterval(from, to - from, ""), most - room.applyAsLong(from));
        from = to;
      }
    }
    choices.stream()
        .flatMap(List::stream)
        .forEach(choice -> draw.addDemand(choice.interval, leastRate(choice)));
  }

  private long leastRate(Choice choice) {
    int start = choice.starts.getInt(0);
    return IntStream.range(start, start + choice.length)
        .mapToLong(slot -> graph(choice.machine).rateIn(choice.mode, start, slot))
        .min()
        .orElseThrow();
  }

  /** Makes the makespan the objective. It counts as at least this much. */
  public void minimiseMakespan(int least) {
    IntVar makespan = model.newIntVar(Math.min(least, deadline), deadline, "");
    for (int job = 0; job < ends.length; job++) {
      if (network.links.outOf[job].length == 0) {
        model.addLessOrEqual(ends[job], makespan);
      }
    }
    // The machines' loads follow from the intervals, but only as sums do they reach CP-SAT's LP.
    List<LinearExprBuilder> loads =
        Stream.generate(LinearExpr::newBuilder).limit(network.instance.machineCount()).toList();
    choices.stream()
        .flatMap(List::stream)
        .forEach(choice -> loads.get(choice.machine).addTerm(choice.taken, choice.length));
    loads.forEach(load -> model.addLessOrEqual(load, makespan));
    model.minimize(makespan);
  }

  /** Returns a solution's schedule, with these rests or, if there are none, the cheapest. */
  public Schedule decode(CpSat.Answer answer, List<List<RestSpan>> rests) {
    int[] modes = new int[starts.length];
    int[] times = new int[starts.length];
    for (int job = 0; job < modes.length; job++) {
      Choice choice =
          choices.get(job).stream()
              .filter(way -> answer.value(way.taken) == 1)
              .findFirst()
              .orElseThrow();
      modes[job] = network.modeOfJob(job, choice.machine, choice.mode);
      times[job] = (int) answer.value(starts[job]);
    }
    return Schedule.ofModes(network.instance, modes, times, rests);
  }
}
