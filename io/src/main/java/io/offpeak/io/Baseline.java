package io.offpeak.io;

import io.offpeak.core.Front;
import io.offpeak.core.Schedule;
import io.offpeak.io.internal.baseline.Savings;
import io.offpeak.io.internal.result.PricedPlan;
import java.util.List;
import java.util.Optional;

/**
 * A plan that the user has already, priced like any schedule. {@link InputOptions#withBaseline}
 * names its table, and {@link ProblemFiles#baseline()} returns it. Immutable.
 */
public final class Baseline {
  private final Problem problem;
  private final PricedPlan plan;

  Baseline(Problem problem, PricedPlan plan) {
    this.problem = problem;
    this.plan = plan;
  }

  /** Returns the number of slots up to the end of its last job. */
  public int makespan() {
    return plan.makespan();
  }

  /**
   * Returns its cost in the instance's whole numbers. {@link Problem#cost} turns that into money.
   */
  public long cost() {
    return plan.cost();
  }

  /** Returns one sentence for each constraint that it breaks. */
  public List<String> faults() {
    return plan.faults();
  }

  /**
   * Returns it as a verified schedule, for {@link io.offpeak.core.SolveOptions#withStart}; empty if
   * it has faults.
   */
  public Optional<Schedule> schedule() {
    return Optional.ofNullable(plan.schedule());
  }

  /**
   * Says in three lines what it costs, what a front saves by the same finishing time, and how much
   * sooner the same money could finish.
   */
  public List<String> compare(Front front) {
    return new Savings(problem, plan).against(front);
  }
}
