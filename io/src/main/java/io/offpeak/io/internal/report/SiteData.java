package io.offpeak.io.internal.report;

import com.fasterxml.jackson.core.JsonGenerator;
import io.offpeak.core.Result;
import io.offpeak.core.Site;
import io.offpeak.core.Span;
import io.offpeak.io.Problem;
import io.offpeak.io.internal.chart.Money;
import io.offpeak.io.internal.chart.Power;
import io.offpeak.io.internal.chart.Times;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Writes what the page shows of a site. {@code site-curve.js} is the other side. */
final class SiteData {
  private final Problem problem;
  private final Site site;
  private final Power power;
  private final Money money;
  private final LimitWorth limitWorth;
  private final long[] limited;

  SiteData(Problem problem, Site site, Result result) {
    this.problem = problem;
    this.site = site;
    power = new Power(problem);
    money = new Money(problem);
    limitWorth = new LimitWorth(result, site);
    limited = bySlot(slot -> site.limit(slot) == Site.NO_LIMIT ? 0 : 1);
  }

  private long[] bySlot(IntToLongFunction series) {
    return IntStream.range(0, problem.instance().slotCount()).mapToLong(series).toArray();
  }

  void writeSeries(JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("site");
    json.writeNumberField("decimals", problem.rateDecimals());
    json.writeStringField("unit", power.unit());
    json.writeStringField("load", PackedNumbers.runs(bySlot(site::load)));
    json.writeStringField("generation", PackedNumbers.runs(bySlot(site::generation)));
    json.writeStringField("limited", PackedNumbers.runs(limited));
    json.writeStringField(
        "limit", PackedNumbers.runs(bySlot(slot -> limited[slot] * site.limit(slot))));
    json.writeArrayFieldStart("charges");
    for (Site.PeakCharge charge : site.peakCharges()) {
      json.writeStartObject();
      json.writeNumberField("paid", problem.statedRate(charge.paid()));
      json.writeArrayFieldStart("spans");
      for (Span span : charge.spans()) {
        json.writeArray(new int[] {span.from(), span.to()}, 0, 2);
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  /**
   * Writes a schedule's draws, and its figures as a title, a value and a note each.
   *
   * @param makespan null for a schedule that is no point of the front
   */
  void writePoint(JsonGenerator json, long[] draws, @Nullable Integer makespan) throws IOException {
    json.writeStringField("draws", PackedNumbers.runs(draws));
    json.writeArrayFieldStart("siteFigures");
    long highest = LongStream.of(draws).max().orElseThrow();
    int when =
        IntStream.range(0, draws.length)
            .filter(slot -> draws[slot] == highest)
            .findFirst()
            .orElseThrow();
    writeFigure(
        json,
        "Highest draw",
        power.text(highest),
        "First reached "
            + (problem.timeline() == null ? "" : "on ")
            + new Times(problem).moment(when)
            + ".");
    long sold = LongStream.of(draws).map(draw -> Math.max(0, -draw)).sum();
    writeFigure(
        json,
        "Bought from the grid",
        power.energy(LongStream.of(draws).sum() + sold),
        sold == 0 ? "Nothing is fed in." : "Fed in: " + power.energy(sold) + ".");
    if (makespan != null && LongStream.of(limited).sum() > 0) {
      writeWorth(json, makespan);
    }
    json.writeEndArray();
  }

  private void writeWorth(JsonGenerator json, int makespan) throws IOException {
    String title = "One more " + (power.unit().isEmpty() ? "unit" : power.unit()) + " of limit";
    BigDecimal units = limitWorth.within(makespan).orElse(null);
    if (units == null) {
      writeFigure(
          json, title, "Not known", "No certificate prices the limit for this finishing time.");
      return;
    }
    BigDecimal saving =
        units
            .multiply(problem.cost(1))
            .movePointRight(problem.rateDecimals())
            .round(new MathContext(2))
            .setScale(money.decimals(), RoundingMode.HALF_UP);
    writeFigure(
        json,
        title,
        saving.signum() == 0 ? "Saves next to nothing" : "Saves about " + money.text(saving),
        "In all. An estimate from the lower bound.");
  }

  private static void writeFigure(JsonGenerator json, String... texts) throws IOException {
    json.writeArray(texts, 0, texts.length);
  }
}
