package io.offpeak.reproduce.internal.measure;

import io.offpeak.core.Point;
import io.offpeak.reproduce.internal.plan.Method;
import io.offpeak.reproduce.internal.run.Environment;
import java.util.List;
import java.util.Map;

/**
 * All that the tables and the page are made from, so that they need neither data nor runs.
 *
 * @param manifest what was run, where and on what
 * @param scores one for each instance, method and seed
 * @param fronts for each instance, each method's front at the first seed
 * @param improvements the points that beat a published best-known front
 */
public record Measurements(
    Manifest manifest,
    List<Score> scores,
    Map<Integer, Map<Method, List<Point>>> fronts,
    List<Improvement> improvements) {

  /** Returns whether a quick run put {@code exact} in MIP's place on some instance. */
  public boolean hasStandIn() {
    return manifest.options().containsKey(Manifest.QUICK)
        && fronts.values().stream().anyMatch(ofInstance -> ofInstance.containsKey(Method.MILP));
  }

  /**
   * The provenance of a campaign.
   *
   * @param generated whether the instances were stand-ins for the benchmark's
   * @param extended whether the comparison beyond the dissertation was asked for
   * @param instances their numbers, as on the command line
   * @param seeds the approaches ran with the experiment's seeds 1 to this
   * @param environments each commit, JVM and CPU that a run was made on
   * @param solverVersion SCIP's, or empty if it was not used
   * @param options each method's threads, effort and time limit; and under {@link #QUICK} what a
   *     quick run leaves out
   * @param codeSums the SHA-256 sum of each method's compiled code
   * @param dataSums the SHA-256 sum of each benchmark file used
   */
  public record Manifest(
      boolean generated,
      boolean extended,
      String instances,
      int seeds,
      List<Environment> environments,
      String solverVersion,
      Map<String, String> options,
      Map<String, String> codeSums,
      Map<String, String> dataSums) {
    public static final String QUICK = "quick run";
  }

  public record Score(int instance, Method method, int seed, Map<Metric, Double> values) {}

  /**
   * A point that is cheaper than the best published one within its makespan.
   *
   * @param instance the instance's number
   * @param point our makespan and cost
   * @param published the best published cost, or "none" if no published point is that fast
   * @param method what found it
   * @param resultFile the file with its schedule, from the output folder
   */
  public record Improvement(
      int instance, Point point, String published, Method method, String resultFile) {}
}
