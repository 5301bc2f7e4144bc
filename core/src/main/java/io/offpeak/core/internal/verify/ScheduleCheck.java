package io.offpeak.core.internal.verify;

import io.offpeak.core.Instance;
import io.offpeak.core.Job;
import io.offpeak.core.Machine;
import io.offpeak.core.Mode;
import io.offpeak.core.Rest;
import io.offpeak.core.RestSpan;
import io.offpeak.core.Schedule;
import io.offpeak.core.Site;
import io.offpeak.core.Span;
import io.offpeak.core.VerificationException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The verifier's check of one schedule, from the instance's raw numbers. */
public final class ScheduleCheck {
  private final Instance instance;
  private final Schedule schedule;
  private final int[] ends;

  /** By slot, what all machines draw in their jobs and, with a site, at all other times too. */
  private final long[] rates;

  /** Without a site, what the machines cost between their jobs. */
  private long cost;

  /** Slots in which a machine has a job or, with -1 for the job, a rest. */
  private record Hold(int from, int to, int job) {}

  private ScheduleCheck(Instance instance, Schedule schedule) {
    this.instance = instance;
    this.schedule = schedule;
    ends = new int[instance.jobCount()];
    rates = new long[instance.slotCount()];
  }

  public static void check(Instance instance, Schedule schedule) {
    new ScheduleCheck(instance, schedule).run();
  }

  private void run() {
    int jobs = instance.jobCount();
    if (schedule.jobCount() != jobs) {
      throw fault("it places " + schedule.jobCount() + " jobs, but there are " + jobs);
    }
    List<List<Hold>> holds = new ArrayList<>();
    instance.machines().forEach(machine -> holds.add(new ArrayList<>()));
    for (int job = 0; job < jobs; job++) {
      checkAlone(job);
      holds.get(schedule.machine(job)).add(new Hold(schedule.start(job), ends[job], job));
    }
    checkLinks();
    Site site = instance.site().orElse(null);
    if (schedule.rests().size() != (site == null ? 0 : holds.size())) {
      throw fault(
          site == null
              ? "it states rests, and there is no site"
              : "it does not state the rests of each machine");
    }
    for (int machine = 0; machine < holds.size(); machine++) {
      if (site != null) {
        addRests(machine, holds.get(machine));
      }
      checkMachine(machine, holds.get(machine));
    }
    if (site != null) {
      cost = new CheckedBill(instance, site).of(rates, this::fault);
    }
    for (int slot = 0; site == null && slot < rates.length; slot++) {
      cost += rates[slot] * instance.price(slot);
    }
    int makespan = Arrays.stream(ends).max().orElseThrow();
    if (makespan != schedule.makespan()) {
      throw fault("its last job ends at " + makespan);
    }
    if (cost != schedule.cost()) {
      throw fault("it costs " + cost + ", not " + schedule.cost());
    }
  }

  private void checkLinks() {
    for (int job = 0; job < ends.length; job++) {
      for (int earlier : instance.jobs().get(job).after()) {
        if (schedule.start(job) < ends[earlier]) {
          throw fault(placement(job) + ", before job " + earlier + " ends at " + ends[earlier]);
        }
      }
    }
  }

  private void checkMachine(int machine, List<Hold> holds) {
    holds.sort(Comparator.comparingInt(Hold::from).thenComparingInt(Hold::to));
    int freeFrom = 0;
    for (Hold hold : holds) {
      if (hold.from < freeFrom) {
        throw fault(
            (hold.job < 0
                    ? "a rest starts at " + hold.from + " on machine " + machine
                    : placement(hold.job))
                + ", which is busy until "
                + freeFrom);
      }
      payForGap(machine, freeFrom, hold.from, /* last= */ false);
      freeFrom = hold.to;
    }
    payForGap(machine, freeFrom, instance.slotCount(), /* last= */ true);
  }

  private void addRests(int machine, List<Hold> holds) {
    List<Rest> rests = instance.machines().get(machine).rests();
    List<RestSpan> spans = schedule.rests().get(machine);
    int last = spans.size() - 1;
    if (rests.isEmpty() != spans.isEmpty()
        || (last >= 0
            && (spans.get(0).rest() != 0
                || spans.get(0).from() != 0
                || spans.get(last).rest() != 0
                || spans.get(last).to() != rates.length))) {
      throw fault(
          "machine "
              + machine
              + (rests.isEmpty()
                  ? " has no rests"
                  : " does not begin and end the horizon in its first rest"));
    }
    for (int i = 0; i <= last; i++) {
      RestSpan span = spans.get(i);
      if (span.rest() < 0
          || span.rest() >= rests.size()
          || (i > 0 && span.from() < spans.get(i - 1).to())
          || span.to() > rates.length) {
        throw fault(
            "machine "
                + machine
                + " has no rest "
                + span.rest()
                + " from "
                + span.from()
                + " to "
                + span.to()
                + " in time order");
      }
      Rest rest = rests.get(span.rest());
      long stopped = (long) span.from() + (i > 0 ? rest.stopSlots() : 0);
      long starting = (long) span.to() - (i < last ? rest.startSlots() : 0);
      if (starting < stopped) {
        throw fault(
            "machine "
                + machine
                + " has no time to stop and start from "
                + span.from()
                + " to "
                + span.to());
      }
      for (int slot = span.from(); slot < span.to(); slot++) {
        rates[slot] +=
            slot < stopped ? rest.stopRate() : slot < starting ? rest.rate() : rest.startRate();
      }
      holds.add(new Hold(span.from(), span.to(), -1));
    }
  }

  private void checkAlone(int job) {
    int machine = schedule.machine(job);
    int index = schedule.mode(job);
    int start = schedule.start(job);
    if (machine < 0 || machine >= instance.machineCount()) {
      throw fault("job " + job + " is on machine " + machine + ", which does not exist");
    }
    if (index < 0
        || index >= instance.modeCount(job)
        || instance.mode(job, index).machine() != machine) {
      throw fault("job " + job + " has no mode " + index + " on machine " + machine);
    }
    Job stated = instance.jobs().get(job);
    ends[job] = run(job, instance.mode(job, index), stated.pauses());
    if (start < stated.release()) {
      throw fault(placement(job) + ", before its release at " + stated.release());
    }
    if (ends[job] > stated.due()) {
      throw fault(placement(job) + ", and ends after it is due at " + stated.due());
    }
  }

  /** Goes through a job slot by slot, and returns its end. */
  private int run(int job, Mode mode, boolean pauses) {
    int start = schedule.start(job);
    Machine machine = instance.machines().get(mode.machine());
    List<Span> near =
        machine.closed().isEmpty()
            ? List.of()
            : machine.closed().stream()
                .filter(
                    span -> span.to() > start && (pauses || span.from() - mode.duration() < start))
                .sorted(Comparator.comparingInt(Span::from))
                .toList();
    int slot = start;
    for (int worked = 0, next = 0; worked < mode.duration(); slot++) {
      if (slot < 0 || slot >= rates.length) {
        throw fault(
            "job " + job + " starts at " + start + " and leaves the " + rates.length + " slots");
      }
      while (next < near.size() && near.get(next).to() <= slot) {
        next++;
      }
      boolean isClosed = next < near.size() && near.get(next).from() <= slot;
      if (isClosed && (!pauses || worked == 0)) {
        throw fault(
            placement(job)
                + ", which is closed from "
                + near.get(next).from()
                + " to "
                + near.get(next).to());
      }
      rates[slot] += isClosed ? machine.idleRate() : mode.rateIn(worked++);
    }
    return slot;
  }

  private String placement(int job) {
    return "job "
        + job
        + " starts at "
        + schedule.start(job)
        + " on machine "
        + schedule.machine(job);
  }

  /** Adds the cheapest sequence of states from a job's end, or slot 0, to a job or the horizon. */
  private void payForGap(int machine, int since, int until, boolean last) {
    Machine stated = instance.machines().get(machine);
    List<Rest> rests = stated.rests();
    if (rests.isEmpty() || instance.site().isPresent()) {
      for (int slot = since; stated.idleRate() != 0 && slot < until; slot++) {
        rates[slot] += stated.idleRate();
      }
      return;
    }
    long[] paid = new long[until - since + 1];
    for (int slot = since; slot < until; slot++) {
      paid[slot - since + 1] = paid[slot - since] + instance.price(slot);
    }
    // By state and time since the gap began. State 0 is ready, and state 1 + i is rest i.
    long[][] cheapest = new long[1 + rests.size()][paid.length];
    for (long[] row : cheapest) {
      Arrays.fill(row, Long.MAX_VALUE);
    }
    cheapest[since == 0 ? 1 : 0][0] = 0;
    for (int time = 0; time < paid.length; time++) {
      for (int i = 0; i < rests.size(); i++) {
        Rest rest = rests.get(i);
        relax(cheapest[1 + i], cheapest[0], time, rest.startSlots(), rest.startRate(), paid);
      }
      for (int i = 0; i < rests.size(); i++) {
        Rest rest = rests.get(i);
        relax(cheapest[0], cheapest[1 + i], time, rest.stopSlots(), rest.stopRate(), paid);
        relax(cheapest[1 + i], cheapest[0], time, rest.startSlots(), rest.startRate(), paid);
        relax(cheapest[1 + i], cheapest[1 + i], time, 1, rest.rate(), paid);
      }
      relax(cheapest[0], cheapest[0], time, 1, stated.idleRate(), paid);
    }
    long gap = cheapest[last ? 1 : 0][until - since];
    if (gap == Long.MAX_VALUE) {
      throw fault(
          "machine " + machine + " has no time to " + (last ? "stop" : "start") + " by " + until);
    }
    cost += gap;
  }

  private static void relax(long[] from, long[] to, int time, int slots, long rate, long[] paid) {
    if (from[time] != Long.MAX_VALUE && slots < paid.length - time) {
      long cost = from[time] + rate * (paid[time + slots] - paid[time]);
      to[time + slots] = Math.min(to[time + slots], cost);
    }
  }

  private VerificationException fault(String what) {
    return fault(schedule, what);
  }

  public static VerificationException fault(Schedule schedule, String what) {
    return new VerificationException(
        "the schedule for makespan " + schedule.makespan() + ": " + what);
  }
}
