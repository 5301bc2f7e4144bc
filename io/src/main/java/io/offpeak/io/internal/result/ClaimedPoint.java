package io.offpeak.io.internal.result;

import io.offpeak.core.RestSpan;
import io.offpeak.io.internal.file.JsonIn;
import io.offpeak.io.internal.file.JsonIn.Field;
import io.offpeak.io.internal.text.Limits;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An entry of a result file's points, as yet unchecked. */
@SuppressWarnings("ArrayRecordComponent") // Never compared or printed.
record ClaimedPoint(
    int makespan,
    BigDecimal cost,
    @Nullable BigDecimal lowerBound,
    int[] machines,
    int @Nullable [] modes,
    int[] starts,
    List<List<RestSpan>> rests) {
  private static final Field<Integer> MAKESPAN = new Field<>("makespan", JsonIn::whole);
  private static final Field<BigDecimal> COST = new Field<>("cost", JsonIn::product);
  private static final Field<BigDecimal> LOWER_BOUND = new Field<>("lowerBound", JsonIn::product);
  private static final Field<int[]> MACHINE = byJob("machine");
  private static final Field<int[]> MODE = byJob("mode");
  private static final Field<int[]> START = byJob("start");

  private static final Field<List<List<RestSpan>>> RESTS =
      new Field<>(
          "rests",
          in ->
              in.list(
                  Limits.MAX_MACHINES,
                  "machines",
                  machine -> in.list(ClaimedResult.MAX_ENTRIES, "rests", ClaimedPoint::rest)));

  private static RestSpan rest(JsonIn in) throws IOException {
    int[] numbers = in.wholes(3);
    in.expect(numbers.length == 3, "a rest as [rest, from, to]");
    return new RestSpan(numbers[0], numbers[1], numbers[2]);
  }

  static ClaimedPoint read(JsonIn in) throws IOException {
    JsonIn.Fields fields =
        in.objectWith(List.of(MAKESPAN, COST, LOWER_BOUND, MACHINE, MODE, START, RESTS));
    return new ClaimedPoint(
        fields.require(MAKESPAN),
        fields.require(COST),
        fields.get(LOWER_BOUND),
        fields.require(MACHINE),
        fields.get(MODE),
        fields.require(START),
        fields.or(RESTS, List.of()));
  }

  private static Field<int[]> byJob(String name) {
    return new Field<>(name, in -> in.wholes(ClaimedResult.MAX_ENTRIES));
  }
}
