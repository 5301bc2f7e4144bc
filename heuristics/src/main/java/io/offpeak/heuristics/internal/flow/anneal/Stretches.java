package io.offpeak.heuristics.internal.flow.anneal;

/**
 * Collects where a move has changed the machines' orders, and sets the times of the jobs around
 * those places anew.
 */
final class Stretches {
  /** What {@link #settle} returns if some jobs do not fit. */
  static final long NO_FIT = Long.MAX_VALUE;

  private static final int MOST = 2 * Plan.MOST_MOVED + 2;

  /** Jobs that do not fit get so many tries, each with three times the reach. */
  private static final int TRIES = 3;

  private final Plan plan;
  private final Timing timing;

  // By change, in order of machine and time. The work is what it adds to the machine.
  private final int[] machine = new int[MOST];
  private final int[] from = new int[MOST];
  private final int[] to = new int[MOST];
  private final int[] addedWork = new int[MOST];
  private int changes;

  // By stretch, which is a range of places in a machine's order.
  private final int[] machineOf = new int[MOST];
  private final int[] firstPlace = new int[MOST];
  private final int[] endPlace = new int[MOST];
  private final int[] workOf = new int[MOST];
  private int stretches;

  Stretches(Plan plan, Timing timing) {
    this.plan = plan;
    this.timing = timing;
  }

  void clear() {
    changes = 0;
  }

  void add(int onMachine, int since, int until, int work) {
    int at = changes++;
    for (;
        at > 0
            && (machine[at - 1] > onMachine
                || (machine[at - 1] == onMachine && from[at - 1] > since));
        at--) {
      machine[at] = machine[at - 1];
      from[at] = from[at - 1];
      to[at] = to[at - 1];
      addedWork[at] = addedWork[at - 1];
    }
    machine[at] = onMachine;
    from[at] = since;
    to[at] = until;
    addedWork[at] = work;
  }

  /**
   * Times the jobs within a reach of each change, as {@link Timing#set} does, and returns the
   * change in cost.
   */
  long settle(int until, int reach, int shift, long tilt) {
    for (int tries = 1, within = reach; !allFit(until, within); tries++, within = 3 * within + 1) {
      if (tries == TRIES) {
        return NO_FIT;
      }
    }
    long change = 0;
    for (int left = stretches; left > 0; left--) {
      // What a machine gives up is free for the others, so it goes first.
      int lightest = 0;
      for (int stretch = 1; stretch < stretches; stretch++) {
        lightest = workOf[stretch] < workOf[lightest] ? stretch : lightest;
      }
      workOf[lightest] = Integer.MAX_VALUE;
      timing.choose(machineOf[lightest], firstPlace[lightest], endPlace[lightest], until);
      change += timing.set(until, shift, tilt);
    }
    return change;
  }

  private boolean allFit(int until, int reach) {
    stretches = 0;
    for (int change = 0; change < changes; change++) {
      int on = machine[change];
      int[] jobs = plan.order[on];
      int first = plan.placeOf(on, from[change] + to[change]);
      int end = first;
      while (first > 0 && plan.end[jobs[first - 1]] > from[change] - reach) {
        first--;
      }
      while (end < plan.count[on] && plan.start[jobs[end]] < to[change] + reach) {
        end++;
      }
      int work = addedWork[change];
      // Two stretches need a job between them that stays where it is.
      while (stretches > 0 && machineOf[stretches - 1] == on && first <= endPlace[stretches - 1]) {
        first = Math.min(first, firstPlace[--stretches]);
        end = Math.max(end, endPlace[stretches]);
        work += workOf[stretches];
      }
      machineOf[stretches] = on;
      firstPlace[stretches] = first;
      endPlace[stretches] = end;
      workOf[stretches++] = work;
    }
    for (int stretch = 0; stretch < stretches; stretch++) {
      if (!timing.choose(machineOf[stretch], firstPlace[stretch], endPlace[stretch], until)) {
        return false;
      }
    }
    return true;
  }
}
