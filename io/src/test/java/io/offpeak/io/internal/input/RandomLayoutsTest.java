package io.offpeak.io.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import io.offpeak.core.Instance;
import io.offpeak.core.Job;
import io.offpeak.core.Machine;
import io.offpeak.core.Mode;
import io.offpeak.core.Site;
import io.offpeak.core.Span;
import io.offpeak.io.InputException;
import io.offpeak.io.InputOptions;
import io.offpeak.io.Problem;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/**
 * Writes random shops in random spellings and layouts. Each is read back equal, or a question is
 * asked of which one answer gives it. None is ever read as another shop.
 */
class RandomLayoutsTest extends ShopFixture {
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 300);
  private static final List<String> MACHINES = List.of("Saw", "Mill", "Old oven");
  private static final List<String> JOBS =
      List.of("Shaft", "Base", "Soma", "Max", "Hub 7", "Total overhaul");
  private static final LocalDate MONDAY = LocalDate.of(2026, 5, 4);

  private final Random random = new Random(Long.getLong("fuzz.seed", 1));

  /** The flags that say what this round's files leave open. */
  private InputOptions answered;

  private record Column(String heading, IntFunction<String> cells) {}

  @Test
  void aShopIsReadBackOrAskedAbout() {
    int asked = 0;
    for (int round = 0; round < ROUNDS; round++) {
      options = AS_FLAGS.withConstraints(true);
      answered = options.withColumn("jobs.total=none");
      Instance.Builder shop =
          Instance.builder()
              .prices(LongStream.rangeClosed(1, 168).map(i -> i * 37 % 101).toArray());
      long[] rates = random.longs(MACHINES.size(), 1, 40).toArray();
      String shifts = writeMachinesAndShifts(shop, rates);
      jobs = random.nextBoolean() ? jobs(shop, rates) : routeCard(shop, rates);
      String files = jobs + machines + shifts + (random.nextInt(3) == 0 ? writeSite(shop) : "");
      Problem problem;
      try {
        problem = read();
      } catch (InputException question) {
        assertThat(question).as(files).hasMessageContaining("Choose the answer");
        asked++;

        options = answered;
        assertThatCode(this::read).as(files).doesNotThrowAnyException();
        problem = read();
      }
      assertThat(problem.instance()).as(files).isEqualTo(shop.build());
      assertThat(problem.machineNames()).as(files).isEqualTo(MACHINES);
    }
    assertThat(asked).isBetween(ROUNDS / 20, 2 * ROUNDS / 3);
  }

  private String jobs(Instance.Builder shop, long[] rates) {
    int count = 1 + random.nextInt(JOBS.size());
    int[] hours = random.ints(count, 1, 9).toArray();
    int[] dues = random.ints(count, 20, 160).toArray();
    int[] on = random.ints(count, -1, MACHINES.size()).toArray();
    for (int job = 0; job < count; job++) {
      shop.job(
          (on[job] < 0
                  ? Job.ofDuration(hours[job])
                  : Job.ofModes(new Mode(on[job], hours[job], rates[on[job]])))
              .withDue(dues[job]));
    }
    return table(
        count,
        new Column(pick("job", "Job name", "order_id", "Auftrag", "Product"), JOBS::get),
        pick(
            new Column(
                pick("duration (h)", "DurationInHours", "Dauer [Std]", "run_time_hours"),
                row -> "" + hours[row]),
            new Column(
                pick("Processing time (min)", "durationMinutes", "minutes"),
                row -> "" + 60 * hours[row]),
            new Column(
                pick("duration", "Durée"),
                row -> pick(hours[row] + " h", hours[row] + ":00", "PT" + hours[row] + "H"))),
        pick(
            new Column(pick("due", "deadline_hour", "Due (h)"), row -> "" + dues[row]),
            new Column(
                pick("Due Date", "Liefertermin", "finish by"),
                row -> MONDAY.atStartOfDay().plusHours(dues[row]).toString())),
        new Column(
            pick("machine", "Work Centre", "allowed machines", "machine_id"),
            row -> on[row] < 0 ? pick("", "all", "-") : MACHINES.get(on[row])),
        new Column(pick("customer", "Remark"), row -> pick("Acme", "Total", "")));
  }

  /** Writes two orders of some steps, each with a set-up and as many pieces as it has hours. */
  private String routeCard(Instance.Builder shop, long[] rates) {
    int steps = 2 + random.nextInt(3);
    int[] hours = random.ints(2L * steps, 1, 9).toArray();
    int[] on = IntStream.range(0, hours.length).map(job -> job % MACHINES.size()).toArray();
    for (int job = 0; job < hours.length; job++) {
      Job step = Job.ofModes(new Mode(on[job], hours[job] + 1, rates[on[job]]));
      shop.job(job % steps == 0 ? step : step.withAfter(job - 1));
    }
    String form = pick("%d", "%03d0", "O%d", "%d.0");
    boolean repeats = random.nextBoolean();
    List<Column> columns =
        new ArrayList<>(
            List.of(
                new Column(pick("Work Centre", "machine_id"), row -> MACHINES.get(on[row])),
                pick(
                    new Column(pick("set-up (h)", "SetupTimeHours"), row -> "1"),
                    new Column(pick("Rüstzeit [min]", "changeover_minutes"), row -> "60"))));
    if (random.nextInt(3) > 0) {
      String heading = pick("step", "Op No", "operation_seq", "Vorgang", "Activity", "pos");
      answered = answered.withColumn("jobs.step=" + heading);
      columns.add(new Column(heading, row -> form.formatted(row % steps + 1)));
      columns.add(
          new Column(
              pick("order", "job_id", "Work Order No", "Auftrag"),
              row -> repeats || row % steps == 0 ? JOBS.get(row / steps) : ""));
    } else {
      columns.add(new Column(pick("task", "job", "Name"), row -> "T" + row));
      columns.add(
          new Column(
              pick("after", "Predecessors", "depends_on", "Vorgänger"),
              row -> row % steps == 0 ? pick("", "-") : "T" + (row - 1)));
    }
    columns.addAll(
        pick(
            List.of(new Column(pick("run time (h)", "DurationInHours"), row -> "" + hours[row])),
            List.of(
                new Column(pick("qty", "Menge"), row -> "" + 4 * hours[row]),
                new Column(pick("minutes per piece", "Cycle time (min)"), row -> "15"))));
    return table(hours.length, columns.toArray(Column[]::new));
  }

  /** Writes a meter's export of the week, in any of the forms that meters have. */
  private String writeSite(Instance.Builder shop) {
    long[] load = random.longs(168, 0, 50).toArray();
    shop.site(Site.plain().withLoad(load).withLimit(500));
    int parts = pick(1, 2);
    int late = random.nextInt(2);
    Column power =
        pick(
            new Column(pick("load (kW)", "Leistung [kW]"), row -> "" + load[row / parts]),
            new Column(pick("PowerInWatts", "import_w"), row -> "" + 1000 * load[row / parts]),
            new Column(
                pick("Verbrauch [Wh]", "energy_wh"), row -> "" + 1000 * load[row / parts] / parts),
            new Column("usage", row -> (double) load[row / parts] / parts + " kWh"),
            new Column(
                pick("reading (Wh)", "total Wh"),
                row ->
                    ""
                        + (7_000_000
                            + IntStream.range(0, row)
                                .mapToLong(i -> 1000 * load[i / parts] / parts)
                                .sum())));
    boolean isCounter = power.cells.apply(0).equals("7000000");
    DateTimeFormatter form =
        DateTimeFormatter.ofPattern(
            pick("yyyy-MM-dd'T'HH:mmXXX", "dd.MM.yyyy HH:mm", "yyyy-MM-dd HH:mm:ss"));
    ZonedDateTime first =
        MONDAY
            .atStartOfDay(ZoneId.of("Europe/Berlin"))
            .plusMinutes(isCounter ? 0 : 60L * late / parts);
    String heading =
        isCounter
            ? "time"
            : late == 0 ? pick("start", "Timestamp", "von") : pick("interval end", "bis");
    String text =
        table(
            168 * parts + (isCounter ? 1 : 0),
            new Column(heading, row -> form.format(first.plusMinutes(60L * row / parts))),
            power);
    Path file = write("meter.csv", text);
    options = options.withLoad(file).withPowerLimit("0.5MW");
    answered = answered.withLoad(file).withPowerLimit("500");
    return text;
  }

  private String writeMachinesAndShifts(Instance.Builder shop, long[] rates) {
    int count = MACHINES.size();
    int[] days = random.ints(count, 0, 7).toArray();
    int[] from = random.ints(count, 1, 12).toArray();
    int[] to = random.ints(count, 13, 24).toArray();
    boolean closes = random.nextInt(3) == 0;
    for (int machine = 0; machine < count; machine++) {
      int start = 24 * days[machine] + from[machine];
      int end = 24 * days[machine] + to[machine];
      shop.machine(
          Machine.ofRate(rates[machine])
              .withClosed(
                  closes
                      ? List.of(new Span(start, end))
                      : List.of(new Span(0, start), new Span(end, 168))));
    }
    machines =
        table(
            count,
            new Column(pick("machine", "Name", "resource_id", "Maschine"), MACHINES::get),
            pick(
                new Column(
                    pick("power (kW)", "PowerInKW", "Leistung [kW]", "energy_kw_active"),
                    row -> "" + rates[row]),
                new Column(pick("power_w", "Watts"), row -> "" + 1000 * rates[row]),
                new Column("consumption", row -> rates[row] + " kW")),
            new Column(pick("machine_type", "Location"), row -> "A"));
    List<Column> columns = new ArrayList<>(days(days));
    columns.addAll(hours(from, to));
    String heading = pick("machine", "Work center", "resource_name", "asset");
    answered = answered.withColumn("shifts.machine=" + heading);
    columns.add(new Column(heading, MACHINES::get));
    columns.add(
        closes
            ? pick(
                new Column("state", row -> pick("closed", "maintenance")),
                new Column("is_working_day", row -> pick("0", "no")),
                new Column("maintenance_id", row -> "PM-" + row),
                new Column("unavailable", row -> "TRUE"))
            : pick(
                new Column("Status", row -> "open"),
                new Column("is_holiday", row -> "0"),
                new Column("shift_id", row -> "S" + row)));
    String shifts = table(count, columns.toArray(Column[]::new));
    write("shifts.csv", shifts);
    return shifts;
  }

  private List<Column> days(int[] days) {
    Locale language = pick(Locale.ENGLISH, Locale.GERMAN);
    TextStyle style = pick(TextStyle.FULL, TextStyle.SHORT);
    IntFunction<String> name =
        day -> MONDAY.plusDays(day).getDayOfWeek().getDisplayName(style, language);
    int monday = random.nextInt(2);
    answered = answered.withUnit("shifts.days=mon" + monday);
    return pick(
        List.of(
            new Column(
                pick("days", "Weekday"),
                row -> MONDAY.plusDays(days[row]).getDayOfWeek().toString())),
        List.of(
            new Column(
                pick("date", "Datum", "shift_date"), row -> MONDAY.plusDays(days[row]).toString())),
        List.of(
            new Column(pick("dayofweek", "day_of_week", "dow"), row -> "" + (days[row] + monday))),
        IntStream.range(0, 7)
            .mapToObj(
                day ->
                    new Column(
                        name.apply(day),
                        row -> days[row] == day ? pick("x", "1", "TRUE") : pick("", "0")))
            .toList());
  }

  private List<Column> hours(int[] from, int[] to) {
    String form = pick("%02d:00", "%d", "%02d00", "%d.00", "%dh", "%02d:00:00");
    IntFunction<String> time = form::formatted;
    String[] pair =
        pick(
                "from to",
                "start_time end_time",
                "hour_from hour_to",
                "von bis",
                "ShiftStart ShiftEnd")
            .split(" ");
    String through = pick("-", " to ", " – ");
    return pick(
        List.of(
            new Column(pair[0], row -> time.apply(from[row])),
            new Column(pair[1], row -> time.apply(to[row]))),
        List.of(
            new Column(
                pick("hours", "Working hours"),
                row -> time.apply(from[row]) + through + time.apply(to[row]))));
  }

  /** Writes the columns in any order, as separated text or as JSON. */
  private String table(int rows, Column... given) {
    List<Column> columns = new ArrayList<>(List.of(given));
    Collections.shuffle(columns, random);
    if (random.nextInt(5) == 0) {
      return "["
          + lines(
              rows,
              row ->
                  columns.stream()
                      .map(c -> '"' + c.heading + "\": \"" + c.cells.apply(row - 1) + '"')
                      .collect(Collectors.joining(", ", "{", "},")))
          + "]";
    }
    String mark = pick(",", ";", "\t");
    return pick("", "Week 19\n\n")
        + columns.stream().map(Column::heading).collect(Collectors.joining(mark))
        + "\n"
        + lines(
            rows,
            row ->
                columns.stream()
                    .map(c -> c.cells.apply(row - 1))
                    .collect(Collectors.joining(mark)));
  }

  @SafeVarargs
  private <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
