package io.offpeak.exact.internal.front;

import io.offpeak.core.Bound;
import io.offpeak.core.Feature;
import io.offpeak.core.Instance;
import io.offpeak.core.Result;
import io.offpeak.core.Schedule;
import io.offpeak.core.internal.Network;
import io.offpeak.core.kit.Run;
import io.offpeak.exact.internal.ortools.CpSat;
import io.offpeak.exact.internal.ortools.IntervalModel;
import java.util.ArrayList;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Settles the shortest makespan of a shop with steps. That is a flexible job shop, which CP-SAT
 * proves far sooner on intervals than SCIP does on the flow model.
 */
final class ShortEnd {
  private static final Logger LOG = LoggerFactory.getLogger(ShortEnd.class);

  // Building a model cannot be stopped, so a larger one is left to SCIP.
  private static final long MOST_MODES = 100_000;
  private static final long MOST_STARTS = 50_000_000;

  private ShortEnd() {}

  /** Returns what is known, with what CP-SAT adds in at most half of the time left. */
  static Result settle(Run run, Result known) {
    Instance instance = run.instance();
    long modes = IntervalModel.size(instance);
    int shortest =
        known.schedules().isEmpty() ? run.deadline() + 1 : known.schedules().get(0).makespan();
    // For one deadline any makespan will do.
    int least = run.options().deadline().isPresent() ? run.deadline() : 1;
    while (least < shortest && known.isProven(least)) {
      least++;
    }

    if (!instance.features().contains(Feature.STEPS)
        || least >= shortest
        || modes > MOST_MODES
        || modes * instance.slotCount() > MOST_STARTS
        || run.shouldStop()) {
      return known;
    }
    IntervalModel intervals = new IntervalModel(new Network(instance), shortest - 1);
    intervals.minimiseMakespan(least);
    CpSat.Answer answer =
        CpSat.minimise(intervals.model, run.remainingNanos() / 2, 1, run::shouldStop);
    LOG.debug("makespans {} to {}: CP-SAT's bound is {}", least, shortest, answer.bound());
    List<Schedule> schedules = new ArrayList<>(known.schedules());
    if (answer.hasSolution()) {
      Schedule found = intervals.decode(answer, List.of());
      if (Outcome.keepsTheLimit(instance, found)) {
        schedules.add(found);
      }
    }
    List<Bound> bounds = new ArrayList<>(known.bounds());
    if (answer.bound() > least) {
      int ruledOut = (int) Math.min(shortest, Math.ceil(answer.bound() - 0.5)) - 1;
      bounds.add(Bound.provenBy(Bound.Proof.CP_SAT, ruledOut, Bound.NO_SCHEDULE));
    }
    return Result.of(instance, known.deadline(), schedules, bounds, false, known.elapsed());
  }
}
