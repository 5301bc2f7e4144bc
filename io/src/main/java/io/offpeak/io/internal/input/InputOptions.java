package io.offpeak.io.internal.input;

import java.nio.charset.Charset;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

  /** Returns a flag that is set and applies only to tables, or null. */
  @Nullable String tableFlag() {
    Map<String, Boolean> isSet = new LinkedHashMap<>();
    isSet.put("--price-column", priceColumn != null);
    isSet.put("--price-unit", priceUnit != null);
    isSet.put("--where", !where.isEmpty());
    isSet.put("--time-column", !timeColumns.isEmpty());
    isSet.put("--from", from != null);
    isSet.put("--to", to != null);
    isSet.put("--date-order", dateOrder != null);
    isSet.put("--time-marks", timeMarks != null);
    isSet.put("--time-zone", timeZone != null);
    isSet.put("--slot-length", slotLength != null);
    isSet.put("--fill-gaps", fillGaps);
    isSet.put("--duration-column", durationColumn != null);
    isSet.put("--duration-unit", durationUnit != null);
    isSet.put("--rate-column", rateColumn != null);
    isSet.put("--rate-unit", rateUnit != null);
    isSet.put("--decimal-mark", decimalMark != null);
    isSet.values().removeIf(set -> !set);
    return isSet.keySet().stream().findFirst().orElse(null);
  }
}
