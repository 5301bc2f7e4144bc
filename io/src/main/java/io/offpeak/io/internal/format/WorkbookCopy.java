package io.offpeak.io.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.offpeak.io.internal.file.Xml;
import io.offpeak.io.internal.text.Limits;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.jspecify.annotations.Nullable;
import org.owasp.encoder.Encode;

/**
 * Copies a workbook for the library, without what that would misread: formulas, phonetic guides,
 * conditional formats and ISO dates. It also guards the sizes and indices, which the library
 * trusts, and keeps what the library does not tell: merged cells, and formulas that were never
 * calculated.
 */
final class WorkbookCopy implements Xml.Handler {
  private static final String REMEDY = "save the tables that you need in a workbook of their own";
  private static final int MOST_KEPT = 1_000_000;
  private static final int MOST_SHEET_COLUMNS = 16_384;
  private static final Pattern ADDRESS = Pattern.compile("[A-Z]{1,3}\\d{1,7}");
  private static final Pattern COMMA_NUMBER = Pattern.compile("\\d,\\d");
  private static final Set<String> DROPPED = Set.of("f", "rPh", "dxfs", "extLst");

  /** What the library leaves out of a sheet. */
  final class Extras {
    /** The merged ranges that span several rows. */
    final List<CellRangeAddress> merged = new ArrayList<>();

    /** Maps each formula with no value, or with 0, to that. */
    private final Map<String, String> doubtful = new HashMap<>();

    private final Set<String> calculatedColumns = new HashSet<>();
    int values;
    boolean hasNumbers;

    /**
     * A program that cannot calculate saves 0, and asks the spreadsheet to calculate on opening.
     */
    boolean isUncalculated(String address) {
      String saved = doubtful.get(address);
      return saved != null
          && (saved.isEmpty()
              || (awaitsCalculation && !calculatedColumns.contains(columnOf(address))));
    }
  }

  final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  boolean isWorkbook;
  boolean hasStyles;
  boolean hasCommaNumbers;

  private final String file;
  private final Map<String, Extras> parts = new HashMap<>();
  private final Map<String, String> targets = new HashMap<>();
  private PrintWriter out = new PrintWriter(Writer.nullWriter());
  private Extras part = new Extras();
  private Map<String, String> cell = Map.of();

  /** What the formula of the cell at hand has saved, or null if it is no formula. */
  private @Nullable String saved;

  private boolean awaitsCalculation;
  private int droppedDepth;
  private int cellsInRow;
  private long kept;
  private long keptCharacters;
  private int texts;
  private long lastTextUsed = -1;

  WorkbookCopy(String file, byte[] original) throws IOException {
    this.file = file;
    try (ZipFile zip =
            ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(original))
                .get();
        ZipOutputStream copy = new ZipOutputStream(bytes)) {
      copy.setLevel(Deflater.BEST_SPEED);
      long unzipped = 0;
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        // The sizes that an archive states may be false, so the bytes are counted.
        try (InputStream in = zip.getInputStream(entry)) {
          byte[] buffer = new byte[8192];
          for (int read = 0; read >= 0; read = in.read(buffer)) {
            unzipped += read;
            Limits.require(file, unzipped, Limits.MAX_FILE_BYTES, "bytes after unzipping", REMEDY);
          }
        }
        copy(zip, entry, copy);
      }
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
    if (lastTextUsed >= texts) {
      throw new IOException("a cell refers to a text that is not there");
    }
  }

  /** Returns the extras of the sheet that has this relationship's id. */
  Extras of(String id) {
    String target = targets.getOrDefault(id, "").toLowerCase(Locale.ROOT);
    return parts.getOrDefault(
        target.startsWith("/") ? target.substring(1) : "xl/" + target, new Extras());
  }

  /** Add-ins keep parts of their own, in any encoding, which the library never opens. */
  private void copy(ZipFile zip, ZipArchiveEntry entry, ZipOutputStream copy)
      throws IOException, XMLStreamException {
    String name = entry.getName().toLowerCase(Locale.ROOT);
    boolean isIndex =
        name.matches("\\[content_types].xml|xl/(?:_rels/)?workbook\\d*.xml(?:.rels)?");
    if (!isIndex && !name.matches("xl/.*\\.xml")) {
      return;
    }
    keep();
    part = new Extras();
    parts.put(name, part);
    copy.putNextEntry(new ZipEntry(entry.getName()));
    out =
        new PrintWriter(
            isIndex
                ? Writer.nullWriter()
                : new BufferedWriter(new OutputStreamWriter(copy, UTF_8)));
    try (BufferedReader text =
            new BufferedReader(new InputStreamReader(zip.getInputStream(entry), UTF_8));
        InputStream whole = zip.getInputStream(entry)) {
      text.mark(1);
      if (text.read() != '\uFEFF') {
        text.reset();
      }
      Xml.walk(file, text, this);
      out.flush();
      whole.transferTo(isIndex ? copy : OutputStream.nullOutputStream());
    }
  }

  @Override
  public void start(String name, Map<String, String> attributes, int line) {
    switch (name) {
      case "workbook" -> isWorkbook = true;
      case "calcPr" ->
          awaitsCalculation = attributes.getOrDefault("fullCalcOnLoad", "").matches("1|true");
      case "styleSheet" -> hasStyles = true;
      case "row" -> cellsInRow = 0;
      case "c" -> {
        cell = attributes;
        cell.replace("t", "d", "str");
        if (++cellsInRow > MOST_SHEET_COLUMNS
            || !ADDRESS.matcher(cell.getOrDefault("r", "A1")).matches()) {
          throw new IllegalArgumentException("a cell lies outside the sheet");
        }
      }
      case "f" -> saved = cell.containsKey("r") ? "" : null;
      case "Relationship" -> {
        keep();
        targets.put(attributes.getOrDefault("Id", ""), attributes.getOrDefault("Target", ""));
      }
      case "mergeCell" -> {
        keep();
        CellRangeAddress range = CellRangeAddress.valueOf(attributes.getOrDefault("ref", "A1"));
        if (range.getLastRow() > range.getFirstRow()) {
          part.merged.add(range);
        }
      }
      case "si", "xf", "numFmt", "sheet" -> keep();
      default -> {}
    }
    droppedDepth += droppedDepth > 0 || DROPPED.contains(name) ? 1 : 0;
    if (droppedDepth == 0) {
      out.write("<" + name);
      attributes.forEach(
          (key, value) -> out.write(" " + key + "=\"" + Encode.forXmlAttribute(value) + '"'));
      out.write('>');
    }
  }

  @Override
  public void end(String name, String text) {
    if (droppedDepth > 0) {
      droppedDepth--;
      return;
    }
    switch (name) {
      case "si" -> texts++;
      case "v", "t" -> value(name, text);
      case "c" -> {
        String address = cell.getOrDefault("r", "");
        if ("".equals(saved) || "0".equals(saved)) {
          keep();
          part.doubtful.put(address, saved);
        } else if (saved != null) {
          part.calculatedColumns.add(columnOf(address));
        }
        saved = null;
        cell = Map.of();
      }
      default -> {}
    }
    out.write("</" + name + ">");
  }

  private void value(String name, String text) {
    String type = name.equals("v") ? cell.getOrDefault("t", "n") : "text";
    part.values += text.isEmpty() ? 0 : 1;
    part.hasNumbers |= type.equals("n");
    hasCommaNumbers |= type.equals("text") && COMMA_NUMBER.matcher(text).find();
    // A formula may well give an empty text.
    saved = saved == null ? null : type.equals("str") && text.isEmpty() ? "text" : text;
    keptCharacters += cell.isEmpty() ? text.length() : 0;
    Limits.require(
        file, keptCharacters, Limits.MAX_FILE_BYTES / 4, "characters in different texts", REMEDY);
    if (type.equals("s") && !text.isEmpty()) {
      lastTextUsed = Math.max(lastTextUsed, Integer.parseInt(text));
    }
    out.write(Encode.forXmlContent(text));
  }

  private static String columnOf(String address) {
    return address.replaceAll("\\d", "");
  }

  /** Counts a thing that stays in memory while a sheet is read. */
  private void keep() {
    Limits.require(file, ++kept, MOST_KEPT, "different texts, styles and ranges", REMEDY);
  }
}
