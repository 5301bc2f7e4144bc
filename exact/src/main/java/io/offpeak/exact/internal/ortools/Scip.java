package io.offpeak.exact.internal.ortools;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPSolverParameters.DoubleParam;
import com.google.ortools.linearsolver.MPVariableProto;
import io.offpeak.exact.internal.model.LinearProgram;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** One solve by SCIP, on one thread. No other package touches OR-Tools or native memory. */
public final class Scip {
  /**
   * What SCIP came back with.
   *
   * @param finished whether it searched to the end
   * @param values its best solution, if it has one
   * @param bound a lower bound on the objective: +infinity if it proved that there is no solution
   */
  @SuppressWarnings("ArrayRecordComponent") // Handed over once, and never compared.
  public record Answer(boolean finished, double @Nullable [] values, double bound) {
    static final Answer NOTHING = new Answer(false, null, Double.NEGATIVE_INFINITY);

    public Answer withoutValues() {
      return new Answer(finished, null, bound);
    }
  }

  private static final double SCIP_INFINITY = 1e20;
  private static final String NO_DENSE_CUTS =
      "separating/aggregation/freq = -1\nseparating/gomory/freq = -1\npresolving/maxrestarts = 0\n";

  private @Nullable MPSolver running;
  private boolean interrupted;

  private Scip() {}

  /** Loads the native library if need be, and returns SCIP's version. */
  public static String version() {
    return NativeLibrary.load();
  }

  /**
   * Minimises to a gap of zero, unless the time runs out or {@code stop} says so. After a stop it
   * returns within half a second, and SCIP ends as {@link StoppableCall} describes.
   *
   * @param bytes the native memory that SCIP may take
   */
  public static Answer minimise(
      LinearProgram program, long nanos, double bytes, BooleanSupplier stop) {
    version();
    Scip scip = new Scip();
    return StoppableCall.run(() -> scip.solve(program, nanos, bytes), scip::interrupt, stop)
        .orElse(Answer.NOTHING);
  }

  private Answer solve(LinearProgram program, long nanos, double bytes) {
    MPSolver solver = MPSolver.createSolver("SCIP");
    MPSolverParameters parameters = new MPSolverParameters();
    try {
      String fault = solver.loadModelFromProto(message(program));
      if (!fault.isEmpty()) {
        throw new IllegalStateException("SCIP refused the model: " + fault);
      }
      // By default a gap of 1e-4 counts as optimal, and SCIP takes Ctrl-C away from the JVM.
      parameters.setDoubleParam(DoubleParam.RELATIVE_MIP_GAP, 0);
      parameters.setDoubleParam(DoubleParam.PRIMAL_TOLERANCE, 1e-7);
      parameters.setDoubleParam(DoubleParam.DUAL_TOLERANCE, 1e-7);
      solver.setSolverSpecificParametersAsString(
          (program.prefersBranching() ? NO_DENSE_CUTS : "")
              + "misc/catchctrlc = FALSE\nlimits/memory = "
              + (long) (bytes / (1 << 20)));
      // A limit of 0 would mean none.
      solver.setTimeLimit(Math.max(1, NANOSECONDS.toMillis(nanos)));
      return begin(solver) ? answer(solver.solve(parameters), solver) : Answer.NOTHING;
    } finally {
      end();
      parameters.delete();
      solver.delete();
    }
  }

  private static Answer answer(MPSolver.ResultStatus status, MPSolver solver) {
    if (status == MPSolver.ResultStatus.INFEASIBLE) {
      return new Answer(true, null, Double.POSITIVE_INFINITY);
    }
    if (status != MPSolver.ResultStatus.OPTIMAL && status != MPSolver.ResultStatus.FEASIBLE) {
      return Answer.NOTHING;
    }
    MPSolutionResponse response = solver.createSolutionResponseProto();
    double bound = response.getBestObjectiveBound();
    return new Answer(
        status == MPSolver.ResultStatus.OPTIMAL,
        response.getVariableValueList().stream().mapToDouble(Double::doubleValue).toArray(),
        Math.abs(bound) < SCIP_INFINITY ? bound : Double.NEGATIVE_INFINITY);
  }

  private synchronized boolean begin(MPSolver solver) {
    running = solver;
    return !interrupted;
  }

  private synchronized void end() {
    running = null;
  }

  private synchronized void interrupt() {
    interrupted = true;
    if (running != null) {
      running.interruptSolve();
    }
  }

  /** One message crosses JNI far faster than a call for each coefficient. */
  private static MPModelProto message(LinearProgram program) {
    MPModelProto.Builder model = MPModelProto.newBuilder();
    for (LinearProgram.Variable variable : program.variables()) {
      model.addVariable(
          MPVariableProto.newBuilder()
              .setLowerBound(variable.lower())
              .setUpperBound(variable.upper())
              .setIsInteger(variable.integer())
              .setObjectiveCoefficient(variable.cost()));
    }
    for (LinearProgram.Row row : program.rows()) {
      boolean equation = row.sense() == LinearProgram.Sense.EQUAL;
      model.addConstraint(
          MPConstraintProto.newBuilder()
              .setLowerBound(equation ? row.limit() : Double.NEGATIVE_INFINITY)
              .setUpperBound(row.limit())
              .addAllVarIndex(row.variables())
              .addAllCoefficient(row.coefficients()));
    }
    for (int variable = 0; variable < program.hint().size(); variable++) {
      model.getSolutionHintBuilder().addVarIndex(variable);
      model.getSolutionHintBuilder().addVarValue(program.hint().getDouble(variable));
    }
    return model.build();
  }
}
