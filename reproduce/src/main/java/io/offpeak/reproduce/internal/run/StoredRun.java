package io.offpeak.reproduce.internal.run;

import io.offpeak.core.Point;
import java.util.List;

/**
 * What is kept of one verified solve.
 *
 * @param inputs everything that the solve depended on
 * @param environment where it ran
 * @param points its front
 * @param seconds its wall-clock time
 * @param provenShare the share of the deadlines, from the makespan's floor up, that it proved
 */
public record StoredRun(
    Inputs inputs,
    Environment environment,
    List<Point> points,
    double seconds,
    double provenShare) {

  /**
   * A run is reused only if all of these are the same.
   *
   * @param method the solver's id
   * @param code the sum of the classes that it runs on
   * @param solver SCIP's version, or empty if it is not used
   * @param instance the sum of the instance's numbers
   * @param seed the solver's seed
   * @param options the threads, effort and time limit, in words
   */
  public record Inputs(
      String method, String code, String solver, String instance, long seed, String options) {}
}
