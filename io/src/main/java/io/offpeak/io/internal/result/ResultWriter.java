package io.offpeak.io.internal.result;

import com.fasterxml.jackson.core.JsonGenerator;
import io.offpeak.core.Bound;
import io.offpeak.core.BranchingCertificate;
import io.offpeak.core.Congruence;
import io.offpeak.core.Multipliers;
import io.offpeak.core.ResidueCertificate;
import io.offpeak.core.RestSpan;
import io.offpeak.core.Result;
import io.offpeak.core.Schedule;
import io.offpeak.core.TieMultipliers;
import io.offpeak.core.internal.CostStep;
import io.offpeak.io.Problem;
import io.offpeak.io.Timeline;
import io.offpeak.io.internal.text.Decimals;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.IntUnaryOperator;

/** Streams a {@code result.json}, as docs/result-format.md describes it. */
public final class ResultWriter {
  private final JsonGenerator json;
  private final ResultFile file;
  private final Problem problem;

  /**
   * Certificates in a file count in the fewest decimals, and a problem may have been given more.
   */
  private final long unitsPerFileUnit;

  /** The part of that which comes from the rates. */
  private final long ratesPerFileRate;

  private final Result result;

  private ResultWriter(JsonGenerator json, ResultFile file) {
    this.json = json;
    this.file = file;
    problem = file.problem();
    ratesPerFileRate =
        needlessTens(CostStep.rateFactor(problem.instance()), problem.rateDecimals());
    unitsPerFileUnit =
        ratesPerFileRate
            * needlessTens(CostStep.priceFactor(problem.instance()), problem.priceDecimals());
    result = file.result();
  }

  /** Writes a result that has at least one schedule. */
  public static void write(ResultFile file, Writer out) throws IOException {
    if (file.result().schedules().isEmpty()) {
      throw new IllegalArgumentException("a result without a schedule cannot be written");
    }
    JsonOut.writeObject(out, json -> new ResultWriter(json, file).writeFields());
  }

  private void writeFields() throws IOException {
    writeRun();
    writeTexts("notes", file.notes());
    json.writeObjectFieldStart("instance");
    InstanceJson.writeFields(problem, json);
    json.writeEndObject();
    writeDecimal("costFactor", problem.costFactor());
    writeLabels();
    PricedPlan baseline = file.baseline();
    if (baseline != null) {
      json.writeObjectFieldStart("baseline");
      json.writeNumberField("makespan", baseline.makespan());
      writeCost("cost", baseline.cost());
      writeTexts("faults", baseline.faults());
      json.writeEndObject();
    }
    json.writeArrayFieldStart("points");
    for (Schedule schedule : result.schedules()) {
      writePoint(schedule);
    }
    json.writeEndArray();
    json.writeArrayFieldStart("bounds");
    for (Bound bound : result.bounds()) {
      writeBound(bound);
    }
    json.writeEndArray();
  }

  private void writeRun() throws IOException {
    json.writeNumberField("format", file.format());
    json.writeStringField("method", file.method());
    json.writeNumberField("seed", file.seed());
    json.writeStringField("status", ResultFile.word(result.status()));
    writeDecimal("seconds", BigDecimal.valueOf(TimeUnit.MICROSECONDS.convert(result.elapsed()), 6));
    if (result.deadline().isPresent()) {
      json.writeNumberField("deadline", result.deadline().getAsInt());
      json.writeBooleanField("deadlineProven", result.isProven(result.horizon()));
    } else {
      json.writeNullField("deadline");
    }
  }

  private void writeLabels() throws IOException {
    json.writeStringField("currency", problem.currency());
    if (file.format() > 1) {
      writeUnits();
    }
    writeTexts("jobNames", problem.jobNames());
    if (!problem.steps().isEmpty()) {
      writeTexts("jobOrders", problem.steps().stream().map(Problem.Step::order).toList());
      writeTexts("jobSteps", problem.steps().stream().map(Problem.Step::label).toList());
    }
    writeTexts("machineNames", problem.machineNames());
    Timeline timeline = problem.timeline();
    if (timeline == null) {
      json.writeNullField("timeline");
      return;
    }
    json.writeObjectFieldStart("timeline");
    json.writeNumberField("slotSeconds", timeline.slotLength().toSeconds());
    writeTexts("boundaries", timeline.boundaries());
    json.writeEndObject();
  }

  private void writeUnits() throws IOException {
    json.writeStringField("priceUnit", problem.priceUnit());
    BigDecimal energyFactor = problem.energyFactor();
    if (energyFactor == null) {
      json.writeNullField("energyFactor");
    } else {
      writeDecimal("energyFactor", energyFactor);
    }
  }

  private void writePoint(Schedule schedule) throws IOException {
    json.writeStartObject();
    json.writeNumberField("makespan", schedule.makespan());
    writeCost("cost", schedule.cost());
    writeCost("lowerBound", result.lowerBound(schedule.makespan()).orElse(Bound.NO_SCHEDULE));
    writeByJob("machine", schedule::machine);
    if (file.format() > 1) {
      writeByJob("mode", schedule::mode);
    }
    writeByJob("start", schedule::start);
    if (!schedule.rests().isEmpty()) {
      json.writeArrayFieldStart("rests");
      for (List<RestSpan> ofMachine : schedule.rests()) {
        json.writeStartArray();
        for (RestSpan span : ofMachine) {
          json.writeArray(new int[] {span.rest(), span.from(), span.to()}, 0, 3);
        }
        json.writeEndArray();
      }
      json.writeEndArray();
    }
    json.writeEndObject();
  }

  /** Returns the largest power of ten, up to these decimals, that divides a factor other than 0. */
  private static long needlessTens(long factor, int decimals) {
    long power = 1;
    for (int left = decimals; left > 0 && factor != 0 && factor / power % 10 == 0; left--) {
      power *= 10;
    }
    return power;
  }

  private void writeDenominator(Multipliers multipliers) throws IOException {
    json.writeNumberField(
        "denominator", Math.multiplyExact(multipliers.denominator(), unitsPerFileUnit));
  }

  private void writeNumerators(String field, Multipliers multipliers) throws IOException {
    long[] numerators = multipliers.numerators();
    json.writeFieldName(field);
    json.writeArray(numerators, 0, numerators.length);
  }

  private void writeTies(TieMultipliers ties) throws IOException {
    long[] prices =
        Arrays.stream(ties.prices())
            .map(price -> Math.multiplyExact(price, ratesPerFileRate))
            .toArray();
    if (prices.length > 0) {
      json.writeFieldName("prices");
      json.writeArray(prices, 0, prices.length);
    }
    writePairs("peaks", ties.peaks(), ratesPerFileRate);
    writePairs("links", ties.links(), 1);
  }

  private void writePairs(String name, List<long[]> lists, long factor) throws IOException {
    if (!lists.isEmpty()) {
      json.writeArrayFieldStart(name);
      for (long[] pairs : lists) {
        Arrays.setAll(pairs, i -> i % 2 == 0 ? pairs[i] : Math.multiplyExact(pairs[i], factor));
        json.writeArray(pairs, 0, pairs.length);
      }
      json.writeEndArray();
    }
  }

  private void writeBound(Bound bound) throws IOException {
    json.writeStartObject();
    json.writeNumberField("deadline", bound.deadline());
    writeCost("cost", bound.cost());
    json.writeStringField("proof", ResultFile.word(bound.proof()));
    ResidueCertificate residue = bound.residue();
    Multipliers multipliers = residue == null ? bound.multipliers() : residue.multipliers();
    if (multipliers != null) {
      writeDenominator(multipliers);
      writeNumerators("multipliers", multipliers);
      writeTies(multipliers.ties());
    }
    BranchingCertificate branching = bound.branching();
    if (branching != null) {
      writeDenominator(branching.sieve());
      writeNumerators("sieve", branching.sieve());
      BranchingJson.write(branching.leaves(), json);
    }
    if (residue != null) {
      writeNumerators("sieve", residue.sieve());
      json.writeArrayFieldStart("congruences");
      for (Congruence congruence : residue.congruences()) {
        int[] weights = congruence.weights();
        json.writeStartObject();
        json.writeNumberField("modulus", congruence.modulus());
        json.writeFieldName("weights");
        json.writeArray(weights, 0, weights.length);
        json.writeEndObject();
      }
      json.writeEndArray();
    }
    json.writeEndObject();
  }

  /** Writes null for the one value that is no amount. */
  private void writeCost(String name, long units) throws IOException {
    if (units == Bound.NO_SCHEDULE) {
      json.writeNullField(name);
    } else {
      writeDecimal(name, problem.cost(units));
    }
  }

  private void writeDecimal(String name, BigDecimal value) throws IOException {
    json.writeFieldName(name);
    json.writeNumber(Decimals.plain(value));
  }

  private void writeByJob(String name, IntUnaryOperator valueOfJob) throws IOException {
    json.writeArrayFieldStart(name);
    for (int job = 0; job < problem.instance().jobCount(); job++) {
      json.writeNumber(valueOfJob.applyAsInt(job));
    }
    json.writeEndArray();
  }

  private void writeTexts(String name, List<String> texts) throws IOException {
    json.writeArrayFieldStart(name);
    for (String text : texts) {
      json.writeString(text);
    }
    json.writeEndArray();
  }
}
