package io.offpeak.core.internal;

import io.offpeak.core.Instance;
import io.offpeak.core.Machine;
import io.offpeak.core.Rest;
import io.offpeak.core.RestSpan;
import io.offpeak.core.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/**
 * How a machine can pass time without a job: its states, and the <em>steps</em> between them, such
 * as idling for a slot or starting up. Immutable; the arrays must not be changed.
 *
 * <p>A step of no slots always leads to a state with a higher number, and steps are sorted by the
 * state that they leave. So one pass over the times and the steps finds a shortest path. To make
 * that possible, a rest that is both entered and left in no time is not a state, but another way to
 * idle.
 */
public final class PowerStates {
  /** The cost of what cannot be done. Adding real costs to it cannot overflow. */
  public static final long NEVER = 1L << 61;

  /** The number of states. */
  public final int count;

  /** The state in which jobs start and end. */
  public final int ready;

  /** The state in which the horizon begins and ends. */
  public final int initial;

  /** The first slot in which it can be ready. */
  public final int firstReady;

  /** The most slots that a step takes. */
  public final int longestStep;

  // By step.
  public final int[] from;
  public final int[] to;
  public final int[] slots;
  public final long[] rate;

  private final Instance instance;
  private final List<Rest> rests;
  private final List<Step> steps = new ArrayList<>();

  private record Step(int from, int to, int slots, long rate, int rest) {}

  private interface StepCost {
    long of(int step, int start);
  }

  public PowerStates(Instance instance, int machine) {
    this.instance = instance;
    Machine stated = instance.machines().get(machine);
    rests = stated.rests();
    int leftAtOnce = 0;
    for (Rest rest : rests) {
      leftAtOnce += rest.startSlots() == 0 && rest.stopSlots() > 0 ? 1 : 0;
    }
    ready = leftAtOnce;
    int below = 0;
    int above = ready;
    int first = ready;
    for (int i = 0; i < rests.size(); i++) {
      Rest rest = rests.get(i);
      int state = rest.startSlots() > 0 ? ++above : rest.stopSlots() > 0 ? below++ : ready;
      first = i == 0 ? state : first;
      steps.add(new Step(state, state, 1, rest.rate(), i));
      if (state != ready) {
        addSwitch(ready, state, rest.stopSlots(), rest.stopRate(), i);
        addSwitch(state, ready, rest.startSlots(), rest.startRate(), i);
      }
    }
    steps.add(new Step(ready, ready, 1, stated.idleRate(), -1));
    if (!rests.isEmpty()) {
      steps.sort(Comparator.comparingInt(Step::from));
    }
    count = above + 1;
    initial = first;
    firstReady = rests.isEmpty() ? 0 : rests.get(0).startSlots();
    from = new int[steps.size()];
    to = new int[from.length];
    slots = new int[from.length];
    rate = new long[from.length];
    int longest = 0;
    for (int i = 0; i < from.length; i++) {
      longest = Math.max(longest, steps.get(i).slots);
      from[i] = steps.get(i).from;
      to[i] = steps.get(i).to;
      slots[i] = steps.get(i).slots;
      rate[i] = steps.get(i).rate;
    }
    longestStep = longest;
  }

  private void addSwitch(int leaves, int enters, int length, long draws, int rest) {
    if (length <= instance.slotCount()) {
      steps.add(new Step(leaves, enters, length, draws, rest));
    }
  }

  /** Returns whether time without a job costs nothing and is never needed. */
  public boolean isFree() {
    return count == 1 && from.length == 1 && rate[0] == 0;
  }

  /**
   * Returns the cheapest way to be ready at {@code until}, or {@link #NEVER}.
   *
   * @param since the end of the last job, or 0 if there has been none
   */
  public long untilReady(int since, int until) {
    return cheapest(since, until, ready);
  }

  /**
   * Returns the cheapest way to end the horizon, or {@link #NEVER}.
   *
   * @param since the end of the last job, or 0 if there is none
   */
  public long untilHorizon(int since) {
    return cheapest(since, instance.slotCount(), initial);
  }

  private long cheapest(int since, int until, int lastState) {
    if (until < since) {
      return NEVER;
    }
    if (from.length == 1 && count == 1) {
      return rate[0] * instance.priceSum(since, until);
    }
    return costsFrom(since, until, this::cost)[(until - since) * count + lastState];
  }

  /** Returns the cheapest way to each state at each time, at (time - since) × count + state. */
  private long[] costsFrom(int since, int until, StepCost stepCost) {
    long[] cost = new long[(until - since + 1) * count];
    Arrays.fill(cost, NEVER);
    cost[since == 0 ? initial : ready] = 0;
    for (int time = since; time <= until; time++) {
      int row = (time - since) * count;
      for (int step = 0; step < from.length; step++) {
        long before = cost[row + from[step]];
        if (before != NEVER && slots[step] <= until - time) {
          int head = row + slots[step] * count + to[step];
          cost[head] = Math.min(cost[head], before + stepCost.of(step, time));
        }
      }
    }
    return cost;
  }

  /** Returns whether a step from this slot ends within the horizon. */
  public boolean fits(int step, int start) {
    return slots[step] <= instance.slotCount() - start;
  }

  /** Returns what a step that fits costs, under prices that are given as their running sums. */
  public long cost(int step, int start, long[] pricesBefore) {
    return rate[step] * (pricesBefore[start + slots[step]] - pricesBefore[start]);
  }

  /** Returns what a step that fits costs at the instance's prices. */
  public long cost(int step, int start) {
    return rate[step] * instance.priceSum(start, start + slots[step]);
  }

  /** Returns the cheapest way to end the horizon from each time × count + state, or NEVER. */
  public long[] costsToHorizon() {
    int horizon = instance.slotCount();
    long[] cost = new long[(horizon + 1) * count];
    Arrays.fill(cost, NEVER);
    cost[horizon * count + initial] = 0;
    for (int time = horizon; time >= 0; time--) {
      for (int step = from.length - 1; step >= 0; step--) {
        long after =
            slots[step] > horizon - time ? NEVER : cost[(time + slots[step]) * count + to[step]];
        if (after != NEVER) {
          int tail = time * count + from[step];
          cost[tail] = Math.min(cost[tail], after + cost(step, time));
        }
      }
    }
    return cost;
  }

  /** Returns the rests of the cheapest way around these jobs, with the fewest starts and stops. */
  public List<RestSpan> cheapestRests(List<Span> jobs) {
    return restsAround(jobs, this::cost);
  }

  /**
   * Returns rests around these jobs with which the machine draws these rates, by slot. There must
   * be such.
   */
  public List<RestSpan> restsDrawing(List<Span> jobs, long[] rates) {
    return restsAround(
        jobs,
        (step, start) ->
            Arrays.stream(rates, start, start + slots[step])
                .filter(drawn -> drawn != rate[step])
                .count());
  }

  private List<RestSpan> restsAround(List<Span> jobs, StepCost stepCost) {
    if (rests.isEmpty()) {
      return List.of();
    }
    List<RestSpan> spans = new ArrayList<>();
    int since = 0;
    for (Span job : jobs.stream().sorted(Comparator.comparingInt(Span::from)).toList()) {
      spans.addAll(restsWithin(since, job.from(), /* last= */ false, stepCost));
      since = job.to();
    }
    spans.addAll(restsWithin(since, instance.slotCount(), /* last= */ true, stepCost));
    return spans;
  }

  /** Goes from the end of a job, or from slot 0, to a job or to the horizon. */
  private List<RestSpan> restsWithin(int since, int until, boolean last, StepCost stepCost) {
    long[] cost = costsFrom(since, until, stepCost);
    int[] switches = new int[cost.length];
    int[] arrival = new int[cost.length];
    Arrays.fill(switches, Integer.MAX_VALUE);
    int source = since == 0 ? initial : ready;
    switches[source] = 0;
    for (int time = since; time <= until; time++) {
      int row = (time - since) * count;
      for (int step = 0; step < from.length; step++) {
        int tail = row + from[step];
        if (cost[tail] != NEVER && slots[step] <= until - time) {
          int head = row + slots[step] * count + to[step];
          int switched = switches[tail] + (from[step] == to[step] ? 0 : 1);
          if (cost[tail] + stepCost.of(step, time) == cost[head] && switched < switches[head]) {
            switches[head] = switched;
            arrival[head] = step;
          }
        }
      }
    }
    Deque<Step> taken = new ArrayDeque<>();
    for (int node = (until - since) * count + (last ? initial : ready); node != source; ) {
      Step step = steps.get(arrival[node]);
      taken.addFirst(step);
      node += step.from - step.to - step.slots * count;
    }
    return restSpans(taken.stream().mapToInt(steps::indexOf).toArray(), since, last);
  }

  /** Returns the rests that these steps go through, from the end of a job or from slot 0. */
  private List<RestSpan> restSpans(int[] taken, int since, boolean last) {
    List<RestSpan> spans = new ArrayList<>();
    int rest = since == 0 && !rests.isEmpty() ? 0 : -1;
    int entered = since;
    int time = since;
    for (int index : taken) {
      Step step = steps.get(index);
      if (step.from == ready && (step.to != ready || step.rest != rest)) {
        if (rest >= 0) {
          spans.add(new RestSpan(rest, entered, time));
        }
        rest = step.rest;
        entered = time;
      }
      time += step.slots;
    }
    if (rest >= 0) {
      spans.add(new RestSpan(rest, entered, time));
    }
    // A first rest that takes no time to enter is no state, so the steps need not end in it.
    if (last && rest != 0 && !rests.isEmpty()) {
      spans.add(new RestSpan(0, time, time));
    }
    return spans;
  }
}
