package io.offpeak.reproduce.internal.tabulate;

import io.offpeak.reproduce.internal.measure.Metric;
import io.offpeak.reproduce.internal.plan.InstanceSet;
import io.offpeak.reproduce.internal.plan.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * An approach's mean beside the published one. That came from a single unseeded run, so the two can
 * only be expected to lie close.
 *
 * @param topic the metric and the instances
 * @param method the approach
 * @param ours our mean
 * @param published the dissertation's
 */
record Agreement(Topic topic, Method method, double ours, double published) {
  /** Compares hypervolume and purity on the sets that were run in full. */
  static List<Agreement> on(Map<Topic, Grid> grids) {
    List<Agreement> all = new ArrayList<>();
    grids.forEach(
        (topic, grid) -> {
          boolean expected =
              topic.metric() == Metric.HYPERVOLUME || topic.metric() == Metric.PURITY;
          if (expected && grid.instances().size() == InstanceSet.SIZE) {
            Published published = new Published(topic);
            ValueTable.Row mean = topic.values(grid).summaryRows().get(0);
            for (Method method : Method.APPROACHES) {
              all.add(
                  new Agreement(
                      topic, method, grid.mean(method), published.beside(grid, mean, method)));
            }
          }
        });
    return all;
  }

  double tolerance() {
    if (topic.metric() == Metric.HYPERVOLUME) {
      return 0.005;
    }
    return topic.set() == InstanceSet.SMALL ? 0.06 : 0.12;
  }

  boolean holds() {
    return Math.abs(ours - published) <= tolerance();
  }

  static String tally(List<Agreement> all) {
    long holding = all.stream().filter(Agreement::holds).count();
    return holding
        + " of "
        + all.size()
        + " means of hypervolume and purity agree with the published ones";
  }
}
