package io.offpeak.io.workshop;

import io.offpeak.core.Result;
import io.offpeak.io.Obstacle;
import io.offpeak.io.Problem;
import java.util.List;
import java.util.NoSuchElementException;

/**
 * What a {@link Workshop}'s solve found.
 *
 * @param all one plan for each point of the front, from the fastest to the cheapest; none if none
 *     was found
 * @param result the status and the bounds, which say how much is proven
 * @param problem what was solved. {@code ProblemFiles.of(problem)} writes the result and its report
 */
public record WorkPlans(List<WorkPlan> all, Result result, Problem problem) {

  /** Copies the list of plans. */
  public WorkPlans {
    all = List.copyOf(all);
  }

  /**
   * Returns the plan that ends first.
   *
   * @throws NoSuchElementException if there is no plan, with the reason if that is known
   */
  public WorkPlan fastest() {
    return get(0);
  }

  /**
   * Returns the plan that costs least.
   *
   * @throws NoSuchElementException if there is no plan, with the reason if that is known
   */
  public WorkPlan cheapest() {
    return get(all.size() - 1);
  }

  private WorkPlan get(int index) {
    if (all.isEmpty()) {
      throw new NoSuchElementException(
          Obstacle.of(problem, result)
              .map(why -> "no plan exists, as " + why.cause() + ". " + why.remedy())
              .orElse("no plan was found, though one may exist; allow more time or effort"));
    }
    return all.get(index);
  }
}
