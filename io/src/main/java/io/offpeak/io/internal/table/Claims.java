package io.offpeak.io.internal.table;

import io.offpeak.io.internal.cell.Amount;
import io.offpeak.io.internal.cell.Hours;
import io.offpeak.io.internal.cell.Stamp;
import io.offpeak.io.internal.option.Choice.Verb;
import io.offpeak.io.internal.table.Clue.Strength;
import io.offpeak.io.internal.text.Term;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Hands a table's columns to their roles, and asks where that is not clear. */
public final class Claims {
  private static final Term NO_VALUE = Term.of(Term.ID + "|" + Term.QUANTITY + "|^parent");

  private Claims() {}

  /** Gives each role its column. Those that the user named go first, so none is taken from them. */
  public static Table assign(Table table) {
    List<Role> roles = table.layout.roles();
    roles.stream()
        .filter(role -> table.isStated(role) && !role.clues().isEmpty())
        .forEach(role -> take(table, role));
    if (table.dialogue.readsConstraints()) {
      roles.stream()
          .filter(role -> role.use() == Role.Use.CONSTRAINT)
          .forEach(role -> take(table, role));
    }
    roles.stream().filter(role -> role.use() == Role.Use.ALWAYS).forEach(role -> take(table, role));
    return table;
  }

  /** Gives a role its column, if it has none yet, and returns {@link Table#column(Role)}. */
  public static Column take(Table table, Role role) {
    if (table.columns(role).isEmpty()) {
      claim(table, role, candidates(table, role));
    }
    return table.column(role);
  }

  /** Does the same for a role that the table cannot do without. */
  public static Column require(Table table, Role role) {
    if (take(table, role).exists()) {
      return table.column(role);
    }
    List<Column> guesses =
        table.isStated(role)
            ? List.of()
            : fitting(table, role, Strength.GUESS).flatMap(List::stream).distinct().toList();
    if (guesses.size() == 1) {
      refuseOtherMeasure(guesses.get(0), role);
      table.note("took column %s as the %s, since no other can be", guesses.get(0), role);
      return guesses.get(0).claim(role);
    }
    Predicate<Column> mayBe =
        c ->
            role.kind().ties == Kind.Ties.FIRST
                || (c.mostly(Cell::isValue) && !c.isNamed(NO_VALUE));
    List<Column> offered = guesses.isEmpty() ? table.columns(mayBe.and(Column::isLeft)) : guesses;
    if (offered.isEmpty() || table.isStated(role)) {
      throw table.error(
          "it holds no %ss; add a column \"%1$s\", or give %s one of its %s",
          role, table.saying(Verb.COLUMN, role, "").option(), Column.labels(table.columns()));
    }
    throw table.chooseColumn("no column is clearly the " + role, role, offered);
  }

  /** Returns the columns that a role would take, without taking them. */
  public static List<Column> candidates(Table table, Role role) {
    List<String> stated = table.stated(Verb.COLUMN, role);
    if (!stated.isEmpty()) {
      return stated.stream()
          .filter(name -> !name.equals("none"))
          .map(name -> table.column(table.saying(Verb.COLUMN, role, name), name))
          .distinct()
          .toList();
    }
    if (role.kind().ties == Kind.Ties.ALL) {
      return table.columns(c -> c.isFree() && !c.isList() && role.fits(c));
    }
    Stream<Strength> trusted = Stream.of(Strength.SURE, Strength.WEAK);
    return trusted
        .flatMap(strength -> fitting(table, role, strength))
        .findFirst()
        .orElse(List.of());
  }

  /** Returns the free columns that fit each clue of a strength, unless there are none. */
  private static Stream<List<Column>> fitting(Table table, Role role, Strength strength) {
    return role.clues().stream()
        .filter(clue -> clue.strength() == strength)
        .map(
            clue ->
                table.columns(column -> column.isFree() && !column.isList() && clue.fits(column)))
        .filter(found -> !found.isEmpty());
  }

  private static void claim(Table table, Role role, List<Column> found) {
    Kind.Ties ties = role.kind().ties;
    if (found.size() > 1 && ties == Kind.Ties.JOIN && joinDateAndTime(role, found)) {
      return;
    }
    if (found.size() > 1 && ties != Kind.Ties.ALL && table.isStated(role)) {
      throw table.error("%s are all given as %q; give one", Column.labels(found), role.name());
    }
    if (found.size() > 1 && (ties == Kind.Ties.ASK || ties == Kind.Ties.JOIN)) {
      throw table.chooseColumn(
          Column.labels(found) + " could each be \"" + role + '"', role, found);
    }
    for (Column column : ties == Kind.Ties.ALL ? found : found.stream().limit(1).toList()) {
      if (!table.isStated(role) && !role.fits(column)) {
        refuseOtherMeasure(column, role);
      }
      // A column that the user gave two roles serves both.
      (column.isFree() ? column : table.add(column.name(), column::get)).claim(role);
    }
  }

  private static void refuseOtherMeasure(Column column, Role role) {
    if (role.kind() != Kind.PRICE && Amount.isMoney(column.name(), column.sample())) {
      throw column.table.error(
          "column %s is money, and money is no %s; add a column \"%2$s\"", column, role);
    }
    if (column.isNamed(Term.OTHER_MEASURE) && !Term.OTHER_MEASURE.is(role.name())) {
      throw column
          .table
          .ask(
              "only column %s could be the %s, but its heading names something else; add a column \"%2$s\", or take this one",
              column, role)
          .or(Verb.COLUMN, role, column.reference(), "it is the " + role);
    }
  }

  private static boolean joinDateAndTime(Role role, List<Column> found) {
    List<Column> dates = found.stream().filter(c -> c.mostly(Stamp::isDate)).toList();
    List<Column> times =
        found.stream()
            .filter(c -> c.mostly(cell -> Stamp.isOne(cell) && Hours.minute(cell) >= 0))
            .toList();
    if (found.size() != 2 || dates.size() != 1 || times.size() != 1 || dates.equals(times)) {
      return false;
    }
    Column date = dates.get(0).claim(Layout.PART);
    Column time = times.get(0).claim(Layout.PART);
    IntFunction<String> both =
        row -> (date.get(row) + (time.at(row).isBlank() ? "" : " " + time.get(row))).strip();
    date.table.add(date.name() + " + " + time.name(), both).claim(role);
    return true;
  }

  /**
   * Takes a role's columns, which tell several tables in one apart, and asks for one if they vary.
   */
  public static void requireOne(Table table, Role role, String cause) {
    take(table, role);
    for (Column column : table.columns(c -> c.has(role) && c.varies())) {
      throw table.chooseRows(cause, column).or(Verb.COLUMN, role, "none", "join them");
    }
  }

  /**
   * Asks whether a column that is left has a role, unless the user has named that role's columns.
   */
  public static void doubt(Table table, Role role, Predicate<Column> suspect) {
    Column own = table.column(role);
    for (Column column :
        table.columns(c -> c.isLeft() && !table.isStated(role) && suspect.test(c))) {
      throw table
          .ask(
              "column %s, with %q, may say %s",
              column, column.distinct(3), role.holds().split(";", 2)[0])
          .or(
              Verb.COLUMN,
              role,
              column.reference(),
              own.exists() ? "it does, in place of " + own : "it does")
          .or(Verb.COLUMN, role, own.exists() ? own.reference() : "none", "leave it out");
    }
  }

  /** Asks about each column that is left, and that one of the table's roles has doubts about. */
  public static void raiseDoubts(Table table) {
    for (Role role : table.layout.roles()) {
      doubt(table, role, column -> role.fits(column, Strength.DOUBT));
    }
  }
}
