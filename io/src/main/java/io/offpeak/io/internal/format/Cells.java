package io.offpeak.io.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.offpeak.io.internal.text.Limits;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** One column's texts, packed as UTF-8: a string for each would take ten times the memory. */
final class Cells {
  private final Budget budget;
  private final IntArrayList ends = new IntArrayList();
  private byte[] bytes = new byte[0];
  private int length;

  /** What all the cells of one file may hold together. */
  static final class Budget {
    private static final String REMEDY = "export fewer zones or a shorter period";

    final String file;
    private int columns;
    private long cells;
    private long bytes;

    Budget(String file) {
      this.file = file;
    }

    private void charge(int row, int length) {
      bytes += length;
      Limits.require(file, row + 1L, Limits.MAX_ROWS, "rows", REMEDY);
      Limits.require(file, ++cells, Limits.MAX_CELLS, "cells", REMEDY);
      Limits.require(file, bytes, Limits.MAX_FILE_BYTES, "bytes of text", REMEDY);
    }
  }

  Cells(Budget budget) {
    this.budget = budget;
    Limits.require(
        budget.file, ++budget.columns, Limits.MAX_COLUMNS, "different fields", "export fewer");
  }

  /** Sets a row after the last one set. The rows between are empty. */
  void put(int row, String text) {
    while (ends.size() <= row) {
      byte[] utf8 = (ends.size() < row ? "" : text).getBytes(UTF_8);
      budget.charge(ends.size(), utf8.length);
      if (length + utf8.length > bytes.length) {
        bytes = Arrays.copyOf(bytes, length + length / 4 + utf8.length);
      }
      System.arraycopy(utf8, 0, bytes, length, utf8.length);
      length += utf8.length;
      ends.add(length);
    }
  }

  String get(int row) {
    if (row >= ends.size()) {
      return "";
    }
    int start = row == 0 ? 0 : ends.getInt(row - 1);
    return new String(bytes, start, ends.getInt(row) - start, UTF_8);
  }
}
