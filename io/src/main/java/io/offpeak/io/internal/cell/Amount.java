package io.offpeak.io.internal.cell;

import io.offpeak.io.internal.text.Term;
import io.offpeak.io.internal.text.Words;
import java.text.Normalizer;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A number as people and spreadsheets write it, before its decimal mark is settled.
 *
 * @param digits with their points and commas, and with any other thousands mark as a space
 * @param unit what stands before or after the number, or an empty text
 */
public record Amount(boolean negative, String digits, String exponent, String unit) {
  private static final int LONGEST = 1_000;

  /** As 1.234,5, 1.5E+02, -€5 or 5 ct/kWh. Accountants write -5 as (5) or 5-. */
  private static final Pattern FORM =
      Pattern.compile(
          "(?<open>\\()?(?<sign>[-+])? ?(?<before>[A-Z]{0,2}\\p{Sc}|EUR|GBP|USD|CHF)? ?(?<late>-)?"
              + "(?<digits>\\.?\\d(?:[\\d., ]*\\d)?\\.?)(?<exponent>[eE][-+]?\\d++)?"
              + "(?<minus>-)? ?(?<after>%|[\\p{L}\\p{Sc}][\\p{L}\\p{Sc}/. ]{0,15})?(?<close>\\))?");

  private static final Pattern WITH_POINT = grouped("[, ]", "\\.");
  private static final Pattern WITH_COMMA = grouped("[. ]", ",");
  private static final Term UNIT = Term.of("[km]?w|wh|slots?|pcs|x");

  /** As 7, 7.0, HE 7, or 3b for the second of a doubled hour. */
  private static final Pattern COUNT = Pattern.compile("(?i)(?:he? ?)?(\\d{1,6})(?:\\.0+)?[abx*]?");

  private static Pattern grouped(String thousands, String decimal) {
    return Pattern.compile(
        "(?:\\d*+|[1-9]\\d{0,2}(?:" + thousands + "\\d{3}){1,20})(?:" + decimal + "\\d*+)?");
  }

  public static @Nullable Amount parse(String cell) {
    if (cell.length() > LONGEST) {
      return null;
    }
    Matcher form = FORM.matcher(plain(cell));
    if (!form.matches() || (form.group("open") == null) != (form.group("close") == null)) {
      return null;
    }
    int minuses =
        (form.group("open") != null ? 1 : 0)
            + ("-".equals(form.group("sign")) ? 1 : 0)
            + (form.group("late") != null ? 1 : 0)
            + (form.group("minus") != null ? 1 : 0);
    String unit = (orEmpty(form.group("before")) + " " + orEmpty(form.group("after"))).strip();
    Amount amount =
        new Amount(minuses > 0, form.group("digits"), orEmpty(form.group("exponent")), unit);
    return minuses <= 1 && (amount.allows(DecimalMark.POINT) || amount.allows(DecimalMark.COMMA))
        ? amount
        : null;
  }

  /** Tells whether a cell is a number, bare or with a unit that we know. */
  public static boolean isOne(String cell) {
    Amount amount = parse(cell);
    return amount != null
        && (amount.unit.isEmpty()
            || PriceUnit.isOne(amount.unit)
            || Unit.named(amount.unit, Unit.TIMES) != null
            || UNIT.is(amount.unit));
  }

  /** Returns the unit that stands beside a cell's number, or an empty text. */
  public static String unitIn(String cell) {
    Amount amount = parse(cell);
    return amount == null ? "" : amount.unit;
  }

  /** Tells whether a column's heading, or the unit in its cells, names a currency. */
  public static boolean isMoney(String heading, List<String> cells) {
    return Stream.concat(Stream.of(heading), cells.stream().limit(1).map(Amount::unitIn))
        .anyMatch(text -> PriceUnit.in(text).currency() != null);
  }

  /** Reads a cell of a column of hours, days or the like; -1 if it holds no count. */
  public static int count(String cell) {
    Matcher count = COUNT.matcher(cell);
    return count.matches() ? Integer.parseInt(count.group(1)) : -1;
  }

  /** Returns the decimal mark that this number shows beyond doubt, or null. */
  public @Nullable DecimalMark shownMark() {
    boolean point = allows(DecimalMark.POINT);
    return point == allows(DecimalMark.COMMA)
        ? null
        : point ? DecimalMark.POINT : DecimalMark.COMMA;
  }

  /** Returns the decimal marks that the numbers among these cells show beyond doubt. */
  public static Set<DecimalMark> shownMarks(Stream<String> cells) {
    return cells
        .flatMap(cell -> Stream.ofNullable(parse(cell)))
        .flatMap(amount -> Stream.ofNullable(amount.shownMark()))
        .collect(Collectors.toSet());
  }

  /** Tells whether the number has two readings, as 1,234 has. */
  public boolean isAmbiguous() {
    return (digits.contains(".") || digits.contains(",")) && shownMark() == null;
  }

  /** Returns the number as programs write it. */
  public String text(DecimalMark mark) {
    String bare = digits.replace(" ", "").replace(mark == DecimalMark.POINT ? "," : ".", "");
    return (negative ? "-" : "") + bare.replace(',', '.') + exponent;
  }

  private boolean allows(DecimalMark mark) {
    return (mark == DecimalMark.POINT ? WITH_POINT : WITH_COMMA).matcher(digits).matches();
  }

  /** Undoes typography, and the marks by which a spreadsheet keeps a number as text. */
  private static String plain(String cell) {
    String text =
        cell.startsWith("=\"") && cell.endsWith("\"") ? cell.replaceAll("[=\"]", "") : cell;
    // A raised digit is a power or a footnote, so it must not become one of the number's digits.
    if (text.chars().noneMatch(c -> Character.getType(c) == Character.OTHER_NUMBER)) {
      text = Words.normalize(text, Normalizer.Form.NFKC);
    }
    return text.replace('−', '-').replace('–', '-').replace('\'', ' ').replace('’', ' ').strip();
  }

  private static String orEmpty(@Nullable String text) {
    return text == null ? "" : text;
  }
}
