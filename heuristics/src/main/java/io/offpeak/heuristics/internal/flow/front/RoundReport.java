package io.offpeak.heuristics.internal.flow.front;

import io.offpeak.core.Schedule;
import io.offpeak.core.kit.Run;
import io.offpeak.heuristics.internal.flow.model.Pricing;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Tells the listener how the front stands after a round, and where the round's work went. */
final class RoundReport {
  private RoundReport() {}

  /** An outcome is null if the solve was stopped before its attempt. */
  static void send(Run run, Ledger ledger, List<Attempt> attempts, Attempt.Outcome[] outcomes) {
    List<Schedule> points = ledger.schedules();
    if (run.options().deadline().isPresent() && !points.isEmpty()) {
      points = points.subList(points.size() - 1, points.size());
    }
    double sum = 0;
    double largest = 0;
    for (Schedule point : points) {
      int deadline = run.options().deadline().isPresent() ? run.deadline() : point.makespan();
      double gap = ledger.bound(deadline) == Pricing.NO_BOUND ? Double.NaN : ledger.gap(deadline);
      sum += gap;
      largest = Math.max(largest, gap);
    }
    run.options()
        .listener()
        .onRound(points.size(), sum / points.size(), largest, () -> work(attempts, outcomes));
  }

  private static boolean isCheaper(@Nullable Schedule found, @Nullable Schedule known) {
    return found != null && (known == null || found.cost() < known.cost());
  }

  private static String work(List<Attempt> attempts, Attempt.Outcome[] outcomes) {
    StringJoiner text = new StringJoiner("; ");
    for (int i = 0; i < outcomes.length; i++) {
      Attempt attempt = attempts.get(i);
      Attempt.Outcome outcome = outcomes[i];
      if (outcome != null) {
        boolean raised =
            outcome.relaxation().bound > attempt.bound()
                || outcome.bounds().stream().anyMatch(bound -> bound.cost() > attempt.bound());
        text.add(
            String.format(
                Locale.ROOT,
                "deadline %d, %s: %.1f M steps%s%s",
                attempt.deadline(),
                outcome.isSketch() ? "sketch" : "try " + (attempt.level() + 1),
                outcome.work() / 1e6,
                isCheaper(outcome.schedule(), attempt.incumbent()) ? ", cheaper" : "",
                raised ? ", higher bound" : ""));
      }
    }
    return text.toString();
  }
}
