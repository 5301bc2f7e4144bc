package io.offpeak.io.internal.cell;

/** The order of the numbers in a date. */
public enum DateOrder {
  DMY,
  MDY,
  YMD
}
