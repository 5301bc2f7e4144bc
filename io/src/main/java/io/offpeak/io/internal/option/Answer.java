package io.offpeak.io.internal.option;

import io.offpeak.io.internal.text.Words;

/**
 * An option with a value, which settles a question.
 *
 * @param value empty for a flag that takes none
 * @param meaning what the user says by it; may be empty
 */
public record Answer(Option<?> option, String value, String meaning) {
  /** Returns the flag, quoted so that a shell passes it on as it is. */
  String forShell() {
    String text = Words.oneLine(value);
    String quoted =
        text.matches("[\\w.,:=+/-]*")
            ? text
            : text.matches("[^\"$`\\\\!]*")
                ? '"' + text + '"'
                : "'" + text.replace("'", "'\\''") + "'";
    return ("--" + option.name + (text.startsWith("-") ? "=" : " ") + quoted).strip();
  }

  String forJava() {
    return ".with(\""
        + option.name
        + "\", \""
        + Words.oneLine(value).replaceAll("[\"\\\\]", "\\\\$0")
        + "\")";
  }
}
