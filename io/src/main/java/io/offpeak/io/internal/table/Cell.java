package io.offpeak.io.internal.table;

import io.offpeak.io.internal.cell.Amount;
import io.offpeak.io.internal.cell.Durations;
import io.offpeak.io.internal.cell.Stamp;
import io.offpeak.io.internal.cell.Unit;
import io.offpeak.io.internal.option.Dialogue;
import io.offpeak.io.internal.option.Voice;
import io.offpeak.io.internal.text.Words;
import java.math.BigDecimal;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One cell of a table. */
public record Cell(Column column, int row) implements Voice {
  /** Stands for a formula of a workbook that has no value yet. */
  public static final String UNCALCULATED =
      "a formula with no saved value: open and save the workbook";

  private static final int LONGEST_MISSING = 16;
  private static final Pattern BLANK = Pattern.compile("(?i)[-–—]*|n/?a|nan|null|none|<na>|nat");
  private static final Pattern MISSING =
      Pattern.compile(
          "(?i)[-–—.?*]*|n/?[ae]|n\\.[av]\\.|nan|null|none|nil|#[\\w/]+[!?]?|#+|\\\\N|<na>");

  /**
   * A number with its unit.
   *
   * @param unit null if neither the cell, its column nor a flag tells it
   */
  public record Measure(BigDecimal value, @Nullable Unit unit) {}

  /** Tells whether a text sets nothing. A limit that reads "#REF!" or "?" is a fault instead. */
  public static boolean isBlank(String text) {
    return text.isEmpty() || BLANK.matcher(text).matches();
  }

  public boolean isBlank() {
    return isBlank(text());
  }

  /** Tells whether a text is one of the ways in which a series says "no value". */
  public static boolean isMissing(String text) {
    return text.length() <= LONGEST_MISSING && MISSING.matcher(text).matches();
  }

  /** Tells whether a text is a number, a time or a duration. */
  public static boolean isValue(String text) {
    return Amount.isOne(text)
        || Stamp.isOne(text)
        || Durations.seconds(text) != null
        || text.equals(UNCALCULATED);
  }

  public String text() {
    return column.get(row);
  }

  public String place() {
    return column.table.file + ", line " + column.table.line(row) + ", column " + column;
  }

  @Override
  public Dialogue dialogue() {
    return column.table.dialogue;
  }

  @Override
  public String opening() {
    return place() + ": " + Words.quote(text()) + " ";
  }

  @Override
  public String tableName() {
    return column.table.tableName();
  }

  /** Returns the number as it is spelled; {@code remedy} says what a faulty cell should hold. */
  public Amount amount(String remedy) {
    Amount amount = Amount.parse(text());
    if (amount == null) {
      throw error("is not a number; %s", remedy);
    }
    return amount;
  }

  /** Returns the value of this cell's {@link #amount}. */
  public BigDecimal number(Amount amount) {
    return column.measures.number(this, amount);
  }

  /** Returns the number, in one of the units of its column's role. */
  public Measure measure(String remedy) {
    return column.measures.measure(this, remedy);
  }

  /** Adds the cell to the note on all that met one fate, whose {@code %s} is as "3 durations". */
  public void remark(String fate, String noun, Supplier<String> outcome) {
    String file = column.table.file;
    int line = column.table.line(row);
    dialogue()
        .remark(
            file + noun + fate,
            count -> file + ": " + fate.replace("%s", Words.count(count, noun)) + ": ",
            line,
            () -> Words.quote(text()) + outcome.get() + " (line " + line + ")");
  }

  public void remark(String fate, String noun) {
    remark(fate, noun, () -> "");
  }
}
