package io.offpeak.bench.compare;

import io.offpeak.core.Instance;
import io.offpeak.core.Schedule;
import io.offpeak.core.SolveOptions;
import io.offpeak.exact.internal.model.Formulation;
import io.offpeak.exact.internal.model.Model;
import io.offpeak.exact.internal.model.ModelSize;
import io.offpeak.exact.internal.ortools.Scip;
import io.offpeak.heuristics.FlowSolver;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;

/**
 * A way to find a cheap schedule within one deadline. The general solvers have their whole time
 * limit for the search: building their model comes on top.
 */
enum Contender {
  /** Offpeak's default method. */
  FLOW {
    @Override
    Optional<Schedule> solve(Instance instance, int deadline, Duration limit, int threads) {
      SolveOptions options =
          SolveOptions.defaults().withDeadline(deadline).withTimeLimit(limit).withThreads(threads);
      return new FlowSolver().solve(instance, options).schedules().stream().findFirst();
    }
  },

  /** SCIP on the whole flow model, with no schedule or bound to start from. It has one thread. */
  SCIP {
    @Override
    Optional<Schedule> solve(Instance instance, int deadline, Duration limit, int threads) {
      Model model = Formulation.FLOW.whole(instance, deadline);
      Scip.Answer answer =
          Scip.minimise(model.program(), limit.toNanos(), ModelSize.nativeAllowance(), () -> false);
      return Optional.ofNullable(answer.values()).map(model::decode);
    }
  },

  /** CP-SAT on the model that SCIP gets. */
  CP_SAT_FLOW {
    @Override
    Optional<Schedule> solve(Instance instance, int deadline, Duration limit, int threads) {
      return new CpSatFlowModel(instance, deadline).solve(limit, threads);
    }
  },

  /** CP-SAT on a model made of its own scheduling constraints. */
  CP_SAT_INTERVALS {
    @Override
    Optional<Schedule> solve(Instance instance, int deadline, Duration limit, int threads) {
      return new CpSatIntervalModel(instance, deadline).solve(limit, threads);
    }
  };

  /** Returns the cheapest schedule that it finds in the time, not yet verified. */
  abstract Optional<Schedule> solve(Instance instance, int deadline, Duration limit, int threads);

  /** Returns its name on the command line and in the table. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
