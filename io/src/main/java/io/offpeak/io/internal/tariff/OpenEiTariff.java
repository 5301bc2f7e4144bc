package io.offpeak.io.internal.tariff;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.offpeak.io.InputException;
import io.offpeak.io.internal.cell.DateOrder;
import io.offpeak.io.internal.cell.DateText;
import io.offpeak.io.internal.cell.Durations;
import io.offpeak.io.internal.file.JsonIn;
import io.offpeak.io.internal.file.TextFile;
import io.offpeak.io.internal.format.Records;
import io.offpeak.io.internal.instance.StatedSite;
import io.offpeak.io.internal.option.Voice;
import io.offpeak.io.internal.table.Column;
import io.offpeak.io.internal.table.RowFilter;
import io.offpeak.io.internal.table.Source;
import io.offpeak.io.internal.table.Table;
import io.offpeak.io.internal.text.Limits;
import io.offpeak.io.internal.text.Numbers;
import io.offpeak.io.internal.text.Words;
import io.offpeak.io.internal.time.Clock;
import io.offpeak.io.internal.time.Horizon;
import io.offpeak.io.internal.time.SlotClock;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns a tariff of OpenEI's Utility Rate Database into a table of bands. Its two schedules give,
 * for each month and hour, an index into its energy rates.
 */
public final class OpenEiTariff {
  private static final Pattern OWN_FIELD =
      Pattern.compile("(?i)energyweekdaysched|energyratestru|demandratestru|flatdemandstru");
  private static final Pattern CHARGE =
      Pattern.compile(
          ".*(?:demand\\w*structure|coincidentratestructure|charge(?:firstmeter|eaaddl)?|attrs)");
  private static final String RATES = "energyratestructure";
  private static final String FUEL = "fueladjustmentsmonthly";
  private static final int MOST_BYTES = 5_000_000;

  private final Source source;
  private final Records rows;
  private final Set<String> leftOut = new TreeSet<>();

  private final NavigableMap<LocalDate, JsonNode> byStart = new TreeMap<>();

  /** Its energy rates, as bands. */
  public final Table table;

  public OpenEiTariff(TextFile file, Source source) {
    this.source = source;
    rows = new Records(source.file);
    Limits.require(
        file.name(), file.size(), MOST_BYTES, "bytes of OpenEI tariffs", "download only yours");
    if (!file.isJson()) {
      throw unusable("JSON");
    }
    JsonNode root = JsonIn.lenient(file, in -> new ObjectMapper().readTree(in.parser));
    findRevisions(root.findParents(RATES));
    // A revision holds until the next begins.
    byStart.forEach(
        (start, revision) ->
            add(
                revision,
                byStart.lowerKey(start) == null ? null : start,
                byStart.higherKey(start)));
    source.note(
        "read the energy rates of an OpenEI tariff, with their adjustments%s",
        leftOut.isEmpty() ? "" : "; the costs leave out " + Words.list(leftOut));
    table =
        rows.table(
            source, describe(byStart.firstEntry().getValue(), byStart.lastEntry().getValue()));
  }

  public static boolean isOne(TextFile file) {
    return file.isJson() ? file.mentions(OWN_FIELD) : OWN_FIELD.matcher(file.head()).find();
  }

  /**
   * Returns the demand charges over some slots, in money for each kW; none unless constraints are
   * on.
   */
  public List<StatedSite.Charge> demand(SlotClock clock) {
    if (byStart.values().stream().noneMatch(DemandCharges::has)) {
      return List.of();
    }
    if (!source.dialogue.readsConstraints()) {
      source.dialogue.leaveOut("the demand charges of " + source.file);
      return List.of();
    }
    clock.require(
        SlotClock.Knows.DATES,
        new Voice.Typed(source.opening() + "a demand charge ", source.dialogue));
    return DemandCharges.over(
        clock,
        date -> requireNonNullElse(byStart.floorEntry(date), byStart.firstEntry()).getValue(),
        source);
  }

  /** Finds the one tariff that the user wants, as its revisions. */
  private void findRevisions(List<JsonNode> tariffs) {
    if (tariffs.isEmpty()) {
      throw unusable('"' + RATES + '"');
    }
    Table all = new Table(source, tariffs.size(), row -> row, "", true);
    all.add(
        "name",
        row ->
            (tariffs.get(row).path("name").asText() + " " + tariffs.get(row).path("label").asText())
                .strip());
    all.add("tariff", row -> tariffs.get(row).path("name").asText());
    all.add("number", row -> Integer.toString(row + 1));
    Table kept = RowFilter.apply(all);
    Set<JsonNode> chosen =
        kept.rows().mapToObj(row -> tariffs.get(kept.line(row))).collect(Collectors.toSet());
    chosen.forEach(
        one -> byStart.put(requireNonNullElse(date(one, "startdate"), LocalDate.MIN), one));
    boolean areDated = byStart.size() == chosen.size() && !byStart.containsKey(LocalDate.MIN);
    if (chosen.size() > 1 && (!areDated || kept.columns().get(1).varies())) {
      Column label =
          Stream.of(1, 0, 2)
              .map(kept.columns()::get)
              .filter(Column::varies)
              .findFirst()
              .orElseThrow();
      throw kept.chooseRows("there are several tariffs", label);
    }
  }

  /** Says what a planner should know of the tariff, and returns its unit. */
  private String describe(JsonNode first, JsonNode last) {
    Horizon horizon = Horizon.of(source.dialogue, Clock.of(ZoneOffset.UTC, true));
    LocalDate start = date(first, "startdate");
    LocalDate end = date(last, "enddate");
    if (end != null && (end.toEpochDay() + 1) * Durations.DAY < horizon.to()) {
      source.note("the tariff ended on %s; check that its rates still hold", end);
    }
    if (start != null
        && horizon.from() > Long.MIN_VALUE
        && start.toEpochDay() * Durations.DAY > horizon.from()) {
      source.note("the tariff begins only on %s", start);
    }
    if (!first.equals(last)) {
      source.note("the tariff has several revisions, and each day gets the one in force");
    }
    if (last.path("servicetype").asText().matches("(?i)delivery|energy")) {
      source.note(
          "the tariff is for %q only; add the rest of the price with {add-prices}",
          last.path("servicetype").asText());
    }
    String country = last.path("country").asText("USA");
    if (!country.matches("USA?")) {
      source.note(
          "the tariff is of %q, so its money may not be USD; name it with {currency}", country);
    }
    return country.matches("USA?") ? "USD/kWh" : "kWh";
  }

  private void add(JsonNode tariff, @Nullable LocalDate from, @Nullable LocalDate until) {
    tariff.properties().stream()
        .map(Map.Entry::getKey)
        .filter(CHARGE.asMatchPredicate())
        .filter(field -> !DemandCharges.isRead(tariff, field))
        .forEach(leftOut::add);
    if (tariff.path(RATES).valueStream().anyMatch(tiers -> tiers.size() > 1)) {
      leftOut.add("all tiers of use but the first");
    }
    boolean hasFuel =
        tariff.path(FUEL).valueStream().anyMatch(month -> amount(month).signum() != 0);
    if (hasFuel && !source.dialogue.readsConstraints()) {
      source.dialogue.leaveOut("the \"" + FUEL + "\" of " + source.file);
    }
    for (int month = 0; month < 12; month++) {
      BigDecimal fuel =
          source.dialogue.readsConstraints()
              ? amount(tariff.path(FUEL).path(month))
              : BigDecimal.ZERO;
      for (String days : List.of("weekday", "weekend")) {
        JsonNode hours = tariff.path("energy" + days + "schedule").path(month);
        for (int first = 0, end = 1; end <= 24; end++) {
          if (!hours.path(end).equals(hours.path(first)) || end == 24) {
            Map<String, String> row = new LinkedHashMap<>();
            row.put("valid from", Objects.toString(from, ""));
            row.put("valid to", until == null ? "" : until.minusDays(1).toString());
            row.put("month", Integer.toString(month + 1));
            row.put("days", days);
            row.put("hours", first + ":00-" + end + ":00");
            row.put("energy rate", rate(tariff, hours, first).add(fuel).toPlainString());
            rows.add(row, rows.size() + 1);
            first = end;
          }
        }
      }
    }
  }

  private BigDecimal rate(JsonNode tariff, JsonNode hours, int hour) {
    JsonNode tier = tariff.path(RATES).path(hours.path(hour).asInt(-1)).path(0);
    if (hours.size() != 24 || !tier.isObject()) {
      throw unusable("rate for each month and hour of its schedules");
    }
    if (!tier.has("rate") && !tier.has("adj")) {
      source.note("period %d has no \"rate\", so its energy is free", hours.path(hour).asInt());
    }
    return rate(tier);
  }

  static BigDecimal rate(JsonNode tier) {
    return amount(tier.path("rate")).add(amount(tier.path("adj")));
  }

  static BigDecimal amount(JsonNode number) {
    return number.isMissingNode() || number.isNull()
        ? BigDecimal.ZERO
        : Numbers.parse(number.asText(), () -> "the OpenEI tariff");
  }

  /** Dates are seconds since 1970, or ISO 8601. */
  private static @Nullable LocalDate date(JsonNode tariff, String field) {
    JsonNode value = tariff.path(field);
    DateText text = DateText.atStartOf(value.asText());
    return value.canConvertToInt()
        ? LocalDate.ofEpochDay(value.asInt() / Durations.DAY)
        : text == null ? null : text.in(DateOrder.YMD);
  }

  private InputException unusable(String lacking) {
    return source.error(
        "this is a tariff of OpenEI's Utility Rate Database, but it has no %s; download it as JSON in full detail, or write its energy rates as bands of hours",
        lacking);
  }
}
