package io.offpeak.heuristics.internal.flow;

import io.offpeak.core.internal.Rng;

/**
 * Guesses how hard a state is to mend into a schedule. It counts the surplus jobs, the surplus
 * work, the share of the budget spent, and a little noise so that each sweep explores other states.
 */
final class Ranking {
  /** The rank of one surplus job of average length. */
  private static final int JOB = 256;

  private static final double LENGTH_SHARE = 0;
  private static final double LOAD = 2;
  private static final double BUDGET = 0.7;
  private static final int NOISE_BITS = 7;

  /** The rank of one surplus job, by kind. Long jobs weigh more, as they fit in fewer places. */
  final int[] weight;

  /** What one job adds to a state's key, by kind. */
  final long[] keyOf;

  /** Whether equal keys prove equal job counts, as a proof by exhaustion needs. */
  final boolean keysAreExact;

  private final float perSlot;
  private float perSpent;
  private long salt;

  Ranking(Network network) {
    double meanDuration = (double) network.instance.totalWork() / network.instance.jobCount();
    // Keeps a distance within an int however many jobs there are.
    double job =
        Math.min(
            JOB,
            0x1p26
                / (double)
                    Math.max(
                        network.instance.jobCount(),
                        (long) network.machines() * network.instance.slotCount() / 64));
    perSlot = (float) (LOAD * job / meanDuration);
    weight = new int[network.kinds];
    keyOf = new long[network.kinds];
    double combinations = 1;
    long placeValue = 1;
    for (int kind = 0; kind < network.kinds; kind++) {
      double length = Math.min(4, network.duration[kind] / meanDuration);
      weight[kind] = (int) Math.ceil(job * (1 - LENGTH_SHARE + LENGTH_SHARE * length));
      keyOf[kind] = placeValue;
      placeValue *= network.jobsOfKind[kind] + 1L;
      combinations *= network.jobsOfKind[kind] + 1.0;
    }
    keysAreExact = combinations < 0x1.fp63;
    Rng rng = new Rng(0);
    for (int kind = 0; kind < network.kinds && !keysAreExact; kind++) {
      keyOf[kind] = rng.nextLong();
    }
  }

  /** Prepares for a sweep in which spending this much counts as the whole budget. */
  void reset(double budget, Rng rng) {
    perSpent = (float) (BUDGET * JOB / budget);
    salt = rng.nextLong() | 1;
  }

  /** Returns a rank of 0 or more; lower is better. */
  int rank(int distance, long load, long spent, long key) {
    long noise = (key * salt) >>> (Long.SIZE - NOISE_BITS);
    long rank =
        distance + (long) (perSlot * (float) Math.abs(load) + perSpent * (float) spent) + noise;
    return (int) rank & Integer.MAX_VALUE;
  }
}
