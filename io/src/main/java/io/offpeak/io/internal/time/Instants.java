package io.offpeak.io.internal.time;

import static io.offpeak.io.internal.cell.Durations.DAY;
import static io.offpeak.io.internal.cell.Durations.HOUR;

import io.offpeak.io.internal.cell.Zones;
import io.offpeak.io.internal.option.Dialogue;
import io.offpeak.io.internal.option.Option;
import io.offpeak.io.internal.table.Table;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * When each row's slot really starts, through 23- and 25-hour days.
 *
 * <p>Where neither the file nor the user names a zone, the times are tried on a clock that never
 * changes and on the common rules for summer time, and the most regular series wins. So an hour may
 * be absent or doubled only at a date and hour at which clocks do change.
 */
public final class Instants {
  /** The start of a row at a time that its clock skips. */
  public static final long SKIPPED = Long.MIN_VALUE;

  private final WallTimes times;
  private final ZoneId zone;
  private final long[] starts;

  /** Irregular steps. One within the horizon counts twice, since the others may be cut away. */
  private long faults;

  /** The slot before a change from 02:00 to 03:00 ends at 02:00 on the old clock, or at 03:00. */
  private Instants(
      WallTimes times, ZoneId zone, boolean endOnOldClock, IntPredicate priced, Dialogue dialogue) {
    this.times = times;
    this.zone = zone;
    starts = new long[times.wall.length];
    boolean newestFirst = WallTimes.isNewestFirst(times.wall);
    int early = endOnOldClock ? times.endShift : 0;
    LongSet seen = new LongOpenHashSet();
    for (int i = 0; i < starts.length; i++) {
      int row = newestFirst ? starts.length - 1 - i : i;
      long instant = instant(row, times.wall[row] - early, seen);
      // One file may end a slot on the old clock in autumn, and on the new one in spring.
      int late = instant == SKIPPED ? times.endShift : times.endShift - early;
      instant = instant == SKIPPED && early > 0 ? instant(row, times.wall[row], seen) : instant;
      starts[row] = instant == SKIPPED ? SKIPPED : instant - late;
      faults += instant == SKIPPED && priced.test(row) ? 2 : 0;
    }
    // A row without a price counts for nothing, so that one for the skipped hour leaves a gap.
    long[] sorted =
        IntStream.range(0, starts.length)
            .filter(row -> starts[row] != SKIPPED && priced.test(row))
            .mapToLong(row -> starts[row])
            .sorted()
            .toArray();
    long step = WallTimes.usualStep(sorted);
    Horizon horizon = Horizon.of(dialogue, Clock.of(zone, true));
    for (int i = 1; i < sorted.length; i++) {
      boolean counts = sorted[i] > horizon.from() && sorted[i] < horizon.to();
      faults += sorted[i] - sorted[i - 1] == step ? 0 : counts ? 2 : 1;
    }
  }

  public static Instants resolve(WallTimes times, Table table, boolean dated, IntPredicate priced) {
    Dialogue dialogue = table.dialogue;
    ZoneId stated = dialogue.get(Option.TIME_ZONE);
    int known =
        Arrays.stream(times.offset).filter(o -> o != WallTimes.NO_OFFSET).findFirst().orElse(0);
    List<ZoneId> zones = new ArrayList<>();
    if (dated && times.zone != null) {
      zones.add(times.zone);
    }
    // "CET" in a header may mean a clock that never changes.
    zones.add(dated && stated != null ? stated : ZoneOffset.ofTotalSeconds(known));
    if (dated && stated == null && times.zone == null && !hasAllOffsets(times)) {
      zones.addAll(Zones.withClockChanges());
    }
    // Many loggers stay on standard time all year.
    if (dated && stated != null && table.layout.isMetered()) {
      zones.add(stated.getRules().getStandardOffset(Instant.ofEpochSecond(times.wall[0])));
    }
    Instants best = new Instants(times, zones.get(0), true, priced, dialogue);
    // Each zone is tried with ends on the old and on the new clock. With very many faults the
    // table holds several series, which no clock mends.
    for (int i = 1;
        i < 2 * zones.size() && best.faults > 0 && best.faults < 200 + times.wall.length / 2;
        i++) {
      if (i % 2 == 0 || times.endShift > 0) {
        Instants other = new Instants(times, zones.get(i / 2), i % 2 == 0, priced, dialogue);
        best = other.faults < best.faults ? other : best;
      }
    }
    return best;
  }

  /** Returns when a row's slot starts, or {@link #SKIPPED}. */
  public long start(int row) {
    return starts[row];
  }

  public ZoneId zone() {
    return zone;
  }

  /** Returns the user's clock: the stated zone's, or else the file's own. */
  public Clock clock(@Nullable ZoneId stated) {
    if (stated != null) {
      return Clock.of(stated, true);
    }
    if (!hasAllOffsets(times)) {
      boolean someOffsets = Arrays.stream(times.offset).anyMatch(o -> o != WallTimes.NO_OFFSET);
      return Clock.of(zone, zone.equals(times.zone) || someOffsets);
    }
    NavigableMap<Long, Integer> changes = new TreeMap<>();
    for (int row : inTimeOrder()) {
      if (changes.isEmpty() || changes.lastEntry().getValue() != times.offset[row]) {
        changes.put(starts[row] + times.endShift, times.offset[row]);
      }
    }
    return Clock.of(changes);
  }

  /** Returns the rows by their starts, and equal ones in the order of the file. */
  public int[] inTimeOrder() {
    int[] rows = IntStream.range(0, starts.length).filter(row -> starts[row] != SKIPPED).toArray();
    IntArrays.mergeSort(rows, (a, b) -> Long.compare(starts[a], starts[b]));
    return rows;
  }

  private long instant(int row, long wall, LongSet seen) {
    if (times.offset[row] != WallTimes.NO_OFFSET) {
      return wall - times.offset[row];
    }
    if (times.dayLength[row] > 0) {
      LocalDate day = LocalDate.ofEpochDay(Math.floorDiv(wall, DAY));
      long length = WallTimes.lengthOfDay(wall, zone);
      boolean counted = Math.abs(times.dayLength[row] - DAY) == HOUR;
      faults += counted && times.elapsed[row] == 0 && length != times.dayLength[row] ? 2 : 0;
      return day.atStartOfDay(zone).toEpochSecond() + times.elapsed[row];
    }
    List<ZoneOffset> offsets =
        zone.getRules().getValidOffsets(LocalDateTime.ofEpochSecond(wall, 0, ZoneOffset.UTC));
    if (offsets.isEmpty()) {
      return SKIPPED;
    }
    return wall - offsets.get(offsets.size() > 1 && !seen.add(wall) ? 1 : 0).getTotalSeconds();
  }

  private static boolean hasAllOffsets(WallTimes times) {
    return Arrays.stream(times.offset).allMatch(offset -> offset != WallTimes.NO_OFFSET);
  }
}
