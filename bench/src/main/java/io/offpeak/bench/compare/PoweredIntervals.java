package io.offpeak.bench.compare;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import io.offpeak.core.Instance;
import io.offpeak.core.Machine;
import io.offpeak.core.Rest;
import io.offpeak.core.RestSpan;
import io.offpeak.core.Schedule;
import io.offpeak.core.internal.MachineGraph;
import io.offpeak.core.internal.Network;
import io.offpeak.exact.internal.ortools.CpSat;
import io.offpeak.exact.internal.ortools.IntervalModel;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The {@link IntervalModel} with what the machines draw: an optional interval for each
 * <em>visit</em> to a rest, and a {@link Meter} that follows all starts and ends. For a makespan
 * under no limit, neither is needed.
 *
 * <p>The number of visits is limited, so with rests the model may miss the optimum, and its bound
 * is not reported. Without a site a schedule is read from the jobs alone, and so gets the cheapest
 * rests whatever CP-SAT chose.
 */
final class PoweredIntervals {
  /** For each rest of a machine, apart from the visits that begin and end the horizon. */
  private static final int MOST_VISITS = 5;

  private final IntervalModel jobs;
  private final CpModel model;
  private final Instance instance;
  private final int horizon;

  /**
   * By machine, with the first and the last of the horizon at the ends; empty if draws do not
   * matter.
   */
  private final List<List<Visit>> visits = new ArrayList<>();

  private record Visit(int rest, BoolVar taken, IntVar from, IntVar to, IntervalVar interval) {}

  PoweredIntervals(Question question) {
    instance = question.instance();
    horizon = instance.slotCount();
    jobs = new IntervalModel(new Network(instance), question.deadline());
    model = jobs.model;
    if (!question.isMakespan() || jobs.hasLimit()) {
      Meter meter = new Meter(jobs);
      for (int machine = 0; machine < instance.machineCount(); machine++) {
        addMachine(machine, meter);
      }
      meter.finish(!question.isMakespan());
    }
    if (question.isMakespan()) {
      jobs.minimiseMakespan(instance.makespanFloor());
    }
  }

  private void addMachine(int number, Meter meter) {
    Machine machine = instance.machines().get(number);
    BoolVar used = model.newBoolVar("");
    List<IntervalVar> intervals = new ArrayList<>();
    MachineGraph graph = jobs.graph(number);
    for (int job = 0; job < instance.jobCount(); job++) {
      for (IntervalModel.Choice choice : jobs.choices.get(job)) {
        if (choice.machine() == number) {
          IntVar start =
              meter.time(
                  choice.taken(),
                  choice.starts().intStream(),
                  (at, draws) -> {
                    for (int slot = at; slot < at + choice.length(); slot++) {
                      draws.add(
                          graph.rateIn(choice.mode(), at, slot) - machine.idleRate(),
                          slot,
                          slot + 1);
                    }
                  });
          model.addEquality(start, jobs.starts[job]).onlyEnforceIf(choice.taken());
          model.addImplication(choice.taken(), used);
          intervals.add(choice.interval());
        }
      }
    }
    meter.always(model.trueLiteral(), machine.idleRate());
    visits.add(machine.rests().isEmpty() ? List.of() : visits(machine, used, meter));
    if (!machine.rests().isEmpty()) {
      visits.get(number).forEach(visit -> intervals.add(visit.interval));
      model.addNoOverlap(intervals);
    }
  }

  private List<Visit> visits(Machine machine, BoolVar used, Meter meter) {
    Rest first = machine.rests().get(0);
    meter.always(used.not(), first.rate() - machine.idleRate());
    List<Visit> all = new ArrayList<>();
    all.add(visit(machine, 0, used, /* stops= */ false, /* starts= */ true, meter));
    for (int rest = 0; rest < machine.rests().size(); rest++) {
      LinearArgument previousEnd = LinearExpr.constant(0);
      for (int i = 0; i < MOST_VISITS; i++) {
        BoolVar taken = model.newBoolVar("");
        model.addImplication(taken, used);
        Visit visit = visit(machine, rest, taken, /* stops= */ true, /* starts= */ true, meter);
        // Equal visits come in order, so that no solution has copies.
        model.addLessOrEqual(previousEnd, visit.from);
        previousEnd = visit.to;
        all.add(visit);
      }
    }
    all.add(visit(machine, 0, used, /* stops= */ true, /* starts= */ false, meter));
    return all;
  }

  /** A visit's beginning puts the machine to rest for good, and its end takes that back. */
  private Visit visit(
      Machine machine, int number, BoolVar taken, boolean stops, boolean starts, Meter meter) {
    Rest rest = machine.rests().get(number);
    long idle = machine.idleRate();
    int stop = stops ? rest.stopSlots() : 0;
    int start = starts ? rest.startSlots() : 0;
    IntVar from =
        meter.time(
            taken,
            IntStream.rangeClosed(0, stops ? horizon - stop : 0),
            (at, draws) -> {
              draws.add(rest.stopRate() - idle, at, at + stop);
              draws.add(rest.rate() - idle, at + stop, horizon);
            });
    IntVar to =
        meter.time(
            taken,
            IntStream.rangeClosed(starts ? start : horizon, horizon),
            (at, draws) -> {
              draws.add(rest.startRate() - idle, at - start, at);
              draws.add(idle - rest.rate(), at - start, horizon);
            });
    long shortest = Math.max(stops && starts ? 1 : 0, (long) stop + start);
    IntVar length = model.newIntVar(shortest, Math.max(shortest, horizon), "");
    return new Visit(
        number, taken, from, to, model.newOptionalIntervalVar(from, length, to, taken, ""));
  }

  Reply solve(Duration limit, int threads) {
    CpSat.Answer answer = CpSat.minimise(model, limit.toNanos(), threads, () -> false);
    return Reply.of(
        Optional.of(answer).filter(CpSat.Answer::hasSolution).map(this::decode),
        visits.stream().allMatch(List::isEmpty) ? answer.bound() : Double.NEGATIVE_INFINITY);
  }

  private Schedule decode(CpSat.Answer answer) {
    return jobs.decode(
        answer,
        instance.site().isEmpty()
            ? List.of()
            : visits.stream().map(ofMachine -> rests(ofMachine, answer)).toList());
  }

  private List<RestSpan> rests(List<Visit> ofMachine, CpSat.Answer answer) {
    List<RestSpan> spans =
        ofMachine.stream()
            .filter(visit -> answer.value(visit.taken) == 1)
            .map(
                visit ->
                    new RestSpan(
                        visit.rest, (int) answer.value(visit.from), (int) answer.value(visit.to)))
            .sorted(Comparator.comparingInt(RestSpan::from))
            .toList();
    return spans.isEmpty() && !ofMachine.isEmpty() ? List.of(new RestSpan(0, 0, horizon)) : spans;
  }
}
