package io.offpeak.exact.internal.ortools;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.IntVar;
import java.util.List;
import java.util.function.BooleanSupplier;

/** One solve by OR-Tools' constraint solver CP-SAT. */
public final class CpSat {
  /**
   * What CP-SAT came back with.
   *
   * @param values its best solution by variable, or none
   * @param bound a lower bound on the objective: +infinity if it proved that there is no solution
   */
  public record Answer(List<Long> values, double bound) {
    static final Answer NOTHING = new Answer(List.of(), Double.NEGATIVE_INFINITY);

    public boolean hasSolution() {
      return !values.isEmpty();
    }

    public long value(IntVar variable) {
      return values.get(variable.getIndex());
    }
  }

  private CpSat() {}

  /**
   * Minimises with CP-SAT's default settings, unless the time runs out or {@code stop} says so.
   * Only one thread gives the same answer every time.
   */
  public static Answer minimise(CpModel model, long nanos, int threads, BooleanSupplier stop) {
    CpSolver solver = new CpSolver();
    solver
        .getParameters()
        .setMaxTimeInSeconds((double) Math.max(0, nanos) / 1e9)
        .setNumWorkers(threads)
        .setCatchSigintSignal(false);

    return StoppableCall.run(() -> solve(solver, model), solver::stopSearch, stop)
        .orElse(Answer.NOTHING);
  }

  private static Answer solve(CpSolver solver, CpModel model) {

    return switch (solver.solve(model)) {
      case OPTIMAL, FEASIBLE ->
          new Answer(solver.response().getSolutionList(), solver.bestObjectiveBound());
      case INFEASIBLE -> new Answer(List.of(), Double.POSITIVE_INFINITY);
      case MODEL_INVALID ->
          throw new IllegalStateException("CP-SAT refused the model: " + model.validate());
      // A solve that ends before its search leaves the bound at 0, which then says nothing.
      default ->
          solver.bestObjectiveBound() == 0
              ? Answer.NOTHING
              : new Answer(List.of(), solver.bestObjectiveBound());
    };
  }
}
