package io.offpeak.io.internal.roles;

import static io.offpeak.io.internal.table.Clue.cells;
import static io.offpeak.io.internal.table.Clue.word;

import io.offpeak.io.internal.cell.Amount;
import io.offpeak.io.internal.cell.PriceUnit;
import io.offpeak.io.internal.cell.Unit;
import io.offpeak.io.internal.option.Option;
import io.offpeak.io.internal.table.Clue;
import io.offpeak.io.internal.table.Clue.Strength;
import io.offpeak.io.internal.table.Kind;
import io.offpeak.io.internal.table.Layout;
import io.offpeak.io.internal.table.Role;
import io.offpeak.io.internal.table.Role.Use;
import io.offpeak.io.internal.text.Term;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The tables of the site: a meter's export, an inverter's, and one table for all its series. */
public final class SiteRoles {
  private static final Term USED =
      Term.of(
          "load|demand|consumption|consumed|usage|import(?:ed)?|\\w*last|lastgang|\\w*verbrauch|\\w*bezug|consommation|consumo|verbruik|afname");
  private static final Term MADE =
      Term.of(
          "generation|generated|pv|solar|yield|production|produced|wind|\\w*erzeugung|\\w*ertrag|produktion|produccion|producao|geracao|produzione|opwek\\w*");
  private static final Term MOST =
      Term.of("limit|cap|max|maximum|capacity|connection|\\w*grenze|anschluss\\w*|limite");
  private static final Term SOLD =
      Term.of(
          "sell\\w*|sale|export|feed ?in|buy ?back|einspeise\\w*|\\w*vergutung|vente|vent?da|venta|teruglever\\w*");

  /** What a meter or an inverter measures besides. */
  private static final Term OTHER =
      Term.of(
          "m2|[km]?varh?|[km]?vah?|kwp|hz|v|volt\\w*|spannung|current|reactive|blind\\w*|irradia\\w+|temp\\w*|dc|costs?|price|preis|eur|usd|gbp|status|quality|percent|id|ean|mpan|mprn|serial");

  private static final Clue POWER =
      cells(
              column ->
                  column.mostly(Amount::isOne)
                      && (column.key().equals("p") || !Signs.isMoney(column)))
          .unless(OTHER);
  private static final Clue SHOWS_UNIT = POWER.where(Signs.shows(Unit.METERED));

  public static final Role LOAD_POWER = exported("power, load, consumption", USED);
  public static final Role GENERATION_POWER = exported("power, generation, yield", MADE);
  public static final Layout LOAD = layout(Option.LOAD, LOAD_POWER);
  public static final Layout GENERATION = layout(Option.GENERATION, GENERATION_POWER);

  public static final Role SITE_LOAD =
      new Role(
          "load, consumption",
          Kind.METERED,
          Use.ALWAYS,
          "what else the site draws",
          headed(USED).unless(MOST));
  public static final Role SITE_GENERATION =
      new Role(
          "generation, solar",
          Kind.METERED,
          Use.ALWAYS,
          "what it makes itself",
          headed(MADE).unless(MOST));
  public static final Role LIMIT =
      new Role(
          "limit, maximum",
          Kind.METERED,
          Use.ALWAYS,
          "the most that it may draw from the grid; if empty, any amount",
          word(MOST)
              .unless(SOLD)
              .unless(MADE)
              .unless(OTHER)
              .where(column -> column.isEmpty() || column.mostly(Amount::isOne)));
  public static final Role SELL_PRICE =
      new Role(
          "sell price, feed-in tariff",
          Kind.PRICE,
          Use.ALWAYS,
          "what a surplus earns",
          word(SOLD)
              .unless(MOST)
              .where(
                  column ->
                      column.mostly(Amount::isOne)
                          && (Signs.isMoney(column)
                              || !Signs.shows(Unit.METERED).test(column)
                              || PriceUnit.in(column.name()).hundredths())));
  public static final Layout SITE =
      layout(Option.SITE, SITE_LOAD, SITE_GENERATION, LIMIT, SELL_PRICE);

  private SiteRoles() {}

  private static Clue headed(Term words) {
    return word(words).where(POWER::fits);
  }

  private static Role exported(String names, Term own) {
    return new Role(
        names,
        Kind.METERED,
        Use.ALWAYS,
        "a mean power, the energy of an interval, or a counter's reading",
        headed(own),
        SHOWS_UNIT,
        headed(
            Term.of(Term.POWER + "|" + Term.ENERGY + "|^p$|value|volume|wert|reading|\\w*stand")),
        POWER.as(Strength.GUESS));
  }

  private static Layout layout(Option<Path> flag, Role... values) {
    return new Layout(
        flag,
        MOST,
        Stream.concat(Stream.of(values), Stream.of(SeriesRoles.TIME, SeriesRoles.DAYS)).toList());
  }
}
