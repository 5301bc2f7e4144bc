package io.offpeak.io.internal.roles;

import static io.offpeak.io.internal.table.Clue.cells;
import static io.offpeak.io.internal.table.Clue.whole;
import static io.offpeak.io.internal.table.Clue.word;

import io.offpeak.io.internal.cell.DateText;
import io.offpeak.io.internal.cell.Days;
import io.offpeak.io.internal.cell.Flag;
import io.offpeak.io.internal.cell.Hours;
import io.offpeak.io.internal.cell.Season;
import io.offpeak.io.internal.cell.Stamp;
import io.offpeak.io.internal.cell.Weekdays;
import io.offpeak.io.internal.option.Option;
import io.offpeak.io.internal.table.Cell;
import io.offpeak.io.internal.table.Clue.Strength;
import io.offpeak.io.internal.table.Column;
import io.offpeak.io.internal.table.Kind;
import io.offpeak.io.internal.table.Layout;
import io.offpeak.io.internal.table.Role;
import io.offpeak.io.internal.table.Role.Use;
import io.offpeak.io.internal.text.Term;
import java.util.List;

/** The table of shifts. */
public final class ShiftRoles {
  /** A state, or a kind of entry, in which machines work. */
  public static final Term WORKS =
      Term.of(
          Term.OPEN
              + "|(?:production|regular|normal|standard|early|late|night|day|morning|afternoon|evening|weekend)(?: shift)?"
              + "|(?:fruh|spat|nacht)(?:schicht)?");

  private static final Term LIMITS =
      Term.of(
          "breaks?|pause\\w*|valid|gultig|weeks?|woche|except|holidays?|capacity|operators?|staff|active|enabled|duration|length|hours|zone|from|to|until|every|repeat\\w*");
  private static final String OF_SHIFT =
      "shift|time|hour|at|date|uhrzeit|zeit|hora|heure|turno|planned|scheduled|am|pm|morning|afternoon|\\d|"
          + Term.VALID
          + "|available|work|working|"
          + Term.CLOSED;

  public static final Role MACHINE =
      new Role(
          "machine, resource, work centre",
          Kind.OWNER,
          Use.CONSTRAINT,
          "which machines the row is for; if empty, all",
          Signs.machines());

  public static final Role STATE =
      new Role(
          "state, status, working day, is holiday",
          Kind.STATE,
          Use.CONSTRAINT,
          "whether the row's time is open or closed",
          whole(
                  "state|status|open|closed|openclosed|available|zustand|offen|geschlossen|etat|statut|estado|stato",
                  "is|or")
              .where(column -> column.mostly(cell -> Flag.isOne(cell) || !Cell.isValue(cell))),
          whole(
                  "(?:non)?work(?:ing)?(?:day)?|arbeitstag|(?:public|bank)?holiday|feiertag|(?:day)?off|unavailable|blocked|maintenance|"
                      + Term.ACTIVE,
                  "is")
              .where(column -> column.all(Flag::isOne)),
          whole("type|kind|art|typ|tipo|availability", "is")
              .where(column -> column.mostly(cell -> Term.OPEN.is(cell) || Term.CLOSED.is(cell))),
          cells(column -> column.any(Term.CLOSED::isIn) || column.any(Term.VOID::is))
              .as(Strength.DOUBT),
          cells(
                  column ->
                      column.all(Flag::isOne)
                          && column.table.rows().anyMatch(row -> !Flag.isYes(column.get(row)))
                          && column.any(Flag::isYes))
              .unless(Term.ID)
              .as(Strength.DOUBT),
          word(Term.TYPE)
              .where(column -> column.varies() && !column.all(WORKS::isIn))
              .unless(Term.of("shift|" + Term.MACHINE))
              .as(Strength.DOUBT));

  public static final Role DAYS =
      new Role(
          "days, dates, weekday, months",
          Kind.SHIFT_DAYS,
          Use.CONSTRAINT,
          "on which days the row holds; if empty, on every day",
          whole(
              "(?:week)?days?(?:(?:of)?week)?|dow|workdays?|(?:wochen|arbeits)?tage?|jours?(?:semaine)?|dias?(?:semana)?|giorn[oi]|dag(?:en|ar)?"
                  + "|(?:days?|weekdays?)(?:or)?dates?|when",
              "of|the|da|de|la|work|working|shift"),
          whole("dates?|datum|datas?|fechas?|days?", "of|calendar|shift|work|" + Term.CLOSED),
          word(Term.CLOSED)
              .unless(Term.START)
              .unless(Term.END)
              .where(column -> column.all(Stamp::isDate)),
          whole(Term.SEASON.toString(), "of")
              .where(column -> column.all(cell -> Season.parse(cell) != null)),
          cells(
                  column ->
                      !column.table.has(ShiftRoles::tellsDays)
                          && column.mostly(
                              cell -> Days.parse(cell, new Weekdays(column.sample())) != null))
              .as(Strength.DOUBT),
          word(Term.of("weeks?|woche|rota|cycle|" + Term.DAYS + "|" + Term.SEASON))
              .where(column -> !column.table.has(ShiftRoles::tellsDates) && column.varies())
              .as(Strength.DOUBT),
          word(Term.of("every|repeat\\w*|recurr\\w*|rrule|except")).as(Strength.DOUBT));

  public static final Role FROM =
      new Role(
          "from, start",
          Kind.CLOCK,
          Use.CONSTRAINT,
          "when the row's time starts",
          whole(
              "(?:from|starts?|begins?|opens|von|ab|(?:schicht)?beginn|anfang|startzeit|de|desde|inicio|debut|dalle|inizio|van|fran|fra|od)\\d?",
              OF_SHIFT),
          word(Term.START).where(column -> column.mostly(Stamp::isOne)).as(Strength.DOUBT));

  public static final Role TO =
      new Role(
          "to, end, until",
          Kind.CLOCK,
          Use.CONSTRAINT,
          "when the row's time ends",
          whole(
              "(?:to|until|till|ends?|finish|stop|closes|bis|(?:schicht)?ende|endzeit|a|ate|hasta|fim|fin|alle|fine|tot|einde?|til|do)\\d?",
              OF_SHIFT),
          word(Term.END).where(column -> column.mostly(Stamp::isOne)).as(Strength.DOUBT));

  public static final Role HOURS =
      new Role(
          "hours, working hours",
          Kind.CLOCK,
          Use.CONSTRAINT,
          "both, as `06:00-12:00, 13:00-17:00`",
          whole(
                  "hours|times?|period|(?:arbeits|uhr)?zeit(?:en)?|horarios?|horaires?|heures|orario",
                  "shift|working|opening|of|day")
              .where(
                  column ->
                      column.any(cell -> !Hours.split(cell).isEmpty() || Hours.isWholeDay(cell))),
          word(Term.CLOSED).where(column -> column.all(cell -> !Hours.in(cell).isEmpty())),
          cells(
                  column ->
                      column.table.columns(FROM).isEmpty()
                          && column.mostly(cell -> !Hours.in(cell).isEmpty()))
              .as(Strength.DOUBT));

  public static final Role CALENDAR =
      new Role(
          "calendar, scenario",
          Kind.LABEL,
          Use.ON_DEMAND,
          "which of several calendars the row is of; keep one",
          whole("calendar|kalender|calendario|calendrier|scenario|site|plant", Signs.OF_NAME));

  public static final Layout SHIFTS =
      new Layout(Option.SHIFTS, LIMITS, List.of(MACHINE, STATE, DAYS, FROM, TO, HOURS, CALENDAR));

  private ShiftRoles() {}

  private static boolean tellsDays(Column column) {
    return column.has(DAYS) || tellsDates(column);
  }

  private static boolean tellsDates(Column column) {
    return !column.isFree() && column.mostly(cell -> DateText.atStartOf(cell) != null);
  }
}
