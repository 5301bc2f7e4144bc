package io.offpeak.io.internal.file;

import io.offpeak.io.internal.text.Limits;
import java.io.IOException;
import java.io.Reader;

/** Refuses an endless line or row before a parser has gathered it in memory. */
public final class ShortLines extends Reader {
  /** A parser reads ahead by its buffer, which must not count against the row. */
  private static final int READ_AHEAD = 16_384;

  private final Reader in;
  private final String name;
  private final String things;
  private final String remedy;
  private long sinceRowStart;

  public ShortLines(TextFile file) {
    this(
        file.name(),
        file.open(),
        "characters in a row",
        "look for a quotation mark that is not closed, or for missing line breaks");
  }

  ShortLines(String name, Reader in, String things, String remedy) {
    this.name = name;
    this.in = in;
    this.things = things;
    this.remedy = remedy;
  }

  public void startRow() {
    sinceRowStart = 0;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    int count = in.read(buffer, offset, length);
    sinceRowStart += count;
    Limits.require(name, sinceRowStart - READ_AHEAD, Limits.MAX_ROW_LENGTH, things, remedy);
    return count;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
