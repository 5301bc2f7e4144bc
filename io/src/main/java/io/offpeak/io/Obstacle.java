package io.offpeak.io;

import io.offpeak.core.Result;
import io.offpeak.io.internal.obstacle.Diagnosis;
import io.offpeak.io.internal.obstacle.Finding;
import java.util.List;
import java.util.Optional;

/**
 * A reason why no schedule exists. Its jobs could not all be placed even if there were no others.
 *
 * @param jobs the jobs at fault, in rising order; none if the site passes its limit whatever they
 *     do
 * @param cause a clause for a planner, with names and clock times where they are known
 * @param remedy what might make room, as a sentence without its full stop
 */
public record Obstacle(List<Integer> jobs, String cause, String remedy) {
  /** Copies the list of jobs. */
  public Obstacle {
    jobs = List.copyOf(jobs);
  }

  /**
   * Looks, quickly and without a solver, for a job that fits nowhere, for a chain of steps that
   * ends too late, and for jobs that need more time than their machines have or more power than the
   * site's limit leaves. Finding neither does not show that a schedule exists.
   *
   * @param deadline the latest allowed makespan; one past the horizon means the horizon
   */
  public static Optional<Obstacle> find(Problem problem, int deadline) {
    return new Diagnosis(problem, deadline).byCounting().map(Obstacle::of);
  }

  /**
   * Explains a result without a schedule, by {@link #find} or else by the result's own proof. It is
   * empty if the result has a schedule, or if one may exist.
   */
  public static Optional<Obstacle> of(Problem problem, Result result) {
    return Diagnosis.of(problem, result).map(Obstacle::of);
  }

  private static Obstacle of(Finding finding) {
    return new Obstacle(finding.jobs(), finding.cause(), finding.remedy());
  }
}
