package io.offpeak.io.internal.cell;

import io.offpeak.io.internal.text.Term;
import io.offpeak.io.internal.text.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a price is counted in, as far as that is known.
 *
 * @param hundredths whether prices are in cents, pence or the like
 * @param energy "kWh" or "MWh"
 */
public record PriceUnit(@Nullable String currency, boolean hundredths, @Nullable String energy) {
  public static final PriceUnit UNKNOWN = new PriceUnit(null, false, null);

  /** Twelve digits keep a cost within a millionth of a millionth of the true one. */
  private static final MathContext FACTOR_DIGITS = new MathContext(12);

  private static final String CODES =
      "eur|gbp|usd|chf|sek|nok|dkk|pln|czk|huf|ron|bgn|rsd|uah|isk|brl|aud|nzd|cad|jpy|inr|cny|krw"
          + "|mxn|clp|zar|sgd|php";
  private static final String CENTS = "ct|cts|[a-z]*cents?|snt|ore|øre|rp|rappen|pence";
  private static final Term CODE = Term.of(CODES);
  private static final Term HUNDREDTHS =
      Term.of("(?!per|re)(?:" + CENTS + ")|(?:c|p|gr)(?: per)? ?kwh|^[cp]$");
  private static final Term PENCE = Term.of("pence|p(?: per)? ?kwh|^p$");
  private static final Pattern UNIT_WORDS =
      Pattern.compile(
          "(?:(?:"
              + CODES
              + "|"
              + CENTS
              + "|euros?|[cpr]|gr|kr|zł|kc|tl|per|[km]whr?)(?: |$)){0,5}");
  private static final Map<String, String> SIGNS = new LinkedHashMap<>();

  static {
    SIGNS.put("€", "EUR");
    SIGNS.put("euro", "EUR");
    SIGNS.put("£", "GBP");
    SIGNS.put("r$", "BRL");
    SIGNS.put("zł", "PLN");
    SIGNS.put("kč", "CZK");
    SIGNS.put("円", "JPY");
    SIGNS.put("$", "$");
    SIGNS.put("dollar", "$");
  }

  /** Returns what a heading, a title or a cell says of the unit. */
  public static PriceUnit in(String text) {
    String lower = text.toLowerCase(Locale.ROOT).replace("europ", "");
    String key = Words.key(text);
    Matcher code = CODE.matcher(key);
    String currency = code.find() ? code.group().toUpperCase(Locale.ROOT) : null;
    for (Map.Entry<String, String> sign : SIGNS.entrySet()) {
      currency = currency == null && lower.contains(sign.getKey()) ? sign.getValue() : currency;
    }
    boolean kilo = key.contains("kwh");
    return new PriceUnit(
        currency == null && PENCE.matcher(key).find() ? "GBP" : currency,
        HUNDREDTHS.matcher(key).find() || text.contains("¢"),
        kilo == key.contains("mwh") ? null : kilo ? "kWh" : "MWh");
  }

  /** Tells whether a text is a unit of prices and nothing more. */
  public static boolean isOne(String text) {
    return UNIT_WORDS.matcher(Words.key(text)).matches()
        && (!in(text).equals(UNKNOWN) || Words.key(text).equals("kr"));
  }

  /** Fills in what this unit leaves open: kWh with ct gives ct/kWh, but EUR/kWh stays as it is. */
  public PriceUnit or(PriceUnit other) {
    return new PriceUnit(
        currency != null ? currency : other.currency,
        hundredths || (other.hundredths && (currency == null || energy == null)),
        energy != null ? energy : other.energy);
  }

  /** Returns the power of ten that turns a price into whole money for a kilowatt hour. */
  public int exponent() {
    return ("MWh".equals(energy) ? -3 : 0) + (hundredths ? -2 : 0);
  }

  /** Returns what one kilowatt costs for a slot at a price of 1, in the whole currency. */
  public BigDecimal costFactor(Duration slotLength) {
    return BigDecimal.valueOf(slotLength.toSeconds(), -exponent())
        .divide(Unit.HOUR.size, FACTOR_DIGITS)
        .stripTrailingZeros();
  }

  /** Returns the kilowatt hours that one kilowatt draws in a slot. */
  public static BigDecimal energyFactor(Duration slotLength) {
    return new PriceUnit(null, false, "kWh").costFactor(slotLength);
  }

  @Override
  public String toString() {
    String money = ((currency == null ? "" : currency) + (hundredths ? " cents" : "")).strip();
    String named = money.equals("GBP cents") ? "pence" : money;
    return energy == null ? named : (named + " per " + energy).strip();
  }
}
