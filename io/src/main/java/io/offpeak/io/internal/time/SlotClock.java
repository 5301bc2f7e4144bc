package io.offpeak.io.internal.time;

import io.offpeak.io.internal.cell.Durations;
import io.offpeak.io.internal.option.Dialogue;
import io.offpeak.io.internal.option.Option;
import io.offpeak.io.internal.option.Voice;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds where a time lies among the slots. A wall time is what the prices' clock shows, in seconds
 * counted from 1970 as if that clock never changed.
 */
public final class SlotClock {

  /** How much the prices tell of when their slots are. */
  public enum Knows {
    ORDER,
    TIMES_OF_DAY,
    DATES
  }

  /**
   * A time among the slots. The two counts differ inside a slot, and in the middle of an hour that
   * the clock shows twice.
   *
   * @param ended the slots that have surely ended by then
   * @param begun the slots that may have begun before then
   */
  public record Position(long wall, int ended, int begun) {
    public boolean isInsideSlot() {
      return ended != begun;
    }
  }

  private final Knows knows;
  private final @Nullable Duration slotLength;
  private final long length;
  private final long[] walls;
  private final @Nullable Long firstInstant;

  /** The latest wall time up to each slot's end, and the earliest from each slot's start on. */
  private final long[] latest;

  private final long[] earliest;

  private SlotClock(
      Knows knows, @Nullable Duration slotLength, long[] walls, @Nullable Long firstInstant) {
    this.knows = knows;
    this.slotLength = slotLength;
    this.walls = walls;
    this.firstInstant = firstInstant;
    length = seconds(slotLength);
    latest = new long[walls.length - 1];
    earliest = Arrays.copyOf(walls, latest.length);
    for (int slot = 0; slot < latest.length; slot++) {
      // A clock changes between short slots, and within long ones.
      long end = length <= Durations.HOUR ? walls[slot] + length : walls[slot + 1];
      latest[slot] = slot == 0 ? end : Math.max(end, latest[slot - 1]);
    }
    for (int slot = latest.length - 2; slot >= 0; slot--) {
      earliest[slot] = Math.min(earliest[slot], earliest[slot + 1]);
    }
  }

  /** Returns the clock of slots of which the first starts at an instant. */
  public static SlotClock dated(int slots, long start, long length, Clock clock) {
    long[] walls =
        LongStream.rangeClosed(0, slots).map(i -> clock.wall(start + i * length)).toArray();
    return new SlotClock(
        Knows.DATES, Duration.ofSeconds(length), walls, clock.showsOffset() ? start : null);
  }

  /** Returns the clock that has these {@link #boundaries}. */
  public static SlotClock of(Duration slotLength, List<String> boundaries) {
    long[] walls = new long[boundaries.size()];
    Arrays.setAll(
        walls,
        i ->
            LocalDateTime.parse(boundaries.get(i), DateTimeFormatter.ISO_DATE_TIME)
                .toEpochSecond(ZoneOffset.UTC));
    TemporalAccessor first = DateTimeFormatter.ISO_DATE_TIME.parse(boundaries.get(0));
    Long instant =
        first.isSupported(ChronoField.OFFSET_SECONDS)
            ? Long.valueOf(walls[0] - first.get(ChronoField.OFFSET_SECONDS))
            : null;
    return new SlotClock(Knows.DATES, slotLength, walls, instant);
  }

  /** Returns the clock of prices without dates, which may still tell the first slot's time. */
  public static SlotClock undated(
      int slots, @Nullable Duration slotLength, @Nullable Integer firstSecondOfDay) {
    long first = firstSecondOfDay == null ? 0 : firstSecondOfDay;
    long[] walls = new long[slots + 1];
    Arrays.setAll(walls, i -> first + i * seconds(slotLength));
    boolean timed = slotLength != null && firstSecondOfDay != null;
    return new SlotClock(timed ? Knows.TIMES_OF_DAY : Knows.ORDER, slotLength, walls, null);
  }

  /** Slots of an unknown length may as well last an hour. */
  private static long seconds(@Nullable Duration slotLength) {
    return slotLength == null ? Durations.HOUR : slotLength.toSeconds();
  }

  /** Returns when each slot starts and the last one ends, as ISO 8601. */
  public List<String> boundaries() {
    return IntStream.rangeClosed(0, slotCount()).mapToObj(this::boundary).toList();
  }

  /** Words the horizon of a clock that has dates. */
  public String period() {
    return boundary(0) + " to " + boundary(slotCount());
  }

  private String boundary(int slots) {
    return Clock.label(walls[slots], instant(slots));
  }

  /** Returns the instant of a boundary, or null if the times have no zone. */
  public @Nullable Long instant(int slots) {
    return firstInstant == null ? null : firstInstant + slots * length;
  }

  public long wall(int slots) {
    return walls[slots];
  }

  /** Returns a slot's length, which is an hour if nothing tells it. */
  public long slotSeconds() {
    return length;
  }

  /** Tells whether the times are shown in UTC, though the user did not ask for it. */
  public boolean fallsBackOnUtc(Dialogue dialogue) {
    return !dialogue.has(Option.TIME_ZONE)
        && IntStream.rangeClosed(0, slotCount())
            .allMatch(i -> Objects.equals(instant(i), walls[i]));
  }

  /** Refuses a day, or a time of day, where the prices have none. */
  public void require(Knows needed, Voice entry) {
    if (knows.compareTo(needed) < 0) {
      throw entry.error(
          needed == Knows.DATES
              ? "names a day, but the prices have no dates; count in slots, or give prices with dates"
              : "is a time of day, but the prices have none; count in slots, or give prices with times");
    }
  }

  /** Asks for a slot's length, where an entry is a time and the prices do not tell it. */
  public void requireLength(Voice entry) {
    if (slotLength == null) {
      throw entry.ask("needs the length of a slot, which the prices do not tell").orSlotLengths();
    }
  }

  public Knows knows() {
    return knows;
  }

  public @Nullable Duration slotLength() {
    return slotLength;
  }

  public int slotCount() {
    return latest.length;
  }

  /** Returns the wall time at which the horizon starts. */
  public long start() {
    return earliest[0];
  }

  /** Returns the wall time at which the horizon ends. */
  public long end() {
    return latest[latest.length - 1];
  }

  /** Returns the horizon's first date, in days from 1970. */
  public long firstDay() {
    return Math.floorDiv(start(), Durations.DAY);
  }

  public long lastDay() {
    return Math.floorDiv(end() - 1, Durations.DAY);
  }

  public Position atWall(long wall) {
    return new Position(
        wall, leading(slot -> latest[slot] <= wall), leading(slot -> earliest[slot] < wall));
  }

  /** Returns the position so many slots after the start, which may be any number. */
  public Position afterSlots(double slots) {
    int ended = (int) Math.max(0, Math.min(slotCount(), Math.floor(slots)));
    int begun = (int) Math.max(0, Math.min(slotCount(), Math.ceil(slots)));
    double beyond = Math.max(-1e9, Math.min(1e9, slots - ended));
    long boundary = ended == slotCount() ? end() : walls[ended];
    return new Position(boundary + Math.round(beyond * length), ended, begun);
  }

  /** Returns the position so many real seconds after the start. */
  public Position afterSeconds(long seconds) {
    return afterSlots((double) seconds / length);
  }

  /** Returns the position of an instant, or null if the prices' times have no zone. */
  @Nullable Position atInstant(long instant) {
    return firstInstant == null ? null : afterSeconds(instant - firstInstant);
  }

  /** Words the boundary after so many slots, for a message. */
  public String label(int slots) {
    return knows == Knows.ORDER ? "slot " + slots : wallLabel(walls[slots]);
  }

  /** Words a wall time, for a message. */
  public String wallLabel(long wall) {
    LocalDateTime time = LocalDateTime.ofEpochSecond(wall, 0, ZoneOffset.UTC).withSecond(0);
    return switch (knows) {
      case DATES -> time.toString().replace('T', ' ');
      case TIMES_OF_DAY -> time.toLocalTime().toString();
      case ORDER -> "slot " + atWall(wall).ended();
    };
  }

  /** Counts the slots that pass a test which, once failed, stays failed. */
  private int leading(IntPredicate passes) {
    int low = 0;
    int high = slotCount();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (passes.test(middle)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
