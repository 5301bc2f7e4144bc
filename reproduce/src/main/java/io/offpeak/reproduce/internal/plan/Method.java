package io.offpeak.reproduce.internal.plan;

import io.offpeak.core.Solver;
import io.offpeak.exact.ExactMethod;
import io.offpeak.heuristics.Approach;
import io.offpeak.heuristics.FlowSolver;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Whatever has fronts to show: our solvers, and other authors' published results. */
public enum Method {
  MILP("MIP", ExactMethod.MILP),
  APPROACH_1("Approach 1", Approach.APPROACH_1),
  APPROACH_2("Approach 2", Approach.APPROACH_2),
  APPROACH_3("Approach 3", Approach.APPROACH_3),
  APPROACH_4("Approach 4", Approach.APPROACH_4),
  APPROACH_5("Approach 5", Approach.APPROACH_5),
  FLOW("flow", new FlowSolver()),
  EXACT("exact", ExactMethod.EXACT),
  SGS_ES("SGS-ES", null),
  EHS("EHS", null),
  F2_INIT("F2-init", null),
  BEST_KNOWN("Best known", null);

  public static final List<Method> APPROACHES =
      List.of(APPROACH_1, APPROACH_2, APPROACH_3, APPROACH_4, APPROACH_5);
  public static final List<Method> PUBLISHED = List.of(SGS_ES, EHS, F2_INIT);

  private final String label;

  @SuppressWarnings("ImmutableEnumChecker") // A solver holds no state.
  private final @Nullable Solver solver;

  Method(String label, @Nullable Solver solver) {
    this.label = label;
    this.solver = solver;
  }

  /** Returns the method of the solver with this id. */
  public static Method of(Solver solver) {
    return Arrays.stream(values())
        .filter(method -> method.solver != null && method.solver.id().equals(solver.id()))
        .findFirst()
        .orElseThrow();
  }

  public String label() {
    return label;
  }

  /** Returns its heading in a CSV table. */
  public String column() {
    return label.toLowerCase(Locale.ROOT).replace(" ", "");
  }

  public Solver solver() {
    return Objects.requireNonNull(solver, () -> label + " is not ours to run");
  }

  public boolean isApproach() {
    return APPROACHES.contains(this);
  }

  /** Returns whether it is one of Offpeak's own, which take threads, effort and a time limit. */
  public boolean isBeyondDissertation() {
    return this == FLOW || this == EXACT;
  }

  public boolean usesScip() {
    return this == MILP || this == EXACT;
  }
}
