package io.offpeak.core;

/**
 * The two objectives of a schedule. Less is better in both.
 *
 * @param makespan the number of slots up to the end of the last job
 * @param cost the total energy cost
 */
public record Point(int makespan, long cost) {
  /** Returns whether this point is no worse in either objective, and better in one. */
  public boolean dominates(Point other) {
    return makespan <= other.makespan && cost <= other.cost && !equals(other);
  }

  @Override
  public String toString() {
    return "(" + makespan + ", " + cost + ")";
  }
}
