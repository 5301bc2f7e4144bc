package io.offpeak.heuristics.internal.flow.anneal;

import io.offpeak.core.Bound;
import io.offpeak.core.Schedule;
import io.offpeak.core.internal.Network;
import io.offpeak.core.kit.Rng;
import io.offpeak.heuristics.internal.flow.bound.PowersOfTwo;
import io.offpeak.heuristics.internal.flow.bound.SoftPaths;
import io.offpeak.heuristics.internal.flow.model.Pace;
import io.offpeak.heuristics.internal.flow.model.TypicalJob;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Simulated annealing over the order of each machine's jobs. {@link Moves} changes the orders,
 * {@link Timing} sets the times and rests around each change, and {@link Penalties} says what the
 * result is worth. One per thread; a move allocates nothing.
 *
 * <p>A run first cools the whole plan. It then <em>polishes</em> its best schedule: it heats and
 * cools a few hours at a time, and keeps each gain. One cooling alone would need luck in all days
 * at once.
 */
public final class Annealer {
  /** A cooling ends so many times colder than it begins. */
  private static final double COOLING = 16;

  /** The weights adapt so many times in a long cooling. */
  private static final int ROUNDS = 1000;

  private static final long LEAST_ROUND_PER_JOB = 2000;
  private static final double POLISH_PER_JOB = 6e4;

  /** From this share of a cooling on, no weight fades, so that the plan ends as a schedule. */
  private static final double STRICT_FROM = 0.8;

  /** So few jobs have so few good places that they need more heat to get from one to the next. */
  public static final int FEW_JOBS = 12;

  private static final long REPAIR_PER_JOB = 100_000;

  private static final int WIDE_SHIFT_PERCENT = 10;
  private static final int FAULT_PERCENT = 10;

  private final Network network;
  private final Rng rng;
  private final Plan plan;
  private final Penalties penalties;
  private final Timing timing;
  private final Stretches stretches;
  private final Targets targets;
  private final Moves moves;
  private final Focus focus;
  private final IntArrayList faults = new IntArrayList();
  private final int typicalDuration;
  private final double jobCost;
  private final Placement best;
  private final TabuSearch tabu;
  private long bestCost;

  /** The work done when the plan last kept its links and its deadline. */
  private long faultlessAt;

  /** No job ends after this time. It falls to the deadline as the last jobs move. */
  private int until;

  /**
   * One run.
   *
   * @param heat the first temperature, as a share of what a typical job costs
   * @param coolingShare the share of the work before it polishes. With none it polishes the start,
   *     if that is a schedule
   * @param enough it ends as soon as it has a schedule that costs this or less
   */
  public record Task(Placement start, int deadline, double heat, double coolingShare, long enough) {
    /** Returns the task of mending a placement until it is a schedule, at any cost. */
    public static Task any(Placement start, int deadline) {
      return new Task(start, deadline, 0.01, 0, Bound.NO_SCHEDULE - 1);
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
    focus = new Focus(plan, rng);
    tabu = new TabuSearch(network, rng);
    typicalDuration = (int) Math.ceil(TypicalJob.duration(network));
    jobCost = TypicalJob.cost(network) * (double) penalties.parts;
    best = new Placement(network.instance);
  }

  /** Guides later runs by these paths and their prices, or by none. */
  public void follow(@Nullable SoftPaths paths) {
    targets.follow(paths);
    penalties.follow(paths);
  }

  /** Returns the cheapest schedule that it comes by, or null. */
  public @Nullable Schedule run(Task task, Pace pace) {
    load(task);
    pace.begin(work());
    if (task.coolingShare > 0) {
      // A polished start would put the whole cooling in the shade.
      bestCost = Bound.NO_SCHEDULE;
      cool(
          pace,
          task.enough,
          task.heat,
          Penalties.SOFT,
          (double) pace.work * task.coolingShare,
          () -> pace.done(work()) / task.coolingShare);
    }
    if (bestCost == Bound.NO_SCHEDULE) {
      mend(task, pace);
    }
    while (bestCost > task.enough && pace.done(work()) < 1) {
      polish(task, pace);
    }
    return bestCost == Bound.NO_SCHEDULE ? null : best.toSchedule(network);
  }

  private void load(Task task) {
    penalties.reset(task.deadline, 1);
    load(task.start);
    focus.onAll();
    bestCost = Bound.NO_SCHEDULE;
    keepIfBest();
  }

  /** Makes a placement the plan. Where it leaves them open, machines take their cheapest states. */
  private void load(Placement placement) {
    plan.load(placement);
    // A job whose next step waits may end too late to leave that step room before the makespan.
    until = plan.waiting > 0 ? plan.draws.length : Math.max(penalties.deadline, plan.makespan());
    for (int machine = 0; placement.rates.length == 0 && machine < plan.count.length; machine++) {
      if (!timing.choose(machine, 0, plan.count[machine], until)) {
        throw new IllegalStateException("the start of an annealing run has jobs that overlap");
      }
      timing.set(until, 0, 0);
    }
    plan.keep();
    faults.clear();
    faultlessAt = work();
    timing.work += (long) plan.count.length * plan.draws.length + 30L * plan.start.length;
  }

  /**
   * Near the shortest makespan, mending a link takes a long series of moves, which the tabu search
   * finds.
   */
  private void repair(Pace pace) {
    long work = REPAIR_PER_JOB * plan.start.length;
    if (faults.isEmpty() || plan.waiting > 0) {
      faultlessAt = work();
    } else if (work() - faultlessAt > work) {

      Placement repaired =
          tabu.run(plan.placement, penalties.deadline, pace.within(work << rng.nextInt(4)));
      faultlessAt = work();
      if (tabu.shortest() <= penalties.deadline) {
        load(repaired);
        keepIfBest();
      }
    }
  }

  /**
   * Cools again and again, each time for longer and more strictly, until the plan is a schedule.
   */
  private void mend(Task task, Pace pace) {
    double work = POLISH_PER_JOB * focus.size();
    for (int tries = 0;
        bestCost == Bound.NO_SCHEDULE && pace.done(work()) < 1;
        tries++, work *= 1.3) {
      int strictness = 4 << Math.min(tries, rng.nextInt(6));
      penalties.reset(task.deadline, strictness);
      coolFor(work, Bound.NO_SCHEDULE - 1, task.heat * strictness / 4, pace);
    }
  }

  private void polish(Task task, Pace pace) {
    load(best);
    focus.onSome(typicalDuration);
    penalties.reset(task.deadline, 1 << rng.between(1, 5));
    double heat =
        task.heat / (1 << rng.nextInt(4)) * (focus.size() <= FEW_JOBS ? 1 << rng.nextInt(6) : 1);
    penalties.guardOutside(focus.holds);
    coolFor(POLISH_PER_JOB * Math.max(1, focus.size()), task.enough, heat, pace);
  }

  private void coolFor(double work, long enough, double heat, Pace pace) {
    long begin = work();
    cool(
        pace,
        enough,
        heat,
        0,
        work,
        () -> pace.done(work()) < 1 ? (double) (work() - begin) / work : 1);
  }

  private void cool(
      Pace pace, long enough, double heat, double softness, double work, DoubleSupplier progress) {
    for (double done = 0; done < 1 && bestCost > enough; done = progress.getAsDouble()) {
      penalties.soften(softness * (1 - done / 2));
      round(
          heat * StrictMath.pow(COOLING, -done),
          (long) work / ROUNDS,
          Math.max(0, 1 - done / STRICT_FROM));
      repair(pace);
    }
  }

  /** Makes moves for some work, and then adapts the weights. */
  private void round(double heat, long work, double fading) {
    focus.listJobs();
    penalties.findFaults(faults);
    long end = work() + Math.max(work, LEAST_ROUND_PER_JOB * Math.min(focus.size(), 100));
    for (int moved = 0; work() < end; ) {
      // A look at the whole plan costs about as much as a move for every eighth machine.
      if (move(heat) && ++moved > plan.count.length / 8) {
        moved = 0;
        keepIfBest();
      }
    }
    keepIfBest();
    penalties.adapt(fading);
    timing.work += 20L * (plan.draws.length + plan.start.length);
    until = Math.max(penalties.deadline, plan.makespan());
  }

  /**
   * Tries one move at a heat, and returns whether it was taken and may have changed the plan's
   * worth.
   */
  public boolean move(double heat) {
    double temperature = heat * jobCost;
    boolean atFault =
        !faults.isEmpty() && rng.nextInt(100) < (plan.waiting > 0 ? 50 : FAULT_PERCENT);
    int job = atFault ? faults.getInt(rng.nextInt(faults.size())) : focus.anyJob();
    timing.work += 300;
    long change = Stretches.NO_FIT;
    if (moves.make(job, until)) {
      int duration = Math.max(typicalDuration, plan.end[job] - plan.start[job]);
      int shift =
          rng.nextInt(100) < WIDE_SHIFT_PERCENT
              ? Math.min(until, 8 * duration)
              : 1 + rng.nextInt(duration + 1);
      change =
          stretches.settle(
              until,
              1 + rng.nextInt(duration + 1),
              shift,
              (long) (temperature / typicalDuration) + 1);
    }
    double allowed = -temperature * PowersOfTwo.log((float) (rng.nextInt(1 << 24) + 1) * 0x1p-24f);
    if (change == Stretches.NO_FIT || (double) (change + penalties.changeOfJobs()) > allowed) {
      plan.undo();
      return false;
    }
    plan.keep();
    return change != 0 || !faults.isEmpty();
  }

  private void keepIfBest() {
    if (plan.waiting > 0 || !penalties.allAreKept()) {
      return;
    }
    long cost = network.site.bill(plan.draws);
    timing.work += 2L * plan.draws.length;
    if (cost < bestCost) {
      bestCost = cost;
      best.copyFrom(plan.placement);
    }
  }

  /** Returns the work done so far, in about nanoseconds. */
  public long work() {
    return timing.work + tabu.work();
  }
}
