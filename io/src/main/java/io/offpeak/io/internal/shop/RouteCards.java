package io.offpeak.io.internal.shop;

import io.offpeak.io.internal.roles.JobRoles;
import io.offpeak.io.internal.roles.StepRoles;
import io.offpeak.io.internal.table.Claims;
import io.offpeak.io.internal.table.Clue.Strength;
import io.offpeak.io.internal.table.Column;
import io.offpeak.io.internal.table.Layout;
import io.offpeak.io.internal.table.Role;
import io.offpeak.io.internal.table.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the steps in a table of jobs, and gives each of its rows all that its order says. */
final class RouteCards {
  private RouteCards() {}

  /** Returns the table itself if it has no steps. Otherwise a row's name is that of its order. */
  static Table prepare(Table table) {
    Role role = StepRoles.STEP;
    if (!table.dialogue.readsConstraints()
        && !table.isStated(role)
        && !table.column(role).exists()) {
      for (Column column :
          Stream.of(Strength.SURE, Strength.DOUBT)
              .flatMap(
                  strength ->
                      table
                          .columns(
                              c ->
                                  c.isFree()
                                      && role.fits(c, strength)
                                      && !JobRoles.MACHINES.fits(c))
                          .stream())
              .limit(1)
              .toList()) {
        table.dialogue.leaveOut("the order of the steps in column " + column + " of " + table.file);
        column.markUsed();
      }
      return table;
    }
    Column steps = Claims.take(table, role);
    if (!steps.exists()) {
      Claims.raiseDoubts(table);
      return table;
    }
    if (JobRoles.MACHINES.fits(steps) && !table.isStated(JobRoles.MACHINES)) {
      table.add(steps.name(), steps::get).claim(JobRoles.MACHINES);
    }
    List<Column> owners = owners(steps);
    String[] names = names(steps, owners);
    Map<String, Integer> firstRows = new HashMap<>();
    int[] first =
        table.rows().map(row -> firstRows.computeIfAbsent(names[row], name -> row)).toArray();
    List<Column> ofOrders =
        Stream.of(JobRoles.QUANTITY, JobRoles.RELEASE, JobRoles.DUE)
            .flatMap(one -> Claims.candidates(table, one).stream())
            .filter(c -> table.rows().allMatch(row -> first[row] == row || c.at(row).isBlank()))
            .toList();
    if (!ofOrders.isEmpty()) {
      table.note("took %s of an order's first row for all its steps", Column.labels(ofOrders));
    }

    owners.forEach(column -> column.claim(Layout.PART));
    Table cards = table.rewritten(ofOrders, cell -> cell.column().get(first[cell.row()]));
    cards
        .add(owners.isEmpty() ? "order" : owners.get(0).name(), row -> names[row])
        .claim(JobRoles.NAME);
    // An order may have a row of its own above its steps.
    return cards.select(
        row ->
            !steps.at(row).isBlank()
                || row + 1 == first.length
                || first[row + 1] != row
                || steps.at(row + 1).isBlank());
  }

  /**
   * Returns the fewest columns that tell the orders apart, as an order's number and its item may.
   */
  private static List<Column> owners(Column steps) {
    List<Column> owners = new ArrayList<>();
    Comparator<Column> clearest = Comparator.comparing(owner -> -countSteps(steps, List.of(owner)));
    List<Column> all = StepRoles.owners(steps.table);
    List<Column> split = all.stream().filter(owner -> StepRoles.splits(steps, owner)).toList();
    for (Column owner : (split.isEmpty() ? all : split).stream().sorted(clearest).toList()) {
      long before = owners.isEmpty() ? 0 : countSteps(steps, owners);
      owners.add(owner);
      if (countSteps(steps, owners) == before) {
        owners.remove(owner);
      }
    }
    return owners;
  }

  private static long countSteps(Column steps, List<Column> owners) {
    String[] names = names(steps, owners);
    return steps
        .table
        .rows()
        .mapToObj(row -> List.of(names[row], steps.get(row)))
        .distinct()
        .count();
  }

  /** Returns each row's order. A step without one continues the order above. */
  private static String[] names(Column steps, List<Column> owners) {
    String[] names = new String[steps.table.size];
    Map<String, String> spellings = new HashMap<>();
    for (int row = 0; row < names.length; row++) {
      int at = row;
      String own =
          owners.stream().map(owner -> owner.get(at)).collect(Collectors.joining(" ")).strip();
      names[row] =
          !own.isEmpty() || steps.at(row).isBlank()
              ? spellings.computeIfAbsent(Names.loose(own), key -> own)
              : row == 0 ? "order 1" : names[row - 1];
    }
    return names;
  }
}
