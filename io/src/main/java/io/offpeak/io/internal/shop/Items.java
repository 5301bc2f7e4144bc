package io.offpeak.io.internal.shop;

import static java.util.Objects.requireNonNull;

import io.offpeak.io.internal.cell.Amount;
import io.offpeak.io.internal.cell.Durations;
import io.offpeak.io.internal.cell.Stamp;
import io.offpeak.io.internal.option.Choice.Verb;
import io.offpeak.io.internal.option.Question;
import io.offpeak.io.internal.option.Voice;
import io.offpeak.io.internal.roles.JobRoles;
import io.offpeak.io.internal.roles.StepRoles;
import io.offpeak.io.internal.table.Cell;
import io.offpeak.io.internal.table.Claims;
import io.offpeak.io.internal.table.Column;
import io.offpeak.io.internal.table.Leftovers;
import io.offpeak.io.internal.table.Table;
import io.offpeak.io.internal.text.Limits;
import io.offpeak.io.internal.text.Numbers;
import io.offpeak.io.internal.text.Term;
import io.offpeak.io.internal.text.Words;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the tables of jobs and of machines share: names, and rows that stand for several alike. */
final class Items {
  /** A row that makes so many jobs may well be one order, with its number of pieces. */
  private static final int MANY = 20;

  private static final Term PIECES = Term.of("|x|pcs?|pieces?|stk|stuck|ea");

  final Table table;

  /** The name of each job or machine, with each copy on its own. */
  final List<String> names = new ArrayList<>();

  private final String noun;

  /** The table with the rows that the user left out, which other tables may name. */
  private final Table unfiltered;

  private final Column quantities;

  /** The first copy of each row, and then the number of all. */
  private final int[] firstOfRow;

  private final IntArrayList rowOfItem = new IntArrayList();
  private final boolean areLots;
  private final List<BigDecimal> pieces = new ArrayList<>();
  private @Nullable Names index;

  /**
   * Reads the rows, and counts their copies.
   *
   * @param all the rows that the user kept, with their roles
   * @param areLots whether a quantity counts the pieces of one item
   */
  Items(
      Table unfiltered, Table all, String noun, int limit, boolean mayLackValues, boolean areLots) {
    this.noun = noun;
    this.unfiltered = unfiltered;
    this.areLots = areLots;
    boolean hasHeader = all.has(column -> !column.name().isEmpty());
    Column values =
        hasHeader && mayLackValues
            ? all.column(all.layout.value())
            : Claims.require(all, all.layout.value());
    table = TotalRows.drop(all.column("name"), values, all.column("quantity"), values);
    quantities = table.column("quantity");
    if (!areLots) {
      refuseOrderSizes();
    } else if (!quantities.exists()) {
      Claims.doubt(
          table, quantities.role(), column -> column.mostly(Amount::isOne) && !isSpokenFor(column));
    }
    firstOfRow = new int[table.size + 1];
    for (int row = 0; row < table.size; row++) {
      int copies = copies(quantities.at(row), limit);
      for (int copy = 1; copy <= copies; copy++) {
        names.add(name(table.column("name").at(row)) + (copies == 1 ? "" : " #" + copy));
        rowOfItem.add(row);
      }
      firstOfRow[row + 1] = names.size();
    }
    if (names.isEmpty()) {
      throw table.error("every quantity is 0; give at least one %s", noun);
    }
    noteCounts(values);
  }

  private int copies(Cell cell, int limit) {
    Amount amount = Amount.parse(cell.text());
    boolean isCount =
        amount != null && (PIECES.is(amount.unit()) || table.isStated(quantities.role()));
    BigDecimal count = isCount ? cell.number(requireNonNull(amount)) : BigDecimal.ONE;
    if ((!isCount && !cell.text().isEmpty())
        || !(areLots || Numbers.isWhole(count))
        || count.signum() < 0) {
      throw orOneEach(
          cell.ask("is not a quantity; give a whole number from 0 to %,d, or do without", limit));
    }
    pieces.add(areLots ? count : BigDecimal.ONE);
    count = areLots ? BigDecimal.valueOf(count.signum()) : count;
    if (names.size() + count.doubleValue() > limit && isCount) {
      throw orOneEach(
          cell.ask("makes more than the limit of %,d %ss; plan fewer, or do without", limit, noun));
    }
    table.limit(names.size() + count.longValue(), limit, noun + "s", "plan fewer at a time");
    if (count.signum() == 0 || (!isCount && quantities.exists())) {
      cell.remark(
          isCount ? "left out %s with a quantity of 0" : "counted %s with no quantity once", "row");
    }
    return count.intValueExact();
  }

  Question orOneEach(Question question) {
    return question.or(Verb.COLUMN, "quantity", "none", "each row is just one " + noun);
  }

  /** A row that starts and ends one duration apart is one run, however many pieces it makes. */
  private void refuseOrderSizes() {
    int[] repeated =
        table
            .rows()
            .filter(row -> !quantities.get(row).matches("[01]?(?:[.,]0)?"))
            .limit(100)
            .toArray();
    for (Column start :
        table.columns(c -> c.isNamed(Term.START) && !table.isStated(quantities.role()))) {
      for (Column end : table.columns(Column::isNamedEnd)) {
        if (2 * Arrays.stream(repeated).filter(row -> isOneRun(start, end, row)).count()
            > repeated.length) {
          throw orOneEach(
                  table.ask(
                      "column %s would repeat the rows, but each runs once from %s to %s",
                      quantities, start, end))
              .or(Verb.COLUMN, "quantity", quantities.reference(), "repeat the rows");
        }
      }
    }
  }

  private boolean isOneRun(Column start, Column end, int row) {
    Stamp from = Stamp.parse(start.get(row));
    Stamp to = Stamp.parse(end.get(row));
    if (from == null || to == null || from.second() == null || to.second() == null) {
      return false;
    }
    double duration = TotalRows.number(table.column(JobRoles.DURATION).get(row));
    // The unit is not settled yet, and days may lie between the two.
    DoubleStream readings =
        DoubleStream.of(duration, 60 * duration, 3600 * duration).filter(seconds -> seconds >= 120);
    return start.has(JobRoles.START)
        || readings.anyMatch(
            seconds ->
                Math.abs(
                        Math.IEEEremainder(
                            seconds - to.secondOr(0) + from.secondOr(0), Durations.DAY))
                    <= 60);
  }

  private String name(Cell cell) {
    if (cell.text().length() > Limits.MAX_NAME_LENGTH) {
      throw cell.error(
          "passes the limit of %d characters in a name; shorten it", Limits.MAX_NAME_LENGTH);
    }
    return cell.text().isEmpty() ? noun + " " + (cell.row() + 1) : Names.printable(cell.text());
  }

  /** Reads each row that has copies, and returns what it gives for each of them. */
  <T> List<T> map(IntFunction<T> reader) {
    List<T> all = new ArrayList<>();
    table
        .rows()
        .filter(row -> copies(row) > 0)
        .forEach(row -> all.addAll(Collections.nCopies(copies(row), reader.apply(row))));
    return all;
  }

  /** Returns the row of a job or a machine. */
  int row(int item) {
    return rowOfItem.getInt(item);
  }

  int copies(int row) {
    return firstOfRow[row + 1] - firstOfRow[row];
  }

  /** Returns how many pieces each of a row's items has. */
  BigDecimal pieces(int row) {
    return pieces.get(row);
  }

  /** Speaks of a job or a machine, by its row's line and its name. */
  Voice about(int row, String name) {
    return new Voice.Typed(
        Words.format("%s, line %d: %q ", table.file, table.line(row), name), table.dialogue);
  }

  /** Returns the names by which other tables know these. */
  Names index() {
    if (index == null) {
      Claims.take(table, table.column("id").role());
      index =
          index(
              table.column("name"),
              table.columns(
                  c ->
                      c.has(table.column("id").role())
                          || (c.has(StepRoles.STEP)
                              && c.distinct(table.size).size() == table.size)));
    }
    return index;
  }

  /** Returns the names in one column, and other names beside them. */
  Names index(Column named, List<Column> aliases) {
    Set<String> headings =
        Stream.concat(aliases.stream(), Stream.of(named))
            .map(Column::name)
            .collect(Collectors.toSet());
    Names found =
        new Names(noun, table.file, unfiltered.columns(column -> headings.contains(column.name())));
    for (int row = 0; row < table.size; row++) {
      int first = firstOfRow[row];
      int end = firstOfRow[row + 1];
      found.add(name(named.at(row)), first, end);
      for (int copy = first; copy < end && end - first > 1; copy++) {
        found.addAlias(names.get(copy), copy, copy + 1);
      }
      for (Column alias : aliases) {
        found.addAlias(alias.get(row), first, end);
      }
    }
    return found;
  }

  /** Neither a great many copies, nor a count under a name that we do not know, may pass unseen. */
  private void noteCounts(Column values) {
    if (table.rows().anyMatch(row -> copies(row) >= MANY)) {
      table.note(
          "column %s made %,d %ss of %s; if each row is one, give {column quantity=none}",
          quantities, names.size(), noun, Words.count(table.size, "row"));
    }
    if (areLots && quantities.exists()) {
      table.note(
          "took each row as one lot, so its duration and any energy count for each of %s; for a job of each piece, give {unit quantity=jobs}",
          quantities);
    }
    if (values.isNamed(Term.TOTAL) && (names.size() > table.size || areLots)) {
      table.note(
          "took column %s as that of each one in a quantity, and not of all together", values);
    }
    for (Column column :
        table.columns(
            c -> c.isLeft() && !quantities.exists() && !table.isStated(quantities.role()))) {
      boolean isAmount = column.isNamed(Term.QUANTITY) && JobRoles.isStuff(column);

      if (isAmount || (column.mostly(cell -> cell.matches("\\d{1,3}")) && !isSpokenFor(column))) {
        table.note(
            "column %s %srepeats no %s; if it should, give %s",
            column,
            isAmount ? "is an amount and no count, so it " : "",
            noun,
            table.saying(Verb.COLUMN, "quantity", column.reference()));
        column.markUsed();
      }
    }
  }

  private boolean isSpokenFor(Column column) {
    return column.countsRows()
        || StepRoles.NAMES_STEPS.fits(column)
        || column.isNamed(Term.ID)
        || column.isNamed(table.layout.limits())
        || Leftovers.isConstraint(column);
  }

  /** Names the columns that were read. */
  String describe(int count, String unit) {
    Column values = table.column(table.layout.value());
    String from = values.exists() ? "column " + values + unit : table.file;
    return Words.count(count, noun)
        + " from "
        + from
        + (quantities.exists() ? " with the quantities in " + quantities : "");
  }
}
