package io.offpeak.io.internal.option;

import io.offpeak.io.InputException;
import io.offpeak.io.internal.cell.DateOrder;
import io.offpeak.io.internal.cell.DecimalMark;
import io.offpeak.io.internal.cell.Durations;
import io.offpeak.io.internal.option.Choice.Verb;
import io.offpeak.io.internal.text.Words;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An option of the readers. Its entry here makes the command's flag, with its help. */
public final class Option<T> {
  /** What sets an option apart. */
  public enum Trait {
    /** The short help shows it. */
    COMMON,
    REPEATS,
    /** It applies to JSON instances and benchmark files too. */
    ANY_INPUT,
    /** It says how to read a table, so it applies wherever one is read. */
    ANY_TABLE
  }

  private static final List<Option<?>> ALL = new ArrayList<>();

  public static final Option<Path> JOBS =
      file("jobs", "A table of jobs: name, duration and, if you like, quantity.", Trait.COMMON);
  public static final Option<Path> MACHINES =
      file(
          "machines",
          "A table of machines: name, and a plain rate or a power in kW.",
          Trait.COMMON);
  public static final Option<Path> PRICES =
      file(
          "prices",
          "A provider's download or a fixed tariff, as CSV, JSON, XML or FILE.xlsx#SHEET.",
          Trait.COMMON);
  public static final Option<Boolean> CONSTRAINTS =
      toggle(
          "constraints",
          "Honour all else that the tables say, such as due times, steps and shifts.",
          Trait.COMMON,
          Trait.ANY_INPUT);
  public static final Option<Path> SHIFTS =
      file("shifts", "A table of machine, days, from, to and state. Implies --constraints.");
  public static final Option<Path> ROUTINGS =
      file("routings", "A table of job, machine, duration and power. Implies --constraints.");
  public static final Option<Path> ADD_PRICES =
      file(
          "add-prices",
          "A second table that is added to the prices, such as a grid fee by the hour.");
  public static final Option<String> POWER_LIMIT =
      text(
          "power-limit",
          "POWER",
          "The most that the site may draw from the grid, as 150kW.",
          Trait.ANY_INPUT);
  public static final Option<String> PEAK_PRICE =
      text(
          "peak-price", "MONEY", "What each kW of the highest draw costs, as 12.", Trait.ANY_INPUT);
  public static final Option<String> PEAK_PAID =
      text("peak-paid", "POWER", "The peak that is already paid for, as 80kW.", Trait.ANY_INPUT);
  public static final Option<Path> LOAD =
      file("load", "What else the site draws, as a meter exports it.", Trait.ANY_INPUT);
  public static final Option<Path> GENERATION =
      file("generation", "What the site makes itself, as an inverter exports it.", Trait.ANY_INPUT);
  public static final Option<String> SELL_PRICE =
      text(
          "sell-price",
          "PRICE",
          "What a surplus earns, in the unit of the prices.",
          Trait.ANY_INPUT);
  public static final Option<Path> SITE =
      file(
          "site",
          "A table by time with any of load, generation, limit and sell price.",
          Trait.ANY_INPUT);
  public static final Option<Path> BASELINE =
      file(
          "baseline",
          "Your own plan, to price and to beat: a table of job, machine and start.",
          Trait.ANY_INPUT);
  public static final Option<Boolean> PAUSES =
      toggle("pauses", "Let every job pause while its machine is closed.", Trait.ANY_INPUT);
  public static final Option<Boolean> LOTS =
      toggle("lots", "Make one job of each row, which takes its quantity times its duration.");
  public static final Option<String> FROM =
      text("from", "TIME", "Start at this time, as 2025-03-10 or 2025-03-10T06:00.", Trait.COMMON);
  public static final Option<String> TO =
      text("to", "TIME", "End at this time. A date alone means the end of that day.", Trait.COMMON);
  public static final Option<Choice> COLUMN =
      general(
          Verb.COLUMN,
          "TABLE.ROLE=X",
          "The column of a role, as jobs.due=Rok. X is a heading, a number from 1, or none.");
  public static final Option<Choice> UNIT =
      general(
          Verb.UNIT, "TABLE.ROLE=UNIT", "The unit of a role's bare numbers, as jobs.duration=min.");
  public static final Option<Choice> KEEP =
      general(
          Verb.KEEP,
          "TABLE.COLUMN=VALUE",
          "Use only such rows, as prices.zone=FI. Several values are alternatives.");
  public static final Option<Choice> SKIP =
      general(Verb.SKIP, "TABLE.COLUMN=VALUE", "Leave such rows out, as jobs.status=done.");
  public static final Option<Duration> SLOT_LENGTH =
      new Option<>(
          "slot-length",
          "TIME",
          Durations::slotLength,
          "The length of a slot, as 15min. Prices with times are split or averaged to it.");
  public static final Option<ZoneId> TIME_ZONE =
      new Option<>(
          "time-zone",
          "ZONE",
          orElse(ZoneId::of, "a zone like Europe/Berlin, UTC or +01:00"),
          "The zone of clock times, as Europe/Berlin.",
          Trait.ANY_TABLE);
  public static final Option<DateOrder> DATE_ORDER =
      new Option<>(
          "date-order",
          "dmy|mdy|ymd",
          orElse(text -> DateOrder.valueOf(text.toUpperCase(Locale.ROOT)), "dmy, mdy or ymd"),
          "How to read a date such as 01/02/2024.",
          Trait.ANY_TABLE);
  public static final Option<DecimalMark> DECIMAL_MARK =
      new Option<>(
          "decimal-mark",
          "point|comma",
          orElse(Option::decimalMark, "point or comma"),
          "How to read a number such as 1,234.",
          Trait.ANY_TABLE);
  public static final Option<Boolean> FILL_GAPS =
      toggle("fill-gaps", "Give a slot with no price or power the one before it.", Trait.ANY_TABLE);
  public static final Option<String> CURRENCY =
      text("currency", "NAME", "The label of costs, as EUR.", Trait.ANY_INPUT);
  public static final Option<Charset> ENCODING =
      new Option<>(
          "encoding",
          "NAME",
          orElse(Charset::forName, "an encoding like windows-1250 or Shift_JIS"),
          "The encoding of files that are not Unicode, as windows-1250.",
          Trait.ANY_INPUT);
  public static final Option<Integer> ROUND =
      new Option<>(
          "round",
          "DECIMALS",
          orElse(Integer::valueOf, "a whole number"),
          "Round rates and prices to so many decimals.",
          Trait.ANY_INPUT);

  static {
    synonym("duration-column", "NAME", Verb.COLUMN, "jobs.duration");
    synonym("duration-unit", "slots|s|min|h", Verb.UNIT, "jobs.duration");
    synonym("quantity-column", "NAME", Verb.COLUMN, "jobs.quantity");
    synonym("rate-column", "NAME", Verb.COLUMN, "machines.power");
    synonym("rate-unit", "plain|W|kW|MW", Verb.UNIT, "machines.power");
    for (String added : List.of("", "add-")) {
      synonym(added + "price-column", "NAME", Verb.COLUMN, added + "prices.price");
      synonym(added + "price-unit", "UNIT", Verb.UNIT, added + "prices.price");
      synonym(added + "where", "COLUMN=VALUE", Verb.KEEP, added + "prices", Trait.REPEATS);
      synonym(added + "time-column", "NAME", Verb.COLUMN, added + "prices.time", Trait.REPEATS);
      synonym(added + "time-marks", "start|end", Verb.UNIT, added + "prices.time");
    }
  }

  /** The flag without its dashes. */
  public final String name;

  /** What the help calls its value; empty for a flag that takes none. */
  public final String label;

  public final String help;
  final Function<String, T> parser;
  private final List<Trait> traits;

  /** Of a synonym, the general flag's verb and how that flag's value starts. */
  private String standsFor = "";

  private Option(
      String name, String label, Function<String, T> parser, String help, Trait... traits) {
    this.name = name;
    this.label = label;
    this.parser = parser;
    this.help = help;
    this.traits = List.of(traits);
    ALL.add(this);
  }

  public static List<Option<?>> all() {
    return List.copyOf(ALL);
  }

  /** Returns the option of a flag, with or without its dashes. */
  public static Option<?> named(String flag) {
    for (Option<?> option : ALL) {
      if (option.name.equals(flag.startsWith("--") ? flag.substring(2) : flag)) {
        return option;
      }
    }
    throw Words.error("there is no option %q", flag);
  }

  /** Returns the shortest way to say a choice: by its synonym, or else by its general flag. */
  public static Answer saying(Choice choice, String meaning) {
    String said = choice.verb() + " " + choice;
    for (Option<?> option : ALL) {
      if (!option.standsFor.isEmpty() && said.startsWith(option.standsFor)) {
        return new Answer(option, said.substring(option.standsFor.length()), meaning);
      }
    }
    return new Answer(
        named(choice.verb().name().toLowerCase(Locale.ROOT)), choice.toString(), meaning);
  }

  /** Returns the library's method for this option. */
  String method() {
    Matcher initials = Pattern.compile("(?:^|-)(.)").matcher(name);
    return "InputOptions.with"
        + initials.replaceAll(word -> word.group(1).toUpperCase(Locale.ROOT));
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  private static Option<Path> file(String name, String help, Trait... traits) {
    return new Option<>(name, "FILE", orElse(Path::of, "the path of a file"), help, traits);
  }

  private static Option<String> text(String name, String label, String help, Trait... traits) {
    return new Option<>(name, label, text -> text, help, traits);
  }

  private static Option<Boolean> toggle(String name, String help, Trait... traits) {
    return new Option<>(name, "", text -> !text.equals("false"), help, traits);
  }

  private static Option<Choice> general(Verb verb, String form, String help) {
    return new Option<>(
        verb.name().toLowerCase(Locale.ROOT),
        form,
        text -> Choice.parse(verb, text, form),
        help,
        Trait.COMMON,
        Trait.REPEATS,
        Trait.ANY_TABLE);
  }

  private static void synonym(
      String name, String label, Verb verb, String target, Trait... traits) {
    String start = target + (verb == Verb.KEEP ? "." : "=");
    String help =
        "The same as --" + verb.name().toLowerCase(Locale.ROOT) + " " + start + label + ".";
    new Option<>(name, label, text -> Choice.parse(verb, start + text, label), help, traits)
            .standsFor =
        verb + " " + start;
  }

  private static DecimalMark decimalMark(String text) {
    return DecimalMark.valueOf(
        text.replace(".", "point").replace(",", "comma").toUpperCase(Locale.ROOT));
  }

  /** Words the failure of one of the JDK's parsers. */
  private static <T> Function<String, T> orElse(Function<String, T> parser, String expected) {
    return text -> {
      try {
        return parser.apply(text);
      } catch (IllegalArgumentException | DateTimeException e) {
        throw new InputException(Words.quote(text) + " is not known; give " + expected, e);
      }
    };
  }
}
