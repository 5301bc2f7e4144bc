package io.offpeak.io.internal.cell;

/** What stands before the decimals of a number. */
public enum DecimalMark {
  POINT,
  COMMA
}
