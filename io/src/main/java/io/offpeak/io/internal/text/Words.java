package io.offpeak.io.internal.text;

import io.offpeak.io.InputException;
import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Compares users' words, and words our messages, the same way in every locale. */
@SuppressWarnings("AnnotateFormatMethod") // The annotation would add a dependency.
public final class Words {
  private static final int QUOTED_LENGTH = 70;
  private static final int LISTED = 24;
  private static final Pattern CAMEL_HUMP =
      Pattern.compile("(?<=\\p{L}\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu}{2})(?=\\p{Lu}\\p{Ll}{2})");
  private static final Pattern ACCENT = Pattern.compile("\\p{M}");
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final Pattern COLOUR = Pattern.compile("\\e\\[[\\d;]*m");

  /** A tool that splits words at capitals leaves "k W", which must not pass for watts. */
  private static final Pattern SPLIT_UNIT = Pattern.compile("(?<![^ ])([km]) (wh?)(?![^ ])");

  private static final Pattern SPELLED_UNIT =
      Pattern.compile("\\b(?:(k)ilo|(m)ega) ?watt ?(?:hours?|stunden?)\\b");

  /** A unit that is written on to its measure, as in "durationinminutes". */
  private static final Pattern JOINED_UNIT =
      Pattern.compile(
          "(?<=duration|time|dauer|zeit|power|leistung)(?:in)?(minute[ns]|mins?|hours|hrs|stunden|seconds|secs?|days|[km]w|watts?)\\b");

  private static final Pattern CONVERSION = Pattern.compile("%(?!\\d\\$)[-,.\\d]*[a-z]");
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");

  private Words() {}

  /** Returns a text's words in lower case, without accents, with one space between them. */
  public static String key(String text) {
    String split = CAMEL_HUMP.matcher(text).replaceAll(" ");
    String bare = ACCENT.matcher(Words.normalize(split, Normalizer.Form.NFKD)).replaceAll("");
    String key = BETWEEN_WORDS.matcher(bare).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
    key = JOINED_UNIT.matcher(SPELLED_UNIT.matcher(key).replaceAll("$1$2wh")).replaceAll(" $1");
    return SPLIT_UNIT.matcher(key).replaceAll("$1$2");
  }

  /** Tells whether one key has all of another, as whole words. */
  public static boolean has(String key, String part) {
    return (" " + key + " ").contains(" " + part + " ");
  }

  /** Returns a text's {@link #key} without its spaces. */
  public static String letters(String text) {
    return key(text).replace(" ", "");
  }

  /** Normalises a text. ASCII needs none of Unicode's tables, which take a while to load. */
  public static String normalize(String text, Normalizer.Form form) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > '~') {
        return Normalizer.normalize(text, form);
      }
    }
    return text;
  }

  /** Returns a text that can neither start a line of its own nor steer a terminal. */
  public static String oneLine(String text) {
    return CONTROL.matcher(text).replaceAll(" ");
  }

  /** Drops a terminal's colours, and the spaces around a text, no-break and invisible ones too. */
  public static String trim(String raw) {
    String text = raw.indexOf('\u001b') < 0 ? raw : COLOUR.matcher(raw).replaceAll("");
    int from = 0;
    int to = text.length();
    while (from < to && isBlank(text.charAt(from))) {
      from++;
    }
    while (from < to && isBlank(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  private static boolean isBlank(char c) {
    return c <= ' '
        || (c > '~' && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
  }

  /** Returns a user's text for a message: in quotes, short, and harmless to a terminal. */
  public static String quote(String text) {
    String shown = text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text;
    return '"' + oneLine(shown) + '"';
  }

  public static String quoteAll(Collection<?> texts) {
    return list(texts.stream().map(text -> quote(text.toString())).toList());
  }

  public static String list(Collection<String> items) {
    String first = items.stream().limit(LISTED).collect(Collectors.joining(", "));
    return items.size() > LISTED ? first + " and " + (items.size() - LISTED) + " more" : first;
  }

  /** Returns the names "noun 1" to "noun count". */
  public static List<String> numbered(String noun, int count) {
    return IntStream.rangeClosed(1, count).mapToObj(number -> noun + " " + number).toList();
  }

  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  public static String length(long seconds) {
    return seconds % 60 == 0 ? seconds / 60 + " min" : seconds + " s";
  }

  /** Does what {@link String#format} does. {@code %q} quotes a user's text, or each of several. */
  public static String format(String pattern, Object... values) {
    Object[] shown = values.clone();
    Matcher next = CONVERSION.matcher(pattern);
    for (int i = 0; next.find(); i++) {
      if (next.group().equals("%q")) {
        shown[i] =
            values[i] instanceof Collection<?> texts
                ? quoteAll(texts)
                : quote(values[i].toString());
      }
    }
    return String.format(Locale.ROOT, pattern.replace("%q", "%s"), shown);
  }

  public static InputException error(String pattern, Object... values) {
    return new InputException(format(pattern, values));
  }
}
