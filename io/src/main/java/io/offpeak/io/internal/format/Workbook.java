package io.offpeak.io.internal.format;

import io.offpeak.io.InputException;
import io.offpeak.io.internal.cell.DecimalMark;
import io.offpeak.io.internal.option.Option;
import io.offpeak.io.internal.table.Source;
import io.offpeak.io.internal.table.Table;
import io.offpeak.io.internal.text.Words;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** An .xlsx file, each of whose sheets is a table. */
public final class Workbook {
  private static final int MOST_REMARKS = 10;

  public final String file;
  private final WorkbookCopy copy;
  private final ReadableWorkbook book;

  /** Opens a workbook in memory, so there is nothing to close. */
  public Workbook(String file, byte[] bytes) {
    this.file = file;
    try {
      copy = new WorkbookCopy(file, bytes);
      if (!copy.isWorkbook) {
        throw Words.error(
            "%s: this is a ZIP archive, and no .xlsx workbook; unpack it, or save it as .xlsx",
            file);
      }
      book =
          new ReadableWorkbook(
              new ByteArrayInputStream(copy.bytes.toByteArray()),
              new ReadingOptions(copy.hasStyles, false));
    } catch (IOException | RuntimeException e) {
      throw unreadable(e);
    }
  }

  /** Returns the names of the sheets that hold something and are not hidden. */
  public List<String> sheets() {
    return book.getSheets()
        .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
        .filter(this::isFilled)
        .map(Sheet::getName)
        .toList();
  }

  /**
   * Returns the sheet that holds something and is named like a table: "Jobs" or "job" for "jobs".
   */
  public @Nullable String find(String table) {
    String key = Words.key(table);
    return Stream.<Predicate<String>>of(
            table::equals,
            name -> Words.key(name).equals(key),
            name -> (Words.key(name) + "s").equals(key))
        .flatMap(way -> book.getSheets().filter(this::isFilled).map(Sheet::getName).filter(way))
        .findFirst()
        .orElse(null);
  }

  /** Returns the one sheet that can be a table, beside any with a few remarks; or null. */
  public @Nullable String only() {
    List<String> all = sheets();
    List<String> tables =
        all.stream()
            .filter(
                name -> {
                  WorkbookCopy.Extras sheet = copy.of(book.findSheet(name).orElseThrow().getId());
                  return all.size() == 1 || sheet.hasNumbers || sheet.values > MOST_REMARKS;
                })
            .toList();
    return tables.size() == 1 ? tables.get(0) : null;
  }

  Table read(String name, Source source) {
    Sheet sheet = book.findSheet(name).orElseThrow();
    if (!sheets().contains(name)) {
      source.note(
          "this sheet is hidden, unlike %q; to read another, give %s \"%s#SHEET\"",
          sheets(), source.layout.flag(), file);
    }
    boolean amidCommas =
        copy.hasCommaNumbers || source.dialogue.get(Option.DECIMAL_MARK) == DecimalMark.COMMA;
    LocalDate dayZero = book.isDate1904() ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
    try (Stream<Row> rows = sheet.openStream()) {
      return new SheetTable(source, copy.of(sheet.getId()), dayZero, amidCommas)
          .read(rows.iterator());
    } catch (IOException | RuntimeException e) {
      throw unreadable(e);
    }
  }

  private boolean isFilled(Sheet sheet) {
    return sheet.getName() != null && copy.of(sheet.getId()).values > 0;
  }

  /** The library reports damage by unchecked exceptions of any type. */
  private InputException unreadable(Exception cause) {
    return cause instanceof InputException worded
        ? worded
        : new InputException(
            file
                + ": the workbook is damaged, or in a form that is not read; open it in a spreadsheet, and save it as an ordinary .xlsx or as CSV",
            cause);
  }
}
