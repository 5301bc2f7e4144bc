package io.offpeak.heuristics.internal.flow.bound;

import io.offpeak.core.Bound;
import io.offpeak.core.internal.Network;
import io.offpeak.heuristics.internal.flow.model.Meter;
import io.offpeak.heuristics.internal.flow.model.Path;
import io.offpeak.heuristics.internal.flow.model.Pricing;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Finds a deadline's best multipliers by alternating {@link Master} and {@link Pricing}. Raw duals
 * swing wildly, so they are held in a box around the best multipliers so far, and priced part of
 * the way towards those (Wentges's smoothing). One per thread.
 */
public final class ColumnGeneration {
  /** Past this the dense inverse is too slow, and {@link Ascent} finds the multipliers. */
  public static final int MOST_ROWS = 1200;

  /** Without split columns to keep the rounds few, the ascent is quicker much sooner. */
  private static final int MOST_ROWS_WITHOUT_SPLITS = 200;

  private static final double SMOOTHING = 0.6;

  /** The box's first half-width, in slot costs. Narrower boxes take more rounds, not fewer. */
  private static final double FIRST_RADIUS = 5;

  private static final int BISECTIONS = 14;
  private static final int ROUNDS_TO_VERTEX = 300;

  private final Network network;
  private final Pricing pricing;
  private final @Nullable Master master;
  private final BooleanSupplier stop;
  private final Trials trials;
  private final Ascent ascent;

  /**
   * When to stop short of the LP's optimum.
   *
   * @param bound once the bound reaches this
   * @param relativeSlack once the optimum is this near, as a share of it
   * @param work once this much work is done
   */
  public record Enough(long bound, double relativeSlack, long work) {
    /** Returns the slack to accept; next to none where a single cost step would show. */
    public double slack(Network network, double cost) {
      double slack = relativeSlack * Math.abs(cost);
      return slack > (double) network.step
          ? slack
          : Math.max(1e-4 * (double) network.step, 1e-10 * Math.abs(cost));
    }
  }

  public ColumnGeneration(Network network, Pricing pricing, BooleanSupplier stop) {
    this.network = network;
    this.pricing = pricing;
    this.stop = stop;
    int mostRows = network.hasUniformJobs() ? MOST_ROWS : MOST_ROWS_WITHOUT_SPLITS;
    master = network.kinds + network.groups <= mostRows ? new Master(network) : null;
    trials = new Trials(network, pricing);
    ascent = new Ascent(network, trials, stop);
  }

  /**
   * Solves the LP of a deadline.
   *
   * @param below a solved deadline that is no later, so that its basis stays feasible
   * @param above a solved deadline that is no earlier
   */
  public Relaxation solve(
      int deadline, @Nullable Relaxation below, @Nullable Relaxation above, Enough enough) {
    trials.restart(deadline);
    try {
      return improve(deadline, below, above, enough);
    } catch (Meter.Stopped stopped) {
      return trials.relaxation(Double.POSITIVE_INFINITY, Mix.EMPTY);
    }
  }

  private Relaxation improve(
      int deadline, @Nullable Relaxation below, @Nullable Relaxation above, Enough enough) {
    long workEnd = work() + enough.work();
    if (below == null || above == null || below.bound == Bound.NO_SCHEDULE) {
      priceBySlot();
    } else {
      double share =
          (double) (deadline - below.deadline) / Math.max(1, above.deadline - below.deadline);
      for (int kind = 0; kind < network.kinds; kind++) {
        double from = (double) below.multipliers[kind];
        trials.setTrial(kind, from + share * ((double) above.multipliers[kind] - from));
      }
      trials.priceTrial();
    }
    if (master == null) {
      return ascent.climb(enough, workEnd, below != null && below.guidesSearch());
    }
    master.restart(below == null ? new Column[0] : below.mix.columns);
    if (above != null && above.deadline > deadline) {
      for (Column column : above.mix.columns) {
        if (column.isSplit()
            || (column.path != null && column.path.size() > 0 && column.path.end <= deadline)) {
          master.add(column);
        }
      }
    }
    return generate(master, enough, workEnd);
  }

  private Relaxation generate(Master master, Enough enough, long workEnd) {
    double radius = FIRST_RADIUS * network.slotCost;
    centreBox(master, radius);
    master.optimise();
    addImprovingPaths(master);
    double smoothing = SMOOTHING;
    while (!trials.reaches(enough.bound()) && work() < workEnd && !stop.getAsBoolean()) {
      master.optimise();
      if (network.hasUniformJobs() && addImprovingSplits(master)) {
        master.optimise();
      }
      if (!master.isOptimal()) {
        continue;
      }
      double slack = master.objective() - trials.bound();
      if (slack > enough.slack(network, master.objective())) {
        for (int kind = 0; kind < network.kinds; kind++) {
          trials.setTrial(
              kind,
              smoothing * (double) trials.best[kind]
                  + (1 - smoothing) * master.dual(kind) * (double) network.scale);
        }
        trials.priceTrial();
        boolean improved = addImprovingPaths(master);
        if (improved || smoothing > 0) {
          smoothing = improved ? SMOOTHING : 0;
          continue;
        }
        slack = 0;
      }
      if (!master.usesBox() || radius * (double) network.scale > Pricing.multiplierLimit(network)) {
        return trials.relaxation(slack, master.mix());
      }
      if (trials.refutes()) {
        return trials.refutation();
      }
      radius *= 2;
      centreBox(master, radius);
    }
    return trials.relaxation(Double.POSITIVE_INFINITY, master.mix());
  }

  /**
   * Returns the same bound with multipliers at a vertex of the LP, where most paths tie; or the
   * relaxation as it is, if that takes too long.
   */
  public Relaxation atVertex(Relaxation solved) {
    if (master == null) {
      return solved;
    }
    System.arraycopy(solved.multipliers, 0, trials.best, 0, network.kinds);
    master.restart(solved.mix.columns);
    centreBox(master, FIRST_RADIUS * network.slotCost);
    for (int round = 0; round < ROUNDS_TO_VERTEX && !stop.getAsBoolean(); round++) {
      master.optimise();
      if (master.isOptimal() && !(network.hasUniformJobs() && addImprovingSplits(master))) {
        for (int kind = 0; kind < network.kinds; kind++) {
          trials.setTrial(kind, master.dual(kind) * (double) network.scale);
        }
        trials.restart(solved.deadline);
        trials.priceTrial();
        if (!addImprovingPaths(master) && pricing.value() != Pricing.NO_BOUND) {
          return trials.relaxation(0, master.mix());
        }
      }
    }
    return solved;
  }

  /** Returns the work done so far, pricing included, in about nanoseconds. */
  public long work() {
    return pricing.work() + (master == null ? 0 : master.work());
  }

  /** Bisects for the best multipliers of the form y = duration × one price for a slot of work. */
  private void priceBySlot() {
    double low = -network.slotCost;
    double high = network.slotCost;
    for (int round = 0; round < BISECTIONS && (round == 0 || !stop.getAsBoolean()); round++) {
      double middle = (low + high) / 2;
      for (int kind = 0; kind < network.kinds; kind++) {
        trials.setTrial(kind, middle * network.shortestDuration[kind] * (double) network.scale);
      }
      trials.priceTrial();
      long load = 0;
      for (int group = 0; group < network.groups; group++) {
        for (int kind : pricing.shortestPath(group).kinds) {
          load += (long) network.shortestDuration[kind] * network.machinesOfGroup[group];
        }
      }
      if (load < network.instance.totalWork()) {
        low = middle;
      } else {
        high = middle;
      }
    }
  }

  private boolean addImprovingPaths(Master master) {
    boolean added = false;
    for (int group = 0; group < network.groups; group++) {
      Path path = pricing.shortestPath(group);
      if (master.improves(master.reducedCost(path))) {
        master.add(Column.of(network, path));
        added = true;
      }
    }
    return added;
  }

  /** Adds each kind's best split, where its two parts are worth more than the whole. */
  private boolean addImprovingSplits(Master master) {
    int[] duration = network.shortestDuration;
    boolean added = false;
    for (int whole = 1; whole < duration.length; whole++) {
      Column bestSplit = null;
      double lowest = 0;
      for (int first = 0, second = whole - 1; first <= second; ) {
        int excess = duration[first] + duration[second] - duration[whole];
        double reduced = master.dual(whole) - master.dual(first) - master.dual(second);
        if (excess == 0 && reduced < lowest && master.improves(reduced)) {
          lowest = reduced;
          bestSplit = Column.split(whole, first, second);
        }
        if (excess < 0) {
          first++;
        } else {
          second--;
        }
      }
      if (bestSplit != null) {
        master.add(bestSplit);
        added = true;
      }
    }
    return added;
  }

  private void centreBox(Master master, double radius) {
    for (int kind = 0; kind < network.kinds; kind++) {
      double centre = (double) trials.best[kind] / (double) network.scale;
      master.box(kind, centre - radius, centre + radius);
    }
  }
}
