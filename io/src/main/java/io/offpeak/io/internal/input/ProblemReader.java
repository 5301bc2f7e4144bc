package io.offpeak.io.internal.input;

import io.offpeak.io.Problem;
import io.offpeak.io.internal.cell.PriceUnit;
import io.offpeak.io.internal.file.TextFile;
import io.offpeak.io.internal.format.TableFile;
import io.offpeak.io.internal.instance.BenchmarkFiles;
import io.offpeak.io.internal.instance.JsonInstance;
import io.offpeak.io.internal.instance.Labels;
import io.offpeak.io.internal.option.Dialogue;
import io.offpeak.io.internal.option.Interview;
import io.offpeak.io.internal.option.Option;
import io.offpeak.io.internal.option.Settings;
import io.offpeak.io.internal.roles.JobRoles;
import io.offpeak.io.internal.roles.Layouts;
import io.offpeak.io.internal.roles.MachineRoles;
import io.offpeak.io.internal.roles.SeriesRoles;
import io.offpeak.io.internal.roles.ShiftRoles;
import io.offpeak.io.internal.series.Prices;
import io.offpeak.io.internal.shop.ShopTables;
import io.offpeak.io.internal.table.Layout;
import io.offpeak.io.internal.time.SlotClock;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a problem from its files, and joins what their readers return. */
public final class ProblemReader {
  /** Tables that a folder may hold, and that belong among the shifts. */
  private static final List<String> CALENDARS =
      List.of("holidays", "calendar", "breaks", "maintenance", "downtime");

  private final InputFiles files;
  private final Dialogue dialogue;

  private ProblemReader(InputFiles files, Dialogue dialogue) {
    this.files = files;
    this.dialogue = dialogue;
  }

  /**
   * Reads one of a benchmark's three files, a JSON instance or result, or tables.
   *
   * @param notes hears one line for each thing that was understood, rounded or left out
   */
  public static Problem read(InputFiles files, Settings settings, Consumer<String> notes) {
    return Interview.run(settings, notes, dialogue -> new ProblemReader(files, dialogue).read());
  }

  private Problem read() {
    Path whole = files.whole();
    return whole == null ? readTables() : readWhole(whole);
  }

  private Problem readWhole(Path file) {
    if (Stream.of(Option.JOBS, Option.MACHINES, Option.PRICES).anyMatch(dialogue::has)) {
      throw dialogue.error(
          "%s is no folder or workbook; give either it, or {jobs}, {machines} and {prices}", file);
    }
    TextFile text = BenchmarkFiles.isOne(file) ? null : files.text(file, dialogue);
    if (text != null && !text.isJson()) {
      throw dialogue.error(
          "%s: this is no JSON instance, nor named like a benchmark file (Data_p1.txt); for tables, name their folder, or give {jobs}, {machines} and {prices}",
          file);
    }
    for (Settings.Setting setting : dialogue.settings.all()) {
      if (!setting.option().is(Option.Trait.ANY_INPUT)) {
        throw dialogue.error("%s: %s applies only to tables; drop it", file, setting.option());
      }
    }
    return text == null
        ? new BenchmarkFiles(file, dialogue).read().scaled(Labels.NONE, dialogue)
        : JsonInstance.read(text, dialogue);
  }

  private Problem readTables() {
    TableFile jobs = files.table(JobRoles.JOBS, dialogue);
    TableFile machines = files.table(MachineRoles.MACHINES, dialogue);
    TableFile priceFile = files.table(SeriesRoles.PRICES, dialogue);
    TableFile added =
        dialogue.has(Option.ADD_PRICES) ? files.table(SeriesRoles.ADDED_PRICES, dialogue) : null;
    TableFile shifts = constraints(ShiftRoles.SHIFTS);
    TableFile routings = constraints(JobRoles.ROUTINGS);
    Layouts.check(
        dialogue,
        layout ->
            Stream.of(jobs, machines, priceFile, added, shifts, routings)
                .anyMatch(file -> file != null && file.layout.equals(layout)));
    Prices own = Prices.read(priceFile, null);
    SlotClock clock = own.series().clock();
    Prices prices = added == null ? own : own.plus(Prices.read(added, clock));
    ShopTables shop = new ShopTables(jobs, machines, shifts, routings, prices);
    Problem problem = shop.at(prices).scaled(labels(shop, prices), dialogue);
    dialogue.note(
        "%s; costs are %s",
        shop.describe(), costUnit(shop.inKilowatts(), problem.currency(), prices.unit()));
    for (String name : CALENDARS.stream().filter(files::has).toList()) {
      dialogue.note("the schedule does not honour the table %q; put its rows in \"shifts\"", name);
    }
    if (!shop.honoured.isEmpty()) {
      String zone =
          clock.fallsBackOnUtc(dialogue)
              ? "; times are in UTC, as the prices are, unless you give {time-zone}"
              : "";
      dialogue.note("honouring %s" + zone, String.join(", ", shop.honoured));
    } else if (dialogue.readsConstraints()) {
      dialogue.note(
          "the tables state no constraint, so any job may run on any machine, at any time");
    }
    return problem;
  }

  /** Opens a table of constraints, if there is one and they are on. */
  private @Nullable TableFile constraints(Layout layout) {
    boolean isThere = dialogue.has(layout.flag()) || files.has(layout.name());
    if (isThere && !dialogue.readsConstraints()) {
      dialogue.leaveOut("the table \"" + layout.name() + '"');
    }
    return isThere && dialogue.readsConstraints() ? files.table(layout, dialogue) : null;
  }

  private static Labels labels(ShopTables shop, Prices prices) {
    PriceUnit unit = prices.unit();
    Labels plain =
        Labels.named(shop.jobNames, shop.machineNames, prices.series().timeline(), unit.toString());
    if (!shop.inKilowatts()) {
      return plain;
    }
    prices.requireUnit("the machines are in kW");
    Duration length = prices.series().clock().slotLength();
    if (length == null) {
      throw prices
          .table()
          .ask("the machines are in kW, and the prices do not tell a slot's length")
          .orSlotLengths();
    }
    return plain.inMoney(unit.costFactor(length), unit.currency(), PriceUnit.energyFactor(length));
  }

  private String costUnit(boolean inKilowatts, @Nullable String currency, PriceUnit unit) {
    if (!inKilowatts) {
      return "rate times price"
          + (unit.energy() == null
              ? ""
              : dialogue.formatFor("machines", " ({unit power=kW} gives money)"));
    }
    return currency != null
        ? "in " + currency
        : dialogue.format(
            "in %s (name it with {currency})",
            unit.hundredths() ? "the whole currency, not cents" : "the prices' money");
  }
}
