package io.offpeak.io.internal.cell;

import io.offpeak.io.internal.text.Term;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A part of every year, as "Jun-Sep", "11-2", "Q1, Q4", "15 May to 14 Oct" or "01.10.-31.03.". */
public final class Season {
  private static final int LONGEST = 200;
  private static final int MONTH = 31;
  private static final int YEAR = 12 * MONTH;
  private static final Term ALL_YEAR = Term.of("all(?: year| months)?|year round|ganzjahrig");
  private static final Pattern LIST = Pattern.compile("(?i) *[,;&+/] *| (?:and|und|et|y|e) ");
  private static final Pattern THROUGH =
      Pattern.compile("(?iu) *[-–—~] *| (?:to|through|thru|until|bis|au?|à|al|até|tot) ");
  private static final Pattern NAMED =
      Pattern.compile(
          "(?:(\\d\\d?)(?:st|nd|rd|th|er|\\.)? ?(?:de )?)?(\\p{L}{3,12})\\.?(?: (\\d\\d?)(?:st|nd|rd|th)?)?");
  private static final Pattern NUMBERED =
      Pattern.compile("(?:(\\d\\d?)\\.(?=\\d+\\.))?(\\d\\d?)\\.?");

  /** Has a bit for each day of a year whose months all have 31. */
  private final BitSet days = new BitSet();

  private Season() {}

  /** Returns a cell's season, or null if it holds anything else. */
  public static @Nullable Season parse(String cell) {
    if (cell.length() > LONGEST) {
      return null;
    }
    Season season = new Season();
    boolean allYear = ALL_YEAR.is(cell);
    for (String part : LIST.split(allYear ? "1-12" : cell, -1)) {
      String[] ends = THROUGH.split(part, -1);
      int first = day(ends[0], false);
      int last = day(ends[ends.length - 1], true);
      if (ends.length > 2 || first < 0 || last < 0) {
        return null;
      }
      for (int day = first; day <= last + (last < first ? YEAR : 0); day++) {
        season.days.set(day % YEAR);
      }
    }
    return season;
  }

  public boolean contains(LocalDate date) {
    return days.get((date.getMonthValue() - 1) * MONTH + date.getDayOfMonth() - 1);
  }

  public boolean isAllYear() {
    return days.cardinality() == YEAR;
  }

  /** Returns the bit of the first or the last day of a quarter, a month or a day; or -1. */
  private static int day(String text, boolean last) {
    if (text.matches("(?i)q[1-4]")) {
      return 3 * MONTH * (text.charAt(1) - '1') + (last ? 3 * MONTH - 1 : 0);
    }
    Matcher form = NUMBERED.matcher(text);
    Integer month;
    String day;
    if (form.matches()) {
      month = Integer.valueOf(form.group(2));
      day = form.group(1);
    } else if (form.usePattern(NAMED).matches()) {
      month = DateText.month(form.group(2));
      day = form.group(1) != null ? form.group(1) : form.group(3);
    } else {
      return -1;
    }
    int number = day != null ? Integer.parseInt(day) : last ? MONTH : 1;
    if (month == null || month < 1 || month > 12 || number < 1 || number > MONTH) {
      return -1;
    }
    // A season that ends on 28 February ends with February in a leap year too.
    return (month - 1) * MONTH + (last && month == 2 && number == 28 ? MONTH : number) - 1;
  }
}
