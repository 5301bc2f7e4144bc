package io.offpeak.io.internal.compare;

import io.offpeak.io.InputException;
import io.offpeak.io.internal.cell.Amount;
import io.offpeak.io.internal.cell.DecimalMark;
import io.offpeak.io.internal.file.TextFile;
import io.offpeak.io.internal.text.Limits;
import io.offpeak.io.internal.text.Numbers;
import io.offpeak.io.internal.text.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a {@link FrontFile} line by line. The first row of numbers settles the layout. */
final class FrontParser {
  private static final Pattern MOEA_VARIABLES = Pattern.compile("Variables ?= ?(\\d{1,6})");
  private static final Pattern MOEA_OBJECTIVES = Pattern.compile("Objectives ?= ?(\\d{1,6})");
  private static final Pattern PANDAS_HEADER = Pattern.compile("[,;\\t]?0[,;\\t ]1");

  private record Cells(int line, String makespan, String cost) {}

  private final TextFile file;
  private final @Nullable FrontColumns given;
  private final Consumer<String> notes;
  private final List<List<Cells>> sets = new ArrayList<>();
  private FrontColumns columns = new FrontColumns(0, 1);
  private boolean assumed;
  private @Nullable FrontLine header;
  private int variables = -1;
  private char separator;
  private int width;
  private int lineNumber;
  private int points;
  private boolean setEnded = true;

  FrontParser(TextFile file, @Nullable FrontColumns given, Consumer<String> notes) {
    this.file = file;
    this.given = given;
    this.notes = notes;
  }

  FrontFile parse() {
    file.forEachLine(
        (line, number) -> {
          lineNumber = number;
          Limits.require(file.name(), number, Limits.MAX_ROWS, "lines", "give one front");
          accept(FrontLine.of(line));
        });
    if (sets.isEmpty()) {
      throw new InputException(
          file.name() + ": no points; give a makespan and a cost on each line, as in \"12 340\"");
    }
    return new FrontFile(numbers(), columns, assumed);
  }

  private void accept(FrontLine line) {
    if (sets.isEmpty() && !startsPoints(line)) {
      readPreamble(line);
    } else if (line.comment() || line.isBlank() || line.equals(header)) {
      setEnded = true;
    } else {
      if (sets.isEmpty()) {
        settleLayout(line);
      }
      addPoint(line);
    }
  }

  private boolean startsPoints(FrontLine line) {
    // With pandas' unnamed columns the header is "0,1". No makespan is 0, unless it comes second.
    boolean pandas =
        (given == null || given.makespan() == 0 || given.cost() > 1)
            && PANDAS_HEADER.matcher(line.text()).matches();
    return !line.comment() && !line.isBlank() && !pandas && (variables > 0 || line.holdsNumbers());
  }

  private void readPreamble(FrontLine line) {
    Matcher declared = MOEA_VARIABLES.matcher(line.text());
    Matcher objectives = MOEA_OBJECTIVES.matcher(line.text());
    if (declared.matches()) {
      variables = Integer.parseInt(declared.group(1));
    } else if (objectives.matches() && !objectives.group(1).equals("2") && given == null) {
      throw fault("the file has " + objectives.group(1) + " objectives; pick two with --columns");
    } else if (!line.isBlank() && (header == null || header.comment() || !line.comment())) {
      header = line;
    }
  }

  private void settleLayout(FrontLine first) {
    separator = first.separator();
    width = first.cells(separator).size();
    FrontColumns known = given != null ? given : namedColumns();
    if (known != null) {
      columns = known;
    } else if (variables > 0 && width >= variables + 2) {
      columns = new FrontColumns(variables, variables + 1);
    } else if (width > 2) {
      throw fault(
          Words.quote(first.text())
              + " has "
              + width
              + " columns; say which hold the makespan and the cost, as in --columns 2,3");
    }
    assumed = known == null;
    int needed = Math.max(columns.makespan(), columns.cost()) + 1;
    if (width < needed) {
      throw fault(
          Words.format(
              "%s has no column %d; give a makespan and a cost on each line%s",
              Words.quote(first.text()), needed, given == null ? "" : ", or correct --columns"));
    }
    if (header != null && !header.comment() && assumed) {
      notes.accept(file.name() + ": took " + Words.quote(header.text()) + " for a header");
    }
  }

  /** NumPy's header is a comment, and need not share the rows' separator. */
  private @Nullable FrontColumns namedColumns() {
    if (header == null) {
      return null;
    }
    for (char between : new char[] {separator, ',', ' '}) {
      List<String> names = header.cells(between);
      // Our own front.csv has columns that stay empty for a method without bounds.
      if (names.size() == width || (names.size() > width && between != ' ' && !header.comment())) {
        return FrontColumns.named(names);
      }
    }
    return null;
  }

  private void addPoint(FrontLine line) {
    List<String> cells = line.cells(separator);
    boolean reaches = cells.size() > Math.max(columns.makespan(), columns.cost());
    boolean optionalColumns = !assumed && header != null && header.cells(separator).size() > 2;
    if (!reaches || (cells.size() != width && !optionalColumns)) {
      throw fault(
          Words.format(
              "%s has %s, but the first point has %d; correct the line, or start it with #",
              Words.quote(line.text()), Words.count(cells.size(), "column"), width));
    }
    Limits.require(file.name(), ++points, Limits.MAX_SLOTS, "points", "give one front");
    if (setEnded) {
      sets.add(new ArrayList<>());
      setEnded = false;
    }
    sets.get(sets.size() - 1)
        .add(new Cells(lineNumber, cells.get(columns.makespan()), cells.get(columns.cost())));
  }

  private List<List<FrontFile.Row>> numbers() {
    Set<DecimalMark> shown =
        Amount.shownMarks(
            sets.stream().flatMap(List::stream).flatMap(c -> Stream.of(c.makespan(), c.cost())));
    return sets.stream().map(set -> set.stream().map(cells -> row(cells, shown)).toList()).toList();
  }

  private FrontFile.Row row(Cells cells, Set<DecimalMark> shown) {
    return new FrontFile.Row(
        cells.line(),
        number(cells.makespan(), cells.line(), shown),
        number(cells.cost(), cells.line(), shown));
  }

  /** The file's other numbers settle one like 1,234. Solvers write 1.234 only as a decimal. */
  private BigDecimal number(String cell, int line, Set<DecimalMark> shown) {
    Amount amount = Amount.parse(cell);
    if (amount == null || !amount.unit().isEmpty()) {
      return Numbers.parse(cell, () -> place(line));
    }
    DecimalMark mark = amount.shownMark();
    if (mark == null && shown.size() == 1) {
      mark = shown.iterator().next();
    }
    if (mark == null && amount.digits().contains(",")) {
      throw new InputException(
          Words.format(
              "%s: the comma in %s may be a decimal or a thousands mark; write 1234 or 1.234",
              place(line), Words.quote(cell)));
    }
    return Numbers.parse(amount.text(mark == null ? DecimalMark.POINT : mark), () -> place(line));
  }

  private String place(int line) {
    return file.name() + ", line " + line;
  }

  private InputException fault(String what) {
    return new InputException(place(lineNumber) + ": " + what);
  }
}
