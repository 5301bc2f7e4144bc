package io.offpeak.io.internal.result;

import com.fasterxml.jackson.core.JsonGenerator;
import io.offpeak.core.Instance;
import io.offpeak.core.Job;
import io.offpeak.core.Machine;
import io.offpeak.core.Mode;
import io.offpeak.core.Rest;
import io.offpeak.core.Site;
import io.offpeak.core.Span;
import io.offpeak.io.Problem;
import io.offpeak.io.internal.text.Decimals;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.function.LongFunction;
import java.util.stream.IntStream;

/**
 * Writes an instance with its rates and prices as the user gave them.
 *
 * <p>A shop is written in normal form: no names, every mode complete, and no field that says only
 * what its absence would. So two jobs are one kind exactly if their entries are equal, and whoever
 * rechecks a certificate can tell which multiplier is whose.
 */
public final class InstanceJson {
  private final Problem problem;
  private final Instance instance;
  private final JsonGenerator json;

  private InstanceJson(Problem problem, JsonGenerator json) {
    this.problem = problem;
    this.json = json;
    instance = problem.instance();
  }

  /** Writes an instance file. */
  public static void write(Problem problem, Writer out) throws IOException {
    JsonOut.writeObject(out, json -> writeFields(problem, json));
  }

  static void writeFields(Problem problem, JsonGenerator json) throws IOException {
    InstanceJson writer = new InstanceJson(problem, json);
    if (problem.instance().isPlain()) {
      writer.writePlain();
    } else {
      writer.writeShop();
    }
  }

  private void writePlain() throws IOException {
    json.writeFieldName("durations");
    json.writeArray(instance.durations(), 0, instance.jobCount());
    json.writeArrayFieldStart("rates");
    for (int machine = 0; machine < instance.machineCount(); machine++) {
      json.writeNumber(Decimals.plain(problem.rate(machine)));
    }
    json.writeEndArray();
    writePrices();
  }

  private void writeShop() throws IOException {
    writePrices();
    writeRecords("machines", instance.machines(), this::writeMachine);
    writeRecords("jobs", instance.jobs(), this::writeJob);
    if (instance.site().isPresent()) {
      writeSite(instance.site().get());
    }
  }

  private void writeSite(Site site) throws IOException {
    json.writeObjectFieldStart("site");
    writeSeries("load", site::load, 0, problem::statedRate);
    writeSeries("generation", site::generation, 0, problem::statedRate);
    writeSeries("sellPrices", site::sellPrice, 0, problem::statedPrice);
    writeSeries("limit", site::limit, Site.NO_LIMIT, problem::statedRate);
    writeRecords(
        "peakCharges",
        site.peakCharges(),
        charge -> {
          json.writeFieldName("price");
          json.writeNumber(Decimals.plain(problem.statedPrice(charge.price())));
          writeRate("paid", charge.paid());
          writeSpans("spans", charge.spans());
        });
    json.writeEndObject();
  }

  /** Writes one number for a series that stays the same, and nothing if that is its default. */
  private void writeSeries(
      String name, IntToLongFunction series, long usual, LongFunction<BigDecimal> stated)
      throws IOException {
    long[] values = IntStream.range(0, instance.slotCount()).mapToLong(series).toArray();
    boolean varies = Arrays.stream(values).anyMatch(value -> value != values[0]);
    if (varies) {
      json.writeArrayFieldStart(name);
      for (long value : values) {
        json.writeRawValue(value == Site.NO_LIMIT ? "null" : Decimals.plain(stated.apply(value)));
      }
      json.writeEndArray();
    } else if (values[0] != usual) {
      json.writeFieldName(name);
      json.writeNumber(Decimals.plain(stated.apply(values[0])));
    }
  }

  private void writeSpans(String name, List<Span> spans) throws IOException {
    json.writeArrayFieldStart(name);
    for (Span span : spans) {
      json.writeArray(new int[] {span.from(), span.to()}, 0, 2);
    }
    json.writeEndArray();
  }

  private void writeProfile(List<Long> rates) throws IOException {
    json.writeArrayFieldStart("profile");
    for (long rate : rates) {
      json.writeNumber(Decimals.plain(problem.statedRate(rate)));
    }
    json.writeEndArray();
  }

  private void writePrices() throws IOException {
    json.writeArrayFieldStart("prices");
    for (int slot = 0; slot < instance.slotCount(); slot++) {
      json.writeNumber(Decimals.plain(problem.price(slot)));
    }
    json.writeEndArray();
  }

  private void writeMachine(Machine machine) throws IOException {
    if (machine.rate().isPresent()) {
      writeRate("rate", machine.rate().getAsLong());
    }
    if (!machine.closed().isEmpty()) {
      writeSpans("closed", machine.closed());
    }
    if (machine.idleRate() > 0) {
      writeRate("idleRate", machine.idleRate());
    }
    writeRecords("rests", machine.rests(), this::writeRest);
  }

  private void writeRest(Rest rest) throws IOException {
    writeRate("rate", rest.rate());
    json.writeNumberField("stopSlots", rest.stopSlots());
    writeRate("stopRate", rest.stopRate());
    json.writeNumberField("startSlots", rest.startSlots());
    writeRate("startRate", rest.startRate());
  }

  private void writeJob(Job job) throws IOException {
    if (!job.profile().isEmpty()) {
      writeProfile(job.profile());
    } else if (job.duration().isPresent()) {
      json.writeNumberField("duration", job.duration().getAsInt());
    }
    if (job.rate().isPresent() && job.profile().isEmpty()) {
      writeRate("rate", job.rate().getAsLong());
    }
    if (job.release() > 0) {
      json.writeNumberField("release", job.release());
    }
    if (job.due() != Job.NEVER_DUE) {
      json.writeNumberField("due", job.due());
    }
    if (job.pauses()) {
      json.writeBooleanField("pauses", true);
    }
    if (!job.after().isEmpty()) {
      json.writeFieldName("after");
      json.writeArray(
          job.after().stream().mapToInt(Integer::intValue).toArray(), 0, job.after().size());
    }
    writeRecords("modes", job.listedModes(), this::writeMode);
  }

  private void writeMode(Mode mode) throws IOException {
    json.writeNumberField("machine", mode.machine());
    if (mode.profile().isEmpty()) {
      json.writeNumberField("duration", mode.duration());
      writeRate("rate", mode.rate());
    } else {
      writeProfile(mode.profile());
    }
  }

  private void writeRate(String name, long rate) throws IOException {
    json.writeFieldName(name);
    json.writeNumber(Decimals.plain(problem.statedRate(rate)));
  }

  @FunctionalInterface
  private interface RecordFields<T> {
    void write(T record) throws IOException;
  }

  /** Writes nothing for an empty list. */
  private <T> void writeRecords(String name, List<T> records, RecordFields<T> fields)
      throws IOException {
    if (records.isEmpty()) {
      return;
    }
    json.writeArrayFieldStart(name);
    for (T record : records) {
      json.writeStartObject();
      fields.write(record);
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
