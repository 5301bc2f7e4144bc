package io.offpeak.exact;

import io.offpeak.core.Feature;
import io.offpeak.core.Instance;
import io.offpeak.core.Result;
import io.offpeak.core.SolveOptions;
import io.offpeak.core.Solver;
import io.offpeak.core.internal.Refusal;
import io.offpeak.exact.internal.export.LpWriter;
import io.offpeak.exact.internal.export.MpsWriter;
import io.offpeak.exact.internal.front.ExactSolver;
import io.offpeak.exact.internal.model.Formulation;
import io.offpeak.exact.internal.model.LinearProgram;
import io.offpeak.exact.internal.ortools.Scip;
import io.offpeak.heuristics.FlowSolver;
import io.offpeak.heuristics.internal.flow.front.FrontSearch;
import java.io.IOException;
import java.io.Writer;
import java.util.Set;

/** The methods that prove a front with the MILP solver SCIP. */
public enum ExactMethod implements Solver {
  /**
   * The dissertation's model (5.1)-(5.10) as printed, one deadline after another, unaided. It takes
   * plain instances only.
   */
  MILP("milp"),
  /**
   * The flow model, on the deadlines that {@link FlowSolver} leaves unproven. It takes shops too.
   * With steps, CP-SAT settles the shortest makespan first.
   */
  EXACT("exact");

  private final String id;

  ExactMethod(String id) {
    this.id = id;
  }

  /**
   * Returns SCIP's name and version, and so loads its native library.
   *
   * @throws SolverUnavailableException if the library does not load
   */
  public static String solverVersion() {
    return Scip.version();
  }

  /** Returns {@code milp} or {@code exact}. */
  @Override
  public String id() {
    return id;
  }

  /** Returns every feature for {@link #EXACT}, and none for {@link #MILP}. */
  @Override
  public Set<Feature> features() {
    return formulation().features();
  }

  /**
   * Finds the front and proves it, or as much of it as the options leave time for.
   *
   * @throws IllegalArgumentException if the instance has a feature that this method lacks
   * @throws SolverUnavailableException if SCIP is needed and does not load, or if there is no
   *     schedule yet and a model would not fit in memory. With a schedule in hand, such a model's
   *     deadlines stay unproven
   */
  @Override
  public Result solve(Instance instance, SolveOptions options) {
    Refusal.unlessAble(this, instance);
    return new ExactSolver(formulation(), this == MILP ? null : FrontSearch::solveForProofs)
        .solve(instance, options);
  }

  /**
   * Writes this method's whole model of the cheapest schedule within a deadline. Its objective is
   * the cost in the instance's own units. Needs no native library, and does not close the writer.
   *
   * @throws IllegalArgumentException if the deadline is below 1 or past the last slot, or the
   *     instance has a feature that this method lacks
   * @throws SolverUnavailableException if the model would not fit in the Java heap
   */
  public void export(Instance instance, int deadline, ModelFormat format, Writer out)
      throws IOException {
    Refusal.unlessAble(this, instance);
    if (deadline < 1 || deadline > instance.slotCount()) {
      throw new IllegalArgumentException(
          "the deadline is " + deadline + "; it must lie in 1.." + instance.slotCount());
    }
    LinearProgram program = formulation().whole(instance, deadline).program();
    switch (format) {
      case LP -> LpWriter.write(program, out);
      case MPS -> MpsWriter.write(program, out);
    }
  }

  private Formulation formulation() {
    return this == MILP ? Formulation.TIME_INDEXED : Formulation.FLOW;
  }
}
