package io.offpeak.io.internal.cell;

import io.offpeak.io.InputException;
import io.offpeak.io.internal.text.Limits;
import io.offpeak.io.internal.text.Words;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Lengths of time as people write them. */
public final class Durations {
  public static final int MINUTE = 60;
  public static final int HOUR = 3600;
  public static final int DAY = 86_400;

  private static final Pattern CLOCK = Pattern.compile("(\\d{1,6}):([0-5]\\d)(?::([0-5]\\d))?");
  private static final Pattern PART =
      Pattern.compile("\\s*+(\\d{1,12}(?:[.,]\\d{1,20})?)\\s*+(\\p{L}*+)\\.?,?");

  private Durations() {}

  /** Returns the slot length that a text such as "15min" or "1h" gives. */
  public static Duration slotLength(String text) {
    BigDecimal seconds = seconds(Words.trim(text));
    if (seconds == null
        || seconds.signum() == 0
        || seconds.compareTo(BigDecimal.valueOf(DAY)) > 0
        || seconds.remainder(BigDecimal.valueOf(MINUTE)).signum() != 0) {
      throw new InputException(
          Words.quote(text) + " is no slot length; give whole minutes up to a day, as 15min or 1h");
    }
    return Duration.ofSeconds(seconds.longValue());
  }

  /**
   * Returns the seconds in "1:30", "1:30:00", "1.5 h", "1h30", "1 h 30 min" or "PT90M", or null.
   */
  public static @Nullable BigDecimal seconds(String text) {
    if (text.length() > Limits.MAX_DIGITS) {
      return null;
    }
    Matcher clock = CLOCK.matcher(text);
    if (clock.lookingAt()) {
      String rest = text.substring(clock.end());
      long minutes = 60 * Long.parseLong(clock.group(1)) + Long.parseLong(clock.group(2));
      long seconds = clock.group(3) == null ? 0 : Long.parseLong(clock.group(3));
      boolean hoursFirst = rest.isEmpty() || Unit.named(rest, Unit.TIMES) == Unit.HOUR;
      return hoursFirst ? BigDecimal.valueOf(60 * minutes + seconds) : null;
    }
    String parts = text.toLowerCase(Locale.ROOT).replaceFirst("^pt|^p(\\d+d)t?", "$1");
    Matcher part = PART.matcher(parts);
    BigDecimal total = null;
    Unit previous = null;
    for (int at = 0; at < parts.length(); at = part.end()) {
      if (!part.region(at, parts.length()).lookingAt()) {
        return null;
      }
      boolean minutesAfterHours = part.group(2).isEmpty() && previous == Unit.HOUR;
      Unit unit = minutesAfterHours ? Unit.MINUTE : Unit.named(part.group(2), Unit.TIMES);
      if (unit == null || (previous != null && unit.size.compareTo(previous.size) >= 0)) {
        return null;
      }
      BigDecimal amount = new BigDecimal(part.group(1).replace(',', '.'));
      total = amount.multiply(unit.size).add(total == null ? BigDecimal.ZERO : total);
      previous = unit;
    }
    return total;
  }
}
