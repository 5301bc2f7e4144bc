package io.offpeak.io.internal.text;

import io.offpeak.io.InputException;
import java.math.BigDecimal;
import java.util.function.Supplier;

/** Numbers as programs write them, within the limits. A place is worded only on a fault. */
public final class Numbers {
  private Numbers() {}

  public static BigDecimal parse(String text, Supplier<String> place) {
    if (text.length() > Limits.MAX_DIGITS) {
      Limits.require(place.get(), text.length(), Limits.MAX_DIGITS, "digits", "round the number");
    }
    try {
      BigDecimal value = new BigDecimal(text);
      requireInRange(value, place);
      return value.signum() == 0 ? BigDecimal.ZERO : value;
    } catch (NumberFormatException e) {
      throw new InputException(
          place.get() + ": " + Words.quote(text) + " is not a number; write it like 12 or 0.25", e);
    }
  }

  public static void requireInRange(BigDecimal value, Supplier<String> place) {
    long exponent = (long) value.precision() - value.scale() - 1;
    if (value.precision() > Limits.MAX_DIGITS
        || (value.signum() != 0 && Math.abs(exponent) > Limits.MAX_EXPONENT)) {
      throw Words.error(
          "%s: %q is past the limits of %d digits and an exponent of %d; correct or round it",
          place.get(), value.toString(), Limits.MAX_DIGITS, Limits.MAX_EXPONENT);
    }
  }

  public static long gcd(long a, long b) {
    return b == 0 ? a : gcd(b, a % b);
  }

  public static boolean isWhole(BigDecimal value) {
    return value.stripTrailingZeros().scale() <= 0;
  }

  /** Returns a job's duration in slots. */
  public static int slots(BigDecimal value, Supplier<String> place) {
    if (value.signum() <= 0
        || !isWhole(value)
        || value.compareTo(BigDecimal.valueOf(Limits.MAX_SLOTS)) > 0) {
      throw Words.error(
          "%s: the duration is %s; give a whole number of slots from 1 to %,d",
          place.get(), value.stripTrailingZeros().toPlainString(), Limits.MAX_SLOTS);
    }
    return value.intValueExact();
  }

  public static BigDecimal rate(BigDecimal value, Supplier<String> place) {
    if (value.signum() < 0) {
      throw new InputException(
          place.get() + ": the rate is " + value.toPlainString() + "; give zero or more");
    }
    return value;
  }
}
