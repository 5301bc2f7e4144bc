package io.offpeak.io.internal.series;

import io.offpeak.io.internal.cell.Amount;
import io.offpeak.io.internal.cell.DecimalMark;
import io.offpeak.io.internal.cell.PriceUnit;
import io.offpeak.io.internal.cell.Unit;
import io.offpeak.io.internal.format.TableFile;
import io.offpeak.io.internal.instance.Labels;
import io.offpeak.io.internal.instance.StatedSite;
import io.offpeak.io.internal.instance.StatedSite.Charge;
import io.offpeak.io.internal.option.Dialogue;
import io.offpeak.io.internal.option.Option;
import io.offpeak.io.internal.option.Voice;
import io.offpeak.io.internal.roles.SiteRoles;
import io.offpeak.io.internal.table.Cell;
import io.offpeak.io.internal.table.Claims;
import io.offpeak.io.internal.table.Column;
import io.offpeak.io.internal.table.Layout;
import io.offpeak.io.internal.table.Leftovers;
import io.offpeak.io.internal.table.Role;
import io.offpeak.io.internal.table.RowFilter;
import io.offpeak.io.internal.table.Table;
import io.offpeak.io.internal.text.Decimals;
import io.offpeak.io.internal.text.Numbers;
import io.offpeak.io.internal.text.Words;
import io.offpeak.io.internal.time.SlotClock;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gives a problem its site, from flags and tables. What they say replaces what an instance had. */
public final class SiteTables {

  private final Labels labels;
  private final SlotClock clock;
  private final Dialogue dialogue;
  private final boolean inKilowatts;
  private final PriceUnit unit;
  private List<BigDecimal> load;
  private List<BigDecimal> generation;
  private List<BigDecimal> sellPrices;
  private List<@Nullable BigDecimal> limit;
  private List<Charge> charges;
  private boolean exists;

  /** Starts from the site that a problem has, or from none. */
  public SiteTables(
      @Nullable StatedSite stated, Labels labels, SlotClock clock, Dialogue dialogue) {
    this.labels = labels;
    this.clock = clock;
    this.dialogue = dialogue;
    inKilowatts = labels.energyFactor() != null;
    unit = PriceUnit.in(Objects.requireNonNullElse(labels.priceUnit(), ""));
    exists = stated != null;
    StatedSite site = Objects.requireNonNullElse(stated, StatedSite.PLAIN);
    load = site.load();
    generation = site.generation();
    sellPrices = site.sellPrices();
    limit = site.limit();
    charges = site.peakCharges();
  }

  /**
   * Returns the site, or null if nothing speaks of one.
   *
   * @param tables opens a table, or returns null if it is not read
   * @param demand a tariff's peak charges, in money for each kW
   */
  public @Nullable StatedSite read(
      Function<Layout, @Nullable TableFile> tables, List<Charge> demand) {
    BigDecimal most = flag(Option.POWER_LIMIT, Unit.POWERS, "150kW");
    if (most != null) {
      limit = Collections.singletonList(most);
    }
    TableFile site = tables.apply(SiteRoles.SITE);
    if (site != null) {
      readSite(RowFilter.apply(site.readAll()), most);
    }
    load = export(tables.apply(SiteRoles.LOAD), load);
    generation = export(tables.apply(SiteRoles.GENERATION), generation);
    BigDecimal earned = flag(Option.SELL_PRICE, List.of(), "0.07, in the unit of the prices");
    if (earned != null) {
      noteReplaced(Option.SELL_PRICE, sellPrices);
      sellPrices = List.of(earned);
      dialogue.note("a surplus earns %s %s", Decimals.plain(earned), unit);
    }
    readCharges(demand);
    return exists ? new StatedSite(load, generation, sellPrices, limit, charges) : null;
  }

  private void readSite(Table rows, @Nullable BigDecimal most) {
    if (SiteRoles.SITE.roles().stream()
        .allMatch(
            role -> role.use() != Role.Use.ALWAYS || Claims.candidates(rows, role).isEmpty())) {
      String lack =
          "it has none of the columns load, generation, limit and sell price; add one, or name it as with {column load=NAME}";
      if (dialogue.has(Option.SITE)) {
        throw rows.error(lack);
      }
      rows.note(lack);
      return;
    }
    SeriesTable layout = new SeriesTable(rows, clock);
    Table table = layout.table;
    // An empty cell sets nothing, and a broken formula must not pass for one.
    for (Column column : table.columns(c -> !c.isFree())) {
      for (Cell cell : column.cells(text -> Cell.isMissing(text) && !Cell.isBlank(text))) {
        throw cell.error("is no value; correct it, or clear the cell");
      }
    }
    Function<Role, List<BigDecimal>> powers =
        role -> new Meter(layout, role, inKilowatts).over(clock);
    load = table.column(SiteRoles.SITE_LOAD).exists() ? powers.apply(SiteRoles.SITE_LOAD) : load;
    generation =
        table.column(SiteRoles.SITE_GENERATION).exists()
            ? powers.apply(SiteRoles.SITE_GENERATION)
            : generation;
    if (!table.column(SiteRoles.LIMIT).isEmpty()) {
      // A limit by the hour and the flag's both hold.
      limit = new ArrayList<>(powers.apply(SiteRoles.LIMIT));
      limit.replaceAll(
          own -> Meter.UNLIMITED.compareTo(own) == 0 ? most : most == null ? own : most.min(own));
    }
    if (table.column(SiteRoles.SELL_PRICE).exists()) {
      sellPrices = Prices.of(layout, SiteRoles.SELL_PRICE, BigDecimal.ZERO).in(unit, "the energy");
    }
    exists = true;
    Leftovers.note(table);
  }

  private List<BigDecimal> export(@Nullable TableFile file, List<BigDecimal> otherwise) {
    if (file == null) {
      return otherwise;
    }
    noteReplaced(file.layout.flag(), otherwise);
    SeriesTable layout = new SeriesTable(RowFilter.apply(file.readAll()), clock);
    List<BigDecimal> values = new Meter(layout, file.layout.value(), inKilowatts).over(clock);
    exists = true;
    Leftovers.note(layout.table);
    return values;
  }

  private void readCharges(List<Charge> demand) {
    BigDecimal price = flag(Option.PEAK_PRICE, List.of(), "12, in money for each kW");
    BigDecimal paid = flag(Option.PEAK_PAID, Unit.POWERS, "80kW");
    if (!demand.isEmpty() && !inKilowatts) {
      throw dialogue.error(
          "the tariff has demand charges for each kW, and the machines have plain rates; give them in kW");
    }
    if (price != null && charges.size() + demand.size() > 0) {
      dialogue.note("{peak-price} replaces the other peak charges");
    }
    List<Charge> inMoney =
        price == null ? demand : List.of(new Charge(price, BigDecimal.ZERO, StatedSite.ALL_SLOTS));
    if (!inMoney.isEmpty()) {
      exists = true;
      charges = inMoney.stream().map(one -> one.inUnitsOf(labels.costFactor())).toList();
    }
    if (paid != null && charges.isEmpty()) {
      throw dialogue.error("{peak-paid} needs a peak charge; add {peak-price}, or drop it");
    }
    if (paid != null) {
      charges =
          charges.stream()
              .map(
                  one ->
                      new Charge(
                          one.price(),
                          price == null && !demand.isEmpty() ? paid.max(one.paid()) : paid,
                          one.spans()))
              .toList();
    } else if (!inMoney.isEmpty()) {
      dialogue.note(
          "the whole peak is charged to this plan; if some of it is paid for already, give {peak-paid}");
    }
  }

  private void noteReplaced(Option<?> flag, List<BigDecimal> earlier) {
    if (!earlier.equals(StatedSite.ZERO)) {
      dialogue.note("%s replaces that of the site", flag);
    }
  }

  /**
   * Reads a flag's number. A bare power is in kW, or is a plain rate where the machines have those.
   */
  private @Nullable BigDecimal flag(Option<String> option, List<Unit> units, String example) {
    String text = dialogue.get(option);
    if (text == null) {
      return null;
    }
    exists = true;
    Voice voice = new Voice.Typed(dialogue.format("%s %q ", option, text), dialogue);
    Amount amount = Amount.parse(Words.trim(text));
    Unit named = amount == null ? null : Unit.named(amount.unit(), units);
    if (amount == null
        || !amount.digits().matches("\\d*\\.?\\d*")
        || (named == null && !amount.unit().isEmpty())) {
      throw voice.error("is not understood; write it like %s", example);
    }
    if (named != null && !inKilowatts) {
      throw voice.error(
          "is a power, and the machines have plain rates; give a bare number, or the machines in kW");
    }
    if (amount.negative()
        && (option.equals(Option.PEAK_PRICE) || option.equals(Option.PEAK_PAID))) {
      throw voice.error("is below 0; give zero or more");
    }
    return Numbers.parse(amount.text(DecimalMark.POINT), voice::opening)
        .multiply(named == null ? BigDecimal.ONE : named.size);
  }
}
