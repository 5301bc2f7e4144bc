package io.offpeak.io.internal.format;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.offpeak.io.internal.cell.Stamp;
import io.offpeak.io.internal.file.JsonIn;
import io.offpeak.io.internal.file.TextFile;
import io.offpeak.io.internal.table.Cell;
import io.offpeak.io.internal.table.Column;
import io.offpeak.io.internal.table.Source;
import io.offpeak.io.internal.table.Table;
import io.offpeak.io.internal.text.Limits;
import io.offpeak.io.internal.text.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds the table in a JSON file of any shape, in one pass.
 *
 * <p>Each list of records, list of lists, or object keyed by times gives rows. Lists with the same
 * fields, as for today and tomorrow, make one table, whose column "list" tells them apart. Lists of
 * bare values, side by side and equally long, are the columns of one table.
 */
final class JsonTable {

  /** As "2025-03-20T06:00", "06:00", or seconds or milliseconds since 1970. */
  private static final Pattern TIME_KEY =
      Pattern.compile("\\d{4}-\\d\\d-\\d\\d[T ]\\d.*|\\d\\d:\\d\\d|\\d{10}|\\d{13}");

  private static final Pattern ROW_NUMBER = Pattern.compile("0|[1-9]\\d{0,6}");
  private static final Pattern INDEX = Pattern.compile("\\[\\d+]");
  private static final Pattern TELLS_UNIT = Pattern.compile("(?i)unit|currency|cents");

  private final Source source;
  private final JsonParser parser;
  private final Cells.Budget budget;
  private final Map<String, Records> records = new LinkedHashMap<>();
  private final Map<String, Records> bareLists = new LinkedHashMap<>();

  private JsonTable(Source source, JsonParser parser) {
    this.source = source;
    this.parser = parser;
    budget = new Cells.Budget(source.file);
  }

  static Table read(TextFile file, Source source) {
    return JsonIn.lenient(file, in -> new JsonTable(source, in.parser).readAll());
  }

  private Table readAll() throws IOException {
    Map<String, String> root = new LinkedHashMap<>();
    int line = line();
    value("", "", root, null);
    if (parser.nextToken() != null) {
      // One record to a line, without a list around them.
      Records rows = add(null, "", root, line);
      root = Map.of();
      do {
        rows = element(rows, "", "", new LinkedHashMap<>());
      } while (parser.nextToken() != null);
    }
    return choose(title(root));
  }

  /** Reads a value into its record's fields. A list hands {@code inherited} on to its rows. */
  private void value(
      String path, String name, Map<String, String> fields, @Nullable Map<String, String> inherited)
      throws IOException {
    JsonToken token = parser.currentToken();
    if (token == JsonToken.START_OBJECT) {
      Records rows = null;
      int index = 0;
      TreeMap<Integer, String> later = new TreeMap<>();
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        String key = parser.currentName();
        parser.nextToken();
        if (TIME_KEY.matcher(key).matches()) {
          rows = element(rows, path, path, new LinkedHashMap<>(Map.of("time", key)));
        } else if (inherited == null
            && parser.currentToken().isScalarValue()
            && ROW_NUMBER.matcher(key).matches()) {
          // Keys that count are a data frame's way to write a list. They may stand in any order.
          later.put(Integer.valueOf(key), text());
          source.limit(later.size(), Limits.MAX_SLOTS, "keys out of order", "sort them");
          for (String next = later.remove(index); next != null; next = later.remove(++index)) {
            addBare(path, next);
          }
        } else {
          value(join(path, key), join(name, key), fields, inherited);
        }
      }
      if (index == 0) {
        later.forEach((key, text) -> fields.put(join(name, key.toString()), text));
      } else if (!later.isEmpty()) {
        throw Words.error(
            "%s, line %d: the keys of %q skip %d; add it, or number them again",
            source.file, line(), path, index);
      }
    } else if (token == JsonToken.START_ARRAY) {
      // In a shop's record, a list of names is one cell.
      boolean isCell = inherited != null && source.layout.role("time") == null;
      List<String> names = new ArrayList<>();
      list(
          path,
          inherited == null ? Map.of() : inherited,
          isCell ? names::add : text -> addBare(path, text));
      if (!names.isEmpty()) {
        fields.put(name, String.join(" | ", names));
      }
    } else if (token != null) {
      String field = name.isEmpty() ? "value" : name;
      if (fields.put(field, text()) != null && inherited != null) {
        throw Words.error("%s, line %d: %q is given twice; keep one", source.file, line(), field);
      }
      source.limit(fields.size(), Limits.MAX_COLUMNS, "fields in a record", "export fewer");
    }
  }

  private void list(String path, Map<String, String> inherited, Consumer<String> bare)
      throws IOException {
    Records rows = null;
    for (int index = 0; parser.nextToken() != JsonToken.END_ARRAY; index++) {
      if (parser.currentToken().isScalarValue()) {
        source.limit(index, Limits.MAX_ROWS, "rows", "export fewer");
        bare.accept(text());
      } else {
        Map<String, String> fields = new LinkedHashMap<>();
        inherited.forEach((name, text) -> fields.put("parent." + name, text));
        rows = element(rows, path, path + "[" + index + "]", fields);
      }
    }
  }

  /** Adds a bare value. Like lists of several days or records make one column. */
  private void addBare(String list, String text) {
    String common = ListDays.withoutDay(INDEX.matcher(list).replaceAll(""));
    String name = common.substring(common.lastIndexOf('.') + 1);
    Map<String, String> fields = new LinkedHashMap<>();
    fields.put(name.isEmpty() && !list.isEmpty() ? "value" : name, text);
    fields.putIfAbsent(Column.LIST, list);
    bareLists.computeIfAbsent(common, k -> new Records(list, budget)).add(fields, line());
  }

  /** Reads one row of a list, and returns the list's table. */
  private Records element(
      @Nullable Records rows, String list, String path, Map<String, String> fields)
      throws IOException {
    int line = line();
    if (parser.currentToken() == JsonToken.START_ARRAY) {
      for (int position = 1; parser.nextToken() != JsonToken.END_ARRAY; position++) {
        if (parser.currentToken() == JsonToken.START_OBJECT) {
          rows = element(rows, path, path, new LinkedHashMap<>());
        } else {
          value(path, "item " + position, fields, fields);
        }
      }
      if (fields.isEmpty() && rows != null) {
        return rows;
      }
    } else {
      value(path, "", fields, fields);
    }
    return add(rows, list, fields, line);
  }

  private Records add(@Nullable Records known, String list, Map<String, String> fields, int line) {
    Records rows =
        known != null
            ? known
            : records.computeIfAbsent(
                new TreeSet<>(fields.keySet()).toString(), k -> new Records(list, budget));
    fields.putIfAbsent(Column.LIST, list);
    rows.add(fields, line);
    return rows;
  }

  /** Prefers the table with the wanted column, then with times, then known words, then rows. */
  private Table choose(String title) {
    Map<Table, String> paths = new LinkedHashMap<>();
    records.values().forEach(rows -> paths.put(rows.table(source, title), rows.path));
    Map<String, Records> sideBySide = new LinkedHashMap<>();
    for (Records bare : bareLists.values()) {
      Records first = sideBySide.putIfAbsent(bare.size() + " " + ListDays.day(bare.path), bare);
      if (first != null) {
        bare.columns.remove(Column.LIST);
        bare.columns.forEach(
            (name, cells) ->
                first.columns.put(first.columns.containsKey(name) ? bare.path : name, cells));
      }
    }
    sideBySide.values().forEach(rows -> paths.put(rows.table(source, title), rows.path));
    Comparator<Table> likeliest =
        Comparator.comparing((Table t) -> t.has(c -> Records.isWanted(source, c.name())))
            .thenComparing(t -> t.size > 1 && t.has(c -> c.mostly(Stamp::isOne)))
            .thenComparing(t -> t.has(c -> source.layout.knows(c.name())))
            .thenComparingInt(t -> t.size);
    Table best =
        paths.keySet().stream()
            .filter(
                t ->
                    t.has(c -> c.mostly(Cell::isValue))
                        || source.layout.mayBeOfWords(t.columns().stream().map(Column::name)))
            .max(likeliest)
            .orElse(null);
    if (best == null) {
      throw source.error(
          "the JSON holds no list with numbers; check that it is the right file, and not an empty reply or an error from a server");
    }
    String path = Objects.requireNonNull(paths.remove(best));
    List<String> others =
        paths.keySet().stream()
            .filter(table -> table.size > 1)
            .map(paths::get)
            .filter(other -> !path.startsWith(other + "["))
            .toList();
    if (!others.isEmpty()) {
      source.note("read the list %q, and not %q", path, others);
    }
    return best;
  }

  private static String title(Map<String, String> root) {
    List<String> parts = new ArrayList<>();
    root.forEach(
        (name, text) -> {
          if (TELLS_UNIT.matcher(name).find()) {
            parts.add(text.equals("true") ? name : text);
          }
        });
    return String.join(" ", parts);
  }

  private String text() throws IOException {
    return parser.currentToken() == JsonToken.VALUE_NULL ? "" : Words.trim(parser.getText());
  }

  private int line() {
    return parser.currentTokenLocation().getLineNr();
  }

  private static String join(String path, String key) {
    return path.isEmpty() ? key : path + "." + key;
  }
}
