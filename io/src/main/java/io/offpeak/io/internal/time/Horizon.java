package io.offpeak.io.internal.time;

import io.offpeak.io.internal.cell.Durations;
import io.offpeak.io.internal.cell.Stamp;
import io.offpeak.io.internal.option.Dialogue;
import io.offpeak.io.internal.option.Option;
import io.offpeak.io.internal.option.Voice;
import io.offpeak.io.internal.text.Words;
import java.time.ZoneOffset;
import java.util.OptionalLong;

/** The instants at which the user wants the plan to start and end; else the ends of time. */
public record Horizon(long from, long to) {
  public static final Horizon ALL = new Horizon(Long.MIN_VALUE, Long.MAX_VALUE);

  public static boolean isGiven(Dialogue dialogue) {
    return dialogue.has(Option.FROM) || dialogue.has(Option.TO);
  }

  public static Horizon of(Dialogue dialogue, Clock clock) {
    Horizon horizon =
        new Horizon(
            instant(dialogue, Option.FROM, clock).orElse(Long.MIN_VALUE),
            instant(dialogue, Option.TO, clock).orElse(Long.MAX_VALUE));
    if (horizon.from >= horizon.to) {
      throw dialogue.error("{from} is not before {to}; correct one of them");
    }
    return horizon;
  }

  private static OptionalLong instant(Dialogue dialogue, Option<String> option, Clock clock) {
    String text = dialogue.get(option);
    if (text == null) {
      return OptionalLong.empty();
    }
    Voice entry = new Voice.Typed(dialogue.format("%s %q ", option, text), dialogue);
    Stamp stamp = Stamp.parse(Words.trim(text));
    if (stamp == null || stamp.date() == null || stamp.end() != null) {
      throw entry.error("is no date; write it like 2025-03-10 or 2025-03-10T06:00");
    }
    long wall =
        new Dates(dialogue, null).day(stamp.date(), entry) * Durations.DAY
            + stamp.secondOr(option.equals(Option.TO) ? Durations.DAY : 0);
    ZoneOffset offset = stamp.offset();
    if (offset != null && !clock.showsOffset()) {
      throw entry.error(
          "has an offset, but the prices' times have no zone; drop it, or give {time-zone}");
    }
    return OptionalLong.of(offset == null ? clock.instant(wall) : wall - offset.getTotalSeconds());
  }
}
