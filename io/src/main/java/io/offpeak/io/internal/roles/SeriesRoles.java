package io.offpeak.io.internal.roles;

import static io.offpeak.io.internal.table.Clue.cells;
import static io.offpeak.io.internal.table.Clue.word;

import io.offpeak.io.internal.cell.Amount;
import io.offpeak.io.internal.cell.DateText;
import io.offpeak.io.internal.cell.DayRule;
import io.offpeak.io.internal.cell.PriceUnit;
import io.offpeak.io.internal.cell.Season;
import io.offpeak.io.internal.cell.Stamp;
import io.offpeak.io.internal.cell.Weekdays;
import io.offpeak.io.internal.option.Option;
import io.offpeak.io.internal.table.Clue.Strength;
import io.offpeak.io.internal.table.Column;
import io.offpeak.io.internal.table.Kind;
import io.offpeak.io.internal.table.Layout;
import io.offpeak.io.internal.table.Role;
import io.offpeak.io.internal.table.Role.Use;
import io.offpeak.io.internal.text.Term;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The tables that give a value for each slot: the prices, and those that are added to them. */
public final class SeriesRoles {
  private static final Pattern JUST_PRICE =
      Pattern.compile("(?:price|prices|preis|prix|precio|preco|prezzo|prijs|pris|cena)(?: (.*))?");
  private static final Term NO_PRICE =
      Term.of(
          "\\w*(?:volume|demand)|volumen|load|quantity|consumption|temperature|[km]w|id|m ?rid|ptid|pnode"
              + "|index|idx|no|nr|row|number|version|sequence|group|pos|flag|dst|unnamed|resolution"
              + "|duration|week|weekday|parent|geoid|rank|percentage");

  private static final Term OF_UNIT = Term.of(Term.UNIT + "|currency|wahrung");

  /** A charge for each kW is no price of energy. */
  private static final Term PER_POWER = Term.of("kw|kva");

  public static final Role PRICE =
      new Role(
          "price, EUR/MWh, value",
          Kind.PRICE,
          Use.ALWAYS,
          "what energy costs",
          word(Term.PRICE)
              .where(
                  column ->
                      isJustPrice(column)
                          && likely(column, SeriesRoles::isPriced).equals(List.of(column))),
          cells(column -> isLikely(column) && !likely(column, SeriesRoles::isPriced).isEmpty()),
          word(Term.PRICE).where(column -> numeric(column).isEmpty()),
          word(Term.of("value|fee|charge"))
              .where(
                  column ->
                      likely(column, any -> true).equals(List.of(column))
                          && hasNoEmptyPrice(column)),
          cells(column -> isLikely(column) && hasNoEmptyPrice(column)).as(Strength.GUESS));

  public static final Role TIME =
      new Role(
          "time, date, start, hour",
          Kind.TIME,
          Use.ON_DEMAND,
          "when the row holds, in one column or several",
          word(Term.of(Term.TIME + "|end")));

  public static final Role DAYS =
      new Role(
          "days, months, season",
          Kind.DAYS,
          Use.ON_DEMAND,
          "on which days a tariff's row holds",
          cells(SeriesRoles::tellsDays));

  public static final Role UNIT =
      new Role(
          "unit, currency",
          Kind.LABEL,
          Use.ON_DEMAND,
          "what the prices are counted in",
          cells(column -> column.isNamed(SeriesRoles.OF_UNIT) && column.mostly(PriceUnit::isOne)));

  private static final Term JUST_ZONE =
      Term.of(
          "^(?:price |bidding )?(?:zon[ea]|area|region|node|submercado|country|map|auction|scenario|hub)(?: ?(?:id|name|code))?$");

  /** How ENTSO-E's documents tell zones, auctions and markets apart. */
  private static final Term SERIES =
      Term.of("domain m ?rid$|classification sequence|auction type|market agreement type");

  public static final Role ZONE =
      new Role(
          "zone, area, auction",
          Kind.LABEL,
          Use.ON_DEMAND,
          "which of several series the row is of; keep one",
          cells(
              column ->
                  column.isNamed(SERIES)
                      || (column.isNamed(JUST_ZONE) && !column.mostly(Amount::isOne))));

  public static final Layout PRICES =
      new Layout(Option.PRICES, Term.of("demand charges?"), List.of(PRICE, TIME, DAYS, UNIT, ZONE));
  public static final Layout ADDED_PRICES =
      new Layout(Option.ADD_PRICES, PRICES.limits(), PRICES.roles());

  private SeriesRoles() {}

  private static List<Column> numeric(Column any) {
    return any.table.columns(column -> column.isFree() && column.mostly(Amount::isOne));
  }

  private static boolean isLikely(Column column) {
    return column.mostly(Amount::isOne) && likely(column, column::equals).contains(column);
  }

  /** Returns the columns of this one's table that may be the prices, and pass a test. */
  private static List<Column> likely(Column any, Predicate<Column> test) {
    List<Column> numeric = numeric(any);
    Predicate<Column> perEnergy = column -> PriceUnit.in(column.name()).energy() != null;
    return numeric.stream()
        .filter(test)
        .filter(
            c ->
                !c.isNamed(PER_POWER) || perEnergy.test(c) || numeric.stream().noneMatch(perEnergy))
        .filter(c -> isPriced(c) || (!c.isNamed(NO_PRICE) && (numeric.size() == 1 || !isIndex(c))))
        .toList();
  }

  private static boolean isPriced(Column column) {
    return PriceUnit.in(column.name()).currency() != null
        || (column.isNamed(Term.PRICE) && !column.isNamed(NO_PRICE));
  }

  private static boolean isJustPrice(Column column) {
    Matcher name = JUST_PRICE.matcher(column.key());
    return name.matches() && (name.group(1) == null || PriceUnit.isOne(name.group(1)));
  }

  private static boolean hasNoEmptyPrice(Column any) {
    return !any.table.has(column -> column.isEmpty() && isJustPrice(column));
  }

  private static boolean isIndex(Column column) {
    return column.number == 1 && column.key().length() <= 1 && column.countsRows();
  }

  private static boolean tellsDays(Column column) {
    if (column.mostly(
        cell ->
            cell.matches("[^\\p{L}]*")
                && DateText.atStartOf(cell) == null
                && !cell.endsWith("."))) {
      return column.isNamed(Term.SEASON)
          ? column.mostly(cell -> Season.parse(cell) != null)
          : (column.isNamed(Term.WEEKDAY) || column.key().equals("days"))
              && column.all(Weekdays::areNumbers)
              && !column.isNamed(Term.PRICE);
    }
    // Short labels, such as ST and NT, may be weekdays in some language by chance.
    boolean likely =
        column.isNamed(Term.DAYS)
            || column.isNamed(Term.SEASON)
            || column.mostly(cell -> cell.length() > 3);
    Weekdays names = new Weekdays(column.sample());
    Predicate<String> isDays = cell -> DayRule.parse(cell, names, false) != null;
    return (likely ? column.mostly(isDays) : column.all(isDays)) || isOpenEnd(column);
  }

  /** An empty last day beside a first day that all rows share means "until further notice". */
  private static boolean isOpenEnd(Column column) {
    return column.isEmpty()
        && column.isNamedEnd()
        && column.table.has(
            start -> start.isNamed(Term.START) && start.all(Stamp::isDate) && !start.varies());
  }
}
