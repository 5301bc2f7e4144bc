package io.offpeak.io.internal.time;

import io.offpeak.io.internal.cell.DateOrder;
import io.offpeak.io.internal.cell.DateText;
import io.offpeak.io.internal.cell.Days;
import io.offpeak.io.internal.cell.Stamp;
import io.offpeak.io.internal.cell.Weekdays;
import io.offpeak.io.internal.option.Dialogue;
import io.offpeak.io.internal.option.Option;
import io.offpeak.io.internal.option.Question;
import io.offpeak.io.internal.option.Voice;
import io.offpeak.io.internal.table.Column;
import java.time.LocalDate;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Settles the order of day and month for the dates of one table, or of one option. */
public final class Dates {
  /** No plan reaches further, so 13/05/26 is not in 2013. */
  private static final int NEAR_DAYS = 3 * 365;

  private final Set<DateOrder> orders;
  private final @Nullable Long near;

  /** Takes the day of the plan, from 1970, if it is known already. */
  public Dates(Dialogue dialogue, @Nullable Long near) {
    DateOrder stated = dialogue.get(Option.DATE_ORDER);
    orders = stated == null ? EnumSet.allOf(DateOrder.class) : EnumSet.of(stated);
    this.near = near;
  }

  /** Lets a date such as 13/05/2026 settle the order of the others. Call it for all, first. */
  void learnFrom(DateText date) {
    Set<DateOrder> possible = readings(date).keySet();
    if (!possible.isEmpty()) {
      orders.retainAll(possible);
    }
  }

  /** Does so for every date that a column spells, alone or in a list. */
  void learnFrom(Column column, Weekdays names) {
    for (int row = 0; row < column.table.size && orders.size() > 1; row++) {
      Stamp stamp = Stamp.parse(column.get(row));
      Days days = Days.parse(column.get(row), names);
      Stream.ofNullable(stamp == null ? null : stamp.date()).forEach(this::learnFrom);
      for (Days.Range range : days == null ? List.<Days.Range>of() : days.dates()) {
        learnFrom(range.first());
        learnFrom(range.last());
      }
    }
  }

  /** If just one order makes these dates follow each other, takes that. */
  void preferUnbroken(Collection<DateText> dates) {
    List<DateOrder> unbroken = orders.stream().filter(order -> isUnbroken(dates, order)).toList();
    if (unbroken.size() == 1) {
      orders.retainAll(unbroken);
    }
  }

  private static boolean isUnbroken(Collection<DateText> texts, DateOrder order) {
    TreeSet<LocalDate> days = new TreeSet<>();
    texts.forEach(text -> Stream.ofNullable(text.in(order)).forEach(days::add));
    return !days.isEmpty() && days.first().plusDays(days.size() - 1L).equals(days.last());
  }

  /** Returns a date in days from 1970. */
  long day(DateText date, Voice entry) {
    Map<DateOrder, LocalDate> readings = readings(date);
    if (readings.isEmpty()) {
      throw date.orders().size() > 1
          ? entry.error("is no date in the order of the others; correct it, or {date-order}")
          : entry.error("is no date; correct it");
    }
    if (Set.copyOf(readings.values()).size() > 1) {
      Question question =
          entry.ask(
              "may be %s",
              readings.values().toString().replaceAll("[\\[\\]]", "").replace(",", " or"));
      readings.forEach(
          (order, day) ->
              question.or(
                  Option.DATE_ORDER, order.name().toLowerCase(Locale.ROOT), "it is " + day));
      throw question;
    }
    return readings.values().iterator().next().toEpochDay();
  }

  private Map<DateOrder, LocalDate> readings(DateText date) {
    Map<DateOrder, LocalDate> all = new TreeMap<>();
    orders.forEach(order -> Stream.ofNullable(date.in(order)).forEach(day -> all.put(order, day)));
    Predicate<LocalDate> isFar =
        day -> near != null && Math.abs(day.toEpochDay() - near) > NEAR_DAYS;
    if (!all.values().stream().allMatch(isFar)) {
      all.values().removeIf(isFar);
    }
    return all;
  }
}
