package io.offpeak.io.internal.table;

import static java.util.Objects.requireNonNullElse;

import io.offpeak.io.internal.cell.Amount;
import io.offpeak.io.internal.cell.DecimalMark;
import io.offpeak.io.internal.cell.Unit;
import io.offpeak.io.internal.option.Option;
import io.offpeak.io.internal.text.Numbers;
import io.offpeak.io.internal.text.Term;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Settles a column's decimal mark and its unit, once. */
final class Measures {
  private static final Pattern UNIT_COLUMN = Pattern.compile("(?:\\w+ )?" + Term.UNIT);

  private final Column column;
  private @Nullable DecimalMark mark;
  private @Nullable IntFunction<String> unitOfRow;
  private @Nullable Unit unitOfColumn;

  Measures(Column column) {
    this.column = column;
  }

  BigDecimal number(Cell cell, Amount amount) {
    DecimalMark shown = amount.isAmbiguous() ? settle(cell, amount) : amount.shownMark();
    return Numbers.parse(amount.text(requireNonNullElse(shown, DecimalMark.POINT)), cell::place);
  }

  /** 1,234 is settled by its column, then by the flag, the file's form and the other columns. */
  private DecimalMark settle(Cell cell, Amount amount) {
    if (mark != null) {
      return mark;
    }
    Table table = column.table;
    Set<DecimalMark> own = Amount.shownMarks(table.rows().mapToObj(column::get));
    Set<DecimalMark> all =
        Amount.shownMarks(table.columns().stream().flatMap(other -> other.sample().stream()));
    mark = own.size() == 1 ? own.iterator().next() : table.dialogue.get(Option.DECIMAL_MARK);
    if (mark == null && own.isEmpty()) {
      mark =
          table.pointIsDecimal && amount.digits().contains(".")
              ? DecimalMark.POINT
              : all.size() == 1 ? all.iterator().next() : null;
    }
    if (mark == null) {
      throw cell.ask("has two readings")
          .or(Option.DECIMAL_MARK, "point", "it is " + amount.text(DecimalMark.POINT))
          .or(Option.DECIMAL_MARK, "comma", "it is " + amount.text(DecimalMark.COMMA));
    }
    return mark;
  }

  /** The cell's own unit comes first, then a column of units, the flag and the heading. */
  Cell.Measure measure(Cell cell, String remedy) {
    Amount amount = cell.amount(remedy);
    String word = amount.unit().isEmpty() ? unitOfRow().apply(cell.row()) : amount.unit();
    Unit unit = word.isEmpty() ? unitOfColumn : Unit.in(word, units());
    if (unit == null && !word.isEmpty()) {
      throw cell.error("has the unknown unit %q; %s", word, remedy);
    }
    return new Cell.Measure(number(cell, amount), unit);
  }

  /** A unit without a size only says how to read a column. */
  private List<Unit> units() {
    return column.role().kind().units.stream().filter(unit -> unit.size.signum() > 0).toList();
  }

  private IntFunction<String> unitOfRow() {
    if (unitOfRow == null) {
      Role role = column.role();
      List<Unit> units = units();
      Unit stated = column.table.statedUnit(role, units);
      unitOfColumn = stated != null ? stated : Unit.in(column.name(), units);
      List<Column> beside =
          column.table.columns(
              other ->
                  role.use() == Role.Use.ALWAYS
                      && UNIT_COLUMN.matcher(other.key()).matches()
                      && other.mostly(text -> Unit.named(text, units) != null));
      beside.stream().limit(1).forEach(Column::markUsed);
      unitOfRow = beside.isEmpty() ? row -> "" : beside.get(0)::get;
    }
    return unitOfRow;
  }
}
