package io.offpeak.io.internal.series;

import static java.util.Objects.requireNonNullElse;

import io.offpeak.io.internal.cell.Amount;
import io.offpeak.io.internal.cell.Durations;
import io.offpeak.io.internal.cell.PriceUnit;
import io.offpeak.io.internal.cell.Stamp;
import io.offpeak.io.internal.option.Choice.Verb;
import io.offpeak.io.internal.roles.SeriesRoles;
import io.offpeak.io.internal.table.Cell;
import io.offpeak.io.internal.table.Claims;
import io.offpeak.io.internal.table.Column;
import io.offpeak.io.internal.table.Table;
import io.offpeak.io.internal.text.Limits;
import io.offpeak.io.internal.text.Term;
import io.offpeak.io.internal.text.Words;
import io.offpeak.io.internal.time.TimeColumns;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a table with a column for each hour, or for each date, into a row for each slot. */
final class DayColumns {
  private static final int FEWEST_SLOTS = 23;

  /** As 7, HE07, Hour 3B, H7 Q2 or "Values_Hour07 (EUR)". A letter marks a doubled hour. */
  private static final Pattern NUMBERED =
      Pattern.compile(
          "(?<before>(?:.*?\\D)??)(?<number>\\d{1,3}) ?(?<letter>[ab])?(?: ?q(?<quarter>[1-4]))?(?<after> \\D*)?");

  private static final Term SLOT_WORD =
      Term.of("hour(?: ending)?|hr|he|h|hora|stunde|heure|ora|uur|period|interval|slot|sp|q");
  private static final Term NO_SLOT_WORD =
      Term.of("item|zones?|node|bus|area|region|scenario|site|week|day|unnamed|column");

  /**
   * A column that is one slot of the day.
   *
   * @param series what its heading says besides, which is the same for all slots of one series
   */
  private record Slot(Column column, String series, String time, String quarter, boolean doubled) {
    static @Nullable Slot of(Column column) {
      Stamp stamp = Stamp.parse(column.name());
      if (stamp != null) {
        boolean pastMidnight = stamp.end() != null && stamp.secondOr(0) >= Durations.DAY;
        return stamp.date() != null ? null : new Slot(column, "", column.name(), "", pastMidnight);
      }
      Matcher form = NUMBERED.matcher(column.key());
      if (!form.matches() || NO_SLOT_WORD.is(form.group("before"))) {
        return null;
      }
      String words = form.group("before").strip() + requireNonNullElse(form.group("after"), "");
      return new Slot(
          column,
          SLOT_WORD.matcher(words).replaceAll("").strip(),
          form.group("number"),
          requireNonNullElse(form.group("quarter"), ""),
          "b".equals(form.group("letter")));
    }

    /** The series' words have lost any sign of money, so its unit is added. */
    String name() {
      String money = PriceUnit.in(column.name()).currency();
      String words = series.isEmpty() ? column.table.layout.value().name() : series;
      return money == null || money.equals(PriceUnit.in(words).currency())
          ? words
          : words + " " + money;
    }
  }

  private DayColumns() {}

  /**
   * Returns the table itself if it has another layout.
   *
   * @param mustRepeat whether rows for weekdays or months will do, in place of dates
   */
  static Table unfold(Table table, boolean mustRepeat) {
    List<String> chosen = table.stated(Verb.COLUMN, table.layout.value());
    Table rows = unfoldHours(table, mustRepeat, chosen);
    return chosen.isEmpty() ? unfoldDates(rows) : rows;
  }

  private static Table unfoldDates(Table table) {
    List<Column> days = table.columns(c -> Stamp.isDate(c.name()) && !c.name().contains(":"));
    if (days.size() < 2) {
      return table;
    }
    int height = table.size;
    Table slots = table.reshaped(height * days.size(), i -> i % height, column -> false);
    slots.add("date", i -> days.get(i / height).name());
    List<Column> others = table.columns(c -> !days.contains(c) && !c.isList());
    slots.addFrom(others, i -> i % height);
    if (others.isEmpty()) {
      slots.add("period", i -> Integer.toString(i % height + 1));
    }
    slots.add(table.layout.value().name(), i -> days.get(i / height).get(i % height));
    return slots;
  }

  /** A column such as "N7" that the user has chosen is no slot. */
  private static Table unfoldHours(Table table, boolean mustRepeat, List<String> chosen) {
    Map<String, List<Slot>> series =
        table.columns(c -> table.columns().size() >= FEWEST_SLOTS).stream()
            .flatMap(column -> Stream.ofNullable(Slot.of(column)))
            .collect(Collectors.groupingBy(Slot::series, LinkedHashMap::new, Collectors.toList()));
    int width = series.values().stream().mapToInt(List::size).max().orElse(0);
    if (width < FEWEST_SLOTS) {
      return table;
    }
    series.values().removeIf(slots -> slots.size() < width);
    List<Slot> slots = series.values().iterator().next();
    Set<Column> inSeries =
        series.values().stream()
            .flatMap(List::stream)
            .map(Slot::column)
            .collect(Collectors.toSet());
    List<Column> days = mustRepeat ? Claims.candidates(table, SeriesRoles.DAYS) : List.of();
    List<Column> statistics =
        table.columns(
            c ->
                !inSeries.contains(c)
                    && !days.contains(c)
                    && c.mostly(cell -> Amount.isOne(cell) && !Stamp.isOne(cell)));
    List<Column> others = table.columns(c -> !inSeries.contains(c) && !statistics.contains(c));
    if (others.stream().anyMatch(TimeColumns::hasTimesOfDay)
        || slots.stream()
            .anyMatch(
                slot ->
                    !slot.series().isEmpty()
                        && chosen.stream().map(Words::key).anyMatch(slot.column().key()::equals))) {
      return table;
    }
    if (table.size > 1
        && days.isEmpty()
        && others.stream().noneMatch(c -> c.mostly(Stamp::isOne))) {
      throw table.chooseRows(
          "there are several rows of values and no dates",
          others.stream().filter(Column::varies).findFirst().orElse(table.columns().get(0)));
    }
    table.limit((long) table.size * width, Limits.MAX_ROWS, "values", "export fewer");
    // The column for the doubled hour of autumn is empty on all other days.
    Predicate<Slot> isSpare = slot -> slot.doubled() || (slot.time().equals("25") && width == 25);
    IntPredicate isMissing = i -> Cell.isMissing(slots.get(i % width).column().get(i / width));
    int[] cells =
        IntStream.range(0, table.size * width)
            .filter(isMissing.and(i -> isSpare.test(slots.get(i % width))).negate())
            .toArray();
    Table unfolded = table.reshaped(cells.length, i -> cells[i] / width, others::contains);
    boolean quarters = !slots.get(0).quarter().isEmpty();
    unfolded.add(
        width <= FEWEST_SLOTS + 3 || quarters ? "hour" : "period",
        i -> slots.get(cells[i] % width).time());
    if (quarters) {
      unfolded.add("quarter", i -> slots.get(cells[i] % width).quarter());
    }
    for (List<Slot> one : series.values()) {
      unfolded.add(
          one.get(0).name(), i -> one.get(cells[i] % width).column().get(cells[i] / width));
    }
    table.note(
        "took columns %s to %s as the slots of a day%s",
        slots.get(0).column(),
        slots.get(width - 1).column(),
        statistics.isEmpty() ? "" : ", and ignored " + Column.labels(statistics));
    return unfolded;
  }
}
