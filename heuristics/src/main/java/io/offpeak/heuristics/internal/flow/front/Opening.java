package io.offpeak.heuristics.internal.flow.front;

import io.offpeak.core.Schedule;
import io.offpeak.core.internal.Network;
import io.offpeak.core.kit.Rng;
import io.offpeak.core.kit.Run;
import io.offpeak.heuristics.internal.flow.anneal.Annealer;
import io.offpeak.heuristics.internal.flow.anneal.Placement;
import io.offpeak.heuristics.internal.flow.anneal.TabuSearch;
import io.offpeak.heuristics.internal.flow.bound.Floors;
import io.offpeak.heuristics.internal.flow.bound.Relaxation;
import io.offpeak.heuristics.internal.flow.model.Pace;
import io.offpeak.heuristics.internal.flow.model.Path;
import io.offpeak.heuristics.internal.flow.model.Pricing;
import io.offpeak.heuristics.internal.flow.schedule.Packing;
import org.jspecify.annotations.Nullable;

/**
 * What is quickly known before any attempt, so that even a solve that is stopped at once has an
 * answer.
 *
 * @param schedule any schedule that meets the deadline; a short one, if the whole front is wanted
 * @param refuted the proof that no schedule meets some deadline
 */
record Opening(@Nullable Schedule schedule, @Nullable Relaxation refuted) {
  static Opening of(Network network, Run run, Allowance allowance) {
    if (network.hasTies()) {
      return underTies(network, run, new Runs(network, run, allowance).opening());
    }
    Path[] packed =
        run.options().deadline().isEmpty()
            ? Packing.shortest(network, run.deadline(), run::shouldStop)
            : Packing.within(network, run.deadline(), run::shouldStop);
    return new Opening(packed == null ? null : Path.toSchedule(network, packed), null);
  }

  private static Opening underTies(Network network, Run run, long work) {
    int deadline = run.deadline();
    Relaxation refuted =
        Floors.latestRefuted(network, new Pricing(network, run::shouldStop), deadline);
    int floor = refuted == null ? network.instance.makespanFloor() : refuted.deadline + 1;
    if (floor > deadline) {
      return new Opening(null, refuted);
    }
    Rng rng = new Rng(run.options().seed());
    TabuSearch tabu = new TabuSearch(network, rng);
    Placement placement =
        tabu.run(
            null, run.options().deadline().isEmpty() ? floor : deadline, new Pace(run, work / 2));
    int until = network.site.hasLimit() ? deadline : Math.min(deadline, tabu.shortest());
    return new Opening(
        new Annealer(network, rng).run(Annealer.Task.any(placement, until), new Pace(run, work)),
        refuted);
  }
}
