package io.offpeak.io.internal.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.offpeak.core.Feature;
import io.offpeak.core.Instance;
import io.offpeak.core.Job;
import io.offpeak.core.Machine;
import io.offpeak.core.Result;
import io.offpeak.core.Schedule;
import io.offpeak.core.Span;
import io.offpeak.core.internal.Links;
import io.offpeak.core.internal.Spans;
import io.offpeak.io.Problem;
import io.offpeak.io.Timeline;
import io.offpeak.io.internal.chart.ClockTicks;
import io.offpeak.io.internal.chart.Money;
import io.offpeak.io.internal.chart.Power;
import io.offpeak.io.internal.instance.RestCells;
import io.offpeak.io.internal.result.Orders;
import io.offpeak.io.internal.result.PricedPlan;
import io.offpeak.io.internal.result.ScheduleCsv;
import io.offpeak.io.internal.result.Usage;
import io.offpeak.io.internal.text.Csv;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Writes the two inert script elements that the page reads. {@code plan.js} is the other side. */
record ReportData(
    Problem problem, Result result, List<PointFigures> points, @Nullable PricedPlan baseline) {
  void writeTo(Writer out) throws IOException {
    StringWriter text = new StringWriter();
    Bars bars = new Bars(problem.instance());
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      json.writeStartObject();
      writeProblem(json);
      writeWindows(json);
      writeClosed(json);
      writeOrders(json);
      writePoints(json, bars);
      writeTexts(json, "stateNames", bars.names());
      writeTexts(json, "stateStyles", bars.styles());
      writeCsvText(json);
      json.writeEndObject();
    }
    out.write("<script type=\"application/json\" id=\"data\">");
    // With no "<" left, no name can close the element or open a comment in it.
    out.write(text.toString().replace("<", "\\u003c"));
    out.write("</script>\n<script type=\"text/plain\" id=\"bars\">");
    out.append(bars.text());
    out.write("</script>\n");
  }

  private void writeProblem(JsonGenerator json) throws IOException {
    Instance instance = problem.instance();
    BigDecimal unit = problem.cost(1);
    int costDecimals = Math.max(0, unit.scale());
    writeTexts(json, "jobs", problem.jobNames());
    writeTexts(json, "machines", problem.machineNames());
    writeTexts(json, "prices", LongStream.of(instance.prices()).mapToObj(Long::toString).toList());
    json.writeNumberField("priceDecimals", problem.priceDecimals());
    json.writeStringField("costUnit", unit.movePointRight(costDecimals).toPlainString());
    json.writeNumberField("costDecimals", costDecimals);
    json.writeStringField("currency", Objects.requireNonNullElse(problem.currency(), ""));
    json.writeNumberField("shownDecimals", new Money(problem).decimals());
    json.writeStringField("priceUnit", Objects.requireNonNullElse(problem.priceUnit(), ""));
    json.writeBooleanField("pauses", instance.features().contains(Feature.PAUSES));
    Timeline timeline = problem.timeline();
    if (timeline != null) {
      writeTexts(json, "times", timeline.boundaries());
      ClockTicks ticks = new ClockTicks(timeline);
      writeNumbers(
          json, "ranks", IntStream.rangeClosed(0, instance.slotCount()).map(ticks::rank).toArray());
    }
  }

  private void writeWindows(JsonGenerator json) throws IOException {
    Instance instance = problem.instance();
    if (instance.features().contains(Feature.WINDOWS)) {
      List<Job> jobs = instance.jobs();
      writeNumbers(json, "releases", jobs.stream().mapToInt(Job::release).toArray());
      writeNumbers(
          json,
          "dues",
          jobs.stream().mapToInt(job -> Math.min(job.due(), instance.slotCount())).toArray());
    }
  }

  /** Machines that work the same shifts share one calendar of closed spans. */
  private void writeClosed(JsonGenerator json) throws IOException {
    Map<List<Span>, Integer> calendars = new LinkedHashMap<>();
    json.writeArrayFieldStart("calendarOf");
    for (Machine machine : problem.instance().machines()) {
      calendars.putIfAbsent(machine.closed(), calendars.size());
      json.writeNumber(Objects.requireNonNull(calendars.get(machine.closed())));
    }
    json.writeEndArray();
    json.writeArrayFieldStart("calendars");
    for (List<Span> closed : calendars.keySet()) {
      json.writeStartArray();
      for (Span span : Spans.joined(closed, problem.instance().slotCount())) {
        json.writeArray(new int[] {span.from(), span.to()}, 0, 2);
      }
      json.writeEndArray();
    }
    json.writeEndArray();
  }

  private void writeOrders(JsonGenerator json) throws IOException {
    List<Problem.Step> steps = Orders.of(problem);
    if (!steps.isEmpty()) {
      Links links = Links.of(problem.instance().jobs());
      json.writeObjectFieldStart("orders");
      writeTexts(json, "names", steps.stream().map(Problem.Step::order).toList());
      writeTexts(json, "steps", steps.stream().map(Problem.Step::label).toList());
      writeNumbers(json, "earlier", links.earlier);
      writeNumbers(json, "later", links.later);
      json.writeEndObject();
    }
  }

  private void writePoints(JsonGenerator json, Bars bars) throws IOException {
    SiteData site =
        problem.instance().site().map(one -> new SiteData(problem, one, result)).orElse(null);
    if (site != null) {
      site.writeSeries(json);
    }
    Power power = new Power(problem);
    Breakdown breakdown = new Breakdown(problem);
    writeTexts(json, "parts", breakdown.labels());
    json.writeArrayFieldStart("points");
    for (int index = 0; index < points.size(); index++) {
      PointFigures point = points.get(index);
      Usage usage = new Usage(problem.instance(), result.schedules().get(index));
      bars.addSchedule(usage);
      json.writeStartObject();
      writeTexts(json, "parts", breakdown.amounts(usage));
      json.writeStringField(
          "energy",
          (site == null ? "Energy used: " : "The machines use ") + power.energy(usage.energy()));
      if (site != null) {
        site.writePoint(json, usage.draws(), point.makespan());
      }
      json.writeNumberField("makespan", point.makespan());
      json.writeStringField("cost", point.cost());
      json.writeStringField("finish", point.finish());
      json.writeStringField("span", point.span());
      json.writeStringField("saving", point.saving());
      json.writeStringField("savingNote", point.savingNote());
      json.writeStringField("proof", point.proof());
      json.writeStringField("proofNote", point.proofNote());
      if (RestCells.areNeeded(problem.instance())) {
        writeRests(json, result.schedules().get(index));
      }
      json.writeEndObject();
    }
    json.writeEndArray();
    if (baseline != null) {
      // Its bars follow those of the last point.
      bars.addSchedule(baseline.usage());
      json.writeObjectFieldStart("baseline");
      json.writeNumberField(
          "makespan", Math.min(baseline.makespan(), problem.instance().slotCount()));
      if (site != null) {
        site.writePoint(json, baseline.usage().draws(), null);
      }
      json.writeEndObject();
    }
  }

  private void writeRests(JsonGenerator json, Schedule schedule) throws IOException {
    json.writeObjectFieldStart("rests");
    for (Map.Entry<Integer, String> cell : RestCells.of(problem.instance(), schedule).entrySet()) {
      json.writeStringField(cell.getKey().toString(), laterCell(cell.getValue()));
    }
    json.writeEndObject();
  }

  private void writeCsvText(JsonGenerator json) throws IOException {
    StringWriter sample = new StringWriter();
    ScheduleCsv.write(problem, result.schedules().get(0), sample);
    String currency = problem.currency();
    json.writeObjectFieldStart("csv");
    json.writeStringField("header", sample.toString().lines().findFirst().orElseThrow());
    json.writeArrayFieldStart("jobs");
    for (String name : problem.jobNames()) {
      json.writeString(csvRow(List.of(Csv.text(name))));
    }
    json.writeEndArray();
    json.writeArrayFieldStart("machines");
    for (String name : problem.machineNames()) {
      json.writeString(laterCell(name));
    }
    json.writeEndArray();
    json.writeStringField("currency", currency == null ? null : laterCell(currency));
    json.writeArrayFieldStart("steps");
    for (Problem.Step step : Orders.of(problem)) {
      json.writeString(laterCell(step.order()) + "," + laterCell(step.label()));
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  /** Quoting differs between a row's first cell and the later ones. */
  private static String laterCell(String text) throws IOException {
    return csvRow(List.of("0", Csv.text(text))).substring("0,".length());
  }

  private static String csvRow(List<String> cells) throws IOException {
    StringWriter row = new StringWriter();
    Csv.writeRow(cells, row);
    return row.getBuffer().substring(0, row.getBuffer().length() - 1);
  }

  private static void writeTexts(JsonGenerator json, String name, List<String> texts)
      throws IOException {
    json.writeFieldName(name);
    json.writeArray(texts.toArray(String[]::new), 0, texts.size());
  }

  private static void writeNumbers(JsonGenerator json, String name, int[] numbers)
      throws IOException {
    json.writeFieldName(name);
    json.writeArray(numbers, 0, numbers.length);
  }
}
