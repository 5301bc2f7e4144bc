package io.offpeak.core;

import java.util.List;

/**
 * Certifies a {@link Bound} case by case. The sieve first rules out the jobs and times that would
 * make any schedule too dear. A tree then splits the schedules on whole-number counts, into those
 * with at most c and those with at least c + 1, and each leaf has multipliers of its own.
 *
 * @param sieve the multipliers of the first step; the leaves' are over the same denominator
 * @param leaves the tree's leaves, with the side "at most" of each split before the other
 */
public record BranchingCertificate(Multipliers sieve, List<Leaf> leaves) {
  /** The verifier refuses a certificate with more leaves than this. */
  public static final int MAX_LEAVES = 10_000;

  /** The verifier refuses a leaf with more conditions than this. */
  public static final int MAX_CONDITIONS = 100;

  /** Copies the list. */
  public BranchingCertificate {
    leaves = List.copyOf(leaves);
  }

  /**
   * A whole number that every schedule has: how many jobs start on some machines within a span, or
   * for how many of its slots they hold those machines.
   *
   * @param unit which of the two it counts
   * @param machines the machines' numbers
   * @param kind the one {@linkplain Multipliers kind} of job that counts, or {@link #ANY_KIND}
   * @param span the slots that count
   */
  public record Count(Unit unit, List<Integer> machines, int kind, Span span) {
    /** Says that jobs of all kinds count. */
    public static final int ANY_KIND = -1;

    /** Copies the list. */
    public Count {
      machines = List.copyOf(machines);
    }
  }

  /** What a job adds to a {@link Count}. */
  public enum Unit {
    /** One, if it starts within the span. */
    JOBS,
    /** The slots of the span that lie between its start and its end. */
    SLOTS
  }

  /**
   * One side of a split.
   *
   * @param count what it limits
   * @param isAtMost whether the count is at most the limit, or else at least
   * @param limit the limit
   * @param multiplier the refund for each unit of the count: at most 0 if the count is at most the
   *     limit, and else at least 0
   */
  public record Condition(Count count, boolean isAtMost, int limit, long multiplier) {}

  /**
   * The schedules that meet some conditions, and the proof that none of them is too cheap.
   *
   * @param conditions the sides on the way from the root
   * @param multipliers a numerator for each kind of job
   */
  public record Leaf(List<Condition> conditions, List<Long> multipliers) {
    /** Copies the lists. */
    public Leaf {
      conditions = List.copyOf(conditions);
      multipliers = List.copyOf(multipliers);
    }
  }
}
