package io.offpeak.reproduce.internal.plan;

import io.offpeak.io.InputException;
import java.util.List;
import java.util.NavigableSet;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Instance numbers as people write them: {@code 1-30,45}. */
public final class InstanceList {
  private static final int LAST = InstanceSet.values().length * InstanceSet.SIZE;
  private static final Pattern RANGE = Pattern.compile("([0-9]{1,9})(?:-([0-9]{1,9}))?");

  private InstanceList() {}

  /** Returns the numbers in rising order, each once. */
  public static List<Integer> parse(String text) {
    NavigableSet<Integer> instances = new TreeSet<>();
    for (String part : text.split(",", -1)) {
      Matcher range = RANGE.matcher(part.strip());
      int first = range.matches() ? Integer.parseInt(range.group(1)) : 0;
      int last = first > 0 && range.group(2) != null ? Integer.parseInt(range.group(2)) : first;
      if (first < 1 || last < first || last > LAST) {
        throw new InputException(
            "'" + part + "' names no instances; give numbers from 1 to " + LAST + ", like 1-30,45");
      }
      IntStream.rangeClosed(first, last).forEach(instances::add);
    }
    return List.copyOf(instances);
  }

  /** Spells rising numbers as {@link #parse} reads them. */
  public static String spell(List<Integer> instances) {
    StringJoiner text = new StringJoiner(",");
    for (int first : instances) {
      if (!instances.contains(first - 1)) {
        int last = first;
        while (instances.contains(last + 1)) {
          last++;
        }
        text.add(last == first ? "" + first : first + "-" + last);
      }
    }
    return text.toString();
  }
}
