package io.offpeak.io.internal.baseline;

import io.offpeak.core.Activity;
import io.offpeak.core.Instance;
import io.offpeak.core.Job;
import io.offpeak.core.Mode;
import io.offpeak.core.Point;
import io.offpeak.core.Rest;
import io.offpeak.core.RestSpan;
import io.offpeak.core.Schedule;
import io.offpeak.core.Span;
import io.offpeak.core.Verifier;
import io.offpeak.core.internal.Bill;
import io.offpeak.core.internal.PowerStates;
import io.offpeak.core.internal.Spans;
import io.offpeak.io.Problem;
import io.offpeak.io.internal.instance.StatedPlan;
import io.offpeak.io.internal.instance.StatedPlan.Placement;
import io.offpeak.io.internal.result.PricedPlan;
import io.offpeak.io.internal.result.Usage;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Prices a plan, sound or not. It makes a shop in which each job has only the mode that the plan
 * gives it, cut off at the horizon, and lists what the machines do there.
 */
public final class PlanPricing {
  private PlanPricing() {}

  public static PricedPlan of(Problem problem, StatedPlan plan) {
    Instance instance = problem.instance();
    List<Placement> runs = plan.runs();
    int[] machines = runs.stream().mapToInt(Placement::machine).toArray();
    int[] starts = runs.stream().mapToInt(Placement::start).toArray();
    List<List<RestSpan>> rests = rests(instance, plan);
    Instance asPlanned = asPlanned(instance, runs);
    Schedule unpriced =
        Schedule.claimed(machines, new int[starts.length], starts, rests, new Point(1, 0));
    long[] draws = Activity.draws(asPlanned, Activity.of(asPlanned, unpriced));
    long cost = Bill.of(asPlanned, draws).total();
    List<String> faults = new PlanFaults(problem, plan).list(draws);
    Schedule schedule = null;
    if (faults.isEmpty()) {
      int[] modes = runs.stream().mapToInt(Placement::index).toArray();
      schedule =
          Schedule.claimed(
              machines,
              modes,
              starts,
              instance.site().isPresent() ? rests : List.of(),
              new Point(plan.makespan(), cost));
      Verifier.check(instance, schedule);
    }
    return new PricedPlan(plan.makespan(), cost, faults, new Usage(asPlanned, unpriced), schedule);
  }

  private static Instance asPlanned(Instance instance, List<Placement> runs) {
    Instance.Builder builder =
        Instance.builder().prices(instance.prices()).machines(instance.machines());
    instance.site().ifPresent(builder::site);
    for (Placement run : runs) {
      Mode mode = run.mode();
      Mode within =
          mode.profile().isEmpty()
              ? new Mode(mode.machine(), run.worked(), mode.rate())
              : Mode.ofProfile(
                  mode.machine(),
                  IntStream.range(0, run.worked()).mapToLong(mode::rateIn).toArray());
      builder.job(Job.ofModes(within).withPauses(run.end() - run.start() > mode.duration()));
    }
    return builder.build();
  }

  /**
   * A machine whose rests are not stated takes the cheapest. If it has no time to start or stop, it
   * does so while it works.
   */
  private static List<List<RestSpan>> rests(Instance instance, StatedPlan plan) {
    List<List<RestSpan>> all = new ArrayList<>(plan.rests());
    List<List<Integer>> byMachine = plan.byMachine();
    for (int machine = 0; machine < all.size(); machine++) {
      List<Rest> own = instance.machines().get(machine).rests();
      if (!own.isEmpty() && all.get(machine).isEmpty()) {
        List<Span> busy =
            byMachine.get(machine).stream().map(job -> plan.runs().get(job).span()).toList();
        List<Span> free = Spans.outside(busy, 0, instance.slotCount());
        List<Span> ready =
            Spans.outside(
                free, own.get(0).startSlots(), instance.slotCount() - own.get(0).stopSlots());
        all.set(machine, new PowerStates(instance, machine).cheapestRests(ready));
      }
    }
    return all;
  }
}
