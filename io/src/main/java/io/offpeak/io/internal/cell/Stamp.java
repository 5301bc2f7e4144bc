package io.offpeak.io.internal.cell;

import io.offpeak.io.internal.text.Words;
import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What one cell says of a time: a date, a time of day or both, and perhaps where its slot ends.
 *
 * @param second of the day, where 24:00 is its end
 */
public record Stamp(
    @Nullable DateText date,
    @Nullable Integer second,
    @Nullable ZoneOffset offset,
    @Nullable Stamp end) {
  private static final int LONGEST = 120;

  /** Some count on to 24-25 on the day that clocks go back. */
  private static final int LONGEST_DAY = Durations.DAY + Durations.HOUR;

  private static final long EARLIEST_EPOCH = 946_684_800L;
  private static final long LATEST_EPOCH = 4_102_444_800L;

  /** Seconds since 1970, or thousandths and so on of them: 1742428800, 1742428800000. */
  private static final Pattern EPOCH = Pattern.compile("(\\d{9,10})(?:000){0,3}(?:\\.0+)?");

  /** As 202503200600 or 20250320T060000Z. */
  private static final Pattern COMPACT =
      Pattern.compile("(20\\d{6})[T _]?(\\d\\d)(\\d\\d)(\\d\\d)?(Z)?");

  /**
   * PVGIS writes 20250320:0610 for the hour from 06:00 UTC, with the minute of its satellite's
   * picture.
   */
  private static final Pattern PVGIS = Pattern.compile("((?:19|20)\\d{6}):(\\d\\d)\\d\\d");

  /** What joins a start to its end: "06:00 - 07:00", "2025-03-20T06:00Z/2025-03-20T07:00Z". */
  private static final Pattern RANGE = Pattern.compile(" (?:-|to|bis) |(?<=:\\d\\dZ?)/(?=\\d{4}-)");

  /** As 6-7, 06:00-07:00 or 6.00 - 7.00 Uhr. In 2a-3a, the letter marks a doubled hour. */
  private static final Pattern CLOCK_RANGE =
      Pattern.compile(
          "(\\d\\d?)[ab]?(?:[:.](\\d\\d))?h? ?- ?(\\d\\d?)[ab]?(?:[:.](\\d\\d))?h?(?: Uhr)?");

  /** As 06:00, 6h30, 6 PM, 06:00:00.000Z, 06:00 (CET) or 06:00+01:00[Europe/Berlin]. */
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?i)(?<hour>\\d\\d?)(?:[ab]?[:.h](?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:[.,]\\d+)?)?"
              + "|(?= ?[ap]\\.?m))(?: ?(?<half>[ap])\\.?m\\.?)?(?: ?(?:uhr|h|dst))?"
              + " ?\\(?(?<zone>[a-z]{1,4}|(?:utc|gmt)?[-+]\\d\\d?(?::?\\d\\d)?)?\\)?(?:\\[[\\w/+-]+])?\\*?");

  /** A number too short for a date. Most cells are such, and need try no other pattern. */
  private static final Pattern NUMBER = Pattern.compile("-?\\d{1,7}(?:[.,]\\d+)?");

  private static final Pattern SERIAL = Pattern.compile("[3-6]\\d{4}(?:[.,]\\d{1,20})?");
  private static final Pattern HALF_DAY_HOUR = Pattern.compile("(?i)\\d\\d? ?[ap]m");
  private static final Pattern BARE_HOUR = Pattern.compile("^(\\d\\d?)\\*?$");

  /** Tells whether a cell spells a date or a time of day. */
  public static boolean isOne(String cell) {
    return parse(cell) != null;
  }

  /** Tells whether a cell spells a date, with no time of day but midnight. */
  public static boolean isDate(String cell) {
    Stamp stamp = parse(cell);
    return stamp != null && stamp.date != null && stamp.secondOr(0) % Durations.DAY == 0;
  }

  /** Tells whether a cell is how business software writes "never". */
  public static boolean isNever(String cell) {
    return cell.matches("9999\\D?12\\D?31.*|.{5}\\D9999\\b.*");
  }

  public int secondOr(int otherwise) {
    return second == null ? otherwise : second;
  }

  public static @Nullable Stamp parse(String cell) {
    if (cell.isEmpty() || cell.length() > LONGEST || NUMBER.matcher(cell).matches()) {
      return null;
    }
    String text = Words.normalize(cell, Normalizer.Form.NFKC).replace('–', '-').replace('−', '-');
    Matcher clocks = CLOCK_RANGE.matcher(text);
    if (clocks.matches()) {
      return clockRange(null, clocks);
    }
    Matcher range = RANGE.matcher(text);
    if (!range.find()) {
      return single(text);
    }
    Stamp start = single(text.substring(0, range.start()).strip());
    Stamp end = single(text.substring(range.end()).strip());
    if (start == null || end == null) {
      return single(text);
    }
    boolean dateThenClock = start.second == null && end.date == null;
    return dateThenClock
        ? new Stamp(start.date, end.second, end.offset, null)
        : new Stamp(start.date, start.second, start.offset, end);
  }

  /** Reads a spreadsheet's day number, such as 45658.25, to the minute. */
  public static @Nullable Stamp parseSerial(String cell) {
    if (!SERIAL.matcher(cell).matches()) {
      return null;
    }
    long minutes = Math.round(Double.parseDouble(cell.replace(',', '.')) * 24 * 60);
    return of(LocalDate.of(1899, 12, 30).atStartOfDay().plusMinutes(minutes), null);
  }

  private static @Nullable Stamp single(String text) {
    Matcher compact = COMPACT.matcher(text);
    if (compact.matches()) {
      String zone = compact.group(5) == null ? "" : "Z";
      return single(compact.group(1) + " " + compact.group(2) + ":" + compact.group(3) + zone);
    }
    if (compact.usePattern(PVGIS).matches()) {
      return single(compact.group(1) + " " + compact.group(2) + ":00Z");
    }
    Matcher epoch = EPOCH.matcher(text);
    if (epoch.matches()) {
      long second = Long.parseLong(epoch.group(1));
      boolean plausible = second >= EARLIEST_EPOCH && second < LATEST_EPOCH && second % 60 == 0;
      return plausible
          ? of(LocalDateTime.ofEpochSecond(second, 0, ZoneOffset.UTC), ZoneOffset.UTC)
          : null;
    }
    DateText date = DateText.atStartOf(text);
    if (date == null) {
      // Without a date before it, 12.30 is a number.
      return text.contains(":") || HALF_DAY_HOUR.matcher(text).matches() ? clock(null, text) : null;
    }
    int at = date.length();
    while (at < text.length() && "T ,_-".indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    String rest = text.substring(at);
    if (rest.isEmpty()) {
      return new Stamp(date, null, null, null);
    }
    // After a T, or after seconds, "-05:00" is an offset. In "00:00-01:00" it is the slot's end.
    Matcher clocks = CLOCK_RANGE.matcher(rest);
    if (text.charAt(date.length()) != 'T' && clocks.matches()) {
      Stamp range = clockRange(date, clocks);
      if (range != null && range.statedLength() > 0 && range.statedLength() <= Durations.HOUR) {
        return range;
      }
    }
    return clock(date, BARE_HOUR.matcher(rest).replaceFirst("$1:00"));
  }

  /** Returns the seconds on the clock from start to end, within a day; 0 if there is no end. */
  public int statedLength() {
    return second == null || end == null || end.second == null
        ? 0
        : Math.floorMod(end.second - second, Durations.DAY);
  }

  private static @Nullable Stamp clockRange(@Nullable DateText date, Matcher range) {
    int start = number(range.group(1)) * Durations.HOUR + number(range.group(2)) * Durations.MINUTE;
    int end = number(range.group(3)) * Durations.HOUR + number(range.group(4)) * Durations.MINUTE;
    return start >= LONGEST_DAY || end > LONGEST_DAY
        ? null
        : new Stamp(date, start, null, new Stamp(null, end, null, null));
  }

  private static @Nullable Stamp clock(@Nullable DateText date, String text) {
    Matcher clock = CLOCK.matcher(text);
    if (!clock.matches()) {
      return null;
    }
    int hour = number(clock.group("hour"));
    int minute = number(clock.group("minute"));
    int second = number(clock.group("second"));
    String half = clock.group("half");
    if (hour > (half == null ? 24 : 12) || minute > 59 || second > 59) {
      return null;
    }
    hour = half == null ? hour : hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0);
    try {
      ZoneOffset offset = clock.group("zone") == null ? null : Zones.offset(clock.group("zone"));
      // To the nearest minute, since 00:59:59 is a way to write the end of an hour.
      return new Stamp(date, (60 * hour + minute + second / 30) * Durations.MINUTE, offset, null);
    } catch (DateTimeException unknownZone) {
      return null;
    }
  }

  private static Stamp of(LocalDateTime time, @Nullable ZoneOffset offset) {
    return new Stamp(
        DateText.of(time.toLocalDate()), time.toLocalTime().toSecondOfDay(), offset, null);
  }

  private static int number(@Nullable String digits) {
    return digits == null ? 0 : Integer.parseInt(digits);
  }
}
