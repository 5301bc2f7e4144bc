package io.offpeak.core.internal;

import io.offpeak.core.Instance;
import java.math.BigInteger;

/** The grid that an instance's costs lie on. The verifier works it out for itself. */
public final class CostStep {
  private CostStep() {}

  /** Returns a positive number that divides every cost: the rates' factor times the prices'. */
  public static long of(Instance instance) {
    return commonFactor(instance.rates()) * commonFactor(instance.prices());
  }

  private static long commonFactor(long[] values) {
    BigInteger factor = BigInteger.ZERO;
    for (int i = 0; i < values.length && !factor.equals(BigInteger.ONE); i++) {
      factor = factor.gcd(BigInteger.valueOf(values[i]));
    }
    return Math.max(1, factor.longValueExact());
  }
}
