package io.offpeak.io.internal.result;

import io.offpeak.core.Feature;
import io.offpeak.core.internal.Links;
import io.offpeak.io.Problem;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/** Names each job's order and step, as exports and the report show them. */
public final class Orders {
  private Orders() {}

  /**
   * Returns the input's names, or none if there are no steps. Where the input names none, jobs that
   * links join are one numbered order, and a step's number is one more than its predecessors'.
   */
  public static List<Problem.Step> of(Problem problem) {
    if (!problem.steps().isEmpty() || !problem.instance().features().contains(Feature.STEPS)) {
      return problem.steps();
    }
    Links links = Links.of(problem.instance().jobs());
    int[] order = numberOrders(links);
    int[] step = new int[order.length];
    for (int job : links.order) {
      step[job] =
          1 + IntStream.of(links.into[job]).map(link -> step[links.earlier[link]]).max().orElse(0);
    }
    return IntStream.range(0, order.length)
        .mapToObj(
            job ->
                order[job] == 0
                    ? new Problem.Step("", "")
                    : new Problem.Step("order " + order[job], Integer.toString(step[job])))
        .toList();
  }

  /** Returns each job's order, counted from 1, or 0 for a job without links. */
  private static int[] numberOrders(Links links) {
    int[] order = new int[links.into.length];
    Deque<Integer> reached = new ArrayDeque<>();
    for (int first = 0, count = 0; first < order.length; first++) {
      if (order[first] == 0 && links.isLinked(first)) {
        count++;
        reached.add(first);
      }
      while (!reached.isEmpty()) {
        int job = reached.remove();
        if (order[job] == 0) {
          order[job] = count;
          IntStream.of(links.into[job]).forEach(link -> reached.add(links.earlier[link]));
          IntStream.of(links.outOf[job]).forEach(link -> reached.add(links.later[link]));
        }
      }
    }
    return order;
  }
}
