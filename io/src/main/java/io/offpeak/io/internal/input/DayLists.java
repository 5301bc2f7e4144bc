package io.offpeak.io.internal.input;

import io.offpeak.io.InputException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Several JSON lists of prices without dates: days that follow each other, or else a choice. */
final class DayLists {
  private static final List<String> DAYS = List.of("yesterday", "today", "tomorrow");
  private static final Pattern DAY = Pattern.compile("(?i)_?(" + String.join("|", DAYS) + ")_?");

  private DayLists() {}

  /** Returns a list's path without the word that names its day. */
  static String withoutDay(String path) {
    return DAY.matcher(path).replaceAll("");
  }

  /** Puts today's rows before tomorrow's. Other lists may be zones or volumes, so it asks. */
  static Table join(Table table, Consumer<String> notes) {
    for (Column list : table.columns(JsonTable::isListColumn)) {
      Set<String> paths = list.distinct(Limits.MAX_COLUMNS);
      if (paths.size() < 2) {
        continue;
      }
      if (paths.stream().map(DayLists::withoutDay).distinct().count() > 1) {
        InputException choice =
            RepeatedTimes.chooseRows(table, "there are several lists and no dates", list);
        throw new InputException(
            choice.getMessage() + ", or join them in the file's order with --time-column none");
      }
      List<String> inOrder = paths.stream().sorted(Comparator.comparing(DayLists::day)).toList();
      notes.accept(table.file() + ": joined the lists " + Words.quoteAll(inOrder));
      return table.select(
          inOrder.stream()
              .flatMapToInt(
                  path -> IntStream.range(0, table.size()).filter(r -> list.get(r).equals(path)))
              .toArray());
    }
    return table;
  }

  /** Returns a list's place among the days. One that names no day is today's. */
  static int day(String path) {
    Matcher day = DAY.matcher(path);
    return DAYS.indexOf(day.find() ? day.group(1).toLowerCase(Locale.ROOT) : "today");
  }
}
