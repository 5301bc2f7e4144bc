package io.offpeak.io.internal.format;

import io.offpeak.io.internal.option.Choice.Verb;
import io.offpeak.io.internal.table.Source;
import io.offpeak.io.internal.table.Table;
import io.offpeak.io.internal.text.Words;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.LinkedHashMap;
import java.util.Map;

/** A table in the making, from records that name their own fields. */
public final class Records {
  /** Where the records stand in their file. */
  final String path;

  final Map<String, Cells> columns = new LinkedHashMap<>();
  private final IntArrayList lines = new IntArrayList();
  private final Cells.Budget budget;

  public Records(String file) {
    this("", new Cells.Budget(file));
  }

  Records(String path, Cells.Budget budget) {
    this.path = path;
    this.budget = budget;
  }

  public void add(Map<String, String> fields, int line) {
    fields.forEach(
        (name, value) ->
            columns.computeIfAbsent(name, key -> new Cells(budget)).put(size(), value));
    lines.add(line);
  }

  public int size() {
    return lines.size();
  }

  public Table table(Source source, String title) {
    Table table = new Table(source, size(), lines::getInt, title, true);
    columns.forEach((name, cells) -> table.add(name, cells::get));
    return table;
  }

  /** Tells whether the user asked for a column of this name, which picks among a file's lists. */
  static boolean isWanted(Source source, String name) {
    return source.choices(Verb.COLUMN).stream()
        .anyMatch(
            choice ->
                source.layout.value().isCalled(choice.subject())
                    && Words.key(name).contains(Words.key(choice.value())));
  }
}
