package io.offpeak.reproduce.internal.tabulate;

import static java.util.stream.Collectors.joining;

import io.offpeak.reproduce.internal.measure.Metric;
import io.offpeak.reproduce.internal.plan.InstanceSet;
import io.offpeak.reproduce.internal.plan.Method;
import io.offpeak.reproduce.internal.tabulate.Claim.Expectation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * How one claim fares on one topic.
 *
 * @param topic the metric and the instances
 * @param verdict on the means over the seeds
 * @param evidence the comparisons that go against the claim, or else its closest call
 * @param seedsInFavour how many of the seeds' own experiments reproduce it
 */
record Finding(Topic topic, Verdict verdict, List<String> evidence, long seedsInFavour) {
  /** Judges a claim on each topic that it is about and that has values. */
  static List<Finding> on(Claim claim, Map<Topic, Grid> grids) {
    List<Finding> findings = new ArrayList<>();
    grids.forEach(
        (topic, grid) -> {
          List<Expectation> expected =
              claim.about(topic).stream().filter(pair -> grid.has(pair.worse())).toList();
          if (!expected.isEmpty()) {
            findings.add(of(topic, grid, expected));
          }
        });
    return findings;
  }

  /** Returns the verdict on a whole claim: the worst of its parts that could be judged. */
  static Verdict overall(List<Finding> findings) {
    return findings.stream()
        .map(Finding::verdict)
        .filter(verdict -> verdict != Verdict.NOT_JUDGED)
        .max(Comparator.naturalOrder())
        .orElse(Verdict.NOT_JUDGED);
  }

  /** Says on how many of the claim's topics it reproduces, and whether some were left out. */
  static String tally(Claim claim, List<Finding> findings) {
    long all = Topic.ALL.stream().filter(topic -> !claim.about(topic).isEmpty()).count();
    long judged = findings.stream().filter(one -> one.verdict != Verdict.NOT_JUDGED).count();
    long holds = findings.stream().filter(one -> one.verdict == Verdict.REPRODUCES).count();
    long sameOrder = findings.stream().filter(one -> one.verdict == Verdict.SAME_ORDER).count();
    return (judged == 0 ? "" : "holds in " + holds + " of " + judged + " tables")
        + (sameOrder == 0 ? "" : "; in " + sameOrder + ", only significance differs")
        + (judged == 0 || judged == all ? "" : "; ")
        + (judged == all ? "" : (all - judged) + " of its " + all + " tables not run in full");
  }

  private static Finding of(Topic topic, Grid grid, List<Expectation> expected) {
    List<Expectation> shown =
        expected.stream().filter(pair -> judge(grid, pair) != Verdict.REPRODUCES).toList();
    List<String> evidence = new ArrayList<>();
    if (topic.metric() == Metric.SECONDS) {
      evidence.add("The order here: " + byRisingMean(grid));
    }
    if (shown.isEmpty()) {
      Expectation closest =
          expected.stream()
              .max(Comparator.comparingDouble(pair -> grid.pValue(pair.better(), pair.worse())))
              .orElseThrow();
      evidence.add((expected.size() > 1 ? "Closest, " : "") + describe(topic, grid, closest));
    }
    shown.forEach(pair -> evidence.add(describe(topic, grid, pair)));
    Verdict verdict =
        grid.instances().size() < InstanceSet.SIZE ? Verdict.NOT_JUDGED : judge(grid, expected);
    List<Grid> seeds = grid.experiments();
    long inFavour =
        seeds.stream().filter(one -> judge(one, expected) == Verdict.REPRODUCES).count();
    if (verdict == Verdict.SAME_ORDER) {
      evidence.add(whySignificanceDiffers(shown, inFavour, seeds.size()));
    }
    return new Finding(topic, verdict, evidence, inFavour);
  }

  /** Puts it down to averaging only if at least half the single runs agree with the claim. */
  private static String whySignificanceDiffers(List<Expectation> missed, long inFavour, int seeds) {
    if (missed.stream().anyMatch(Expectation::significant)) {
      return "The lead is on the claimed side, but too small here to be significant.";
    }
    if (2 * inFavour < seeds) {
      return "The dissertation's one run found the two level. Here the lead is significant"
          + (seeds == 1 ? "." : ", and most single runs also find a difference.");
    }
    return "Significant only because a mean of "
        + seeds
        + " seeds has less noise: "
        + inFavour
        + " of the single runs find the two level, as the dissertation's one run did.";
  }

  private static Verdict judge(Grid grid, List<Expectation> expected) {
    return expected.stream()
        .map(pair -> judge(grid, pair))
        .max(Comparator.naturalOrder())
        .orElseThrow();
  }

  private static Verdict judge(Grid grid, Expectation pair) {
    boolean ahead = grid.metric().isBetter(grid.mean(pair.better()), grid.mean(pair.worse()));
    boolean significant = grid.pValue(pair.better(), pair.worse()) < Significance.LEVEL;
    if (!pair.significant() && !significant) {
      return Verdict.REPRODUCES;
    }
    if (!ahead) {
      return Verdict.DIFFERS;
    }
    return significant == pair.significant() ? Verdict.REPRODUCES : Verdict.SAME_ORDER;
  }

  private static String describe(Topic topic, Grid grid, Expectation pair) {
    int decimals = Math.max(5, topic.style().mean());
    return "%s against %s: %s and %s, p = %s"
        .formatted(
            shortName(pair.better()),
            shortName(pair.worse()),
            Figures.fixed(grid.mean(pair.better()), decimals),
            Figures.fixed(grid.mean(pair.worse()), decimals),
            Figures.probability(grid.pValue(pair.better(), pair.worse())));
  }

  private static String byRisingMean(Grid grid) {
    return grid.methods().stream()
        .sorted(Comparator.comparingDouble(grid::mean))
        .map(Finding::shortName)
        .collect(joining(", "));
  }

  private static String shortName(Method method) {
    return method.label().replace("Approach ", "");
  }
}
