package io.offpeak.heuristics.internal.flow.bound;

/**
 * Powers and logarithms to about four digits. Unlike the JDK's quick ones, they are the same on
 * every processor.
 */
public final class PowersOfTwo {
  private static final int FRACTION_BITS = 23;
  private static final int BIAS = 127;

  private PowersOfTwo() {}

  /** Returns 1, halved so many times, which may be a fraction. Past 60 it stays the same. */
  public static float halved(float times) {
    float capped = times < 60 ? times : 60;
    int whole = (int) capped;
    float x = capped - whole;
    float fraction = 1 + x * (-0.6915f + x * (0.2310f - x * 0.0395f));
    return fraction * Float.intBitsToFloat((BIAS - whole) << FRACTION_BITS);
  }

  /** Returns the logarithm to base 2 of a positive number. */
  public static float log(float value) {
    int bits = Float.floatToRawIntBits(value);
    float x =
        Float.intBitsToFloat((bits & ((1 << FRACTION_BITS) - 1)) | (BIAS << FRACTION_BITS)) - 1;
    return (float) ((bits >> FRACTION_BITS) - BIAS)
        + x * (1.4387f + x * (-0.6777f + x * (0.3219f - x * 0.0829f)));
  }
}
