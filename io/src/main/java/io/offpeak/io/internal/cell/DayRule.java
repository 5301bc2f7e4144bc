package io.offpeak.io.internal.cell;

import java.time.DayOfWeek;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The days that a cell names: a season, or else weekdays and dates. Shifts and tariffs share it.
 *
 * @param season null if it names none
 */
public record DayRule(@Nullable Season season, Days days) {
  /** Holidays are not known, so these words are passed over. */
  public static final Pattern HOLIDAYS =
      Pattern.compile(
          "(?iu)(?:[,;/&+ ]|\\b(?:and|und|et|y|e|incl\\.?|including|except|excl\\.?|excluding|public|bank|jours) )*"
              + "\\(?(?:holidays?|feiertag(?:en?|s)?|feriados?|festiv(?:os?|i)|f[ée]ri[ée]s?)\\)?");

  private static final Days NONE = new Days(Set.of(), List.of());
  private static final Pattern BRACKETED = Pattern.compile("[^(]*\\(([^)]*)\\)");
  private static final int LONGEST = 200;

  /**
   * Returns the days that a text names, or null.
   *
   * @param prefersWeekdays whether "Mar" is Tuesday, as in Spanish, French and Italian
   */
  public static @Nullable DayRule parse(String cell, Weekdays names, boolean prefersWeekdays) {
    String text = cell.length() > LONGEST ? cell : HOLIDAYS.matcher(cell).replaceAll("").strip();
    Season season = Season.parse(text);
    Days days = text.isEmpty() ? NONE : Days.parse(text, names);
    if (season != null && (days == null || !prefersWeekdays)) {
      return new DayRule(season, NONE);
    }
    if (days != null) {
      return new DayRule(null, days);
    }
    Matcher bracketed = BRACKETED.matcher(text);
    return bracketed.matches() && !bracketed.group(1).isBlank()
        ? parse(bracketed.group(1), names, prefersWeekdays)
        : null;
  }

  public boolean isEveryDay() {
    return season != null
        ? season.isAllYear()
        : days.weekdays().size() == DayOfWeek.values().length;
  }
}
