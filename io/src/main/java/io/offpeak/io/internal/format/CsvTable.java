package io.offpeak.io.internal.format;

import io.offpeak.io.InputException;
import io.offpeak.io.internal.cell.Amount;
import io.offpeak.io.internal.cell.DecimalMark;
import io.offpeak.io.internal.file.ShortLines;
import io.offpeak.io.internal.file.TextFile;
import io.offpeak.io.internal.option.Option;
import io.offpeak.io.internal.table.Cell;
import io.offpeak.io.internal.table.Layout;
import io.offpeak.io.internal.table.Source;
import io.offpeak.io.internal.table.Table;
import io.offpeak.io.internal.text.Words;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads separated text: finds the separator and the header, and keeps the rows below. */
final class CsvTable {

  /** Stands for the separator of a file with one column. */
  private static final char NONE = '\u001f';

  private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([,;|\\t])\"?");

  /** One number that may have a decimal comma, as "12,5" or "€ 1.234,5 net". */
  private static final Pattern COMMA_NUMBER =
      Pattern.compile("[^,]{0,4}\\d(?:[\\d. \\u00a0\\u202f]*,\\d{1,20})?[^,\\d]{0,12}");

  private static final Pattern QUOTED = Pattern.compile("\"[^\"\\n]*+\"");

  private CsvTable() {}

  static Table read(TextFile file, Source source) {
    String head = file.head();
    char separator = separator(head, source);
    Grid grid = new Grid(source, rows(head, separator));
    Header header = grid.header;
    ShortLines text = new ShortLines(file);
    long line = 1;
    try (CSVParser parser = parser(text, separator)) {
      for (CSVRecord record : parser) {
        text.startRow();
        List<String> cells = cells(record);
        if (grid.add(cells, (int) line) && cells.size() > header.width() && separator == ',') {
          throw Words.error(
              "%s, line %d: %q has %d cells, and the table has %s; put a name or a number that"
                  + " holds a comma in quotation marks, or give each column a name",
              file.name(),
              line,
              String.join(",", cells),
              cells.size(),
              Words.count(header.width(), "column"));
        }
        line = parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(
          file.name() + ", line " + line + ": a quotation mark is not closed; close or remove it",
          e);
    }
    Stream<String> comments = head.lines().takeWhile(first -> first.startsWith("# "));
    return grid.table(
        comments.collect(Collectors.joining(" ")), separator == ',' || separator == NONE);
  }

  /** Picks the separator that splits most rows alike. A comma, also a decimal mark, loses ties. */
  private static char separator(String head, Source source) {
    Matcher declared = DECLARED.matcher(head);
    if (declared.lookingAt()) {
      return declared.group(1).charAt(0);
    }
    String unquoted = QUOTED.matcher(head).replaceAll("x");
    Split best = new Split(NONE, 0.05, Integer.MAX_VALUE);
    for (char candidate : new char[] {'\t', ';', ',', '|'}) {
      if (unquoted.indexOf(candidate) >= 0) {
        List<CSVRecord> records = records(unquoted, candidate);
        Split split = Split.of(records, candidate);
        boolean wins =
            split.beats(best)
                || (split.share == 1
                    && isHeaderWithout(best.separator, records.get(0), source.layout));
        best = wins ? split : best;
      }
    }
    return best.separator == ',' && isOneColumnWithCommas(head, source) ? NONE : best.separator;
  }

  /** A mark that the header lacks parts a list within a cell, as in "Saw;Mill;Lathe". */
  private static boolean isHeaderWithout(char mark, CSVRecord first, Layout layout) {
    return first.stream().noneMatch(cell -> cell.indexOf(mark) >= 0 || Cell.isValue(cell))
        && first.stream().filter(layout::knows).count() >= 2;
  }

  /** The share of the rows that a separator splits into the same number of cells. */
  private record Split(char separator, double share, int width) {
    static Split of(List<CSVRecord> records, char separator) {
      Map<Integer, Integer> rowsOfWidth = new HashMap<>();
      Split most = new Split(separator, 0, 0);
      for (CSVRecord record : records) {
        double share = rowsOfWidth.merge(record.size(), 1, Integer::sum) / (double) records.size();
        most =
            record.size() > 1 && share > most.share
                ? new Split(separator, share, record.size())
                : most;
      }
      return most;
    }

    /** A separator that gives no more columns than an earlier one must fit far more rows. */
    boolean beats(Split earlier) {
      return share > earlier.share + (width > earlier.width ? 0 : 0.25);
    }
  }

  /** Tells "price / 12,5 / 13,75" from two columns: by its header of one cell, or by the flag. */
  private static boolean isOneColumnWithCommas(String head, Source source) {
    List<List<String>> rows = rows(head, ',');
    int first = 0;
    while (first < rows.size() && !Cell.isValue(rows.get(first).get(0))) {
      first++;
    }
    boolean oneColumn =
        first == 0
            ? source.dialogue.get(Option.DECIMAL_MARK) == DecimalMark.COMMA
            : records(head, ',').get(first - 1).size() == 1;
    return oneColumn
        && first < rows.size()
        && rows.subList(first, rows.size()).stream()
            .allMatch(
                row ->
                    row.size() == 1
                        || Amount.isOne(String.join(",", row))
                        || COMMA_NUMBER.matcher(String.join(",", row)).matches());
  }

  private static List<List<String>> rows(String head, char separator) {
    return records(head, separator).stream().map(CsvTable::cells).toList();
  }

  /** Returns the first rows that hold something, up to a fault, which the full reading reports. */
  private static List<CSVRecord> records(String head, char separator) {
    List<CSVRecord> records = new ArrayList<>();
    try (CSVParser parser = parser(new StringReader(head), separator)) {
      for (Iterator<CSVRecord> all = parser.iterator();
          records.size() < Grid.HEAD_ROWS && all.hasNext(); ) {
        CSVRecord record = all.next();
        if (!cells(record).isEmpty()) {
          records.add(record);
        }
      }
      return records;
    } catch (IOException | UncheckedIOException e) {
      return records;
    }
  }

  private static CSVParser parser(Reader text, char separator) throws IOException {
    return CSVFormat.RFC4180
        .builder()
        .setDelimiter(separator)
        .setIgnoreSurroundingSpaces(true)
        .setTrailingData(true)
        .get()
        .parse(text);
  }

  private static List<String> cells(CSVRecord record) {
    return Grid.filled(record.values());
  }
}
