package io.offpeak.io.internal.option;

import io.offpeak.io.InputException;

/** Speaks to the user of one thing: a file, a cell, or what was typed after a flag. */
public interface Voice {
  Dialogue dialogue();

  /** Returns how each message starts. */
  String opening();

  /** Returns the name of the table whose flags the messages name, or an empty text. */
  default String tableName() {
    return "";
  }

  /** Fills a pattern as {@link Dialogue#formatFor} does. */
  default String format(String pattern, Object... values) {
    return dialogue().formatFor(tableName(), pattern, values);
  }

  default void note(String pattern, Object... values) {
    dialogue().note("%s%s", opening(), format(pattern, values));
  }

  default InputException error(String pattern, Object... values) {
    return new InputException(opening() + format(pattern, values));
  }

  /** Starts a question, to which the caller adds its answers. */
  default Question ask(String pattern, Object... values) {
    return new Question(tableName(), opening() + format(pattern, values));
  }

  /** A text that stands in no table. */
  record Typed(String opening, Dialogue dialogue) implements Voice {}
}
