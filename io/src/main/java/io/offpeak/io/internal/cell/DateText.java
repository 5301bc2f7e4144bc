package io.offpeak.io.internal.cell;

import io.offpeak.io.internal.text.Words;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A date's three numbers, before their order is settled.
 *
 * @param orders those that the spelling allows
 * @param length the characters that the date takes up in its cell
 */
public record DateText(int first, int second, int third, Set<DateOrder> orders, int length) {
  private static final Set<DateOrder> YEAR_FIRST = EnumSet.of(DateOrder.YMD);
  private static final Set<DateOrder> DAY_FIRST = EnumSet.of(DateOrder.DMY);
  private static final Set<DateOrder> YEAR_LAST = EnumSet.of(DateOrder.DMY, DateOrder.MDY);
  private static final Set<DateOrder> ANY = EnumSet.allOf(DateOrder.class);

  private static final String WEEKDAY = "(?:\\p{L}{2,12}\\.?,? )??";

  /** As 2025-03-20, 20.03.25, Thu 3/20/2025 or 2025年3月20日. */
  private static final Pattern NUMERIC =
      Pattern.compile(
          WEEKDAY + "(\\d{4}|\\d\\d?)([-/.年년]) ?(\\d\\d?)[-/.月월] ?(\\d{4}|\\d\\d?)(?!\\d)[.日일]?");

  private static final Pattern COMPACT =
      Pattern.compile("((?:19|20)\\d\\d)([01]\\d)([0-3]\\d)(?![\\d.,])");

  /** As 20 Mar 2025, 20-Mar-25 or 20 de marzo de 2025. */
  private static final Pattern DAY_MONTH =
      Pattern.compile(
          WEEKDAY
              + "(?<day>\\d\\d?)(?:st|nd|rd|th|\\.)?[- /]?(?:de )?(?<month>\\p{L}{3,12})\\.?,?[- /]?(?:de )?"
              + "(?<year>\\d{4}|\\d\\d)(?!\\d)");

  /** As March 20th, 2025. */
  private static final Pattern MONTH_DAY =
      Pattern.compile(
          WEEKDAY
              + "(?<month>\\p{L}{3,12})\\.?[- ](?<day>\\d\\d?)(?:st|nd|rd|th)?,?[- ](?<year>\\d{4})(?!\\d)");

  /** Loaded on first use, because the names take the JDK a while to find. */
  private static final class MonthNames {
    static final Map<String, Integer> NUMBERS = new HashMap<>();

    static {
      for (String language : new String[] {"en", "de", "fr", "es", "pt", "it", "nl", "sv", "da"}) {
        for (Month month : Month.values()) {
          for (TextStyle style : new TextStyle[] {TextStyle.FULL, TextStyle.SHORT}) {
            String name = Words.key(month.getDisplayName(style, Locale.forLanguageTag(language)));
            NUMBERS.putIfAbsent(name, month.getValue());
          }
        }
      }
      NUMBERS.put("mrz", Month.MARCH.getValue());
      NUMBERS.put("sept", Month.SEPTEMBER.getValue());
    }
  }

  public static DateText of(LocalDate date) {
    return of(date.getYear(), date.getMonthValue(), date.getDayOfMonth());
  }

  public static DateText of(int year, int month, int day) {
    return new DateText(year, month, day, YEAR_FIRST, 0);
  }

  /** Returns the date with which a text starts, or null. */
  public static @Nullable DateText atStartOf(String text) {
    Matcher date = NUMERIC.matcher(text);
    if (date.lookingAt()) {
      boolean longYear = date.group(4).length() == 4;
      Set<DateOrder> orders =
          date.group(1).length() == 4
              ? YEAR_FIRST
              : date.group(2).equals(".") && number(date, 3) <= 12
                  ? DAY_FIRST
                  : longYear ? YEAR_LAST : ANY;
      return new DateText(number(date, 1), number(date, 3), number(date, 4), orders, date.end());
    }
    if (date.usePattern(COMPACT).reset().lookingAt()) {
      return new DateText(
          number(date, 1), number(date, 2), number(date, 3), YEAR_FIRST, date.end());
    }
    if (date.usePattern(DAY_MONTH).reset().lookingAt()
        || date.usePattern(MONTH_DAY).reset().lookingAt()) {
      Integer month = month(date.group("month"));
      int year = Integer.parseInt(date.group("year"));
      int day = Integer.parseInt(date.group("day"));
      return month == null ? null : new DateText(year, month, day, YEAR_FIRST, date.end());
    }
    return null;
  }

  /** Returns the date in this order, unless the spelling has its own; null if there is none. */
  public @Nullable LocalDate in(DateOrder wanted) {
    DateOrder order = orders.size() == 1 ? orders.iterator().next() : wanted;
    if (!orders.contains(order)) {
      return null;
    }
    return switch (order) {
      case YMD -> date(first, second, third);
      case DMY -> date(third, second, first);
      case MDY -> date(third, first, second);
    };
  }

  private static @Nullable LocalDate date(int year, int month, int day) {
    try {
      int full = year < 100 ? 2000 + year : year;
      return full < 1900 || full > 2200 ? null : LocalDate.of(full, month, day);
    } catch (DateTimeException impossible) {
      return null;
    }
  }

  private static int number(Matcher date, int group) {
    return Integer.parseInt(date.group(group));
  }

  /** Returns the number of the month that a word names, or null. */
  static @Nullable Integer month(String word) {
    return MonthNames.NUMBERS.get(Words.key(word));
  }
}
