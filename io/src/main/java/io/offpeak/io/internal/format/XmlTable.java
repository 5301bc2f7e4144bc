package io.offpeak.io.internal.format;

import io.offpeak.io.InputException;
import io.offpeak.io.internal.cell.Stamp;
import io.offpeak.io.internal.file.TextFile;
import io.offpeak.io.internal.file.Xml;
import io.offpeak.io.internal.table.Cell;
import io.offpeak.io.internal.table.Source;
import io.offpeak.io.internal.table.Table;
import io.offpeak.io.internal.text.Limits;
import io.offpeak.io.internal.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/**
 * Finds the table in an XML file of any shape.
 *
 * <p>An element that occurs twice in one parent is a record. Its fields are the attributes and
 * texts below it, named by their paths, as "timeInterval.start". It inherits the fields that stand
 * before it in the records around it, as "parent.resolution". The first pass finds the elements
 * that repeat, the second chooses among them, and the third reads the rows.
 */
final class XmlTable {
  private final TextFile file;
  private final Source source;
  private final Node document = new Node(null, "");
  private int nodes;

  /** All the elements at one path. */
  private final class Node {
    final @Nullable Node parent;
    final String name;
    final Map<String, Node> children = new LinkedHashMap<>();
    boolean repeats;

    /** Whether it lies in a schema, which describes the data and is none. */
    final boolean isSchema;

    long opened;
    long lastParentOpened;
    int records;
    int fit;

    Node(@Nullable Node parent, String name) {
      this.parent = parent;
      this.name = name;
      repeats = parent != null && parent.parent == null;
      isSchema = name.equals("schema") || (parent != null && parent.isSchema);
    }

    Node child(String childName) {
      return children.computeIfAbsent(
          childName,
          key -> {
            Limits.require(
                file.name(), ++nodes, Limits.MAX_COLUMNS, "different fields", "export fewer");
            return new Node(this, key);
          });
    }

    Stream<Node> withDescendants() {
      return Stream.concat(
          Stream.of(this), children.values().stream().flatMap(Node::withDescendants));
    }
  }

  /** An element whose end has not come yet, with the record that its fields go to. */
  private record Open(Node node, String field, Map<String, String> fields, int line) {}

  private XmlTable(TextFile file, Source source) {
    this.file = file;
    this.source = source;
  }

  static Table read(TextFile file, Source source) {
    XmlTable xml = new XmlTable(file, source);
    xml.walk((record, around) -> {});
    return xml.rows(xml.choose());
  }

  /** Prefers records with the wanted field, then with a number under a known name, then many. */
  private Node choose() {
    if (document.children.containsKey("Workbook") || document.children.containsKey("document")) {
      throw source.error(
          "this is a spreadsheet or a text document in XML; save it as .xlsx or CSV");
    }
    String[] lastText = {""};
    walk(
        (record, around) -> {
          Node node = record.node();
          if (node.records++ < Grid.HEAD_ROWS) {
            boolean isOfWords = source.layout.mayBeOfWords(record.fields().keySet().stream());
            record
                .fields()
                .forEach(
                    (name, text) -> {
                      boolean known = source.layout.knows(name) && !Stamp.isOne(text);
                      int fit = Records.isWanted(source, name) ? 3 : known ? 2 : 1;
                      node.fit = Math.max(node.fit, Cell.isValue(text) || isOfWords ? fit : 0);
                      lastText[0] = text;
                    });
          }
        });
    List<Node> tables =
        document
            .withDescendants()
            .filter(node -> node.fit > 1 || (node.fit == 1 && node.records > 1))
            .toList();
    // A document's own fields, such as its revision's number, are no table beside its lists.
    Predicate<Node> holdsList =
        node -> node.withDescendants().anyMatch(list -> list.records > 1 && tables.contains(list));
    Node best =
        tables.stream()
            .filter(node -> node.records > 1 || node.fit == 3 || !holdsList.test(node))
            .max(
                Comparator.comparingInt((Node node) -> node.fit)
                    .thenComparingInt(node -> node.records))
            .orElse(null);
    if (best == null) {
      throw source.error(
          "the XML holds no list with numbers, and ends in %q; check that it is the right file, and not an error from a server",
          lastText[0]);
    }
    List<String> others =
        tables.stream()
            .filter(node -> node.records > 1 && node.withDescendants().noneMatch(best::equals))
            .map(node -> node.name)
            .toList();
    if (!others.isEmpty()) {
      source.note("read the elements %q, and not %q", best.name, others);
    }
    return best;
  }

  private Table rows(Node chosen) {
    Records rows = new Records(file.name());
    walk(
        (record, around) -> {
          if (record.node() == chosen) {
            Map<String, String> fields = new LinkedHashMap<>();
            for (Open outer : around) {
              if (outer.node().repeats) {
                outer.fields().forEach((name, text) -> fields.put("parent." + name, text));
              }
            }
            fields.putAll(record.fields());
            rows.add(fields, record.line());
          }
        });
    return rows.table(source, "");
  }

  /** Hands over each record as it ends, with the elements around it, the outermost first. */
  private void walk(BiConsumer<Open, List<Open>> records) {
    List<Open> open = new ArrayList<>(List.of(new Open(document, "", new LinkedHashMap<>(), 1)));
    Xml.Handler handler =
        new Xml.Handler() {
          @Override
          public void start(String name, Map<String, String> attributes, int line) {
            Open outer = open.get(open.size() - 1);
            Node node = outer.node().child(name);
            node.repeats |= node.opened++ > 0 && node.lastParentOpened == outer.node().opened;
            node.lastParentOpened = outer.node().opened;
            Open inner =
                node.repeats
                    ? new Open(node, "", new LinkedHashMap<>(), line)
                    : new Open(node, join(outer.field(), name), outer.fields(), line);
            attributes.forEach((key, text) -> put(inner, join(inner.field(), key), text));
            open.add(inner);
          }

          @Override
          public void end(String name, String text) {
            Open ended = open.remove(open.size() - 1);
            put(ended, ended.field().isEmpty() ? name : ended.field(), text);
            if (ended.node().repeats) {
              records.accept(ended, open);
            }
          }
        };
    try {
      Xml.walk(file.name(), file.open(), handler);
    } catch (XMLStreamException e) {
      String line = e.getLocation() == null ? "" : ", line " + e.getLocation().getLineNumber();
      String cause = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
      throw new InputException(
          Words.format(
              "%s%s: not valid XML, %q; correct it there, or download the file again",
              file.name(), line, cause),
          e);
    }
  }

  private void put(Open element, String field, String text) {
    String trimmed = Words.trim(text);
    if (!trimmed.isEmpty() && !element.node().isSchema) {
      element.fields().put(field, trimmed);
      Limits.require(
          file.name(),
          element.fields().size(),
          Limits.MAX_COLUMNS,
          "fields in a record",
          "export fewer");
    }
  }

  private static String join(String path, String name) {
    return path.isEmpty() ? name : path + "." + name;
  }
}
