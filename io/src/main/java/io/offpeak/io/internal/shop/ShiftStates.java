package io.offpeak.io.internal.shop;

import io.offpeak.io.internal.cell.Flag;
import io.offpeak.io.internal.cell.Hours;
import io.offpeak.io.internal.cell.Unit;
import io.offpeak.io.internal.roles.ShiftRoles;
import io.offpeak.io.internal.table.Cell;
import io.offpeak.io.internal.table.Column;
import io.offpeak.io.internal.table.Kind;
import io.offpeak.io.internal.table.Table;
import io.offpeak.io.internal.text.Term;
import io.offpeak.io.internal.text.Words;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads whether each row of the shifts opens its time, closes it, or is switched off. */
final class ShiftStates {
  private static final Term CAUSE = Term.of("reason|cause|grund|ursache|motif|motivo");

  private static final int LONGEST_BREAK = 150;

  private final Table table;
  private final List<Column> columns;
  private final @Nullable Unit stated;

  /** Whether the headings say that this is a list of closed times, as "maintenance_id" does. */
  private final boolean listsClosures;

  /** Whether something else hints at that: the file's name, its title, or another heading. */
  private final boolean mayListClosures;

  ShiftStates(Table table) {
    this.table = table;
    columns = table.columns(ShiftRoles.STATE);
    stated = table.statedUnit(ShiftRoles.STATE, Kind.STATE.units);
    List<Column> telling =
        table.columns(
            c ->
                c.isNamed(Term.CLOSED)
                    && (c.has(ShiftRoles.DAYS)
                        || (c.isLeft() && (c.isNamed(Term.ID) || !c.mostly(Cell::isValue)))));
    listsClosures =
        telling.stream()
            .anyMatch(c -> c.isNamed(Term.ID) || c.number == 1 || c.has(ShiftRoles.DAYS));
    String name = Words.key(table.file.replaceFirst(".*[/\\\\#]", "") + " " + table.title);
    // Long stretches in "lunch.csv" are the shifts around that break.
    boolean areLong =
        table
            .rows()
            .mapToObj(
                row ->
                    Hours.between(
                        table.column(ShiftRoles.FROM).get(row),
                        table.column(ShiftRoles.TO).get(row)))
            .allMatch(hours -> hours != null && hours.length() > LONGEST_BREAK);
    mayListClosures =
        !telling.isEmpty()
            || Term.CLOSED.isIn(areLong ? name.replaceAll("lunch|break|pause", "") : name)
            || table.has(c -> c.isNamed(CAUSE));
    // The answer for all rows settles what their remarks might have said.
    if (stated != null || (mayListClosures && columns.isEmpty())) {
      table.columns(c -> c.isLeft() && c.all(Term.CLOSED::isIn)).forEach(Column::markUsed);
    }
  }

  /** Tells whether a row is flagged as not in force, as by "active" or "cancelled". */
  boolean isOff(int row) {
    return columns.stream().anyMatch(column -> isOff(column.at(row)));
  }

  private static boolean isOff(Cell cell) {
    return cell.column().isNamed(Term.ACTIVE)
        ? Flag.isNo(cell.text())
        : Term.VOID.is(cell.text()) && !Term.CLOSED.is(cell.text());
  }

  /** Tells whether a row is open. Any column that says closed decides. */
  boolean isOpen(int row, boolean isWholeDay) {
    List<Cell> cells =
        columns.stream()
            .filter(column -> !column.isNamed(Term.ACTIVE))
            .map(column -> column.at(row))
            .filter(cell -> !cell.isBlank() && !isOff(cell) && !Term.ACTIVE.is(cell.text()))
            .toList();
    List<@Nullable Unit> said = cells.stream().map(this::meaning).toList();
    if (said.contains(Unit.CLOSED) || (!said.isEmpty() && !said.contains(null))) {
      return !said.contains(Unit.CLOSED);
    }
    if (stated != null) {
      return stated == Unit.OPEN;
    }
    if (listsClosures || (mayListClosures && isWholeDay)) {
      table.note(
          "this is a list of closed times, by its name or its headings; if it is not, give {unit state=open}");
      return false;
    }
    List<Unit> answers =
        mayListClosures || isWholeDay
            ? List.of(Unit.CLOSED, Unit.OPEN)
            : List.of(Unit.OPEN, Unit.CLOSED);
    if (!said.isEmpty()) {
      throw cells
          .get(said.indexOf(null))
          .ask("is no known state; write open or closed, or say what all such rows are")
          .orUnits("state", answers);
    }
    if (isWholeDay
        || (mayListClosures && columns.stream().allMatch(column -> column.isNamed(Term.ACTIVE)))) {
      String lack =
          isWholeDay ? "no time and no state" : "no state, and the file may list closed times";
      throw table.ask("in line %d there is %s", table.line(row), lack).orUnits("state", answers);
    }
    return true;
  }

  /**
   * Yes and no answer a heading such as "closed" or "working day". Returns null for an unknown
   * word.
   */
  private @Nullable Unit meaning(Cell cell) {
    String text = cell.text();
    if (!Flag.isOne(text)) {
      return Term.CLOSED.isIn(text) ? Unit.CLOSED : ShiftRoles.WORKS.isIn(text) ? Unit.OPEN : null;
    }
    boolean asksClosed = cell.column().isNamed(Term.CLOSED);
    boolean asksOpen =
        Term.OPEN.isIn(Term.CLOSED.matcher(cell.column().key()).replaceAll(""))
            || (!asksClosed && table.isStated(ShiftRoles.STATE));
    return asksOpen == asksClosed ? null : Flag.isYes(text) == asksOpen ? Unit.OPEN : Unit.CLOSED;
  }
}
