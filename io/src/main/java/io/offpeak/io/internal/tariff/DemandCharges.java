package io.offpeak.io.internal.tariff;

import com.fasterxml.jackson.databind.JsonNode;
import io.offpeak.core.Span;
import io.offpeak.io.internal.instance.StatedSite.Charge;
import io.offpeak.io.internal.table.Source;
import io.offpeak.io.internal.time.SlotClock;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Turns the demand charges of an OpenEI tariff into a peak charge for each month, period and tier.
 */
final class DemandCharges {
  private static final List<String> STRUCTURES =
      List.of("flatdemandstructure", "demandratestructure");

  /** The slots of one month in which one list of tiers holds. */
  private record Period(YearMonth month, String structure, int index) {}

  private DemandCharges() {}

  /**
   * Tells whether a field holds demand charges that can be honoured: for each kW, and with rising
   * tiers.
   */
  static boolean isRead(JsonNode tariff, String field) {
    boolean isPerKilowatt =
        Stream.of("demandunits", field.startsWith("flat") ? "flatdemandunit" : "demandrateunit")
            .allMatch(unit -> tariff.path(unit).asText("kW").equals("kW"));
    return STRUCTURES.contains(field)
        && tariff.has(field)
        && tariff.has(field.startsWith("flat") ? "flatdemandmonths" : "demandweekdayschedule")
        && isPerKilowatt
        && tariff
            .path(field)
            .valueStream()
            .allMatch(
                tiers ->
                    IntStream.range(0, tiers.size())
                        .allMatch(tier -> rise(tiers, tier).signum() >= 0));
  }

  static boolean has(JsonNode tariff) {
    return STRUCTURES.stream().anyMatch(field -> isRead(tariff, field));
  }

  /** Takes what gives the tariff's revision that is in force on a date. */
  static List<Charge> over(
      SlotClock clock, Function<LocalDate, JsonNode> revisions, Source source) {
    Map<Period, List<Span>> spans = new LinkedHashMap<>();
    Map<Period, JsonNode> tiers = new HashMap<>();
    for (int slot = 0; slot < clock.slotCount(); slot++) {
      LocalDateTime time = LocalDateTime.ofEpochSecond(clock.wall(slot), 0, ZoneOffset.UTC);
      JsonNode tariff = revisions.apply(time.toLocalDate());
      for (String structure : STRUCTURES.stream().filter(field -> isRead(tariff, field)).toList()) {
        String days = time.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) > 0 ? "weekend" : "weekday";
        JsonNode index =
            structure.startsWith("flat")
                ? tariff.path("flatdemandmonths").path(time.getMonthValue() - 1)
                : tariff
                    .path("demand" + days + "schedule")
                    .path(time.getMonthValue() - 1)
                    .path(time.getHour());
        Period period = new Period(YearMonth.from(time), structure, index.asInt(-1));
        if (!tiers
            .computeIfAbsent(period, key -> tariff.path(structure).path(key.index))
            .isArray()) {
          throw source.error(
              "%q has no period for %s; download the tariff as JSON in full detail",
              structure, clock.label(slot));
        }
        spans.computeIfAbsent(period, key -> new ArrayList<>()).add(new Span(slot, slot + 1));
      }
    }
    List<Charge> charges = new ArrayList<>();
    spans.forEach(
        (period, slots) -> {
          JsonNode own = Objects.requireNonNull(tiers.get(period));
          IntStream.range(0, own.size())
              .filter(tier -> rise(own, tier).signum() > 0)
              .forEach(
                  tier ->
                      charges.add(
                          new Charge(
                              rise(own, tier),
                              OpenEiTariff.amount(own.path(tier - 1).path("max")),
                              slots)));
        });
    return charges;
  }

  /** Returns what a tier costs more than the one below it. */
  private static BigDecimal rise(JsonNode tiers, int tier) {
    return OpenEiTariff.rate(tiers.path(tier)).subtract(OpenEiTariff.rate(tiers.path(tier - 1)));
  }
}
