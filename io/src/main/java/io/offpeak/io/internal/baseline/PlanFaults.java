package io.offpeak.io.internal.baseline;

import io.offpeak.core.Instance;
import io.offpeak.core.Job;
import io.offpeak.core.Machine;
import io.offpeak.core.Rest;
import io.offpeak.core.Site;
import io.offpeak.core.Span;
import io.offpeak.core.internal.Spans;
import io.offpeak.io.Problem;
import io.offpeak.io.internal.chart.Power;
import io.offpeak.io.internal.chart.Times;
import io.offpeak.io.internal.instance.StatedPlan;
import io.offpeak.io.internal.instance.StatedPlan.Placement;
import io.offpeak.io.internal.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Words each constraint that a plan breaks. The verifier stops at the first, and speaks in numbers.
 */
final class PlanFaults {
  private final Problem problem;
  private final Instance instance;
  private final StatedPlan plan;
  private final Times times;
  private final List<String> faults = new ArrayList<>();

  PlanFaults(Problem problem, StatedPlan plan) {
    this.problem = problem;
    this.plan = plan;
    instance = problem.instance();
    times = new Times(problem);
  }

  /** Takes the site's draw in each slot. */
  List<String> list(long[] draws) {
    IntStream.range(0, instance.jobCount()).forEach(this::checkJob);
    List<List<Integer>> byMachine = plan.byMachine();
    for (int machine = 0; machine < byMachine.size(); machine++) {
      if (!byMachine.get(machine).isEmpty()) {
        checkMachine(machine, byMachine.get(machine));
      }
    }
    instance.site().ifPresent(site -> checkLimit(site, draws));
    return List.copyOf(faults);
  }

  private void checkJob(int job) {
    Placement run = run(job);
    Job stated = instance.jobs().get(job);
    if (run.index() == StatedPlan.NOT_ALLOWED) {
      add(
          "%q may not run on %q; it is priced with its quickest duration and power elsewhere",
          name(job), machineName(run.machine()));
    }
    if (run.start() < stated.release()) {
      add("%q starts %s, before its release %s", name(job), at(run.start()), at(stated.release()));
    }
    if (run.end() > stated.due()) {
      add(
          "%q ends %s late: it is due %s",
          name(job), times.length(run.end() - stated.due()), at(stated.due()));
    }
    if (run.end() > instance.slotCount()) {
      add(
          "%q ends %s after the last price, and that part is not priced",
          name(job), times.length(run.end() - instance.slotCount()));
    }
    for (int earlier : stated.after()) {
      if (run.start() < run(earlier).end()) {
        add(
            "%q starts %s before %q ends, which it must wait for",
            name(job), times.length(run(earlier).end() - run.start()), name(earlier));
      }
    }
  }

  private void checkMachine(int machine, List<Integer> jobs) {
    Machine stated = instance.machines().get(machine);
    List<Span> closed = Spans.joined(stated.closed(), instance.slotCount());
    int latest = -1;
    int nextClosed = 0;
    for (int job : jobs) {
      Placement run = run(job);
      if (latest >= 0 && run.start() < run(latest).end()) {
        add(
            "%q starts on %q %s, while %q still runs there",
            name(job), machineName(machine), at(run.start()), name(latest));
      }
      latest = latest < 0 || run.end() > run(latest).end() ? job : latest;
      while (nextClosed < closed.size() && closed.get(nextClosed).to() <= run.start()) {
        nextClosed++;
      }
      int mustBeOpenUntil = instance.jobs().get(job).pauses() ? run.start() + 1 : run.end();
      if (nextClosed < closed.size() && closed.get(nextClosed).from() < mustBeOpenUntil) {
        add(
            "%q runs on %q %s, when that is closed",
            name(job),
            machineName(machine),
            at(Math.max(run.start(), closed.get(nextClosed).from())));
      }
    }
    if (!stated.rests().isEmpty()) {
      checkSwitches(machine, stated.rests().get(0), jobs.get(0), latest);
    }
  }

  private void checkSwitches(int machine, Rest rest, int first, int last) {
    if (run(first).start() < rest.startSlots()) {
      add(
          "%q needs %s to start up, so it is not ready for %q %s",
          machineName(machine),
          times.length(rest.startSlots()),
          name(first),
          at(run(first).start()));
    }
    if (rest.stopSlots() > Math.max(0, instance.slotCount() - run(last).end())) {
      add(
          "%q needs %s to stop after %q, and the prices end before that",
          machineName(machine), times.length(rest.stopSlots()), name(last));
    }
  }

  /** Slots in a row that pass the limit are one fault. */
  private void checkLimit(Site site, long[] draws) {
    Power power = new Power(problem);
    int slot = 0;
    while (slot < draws.length) {
      int from = slot;
      int worst = slot;
      while (slot < draws.length && draws[slot] > site.limit(slot)) {
        worst = draws[slot] - site.limit(slot) > draws[worst] - site.limit(worst) ? slot : worst;
        slot++;
      }
      if (slot > from) {
        add(
            "The site passes its limit %s for %s: it draws %s where %s is allowed",
            at(from),
            times.length(slot - from),
            power.text(draws[worst]),
            power.text(site.limit(worst)));
      }
      slot++;
    }
  }

  private Placement run(int job) {
    return plan.runs().get(job);
  }

  private String name(int job) {
    return problem.jobNames().get(job);
  }

  private String machineName(int machine) {
    return problem.machineNames().get(machine);
  }

  private String at(int slot) {
    return problem.timeline() == null
        ? "at slot " + slot
        : "on " + times.moment(Math.min(slot, instance.slotCount()));
  }

  private void add(String pattern, Object... values) {
    faults.add(Words.format(pattern, values) + ".");
  }
}
