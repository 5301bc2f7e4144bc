package io.offpeak.bench.compare;

import io.offpeak.core.Bound;
import io.offpeak.core.Result;
import io.offpeak.core.SolveOptions;
import io.offpeak.heuristics.FlowSolver;
import java.time.Duration;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/**
 * A way to answer a {@link Question}. The general solvers have their whole time limit for the
 * search: building their model comes on top.
 */
enum Contender {
  /** Offpeak's default method. For the makespan it solves the whole front, as its users must. */
  FLOW {
    @Override
    Reply solve(Question question, Duration limit, int threads) {
      SolveOptions options = SolveOptions.defaults().withTimeLimit(limit).withThreads(threads);
      int deadline = question.deadline();
      Result result =
          new FlowSolver()
              .solve(
                  question.instance(),
                  question.isMakespan() ? options : options.withDeadline(deadline));
      return new Reply(
          result.schedules().stream().filter(found -> found.makespan() <= deadline).findFirst(),
          question.isMakespan()
              ? OptionalLong.of(
                  IntStream.rangeClosed(1, deadline)
                      .filter(slots -> result.lowerBound(slots).orElse(0) != Bound.NO_SCHEDULE)
                      .asLongStream()
                      .findFirst()
                      .orElse(Bound.NO_SCHEDULE))
              : result.lowerBound(deadline));
    }
  },

  /** SCIP on the whole flow model, with no schedule or bound to start from. It has one thread. */
  SCIP {
    @Override
    Reply solve(Question question, Duration limit, int threads) {
      return new FlowProgram(question).byScip(limit);
    }
  },

  /** CP-SAT on the model that SCIP gets. */
  CP_SAT_FLOW {
    @Override
    Reply solve(Question question, Duration limit, int threads) {
      return new FlowProgram(question).byCpSat(limit, threads);
    }
  },

  /** CP-SAT on a model made of its own scheduling constraints. */
  CP_SAT_INTERVALS {
    @Override
    Reply solve(Question question, Duration limit, int threads) {
      return new PoweredIntervals(question).solve(limit, threads);
    }
  };

  abstract Reply solve(Question question, Duration limit, int threads);

  /** Returns its name on the command line and in the table. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
