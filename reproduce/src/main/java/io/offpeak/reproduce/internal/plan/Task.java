package io.offpeak.reproduce.internal.plan;

import io.offpeak.core.Solver;
import io.offpeak.core.kit.Rng;

/**
 * One solve of an experiment.
 *
 * @param method what solves
 * @param instance the instance's number
 * @param seed the repetition of the experiment, from 1
 * @param code what runs in the method's name
 */
public record Task(Method method, int instance, int seed, Code code) {
  public enum Code {
    /** The method itself. */
    OWN,
    /** An approach as its pseudocode reads, to be timed. */
    LITERAL,
    /** {@code exact} in MIP's place. Both prove their fronts, so only the time differs. */
    STAND_IN
  }

  public Task(Method method, int instance, int seed) {
    this(method, instance, seed, Code.OWN);
  }

  public boolean literal() {
    return code == Code.LITERAL;
  }

  /** Returns the method whose compiled code the run depends on. */
  public Method solvedBy() {
    return code == Code.STAND_IN ? Method.EXACT : method;
  }

  public Solver solver() {
    return literal()
        ? new LiteralSolver(Method.APPROACHES.indexOf(method) + 1)
        : solvedBy().solver();
  }

  /** Returns the name that its runs are stored under. */
  public String id() {
    return switch (code) {
      case OWN -> method.id();
      case LITERAL -> solver().id();
      case STAND_IN -> "exact-for-" + method.id();
    };
  }

  /**
   * Returns the seed that the solver gets. The dissertation's runs were independent, so each
   * approach has its own stream for each instance: a shared one would change their union front.
   */
  public long solverSeed() {
    return method.isApproach()
        ? Rng.mix(((long) seed << 32) + 100L * instance + Method.APPROACHES.indexOf(method)) >>> 1
        : seed;
  }

  @Override
  public String toString() {
    return id() + " on instance " + instance + ", seed " + seed;
  }
}
