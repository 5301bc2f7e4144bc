package io.offpeak.io.internal.format;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The day in the path of a list, as in "raw_today" or "prices.tomorrow". */
public final class ListDays {
  private static final List<String> DAYS = List.of("yesterday", "today", "tomorrow");
  private static final Pattern DAY = Pattern.compile("(?i)_?(" + String.join("|", DAYS) + ")_?");

  private ListDays() {}

  /** Returns a list's path without the word that names its day. */
  public static String withoutDay(String path) {
    return DAY.matcher(path).replaceAll("");
  }

  /** Returns a list's place among the days. One that names no day is today's. */
  public static int day(String path) {
    Matcher day = DAY.matcher(path);
    return DAYS.indexOf(day.find() ? day.group(1).toLowerCase(Locale.ROOT) : "today");
  }
}
