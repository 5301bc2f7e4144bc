package io.offpeak.io.internal.cell;

import static java.util.Objects.requireNonNullElse;

import io.offpeak.io.internal.text.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of the day, in minutes from midnight, for shifts and tariffs alike. An end at or before
 * the start lies on the next day.
 */
public record Hours(int start, int end) {
  public static final int MINUTES_A_DAY = 1440;
  public static final Hours WHOLE_DAY = new Hours(0, 0);

  private static final Term ALL_DAY =
      Term.of(
          "(?:all|whole|full)(?: day| hours| times)?|any ?time|24 ?h(?:ours|rs)?|24 7|ganztags|ganztagig");
  private static final Pattern LIST = Pattern.compile("(?i) *[,;&+/\\n] *| (?:and|und|et|y|e) ");
  private static final Pattern THROUGH =
      Pattern.compile("(?iu) *[-–—~] *| (?:to|until|till|bis|a|à|às|tot) ");

  /** As 6, 6h, 0630, 6h30, 6 Uhr, 6.30 or 8.5. */
  private static final Pattern SHORT =
      Pattern.compile(
          "(?i)(?<hour>\\d\\d?)(?:(?:h ?|(?<=\\d\\d))(?<minute>[0-5]\\d)|[.,](?<decimals>\\d\\d?))? ?(?<word>h|uhr)?");

  /** The decimals that have one reading. 6.25 and 6.50 may be parts of an hour, or minutes. */
  private static final Map<String, Integer> DECIMALS =
      Map.of("0", 0, "00", 0, "15", 15, "30", 30, "45", 45, "59", 59, "5", 30, "75", 45);

  public int length() {
    return Math.floorMod(end - start - 1, MINUTES_A_DAY) + 1;
  }

  public static boolean isWholeDay(String cell) {
    return ALL_DAY.is(cell);
  }

  /** Reads "07:00-11:00, 17-19" or "all day"; nothing if the cell holds anything else. */
  public static List<Hours> in(String cell) {
    if (isWholeDay(cell)) {
      return List.of(WHOLE_DAY);
    }
    List<Hours> all = new ArrayList<>();
    for (List<String> ends : split(cell)) {
      Hours hours = between(ends.get(0), ends.get(1));
      if (hours == null) {
        return List.of();
      }
      all.add(hours);
    }
    return all;
  }

  /** Returns the start and the end of each stretch in a cell; nothing if one lacks either. */
  public static List<List<String>> split(String cell) {
    boolean isOne = THROUGH.split(cell, -1).length == 2;
    List<List<String>> all =
        Stream.of(isOne ? new String[] {cell} : LIST.split(cell, -1))
            .map(part -> List.of(THROUGH.split(part, -1)))
            .toList();
    return all.stream().allMatch(ends -> ends.size() == 2) ? all : List.of();
  }

  /** Returns the hours from one time of day to another, or null if either is none for sure. */
  public static @Nullable Hours between(String from, String to) {
    int start = minute(from);
    int end = minute(to);
    // In "4-9 pm" the start may be in the morning, and 0.25 to 0.75 may be parts of a day.
    boolean twoReadings =
        (to.matches("(?i).*[ap]\\.?m\\.?") && from.matches("(?:[1-9]|1[0-2])(?:[:.]\\d\\d)?"))
            || (from + " " + to).matches("0(?:[.,]\\d+)? 0[.,][57]5?|0[.,][57]5? (?:0[.,]\\d+|1)");
    if (start < 0 || end < 0 || twoReadings) {
      return null;
    }
    // An end such as 15:59 means 16:00.
    boolean isLastMinute = end % 15 == 14 || (end % 5 == 4 && (end - start) == 4);
    return new Hours(start, isLastMinute ? end + 1 : end);
  }

  /** Returns the minute of the day, up to 24:00, or -1. */
  public static int minute(String cell) {
    Matcher time = SHORT.matcher(cell);
    int minute;
    if (time.matches()) {
      String decimals = requireNonNullElse(time.group("decimals"), "0");
      boolean onClock = "uhr".equalsIgnoreCase(time.group("word")) && decimals.matches("[0-5]\\d");
      String spelled = onClock ? decimals : time.group("minute");
      int past =
          spelled != null
              ? Integer.parseInt(spelled)
              : DECIMALS.getOrDefault(decimals, MINUTES_A_DAY + 1);
      minute = 60 * Integer.parseInt(time.group("hour")) + past;
    } else {
      Stamp stamp =
          Stamp.parse(
              cell.replaceFirst("(?i)^(?:12 )?noon$", "12:00")
                  .replaceFirst("(?i)^(?:12 )?midnight$", "0:00"));
      Integer second =
          stamp == null || stamp.date() != null || stamp.end() != null ? null : stamp.second();
      minute = second == null ? -1 : second / 60;
    }
    return minute > MINUTES_A_DAY ? -1 : minute;
  }
}
