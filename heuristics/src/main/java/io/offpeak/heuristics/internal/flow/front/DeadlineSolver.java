package io.offpeak.heuristics.internal.flow.front;

import io.offpeak.core.internal.Network;
import io.offpeak.core.kit.Run;

/** Carries out attempts: bound the deadline, then search for a schedule near it. One per thread. */
interface DeadlineSolver {
  /** Charged to every attempt, so that even the tiniest ones cannot repeat without end. */
  long OVERHEAD = 20_000;

  /** Returns the search that is sound for this network. */
  static DeadlineSolver of(Network network, Run run, Allowance allowance) {
    return network.hasTies()
        ? new TiedSearch(network, run, allowance)
        : new BeamSearch(network, run.options().seed(), allowance, run::shouldStop);
  }

  Attempt.Outcome solve(Attempt attempt);
}
