package io.offpeak.heuristics.internal.flow.bound;

import io.offpeak.core.Bound;
import io.offpeak.core.internal.Network;
import io.offpeak.heuristics.internal.flow.model.Layout;
import io.offpeak.heuristics.internal.flow.model.Pricing;

/** What the LP says about one deadline. Immutable. */
public final class Relaxation {
  public final int deadline;

  /** The best multipliers found, in fixed point. */
  public final long[] multipliers;

  /** The cost that they prove, {@link Bound#NO_SCHEDULE} or {@link Pricing#NO_BOUND}. */
  public final long bound;

  /** The most by which better multipliers could raise L(y); infinite if that is not known. */
  public final double slack;

  public final Mix mix;

  Relaxation(int deadline, long[] multipliers, long bound, double slack, Mix mix) {
    this.deadline = deadline;
    this.multipliers = multipliers;
    this.bound = bound;
    this.slack = slack;
    this.mix = mix;
  }

  /** Returns whether the LP was solved, so that its mix is near a schedule. */
  public boolean guidesSearch() {
    return bound != Pricing.NO_BOUND && Double.isFinite(slack) && mix != Mix.EMPTY;
  }

  /** Returns whether its multipliers bound a cost, so that they are a start for other deadlines. */
  public boolean hasCost() {
    return bound != Pricing.NO_BOUND && bound != Bound.NO_SCHEDULE;
  }

  public Bound certificate(Network network) {
    return Bound.certified(deadline, bound, new Layout(network).certificate(multipliers));
  }
}
