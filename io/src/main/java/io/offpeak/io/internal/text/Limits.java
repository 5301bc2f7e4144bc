package io.offpeak.io.internal.text;

import io.offpeak.io.InputException;
import java.util.Locale;

/** How large an input may be. Whatever stays within these loads in a heap of 512 MB. */
public final class Limits {
  public static final int MAX_JOBS = 100_000;
  public static final int MAX_MACHINES = 10_000;

  /** Over four years of 5-minute prices. */
  public static final int MAX_SLOTS = 500_000;

  public static final int MAX_FILE_BYTES = 100_000_000;
  public static final int MAX_ROWS = 2_000_000;
  public static final int MAX_COLUMNS = 1_000;
  public static final int MAX_CELLS = 16_000_000;

  /** Characters in one row of a table, or in one JSON string. */
  public static final int MAX_ROW_LENGTH = 100_000;

  /** Characters in the name of a job or a machine. */
  public static final int MAX_NAME_LENGTH = 500;

  /** Characters in one number. */
  public static final int MAX_DIGITS = 64;

  /** A number other than 0 lies between ten to the minus this and ten to this. */
  public static final int MAX_EXPONENT = 40;

  /** Levels of JSON arrays and objects, or of XML elements. */
  public static final int MAX_NESTING = 32;

  public static final String FEWER_MODES =
      "allow each job fewer machines, or plan fewer jobs at a time";

  private Limits() {}

  /**
   * Refuses a count that passes its limit.
   *
   * @param place the file, or the option, that is at fault
   * @param things what is counted, in the plural
   */
  public static void require(String place, long count, int limit, String things, String remedy) {
    if (count > limit) {
      throw new InputException(
          String.format(
              Locale.ROOT, "%s: more than the limit of %,d %s; %s", place, limit, things, remedy));
    }
  }

  /** Refuses an instance with too many jobs, machines or slots. */
  public static void requireSize(String place, long jobs, long machines, long slots) {
    require(place, jobs, MAX_JOBS, "jobs", "plan fewer at a time");
    require(place, machines, MAX_MACHINES, "machines", "plan fewer at a time");
    require(place, slots, MAX_SLOTS, "slots", "plan a shorter period");
  }
}
