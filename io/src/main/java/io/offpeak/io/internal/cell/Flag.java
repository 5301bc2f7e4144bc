package io.offpeak.io.internal.cell;

import io.offpeak.io.internal.text.Term;

/** A cell that says yes or no: by a word, by 1 or 0, or by a tick. */
public final class Flag {
  private Flag() {}

  public static boolean isYes(String cell) {
    return cell.matches("[✓✔☑✅●•]\uFE0F?") || Term.YES.is(cell);
  }

  public static boolean isNo(String cell) {
    return cell.matches("[✗✘☐❌○]") || Term.NO.is(cell);
  }

  public static boolean isOne(String cell) {
    return isYes(cell) || isNo(cell);
  }

  /** Tells whether a cell is yes or no, and could not be a number. */
  public static boolean isWord(String cell) {
    return isOne(cell) && Amount.parse(cell) == null;
  }
}
