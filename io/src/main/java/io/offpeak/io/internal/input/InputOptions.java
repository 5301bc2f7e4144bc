package io.offpeak.io.internal.input;

import java.nio.charset.Charset;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about files that do not say it themselves. Each setting is the command-line
 * flag of the same name, and null leaves it to the file. The readers do not change it.
 */
public final class InputOptions {
  /** The order of day, month and year in a date such as 01/02/2024. */
  public enum DateOrder {
    DMY,
    MDY,
    YMD
  }

  /** Which end of its slot a row's time gives. */
  public enum TimeMarks {
    START,
    END
  }

  /** What stands before the decimals in a number such as 1,234. */
  public enum DecimalMark {
    POINT,
    COMMA
  }

  public @Nullable String priceColumn;
  public @Nullable String priceUnit;
  public @Nullable String currency;

  /** Conditions of the form COLUMN=VALUE, all of which a row of prices must meet. */
  public List<String> where = new ArrayList<>();

  /** The columns that together give a price's time, or the one word "none". */
  public List<String> timeColumns = new ArrayList<>();

  public @Nullable String from;
  public @Nullable String to;
  public @Nullable DateOrder dateOrder;
  public @Nullable TimeMarks timeMarks;
  public @Nullable ZoneId timeZone;
  public @Nullable Duration slotLength;
  public boolean fillGaps;

  public @Nullable String durationColumn;
  public @Nullable String durationUnit;
  public @Nullable String rateColumn;
  public @Nullable String rateUnit;

  public @Nullable DecimalMark decimalMark;
  public @Nullable Charset encoding;

  /** The decimals to which rates and prices are rounded. */
  public @Nullable Integer round;

  private InputOptions() {}

  /** Returns new options that leave everything to the files. */
  public static InputOptions defaults() {
    return new InputOptions();
  }
}
