package io.offpeak.io.internal.table;

import io.offpeak.io.internal.cell.Unit;
import io.offpeak.io.internal.option.Answer;
import io.offpeak.io.internal.option.Choice;
import io.offpeak.io.internal.option.Choice.Verb;
import io.offpeak.io.internal.option.Dialogue;
import io.offpeak.io.internal.option.Option;
import io.offpeak.io.internal.option.Voice;
import io.offpeak.io.internal.text.Limits;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a table comes from, what it is for, and what the user has said of it. */
public class Source implements Voice {
  public final String file;
  public final Layout layout;
  public final Dialogue dialogue;

  public Source(String file, Layout layout, Dialogue dialogue) {
    this.file = file;
    this.layout = layout;
    this.dialogue = dialogue;
  }

  /** Returns what the flags of one verb say of this table. */
  public List<Choice> choices(Verb verb) {
    return dialogue.settings.choices().stream()
        .filter(one -> one.verb() == verb && one.table().equals(layout.name()))
        .toList();
  }

  /** Returns the columns or the units that the user gave a role. */
  public List<String> stated(Verb verb, Role role) {
    return choices(verb).stream()
        .filter(one -> role.equals(layout.role(one.subject())))
        .map(Choice::value)
        .distinct()
        .toList();
  }

  public boolean isStated(Role role) {
    return !stated(Verb.COLUMN, role).isEmpty();
  }

  /** Tells whether the user said that no column has a role. */
  public boolean isRuledOut(Role role) {
    return stated(Verb.COLUMN, role).contains("none");
  }

  /** Returns the one of these units that the user gave a role, or null. */
  public @Nullable Unit statedUnit(Role role, List<Unit> units) {
    Unit last = null;
    for (String text : stated(Verb.UNIT, role)) {
      last = Unit.named(text, units) != null ? Unit.named(text, units) : last;
    }
    return last;
  }

  /** Returns the flag that says something of a role, or of a column, of this table. */
  public Answer saying(Verb verb, Object subject, String value) {
    return Option.saying(new Choice(verb, layout.name(), subject.toString(), value), "");
  }

  public void limit(long count, int limit, String things, String remedy) {
    Limits.require(file, count, limit, things, remedy);
  }

  @Override
  public Dialogue dialogue() {
    return dialogue;
  }

  @Override
  public String opening() {
    return file + ": ";
  }

  @Override
  public String tableName() {
    return layout.name();
  }
}
