package io.offpeak.heuristics.internal.flow.anneal;

import io.offpeak.core.Feature;
import io.offpeak.core.internal.Links;
import io.offpeak.core.internal.Network;
import io.offpeak.core.kit.Rng;
import io.offpeak.heuristics.internal.flow.model.Pace;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds short schedules, blind to prices: tabu search on a critical path, after Mastrolilli and
 * Gambardella (2000), with closed spans and due times. Each step moves one job of the path to the
 * place where it promises to be least late. One per thread; a step allocates nothing.
 */
public final class TabuSearch {
  private static final int NONE = Sequences.NONE;

  /**
   * A slot of lateness counts for this much, against the noise that varies the choice of a move.
   */
  private static final int PER_LATE_SLOT = 64;

  private static final int NOISE = 48;

  /** A job that has moved stays put for up to this share of its path's length. */
  private static final double TENURE = 0.5;

  /** After so many steps without a gain, it goes back to its best orders. */
  private static final int PATIENCE = 2000;

  /** After so many it starts afresh, if it has never met the due times and the horizon. */
  private static final int RESTART = 5 * PATIENCE;

  /** Of a longer path, a step looks at a random part. */
  private static final int MOST_CRITICAL = 80;

  private final Network network;
  private final Links links;
  private final Ways ways;
  private final Sequences plan;
  private final Rng rng;
  private final int workPerTiming;
  private final Placement best;
  private final Placement latest;
  private final int[] path;
  private final long[] tabuUntil;

  /**
   * What a slot of added work counts for. That should be much only where all machines are full, so
   * it varies.
   */
  private int perWorkSlot;

  private int pathLength;

  private int target;
  private int leastLateness;
  private long steps;
  private long work;
  private int shortest;

  // The best move of this step.
  private long score;
  private int mover;
  private int toMachine;
  private int toMode;
  private int behind;

  // Of the job in hand: times that tell which places cannot close a cycle.
  private int firstEndAfter;
  private int firstLatestEndAfter;
  private int lastStartBefore;
  private int lastLatestStartBefore;

  public TabuSearch(Network network, Rng rng) {
    this.network = network;
    this.rng = rng;
    links = network.links;
    ways = new Ways(network);
    workPerTiming = network.instance.features().contains(Feature.CLOSED_SPANS) ? 36 : 16;
    plan = new Sequences(network, ways);
    path = new int[plan.start.length];
    tabuUntil = new long[path.length];
    best = new Placement(path.length);
    latest = new Placement(path.length);
  }

  /**
   * Returns the shortest placement that it finds in which no job is late; or else the least late
   * one.
   *
   * @param start a placement, or null. If the makespan is met, jobs keep their starts where they
   *     can
   * @param enough the makespan at which it may end
   */
  public Placement run(@Nullable Placement start, int enough, Pace pace) {
    load(start);
    pace.begin(work);
    for (long stale = 0; shortest > enough && (stale % 64 != 63 || pace.done(work) < 1); stale++) {
      if (step()) {
        stale = 0;
      } else if (stale == RESTART && shortest == Integer.MAX_VALUE) {
        load(null);
        stale = 0;
      } else if (stale % PATIENCE == PATIENCE - 1) {
        plan.load(latest);
        plan.time(target);
        perWorkSlot = 4 << rng.nextInt(6);
      }
    }
    Placement found = new Placement(path.length);
    found.copyFrom(best);
    if (start != null && shortest <= enough) {
      plan.load(best);
      plan.time(enough);
      plan.delayTowards(start.start);
      found.copyFrom(plan.placement);
    }
    return found;
  }

  /** Starts from a placement, or from a greedy one. */
  private void load(@Nullable Placement start) {
    if (start == null) {
      plan.dispatch(rng);
    } else {
      plan.load(start);
    }
    Arrays.fill(tabuUntil, 0);
    steps = 0;
    perWorkSlot = 16;
    target = network.instance.slotCount();
    shortest = Integer.MAX_VALUE;
    leastLateness = Integer.MAX_VALUE;
    keepIfBest();
  }

  /**
   * Returns the makespan of the last run's placement, or {@link Integer#MAX_VALUE} if a job is late
   * in it.
   */
  public int shortest() {
    return shortest;
  }

  /** Returns the work done so far, in about nanoseconds. */
  public long work() {
    return work;
  }

  /** Makes the best move that is not tabu, and returns whether the result is the best so far. */
  public boolean step() {
    findPath();
    score = Long.MAX_VALUE;
    int first = rng.nextInt(Math.max(1, pathLength - MOST_CRITICAL + 1));
    for (int i = first; i < Math.min(pathLength, first + MOST_CRITICAL); i++) {
      weighMoves(path[i]);
    }
    steps++;
    if (score != Long.MAX_VALUE) {
      plan.move(mover, toMachine, toMode, behind);
      tabuUntil[mover] =
          steps + 2 + rng.nextInt(2 + (int) (TENURE * Math.min(pathLength, MOST_CRITICAL)));
    }
    return keepIfBest();
  }

  private boolean keepIfBest() {
    plan.time(target);
    work += 100 + 2L * workPerTiming * path.length;
    boolean isBest = plan.lateness < leastLateness;
    if (plan.lateness <= 0) {
      shortest = plan.makespan;
      best.copyFrom(plan.placement);
      target = shortest - 1;
      plan.time(target);
    } else if (isBest && shortest == Integer.MAX_VALUE) {
      best.copyFrom(plan.placement);
    }
    if (isBest || plan.lateness == leastLateness) {
      leastLateness = plan.lateness;
      latest.copyFrom(plan.placement);
    }
    return isBest;
  }

  /** Goes back from one of the latest jobs, through those that each one has to wait for. */
  private void findPath() {
    int job = NONE;
    for (int other = 0, ties = 0; other < path.length; other++) {
      job =
          plan.latenessOf(other, target) == plan.lateness && rng.nextInt(++ties) == 0 ? other : job;
    }
    for (pathLength = 0; job != NONE; ) {
      path[pathLength++] = job;
      int cause = plan.previous[job];
      for (int link : links.into[job]) {
        int lead = plan.end[links.earlier[link]] - plan.endOr(cause);
        cause = lead > 0 || (lead == 0 && rng.nextInt(2) == 0) ? links.earlier[link] : cause;
      }
      job =
          plan.calendars[plan.machine[job]].firstStart(plan.mode[job], 0) == plan.start[job]
              ? NONE
              : cause;
    }
  }

  private void weighMoves(int job) {
    firstEndAfter = Integer.MAX_VALUE;
    firstLatestEndAfter = Integer.MAX_VALUE;
    lastStartBefore = Integer.MIN_VALUE;
    lastLatestStartBefore = Integer.MIN_VALUE;
    for (int link : links.outOf[job]) {
      firstEndAfter = Math.min(firstEndAfter, plan.start[links.later[link]]);
      firstLatestEndAfter = Math.min(firstLatestEndAfter, plan.latestStart[links.later[link]]);
    }
    for (int link : links.into[job]) {
      lastStartBefore = Math.max(lastStartBefore, plan.end[links.earlier[link]]);
      lastLatestStartBefore = Math.max(lastLatestStartBefore, plan.latestEnd[links.earlier[link]]);
    }
    weighLater(job);
    weighEarlier(job);
    int kind = network.symmetry.kindOf(job);
    for (int way = 0; way < ways.group[kind].length; way++) {
      for (int machine : network.symmetry.machines(ways.group[kind][way])) {
        if (machine != plan.machine[job]) {
          weighOtherMachine(job, machine, ways.mode[kind][way]);
        } else if (ways.mode[kind][way] != plan.mode[job]) {
          weighPlace(job, machine, ways.mode[kind][way], plan.previous[job], plan.next[job]);
        }
      }
    }
  }

  /** Returns whether a job surely does not follow from any that waits for the job in hand. */
  private boolean mayPrecede(int other) {
    return plan.start[other] < firstEndAfter || plan.latestStart[other] < firstLatestEndAfter;
  }

  /** Returns whether a job surely does not lead to any that the job in hand waits for. */
  private boolean mayFollow(int other) {
    return plan.end[other] > lastStartBefore || plan.latestEnd[other] > lastLatestStartBefore;
  }

  private void weighOtherMachine(int job, int machine, int mode) {
    for (int before = NONE, after = plan.first[machine];
        ;
        before = after, after = plan.next[after]) {
      // A place is no better than the next while that job ends before this one is ready.
      if (after == NONE
          || (mayFollow(after) && (plan.end[after] > plan.ready[job] || !mayPrecede(after)))) {
        weighPlace(job, machine, mode, before, after);
        if (after == NONE || plan.latestStart[after] >= plan.needed[job]) {
          return;
        }
      }
      work += 3;
      if (!mayPrecede(after)) {
        return;
      }
    }
  }

  private void weighPlace(int job, int machine, int mode, int before, int after) {
    int end = endFrom(machine, mode, Math.max(plan.ready[job], plan.endOr(before)));
    int addedWork =
        ways.graphOf[machine].duration[mode]
            - ways.graphOf[plan.machine[job]].duration[plan.mode[job]];
    offer(
        job,
        machine,
        mode,
        before,
        end - Math.min(plan.needed[job], plan.startOr(after, machine)),
        addedWork);
  }

  /** Moves the job behind each later one of its block, which all start sooner for it. */
  private void weighLater(int job) {
    int machine = plan.machine[job];
    int free = plan.endOr(plan.previous[job]);
    int lateness = Integer.MIN_VALUE;
    for (int last = job, other = plan.next[job];
        other != NONE && plan.ready[other] <= plan.end[last] && mayPrecede(other);
        last = other, other = plan.next[other]) {
      free = endFrom(machine, plan.mode[other], Math.max(free, plan.ready[other]));
      lateness = Math.max(lateness, free - plan.needed[other]);
      int end = endFrom(machine, plan.mode[job], Math.max(free, plan.ready[job]));
      int own = end - Math.min(plan.needed[job], plan.startOr(plan.next[other], machine));
      if (plan.startOr(plan.next[other], machine) > plan.needed[other]
          || plan.next[other] == NONE
          || plan.previous[job] == NONE
          || plan.ready[job] >= plan.end[plan.previous[job]]) {
        offer(job, machine, plan.mode[job], other, Math.max(lateness, own), 0);
      }
    }
  }

  /** Moves the job before each earlier one of its block, which all may end later for it. */
  private void weighEarlier(int job) {
    int machine = plan.machine[job];
    Calendar calendar = plan.calendars[machine];
    int needed = plan.startOr(plan.next[job], machine);
    int lateness = Integer.MIN_VALUE;
    for (int last = job, other = plan.previous[job];
        other != NONE && plan.ready[last] <= plan.end[other] && mayFollow(other);
        last = other, other = plan.previous[other]) {
      needed = calendar.lastStart(plan.mode[other], Math.min(needed, plan.needed[other]));
      lateness =
          Math.max(lateness, calendar.firstStart(plan.mode[other], plan.ready[other]) - needed);
      int end =
          endFrom(
              machine, plan.mode[job], Math.max(plan.ready[job], plan.endOr(plan.previous[other])));
      if (plan.endOr(plan.previous[other]) <= plan.ready[other]
          || plan.next[job] == NONE
          || plan.needed[job] <= plan.latestStart[plan.next[job]]) {
        offer(
            job,
            machine,
            plan.mode[job],
            plan.previous[other],
            Math.max(lateness, end - Math.min(needed, plan.needed[job])),
            0);
      }
    }
  }

  private int endFrom(int machine, int mode, int from) {
    work += workPerTiming;
    return plan.calendars[machine].end(mode, plan.calendars[machine].firstStart(mode, from));
  }

  private void offer(int job, int machine, int mode, int before, int lateness, int addedWork) {
    long tabu = tabuUntil[job] > steps ? (1L << 40) + ((long) rng.nextInt(1024) << 20) : 0;
    long offered = tabu + (long) PER_LATE_SLOT * lateness + (long) perWorkSlot * addedWork;

    if (offered < score) {
      offered += rng.nextInt(NOISE);
    }
    if (offered < score) {
      score = offered;
      mover = job;
      toMachine = machine;
      toMode = mode;
      behind = before;
    }
  }
}
