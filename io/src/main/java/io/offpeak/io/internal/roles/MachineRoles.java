package io.offpeak.io.internal.roles;

import static io.offpeak.io.internal.table.Clue.whole;
import static io.offpeak.io.internal.table.Clue.word;

import io.offpeak.io.internal.cell.Unit;
import io.offpeak.io.internal.option.Option;
import io.offpeak.io.internal.table.Clue;
import io.offpeak.io.internal.table.Clue.Strength;
import io.offpeak.io.internal.table.Column;
import io.offpeak.io.internal.table.Kind;
import io.offpeak.io.internal.table.Layout;
import io.offpeak.io.internal.table.Role;
import io.offpeak.io.internal.table.Role.Use;
import io.offpeak.io.internal.text.Term;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The table of machines. */
public final class MachineRoles {
  private static final Term LIMITS =
      Term.of(
          "idle|standby|stand by|speed|efficiency|capacity|availab\\w+|unavailab\\w+|shifts?|from|until"
              + "|start|end|maintenance|downtime|setup|startup|warmup|eligible|jobs|leerlauf\\w*"
              + "|status|active(?<!(?:kw|power) active)(?! (?:power|kw))|enabled|schicht|wartung|verfugbar\\w*");

  private static final Term OWN = Term.of(Term.MACHINE + "|line");
  private static final String DRAW =
      "(?:power(?:draw)?|rate|load|draw|[km]?w|" + Term.POWER + "|" + Term.ENERGY + ")";
  private static final String STARTING =
      "(?:startup|warm(?:ing)?up|heat(?:ing)?up|preheat(?:ing)?|rampup|anfahr|anlauf|aufheiz|aufwarm"
          + "|vorheiz|hochlauf|demarrage|(?:pre)?chauffage|arranque|partida|aquecimento|calentamiento|avviamento|riscaldamento|opstart|opwarm)";

  private static final Predicate<Column> SHOWS_POWER = Signs.shows(Unit.POWERS);

  public static final Role POWER =
      new Role(
          "power, rate, kW, consumption",
          Kind.POWER,
          Use.ALWAYS,
          "what it draws while it runs a job: a power, or a plain rate",
          Stream.concat(
                  Stream.of(
                          word(Term.of("kw|mw|w|(?:kilo)?watts?")),
                          word(Term.POWER),
                          word(Term.of("rates?")).as(Strength.WEAK),
                          word(Term.ENERGY).as(Strength.WEAK))
                      // An hourly rate in money is passed over, if another column holds powers.
                      .flatMap(
                          word ->
                              Signs.value(word.where(column -> !Signs.isMoney(column)), LIMITS)),
                  Stream.of(
                      word(Term.of("rates?")).unless(LIMITS).as(Strength.GUESS),
                      Signs.onlyNumbers(OWN, LIMITS)))
              .toArray(Clue[]::new));

  public static final Role QUANTITY =
      new Role(
          "quantity, count, qty",
          Kind.COUNT,
          Use.ALWAYS,
          "how many like machines the row stands for",
          Signs.quantity());

  public static final Role NAME =
      new Role(
          "name, machine, resource",
          Kind.NAME,
          Use.ALWAYS,
          "what the machine is called",
          Signs.names(OWN, LIMITS));

  public static final Role ID =
      new Role(
          "id, code, type, work centre",
          Kind.LABEL,
          Use.ON_DEMAND,
          "what else other tables may call it, alone or with others of its group",
          Signs.aliases(Term.of(OWN + "|" + Signs.GROUP), LIMITS));

  public static final Role IDLE_POWER =
      new Role(
          "idle power, no-load power, standby power",
          Kind.POWER,
          Use.CONSTRAINT,
          "what it draws while it is ready and runs no job",
          Stream.of(
                  DRAW
                      + "*(?:idl(?:e|ing)|noload|leerlauf|nullast)"
                      + DRAW
                      + "*|"
                      + DRAW
                      + "(?:vazio|vacio|vide|vuoto|ociosa)",
                  DRAW + "*(?:standby|holding|veille|espera)" + DRAW + "*")
              .map(
                  spellings ->
                      whole(spellings, "en|em|a|in|when|de")
                          .where(Signs::mayBePower)
                          .where(column -> Unit.in(column.name(), Unit.DURATIONS) == null))
              .toArray(Clue[]::new));

  public static final Role START_POWER =
      new Role(
          "start-up power, warm-up (kW)",
          Kind.POWER,
          Use.CONSTRAINT,
          "what it draws while it starts; 0 if left out, with a note",
          whole(
                  "(?:" + STARTING + "|start)" + DRAW + "+|" + DRAW + "+" + STARTING,
                  "de|di|du|au|na|en")
              .where(Signs::mayBePower),
          whole(STARTING, "de|di|du|au|na|en").where(Signs::mayBePower).where(SHOWS_POWER));

  public static final Role START_TIME =
      new Role(
          "start-up time, warm-up, preheat time",
          Kind.DURATION,
          Use.CONSTRAINT,
          "how long it takes from off to ready",
          whole(
                  STARTING
                      + "(?:time|duration|zeit|dauer|tijd)?|(?:time|tempo|tiempo|temps|duree)(?:"
                      + STARTING
                      + "|start)",
                  "de|di|du|to")
              .where(Signs::mayBePower)
              .where(SHOWS_POWER.negate()));

  public static final Role SPEED =
      new Role(
          "speed, speed factor",
          Kind.FACTOR,
          Use.CONSTRAINT,
          "how fast it works: `2` or `200%` halves a duration",
          // A spindle's or a belt's speed has another unit, or is far from 1.
          whole("(?:relative)?speed(?:factor|multiplier|percent|pct)?", "machine")
              .where(
                  Signs.shows(Kind.FACTOR.units)
                      .or(
                          column ->
                              !column.name().matches(".*[(\\[].*")
                                  && column.all(cell -> cell.matches("\\d(?:[.,]\\d+)?")))));

  public static final Layout MACHINES =
      new Layout(
          Option.MACHINES,
          LIMITS,
          List.of(
              POWER,
              QUANTITY,
              NAME,
              ID,
              JobRoles.TOTAL,
              IDLE_POWER,
              START_POWER,
              START_TIME,
              SPEED));

  private MachineRoles() {}
}
