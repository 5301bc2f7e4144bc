package io.offpeak.io.internal.text;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;

/** The one CSV dialect that Offpeak writes: RFC 4180 with line feeds. */
public final class Csv {
  private static final CSVFormat FORMAT =
      CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();
  private static final CSVFormat QUOTING = FORMAT.builder().setQuoteMode(QuoteMode.ALL).get();
  private static final Pattern FORMULA =
      Pattern.compile("(^|[;\\t\\r\\n])(?=[\\s\"]*[=+\\-@＝＋－＠]|^[\\t\\r])");

  private Csv() {}

  public static void writeRow(List<String> cells, Writer out) throws IOException {
    for (int i = 0; i < cells.size(); i++) {
      String cell = cells.get(i);
      (cell.contains(";") || cell.contains("\t") ? QUOTING : FORMAT).print(cell, out, i == 0);
    }
    FORMAT.println(out);
  }

  /**
   * Returns a user's text as a cell that a spreadsheet will not run as a formula. One that parts
   * cells at semicolons or tabs may start a cell within the text, so those places are guarded too.
   */
  public static String text(String value) {
    return FORMULA.matcher(value).replaceAll("$1'");
  }
}
