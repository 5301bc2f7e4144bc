package io.offpeak.io.internal.roles;

import io.offpeak.io.internal.cell.PriceUnit;
import io.offpeak.io.internal.cell.Unit;
import io.offpeak.io.internal.option.Choice;
import io.offpeak.io.internal.option.Choice.Verb;
import io.offpeak.io.internal.option.Dialogue;
import io.offpeak.io.internal.option.Option;
import io.offpeak.io.internal.table.Kind;
import io.offpeak.io.internal.table.Layout;
import io.offpeak.io.internal.table.Role;
import io.offpeak.io.internal.text.Nearest;
import io.offpeak.io.internal.text.Words;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** All the tables that Offpeak reads. */
public final class Layouts {
  public static final List<Layout> ALL =
      List.of(
          JobRoles.JOBS,
          MachineRoles.MACHINES,
          SeriesRoles.PRICES,
          SeriesRoles.ADDED_PRICES,
          ShiftRoles.SHIFTS,
          JobRoles.ROUTINGS,
          SiteRoles.LOAD,
          SiteRoles.GENERATION,
          SiteRoles.SITE,
          BaselineRoles.BASELINE);

  private Layouts() {}

  /**
   * Refuses a flag for a table, a role or a unit that does not exist, or for a table that is not
   * read.
   */
  public static void check(Dialogue dialogue, Predicate<Layout> isRead) {
    for (Choice choice : dialogue.settings.choices()) {
      String fault = fault(choice, isRead, dialogue);
      if (fault != null) {
        throw dialogue.error("%s: %s", Option.saying(choice, ""), fault);
      }
    }
  }

  private static @Nullable String fault(
      Choice choice, Predicate<Layout> isRead, Dialogue dialogue) {
    Layout layout =
        ALL.stream().filter(one -> one.name().equals(choice.table())).findFirst().orElse(null);
    if (layout == null) {
      return "there is no such table; "
          + Nearest.remedy(
              choice.table(), ALL.stream().map(Layout::name).toList(), "the tables are");
    }
    if (!isRead.test(layout)) {
      return dialogue.format("that table is not read; give %s, or drop this", layout.flag());
    }
    if (choice.verb() == Verb.KEEP || choice.verb() == Verb.SKIP) {
      return null;
    }
    Role role = layout.role(choice.subject());
    if (role == null) {
      return "that table has no such role; "
          + Nearest.remedy(
              choice.subject(), layout.roles().stream().map(Role::name).toList(), "its roles are");
    }
    List<Unit> units = role.kind().units;
    if (choice.verb() == Verb.COLUMN) {
      return null;
    }
    if (role.kind() == Kind.PRICE) {
      return PriceUnit.isOne(choice.value()) && PriceUnit.in(choice.value()).energy() != null
          ? null
          : dialogue.format(
              "give kWh or MWh, with the money if you like, as EUR/MWh, ct/kWh or p/kWh; name any other money with {currency}");
    }
    return Unit.named(choice.value(), units) != null
        ? null
        : units.isEmpty()
            ? "that role has no unit; drop this"
            : "give one of " + Words.list(units.stream().map(unit -> unit.symbol).toList());
  }
}
