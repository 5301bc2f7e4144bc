package io.offpeak.reproduce.internal.plan;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import io.offpeak.core.Solver;
import io.offpeak.methods.internal.Solvers;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Whatever has fronts to show: one of the {@link Solvers}, or other authors' published results.
 * There is one object for each, and they sort as the tables list them.
 */
public final class Method implements Comparable<Method> {
  private static final int PLUG_IN_RANK = 8;

  public static final Method MILP = new Method(0, "MILP", "MIP", "milp");
  public static final Method APPROACH_1 = approach(1);
  public static final Method APPROACH_2 = approach(2);
  public static final Method APPROACH_3 = approach(3);
  public static final Method APPROACH_4 = approach(4);
  public static final Method APPROACH_5 = approach(5);
  public static final Method FLOW = new Method(6, "FLOW", "flow", "flow");
  public static final Method EXACT = new Method(7, "EXACT", "exact", "exact");
  public static final Method SGS_ES = new Method(9, "SGS_ES", "SGS-ES", "sgs-es");
  public static final Method EHS = new Method(10, "EHS", "EHS", "ehs");
  public static final Method F2_INIT = new Method(11, "F2_INIT", "F2-init", "f2-init");
  public static final Method BEST_KNOWN = new Method(12, "BEST_KNOWN", "Best known", "bestknown");

  public static final List<Method> APPROACHES =
      List.of(APPROACH_1, APPROACH_2, APPROACH_3, APPROACH_4, APPROACH_5);
  public static final List<Method> PUBLISHED = List.of(SGS_ES, EHS, F2_INIT);

  /** All but the plug-ins, in order. */
  public static final List<Method> FIXED =
      List.of(
          MILP,
          APPROACH_1,
          APPROACH_2,
          APPROACH_3,
          APPROACH_4,
          APPROACH_5,
          FLOW,
          EXACT,
          SGS_ES,
          EHS,
          F2_INIT,
          BEST_KNOWN);

  private static final Map<String, Method> PLUG_INS = new ConcurrentHashMap<>();
  private static final Comparator<Method> ORDER =
      Comparator.<Method>comparingInt(method -> method.rank).thenComparing(Method::id);

  private final int rank;
  private final String name;
  private final String label;
  private final String id;

  private Method(int rank, String name, String label, String id) {
    this.rank = rank;
    this.name = name;
    this.label = label;
    this.id = id;
  }

  private static Method approach(int number) {
    return new Method(number, "APPROACH_" + number, "Approach " + number, "approach" + number);
  }

  public static Method of(Solver solver) {
    return named(solver.id());
  }

  /** A plug-in needs no more than its name, so measurements can be tabulated without its jar. */
  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  static Method named(String name) {
    if (!Solvers.ID.matcher(name).matches()) {
      throw new IllegalArgumentException("'" + name + "' is no method's name");
    }
    return FIXED.stream()
        .filter(method -> method.answersTo(name))
        .findFirst()
        .orElseGet(
            () -> PLUG_INS.computeIfAbsent(name, id -> new Method(PLUG_IN_RANK, id, id, id)));
  }

  boolean answersTo(String word) {
    return word.equalsIgnoreCase(name) || word.equalsIgnoreCase(id) || word.equalsIgnoreCase(label);
  }

  /** Returns its key in {@code measurements.json}. */
  @JsonValue
  public String name() {
    return name;
  }

  /** Returns what {@code --methods} calls it. */
  public String id() {
    return id;
  }

  public String label() {
    return label;
  }

  /** Returns its heading in a CSV table. */
  public String column() {
    return label.toLowerCase(Locale.ROOT).replace(" ", "");
  }

  public Solver solver() {
    return Solvers.named(id);
  }

  public boolean isApproach() {
    return APPROACHES.contains(this);
  }

  /** Returns whether it came from the class path. */
  public boolean isPlugIn() {
    return rank == PLUG_IN_RANK;
  }

  /** Returns whether it runs once for each seed, since its fronts may vary by chance. */
  public boolean isRepeated() {
    return isApproach() || isPlugIn();
  }

  /** Returns whether it takes threads, effort and a time limit, and keeps its whole result. */
  public boolean isBeyondDissertation() {
    return this == FLOW || this == EXACT || isPlugIn();
  }

  public boolean usesScip() {
    return this == MILP || this == EXACT;
  }

  @Override
  public int compareTo(Method other) {
    return ORDER.compare(this, other);
  }

  @Override
  public String toString() {
    return name;
  }
}
