package io.offpeak.heuristics.internal.flow.anneal;

import io.offpeak.core.internal.Links;
import io.offpeak.core.internal.Network;
import io.offpeak.core.kit.Rng;

/**
 * Changes a plan at random. A move sends one job to a target. That may push out a job that is
 * there, and drag along the jobs of its chain; and each of those goes on in the same way.
 */
final class Moves {
  // How often, in percent, a move takes each of its turns. One that stays only sets times anew.
  private static final int STAYS = 10;
  private static final int STAYS_NEAR = 20;
  private static final int STAYS_ELSEWHERE = 30;

  private static final int DRAGS = 15;
  private static final int PUSHES_OUT = 60;
  private static final int PUSHES_ON = 30;
  private static final int PUSHES_ELSEWHERE = 35;
  private static final int SWAPS = 60;

  private final Network network;
  private final Plan plan;
  private final Targets targets;
  private final Stretches stretches;
  private final Rng rng;
  private final boolean hasSite;

  /** The jobs that this move has taken out, of which the first few have their new places. */
  private final int[] moved = new int[Plan.MOST_MOVED];

  /** By moved job, the one that pushed it out, or -1. */
  private final int[] pushedBy = new int[Plan.MOST_MOVED];

  private int count;
  private int until;

  Moves(Network network, Plan plan, Targets targets, Stretches stretches, Rng rng) {
    this.network = network;
    this.plan = plan;
    this.targets = targets;
    this.stretches = stretches;
    this.rng = rng;
    hasSite = network.site.exists;
  }

  /**
   * Changes the orders around a job, within the slots before a time. Returns false if that came to
   * nothing.
   */
  boolean make(int job, int before) {
    until = before;
    stretches.clear();
    boolean waited = plan.machine[job] < 0;
    if (!waited && happens(STAYS)) {
      if (hasSite && happens(STAYS_ELSEWHERE)) {
        // Even a machine without a job has states to choose.
        int slot = rng.nextInt(plan.draws.length);
        stretches.add(rng.nextInt(plan.count.length), slot, slot + 1, 0);
      } else {
        stretches.add(plan.machine[job], plan.start[job], plan.end[job], 0);
      }
      return true;
    }
    count = 0;
    takeOut(job, -1);
    boolean drags = network.links.isLinked(job) && happens(DRAGS);
    for (int next = 0; next < count; next++) {
      int mover = moved[next];
      // A job that had no place may leave another without one.
      if (waited && pushedBy[next] >= 0 && happens(50)) {
        continue;
      }
      if (!aim(next, drags && next == 0)) {
        return false;
      }
      int machine = targets.machine;
      int start = targets.start;
      int end = network.graphs[network.symmetry.groupOf(machine)].end(targets.mode, start);
      if (happens(next == 0 ? PUSHES_OUT : PUSHES_ON)) {
        pushOut(
            mover,
            hasSite && happens(PUSHES_ELSEWHERE) ? rng.nextInt(plan.count.length) : machine,
            start,
            end);
      }
      plan.insert(mover, machine, targets.mode, start);
      stretches.add(machine, start, end, end - start);
      if (drags) {
        dragChain(mover);
      }
    }
    return true;
  }

  private boolean aim(int index, boolean leavesChain) {
    int job = moved[index];
    int pusher = pushedBy[index];
    if (pusher >= 0
        && plan.before.machine[pusher] >= 0
        && happens(SWAPS)
        && targets.put(job, plan.before.machine[pusher], plan.before.start[pusher], until)) {
      return true;
    }
    Links links = network.links;
    int from = 0;
    int to = until;
    for (int link : links.into[job]) {
      from =
          leavesChain || plan.machine[links.earlier[link]] < 0
              ? from
              : Math.max(from, plan.end[links.earlier[link]]);
    }
    for (int link : links.outOf[job]) {
      to =
          leavesChain || plan.machine[links.later[link]] < 0
              ? to
              : Math.min(to, plan.start[links.later[link]]);
    }
    int duration = network.shortestDuration[network.symmetry.kindOf(job)];
    if (index == 0 && !leavesChain && plan.before.machine[job] >= 0 && happens(STAYS_NEAR)) {
      from = Math.max(from, plan.before.start[job] - 2 * duration);
      to = Math.min(to, plan.endBefore[job] + 2 * duration);
    }
    // Its neighbours in the chain can often give way a little.
    int slack = rng.nextInt(duration + 1);
    return targets.draw(job, Math.max(0, from - slack), Math.min(until, to + slack), until);
  }

  private void pushOut(int pusher, int machine, int start, int end) {
    int victim = plan.jobWithin(machine, start, end);
    if (victim >= 0 && network.symmetry.kindOf(victim) != network.symmetry.kindOf(pusher)) {
      takeOut(victim, pusher);
    }
  }

  /**
   * Takes out the jobs that are now on the wrong side of this one, with all that would then be in
   * their way.
   */
  private void dragChain(int job) {
    Links links = network.links;
    for (int link : links.into[job]) {
      dragEarlier(links.earlier[link], plan.start[job]);
    }
    for (int link : links.outOf[job]) {
      dragLater(links.later[link], plan.end[job]);
    }
  }

  private void dragEarlier(int job, int due) {
    if (plan.machine[job] >= 0 && plan.end[job] > due && takeOut(job, -1)) {
      for (int link : network.links.into[job]) {
        dragEarlier(network.links.earlier[link], due - (plan.end[job] - plan.start[job]));
      }
    }
  }

  private void dragLater(int job, int ready) {
    if (plan.machine[job] >= 0 && plan.start[job] < ready && takeOut(job, -1)) {
      for (int link : network.links.outOf[job]) {
        dragLater(network.links.later[link], ready + plan.end[job] - plan.start[job]);
      }
    }
  }

  /** A move takes each job once, and only a few. */
  private boolean takeOut(int job, int pusher) {
    if (count == moved.length || plan.isChanged[job]) {
      return false;
    }
    pushedBy[count] = pusher;
    moved[count++] = job;
    if (plan.machine[job] >= 0) {
      stretches.add(
          plan.machine[job], plan.start[job], plan.end[job], plan.start[job] - plan.end[job]);
      plan.remove(job);
    } else {
      plan.remember(job);
    }
    return true;
  }

  private boolean happens(int percent) {
    return rng.nextInt(100) < percent;
  }
}
