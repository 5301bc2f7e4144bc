package io.offpeak.io.internal.instance;

import io.offpeak.core.Instance;
import io.offpeak.io.internal.file.JsonIn;
import io.offpeak.io.internal.file.JsonIn.Field;
import io.offpeak.io.internal.instance.StatedMachine.StatedRest;
import io.offpeak.io.internal.option.Dialogue;
import io.offpeak.io.internal.text.Limits;
import io.offpeak.io.internal.text.Words;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads an instance of the power-state benchmark of Benedikt, Módos and Hanzálek (2020): one
 * machine that can idle, stand by or be off. It is off in their first and last slot, which are left
 * out, since ours begins and ends the horizon off.
 */
final class PowerStatesJson {
  private static final Field<Integer> DURATION = new Field<>("ProcessingTime", ShopJson::duration);
  private static final Field<List<StatedJob>> JOBS =
      new Field<>("Jobs", in -> in.list(Limits.MAX_JOBS, "jobs", PowerStatesJson::job));
  private static final Field<List<BigDecimal>> PRICES =
      new Field<>("EnergyCosts", in -> in.list(Limits.MAX_SLOTS, "prices", JsonIn::number));
  private static final Field<List<Integer>> STOP_SLOTS = byRest("OnOffTime", ShopJson::slots);
  private static final Field<List<Integer>> START_SLOTS = byRest("OffOnTime", ShopJson::slots);

  private final String file;
  private final JsonIn.Value<BigDecimal> rate = new ShopJson()::rate;
  private final Field<BigDecimal> running = new Field<>("OnPowerConsumption", rate);
  private final Field<BigDecimal> idling = new Field<>("IdlePowerConsumption", rate);
  private final Field<List<BigDecimal>> resting = byRest("OffPowerConsumption", rate);
  private final Field<List<BigDecimal>> stopping = byRest("OnOffPowerConsumption", rate);
  private final Field<List<BigDecimal>> starting = byRest("OffOnPowerConsumption", rate);

  PowerStatesJson(String file) {
    this.file = file;
  }

  StatedProblem read(JsonIn in, Dialogue dialogue) throws IOException {
    List<Field<?>> known =
        new ArrayList<>(
            List.of(
                JOBS,
                PRICES,
                running,
                idling,
                resting,
                STOP_SLOTS,
                stopping,
                START_SLOTS,
                starting));
    Stream.of("MachinesCount", "LengthInterval").forEach(name -> known.add(only(name, "1")));
    Stream.of("Metadata", "SerializedExtendedInstance", "TimeForExtendedInstance")
        .forEach(name -> known.add(new Field<>(name, JsonIn::skip)));
    Stream.of("OffIdleTime", "OffIdlePowerConsumption", "IdleOffTime", "IdleOffPowerConsumption")
        .forEach(name -> known.add(byRest(name, only(name, "null").value())));
    JsonIn.Fields fields = in.objectWith(known).refuseUnknown();
    List<BigDecimal> prices = fields.require(PRICES);
    if (prices.size() < 3) {
      throw in.fault(
          "\"%s\" has %s, and the machine is off in the first and the last; give at least 3",
          PRICES.name(), Words.count(prices.size(), "slot"));
    }
    dialogue.note(
        "%s: a power-state benchmark instance. Its first and last slot, in which the machine is off, are left out, so slot 0 is its slot 1",
        file);
    StatedMachine machine =
        new StatedMachine(
            fields.require(running), List.of(), fields.require(idling), rests(fields));
    return StatedProblem.of(
        file, fields.require(JOBS), List.of(machine), prices.subList(1, prices.size() - 1));
  }

  private List<StatedRest> rests(JsonIn.Fields fields) {
    List<BigDecimal> rates = fields.require(resting);
    if (rates.isEmpty() || rates.get(0).signum() != 0) {
      throw Words.error(
          "%s: \"%s\" is %s; let it begin with 0, for a machine that is off",
          file, resting.name(), rates);
    }
    for (Field<? extends List<?>> field : List.of(STOP_SLOTS, stopping, START_SLOTS, starting)) {
      if (fields.require(field).size() != rates.size()) {
        throw Words.error(
            "%s: \"%s\" is %s; give one value for each of \"%s\"",
            file, field.name(), fields.require(field), resting.name());
      }
    }
    return IntStream.range(0, rates.size())
        .mapToObj(
            i ->
                new StatedRest(
                    rates.get(i),
                    fields.require(STOP_SLOTS).get(i),
                    fields.require(stopping).get(i),
                    fields.require(START_SLOTS).get(i),
                    fields.require(starting).get(i)))
        .toList();
  }

  private static StatedJob job(JsonIn in) throws IOException {
    return StatedJob.of(
        in.object(new Field<>("Id", JsonIn::skip), only("MachineIdx", "0"), DURATION)
            .require(DURATION));
  }

  private static <T> Field<List<T>> byRest(String name, JsonIn.Value<T> entry) {
    return new Field<>(name, in -> in.list(Instance.MAX_RESTS, "rests", entry));
  }

  /** A field of which Offpeak's reading of such a file supports one value. */
  private static Field<Boolean> only(String name, String supported) {
    return new Field<>(
        name,
        in -> {
          in.expect(
              in.parser.getText().matches(supported + "(?:\\.0+)?"),
              supported + ", or write the instance as a shop");
          return true;
        });
  }
}
