package io.offpeak.io.internal.option;

import io.offpeak.io.internal.text.Words;
import java.util.Locale;

/**
 * What one of the four general flags says, as in {@code --column jobs.due=Rok}.
 *
 * @param subject a role, or for the rows a heading too
 */
public record Choice(Verb verb, String table, String subject, String value) {
  /** The four flags. */
  public enum Verb {
    COLUMN,
    UNIT,
    KEEP,
    SKIP
  }

  static Choice parse(Verb verb, String text, String form) {
    int dot = text.indexOf('.');
    int equals = text.indexOf('=');
    if (dot <= 0 || equals <= dot + 1) {
      throw Words.error(
          "%q is incomplete; write it as %s", text.substring(text.startsWith(".") ? 1 : 0), form);
    }
    return new Choice(
        verb,
        Words.trim(text.substring(0, dot)).toLowerCase(Locale.ROOT),
        Words.trim(text.substring(dot + 1, equals)),
        Words.trim(text.substring(equals + 1)));
  }

  @Override
  public String toString() {
    return table + "." + subject + "=" + value;
  }
}
