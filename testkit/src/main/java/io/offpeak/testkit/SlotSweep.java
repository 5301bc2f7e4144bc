package io.offpeak.testkit;

import io.offpeak.core.Front;
import io.offpeak.core.Instance;
import io.offpeak.core.Job;
import io.offpeak.core.Machine;
import io.offpeak.core.Mode;
import io.offpeak.core.Point;
import io.offpeak.core.Rest;
import io.offpeak.core.Site;
import io.offpeak.core.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Brute force for machines that depend on each other. It goes through the slots, lets every machine
 * do everything that it can in each, and keeps the cheapest way to each state of the whole shop.
 */
final class SlotSweep {
  private static final int READY = -1;
  private static final int NO_JOB = -1;

  private final Instance instance;
  private final Site site;
  private final int allJobs;

  /** By machine, what it can do in the current slot. */
  private final List<Map<Doing, List<Doing>>> choices = new ArrayList<>();

  private Map<Shop, Long> reached = new HashMap<>();
  private int slot;

  /**
   * A machine draws these rates in its next slots, and holds a job meanwhile. Then it is in a rest
   * or ready.
   */
  private record Doing(List<Long> rates, int job, int rest) {
    Doing afterOneSlot() {
      return new Doing(rates.subList(1, rates.size()), rates.size() > 1 ? job : NO_JOB, rest);
    }
  }

  /**
   * All that matters of the past. The jobs are a set of bits, and the makespan is 0 until all have
   * ended.
   */
  private record Shop(List<Doing> machines, int endedJobs, int makespan, List<Long> peaks) {}

  private SlotSweep(Instance instance) {
    this.instance = instance;
    site = instance.site().orElse(Site.plain());
    allJobs = (1 << instance.jobCount()) - 1;
    instance.machines().forEach(machine -> choices.add(new HashMap<>()));
  }

  static Front front(Instance instance) {
    return new SlotSweep(instance).sweep();
  }

  private Front sweep() {
    List<Doing> atFirst =
        instance.machines().stream()
            .map(machine -> new Doing(List.of(), NO_JOB, home(machine)))
            .toList();
    reached.put(
        new Shop(atFirst, 0, 0, site.peakCharges().stream().map(Site.PeakCharge::paid).toList()),
        0L);
    for (slot = 0; slot < instance.slotCount(); slot++) {
      Map<Shop, Long> before = reached;
      reached = new HashMap<>();
      choices.forEach(Map::clear);
      before.forEach(
          (shop, cost) -> choose(shop, cost, new Doing[atFirst.size()], 0, shop.endedJobs));
    }
    List<Point> points = new ArrayList<>();
    reached.forEach(
        (shop, cost) -> {
          if (shop.endedJobs == allJobs && isHome(shop)) {
            points.add(new Point(shop.makespan, cost));
          }
        });
    return Front.of(points);
  }

  /** Returns the state in which a machine begins and ends the horizon. */
  private static int home(Machine machine) {
    return machine.rests().isEmpty() ? READY : 0;
  }

  private boolean isHome(Shop shop) {
    return IntStream.range(0, shop.machines.size())
        .allMatch(
            number -> {
              Machine machine = instance.machines().get(number);
              Doing doing = shop.machines.get(number);
              return doing.rates.isEmpty() && atOnce(machine, doing.rest).contains(home(machine));
            });
  }

  /** Tries all that this machine and those after it can do in the slot. */
  private void choose(Shop shop, long cost, Doing[] chosen, int machine, int takenJobs) {
    if (machine == chosen.length) {
      pass(shop, cost, chosen);
      return;
    }
    for (Doing doing :
        choices
            .get(machine)
            .computeIfAbsent(shop.machines.get(machine), was -> choicesOf(machine, was))) {
      int job = doing.job == NO_JOB ? 0 : 1 << doing.job;
      if ((takenJobs & job) == 0 && (job == 0 || hasItsTurn(doing.job, shop.endedJobs))) {
        chosen[machine] = doing;
        choose(shop, cost, chosen, machine + 1, takenJobs | job);
      }
    }
  }

  private boolean hasItsTurn(int job, int endedJobs) {
    for (int earlier : instance.jobs().get(job).after()) {
      if ((endedJobs & 1 << earlier) == 0) {
        return false;
      }
    }
    return true;
  }

  /** Pays for the slot, unless its draw passes the limit. */
  private void pass(Shop shop, long costBefore, Doing[] chosen) {
    long draw = site.load(slot) - site.generation(slot);
    int ended = shop.endedJobs;
    List<Doing> machines = new ArrayList<>(chosen.length);
    for (Doing doing : chosen) {
      draw += doing.rates.get(0);
      ended |= doing.job != NO_JOB && doing.rates.size() == 1 ? 1 << doing.job : 0;
      machines.add(doing.afterOneSlot());
    }
    if (draw > site.limit(slot)) {
      return;
    }
    long cost = costBefore + draw * (draw > 0 ? instance.price(slot) : site.sellPrice(slot));
    List<Long> peaks = new ArrayList<>(shop.peaks);
    for (int i = 0; i < peaks.size(); i++) {
      Site.PeakCharge charge = site.peakCharges().get(i);
      if (draw > peaks.get(i) && holds(charge.spans(), slot)) {
        cost += charge.price() * (draw - peaks.get(i));
        peaks.set(i, draw);
      }
    }
    int makespan = ended == allJobs && shop.endedJobs != allJobs ? slot + 1 : shop.makespan;
    reached.merge(new Shop(machines, ended, makespan, peaks), cost, Math::min);
  }

  private List<Doing> choicesOf(int number, Doing was) {
    if (!was.rates.isEmpty()) {
      return List.of(was);
    }
    Machine machine = instance.machines().get(number);
    List<Doing> all = new ArrayList<>();
    for (int state : atOnce(machine, was.rest)) {
      if (state == READY) {
        all.add(new Doing(List.of(machine.idleRate()), NO_JOB, READY));
        for (int i = 0; i < machine.rests().size(); i++) {
          Rest rest = machine.rests().get(i);
          all.add(new Doing(Collections.nCopies(rest.stopSlots(), rest.stopRate()), NO_JOB, i));
        }
        all.addAll(jobsOn(number));
      } else {
        Rest rest = machine.rests().get(state);
        all.add(new Doing(List.of(rest.rate()), NO_JOB, state));
        all.add(new Doing(Collections.nCopies(rest.startSlots(), rest.startRate()), NO_JOB, READY));
      }
    }
    return all.stream().filter(doing -> !doing.rates.isEmpty()).distinct().toList();
  }

  /** Returns the states that a machine can reach from this one in no time. */
  private static Set<Integer> atOnce(Machine machine, int state) {
    Set<Integer> states = new HashSet<>(Set.of(state));
    if (state == READY || machine.rests().get(state).startSlots() == 0) {
      states.add(READY);
      IntStream.range(0, machine.rests().size())
          .filter(rest -> machine.rests().get(rest).stopSlots() == 0)
          .forEach(states::add);
    }
    return states;
  }

  private List<Doing> jobsOn(int machine) {
    List<Doing> jobs = new ArrayList<>();
    for (int job = 0; job < instance.jobCount(); job++) {
      for (int index = 0; index < instance.modeCount(job); index++) {
        Mode mode = instance.mode(job, index);
        if (mode.machine() == machine) {
          jobs.add(new Doing(ratesOf(instance.jobs().get(job), mode), job, READY));
        }
      }
    }
    return jobs;
  }

  /** Returns what a job from this slot draws until it ends, or nothing if it may not start now. */
  private List<Long> ratesOf(Job job, Mode mode) {
    Machine machine = instance.machines().get(mode.machine());
    List<Long> rates = new ArrayList<>();
    for (int time = slot, worked = 0; worked < mode.duration(); time++) {
      boolean closed = holds(machine.closed(), time);
      if (time < job.release()
          || time >= Math.min(job.due(), instance.slotCount())
          || (closed && (worked == 0 || !job.pauses()))) {
        return List.of();
      }
      rates.add(closed ? machine.idleRate() : mode.rateIn(worked++));
    }
    return rates;
  }

  private static boolean holds(List<Span> spans, int time) {
    return spans.stream().anyMatch(span -> span.from() <= time && time < span.to());
  }
}
