package io.offpeak.io.internal.format;

import io.offpeak.io.internal.file.TextFile;
import io.offpeak.io.internal.option.Dialogue;
import io.offpeak.io.internal.table.Layout;
import io.offpeak.io.internal.table.Source;
import io.offpeak.io.internal.table.Table;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A table that has not been read yet: a text file in any format, or one sheet of a workbook. */
public final class TableFile extends Source {
  /** Null for a sheet. */
  public final @Nullable TextFile text;

  private final Supplier<Table> reader;

  /** Takes a text, whose format is told by its content. */
  public TableFile(TextFile text, Layout layout, Dialogue dialogue) {
    super(text.name(), layout, dialogue);
    this.text = text;
    reader =
        () ->
            text.isJson()
                ? JsonTable.read(text, this)
                : text.isXml() ? XmlTable.read(text, this) : CsvTable.read(text, this);
  }

  public TableFile(Workbook workbook, String sheet, Layout layout, Dialogue dialogue) {
    super(workbook.file + "#" + sheet, layout, dialogue);
    text = null;
    reader = () -> workbook.read(sheet, this);
  }

  /** Reads every row, of which there is at least one. */
  public Table readAll() {
    Table table = reader.get();
    if (table.size == 0) {
      throw error("there are no rows of data; add at least one");
    }
    return table;
  }
}
