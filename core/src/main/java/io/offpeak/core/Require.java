package io.offpeak.core;

/** Checks of arguments, with messages that name the value and its range. */
final class Require {
  private Require() {}

  static void that(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }

  static void within(long count, int limit, String what, String remedy) {
    that(
        count <= limit,
        "there are " + count + " " + what + ", past the limit of " + limit + "; " + remedy);
  }

  static void atLeast(String name, long value, long least) {
    if (value < least) {
      throw new IllegalArgumentException(
          name + " is " + value + "; it must be " + least + " or more");
    }
  }
}
