package io.offpeak.io.internal.time;

import io.offpeak.io.InputException;
import io.offpeak.io.internal.cell.DateOrder;
import io.offpeak.io.internal.cell.DateText;
import io.offpeak.io.internal.cell.Durations;
import io.offpeak.io.internal.cell.Stamp;
import io.offpeak.io.internal.cell.Weekdays;
import io.offpeak.io.internal.option.Dialogue;
import io.offpeak.io.internal.option.Option;
import io.offpeak.io.internal.option.Question;
import io.offpeak.io.internal.option.Settings;
import io.offpeak.io.internal.option.Voice;
import io.offpeak.io.internal.table.Cell;
import io.offpeak.io.internal.table.Column;
import io.offpeak.io.internal.text.Words;
import io.offpeak.io.internal.time.SlotClock.Knows;
import io.offpeak.io.internal.time.SlotClock.Position;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Reads the dates and times that one table or option gives on the prices' clock. */
public final class Moments {
  private static final Pattern WEEKDAY = Pattern.compile("(\\p{L}{2,}(?:-feira)?)\\.?,?(?: (.+))?");

  public final Dates dates;
  private final SlotClock clock;
  private final Weekdays weekdays;

  private Moments(SlotClock clock, Dialogue dialogue, List<String> cells) {
    this.clock = clock;
    weekdays = new Weekdays(cells);
    dates = new Dates(dialogue, clock.firstDay());
  }

  /** Starts on some columns, whose cells settle the language and the order of dates together. */
  public Moments(SlotClock clock, Dialogue dialogue, Collection<Column> columns) {
    this(clock, dialogue, columns.stream().flatMap(column -> column.sample().stream()).toList());
    columns.forEach(column -> dates.learnFrom(column, weekdays));
  }

  /** Returns the slots that have ended by a time that stands on its own. */
  public static int deadline(SlotClock clock, String text, @Nullable DateOrder order) {
    Dialogue dialogue = new Dialogue(Settings.NONE.with(Option.DATE_ORDER, order));
    Voice entry = new Voice.Typed(Words.quote(text) + " ", dialogue);
    try {
      Position position =
          new Moments(clock, dialogue, List.of(text)).read(Words.trim(text), true, entry);
      if (position == null) {
        throw entry.error("is no time; write it like 2026-05-06T14:00");
      }
      return position.ended();
    } catch (Question twoReadings) {
      // Whoever typed the time can as well retype it, and may have no flag for the order.
      throw new InputException(twoReadings.getMessage() + "; give one of them", twoReadings);
    }
  }

  /**
   * Reads a date with or without a time, or a weekday or time that the horizon holds once.
   *
   * @param endOfDay whether a day without a time means its end, and not its start
   * @return null if the text is none of these
   */
  public @Nullable Position read(String text, boolean endOfDay, Voice entry) {
    Stamp stamp = Stamp.parse(text);
    if (stamp != null) {
      return stamp.end() == null ? at(stamp, endOfDay, entry) : null;
    }
    Matcher named = WEEKDAY.matcher(text);
    DayOfWeek weekday = named.matches() ? weekdays.day(named.group(1)) : null;
    if (weekday == null) {
      return null;
    }
    clock.require(Knows.DATES, entry);
    if (named.group(2) == null) {
      return onlyOne(weekday, endOfDay ? Durations.DAY : 0, entry);
    }
    Stamp time = Stamp.parse(named.group(2));
    return time == null || time.date() != null || time.end() != null || time.offset() != null
        ? null
        : onlyOne(weekday, time.secondOr(0), entry);
  }

  /** Does what {@link #read} does, for a text that was parsed. */
  public Position at(Stamp stamp, boolean endOfDay, Voice entry) {
    int second = stamp.secondOr(endOfDay ? Durations.DAY : 0);
    DateText date = stamp.date();
    ZoneOffset offset = stamp.offset();
    if (date == null && offset != null) {
      throw entry.error("has a zone but no date; add the date, or drop the zone");
    }
    clock.require(date == null ? Knows.TIMES_OF_DAY : Knows.DATES, entry);
    if (date == null) {
      return onlyOne(null, second, entry);
    }
    long wall = dates.day(date, entry) * Durations.DAY + second;
    Position position =
        offset == null ? clock.atWall(wall) : clock.atInstant(wall - offset.getTotalSeconds());
    if (position == null) {
      throw entry.error(
          "has an offset, but the prices' times have no zone; drop it, or give {time-zone}");
    }
    return position;
  }

  /** Returns the seconds from one time to another, which need not lie in the horizon. */
  public long between(Cell from, Cell to) {
    Stamp start = Stamp.parse(from.text());
    Stamp end = Stamp.parse(to.text());
    if (start == null || end == null || start.second() == null || end.second() == null) {
      throw (start == null || start.second() == null ? from : to)
          .error("is no time; write it like 2026-05-06 14:00, or add a column \"duration\"");
    }
    long seconds = (long) end.secondOr(0) - start.secondOr(0);
    if (start.offset() != null && end.offset() != null) {
      seconds -= end.offset().getTotalSeconds() - start.offset().getTotalSeconds();
    }
    return start.date() == null || end.date() == null
        ? Math.floorMod(seconds, Durations.DAY)
        : seconds + (dates.day(end.date(), to) - dates.day(start.date(), from)) * Durations.DAY;
  }

  private Position onlyOne(@Nullable DayOfWeek weekday, int second, Voice entry) {
    // Two weeks are enough to tell one from several.
    long[] walls =
        LongStream.rangeClosed(clock.firstDay(), Math.min(clock.lastDay(), clock.firstDay() + 15))
            .filter(day -> weekday == null || LocalDate.ofEpochDay(day).getDayOfWeek() == weekday)
            .map(day -> day * Durations.DAY + second)
            .toArray();
    if (walls.length > 1) {
      walls = Arrays.stream(walls).filter(w -> w >= clock.start() && w <= clock.end()).toArray();
    }
    if (walls.length != 1) {
      throw entry.error(
          "%s in the horizon; %s",
          walls.length == 0 ? "does not come" : "comes more than once",
          clock.knows() == Knows.DATES
              ? "write it with its date, like " + clock.label(clock.slotCount() / 2)
              : "count in slots, or give prices with dates");
    }
    return clock.atWall(walls[0]);
  }
}
