package io.offpeak.io.internal.table;

import io.offpeak.io.internal.option.Choice;
import io.offpeak.io.internal.option.Choice.Verb;
import io.offpeak.io.internal.option.Option;
import io.offpeak.io.internal.text.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Keeps the rows that the user's {@code keep} and {@code skip} options ask for. */
public final class RowFilter {
  private static final int MOST_VALUES = 100_000;

  private RowFilter() {}

  public static Table apply(Table all) {
    Table table = all;
    for (Verb verb : List.of(Verb.KEEP, Verb.SKIP)) {
      Map<Integer, List<Choice>> byColumn = new LinkedHashMap<>();
      for (Choice choice : all.choices(verb)) {
        byColumn.computeIfAbsent(column(all, choice).number, key -> new ArrayList<>()).add(choice);
      }
      for (Map.Entry<Integer, List<Choice>> choices : byColumn.entrySet()) {
        table =
            filter(
                table.columns().get(choices.getKey() - 1), choices.getValue(), verb == Verb.KEEP);
      }
    }
    return table;
  }

  /** A heading in full beats a role's name, which beats a part of a heading. */
  private static Column column(Table table, Choice choice) {
    Role role = table.layout.role(choice.subject());
    boolean isHeading = table.has(c -> c.key().equals(Words.key(choice.subject())));
    List<Column> ofRole = role == null || isHeading ? List.of() : Claims.candidates(table, role);
    return ofRole.isEmpty()
        ? table.column(Option.saying(choice, ""), choice.subject())
        : ofRole.get(0);
  }

  private static Table filter(Column column, List<Choice> choices, boolean keeps) {
    Table table = column.table;
    Set<String> values = new LinkedHashSet<>();
    for (Choice choice : choices) {
      List<String> meant = meant(column, choice.value(), keeps);
      if (meant.isEmpty()) {
        table.note("no row has %q in column %s", choice.value(), column);
      }
      values.addAll(meant);
    }
    column.markUsed();
    Table kept = table.select(row -> values.contains(column.get(row)) == keeps);
    if (kept.size == 0) {
      throw table.error(
          "%s leaves no row; column %s holds %q",
          Option.saying(choices.get(0), ""), column, column.distinct(MOST_VALUES));
    }
    if (kept.size < table.size) {
      table.note(
          "left out %s whose %s is %s%q",
          Words.count(table.size - kept.size, "row"), column, keeps ? "not " : "", values);
    }
    return kept;
  }

  /**
   * Returns the values that the user means: in any case, or else the one with the same words. A
   * part will do only to keep rows, so that skipping "finished" leaves "not finished" alone.
   */
  private static List<String> meant(Column column, String wanted, boolean keeps) {
    List<String> same =
        column.cells(wanted::equalsIgnoreCase).stream().map(Cell::text).distinct().toList();
    Set<String> values = same.isEmpty() ? column.distinct(MOST_VALUES) : Set.of();
    String key = Words.key(wanted);
    List<String> alike = values.stream().filter(value -> Words.key(value).equals(key)).toList();
    if (alike.size() != 1 && keeps) {
      alike = values.stream().filter(value -> Words.has(Words.key(value), key)).toList();
    }
    return alike.size() == 1 ? alike : same;
  }
}
