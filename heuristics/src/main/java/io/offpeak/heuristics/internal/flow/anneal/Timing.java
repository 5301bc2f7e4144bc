package io.offpeak.heuristics.internal.flow.anneal;

import io.offpeak.core.internal.Links;
import io.offpeak.core.internal.MachineGraph;
import io.offpeak.core.internal.Network;
import io.offpeak.core.internal.PowerStates;
import io.offpeak.core.kit.Rng;
import java.util.Arrays;

/**
 * Sets the times of some consecutive jobs of one machine, and its states between them, at the least
 * cost that the other machines leave. It is a shortest path through <em>layers</em>: layer i holds
 * the machine's nodes after i of the jobs. This is the annealer's hottest code.
 */
final class Timing {
  private static final long NEVER = PowerStates.NEVER;

  long work;

  private final Network network;
  private final Ways ways;
  private final Plan plan;
  private final Penalties penalties;
  private final Rng rng;

  // The stretch in hand: jobs[first..first + size) of a machine, from one time to another.
  private MachineGraph graph;
  private int machine;
  private int[] jobs = {};
  private int first;
  private int size;
  private int from;
  private int to;
  private boolean endsHorizon;

  // By layer: the starts that its next job may take, its first time, and where its node 0 would be.
  private final int[] earliest;
  private final int[] latest;
  private final int[] layerFrom;
  private final int[] layerAt;

  // By node, the cheapest way there, and the cheapest that ends with a job.
  private long[] cost = {};
  private long[] costByJob = {};

  /** By slot, the site's draw without this machine. */
  private final long[] others;

  // By slot, the running cost of each step's rate, and of a job's.
  private final long[][] stepCosts;
  private final long[][] spareCosts;
  private final long[] jobCosts;

  private long change;

  Timing(Network network, Ways ways, Plan plan, Penalties penalties, Rng rng) {
    this.network = network;
    this.ways = ways;
    this.plan = plan;
    this.penalties = penalties;
    this.rng = rng;
    graph = ways.graphOf[0];
    earliest = new int[plan.order[0].length + 1];
    latest = earliest.clone();
    layerFrom = earliest.clone();
    layerAt = earliest.clone();
    others = new long[plan.draws.length];
    jobCosts = new long[others.length + 1];
    int steps =
        Arrays.stream(network.graphs).mapToInt(one -> one.states.from.length).max().orElseThrow();
    spareCosts = new long[steps][others.length + 1];
    stepCosts = spareCosts.clone();
  }

  /**
   * Takes the jobs of a machine from one place in its order to before another, and returns whether
   * they fit between their neighbours and before a time.
   */
  boolean choose(int onMachine, int firstPlace, int endPlace, int until) {
    machine = onMachine;
    graph = ways.graphOf[machine];
    jobs = plan.order[machine];
    first = firstPlace;
    size = endPlace - firstPlace;
    endsHorizon = endPlace == plan.count[machine];
    from = first == 0 ? 0 : plan.end[jobs[first - 1]];
    to = !endsHorizon ? plan.start[jobs[endPlace]] : graph.states.isFree() ? until : others.length;
    work += 20 + 10L * size;
    int next = to;
    for (int i = size - 1; i >= 0 && next >= from; i--) {
      int mode = plan.mode[jobs[first + i]];
      next = graph.lastFit(mode, graph.lastStartEndingBy(mode, next), until);
      latest[i] = next;
    }
    return next >= from;
  }

  /**
   * Sets the times of the chosen jobs, which fit, and returns the change in what the slots cost.
   *
   * @param shift how far a job may move, unless it has to move further
   * @param tilt the most by which a job's cost rises or falls, at random, with each slot of delay
   */
  long set(int until, int shift, long tilt) {
    narrowStarts(until, shift);
    for (int slot = from; network.site.exists && slot < to; slot++) {
      others[slot] = plan.draws[slot] - plan.rates[machine][slot];
    }
    priceSteps();
    cost[layerAt[0] + (from == 0 ? graph.source() : graph.ready(from))] = 0;
    for (int i = 0; i < size; i++) {
      pass(i, latest[i]);
      run(i, tilt == 0 ? 0 : rng.nextLong() % (tilt + 1));
    }
    pass(size, to);
    return follow();
  }

  private void narrowStarts(int until, int shift) {
    layerFrom[0] = from;
    for (int i = 0; i < size; i++) {
      int job = jobs[first + i];
      earliest[i] =
          graph.firstFit(
              plan.mode[job],
              Math.max(layerFrom[i], Math.min(latest[i], plan.start[job] - shift)),
              until);
      layerFrom[i + 1] = graph.end(plan.mode[job], earliest[i]);
    }
    latest[size] = to;
    int nodes = 0;
    for (int i = size; i >= 0; i--) {
      if (i < size) {
        int job = jobs[first + i];
        int wanted = Math.max(earliest[i], plan.start[job] + shift);
        latest[i] =
            Math.min(
                Math.min(latest[i], wanted),
                graph.lastStartEndingBy(plan.mode[job], latest[i + 1]));
      }
      layerAt[i] = nodes - layerFrom[i] * graph.states.count;
      nodes += (latest[i] - layerFrom[i] + 1) * graph.states.count;
    }
    if (cost.length < nodes) {
      cost = new long[2 * nodes];
      costByJob = new long[2 * nodes];
    }
    Arrays.fill(cost, 0, nodes, NEVER);
    Arrays.fill(costByJob, 0, nodes, NEVER);
    work +=
        100
            + (4L + graph.states.from.length) * nodes
            + (network.site.exists ? 9L : 5L) * (to - from);
  }

  private void priceSteps() {
    PowerStates states = graph.states;
    for (int step = 0; step < states.from.length; step++) {
      int same = 0;
      while (same < step && (states.rate[same] != states.rate[step] || states.slots[same] == 0)) {
        same++;
      }
      stepCosts[step] = spareCosts[same];
      if (same == step && states.slots[step] > 0) {
        sum(states.rate[step], from, to, spareCosts[step], 0);
      }
    }
  }

  /** Fills in the running cost of drawing a rate in some slots, and returns its last value. */
  private long sum(long rate, int since, int until, long[] into, long before) {
    long sum = before;
    into[since] = sum;
    if (network.site.exists) {
      for (int slot = since; slot < until; slot++) {
        sum += penalties.of(slot, others[slot] + rate);
        into[slot + 1] = sum;
      }
    } else {
      for (int slot = since; slot < until; slot++) {
        sum += penalties.sellPrice[slot] * rate;
        into[slot + 1] = sum;
      }
    }
    return sum;
  }

  /** Passes time without a job, within one layer. */
  private void pass(int layer, int until) {
    PowerStates states = graph.states;
    long[] cost = this.cost;
    int[] tails = states.from;
    int[] heads = states.to;
    int[] lengths = states.slots;
    int count = states.count;
    int row = layerAt[layer] + layerFrom[layer] * count;
    for (int time = layerFrom[layer]; time <= until; time++, row += count) {
      for (int step = 0; step < tails.length; step++) {
        int end = time + lengths[step];
        if (end <= until) {
          long[] before = stepCosts[step];
          int head = row + lengths[step] * count + heads[step];
          long gain = cost[row + tails[step]] + before[end] - before[time] - cost[head];
          cost[head] += gain & (gain >> 63);
        }
      }
    }
  }

  /** Goes from one layer to the next, by each start of a job. */
  private void run(int layer, long tilt) {
    int job = jobs[first + layer];
    int mode = plan.mode[job];
    Links links = network.links;
    int ready = 0;
    long perEarlySlot = 0;
    for (int link : links.into[job]) {
      if (binds(links.earlier[link]) && plan.end[links.earlier[link]] > ready) {
        ready = plan.end[links.earlier[link]];
        perEarlySlot = penalties.perEarlySlot[link];
      }
    }
    int due = links.outOf[job].length == 0 ? penalties.deadline : others.length;
    long perLateSlot = penalties.perLateSlot[job];
    for (int link : links.outOf[job]) {
      if (binds(links.later[link]) && plan.start[links.later[link]] < due) {
        due = plan.start[links.later[link]];
        perLateSlot = penalties.perEarlySlot[link];
      }
    }
    boolean hasProfile = graph.hasProfile(mode);
    if (!hasProfile) {
      sumJob(mode, earliest[layer], graph.end(mode, latest[layer]));
    }
    for (int start = earliest[layer]; start <= latest[layer]; start++) {
      if (graph.isFree(mode, start)) {
        int end = graph.end(mode, start);
        long through =
            cost[layerAt[layer] + graph.ready(start)]
                + (hasProfile ? profileCost(mode, start, end) : jobCosts[end] - jobCosts[start])
                + perEarlySlot * Penalties.positive((long) ready - start)
                + perLateSlot * Penalties.positive((long) end - due)
                + tilt * (start - earliest[layer]);
        int head = layerAt[layer + 1] + graph.ready(end);
        cost[head] = through;
        costByJob[head] = through;
      }
    }
    work +=
        (latest[layer] - earliest[layer] + 1L) * (hasProfile ? 8 + 3L * graph.duration[mode] : 8)
            + 2L * graph.duration[mode];
  }

  /** The order already keeps a link between two jobs of this stretch. */
  private boolean binds(int other) {
    return plan.machine[other] >= 0
        && (plan.machine[other] != machine || plan.end[other] <= from || plan.start[other] >= to);
  }

  private void sumJob(int mode, int since, int until) {
    long sum = 0;
    for (int slot = since, next; slot < until; slot = next) {
      next =
          !graph.pauses[mode]
              ? until
              : Math.min(
                  until, graph.open.isOpen(slot) ? graph.open.until(slot) : graph.open.next(slot));
      sum = sum(graph.rateIn(mode, slot, slot), slot, next, jobCosts, sum);
    }
  }

  private long profileCost(int mode, int start, int end) {
    long sum = 0;
    for (int slot = start; slot < end; slot++) {
      sum += penalties.of(slot, others[slot] + graph.rateIn(mode, start, slot));
    }
    return sum;
  }

  /** Follows the cheapest path backwards, and changes the plan to it. */
  private long follow() {
    PowerStates states = graph.states;
    plan.rememberRates(machine, from, to);
    change = 0;
    int time = to;
    int state = endsHorizon ? states.initial : states.ready;
    int firstState = from == 0 ? states.initial : states.ready;
    for (int layer = size; layer > 0 || time > from || state != firstState; ) {
      int node = layerAt[layer] + time * states.count + state;
      if (cost[node] == costByJob[node]) {
        int job = jobs[first + --layer];
        int start = graph.lastStartEndingBy(plan.mode[job], time);
        plan.setTime(job, start, time);
        while (time > start) {
          time--;
          draw(time, graph.rateIn(plan.mode[job], start, time));
        }
      } else {
        int step = stepInto(layer, time, state);
        int since =
            states.from[step] == state ? startOfStay(layer, time, step) : time - states.slots[step];
        while (time > since) {
          draw(--time, states.rate[step]);
        }
        state = states.from[step];
      }
    }
    return change;
  }

  /**
   * Follows a step of one slot that leads back to its own state, for as long as the path repeats
   * it.
   */
  private int startOfStay(int layer, int time, int step) {
    int count = graph.states.count;
    long[] before = stepCosts[step];
    int since = time - 1;
    for (int node = layerAt[layer] + since * count + graph.states.from[step];
        since > layerFrom[layer]
            && cost[node] != costByJob[node]
            && cost[node] - cost[node - count] == before[since] - before[since - 1];
        node -= count) {
      since--;
    }
    return since;
  }

  private int stepInto(int layer, int time, int state) {
    PowerStates states = graph.states;
    long reached = cost[layerAt[layer] + time * states.count + state];
    for (int step = states.from.length - 1; ; step--) {
      int since = time - states.slots[step];
      if (states.to[step] == state
          && since >= layerFrom[layer]
          && cost[layerAt[layer] + since * states.count + states.from[step]]
                  + stepCosts[step][time]
                  - stepCosts[step][since]
              == reached) {
        return step;
      }
    }
  }

  private void draw(int slot, long rate) {
    long[] rates = plan.rates[machine];
    if (rates[slot] != rate) {
      long draw = plan.draws[slot] + rate - rates[slot];
      change += penalties.of(slot, draw) - penalties.of(slot, plan.draws[slot]);
      plan.draws[slot] = draw;
      rates[slot] = rate;
    }
  }
}
