package io.offpeak.io.internal.instance;

import com.fasterxml.jackson.core.JsonToken;
import io.offpeak.io.Problem;
import io.offpeak.io.Timeline;
import io.offpeak.io.internal.file.JsonIn;
import io.offpeak.io.internal.file.JsonIn.Field;
import io.offpeak.io.internal.text.Limits;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a {@link Problem} has beside its numbers. Null names leave jobs and machines numbered. */
public record Labels(
    BigDecimal costFactor,
    @Nullable String currency,
    @Nullable String priceUnit,
    @Nullable BigDecimal energyFactor,
    @Nullable List<String> jobNames,
    @Nullable List<String> machineNames,
    @Nullable Timeline timeline,
    List<Problem.Step> steps) {
  public static final Labels NONE = named(null, null, null, null);

  private static final Field<BigDecimal> COST_FACTOR = new Field<>("costFactor", Labels::factor);
  private static final Field<BigDecimal> ENERGY_FACTOR =
      new Field<>("energyFactor", Labels::factor);
  private static final Field<String> CURRENCY =
      new Field<>("currency", JsonIn::text, JsonToken.VALUE_STRING);
  private static final Field<String> PRICE_UNIT =
      new Field<>("priceUnit", JsonIn::text, JsonToken.VALUE_STRING);
  private static final Field<List<String>> JOB_NAMES = texts("jobNames", Limits.MAX_JOBS);
  private static final Field<List<String>> JOB_ORDERS = texts("jobOrders", Limits.MAX_JOBS);
  private static final Field<List<String>> JOB_STEPS = texts("jobSteps", Limits.MAX_JOBS);
  private static final Field<List<String>> MACHINE_NAMES =
      texts("machineNames", Limits.MAX_MACHINES);
  private static final Field<Integer> SLOT_SECONDS =
      new Field<>("slotSeconds", in -> in.whole(1, "a whole number of seconds"));
  private static final Field<List<String>> BOUNDARIES =
      new Field<>("boundaries", in -> in.list(Limits.MAX_SLOTS + 1, "times", Labels::time));
  private static final Field<Timeline> TIMELINE =
      new Field<>("timeline", Labels::timeline, JsonToken.START_OBJECT);

  /** What the readers said of the files that a result was made from. */
  public static final Field<List<String>> NOTES = texts("notes", Limits.MAX_JOBS);

  /** The fields that stand beside an instance, in its own file or in a result. */
  public static final List<Field<?>> FIELDS =
      List.of(
          COST_FACTOR,
          CURRENCY,
          PRICE_UNIT,
          ENERGY_FACTOR,
          JOB_NAMES,
          JOB_ORDERS,
          JOB_STEPS,
          MACHINE_NAMES,
          TIMELINE,
          NOTES);

  /** Returns the labels of a problem whose costs are just rate times price. */
  public static Labels named(
      @Nullable List<String> jobs,
      @Nullable List<String> machines,
      @Nullable Timeline timeline,
      @Nullable String priceUnit) {
    return new Labels(BigDecimal.ONE, null, priceUnit, null, jobs, machines, timeline, List.of());
  }

  public Labels inMoney(BigDecimal factor, @Nullable String money, @Nullable BigDecimal energy) {
    return new Labels(factor, money, priceUnit, energy, jobNames, machineNames, timeline, steps);
  }

  /** Names the jobs' steps, unless all names are empty. */
  public Labels withSteps(List<Problem.Step> named) {
    List<Problem.Step> kept =
        named.stream().allMatch(new Problem.Step("", "")::equals) ? List.of() : named;
    return new Labels(
        costFactor, currency, priceUnit, energyFactor, jobNames, machineNames, timeline, kept);
  }

  /** Returns the labels that a file gives. Its entries may have given names too. */
  public static Labels of(JsonIn.Fields file, Labels ofEntries) {
    List<String> jobs = file.get(JOB_NAMES) != null ? file.get(JOB_NAMES) : ofEntries.jobNames;
    List<String> machines =
        file.get(MACHINE_NAMES) != null ? file.get(MACHINE_NAMES) : ofEntries.machineNames;
    List<String> orders = file.or(JOB_ORDERS, List.of());
    Iterator<String> labels = file.or(JOB_STEPS, List.of()).iterator();
    List<Problem.Step> steps =
        orders.stream()
            .map(order -> new Problem.Step(order, labels.hasNext() ? labels.next() : ""))
            .toList();
    return named(jobs, machines, file.get(TIMELINE), file.get(PRICE_UNIT))
        .withSteps(steps.isEmpty() ? ofEntries.steps : steps)
        .inMoney(file.or(COST_FACTOR, BigDecimal.ONE), file.get(CURRENCY), file.get(ENERGY_FACTOR));
  }

  private static Field<List<String>> texts(String name, int limit) {
    return new Field<>(name, in -> in.list(limit, "texts", JsonIn::text), JsonToken.START_ARRAY);
  }

  private static BigDecimal factor(JsonIn in) throws IOException {
    in.expect(in.number().signum() > 0, "a number above 0");
    return in.number();
  }

  private static Timeline timeline(JsonIn in) throws IOException {
    JsonIn.Fields fields = in.objectWith(List.of(SLOT_SECONDS, BOUNDARIES));
    return new Timeline(
        Duration.ofSeconds(fields.require(SLOT_SECONDS)), fields.require(BOUNDARIES));
  }

  private static String time(JsonIn in) throws IOException {
    try {
      DateTimeFormatter.ISO_DATE_TIME.parse(in.text());
    } catch (DateTimeParseException e) {
      in.expect(false, "a time like 2025-10-26T02:15+01:00, or remove the \"timeline\"");
    }
    return in.text();
  }
}
