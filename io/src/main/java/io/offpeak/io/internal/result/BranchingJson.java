package io.offpeak.io.internal.result;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonGenerator;
import io.offpeak.core.BranchingCertificate;
import io.offpeak.core.BranchingCertificate.Condition;
import io.offpeak.core.BranchingCertificate.Count;
import io.offpeak.core.BranchingCertificate.Leaf;
import io.offpeak.core.BranchingCertificate.Unit;
import io.offpeak.core.Span;
import io.offpeak.io.internal.file.JsonIn;
import io.offpeak.io.internal.file.JsonIn.Field;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The fields {@code counts} and {@code leaves} of a bound, in which a condition names its count by
 * number.
 */
final class BranchingJson {
  /** Far more than the verifier takes, so that it is the one to say why it refuses. */
  private static final int MOST = 100 * BranchingCertificate.MAX_LEAVES;

  static final Field<List<Count>> COUNTS =
      new Field<>("counts", in -> in.list(MOST, "counts", BranchingJson::count));
  static final Field<List<ClaimedLeaf>> LEAVES =
      new Field<>("leaves", in -> in.list(MOST, "leaves", BranchingJson::leaf));

  private static final Field<Unit> UNIT = ClaimedResult.word("unit", List.of(Unit.values()));
  private static final Field<List<Integer>> MACHINES =
      new Field<>("machines", in -> in.list(MOST, "machines", BranchingJson::number));
  private static final Field<Integer> KIND = new Field<>("kind", BranchingJson::number);
  private static final Field<Integer> FROM = new Field<>("from", BranchingJson::number);
  private static final Field<Integer> TO = new Field<>("to", BranchingJson::number);
  private static final Field<List<Long>> MULTIPLIERS =
      new Field<>(
          "multipliers",
          in -> in.list(ClaimedResult.MAX_ENTRIES, "whole numbers", JsonIn::wholeLong));
  private static final Field<List<ClaimedCondition>> CONDITIONS =
      new Field<>("conditions", in -> in.list(MOST, "conditions", BranchingJson::condition));
  private static final Field<Integer> COUNT = new Field<>("count", BranchingJson::number);
  private static final Field<Integer> AT_MOST = new Field<>("atMost", JsonIn::whole);
  private static final Field<Integer> AT_LEAST = new Field<>("atLeast", JsonIn::whole);
  private static final Field<Long> MULTIPLIER = new Field<>("multiplier", JsonIn::wholeLong);

  record ClaimedLeaf(List<ClaimedCondition> conditions, List<Long> multipliers) {}

  record ClaimedCondition(int count, boolean isAtMost, int limit, long multiplier) {
    private Condition among(List<Count> counts) {
      if (count >= counts.size()) {
        throw new IllegalArgumentException(
            "a condition names count " + count + ", which is not among its counts");
      }
      return new Condition(counts.get(count), isAtMost, limit, multiplier);
    }
  }

  private BranchingJson() {}

  private static int number(JsonIn in) throws IOException {
    return in.whole(0, "a whole number");
  }

  private static Count count(JsonIn in) throws IOException {
    JsonIn.Fields fields = in.objectWith(List.of(UNIT, MACHINES, KIND, FROM, TO));
    int from = fields.require(FROM);
    int to = fields.require(TO);
    if (to <= from) {
      throw in.fault("the span from %d to %d is empty; correct it", from, to);
    }
    return new Count(
        fields.require(UNIT),
        fields.require(MACHINES),
        fields.or(KIND, Count.ANY_KIND),
        new Span(from, to));
  }

  private static ClaimedLeaf leaf(JsonIn in) throws IOException {
    JsonIn.Fields fields = in.objectWith(List.of(CONDITIONS, MULTIPLIERS));
    return new ClaimedLeaf(fields.require(CONDITIONS), fields.require(MULTIPLIERS));
  }

  private static ClaimedCondition condition(JsonIn in) throws IOException {
    JsonIn.Fields fields = in.objectWith(List.of(COUNT, AT_MOST, AT_LEAST, MULTIPLIER));
    boolean isAtMost = fields.has(AT_MOST);
    if (isAtMost == fields.has(AT_LEAST)) {
      throw in.fault("a condition has either \"atMost\" or \"atLeast\"; give one of them");
    }
    return new ClaimedCondition(
        fields.require(COUNT),
        isAtMost,
        fields.require(isAtMost ? AT_MOST : AT_LEAST),
        fields.require(MULTIPLIER));
  }

  /**
   * Returns the leaves among a bound's fields.
   *
   * @throws IllegalArgumentException if one names a count that is not there
   */
  static List<Leaf> leaves(JsonIn.Fields bound) {
    List<Count> counts = bound.require(COUNTS);
    return bound.require(LEAVES).stream()
        .map(
            leaf ->
                new Leaf(
                    leaf.conditions.stream().map(claimed -> claimed.among(counts)).toList(),
                    leaf.multipliers))
        .toList();
  }

  static void write(List<Leaf> leaves, JsonGenerator json) throws IOException {
    Map<Count, Integer> numbers = new HashMap<>();
    json.writeArrayFieldStart(COUNTS.name());
    for (Leaf leaf : leaves) {
      for (Condition condition : leaf.conditions()) {
        if (numbers.putIfAbsent(condition.count(), numbers.size()) == null) {
          write(condition.count(), json);
        }
      }
    }
    json.writeEndArray();
    json.writeArrayFieldStart(LEAVES.name());
    for (Leaf leaf : leaves) {
      json.writeStartObject();
      json.writeArrayFieldStart(CONDITIONS.name());
      for (Condition condition : leaf.conditions()) {
        json.writeStartObject();
        json.writeNumberField(COUNT.name(), requireNonNull(numbers.get(condition.count())));
        json.writeNumberField(
            (condition.isAtMost() ? AT_MOST : AT_LEAST).name(), condition.limit());
        json.writeNumberField(MULTIPLIER.name(), condition.multiplier());
        json.writeEndObject();
      }
      json.writeEndArray();
      write(MULTIPLIERS.name(), leaf.multipliers(), json);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void write(Count count, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField(UNIT.name(), ResultFile.word(count.unit()));
    write(MACHINES.name(), count.machines(), json);
    if (count.kind() != Count.ANY_KIND) {
      json.writeNumberField(KIND.name(), count.kind());
    }
    json.writeNumberField(FROM.name(), count.span().from());
    json.writeNumberField(TO.name(), count.span().to());
    json.writeEndObject();
  }

  private static void write(String name, List<? extends Number> numbers, JsonGenerator json)
      throws IOException {
    json.writeFieldName(name);
    json.writeArray(numbers.stream().mapToLong(Number::longValue).toArray(), 0, numbers.size());
  }
}
