package io.offpeak.io.internal.cell;

import io.offpeak.io.internal.text.Words;
import java.time.DayOfWeek;
import java.time.format.TextStyle;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the names of weekdays, whole or cut short. "Do" is Thursday in German and Sunday in
 * Spanish, so a column's words settle its language together.
 */
public final class Weekdays {
  private static final Language ENGLISH =
      new Language(
          Stream.of(DayOfWeek.values())
              .map(day -> key(day.name()))
              .map(name -> List.of(name, name.substring(0, 3)))
              .toList());
  private static final Pattern LETTERS = Pattern.compile("\\p{L}+");
  private static final int LONGEST = 20;

  private final List<String> words;
  private @Nullable List<Language> languages;

  /** Loaded on first use, because the names take the JDK a while to find. */
  private static final class Known {
    static final List<Language> LANGUAGES =
        Stream.concat(
                Stream.of(ENGLISH),
                Stream.of("de", "fr", "es", "pt", "it", "nl", "sv", "da", "pl", "cs", "fi")
                    .map(tag -> Language.of(Locale.forLanguageTag(tag))))
            .toList();
  }

  /** Holds each day's spellings, from Monday. */
  private record Language(List<List<String>> names) {
    static Language of(Locale locale) {
      return new Language(
          Stream.of(DayOfWeek.values())
              .map(
                  day ->
                      Stream.of(TextStyle.FULL, TextStyle.SHORT)
                          .map(style -> key(day.getDisplayName(style, locale)))
                          .toList())
              .toList());
    }

    /** Returns the one day that begins so, or whose plural this is. */
    @Nullable DayOfWeek day(String word) {
      List<DayOfWeek> days =
          Stream.of(DayOfWeek.values())
              .filter(
                  day ->
                      names.get(day.getValue() - 1).stream()
                          .anyMatch(name -> (name + "s").startsWith(word)))
              .toList();
      return days.size() == 1 ? days.get(0) : null;
    }
  }

  /** Takes some of the cells from which words will be read. */
  public Weekdays(Collection<String> cells) {
    words =
        cells.stream()
            .flatMap(cell -> LETTERS.matcher(key(cell)).results())
            .map(word -> word.group())
            .filter(word -> word.length() <= LONGEST)
            .distinct()
            .toList();
  }

  /** Tells whether a cell lists weekdays by their numbers, as "0-4" or "6, 7". */
  public static boolean areNumbers(String cell) {
    return cell.matches("[0-7](?:\\.0)?(?: *[-–,;/ ] *[0-7](?:\\.0)?){0,7}");
  }

  /** Returns such a cell with names in place of its numbers. */
  public static String spelled(String numbers, int monday) {
    return Pattern.compile("(\\d)(?:\\.0)?")
        .matcher(numbers)
        .replaceAll(
            number -> DayOfWeek.MONDAY.plus(Long.parseLong(number.group(1)) - monday).name());
  }

  /** Returns the day that a word names, or null if it names none, or one of several. */
  public @Nullable DayOfWeek day(String word) {
    String key = key(word);
    DayOfWeek english = ENGLISH.day(key);
    if (english != null && key.length() >= 3) {
      return english;
    }
    List<DayOfWeek> days = readings(likeliest(), key);
    days = days.isEmpty() && key.length() > 1 ? readings(Known.LANGUAGES, key) : days;
    return days.size() == 1 ? days.get(0) : null;
  }

  /** Returns the languages that know the most of the column's words. */
  private List<Language> likeliest() {
    if (languages == null) {
      long most = Known.LANGUAGES.stream().mapToLong(this::knownWords).max().orElseThrow();
      languages = Known.LANGUAGES.stream().filter(one -> knownWords(one) == most).toList();
    }
    return languages;
  }

  private long knownWords(Language language) {
    return words.stream().filter(word -> language.day(word) != null).count();
  }

  private static List<DayOfWeek> readings(List<Language> languages, String key) {
    return languages.stream().map(one -> one.day(key)).filter(Objects::nonNull).distinct().toList();
  }

  private static String key(String text) {
    return Words.key(text.toLowerCase(Locale.ROOT)).replace(" feira", "");
  }
}
