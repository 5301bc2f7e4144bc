package io.offpeak.io.internal.table;

import io.offpeak.io.internal.option.Choice.Verb;
import io.offpeak.io.internal.text.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Accounts for what a reader has not used, so that nothing is dropped in silence. */
public final class Leftovers {
  private Leftovers() {}

  /** Names each column that is left. Call it when the table has been read. */
  public static void note(Table table) {
    List<Column> left = table.columns(Column::isLeft);
    List<Column> turnedOff =
        left.stream()
            .filter(column -> !table.dialogue.readsConstraints() && isConstraint(column))
            .toList();
    if (!turnedOff.isEmpty()) {
      table.dialogue.leaveOut(Column.labels(turnedOff) + " of " + table.file);
    }
    Map<String, List<Column>> byFate = new TreeMap<>();
    for (Column column : left.stream().filter(c -> !turnedOff.contains(c)).toList()) {
      boolean isLimit = column.isNamed(table.layout.limits()) || isConstraint(column);
      byFate
          .computeIfAbsent(
              isLimit ? "the schedule does not honour" : "ignored", fate -> new ArrayList<>())
          .add(column);
    }
    byFate.forEach((fate, columns) -> table.note("%s %s", fate, Column.labels(columns)));
    left.forEach(Leftovers::noteVoidRows);
  }

  /** Tells whether a column would be read as a constraint. */
  public static boolean isConstraint(Column column) {
    return column.table.layout.roles().stream()
        .anyMatch(
            role ->
                (role.use() == Role.Use.CONSTRAINT || role.kind() == Kind.POWER)
                    && role.fits(column)
                    && !column.table.isStated(role));
  }

  /** A row that is called cancelled, or is not flagged as active, was read like any other. */
  private static void noteVoidRows(Column column) {
    Table table = column.table;
    Term voids =
        Term.VOID.is(column.name().replaceFirst("(?i)^is_?", ""))
            ? Term.YES
            : column.isNamed(Term.ACTIVE) ? Term.NO : Term.VOID;
    List<String> values = column.distinct(50).stream().filter(voids::is).toList();
    if (!values.isEmpty()) {
      List<String> flags =
          values.stream()
              .map(value -> table.format("%s", table.saying(Verb.SKIP, column.reference(), value)))
              .toList();
      String lines = table.lines(column.cells(values::contains).stream().mapToInt(Cell::row));
      table.note(
          "also used %s, with %q in column %s; to leave that out, add %s",
          lines, values, column, String.join(" ", flags));
    }
  }
}
