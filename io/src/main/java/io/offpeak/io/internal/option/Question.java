package io.offpeak.io.internal.option;

import io.offpeak.io.internal.cell.Unit;
import io.offpeak.io.internal.option.Choice.Verb;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The input has several readings. {@link Interview} catches it, and asks the user. */
public final class Question extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The likeliest comes first. */
  final transient List<Answer> answers = new ArrayList<>();

  private final String table;

  /** Takes the name of the table that it is about, or an empty text. */
  public Question(String table, String cause) {
    super(cause);
    this.table = table;
  }

  public Question or(Option<?> option, String value, String meaning) {
    answers.add(new Answer(option, value, meaning));
    return this;
  }

  /** Offers a flag that says something of a role, or of a column, of the table. */
  public Question or(Verb verb, Object subject, String value, String meaning) {
    answers.add(Option.saying(new Choice(verb, table, subject.toString(), value), meaning));
    return this;
  }

  public Question orUnits(Object role, List<Unit> units) {
    units.forEach(unit -> or(Verb.UNIT, role, unit.symbol, unit.meaning));
    return this;
  }

  public Question orSlotLengths() {
    Stream.of("60min", "30min", "15min").forEach(length -> or(Option.SLOT_LENGTH, length, ""));
    return this;
  }
}
