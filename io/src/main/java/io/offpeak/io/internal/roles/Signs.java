package io.offpeak.io.internal.roles;

import static io.offpeak.io.internal.table.Clue.cells;
import static io.offpeak.io.internal.table.Clue.whole;
import static io.offpeak.io.internal.table.Clue.word;

import io.offpeak.io.internal.cell.Amount;
import io.offpeak.io.internal.cell.Flag;
import io.offpeak.io.internal.cell.Unit;
import io.offpeak.io.internal.table.Cell;
import io.offpeak.io.internal.table.Clue;
import io.offpeak.io.internal.table.Clue.Strength;
import io.offpeak.io.internal.table.Column;
import io.offpeak.io.internal.text.Term;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the clues of several tables look for. */
public final class Signs {
  /** Small words beside a job, a machine or a time, as in "date of the order". */
  static final String OF_JOB = "job|order|task|of|the";

  static final String OF_TIME =
      OF_JOB
          + "|date|time|datetime|day|hour|at|on|datum|zeit|uhrzeit|data|fecha|hora|heure|de|da|di|d";
  static final String OF_NAME = Term.NAME + "|" + Term.ID + "|da|de|do|la";
  static final String MACHINE = Term.MACHINE.toString().replace(" ?", "");

  private static final Pattern NO_POWER = Pattern.compile("(?i)%|wh(?! ?(?:/|per) ?h)\\b");
  private static final Term PEOPLE = Term.of("operators?|workers?|staff|people|mitarbeiter");

  /** These group machines, so they name one only if nothing else does. */
  static final Term GROUP = Term.of(Term.TYPE + "|work ?cent(?:er|re)s?|department|cell|abteilung");

  private Signs() {}

  /**
   * Returns the clues to a row's name. A column that tells the rows apart beats one that does not.
   *
   * @param own the words for a row of this table
   */
  static Clue[] names(Term own, Term limits) {
    Clue ofItem = word(own).unless(limits).unless(GROUP);
    Clue distinct =
        ofItem.where(
            column ->
                column.all(cell -> true)
                    && Set.copyOf(column.sample()).size() == column.sample().size());
    return new Clue[] {
      word(Term.NAME)
          .unless(limits)
          .where(column -> column.isNamed(own) || !column.key().contains(" ")),
      distinct.unless(Term.ID),
      distinct.unless(Term.of("operation|task")),
      ofItem.unless(Term.ID),
      ofItem,
      word(own).unless(limits),
      cells(column -> !column.isEmpty() && !column.mostly(Cell::isValue)).unless(limits),
      word(Term.ID).unless(limits)
    };
  }

  /** Returns the clue to other names of a row, such as an order's number. */
  static Clue aliases(Term own, Term limits) {
    return word(Term.of(Term.ID + "|" + Term.NAME + "|" + own))
        .unless(limits)
        .where(column -> !column.isBlank());
  }

  /** Returns the clues to the column of machines in another table. */
  static Clue[] machines() {
    String small = OF_NAME + "|on|runs?|can";
    Predicate<Column> isNoTime = column -> Unit.in(column.name(), Unit.DURATIONS) == null;
    return new Clue[] {
      whole(
              "(?:allowed|eligible|possible|permitted|suitable|alternative|qualified|zulassige|erlaubte|mogliche)"
                  + MACHINE
                  + "|"
                  + MACHINE
                  + "(?:allowed|eligible|permitidas|autorisees|possibles|ammesse)",
              small)
          .where(isNoTime),
      whole(MACHINE, small).where(isNoTime),
      whole("(?:required)?" + MACHINE + Term.TYPE + "|" + Term.TYPE + MACHINE, small + "|of"),
      whole("lines?|linie|linha|ligne|linea|eligible|allowed", small)
          .where(isNoTime)
          .where(column -> !column.mostly(cell -> Amount.isOne(cell) || Flag.isOne(cell)))
    };
  }

  /** Returns the clue to a count of like jobs or machines. */
  static Clue quantity() {
    return word(Term.of(Term.QUANTITY + "|^units$"))
        .unless(PEOPLE)
        .where(column -> !isMoney(column))
        .where(
            column ->
                !column.isNamed(Term.UNIT)
                    || column.mostly(cell -> Amount.parse(cell) != null)
                    || (column.isEmpty() && column.isNamed(Term.QUANTITY)));
  }

  /** Returns the clues to a row's one value, for a word that may head it. */
  static Stream<Clue> value(Clue word, Term limits) {
    Clue named = word.unless(limits).unless(Term.QUANTITY);
    Clue filled = named.where(column -> column.mostly(Cell::isValue));
    return Stream.of(filled.unless(Term.OTHER_MEASURE), filled, named.unless(Term.UNIT));
  }

  /** Returns the clue that takes any column of numbers for a row's value. */
  static Clue onlyNumbers(Term own, Term limits) {
    return cells(column -> column.mostly(Cell::isValue))
        .unless(limits)
        .unless(Term.of(own + "|" + Term.ID + "|" + Term.QUANTITY + "|" + Term.PRICE))
        .as(Strength.GUESS);
  }

  static boolean isMoney(Column column) {
    return Amount.isMoney(column.name(), column.sample());
  }

  static boolean mayBePower(Column column) {
    return !NO_POWER.matcher(column.name()).find() && !isMoney(column);
  }

  /** Tells whether a column's heading or its cells name one of these units. */
  static Predicate<Column> shows(List<Unit> units) {
    return column ->
        Unit.in(column.name(), units) != null
            || column.mostly(cell -> Unit.in(Amount.unitIn(cell), units) != null);
  }
}
