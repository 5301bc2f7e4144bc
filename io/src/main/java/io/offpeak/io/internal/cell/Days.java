package io.offpeak.io.internal.cell;

import io.offpeak.io.internal.text.Term;
import io.offpeak.io.internal.text.Words;
import java.text.Normalizer;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The days that a cell lists, as "Mon-Fri", "Sa, So", "weekends" or "2026-12-24 to 2026-12-26". */
public record Days(Set<DayOfWeek> weekdays, List<Days.Range> dates) {
  private static final int LONGEST = 2_000;
  private static final Term EVERY_DAY =
      Term.of(
          "all|any|daily|all days|every ?day|all week|alle|taglich|tous les jours|todos(?: l?os dias)?"
              + "|diario|tutti(?: i giorni)?|dagelijks");
  private static final Term WORKING_DAYS =
      Term.of(
          "(?:week|work|working|business) ?days?|wochentags|arbeitstage?|jours ouvres|semaine|dias uteis"
              + "|(?:dias )?laborables|werkdagen|weekdagen|vardagar|hverdage");
  private static final Term WEEKEND =
      Term.of("week ?ends?|wochenende|fi[mn]e?s? de semana|fine settimana|helg");

  /** What joins the two ends of a range. */
  private static final Pattern THROUGH =
      Pattern.compile(
          "(?iu) *(?:[-–—−~]|\\.\\.+|(?:to|through|thru|until|till|bis|au?|à|al|até|hasta|tot|t/m) ) *");

  private static final Pattern BETWEEN =
      Pattern.compile("(?iu)(?:[\\s,;|/&+.]|(?:and|und|et|y|e|en|from|von|de|du|van) )+");
  private static final Pattern WORD = Pattern.compile("(?iu)\\p{L}+(?:[- ]feira)?(?:\\.(?!\\.))?");
  private static final Pattern PHRASE = Pattern.compile("\\p{L}+(?:[- ]\\p{L}+){0,2}");
  private static final Pattern MIDNIGHT =
      Pattern.compile("[T ](?:0?0:00(?::00)?|23:59(?::59)?)(?:\\.\\d+)?");

  /** The dates from one to another, both included. */
  public record Range(DateText first, DateText last) {}

  /** Returns a cell's days, or null if it holds anything else, or nothing. */
  public static @Nullable Days parse(String cell, Weekdays names) {
    if (cell.length() > LONGEST) {
      return null;
    }
    Stamp serial = Stamp.parseSerial(cell);
    if (serial != null && serial.date() != null) {
      return new Days(Set.of(), List.of(new Range(serial.date(), serial.date())));
    }
    return new Reader(Words.normalize(cell, Normalizer.Form.NFKC), names).read();
  }

  /** Reads a list from left to right. */
  private static final class Reader {
    private final Weekdays names;
    private final Set<DayOfWeek> weekdays = EnumSet.noneOf(DayOfWeek.class);
    private final List<Range> dates = new ArrayList<>();
    private String rest;

    Reader(String text, Weekdays names) {
      this.names = names;
      rest = text;
    }

    @Nullable Days read() {
      for (skip(BETWEEN); !rest.isEmpty(); skip(BETWEEN)) {
        if (!readDates() && !readGroup() && !readWeekdays()) {
          return null;
        }
      }
      return weekdays.isEmpty() && dates.isEmpty() ? null : new Days(weekdays, dates);
    }

    private boolean readDates() {
      String before = rest;
      DateText first = date();
      // ISO 8601 joins a period's two dates with a slash.
      boolean slash = rest.startsWith("/") && before.matches("\\d{4}-\\d\\d-\\d\\d/[-\\d]{10}");
      rest = slash ? rest.substring(1) : rest;
      DateText last = first != null && (slash || skip(THROUGH)) ? date() : first;
      if (first == null || last == null) {
        rest = before;
        return false;
      }
      dates.add(new Range(first, last));
      return true;
    }

    /** A word before a date is passed over only if it is that date's weekday. */
    private @Nullable DateText date() {
      DateText date = DateText.atStartOf(rest);
      if (date == null) {
        return null;
      }
      Matcher word = WORD.matcher(rest);
      if (word.lookingAt()
          && DateText.atStartOf(rest.substring(word.end()).replaceFirst("^[, ]+", "")) != null
          && !fallsOn(date, names.day(word.group()))) {
        return null;
      }
      // In "24.12.2026..26.12.2026" the first point is no part of the date.
      rest = rest.substring(date.length() - (rest.startsWith("..", date.length() - 1) ? 1 : 0));
      skip(MIDNIGHT);
      return date;
    }

    private static boolean fallsOn(DateText date, @Nullable DayOfWeek day) {
      return date.orders().stream()
          .map(date::in)
          .anyMatch(reading -> reading != null && reading.getDayOfWeek() == day);
    }

    private boolean readGroup() {
      Matcher phrase = PHRASE.matcher(rest);
      for (int end = phrase.lookingAt() ? phrase.end() : 0; end > 0; end--) {
        if (end == phrase.end() || !Character.isLetter(rest.charAt(end))) {
          String key = Words.key(rest.substring(0, end));
          boolean all = EVERY_DAY.matcher(key).matches();
          boolean working = all || WORKING_DAYS.matcher(key).matches();
          boolean weekend = all || WEEKEND.matcher(key).matches();
          if (working || weekend) {
            add(
                working ? DayOfWeek.MONDAY : DayOfWeek.SATURDAY,
                weekend ? DayOfWeek.SUNDAY : DayOfWeek.FRIDAY);
            rest = rest.substring(end);
            return true;
          }
        }
      }
      return false;
    }

    private boolean readWeekdays() {
      int length = rest.length();
      DayOfWeek first = weekday();
      // A lone letter could be too many things.
      boolean lone = length - rest.length() == 1;
      DayOfWeek last = skip(THROUGH) ? weekday() : lone ? null : first;
      if (first == null || last == null) {
        return false;
      }
      add(first, last);
      // "Mon-Wed-Fri" is a list or a slip, and no range.
      return !skip(THROUGH);
    }

    private @Nullable DayOfWeek weekday() {
      Matcher word = WORD.matcher(rest);
      if (!word.lookingAt()) {
        return null;
      }
      rest = rest.substring(word.end());
      return names.day(word.group());
    }

    private void add(DayOfWeek first, DayOfWeek last) {
      for (DayOfWeek day = first; day != last; day = day.plus(1)) {
        weekdays.add(day);
      }
      weekdays.add(last);
    }

    private boolean skip(Pattern pattern) {
      Matcher found = pattern.matcher(rest);
      boolean isThere = found.lookingAt();
      rest = isThere ? rest.substring(found.end()) : rest;
      return isThere;
    }
  }
}
