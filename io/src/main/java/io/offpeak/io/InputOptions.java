package io.offpeak.io;

import io.offpeak.io.internal.option.Option;
import io.offpeak.io.internal.option.Settings;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Settles what the files leave open. Each method is the flag of {@code offpeak solve} with the same
 * name, and null leaves the matter to the files. Immutable: each method returns new options.
 */
public final class InputOptions {
  /** The order of the numbers in a date. */
  public enum DateOrder {
    /** Day, month, year. */
    DMY,
    /** Month, day, year. */
    MDY,
    /** Year, month, day. */
    YMD
  }

  /** Which end of its slot a row's time gives. */
  public enum TimeMarks {
    /** 06:00 stands for the slot that starts then. */
    START,
    /** 06:00 stands for the slot that ends then. */
    END
  }

  /** What stands before the decimals of a number. */
  public enum DecimalMark {
    /** As in 1,234.5. */
    POINT,
    /** As in 1.234,5. */
    COMMA
  }

  /**
   * An option as the command line has it.
   *
   * @param name the flag, as {@code --slot-length}
   * @param label what the help calls its value; empty if it takes none
   * @param help a sentence on what it does
   * @param repeats whether it may be given several times
   * @param common whether it is one of the dozen that most people need
   */
  public record Flag(String name, String label, String help, boolean repeats, boolean common) {}

  final Settings settings;

  private InputOptions(Settings settings) {
    this.settings = settings;
  }

  /** Returns the options that leave everything to the files. */
  public static InputOptions defaults() {
    return new InputOptions(Settings.NONE);
  }

  /** Returns every option that {@link #with} takes. */
  public static List<Flag> flags() {
    return Option.all().stream()
        .map(
            one ->
                new Flag(
                    "--" + one.name,
                    one.label,
                    one.help,
                    one.is(Option.Trait.REPEATS),
                    one.is(Option.Trait.COMMON)))
        .toList();
  }

  /**
   * Sets any option as the command line spells it, as in {@code with("date-order", "dmy")}. One
   * that repeats keeps its earlier values, and one that takes no value is turned on by an empty
   * text.
   *
   * @throws InputException if there is no such option, or it has no such value
   */
  public InputOptions with(String flag, String value) {
    return new InputOptions(settings.withText(Option.named(flag), value));
  }

  /**
   * Adds the columns of some roles, as {@code jobs.due=Rok}. A column is a heading, a number from
   * 1, or {@code none}.
   */
  public InputOptions withColumn(String... choices) {
    return adding("column", choices);
  }

  /** Adds the units of some roles' bare numbers, as {@code jobs.duration=min}. */
  public InputOptions withUnit(String... choices) {
    return adding("unit", choices);
  }

  /**
   * Uses only such rows, as {@code prices.zone=FI}. Several values for one column are alternatives.
   */
  public InputOptions withKeep(String... conditions) {
    return adding("keep", conditions);
  }

  /** Leaves such rows out, as {@code jobs.status=done}. */
  public InputOptions withSkip(String... conditions) {
    return adding("skip", conditions);
  }

  /** The table of jobs. It replaces that of a folder. */
  public InputOptions withJobs(@Nullable Path table) {
    return new InputOptions(settings.with(Option.JOBS, table));
  }

  /** The table of machines. It replaces that of a folder. */
  public InputOptions withMachines(@Nullable Path table) {
    return new InputOptions(settings.with(Option.MACHINES, table));
  }

  /** The table of prices. It replaces that of a folder. */
  public InputOptions withPrices(@Nullable Path table) {
    return new InputOptions(settings.with(Option.PRICES, table));
  }

  /**
   * Whether the tables' constraints hold: columns such as {@code due} and {@code idle power}, and a
   * folder's or workbook's {@code shifts}, {@code routings} and {@code site}. Otherwise they only
   * get a note.
   */
  public InputOptions withConstraints(boolean honour) {
    return replacing("constraints", honour);
  }

  /** The table of when machines are open or closed. It turns on {@link #withConstraints}. */
  public InputOptions withShifts(@Nullable Path table) {
    return new InputOptions(settings.with(Option.SHIFTS, table));
  }

  /** The table of the ways to run each job. It turns on {@link #withConstraints}. */
  public InputOptions withRoutings(@Nullable Path table) {
    return new InputOptions(settings.with(Option.ROUTINGS, table));
  }

  /** The most that the site may draw from the grid, as {@code 150kW}. */
  public InputOptions withPowerLimit(@Nullable String power) {
    return replacing("power-limit", power);
  }

  /** What each kW of the highest draw costs, in the whole currency. */
  public InputOptions withPeakPrice(@Nullable String money) {
    return replacing("peak-price", money);
  }

  /** The peak that is already paid for, as {@code 80kW}. */
  public InputOptions withPeakPaid(@Nullable String power) {
    return replacing("peak-paid", power);
  }

  /** The table of what else the site draws, as a meter exports it. */
  public InputOptions withLoad(@Nullable Path table) {
    return new InputOptions(settings.with(Option.LOAD, table));
  }

  /** The table of what the site makes itself, as an inverter exports it. */
  public InputOptions withGeneration(@Nullable Path table) {
    return new InputOptions(settings.with(Option.GENERATION, table));
  }

  /** What a surplus earns, in the unit of the prices. */
  public InputOptions withSellPrice(@Nullable String price) {
    return replacing("sell-price", price);
  }

  /** A table by time with any of load, generation, limit and sell price. */
  public InputOptions withSite(@Nullable Path table) {
    return new InputOptions(settings.with(Option.SITE, table));
  }

  /** The table of a plan to price and to beat, with each job's machine and start. */
  public InputOptions withBaseline(@Nullable Path table) {
    return new InputOptions(settings.with(Option.BASELINE, table));
  }

  /** Whether every job may pause while its machine is closed. */
  public InputOptions withPauses(boolean pause) {
    return replacing("pauses", pause);
  }

  /** Whether a row is one job, which takes its quantity times its duration. */
  public InputOptions withLots(boolean lots) {
    return replacing("lots", lots);
  }

  /** The column of prices: its name, a part of it, or its number from 1. */
  public InputOptions withPriceColumn(@Nullable String name) {
    return replacing("price-column", name);
  }

  /** What a price is for, as {@code MWh}, {@code EUR/MWh} or {@code ct/kWh}. */
  public InputOptions withPriceUnit(@Nullable String unit) {
    return replacing("price-unit", unit);
  }

  /** The label of costs, as {@code EUR}. */
  public InputOptions withCurrency(@Nullable String name) {
    return new InputOptions(settings.with(Option.CURRENCY, name));
  }

  /** Conditions that a row of prices must all meet, as {@code Area=FI}. */
  public InputOptions withWhere(String... conditions) {
    return replacing("where", null).adding("where", conditions);
  }

  /** The columns that together give a price's time, or {@code none} for the file's order. */
  public InputOptions withTimeColumn(String... names) {
    return replacing("time-column", null).adding("time-column", names);
  }

  /** The start of the horizon, as {@code 2025-03-10} or {@code 2025-03-10T06:00}. */
  public InputOptions withFrom(@Nullable String time) {
    return new InputOptions(settings.with(Option.FROM, time));
  }

  /** The end of the horizon. A date alone means the end of that day. */
  public InputOptions withTo(@Nullable String time) {
    return new InputOptions(settings.with(Option.TO, time));
  }

  /** How to read a date such as 01/02/2024. */
  public InputOptions withDateOrder(@Nullable DateOrder order) {
    return replacing("date-order", order);
  }

  /** Which end of its slot a price's time gives. */
  public InputOptions withTimeMarks(@Nullable TimeMarks marks) {
    return replacing("time-marks", marks);
  }

  /** The zone of clock times. Times with an offset are converted to it. */
  public InputOptions withTimeZone(@Nullable ZoneId zone) {
    return new InputOptions(settings.with(Option.TIME_ZONE, zone));
  }

  /**
   * The length of a slot, as {@code 15min} or {@code PT1H}. Prices are split or averaged to it.
   *
   * @throws InputException unless it is whole minutes, up to a day
   */
  public InputOptions withSlotLength(@Nullable String length) {
    return replacing("slot-length", length);
  }

  /** Whether a slot with no price gets the price before it. */
  public InputOptions withFillGaps(boolean fill) {
    return replacing("fill-gaps", fill);
  }

  /** A second table of prices, such as a grid fee, which is added to the first. */
  public InputOptions withAddPrices(@Nullable Path table) {
    return new InputOptions(settings.with(Option.ADD_PRICES, table));
  }

  /** As {@link #withPriceColumn}, for the added table. */
  public InputOptions withAddPriceColumn(@Nullable String name) {
    return replacing("add-price-column", name);
  }

  /** As {@link #withPriceUnit}, for the added table. */
  public InputOptions withAddPriceUnit(@Nullable String unit) {
    return replacing("add-price-unit", unit);
  }

  /** As {@link #withWhere}, for the added table. */
  public InputOptions withAddWhere(String... conditions) {
    return replacing("add-where", null).adding("add-where", conditions);
  }

  /** As {@link #withTimeColumn}, for the added table. */
  public InputOptions withAddTimeColumn(String... names) {
    return replacing("add-time-column", null).adding("add-time-column", names);
  }

  /** As {@link #withTimeMarks}, for the added table. */
  public InputOptions withAddTimeMarks(@Nullable TimeMarks marks) {
    return replacing("add-time-marks", marks);
  }

  /** The column of the jobs' durations. */
  public InputOptions withDurationColumn(@Nullable String name) {
    return replacing("duration-column", name);
  }

  /** The unit of durations that are bare numbers: slots, s, min or h. */
  public InputOptions withDurationUnit(@Nullable String unit) {
    return replacing("duration-unit", unit);
  }

  /** The column that says how many like jobs a row stands for, or {@code none}. */
  public InputOptions withQuantityColumn(@Nullable String name) {
    return replacing("quantity-column", name);
  }

  /** The column of the machines' rates or powers. */
  public InputOptions withRateColumn(@Nullable String name) {
    return replacing("rate-column", name);
  }

  /** The unit of rates that are bare numbers: plain, W, kW or MW. */
  public InputOptions withRateUnit(@Nullable String unit) {
    return replacing("rate-unit", unit);
  }

  /** How to read a number such as 1,234. */
  public InputOptions withDecimalMark(@Nullable DecimalMark mark) {
    return replacing("decimal-mark", mark);
  }

  /** The encoding of files that are not Unicode. */
  public InputOptions withEncoding(@Nullable Charset charset) {
    return new InputOptions(settings.with(Option.ENCODING, charset));
  }

  /** The decimals to which rates and prices are rounded. */
  public InputOptions withRound(@Nullable Integer decimals) {
    return new InputOptions(settings.with(Option.ROUND, decimals));
  }

  /** Whether notes and errors name the command's flags, in place of this class's methods. */
  public InputOptions withFlagNames(boolean flags) {
    return new InputOptions(new Settings(settings.all(), flags));
  }

  private InputOptions replacing(String flag, @Nullable Object value) {
    InputOptions without = new InputOptions(settings.without(Option.named(flag)));
    return value == null ? without : without.with(flag, value.toString());
  }

  private InputOptions adding(String flag, String... values) {
    InputOptions all = this;
    for (String value : values) {
      all = all.with(flag, value);
    }
    return all;
  }
}
