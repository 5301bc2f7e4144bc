package io.offpeak.io.workshop;

import io.offpeak.io.internal.text.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.List;
import java.util.stream.DoubleStream;

/** Checks the values that a program hands over, at the call that is at fault. */
final class Amounts {
  /** A double holds this many digits, so that 0.1 + 0.2 counts as 0.3. */
  private static final MathContext DIGITS = new MathContext(15);

  private Amounts() {}

  static BigDecimal number(String what, double value) {
    if (!Double.isFinite(value)) {
      throw Words.error("%s is %s; give a number", what, value);
    }
    return new BigDecimal(value, DIGITS).stripTrailingZeros();
  }

  static BigDecimal zeroOrMore(String what, double value) {
    if (value < 0) {
      throw Words.error("%s is %s; give zero or more", what, value);
    }
    return number(what, value);
  }

  static List<BigDecimal> series(String what, double... values) {
    if (values.length == 0) {
      throw Words.error("%s has no values; give at least one", what);
    }
    return DoubleStream.of(values).mapToObj(value -> number(what, value)).toList();
  }

  static Duration zeroOrMore(String what, Duration length) {
    if (length.isNegative()) {
      throw Words.error("%s is %s; give zero or more", what, length);
    }
    return length;
  }

  static Duration positive(String what, Duration length) {
    if (length.isNegative() || length.isZero()) {
      throw Words.error("%s is %s; give more than zero", what, length);
    }
    return length;
  }
}
