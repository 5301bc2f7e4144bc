package io.offpeak.io.internal.table;

import io.offpeak.io.internal.text.Term;
import io.offpeak.io.internal.text.Words;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A column's name, with the forms in which it is compared. It is empty without a header. */
public final class Heading {
  private static final Pattern BRACKETS = Pattern.compile("[(\\[][^)\\]]*[)\\]]");
  private static final Pattern UNIT =
      Pattern.compile(
          "(?:^| )(?:in )?(?:[km]?wh?|(?:kilo)?watts?|slots?|h|hrs?|mins?|minutes|s)$| (?:in )?(?:hours?|days)$");

  public final String text;

  /** The name as {@link Words#key} has it. */
  public final String key;

  private @Nullable String bare;

  public Heading(String text) {
    this.text = text;
    key = Words.key(text);
  }

  public boolean has(Term term) {
    return term.matcher(key).find();
  }

  /** Returns the key without its unit, and without what stands in brackets. */
  String bare() {
    if (bare == null) {
      bare = UNIT.matcher(Words.key(BRACKETS.matcher(text).replaceAll(" "))).replaceFirst("");
    }
    return bare;
  }
}
