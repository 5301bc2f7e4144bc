package io.offpeak.io.internal.roles;

import static io.offpeak.io.internal.table.Clue.whole;
import static io.offpeak.io.internal.table.Clue.word;

import io.offpeak.io.internal.cell.Amount;
import io.offpeak.io.internal.cell.Flag;
import io.offpeak.io.internal.cell.Stamp;
import io.offpeak.io.internal.cell.Unit;
import io.offpeak.io.internal.option.Option;
import io.offpeak.io.internal.table.Cell;
import io.offpeak.io.internal.table.Clue;
import io.offpeak.io.internal.table.Clue.Strength;
import io.offpeak.io.internal.table.Column;
import io.offpeak.io.internal.table.Kind;
import io.offpeak.io.internal.table.Layout;
import io.offpeak.io.internal.table.Role;
import io.offpeak.io.internal.table.Role.Use;
import io.offpeak.io.internal.text.Term;
import io.offpeak.io.internal.text.Words;
import java.util.List;
import java.util.stream.Stream;

/** The tables of jobs and of routings. */
public final class JobRoles {
  private static final Term LIMITS =
      Term.of(
          "due|deadline|release|ready|earliest|latest|start|end|finish|priority|prio|weight|setup"
              + "|set up|changeover|predecessors?|successors?|depends|dependenc\\w+|after|before"
              + "|sequence|rusten|^tr|reglage|machines?(?! (?:time|hours|minutes))|resource|operator|shift|power|kwh?|energy"
              + "|\\w*termin|frist|fallig\\w*|prioritat|rustzeit|maschine|prazo|plazo|echeance|status|done");

  private static final Term STUFF =
      Term.of(
          "[km]?g|kgs|t|mt|lbs?|oz|(?:kilo)?gramm?e?s?|kilos?|ton(?:ne)?s?|tonnen|toneladas?|[hm]?l|ltr"
              + "|lit(?:er|re|ro)s?|gal|gallons?|bbl|[ckm]?m[23]?|met(?:er|re|ro)s?|lfm|qm|cbm|ft[23]?|feet"
              + "|yd|yards?|sqm|sqft|[km]wh|weight|mass|volume|gewicht|peso");

  /** A duration under such a heading is that of one piece, so its row is a lot. */
  public static final Term PER_PIECE =
      Term.of(
          "(?:per|pro|je|par|por|s|secs?|min|mins|minutes|h|hrs?|hours|time) (?:pieces?|pcs?|unit|part|item|ea|each|stuck|stk|peca|pieza)(?! (?:no|id|name))"
              + "|(?:cycle|piece|takt|unit) ?time|^te|temps unitaire|(?:stuck|zyklus|takt)zeit|temps de cycle|t(?:i?empo) de ciclo");

  private static final Clue LENGTH =
      word(
          Term.of(
              "durations?|\\w*dauer|duree|duracao|duracion|durata|duur|laufzeit|bearbeitungszeit|(?:processing|process|run|cycle) ?time"));
  private static final Clue TIME =
      word(Term.of(
              "time|length|slots|minutes|mins?|hours|hrs|zeit|minuten|stunden|tempo|tiempo|temps|tijd|tid|czas|doba|kesto"))
          .as(Strength.WEAK);

  public static final Role DURATION =
      new Role(
          "duration, processing time, hours",
          Kind.DURATION,
          Use.ALWAYS,
          "how long it runs: slots (`6`), or a time (`90 min`, `1.5 h`, `1:30`, `PT90M`)",
          Stream.of(
                  Stream.of(word(PER_PIECE).unless(LIMITS).where(JobRoles::isTime)),
                  Signs.value(LENGTH, LIMITS),
                  Signs.value(TIME, LIMITS),
                  Stream.of(Signs.onlyNumbers(Term.JOB, LIMITS)))
              .flatMap(clues -> clues)
              .toArray(Clue[]::new));

  public static final Role QUANTITY =
      new Role(
          "quantity, count, qty",
          Kind.QUANTITY,
          Use.ALWAYS,
          "how many like jobs the row stands for, or how many pieces its lot has",
          Signs.quantity()
              .unless(Term.of(PER_PIECE + "|per (?:hour|h|minute|min)"))
              .where(column -> !isStuff(column)));

  public static final Role NAME =
      new Role(
          "name, job, order, product",
          Kind.NAME,
          Use.ALWAYS,
          "what the job is called, or the order of which it is a step",
          Signs.names(Term.JOB, LIMITS));

  public static final Role ID =
      new Role(
          "id, code, order number",
          Kind.LABEL,
          Use.ON_DEMAND,
          "what else other tables may call it",
          Signs.aliases(Term.of(Term.JOB + "|" + Term.PRODUCT), LIMITS));

  public static final Role START =
      new Role(
          "start, begin",
          Kind.MOMENT,
          Use.ON_DEMAND,
          "with `end`, the duration of a job that states none",
          word(Term.START).where(column -> column.mostly(Stamp::isOne)));

  public static final Role END =
      new Role(
          "end, finish",
          Kind.MOMENT,
          Use.ON_DEMAND,
          "see `start`",
          word(Term.of(Term.END + "|finish"))
              .unless(Term.START)
              .where(column -> column.mostly(Stamp::isOne)));

  public static final Role TOTAL =
      new Role(
          "total",
          Kind.LABEL,
          Use.ON_DEMAND,
          "where a word such as Total marks a row of totals; only a flag gives it");

  public static final Role RELEASE =
      new Role(
          "release, earliest start, not before, available from",
          Kind.MOMENT,
          Use.CONSTRAINT,
          "when it may start",
          whole(
                  "releaseds?|releases?|earliest(?:start|begin)?|notbefore|startnotbefore|startnoearlierthan|startafter"
                      + "|freigabe\\w*|fruhest(?:e[rs]?(?:start|beginn)\\w*|ens)|liberacao|liberacion|rilascio"
                      + "|(?:debut)?auplustot|iniciomaiscedo|iniciomastemprano|vrijgave\\w*|vroegstestart",
                  Signs.OF_TIME + "|from|ab")
              .where(JobRoles::isNoFlag),
          whole(
                  "(?:material)?(?:ready|available|availability|arrival|verfugbar|bereit)|disponi\\w+",
                  Signs.OF_TIME + "|from|ab")
              .where(JobRoles::isNoFlag));

  public static final Role DUE =
      new Role(
          "due, deadline, latest finish, delivery date",
          Kind.MOMENT,
          Use.CONSTRAINT,
          "when it must have ended",
          whole(
                  "due(?:date)?|deadline|latest(?:end|finish|completion)?|(?:finish)?nolaterthan|notafter|frist"
                      + "|fallig\\w*|(?:end|fertigstellungs)?termin|spatest(?:e[rs]?end\\w*|ens)|prazo(?:entrega)?|plazo"
                      + "(?:entrega)?|echeance|limite|(?:fin)?auplustard|scadenza|vencimento|vencimiento|uiterste?",
                  Signs.OF_TIME + "|by|bis")
              .where(JobRoles::isNoFlag),
          whole(
                  "(?:finish|complete|done|ready|need|needed|required|promised?|ship)by|required|promised?|need"
                      + "|(?:requested|promised)?delivery|ship(?:ping)?|liefer\\w*(?:termin|datum)|entrega|livraison|consegna|leverdatum",
                  Signs.OF_TIME + "|by|bis")
              .where(JobRoles::isNoFlag));

  private static final String OF_POWER =
      Signs.OF_JOB + "|average|avg|mean|running|run|electric|electrical";

  public static final Role POWER =
      new Role(
          "power, kW",
          Kind.POWER,
          Use.CONSTRAINT,
          "what any machine draws while it runs this job",
          whole(Term.POWER + "(?:draw|consumption|demand|saufnahme|sbedarf)?", OF_POWER)
              .where(Signs::mayBePower),
          // A lone w is a job's weight.
          whole("load|draw|" + Term.ENERGY + "|", OF_POWER)
              .where(Signs::mayBePower)
              .where(Signs.shows(Unit.POWERS))
              .unless(Term.of("^w$")));

  public static final Role RATE =
      new Role(
          "rate",
          Kind.POWER,
          Use.ON_DEMAND,
          "the same, where the machines have plain rates",
          whole("(?:energy)?rate", Signs.OF_JOB).where(Signs::mayBePower));

  public static final Role ENERGY =
      new Role(
          "energy, kWh",
          Kind.ENERGY,
          Use.CONSTRAINT,
          "what it uses in all, spread evenly over its slots",
          whole(
                  "(?:"
                      + Term.ENERGY
                      + "|power|electricity|strom)*(?:use|usage|used|required|demand|bedarf)?",
                  OF_POWER + "|total|per")
              .where(Signs.shows(Unit.ENERGIES))
              .where(
                  column ->
                      !Signs.isMoney(column) && !column.name().matches(".*(?i:wh) ?(?:/|per ).*")));

  public static final Role MACHINES =
      new Role(
          "machines, allowed machines, work centre, machine type",
          Kind.NAME,
          Use.CONSTRAINT,
          "which machines may run it",
          Signs.machines());

  public static final Role SETUP =
      new Role(
          "set-up, set-up time, changeover",
          Kind.DURATION,
          Use.CONSTRAINT,
          "a time that is added to the duration once",
          whole(
                  "set(?:up)?|tr|changeover|rust(?:en|zeit|dauer)?|reglage|preparacao|preparacion|attrezzaggio|(?:om|in)steltijd",
                  Signs.OF_JOB
                      + "|time|duration|temps|tempo|tiempo|de|di|std|standard|est|estimated|planned|per|lot|batch")
              .where(column -> column.mostly(Cell::isValue) && !Signs.isMoney(column)));

  public static final Role PAUSES =
      new Role(
          "pauses, may pause, interruptible",
          Kind.FLAG,
          Use.ALWAYS,
          "whether it may pause while its machine is closed",
          whole(
                  "pauses?|pause?able|interrupt[ia]ble|resumable|unterbrechbar",
                  "may|can|is|allow|allowed")
              .where(column -> column.mostly(Flag::isOne)));

  public static final Layout JOBS =
      new Layout(
          Option.JOBS,
          LIMITS,
          List.of(
              DURATION,
              QUANTITY,
              NAME,
              ID,
              START,
              END,
              TOTAL,
              RELEASE,
              DUE,
              POWER,
              RATE,
              ENERGY,
              MACHINES,
              StepRoles.STEP,
              StepRoles.OPERATION,
              StepRoles.AFTER,
              SETUP,
              PAUSES));

  public static final Role JOB =
      new Role(
          "job, order, product",
          Kind.OWNER,
          Use.CONSTRAINT,
          "which job the row is a way to run",
          StepRoles.JOB,
          StepRoles.ORDER_OR_PRODUCT,
          whole("task|operation|", Signs.OF_NAME).where(column -> !column.mostly(Amount::isOne)));

  public static final Role MACHINE =
      new Role(
          "machine, work centre, machine type",
          Kind.NAME,
          Use.CONSTRAINT,
          "on which machines",
          Signs.machines());

  public static final Layout ROUTINGS =
      new Layout(
          Option.ROUTINGS,
          LIMITS,
          List.of(
              DURATION,
              MACHINE,
              JOB,
              TOTAL,
              POWER,
              RATE,
              ENERGY,
              StepRoles.STEP,
              StepRoles.OPERATION,
              SETUP));

  private JobRoles() {}

  private static boolean isTime(Column column) {
    return column.mostly(Cell::isValue)
        && !Signs.isMoney(column)
        && (LENGTH.fits(column)
            || TIME.fits(column)
            || column.key().endsWith("zeit")
            || Signs.shows(Unit.TIMES).test(column));
  }

  private static boolean isNoFlag(Column column) {
    return !column.mostly(Flag::isWord);
  }

  /** Tells an amount of stuff from a count. Its unit is in its heading, its cells, or beside it. */
  public static boolean isStuff(Column column) {
    Stream<String> beside =
        column
            .table
            .columns(
                other ->
                    other.isNamed(Term.UNIT)
                        || (other.number == column.number + 1 && other.mostly(STUFF::is)))
            .stream()
            .flatMap(other -> other.sample().stream());
    String duration = column.table.column(DURATION).name();
    return Stream.of(Stream.of(column.name()), column.sample().stream().map(Amount::unitIn), beside)
        .flatMap(texts -> texts)
        .flatMap(text -> STUFF.matcher(Words.key(text)).results())
        // With a duration in min/kg, each kilogram is a piece of work.
        .anyMatch(
            unit -> !duration.matches("(?i).*(?:/|per |pro |je ) ?" + unit.group() + "\\b.*"));
  }
}
