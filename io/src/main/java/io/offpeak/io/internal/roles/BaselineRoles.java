package io.offpeak.io.internal.roles;

import static io.offpeak.io.internal.table.Clue.whole;

import io.offpeak.io.internal.option.Option;
import io.offpeak.io.internal.table.Column;
import io.offpeak.io.internal.table.Kind;
import io.offpeak.io.internal.table.Layout;
import io.offpeak.io.internal.table.Role;
import io.offpeak.io.internal.table.Role.Use;
import io.offpeak.io.internal.text.Term;
import java.util.List;

/** The table of a plan that the user has already. */
public final class BaselineRoles {
  private static final String OF_TIME = Signs.OF_TIME + "|planned|scheduled|plan|slot";
  private static final String STARTS =
      "starts?|begins?|from|von|beginn|anfang|startzeit|inicio|debut|inizio";
  private static final String ENDS = "ends?|finish|to|until|bis|ende|endzeit|fim|fin|fine";

  public static final Role START =
      new Role(
          "start, planned start, from",
          Kind.MOMENT,
          Use.ALWAYS,
          "when the job starts: a slot from 0, or a time",
          // An export has both a slot and a time, which say the same.
          whole(STARTS, "slot").where(BaselineRoles::countsSlots),
          whole(STARTS + "|date|datum", OF_TIME));

  public static final Role JOB =
      new Role(
          "job, order, name",
          Kind.NAME,
          Use.ALWAYS,
          "the job or, beside a step, its order",
          whole("job", Signs.OF_NAME),
          whole(Term.JOB.toString(), Signs.OF_NAME),
          whole(Term.NAME.toString(), "of"));

  public static final Role MACHINE =
      new Role(
          "machine, resource, work centre",
          Kind.NAME,
          Use.ALWAYS,
          "the machine that runs it",
          Signs.machines());

  public static final Role STEP =
      new Role(
          "step, operation",
          Kind.NAME,
          Use.ALWAYS,
          "which step of the order, by its number or its name",
          whole("step|operation|op|sequence|schritt|vorgang|arbeitsgang", Signs.OF_NAME));

  public static final Role END =
      new Role(
          "end, finish",
          Kind.MOMENT,
          Use.ALWAYS,
          "when it ends; needed only if it has several ways to run on that machine",
          whole(ENDS, "slot").where(BaselineRoles::countsSlots),
          whole(ENDS, OF_TIME));

  public static final Role COST =
      new Role(
          "cost",
          Kind.COUNT,
          Use.ALWAYS,
          "as exported; it only tells such ways apart",
          whole("cost", "of"));

  public static final Role RESTS =
      new Role(
          "rests",
          Kind.NAME,
          Use.ALWAYS,
          "as exported: when the machine rests, at a site",
          whole("rests", "of"));

  public static final Layout BASELINE =
      new Layout(
          Option.BASELINE,
          Term.of("breaks?"),
          List.of(START, JOB, MACHINE, STEP, END, COST, RESTS));

  private BaselineRoles() {}

  private static boolean countsSlots(Column column) {
    return column.all(cell -> cell.matches("\\d+"));
  }
}
