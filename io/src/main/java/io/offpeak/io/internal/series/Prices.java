package io.offpeak.io.internal.series;

import io.offpeak.io.internal.cell.Amount;
import io.offpeak.io.internal.cell.Durations;
import io.offpeak.io.internal.cell.Hours;
import io.offpeak.io.internal.cell.PriceUnit;
import io.offpeak.io.internal.format.TableFile;
import io.offpeak.io.internal.instance.StatedSite;
import io.offpeak.io.internal.option.Choice.Verb;
import io.offpeak.io.internal.option.Question;
import io.offpeak.io.internal.roles.SeriesRoles;
import io.offpeak.io.internal.table.Cell;
import io.offpeak.io.internal.table.Claims;
import io.offpeak.io.internal.table.Column;
import io.offpeak.io.internal.table.Leftovers;
import io.offpeak.io.internal.table.Role;
import io.offpeak.io.internal.table.RowFilter;
import io.offpeak.io.internal.table.Table;
import io.offpeak.io.internal.tariff.OpenEiTariff;
import io.offpeak.io.internal.text.Decimals;
import io.offpeak.io.internal.text.Term;
import io.offpeak.io.internal.text.Words;
import io.offpeak.io.internal.time.SlotClock;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The prices of a problem, with what is known of their unit. One reader serves every table of them.
 *
 * @param demand the tariff's peak charges, in money for each kW
 */
public record Prices(Table table, Series series, PriceUnit unit, List<StatedSite.Charge> demand) {
  private static final String REMEDY = "write a price like 12.5, or leave the cell empty";
  private static final Term PART =
      Term.of(
          "components?|parts?|items?|fees?|charges?|lev(?:y|ies)|\\w*bestandteil|komponente|composante|concepto");

  /**
   * Reads a table of prices.
   *
   * @param base the slots that they are for, or null if the table sets them
   */
  public static Prices read(TableFile file, @Nullable SlotClock base) {
    OpenEiTariff tariff =
        file.text != null && OpenEiTariff.isOne(file.text)
            ? new OpenEiTariff(file.text, file)
            : null;
    Table rows = tariff != null ? tariff.table : RowFilter.apply(file.readAll());
    Prices prices =
        of(
            new SeriesTable(base == null ? rows : withPartsSummed(rows), base),
            SeriesRoles.PRICE,
            null);
    prices.noteZeros();
    Leftovers.note(prices.table);
    return tariff == null
        ? prices
        : new Prices(
            prices.table, prices.series, prices.unit, tariff.demand(prices.series.clock()));
  }

  /** Reads a role's column. {@code otherwise} holds outside a tariff's bands, unless it is null. */
  static Prices of(SeriesTable layout, Role role, @Nullable BigDecimal otherwise) {
    List<Column> columns = layout.columns(role);
    Set<String> inCells = new LinkedHashSet<>();
    Series series = layout.read(columns, cell -> price(cell, inCells), otherwise);
    Prices prices =
        new Prices(
            layout.table,
            series,
            unit(columns.get(0), inCells.stream().findFirst().orElse("")),
            List.of());
    prices.summarise(columns, layout.isInFileOrder());
    return prices;
  }

  /** Rows without times under a heading such as "component" are the parts of one fee. */
  private static Table withPartsSummed(Table all) {
    if (all.columns().size() != 2
        || !all.columns().get(0).isNamed(PART)
        || all.columns().get(0).any(cell -> Cell.isValue(cell) || Hours.in(cell).size() > 0)) {
      return all;
    }
    Column parts = Footer.drop(all, true).columns().get(1);
    Set<String> units = new LinkedHashSet<>();
    BigDecimal sum =
        parts
            .table
            .rows()
            .mapToObj(row -> price(parts.at(row), units))
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    all.note(
        "took %s as the parts of one price, and added them up; if only one holds, keep it with {keep rows}",
        Words.count(parts.table.size, "row"));
    Table one = all.reshaped(1, row -> 0, column -> false);
    // With an exponent, no decimal mark is in doubt.
    one.add(
        parts.name(),
        row ->
            sum.unscaledValue() + "e" + -sum.scale() + " " + units.stream().findFirst().orElse(""));
    return one;
  }

  private static BigDecimal price(Cell cell, Set<String> units) {
    Amount amount = cell.amount(REMEDY);
    if (!amount.unit().isEmpty() && units.add(amount.unit())) {
      String first = units.iterator().next();
      if (!PriceUnit.isOne(amount.unit())) {
        throw cell.error("is not a price; %s", REMEDY);
      }
      if (!PriceUnit.in(amount.unit()).equals(PriceUnit.in(first))) {
        throw cell.error("is not in %s as the others are; use one unit", first);
      }
    }
    return cell.number(amount);
  }

  /**
   * The flag comes first, then the cells, the heading, a column of units, a label, and the title.
   */
  private static PriceUnit unit(Column prices, String inCells) {
    Table table = prices.table;
    PriceUnit unit = PriceUnit.in(inCells).or(PriceUnit.in(prices.name()));
    if (!table.layout.isMetered()) {
      Claims.take(table, SeriesRoles.UNIT);
    }
    for (Column column : table.columns(SeriesRoles.UNIT)) {
      List<PriceUnit> units =
          column.distinct(20).stream()
              .filter(PriceUnit::isOne)
              .map(PriceUnit::in)
              .distinct()
              .toList();
      if (units.size() > 1) {
        throw table.chooseRows("there are prices in several units", column);
      }
      unit = units.isEmpty() ? unit : unit.or(units.get(0));
    }
    for (Column label : table.columns(c -> !c.varies() && !c.isEmpty())) {
      PriceUnit named = PriceUnit.in(label.sample().get(0));
      unit = named.currency() != null && named.energy() != null ? unit.or(named) : unit;
    }
    unit = unit.or(PriceUnit.in(table.title));
    for (String text : table.stated(Verb.UNIT, prices.role())) {
      PriceUnit stated = PriceUnit.in(text);
      if (!stated.or(unit).equals(unit.or(stated))) {
        table.note(
            "the file says %s, which %s overrides",
            unit, table.saying(Verb.UNIT, prices.role(), text));
      }
      unit = stated.or(unit);
    }
    return unit;
  }

  /** Asks for the unit, unless it tells an amount of energy. */
  public void requireUnit(String why) {
    if (unit.energy() == null) {
      // Only a guess at the likeliest comes first: a kWh hardly costs 2 of any money but cents.
      boolean isSmall = series.values().stream().allMatch(price -> price.abs().doubleValue() < 2);
      Question question = table.ask("%s, and the prices do not tell their unit", why);
      for (String text :
          (isSmall ? "kWh MWh ct/kWh p/kWh" : "MWh ct/kWh p/kWh kWh").split(" ", -1)) {
        question.or(Verb.UNIT, "price", text, "");
      }
      throw question;
    }
  }

  /** Returns the sums with other prices for the same slots, in this unit. */
  public Prices plus(Prices added) {
    if (unit.energy() != null || added.unit.energy() != null) {
      Stream.of(this, added).forEach(one -> one.requireUnit("two tables are to be added"));
    }
    Iterator<BigDecimal> more = added.in(unit, table.file).iterator();
    List<BigDecimal> sums = series.values().stream().map(price -> price.add(more.next())).toList();
    PriceUnit common =
        new PriceUnit(unit.or(added.unit).currency(), unit.hundredths(), unit.energy());
    table.dialogue.note(
        "added %s to %s%s; first %s",
        added.table.file,
        table.file,
        common.equals(PriceUnit.UNKNOWN) ? "" : ", in " + common,
        Decimals.plain(sums.get(0)));
    return new Prices(
        table,
        new Series(sums, series.clock()),
        common,
        Stream.concat(demand.stream(), added.demand.stream()).toList());
  }

  /** Returns the prices in the unit of some others, which fills in what their own leaves open. */
  List<BigDecimal> in(PriceUnit wanted, String others) {
    String money = wanted.currency();
    String own = unit.currency();
    if (money != null
        && own != null
        && !money.equals(own)
        && !(money + own).matches("\\$(?:..D|MXN|CLP)|(?:..D|MXN|CLP)\\$")) {
      throw table.error(
          "the prices are in %s, and those of %s in %s; convert one of the tables",
          own, others, money);
    }
    if (unit.energy() != null && wanted.energy() == null) {
      throw table.error(
          "the prices are in %s, and the unit of %s is not known; give it, or drop this one",
          unit, others);
    }
    int shift = (unit.energy() != null ? unit : unit.or(wanted)).exponent() - wanted.exponent();
    return series.values().stream().map(price -> price.movePointRight(shift)).toList();
  }

  /** Some providers give zeros for the prices that they have not published yet. */
  private void noteZeros() {
    List<BigDecimal> prices = series.values();
    int run = 0;
    for (int at = 0; at < prices.size(); at++) {
      run = prices.get(at).signum() == 0 ? run + 1 : 0;
      boolean isLast = at == prices.size() - 1;
      // Real prices stay at zero for some hours of a sunny day, and hardly through an evening.
      boolean isLong =
          run * series.clock().slotSeconds() >= (isLast ? 6L : 20L) * Durations.HOUR
              || run == prices.size();
      if (run > 1 && isLong && (isLast || prices.get(at + 1).signum() != 0)) {
        table.note(
            "the %s are all zero, and may be unpublished; they are read as written",
            isLast
                ? "last " + run + " prices"
                : run + " prices from " + series.clock().label(at + 1 - run));
        return;
      }
    }
  }

  private void summarise(List<Column> columns, boolean inFileOrder) {
    List<BigDecimal> values = series.values();
    SlotClock clock = series.clock();
    long negative = values.stream().filter(price -> price.signum() < 0).count();
    String when =
        switch (clock.knows()) {
          case DATES -> ", " + clock.period();
          case TIMES_OF_DAY -> ", from " + clock.label(0);
          case ORDER -> inFileOrder ? " in the file's order" : "";
        };
    table.note(
        "%s%s%s%s, from %s%s; first %s, lowest %s, highest %s%s",
        Words.count(values.size(), "slot"),
        clock.slotLength() == null ? "" : " of " + Words.length(clock.slotSeconds()),
        when,
        clock.fallsBackOnUtc(table.dialogue)
            ? table.format(" (UTC; {time-zone} gives local times)")
            : "",
        Column.labels(columns),
        unit.equals(PriceUnit.UNKNOWN) ? "" : " (" + unit + ")",
        values.get(0).toPlainString(),
        Collections.min(values).toPlainString(),
        Collections.max(values).toPlainString(),
        negative == 0 ? "" : ", " + negative + " negative");
  }
}
