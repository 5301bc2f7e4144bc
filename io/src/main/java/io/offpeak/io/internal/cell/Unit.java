package io.offpeak.io.internal.cell;

import io.offpeak.io.internal.text.Term;
import io.offpeak.io.internal.text.Words;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/** What a bare value may stand for. */
public enum Unit {
  SLOT("slots", "slots?|periods?", "1", "they count slots"),
  SECOND("s", "s|secs?|seconds?|sek|sekunden?|secondes?|segundos?", "1", "they are seconds"),
  MINUTE("min", "m|mn|mins?|minutes?|minuten|minutos?|minuti", "60", "they are minutes"),
  HOUR(
      "h",
      "h|hrs?|hours?|std|stunden?|heures?|horas?|ore|uur|uren|timm(?:e|ar)|timer|godz|hod|tuntia",
      "3600",
      "they are hours"),
  DAY("d", "d|days?|tage?|jours?|dias?", "86400", "they are days of 24 hours"),
  KILOWATT("kW", "kw|kilowatts?|kwh (?:per )?(?:h|hour)", "1", "they are kilowatts"),
  WATT("W", "w|watts?", "0.001", "they are watts"),
  MEGAWATT("MW", "mw|megawatts?", "1E+3", "they are megawatts"),
  PLAIN("plain", "plain", "1", "a cost is just rate times price"),
  KILOWATT_HOUR("kWh", "kwh", "1", "they are kilowatt hours"),
  WATT_HOUR("Wh", "wh", "0.001", "they are watt hours"),
  MEGAWATT_HOUR("MWh", "mwh", "1E+3", "they are megawatt hours"),
  PERCENT("percent", "percent|pct|prozent", "0.01", "100 is the usual"),
  FACTOR("factor", "factor|x", "1", "1 is the usual"),
  MONDAY_0("mon0", "mon0", "0", "0 is Monday"),
  MONDAY_1("mon1", "mon1|sun0", "1", "1 is Monday, and Sunday is 0 or 7"),
  SUNDAY_1("sun1", "sun1", "2", "1 is Sunday"),
  START("start", "start", "0", "a time is the start of its slot"),
  END("end", "end", "0", "a time is the end of its slot"),
  ABOVE("above", "above", "0", "an empty cell repeats the one above"),
  ALL("all", "all", "0", "an empty cell stands for all"),
  CLOSED("closed", "closed", "0", "no job runs in such a row's time"),
  OPEN("open", "open", "0", "jobs run only in the times of such rows"),
  DAILY("daily", "daily", "0", "the hours hold on each of those days"),
  JOBS("jobs", "jobs|copies", "0", "each one is a job of its own"),
  PIECES("pieces", "pieces|lots?", "0", "a row is one job, of so many pieces"),
  COUNTER("counter", "counter", "0", "they are a counter's readings"),
  INTERVAL("interval", "interval", "0", "each is the energy of its own interval"),
  ONCE("once", "once", "0", "it lasts from the first day's time to the last day's");

  public static final List<Unit> TIMES = List.of(SECOND, MINUTE, HOUR, DAY);
  public static final List<Unit> DURATIONS = List.of(HOUR, MINUTE, SECOND, DAY, SLOT);
  public static final List<Unit> POWERS = List.of(KILOWATT, WATT, MEGAWATT, PLAIN);
  public static final List<Unit> ENERGIES = List.of(KILOWATT_HOUR, WATT_HOUR, MEGAWATT_HOUR);

  public static final List<Unit> METERED =
      List.of(KILOWATT, KILOWATT_HOUR, WATT, WATT_HOUR, MEGAWATT, MEGAWATT_HOUR);

  /** How a flag names it. */
  public final String symbol;

  /** In seconds, kW, kWh or as a factor. Of a way to number weekdays, it is Monday's number. */
  public final BigDecimal size;

  public final String meaning;

  @SuppressWarnings("ImmutableEnumChecker") // It only keeps its compiled pattern.
  private final Term words;

  Unit(String symbol, String words, String size, String meaning) {
    this.symbol = symbol;
    this.words = Term.of(words);
    this.size = new BigDecimal(size);
    this.meaning = meaning;
  }

  /** Returns the one of these units that a word is, or a heading names; or null. */
  public static @Nullable Unit in(String text, List<Unit> units) {
    String key = Words.key(text.replace("%", " percent "));
    if (units.contains(HOUR)) {
      if (key.matches(".*\\bhh? mm?(?: ss?)?|.*\\bh min")) {
        return HOUR;
      }
      // What follows "per" is no unit, and nor is a lone letter within a name, as in "job's".
      key =
          key.replaceFirst(" (?:per|pro)(?: \\d+)? \\w+| each\\b| (?:pcs?|piece|unit|job)$", "")
              .replaceAll("\\b\\w ", "");
    }
    // The last counts: "min duration (h)" is in hours.
    Unit last = null;
    int lastAt = -1;
    for (Unit unit : units) {
      for (Matcher found = unit.words.matcher(key); found.find(); ) {
        last = found.start() > lastAt ? unit : last;
        lastAt = Math.max(lastAt, found.start());
      }
    }
    return last;
  }

  /** Returns the one of these units that a text is and nothing more, or null. */
  public static @Nullable Unit named(String text, List<Unit> units) {
    String key = Words.key(text.replace("%", "percent"));
    return units.stream()
        .filter(unit -> unit.words.matcher(key).matches())
        .findFirst()
        .orElse(null);
  }
}
