package io.offpeak.heuristics.internal.flow.anneal;

import io.offpeak.core.Bound;
import io.offpeak.core.Schedule;
import io.offpeak.core.Site;
import io.offpeak.core.internal.Bill;
import io.offpeak.core.internal.Network;
import io.offpeak.core.kit.Rng;
import io.offpeak.heuristics.internal.flow.bound.Knob;
import io.offpeak.heuristics.internal.flow.bound.PowersOfTwo;
import io.offpeak.heuristics.internal.flow.bound.SoftPaths;
import io.offpeak.heuristics.internal.flow.model.TypicalJob;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Simulated annealing over the order of each machine's jobs. {@link Moves} changes the orders,
 * {@link Timing} sets the times and rests around each change, and {@link Penalties} says what the
 * result is worth. One per thread; a move allocates nothing.
 */
public final class Annealer {
  /** The last temperature, as a share of what a typical job costs. */
  private static final double COLD = Knob.get("t1", 0.001);

  /**
   * The weights adapt so many times in a run, and once for so many moves for each job at the most.
   */
  private static final int ROUNDS = (int) Knob.get("rounds", 1000);

  /** From this share of a run on, no weight fades, so that the plan ends as a schedule. */
  private static final double STRICT_FROM = Knob.get("strict", 0.8);

  private static final int WIDE_SHIFT_PERCENT = (int) Knob.get("wide", 10);
  private static final int FAULT_PERCENT = (int) Knob.get("fault", 10);

  private final Network network;
  private final Rng rng;
  private final Plan plan;
  private final Penalties penalties;
  private final Timing timing;
  private final Stretches stretches;
  private final Targets targets;
  private final Moves moves;
  private final IntArrayList faults = new IntArrayList();
  private final int typicalDuration;
  private final double jobCost;

  private final Placement best;
  private final long[][] bestRates;
  private long bestCost;

  /** No job ends after this time. It falls to the deadline as the last jobs move. */
  private int until;

  private static final double REACH = Knob.get("reach", 1);
  private static final double SHIFT = Knob.get("shift", 1);
  private static final double TILT = Knob.get("tilt", 1);
  long tried, taken;

  /**
   * One run.
   *
   * @param heat the first temperature, as a share of what a typical job costs
   * @param toBeat only a schedule that costs less is returned
   * @param enough it ends as soon as it has one that costs this or less
   */
  public record Task(Placement start, int deadline, double heat, long toBeat, long enough) {
    /** Returns the task of mending a placement until it is a schedule, at any cost. */
    public static Task any(Placement start, int deadline) {
      return new Task(start, deadline, 5 * COLD, Bound.NO_SCHEDULE, Bound.NO_SCHEDULE - 1);
    }
  }

  public Annealer(Network network, Rng rng) {
    this.network = network;
    this.rng = rng;
    Ways ways = new Ways(network);
    plan = new Plan(network, ways);
    penalties = new Penalties(network, plan);
    timing = new Timing(network, ways, plan, penalties, rng);
    stretches = new Stretches(plan, timing);
    targets = new Targets(network, ways, rng);
    moves = new Moves(network, plan, targets, stretches, rng);
    typicalDuration = (int) Math.ceil(TypicalJob.duration(network));
    jobCost = TypicalJob.cost(network) * (double) penalties.parts;
    best = new Placement(plan.start.length);
    bestRates = new long[network.site.exists ? plan.rates.length : 0][plan.draws.length];
  }

  /** Aims the moves of later runs at these paths, or at none. */
  public void follow(@Nullable SoftPaths paths) {
    targets.follow(paths);
  }

  /** Returns the cheapest schedule that it comes by, if that beats the task's cost. */
  public @Nullable Schedule run(Task task, Pace pace) {
    load(task);
    pace.begin(work());
    double last = Math.min(task.heat, COLD);
    for (double done = 0; done < 1 && bestCost > task.enough; done = pace.done(work())) {
      double temperature = jobCost * task.heat * StrictMath.pow(last / task.heat, done);
      long roundEnd =
          work() + Math.max(pace.work / ROUNDS, 2000L * Math.min(plan.start.length, 100));
      penalties.findFaults(faults);
      for (int moved = 0; work() < roundEnd; ) {
        // A look at the whole plan costs about as much as a move for every eighth machine.
        if (move(temperature) && ++moved > plan.count.length / 8) {
          moved = 0;
          keepIfBest();
        }
      }
      keepIfBest();
      penalties.adapt(1, Math.max(0, 1 - done / STRICT_FROM));
      timing.work += 10L * (plan.draws.length + plan.start.length);
      until = Math.max(task.deadline, makespan());
      if (Knob.get("trace", 0) > 0 && rng.nextInt(50) == 0) {
        int over = 0;
        for (int t = 0; t < plan.draws.length; t++) if (plan.draws[t] > penalties.cap[t]) over++;
        System.err.printf(
            "%.2f cost %d best %d faults %d over %d cap %d w %d tried %d taken %d%n",
            done,
            Bill.of(network.instance, plan.draws).total(),
            bestCost,
            faults.size(),
            over,
            penalties.cap[0],
            Arrays.stream(penalties.perExcess).max().getAsLong() / penalties.parts,
            tried,
            taken);
      }
    }
    return bestCost < task.toBeat ? bestSchedule() : null;
  }

  /** Makes the task's start the plan, with each machine in its cheapest states. */
  public void load(Task task) {
    until = network.instance.slotCount();
    plan.load(task.start, until);
    until = Math.max(task.deadline, makespan());
    penalties.reset(task.deadline, Knob.get("w0", 3));
    bestCost = task.toBeat;
    for (int machine = 0; machine < plan.count.length; machine++) {
      if (!timing.choose(machine, 0, plan.count[machine], until)) {
        throw new IllegalStateException("the start of an annealing run has jobs that overlap");
      }
      timing.set(until, 0, 0);
    }
    plan.keep();
    faults.clear();
    keepIfBest();
  }

  /** Tries one move, and returns whether it was taken. */
  public boolean move(double temperature) {
    int job =
        !faults.isEmpty() && rng.nextInt(100) < (plan.waiting > 0 ? 50 : FAULT_PERCENT)
            ? faults.getInt(rng.nextInt(faults.size()))
            : rng.nextInt(plan.start.length);
    timing.work += 300;
    tried++;
    long change = Stretches.NO_FIT;
    if (moves.make(job, until)) {
      int duration = Math.max(typicalDuration, plan.end[job] - plan.start[job]);
      int shift =
          rng.nextInt(100) < WIDE_SHIFT_PERCENT
              ? Math.min(until, 8 * duration)
              : 1 + rng.nextInt((int) (SHIFT * duration) + 1);
      change =
          stretches.settle(
              until,
              1 + rng.nextInt((int) (REACH * duration) + 1),
              shift,
              (long) (TILT * temperature / typicalDuration) + 1);
    }
    double allowed = -temperature * PowersOfTwo.log((float) (rng.nextInt(1 << 24) + 1) * 0x1p-24f);
    if (change == Stretches.NO_FIT || (double) (change + penalties.changeOfJobs()) > allowed) {
      plan.undo();
      return false;
    }
    plan.keep();
    taken++;
    return change != 0 || !faults.isEmpty();
  }

  private int makespan() {
    int makespan = 0;
    for (int machine = 0; machine < plan.count.length; machine++) {
      makespan =
          plan.count[machine] == 0
              ? makespan
              : Math.max(makespan, plan.end[plan.order[machine][plan.count[machine] - 1]]);
    }
    return makespan;
  }

  private void keepIfBest() {
    if (plan.waiting > 0 || !penalties.allAreKept()) {
      return;
    }
    long cost = 0;
    for (int slot = 0; slot < plan.draws.length; slot++) {
      cost += network.site.cost(slot, plan.draws[slot]);
    }
    for (int charge = 0; charge < network.site.charges.size(); charge++) {
      Site.PeakCharge stated = network.site.charges.get(charge);
      cost += stated.price() * (Bill.peak(stated, plan.draws) - stated.paid());
    }
    timing.work += 2L * plan.draws.length;
    if (cost < bestCost) {
      bestCost = cost;
      best.copyFrom(plan.placement);
      for (int machine = 0; machine < bestRates.length; machine++) {
        System.arraycopy(plan.rates[machine], 0, bestRates[machine], 0, plan.draws.length);
      }
    }
  }

  private Schedule bestSchedule() {
    int[] modes = new int[best.mode.length];
    Arrays.setAll(modes, job -> network.modeOfJob(job, best.machine[job], best.mode[job]));
    return network.site.exists
        ? network.scheduleDrawing(modes, best.start, bestRates)
        : Schedule.ofModes(network.instance, modes, best.start);
  }

  /** Returns the work done so far, in about nanoseconds. */
  public long work() {
    return timing.work;
  }
}
