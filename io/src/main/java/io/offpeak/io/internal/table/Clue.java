package io.offpeak.io.internal.table;

import io.offpeak.io.internal.text.Term;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A sign that a column has a role: something in its heading, and perhaps in its cells. */
public record Clue(
    @Nullable Predicate<Heading> heading, Predicate<Column> cells, Strength strength) {
  /** How far a clue is trusted. */
  public enum Strength {
    SURE,
    /** The column is taken, but the user is asked if its heading names another measure. */
    WEAK,
    /** The same, with a note, and only for a role that the table cannot do without. */
    GUESS,
    /** The column is not taken. If no role wants it, the user is asked. */
    DOUBT
  }

  /** The heading has one of these words anywhere. */
  public static Clue word(Term words) {
    return new Clue(heading -> heading.has(words), column -> true, Strength.SURE);
  }

  /**
   * The heading is one of these spellings as a whole, apart from its unit, its spaces and any small
   * words. So "Due date (h)" is "due", and "earliest end" is not "earliest".
   */
  public static Clue whole(String spellings, String smallWords) {
    Term spelled = Term.of(spellings);
    Term small = Term.of(smallWords);
    Predicate<String> isSpelled = words -> spelled.matcher(words.replace(" ", "")).matches();
    Predicate<String> isMeant = words -> isSpelled.test(small.matcher(words).replaceAll(""));
    // In "finish by date" a small word carries the meaning, and in "working days" a unit does.
    Predicate<Heading> fits =
        heading ->
            isMeant.test(heading.bare())
                || isMeant.test(heading.key)
                || isSpelled.test(heading.bare().replaceFirst(" (?:date|time)$", ""));
    return new Clue(
        fits.and(heading -> !heading.key.isEmpty()), column -> !column.isBlank(), Strength.SURE);
  }

  /** The cells alone tell. */
  public static Clue cells(Predicate<Column> test) {
    return new Clue(null, test, Strength.SURE);
  }

  public Clue where(Predicate<Column> test) {
    return new Clue(heading, cells.and(test), strength);
  }

  public Clue unless(Term words) {
    return where(column -> !column.isNamed(words));
  }

  public Clue as(Strength other) {
    return new Clue(heading, cells, other);
  }

  public boolean fits(Column column) {
    return (heading == null || heading.test(column.heading)) && cells.test(column);
  }
}
