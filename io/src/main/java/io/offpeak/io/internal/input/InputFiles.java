package io.offpeak.io.internal.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElseGet;

import io.offpeak.io.InputException;
import io.offpeak.io.internal.file.TextFile;
import io.offpeak.io.internal.format.TableFile;
import io.offpeak.io.internal.format.Workbook;
import io.offpeak.io.internal.instance.BenchmarkFiles;
import io.offpeak.io.internal.option.Dialogue;
import io.offpeak.io.internal.option.Option;
import io.offpeak.io.internal.shop.JobShopFile;
import io.offpeak.io.internal.table.Layout;
import io.offpeak.io.internal.text.Words;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds and opens the files of a problem, each once, and remembers them so that no output replaces
 * one. A table is the file that an option gives, or else the one of its name in the instance's
 * folder or workbook.
 */
public final class InputFiles {
  private static final List<String> ENDINGS =
      List.of(".csv", ".tsv", ".json", ".txt", ".xlsx", ".xml");
  private static final String ZIP_START = "PK\3\4";

  private final @Nullable Path instance;
  private final Set<Path> found = new LinkedHashSet<>();
  private final Map<Path, byte[]> contents = new HashMap<>();
  private final Map<Path, Workbook> workbooks = new HashMap<>();

  /** Takes an instance's file, a folder or a workbook; or null if options name all the tables. */
  public InputFiles(@Nullable Path instance) {
    this.instance = instance;
  }

  /** Returns the files that were asked for so far. */
  public List<Path> found() {
    return List.copyOf(found);
  }

  /** Returns the file that holds a whole instance, or null if there are only tables. */
  @Nullable Path whole(Dialogue dialogue) {
    if (instance == null || Files.isDirectory(instance) || isWorkbook(instance)) {
      return null;
    }
    found.addAll(BenchmarkFiles.filesOf(instance));
    return BenchmarkFiles.isOne(instance) || !JobShopFile.isOne(text(instance, dialogue))
        ? instance
        : null;
  }

  TextFile text(Path file, Dialogue dialogue) {
    return TextFile.of(file.toString(), bytes(file), dialogue);
  }

  /** Tells whether the instance's folder or workbook has a table, without reading it. */
  boolean has(String name) {
    return instance != null
        && (Files.isDirectory(instance)
            ? inFolder(instance, name) != null
            : isWorkbook(instance) && workbook(instance).find(name) != null);
  }

  /** Opens a table. In "book.xlsx#Spot", what follows the # names a sheet. */
  TableFile table(Layout layout, Dialogue dialogue) {
    Path given =
        requireNonNullElseGet(dialogue.get(layout.flag()), () -> ofInstance(layout, dialogue));
    String text = given.toString();
    int hash = Files.exists(given) ? -1 : text.indexOf('#');
    while (hash >= 0 && !isWorkbook(Path.of(text.substring(0, hash)))) {
      hash = text.indexOf('#', hash + 1);
    }
    Path file = hash < 0 ? given : Path.of(text.substring(0, hash));
    if (!workbooks.containsKey(file) && !isZip(bytes(file))) {
      return new TableFile(text(file, dialogue), layout, dialogue);
    }
    Workbook workbook = workbook(file);
    String wanted = hash < 0 ? layout.name() : text.substring(hash + 1);
    String named = workbook.find(wanted);
    String sheet = named == null && hash < 0 && !file.equals(instance) ? workbook.only() : named;
    if (sheet == null) {
      throw workbook.sheets().isEmpty()
          ? Words.error("%s: the workbook is empty; fill it in and save it", file)
          : dialogue.error(
              "%s: no sheet is named %q among %q; rename one, or choose one as with %s \"%1$s#SHEET\"",
              file, wanted, workbook.sheets(), layout.flag());
    }
    return new TableFile(workbook, sheet, layout, dialogue);
  }

  private Path ofInstance(Layout layout, Dialogue dialogue) {
    if (instance == null) {
      throw dialogue.error(
          "%s is missing; give {jobs}, {machines} and {prices} together", layout.flag());
    }
    if (!Files.isDirectory(instance)
        && !isWorkbook(instance)
        && !layout.flag().equals(Option.JOBS)) {
      throw dialogue.error(
          "%s: a flexible job shop has no powers and no prices; give {machines} and {prices}",
          instance);
    }
    Path file = Files.isDirectory(instance) ? inFolder(instance, layout.name()) : instance;
    if (file == null) {
      throw dialogue.error(
          "%s: the folder has no %s.csv; add it, or give %s FILE",
          instance, layout.name(), layout.flag());
    }
    return file;
  }

  /** A reading may be repeated, and a pipe can be read only once. */
  private byte[] bytes(Path file) {
    found.add(file);
    return contents.computeIfAbsent(file, TextFile::bytes);
  }

  private Workbook workbook(Path file) {
    return workbooks.computeIfAbsent(file, key -> new Workbook(file.toString(), bytes(file)));
  }

  private static boolean isWorkbook(Path file) {
    try (InputStream in =
        Files.isRegularFile(file) ? Files.newInputStream(file) : InputStream.nullInputStream()) {
      return isZip(in.readNBytes(ZIP_START.length()));
    } catch (IOException reportedWhenRead) {
      return false;
    }
  }

  private static boolean isZip(byte[] bytes) {
    return new String(bytes, 0, Math.min(bytes.length, ZIP_START.length()), ISO_8859_1)
        .equals(ZIP_START);
  }

  private static @Nullable Path inFolder(Path folder, String name) {
    try (Stream<Path> listing = Files.list(folder)) {
      List<Path> files = listing.sorted().toList();
      return ENDINGS.stream()
          .flatMap(
              end ->
                  files.stream()
                      .filter(f -> (name + end).equalsIgnoreCase(String.valueOf(f.getFileName()))))
          .findFirst()
          .orElse(null);
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(folder + ": the folder cannot be read; check its access rights", e);
    }
  }
}
