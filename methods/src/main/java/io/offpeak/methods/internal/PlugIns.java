package io.offpeak.methods.internal;

import io.offpeak.core.Instance;
import io.offpeak.core.Result;
import io.offpeak.core.SolveOptions;
import io.offpeak.core.Solver;
import io.offpeak.core.VerificationException;
import io.offpeak.core.Verifier;
import io.offpeak.exact.SolverUnavailableException;
import io.offpeak.io.InputException;
import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Other people's methods: each {@link Solver} that a jar on the class path lists as a service. */
public final class PlugIns {
  /** The names under which {@code compare} and {@code reproduce} show fronts of their own. */
  public static final Pattern RESERVED =
      Pattern.compile(
          "(?i)reference|mip|approach[_ ][1-5]|sgs[-_]es|ehs|f2[-_]init|best[_ ]?known");

  private PlugIns() {}

  /** Returns these solvers, and then the plug-ins that a class loader has. */
  static List<Solver> after(List<Solver> builtIn, ClassLoader loader) {
    List<Solver> found = new ArrayList<>(builtIn);
    try {
      for (Solver solver : ServiceLoader.load(Solver.class, loader)) {
        requireFreeId(solver, idOf(solver), found);
        found.add(solver);
      }
    } catch (ServiceConfigurationError | LinkageError broken) {
      throw new InputException(
          "a method on the class path does not load: "
              + (broken instanceof LinkageError ? broken : broken.getMessage())
              + (broken.getCause() == null ? "" : " (" + rootCause(broken) + ")")
              + ". Each line of its META-INF/services/"
              + Solver.class.getName()
              + " must name a public Solver class, built for this Java, with a public constructor"
              + " without parameters and with its libraries on the class path. Mend it, or take its"
              + " jar out of OFFPEAK_CLASSPATH",
          broken);
    }
    return found;
  }

  private static Throwable rootCause(Throwable thrown) {
    return thrown.getCause() == null ? thrown : rootCause(thrown.getCause());
  }

  private static String idOf(Solver solver) {
    String id;
    try {
      id = solver.id();
    } catch (RuntimeException thrown) {
      throw new InputException(origin(solver) + " has no id, as id() threw " + thrown, thrown);
    }
    if (id == null || !Solvers.ID.matcher(id).matches()) {
      throw badId(
          solver,
          id,
          "is not 1 to 64 letters, digits and . _ + - that start with a letter or digit");
    }
    return id;
  }

  private static void requireFreeId(Solver solver, String id, List<Solver> earlier) {
    if (RESERVED.matcher(id).matches()) {
      throw badId(solver, id, "Offpeak already uses");
    }
    for (Solver other : earlier) {
      if (other.id().equalsIgnoreCase(id)) {
        throw badId(solver, id, origin(other) + " has too");
      }
    }
  }

  private static InputException badId(Solver solver, String id, String fault) {
    return new InputException(
        origin(solver)
            + (" has the id '" + id + "', which " + fault)
            + "; change its id(), or take its jar out of OFFPEAK_CLASSPATH");
  }

  /** Returns the end of the message for an unknown id. Java itself passes over a missing jar. */
  static String hint() {
    for (Path entry : classPath()) {
      if (!entry.toFile().exists()) {
        return ". The class path names " + entry + ", which does not exist";
      }
    }
    return ", or put the jar of your own method in OFFPEAK_CLASSPATH";
  }

  /** Returns the jars and folders that Java was started with. */
  public static List<Path> classPath() {
    return Stream.of(System.getProperty("java.class.path", "").split(File.pathSeparator, -1))
        .filter(entry -> !entry.isEmpty() && !entry.endsWith("*"))
        .map(Path::of)
        .toList();
  }

  /** Returns the jar or folder that a class came from. */
  public static Path home(Class<?> member) {
    try {
      return Path.of(member.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  static String origin(Solver solver) {
    return solver.getClass().getName() + " in " + home(solver.getClass());
  }

  static Result solve(Solver solver, Instance instance, SolveOptions options) {
    Result result;
    try {
      result = solver.solve(instance, options);
    } catch (SolverUnavailableException unavailable) {
      throw unavailable;
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError thrown) {
      throw new PlugInFailure(solver, "threw " + thrown, thrown);
    }
    if (result == null) {
      throw new PlugInFailure(solver, "returned null", null);
    }
    // The verifier judges a result by the instance and the deadline inside it.
    if (!instance.equals(result.instance()) || !options.deadline().equals(result.deadline())) {
      throw new PlugInFailure(solver, "answered for another instance or deadline", null);
    }
    try {
      Verifier.check(result);
    } catch (VerificationException wrong) {
      throw new PlugInFailure(solver, "failed verification: " + wrong.getMessage(), wrong);
    }
    return result;
  }
}
