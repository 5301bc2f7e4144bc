package io.offpeak.io.internal.input;

import static java.util.Objects.requireNonNull;

import io.offpeak.io.Problem;
import io.offpeak.io.Timeline;
import io.offpeak.io.internal.cell.PriceUnit;
import io.offpeak.io.internal.file.TextFile;
import io.offpeak.io.internal.format.TableFile;
import io.offpeak.io.internal.instance.BenchmarkFiles;
import io.offpeak.io.internal.instance.JsonInstance;
import io.offpeak.io.internal.instance.Labels;
import io.offpeak.io.internal.instance.StatedPlan;
import io.offpeak.io.internal.instance.StatedProblem;
import io.offpeak.io.internal.instance.StatedSite;
import io.offpeak.io.internal.option.Dialogue;
import io.offpeak.io.internal.option.Interview;
import io.offpeak.io.internal.option.Option;
import io.offpeak.io.internal.option.Settings;
import io.offpeak.io.internal.roles.BaselineRoles;
import io.offpeak.io.internal.roles.JobRoles;
import io.offpeak.io.internal.roles.Layouts;
import io.offpeak.io.internal.roles.MachineRoles;
import io.offpeak.io.internal.roles.SeriesRoles;
import io.offpeak.io.internal.roles.ShiftRoles;
import io.offpeak.io.internal.roles.SiteRoles;
import io.offpeak.io.internal.series.Prices;
import io.offpeak.io.internal.series.SiteTables;
import io.offpeak.io.internal.shop.BaselineTable;
import io.offpeak.io.internal.shop.ShopTables;
import io.offpeak.io.internal.table.Layout;
import io.offpeak.io.internal.time.SlotClock;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a problem from its files, and joins what their readers return. */
public final class ProblemReader {
  /** Tables that a folder may hold, and that belong among the shifts. */
  private static final List<String> CALENDARS =
      List.of("holidays", "calendar", "breaks", "maintenance", "downtime");

  private static final List<Layout> OF_SITE =
      List.of(SiteRoles.LOAD, SiteRoles.GENERATION, SiteRoles.SITE);

  private final InputFiles files;
  private final Dialogue dialogue;
  private final Map<Layout, TableFile> opened = new HashMap<>();
  private @Nullable SlotClock slotClock;

  /** A problem, and the user's own plan for it if one was given. */
  public record Reading(Problem problem, @Nullable StatedPlan baseline) {}

  private ProblemReader(InputFiles files, Dialogue dialogue) {
    this.files = files;
    this.dialogue = dialogue;
  }

  /**
   * Reads one of a benchmark's three files, a JSON instance or result, or tables.
   *
   * @param notes hears one line for each thing that was understood, rounded or left out
   */
  public static Reading read(InputFiles files, Settings settings, Consumer<String> notes) {
    return Interview.run(settings, notes, dialogue -> new ProblemReader(files, dialogue).read());
  }

  private Reading read() {
    if (dialogue.has(Option.BASELINE)) {
      require(BaselineRoles.BASELINE);
    }
    Path whole = files.whole(dialogue);
    Problem problem = whole == null ? readTables() : readWhole(whole);
    TableFile plan = opened.get(BaselineRoles.BASELINE);
    return new Reading(
        problem,
        plan == null ? null : BaselineTable.read(plan, problem, requireNonNull(slotClock)));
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
    OF_SITE.forEach(this::open);
    for (Settings.Setting setting : dialogue.settings.all()) {
      if (!setting.option().is(Option.Trait.ANY_INPUT)
          && (opened.isEmpty() || !setting.option().is(Option.Trait.ANY_TABLE))) {
        throw dialogue.error("%s: %s applies only to tables; drop it", file, setting.option());
      }
    }
    Layouts.check(dialogue, opened::containsKey);
    return text == null
        ? finish(new BenchmarkFiles(file, dialogue).read(), Labels.NONE)
        : JsonInstance.read(text, dialogue, this::finish);
  }

  private Problem finish(StatedProblem stated, Labels labels) {
    Timeline times = labels.timeline();
    boolean needsTimes =
        times != null
            && !opened.isEmpty()
            && times.boundaries().size() == stated.prices().size() + 1;
    SlotClock clock =
        times != null && needsTimes
            ? SlotClock.of(times.slotLength(), times.boundaries())
            : SlotClock.undated(stated.prices().size(), null, null);
    return finish(stated, labels, clock, List.of());
  }

  /** Adds what the flags say of any problem. */
  private Problem finish(
      StatedProblem stated, Labels labels, SlotClock clock, List<StatedSite.Charge> demand) {
    slotClock = clock;
    StatedSite site =
        new SiteTables(stated.site(), labels, clock, dialogue).read(opened::get, demand);
    return (dialogue.has(Option.PAUSES) ? stated.withPauses() : stated)
        .at(site)
        .scaled(labels, dialogue);
  }

  private Problem readTables() {
    TableFile jobs = require(JobRoles.JOBS);
    TableFile machines = require(MachineRoles.MACHINES);
    TableFile priceFile = require(SeriesRoles.PRICES);
    TableFile added = open(SeriesRoles.ADDED_PRICES);
    TableFile shifts = open(ShiftRoles.SHIFTS);
    TableFile routings = open(JobRoles.ROUTINGS);
    OF_SITE.forEach(this::open);
    Layouts.check(dialogue, opened::containsKey);
    Prices own = Prices.read(priceFile, null);
    SlotClock clock = own.series().clock();
    Prices prices = added == null ? own : own.plus(Prices.read(added, clock));
    ShopTables shop = new ShopTables(jobs, machines, shifts, routings, prices);
    Problem problem = finish(shop.at(prices), labels(shop, prices), clock, prices.demand());
    if (dialogue.has(Option.PAUSES)) {
      shop.honoured.add("pauses");
    }
    problem.instance().site().ifPresent(site -> shop.honoured.add("the site"));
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

  private TableFile require(Layout layout) {
    return opened.computeIfAbsent(layout, key -> files.table(layout, dialogue));
  }

  /** Opens a table that a flag gives, or that the folder has if constraints are on. */
  private @Nullable TableFile open(Layout layout) {
    if (dialogue.has(layout.flag())) {
      return require(layout);
    }
    boolean isThere = !layout.equals(SeriesRoles.ADDED_PRICES) && files.has(layout.name());
    if (isThere && (layout.equals(SiteRoles.LOAD) || layout.equals(SiteRoles.GENERATION))) {
      dialogue.note("the table %q is read only if %s names it", layout.name(), layout.flag());
    } else if (isThere && dialogue.readsConstraints()) {
      return require(layout);
    } else if (isThere) {
      dialogue.leaveOut("the table \"" + layout.name() + '"');
    }
    return null;
  }

  private static Labels labels(ShopTables shop, Prices prices) {
    PriceUnit unit = prices.unit();
    Labels plain =
        Labels.named(shop.jobNames, shop.machineNames, prices.series().timeline(), unit.toString())
            .withSteps(shop.steps);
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
