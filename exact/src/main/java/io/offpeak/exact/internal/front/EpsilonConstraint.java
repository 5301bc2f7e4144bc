package io.offpeak.exact.internal.front;

import io.offpeak.core.Bound;
import io.offpeak.core.Result;
import io.offpeak.core.Schedule;
import io.offpeak.core.internal.Network;
import io.offpeak.core.kit.Run;
import io.offpeak.core.kit.Workers;
import io.offpeak.exact.SolverUnavailableException;
import io.offpeak.exact.internal.model.CostScale;
import io.offpeak.exact.internal.model.Formulation;
import io.offpeak.exact.internal.model.Model;
import io.offpeak.exact.internal.model.ModelSize;
import io.offpeak.exact.internal.model.Subproblem;
import io.offpeak.exact.internal.ortools.Scip;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Algorithm 1: find the cheapest schedule within a deadline, set the deadline just below its
 * makespan, and repeat.
 *
 * <p>It runs once on each {@link Plateau} that the heuristic left unproven. With no heuristic, that
 * is once over all deadlines, as printed. One pass over the plateaus is a <em>round</em>. Plateaus
 * run side by side and see only what was known when their round began, so the thread count changes
 * nothing. Further rounds return to the deadlines whose share of a time limit ran out, and to those
 * where a new schedule allows a finer {@link CostScale}.
 */
final class EpsilonConstraint {
  private static final Logger LOG = LoggerFactory.getLogger(EpsilonConstraint.class);

  private final Run run;
  private final Formulation formulation;
  private final Network network;
  private final TimeShare time = new TimeShare();
  private final boolean timed;
  private boolean warnedOfSize;

  /** By deadline, whether to try it, or try it again. Each plateau writes only its own. */
  private final boolean[] wanted;

  /**
   * By deadline, the divisor of its last attempt's {@link CostScale}; 0 unless that attempt
   * finished.
   */
  private final long[] divisors;

  private EpsilonConstraint(Run run, Formulation formulation, boolean[] wanted) {
    this.run = run;
    this.formulation = formulation;
    this.wanted = wanted;
    divisors = new long[wanted.length];
    network = new Network(run.instance());
    timed = run.options().timeLimit().isPresent();
  }

  /** Returns the schedules and bounds known so far, together with those that SCIP adds. */
  static Result complete(Run run, Formulation formulation, Result known) {
    boolean[] wanted = new boolean[run.deadline() + 1];
    int earliest = run.options().deadline().isPresent() ? run.deadline() : 1;
    Arrays.fill(wanted, earliest, wanted.length, true);
    EpsilonConstraint method = null;
    List<Plateau> open = Plateau.unproven(known, deadline -> wanted[deadline]);
    while (!open.isEmpty() && !run.shouldStop()) {
      // A large shop's network takes time to build, so that waits until it is needed.
      method = method != null ? method : new EpsilonConstraint(run, formulation, wanted);
      known = method.round(known, open);
      open = Plateau.unproven(known, deadline -> wanted[deadline]);
    }
    if (method != null) {
      method.warnOfLargeCosts(known);
    }
    return known;
  }

  private void warnOfLargeCosts(Result known) {
    long divisor =
        IntStream.range(0, divisors.length)
            .filter(deadline -> !known.isProven(deadline))
            .mapToLong(deadline -> divisors[deadline])
            .max()
            .orElse(0);
    if (divisor > 1) {
      int digits = Long.toString(divisor - 1).length();
      LOG.warn(
          "Some deadlines stay unproven because costs are too large for SCIP's precision. For a proof,"
              + " round the prices or the rates to {} fewer significant {}{}.",
          digits,
          digits == 1 ? "digit" : "digits",
          formulation == Formulation.TIME_INDEXED
              ? ", or use the method exact, which needs less precision"
              : "");
    }
  }

  private Result round(Result known, List<Plateau> unproven) {
    List<Plateau> open = new ArrayList<>();
    int threads = run.options().threads();
    for (int i = 0; i < unproven.size() && !run.shouldStop(); i++) {
      int copies = copiesThatFit(unproven.get(i), known);
      if (copies > 0) {
        open.add(unproven.get(i));
        threads = Math.min(threads, copies);
      }
    }
    return open.isEmpty() ? known : solve(known, open, Math.min(threads, open.size()));
  }

  private Result solve(Result known, List<Plateau> open, int threads) {
    int deadlines = open.stream().mapToInt(Plateau::size).sum();
    run.plan(deadlines);
    time.beginRound(deadlines, threads);
    List<List<Outcome>> outcomes =
        Stream.<List<Outcome>>generate(ArrayList::new).limit(open.size()).toList();
    new Workers<>(run, threads, () -> ModelSize.nativeAllowance() / threads)
        .forEach(open.size(), (bytes, i) -> descend(open.get(i), known, bytes, outcomes.get(i)));

    List<Schedule> schedules = new ArrayList<>(known.schedules());
    List<Bound> bounds = new ArrayList<>(known.bounds());
    for (Outcome outcome : outcomes.stream().flatMap(List::stream).toList()) {
      Stream.ofNullable(outcome.improvement()).forEach(schedules::add);
      Stream.ofNullable(outcome.bound()).forEach(bounds::add);
    }
    return Result.of(known.instance(), known.deadline(), schedules, bounds, false, known.elapsed());
  }

  /**
   * Returns how many copies of a plateau's largest model fit in memory. If none does, the plateau
   * is given up, which is an error only if there is no schedule to return.
   */
  private int copiesThatFit(Plateau plateau, Result known) {
    ModelSize size = formulation.size(plateau.at(plateau.last(), network, known));
    try {
      size.requireRoomToSolve();
    } catch (SolverUnavailableException tooLarge) {
      if (known.schedules().isEmpty()) {
        throw tooLarge;
      }
      if (!warnedOfSize) {
        LOG.warn("Some deadlines stay unproven. At {}, {}", plateau.last(), tooLarge.getMessage());
        warnedOfSize = true;
      }
      Arrays.fill(wanted, plateau.first(), plateau.last() + 1, false);
    }
    return size.copiesThatFit();
  }

  /** Runs Algorithm 1 on one plateau, and adds the outcome of each attempt to the list. */
  private void descend(Plateau plateau, Result known, double bytes, List<Outcome> outcomes) {
    int deadline = plateau.last();
    while (deadline >= plateau.first() && !run.shouldStop()) {
      Subproblem problem = plateau.at(deadline, network, known);
      Outcome outcome = attempt(problem, bytes);
      outcomes.add(outcome);
      Schedule found = outcome.improvement();
      // A new schedule answers the deadlines down to its makespan. A search that ends without one
      // answers the whole plateau.
      int earliest = found != null ? found.makespan() : outcome.finished() ? 0 : deadline;
      int next = Math.max(earliest, plateau.first()) - 1;
      boolean gaveUp = !outcome.finished() && !timed && !run.shouldStop();
      if (gaveUp) {
        LOG.warn("SCIP ran out of memory or precision; deadline {} stays unproven", deadline);
      }
      // With multipliers, a cheaper incumbent makes the objective smaller, and so more precise.
      boolean sharpens = found != null && problem.multipliers() != null;
      if ((outcome.finished() && !sharpens) || gaveUp) {
        Arrays.fill(wanted, next + 1, deadline + 1, false);
      }
      time.attempted(outcome.finished(), deadline - next);
      run.advance(deadline - next);
      deadline = next;
    }
  }

  private Outcome attempt(Subproblem problem, double bytes) {
    for (Supplier<Model> relaxation : formulation.relaxations(problem)) {
      Outcome outcome = attempt(problem, relaxation.get(), /* isRelaxed= */ true, bytes);
      if (outcome.provesIncumbent(problem) || !outcome.finished()) {
        return outcome;
      }
    }
    return attempt(problem, formulation.build(problem), /* isRelaxed= */ false, bytes);
  }

  private Outcome attempt(Subproblem problem, Model model, boolean isRelaxed, double bytes) {
    int variables = model.program().variables().size();
    if (variables == 0) {
      return Outcome.withoutArcs(problem);
    }
    // Loading the library is no part of the first deadline's share.
    Scip.version();
    long began = System.nanoTime();
    long nanos = timed ? time.share(problem.deadline(), run.remainingNanos()) : Long.MAX_VALUE;
    // Until the last deadline has a schedule there is no front at all, so it may take longer.
    if (problem.incumbent() == null && problem.deadline() == run.deadline()) {
      nanos = Math.max(nanos, run.remainingNanos() / 2);
    }
    Scip.Answer answer = Scip.minimise(model.program(), nanos, bytes, run::shouldStop);
    divisors[problem.deadline()] = answer.finished() ? model.scale().divisor() : 0;
    LOG.debug(
        "deadline {}: {} variables, {} after {} ms",
        problem.deadline(),
        variables,
        answer.finished() ? "finished" : "cut short",
        (System.nanoTime() - began) / 1_000_000);
    return Outcome.of(problem, model, isRelaxed ? answer.withoutValues() : answer);
  }
}
