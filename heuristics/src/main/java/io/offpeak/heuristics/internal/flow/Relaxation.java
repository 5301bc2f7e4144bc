package io.offpeak.heuristics.internal.flow;

import io.offpeak.core.Bound;
import io.offpeak.core.Multipliers;

/** What the LP says about one deadline. Immutable. */
final class Relaxation {
  final int deadline;

  /** The best multipliers found, in fixed point. */
  final long[] multipliers;

  /** The cost that they prove, {@link Bound#NO_SCHEDULE} or {@link Pricing#NO_BOUND}. */
  final long bound;

  /** The most by which better multipliers could raise L(y); infinite if that is not known. */
  final double slack;

  final Mix mix;

  Relaxation(int deadline, long[] multipliers, long bound, double slack, Mix mix) {
    this.deadline = deadline;
    this.multipliers = multipliers;
    this.bound = bound;
    this.slack = slack;
    this.mix = mix;
  }

  /** Returns whether the LP was solved, so that its mix is near a schedule. */
  boolean guidesSearch() {
    return bound != Pricing.NO_BOUND && Double.isFinite(slack) && mix != Mix.EMPTY;
  }

  Bound certificate(Network network) {
    return Bound.certified(deadline, bound, Multipliers.of(multipliers, network.scale));
  }
}
