package io.offpeak.methods.internal;

import io.offpeak.core.Instance;
import io.offpeak.core.Result;
import io.offpeak.core.SolveOptions;
import io.offpeak.core.Solver;
import io.offpeak.core.Status;
import io.offpeak.core.internal.Refusal;
import io.offpeak.core.kit.Run;
import io.offpeak.exact.ExactMethod;
import io.offpeak.heuristics.Approach;
import io.offpeak.heuristics.FlowSolver;
import io.offpeak.io.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The one list of methods for solve, compare and reproduce: Offpeak's, and then the plug-ins. */
public final class Solvers {
  public static final Solver DEFAULT = new FlowSolver();

  /** An id names files, and stands in lists that are split at commas. */
  public static final Pattern ID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._+-]{0,63}");

  private static final List<Solver> BUILT_IN = builtIn();
  private static @Nullable List<Solver> all;

  private Solvers() {}

  private static List<Solver> builtIn() {
    List<Solver> solvers = new ArrayList<>(List.of(DEFAULT));
    solvers.addAll(List.of(ExactMethod.values()));
    solvers.addAll(List.of(Approach.values()));
    return solvers;
  }

  /**
   * Returns every method, the default first. Listing them loads no native library.
   *
   * @throws InputException if a plug-in is broken, or its id is taken
   */
  public static synchronized List<Solver> all() {
    if (all == null) {
      all = List.copyOf(PlugIns.after(BUILT_IN, Solvers.class.getClassLoader()));
    }
    return all;
  }

  public static List<String> ids() {
    return all().stream().map(Solver::id).toList();
  }

  /** Returns the method with this id, in any case of letters. */
  public static Solver named(String id) {
    for (Solver solver : all()) {
      if (solver.id().equalsIgnoreCase(id)) {
        return solver;
      }
    }
    throw new InputException(
        "there is no method '"
            + id
            + "'; choose from "
            + String.join(", ", ids())
            + PlugIns.hint());
  }

  /**
   * Does nothing if the method honours every feature of the instance.
   *
   * @param choices the methods that the user could name instead
   * @throws InputException otherwise, naming the features and the choices that have them all
   */
  public static void requireAble(Solver solver, Instance instance, List<? extends Solver> choices) {
    List<String> able =
        choices.stream()
            .filter(other -> other.features().containsAll(instance.features()))
            .map(Solver::id)
            .toList();
    try {
      Refusal.unlessAble(solver, instance, able);
    } catch (IllegalArgumentException refusal) {
      throw new InputException(String.valueOf(refusal.getMessage()), refusal);
    }
  }

  /**
   * Solves. Nothing is known of how a plug-in was tested, so its result is checked in full.
   *
   * @throws InputException before the method is called, if it lacks a feature of the instance
   * @throws PlugInFailure if a plug-in crashes, or its result is wrong
   */
  public static Result solve(Solver solver, Instance instance, SolveOptions options) {
    if (!instance.isPlain()) {
      requireAble(solver, instance, all());
    }
    if (BUILT_IN.contains(solver)) {
      return solver.solve(instance, options);
    }
    Run run = new Run(instance, options);
    Result result = PlugIns.solve(solver, instance, options);
    if (result.status() == Status.STOPPED) {
      run.stop();
    }
    // A plug-in need not know of the schedule to start from.
    return run.start().isEmpty() ? result : run.finish(result.schedules(), result.bounds());
  }
}
