package io.offpeak.io.internal.format;

import io.offpeak.io.internal.cell.Amount;
import io.offpeak.io.internal.cell.Durations;
import io.offpeak.io.internal.text.Limits;
import io.offpeak.io.internal.text.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a spreadsheet's number format makes of a number: a date, a length of time, or an amount with
 * its unit. The number is spelled in full, whatever decimals or parts of a date the format hides.
 */
final class CellFormat {
  /** Spreadsheets keep 15 digits, so 0.30000000000000004 is 0.3. */
  private static final MathContext DIGITS = new MathContext(15);

  /** The day numbers of 1927 and 9999. A smaller one in a date's format is a length of time. */
  private static final int FIRST_DAY = 10_000;

  private static final int LAST_DAY = 2_958_000;

  /** Text to be shown, as "kW", \h or [$€-407]; or padding and colours, as _) or [Red]. */
  private static final Pattern LITERAL =
      Pattern.compile(
          "(?i)\"([^\"]*)\"|\\\\(.)|\\[\\$([^]-]*)[^]]*]|(\\p{Sc})|[_*].|\\[(?![hms]+])[^]]*]|general");

  private final String code;
  private final String unit;
  private final boolean showsDate;
  private final boolean showsTime;

  /** Takes a format's code, such as {@code 0.0 "kW"}. Built-in formats may have only their id. */
  CellFormat(int id, @Nullable String format) {
    boolean eastAsian = (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
    String positive = format == null ? "" : format.split(";", 2)[0];
    StringBuilder shown = new StringBuilder();
    code =
        LITERAL
            .matcher(positive)
            .replaceAll(
                literal -> {
                  for (int group = 1; group <= literal.groupCount(); group++) {
                    shown.append(Objects.requireNonNullElse(literal.group(group), ""));
                  }
                  return "";
                })
            .toLowerCase(Locale.ROOT)
            .strip();
    showsTime =
        code.contains("h") || code.contains("s") || code.contains("[m") || id == 32 || id == 33;
    showsDate =
        code.contains("d")
            || code.contains("y")
            || (!showsTime && (code.contains("m") || eastAsian));
    // A comma at the end shows thousands, so the unit beside it is not the number's.
    String text = code.endsWith(",") ? "" : Words.trim(shown.toString());
    boolean followsNumber = positive.strip().matches(".*(?:\"|\\\\.)");
    unit =
        Amount.isOne("1 " + text) || (followsNumber && text.matches("\\p{L}[\\p{L}\\d/]{0,7}"))
            ? text
            : "";
  }

  /**
   * Spells a number as the readers of tables know it.
   *
   * @param dayZero the date that has the number 0
   * @param amidCommas whether commas mark decimals nearby, so that 1.234 might pass for thousands
   */
  String spell(BigDecimal exact, LocalDate dayZero, boolean amidCommas) {
    BigDecimal value = exact.round(DIGITS).stripTrailingZeros();
    if (Math.abs((long) value.precision() - value.scale()) > Limits.MAX_EXPONENT) {
      return value.toString();
    }
    if ((showsDate || showsTime) && Math.abs(value.doubleValue()) < LAST_DAY) {
      return time(Math.round(value.doubleValue() * Durations.DAY), dayZero);
    }
    if (code.contains("%")) {
      return value.movePointRight(2).toPlainString() + "%";
    }
    String digits = value.toPlainString() + (amidCommas && value.scale() == 3 ? "0" : "");
    if (code.matches("0+") && digits.matches("\\d+")) {
      digits = "0".repeat(Math.max(0, code.length() - digits.length())) + digits;
    }
    return (digits + " " + unit).strip();
  }

  boolean showsDateAlone() {
    return showsDate && !showsTime;
  }

  private String time(long seconds, LocalDate dayZero) {
    if (seconds < (long) FIRST_DAY * Durations.DAY) {
      long size = Math.abs(seconds);
      return Words.format(
          "%s%02d:%02d:%02d", seconds < 0 ? "-" : "", size / 3600, size / 60 % 60, size % 60);
    }
    LocalDateTime time = dayZero.atStartOfDay().plusSeconds(seconds);
    boolean dateAlone = !showsTime && seconds % Durations.DAY == 0;
    return dateAlone ? time.toLocalDate().toString() : time.toString().replace('T', ' ');
  }
}
