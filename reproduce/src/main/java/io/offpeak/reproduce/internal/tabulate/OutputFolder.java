package io.offpeak.reproduce.internal.tabulate;

import io.offpeak.io.internal.AtomicFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Gathers a report's files, and then replaces the previous report with them. */
final class OutputFolder {
  /** The files that only some campaigns write. Nothing else is ever deleted. */
  private static final Pattern OURS =
      Pattern.compile(
          "((table\\d\\d-(small|large)|large-exact)-[a-z-]+|published-means|literal-times)"
              + "\\.(csv|md|tex)"
              + "|instance\\d\\d\\.svg|results\\.md");

  private final Path folder;
  private final boolean generated;
  private final Map<Path, AtomicFile.Content> files = new LinkedHashMap<>();

  OutputFolder(Path folder, boolean generated) {
    this.folder = folder;
    this.generated = generated;
  }

  /** Returns a title that cannot be mistaken for the benchmark's when it is not. */
  String label(String title) {
    return generated ? title + " (generated instances, not the benchmark)" : title;
  }

  void add(String name, String text) {
    files.put(folder.resolve(name), out -> out.write(text));
  }

  /** Adds a table as CSV, Markdown and LaTeX. */
  void addTable(String name, String title, Function<Labels, Table> layout) {
    addTable(name, title, "", layout);
  }

  /** Adds a table that bears a caveat in every format. The caveat is in brackets, or empty. */
  void addTable(String name, String plainTitle, String caveat, Function<Labels, Table> layout) {
    String title = plainTitle + caveat;
    Table keyed = layout.apply(Labels.KEYS);
    List<String> header = new ArrayList<>(keyed.header());
    header.set(0, header.get(0) + caveat + (generated ? " (generated instances)" : ""));
    files.put(folder.resolve(name + ".csv"), new Table(header, keyed.rows())::writeCsv);
    Table worded = layout.apply(Labels.WORDS);
    add(name + ".md", "# " + label(title) + "\n\n" + worded.markdown());
    // LaTeX numbers its tables itself.
    add(name + ".tex", worded.latex(label(title).replaceFirst("^Table \\d+\\. ", "")));
  }

  void write() throws IOException {
    AtomicFile.writeAll(files);
    for (String part : List.of("tables", "beyond", "plots")) {
      if (Files.isDirectory(folder.resolve(part))) {
        try (Stream<Path> listing = Files.list(folder.resolve(part))) {
          for (Path file : listing.filter(this::isLeftOver).toList()) {
            Files.delete(file);
          }
        }
      }
    }
  }

  private boolean isLeftOver(Path file) {
    return !files.containsKey(file) && OURS.matcher(file.getFileName().toString()).matches();
  }
}
