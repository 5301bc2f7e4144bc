package io.offpeak.io.internal.roles;

import static io.offpeak.io.internal.table.Clue.whole;

import io.offpeak.io.internal.cell.Amount;
import io.offpeak.io.internal.cell.DecimalMark;
import io.offpeak.io.internal.cell.Flag;
import io.offpeak.io.internal.cell.Stamp;
import io.offpeak.io.internal.option.Option;
import io.offpeak.io.internal.table.Claims;
import io.offpeak.io.internal.table.Clue;
import io.offpeak.io.internal.table.Clue.Strength;
import io.offpeak.io.internal.table.Column;
import io.offpeak.io.internal.table.Kind;
import io.offpeak.io.internal.table.Role;
import io.offpeak.io.internal.table.Role.Use;
import io.offpeak.io.internal.table.Table;
import io.offpeak.io.internal.text.Term;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The roles that put jobs in an order, in the tables of jobs and of routings. */
public final class StepRoles {
  /** As 10, 0010, Op 10 or J1-O2. */
  private static final Pattern NUMBER =
      Pattern.compile("(?i)(?:\\w{1,20}\\d[-_ ])?(?:op?|step|s)?[-_ ]?(\\d{1,9})");

  private static final String OF_ORDER =
      Signs.OF_NAME + "|parent|num|nummer|ref|work|prod|production|manufacturing|shop|sales";
  static final Clue JOB =
      whole(
          "jobs?|\\w*auftrag\\w*|tache|tarefa|tarea|trabajo|lavoro|opdracht",
          Signs.OF_NAME + "|parent|num");
  private static final String ORDERS = "(?:work)?order|wo|of|ordem|orden|ordre";
  private static final Clue ORDER = whole(ORDERS, OF_ORDER);
  static final Clue ORDER_OR_PRODUCT = whole(ORDERS + "|" + Term.PRODUCT + "(?:nummer)?", OF_ORDER);
  private static final Clue OTHER_OWNER =
      whole("batch|lot|charge|project|name|parent(?:id|name|no)", OF_ORDER);

  private static final String STEPS =
      "(?:op|opn|opr|oper|phase|operation|step|stage|arbeitsgang|vorgang|avo|ag|schritt|etape|etapa|fase|operacao|operacion|operazione|bewerking)s?";
  private static final String OF_STEP =
      "no|nr|num|number|nummer|index|idx|routing|route|process|task|in|job|of|de|n";
  private static final Clue COUNTS_STEPS =
      whole(
              STEPS
                  + "(?:n[or]|nummer|order)?|(?:"
                  + STEPS
                  + ")?(?:seq|sequence|folge)|"
                  + STEPS
                  + "pos(?:ition)?",
              OF_STEP)
          .where(StepRoles::isNumbered);
  public static final Clue NAMES_STEPS =
      whole(
          STEPS + "|task|process|activity",
          "id|name|code|type|description|" + OF_STEP.replace("process|task|", ""));

  public static final Role STEP =
      new Role(
          "step, operation no, sequence",
          Kind.COUNT,
          Use.CONSTRAINT,
          "which step of its order the row is; rows with one number are its choices",
          COUNTS_STEPS.where(StepRoles::mayOrder),
          whole(STEPS, "id").where(StepRoles::isNumbered).where(StepRoles::mayOrder),
          NAMES_STEPS
              .where(StepRoles::splitsOrders)
              .where(StepRoles::lacksLinks)
              .as(Strength.DOUBT),
          Clue.cells(
                  column ->
                      isNumbered(column)
                          && (column.isNamed(Term.ID) || !column.table.layout.knows(column.name()))
                          && !column.isNamed(column.table.layout.limits())
                          && risesInOrders(column))
              .where(StepRoles::lacksLinks)
              .as(Strength.DOUBT),
          // Rows that take one order from machine to machine may be its steps, with no word of
          // that.
          Clue.cells(
                  column ->
                      !isRouting(column)
                          && JobRoles.MACHINES.fits(column)
                          && splitsOrders(column)
                          && lacksLinks(column))
              .as(Strength.DOUBT),
          // A card for one order may name that only in its title.
          COUNTS_STEPS
              .where(
                  column ->
                      column.varies()
                          && !(column.countsRows() && column.key().equals("operation"))
                          && owners(column.table).isEmpty()
                          && lacksLinks(column))
              .as(Strength.DOUBT));

  public static final Role OPERATION =
      new Role(
          "operation, description",
          Kind.NAME,
          Use.ON_DEMAND,
          "what a step is called",
          NAMES_STEPS.where(column -> !isNumbered(column)),
          whole("description|desc|text|kurztext|bezeichnung|name|job", "op|operation|short"));

  public static final Role AFTER =
      new Role(
          "after, predecessors, depends on",
          Kind.NAME,
          Use.CONSTRAINT,
          "the jobs that must have ended when it starts",
          whole(
                  "after|pred(?:ecessor)?s?|depends|dependenc(?:y|ies)|prerequisites?|preceded|previous|follows|waits|blocked|vorganger|predecesseurs?|predecess?ora?e?s?|anteriorites?|voorgangers?",
                  Signs.OF_NAME
                      + "|on|by|for|immediate|jobs?|tasks?|orders?|operations?|op|steps?|list")
              .where(column -> !column.mostly(cell -> Stamp.isOne(cell) || Flag.isWord(cell))));

  private StepRoles() {}

  /** Returns the columns that may tell whose step a row is. */
  public static List<Column> owners(Table table) {
    Role owner = table.layout.roles().contains(JobRoles.JOB) ? JobRoles.JOB : JobRoles.NAME;
    // Rows that are each an order of their own are no steps of the product that they share.
    boolean areOwn =
        table.has(
            c -> (JOB.fits(c) || ORDER.fits(c)) && c.distinct(table.size).size() == table.size);
    return table.isStated(owner)
        ? Claims.candidates(table, owner)
        : (areOwn ? Stream.of(JOB, ORDER) : Stream.of(JOB, ORDER_OR_PRODUCT, OTHER_OWNER))
            .flatMap(clue -> table.columns(clue::fits).stream())
            .distinct()
            .toList();
  }

  /** Returns a step's number, or -1 if a text is none. */
  public static int number(String text) {
    Amount amount = Amount.parse(text);
    if (amount != null && amount.unit().isEmpty()) {
      double value =
          Double.parseDouble(
              amount.text(Objects.requireNonNullElse(amount.shownMark(), DecimalMark.POINT)));
      return value >= 0 && value == (int) value ? (int) value : -1;
    }
    Matcher number = NUMBER.matcher(text);
    return number.matches() ? Integer.parseInt(number.group(1)) : -1;
  }

  public static boolean isNumbered(Column column) {
    return column.mostly(text -> number(text) >= 0);
  }

  /**
   * Tells whether one owner has rows with different steps. An empty cell repeats the owner above.
   */
  public static boolean splits(Column steps, Column owner) {
    Map<String, String> firstSteps = new HashMap<>();
    String name = "";
    for (int row = 0; row < steps.table.size; row++) {
      name = owner.get(row).isEmpty() ? name : owner.get(row);
      if (name.isEmpty()) {
        return false;
      }
      String step = steps.get(row);
      if (!step.isEmpty() && !step.equals(firstSteps.computeIfAbsent(name, unused -> step))) {
        return true;
      }
    }
    return false;
  }

  /** Tells whether a column's numbers rise from each row of an order to its next. */
  private static boolean risesInOrders(Column column) {
    return !isRouting(column)
        && owners(column.table).stream()
            .anyMatch(
                owner ->
                    splits(column, owner)
                        && IntStream.range(1, column.table.size)
                            .allMatch(
                                row ->
                                    !owner.get(row).equals(owner.get(row - 1))
                                        || number(column.get(row)) > number(column.get(row - 1))));
  }

  private static boolean isRouting(Column any) {
    return any.table.layout.flag().equals(Option.ROUTINGS);
  }

  private static boolean lacksLinks(Column any) {
    return !any.table.has(AFTER::fits);
  }

  private static boolean splitsOrders(Column steps) {
    return owners(steps.table).stream().anyMatch(owner -> splits(steps, owner));
  }

  /** Among jobs that each have one row, a sequence is a plan or a rank. */
  private static boolean mayOrder(Column steps) {
    return isRouting(steps) || splitsOrders(steps);
  }
}
