package io.offpeak.io.internal.result;

import io.offpeak.core.Status;
import io.offpeak.io.InputException;
import io.offpeak.io.Problem;
import io.offpeak.io.internal.file.JsonIn;
import io.offpeak.io.internal.file.JsonIn.Field;
import io.offpeak.io.internal.instance.Labels;
import io.offpeak.io.internal.instance.ShopJson;
import io.offpeak.io.internal.instance.StatedProblem;
import io.offpeak.io.internal.option.Dialogue;
import io.offpeak.io.internal.option.Question;
import io.offpeak.io.internal.option.Settings;
import io.offpeak.io.internal.text.Limits;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A result file that has the right shape, as yet unchecked. Unknown fields are passed over, except
 * in the instance, where they could be constraints.
 */
final class ClaimedResult {
  /** Room for a bound of each kind at every deadline. */
  static final int MAX_ENTRIES = 4 * Limits.MAX_SLOTS;

  private static final Field<Integer> FORMAT = new Field<>("format", ClaimedResult::format);
  private static final Field<String> METHOD = new Field<>("method", JsonIn::text);
  private static final Field<Long> SEED = new Field<>("seed", JsonIn::wholeLong);
  private static final Field<Status> STATUS =
      word("status", List.of(Status.OPTIMAL, Status.FEASIBLE, Status.STOPPED));
  private static final Field<Duration> SECONDS = new Field<>("seconds", ClaimedResult::elapsed);
  private static final Field<Integer> DEADLINE =
      new Field<>("deadline", in -> in.whole(1, "a whole number of slots"));
  private static final Field<Boolean> DEADLINE_PROVEN =
      new Field<>("deadlineProven", JsonIn::truth);
  private static final Field<List<ClaimedPoint>> POINTS =
      new Field<>("points", in -> in.list(MAX_ENTRIES, "points", ClaimedPoint::read));
  private static final Field<List<ClaimedBound>> BOUNDS =
      new Field<>("bounds", in -> in.list(MAX_ENTRIES, "bounds", ClaimedBound::new));

  final Problem problem;
  final String method;
  final long seed;
  final Status status;
  final Duration elapsed;
  final OptionalInt deadline;
  final @Nullable Boolean deadlineProven;
  final List<ClaimedPoint> points;
  final List<ClaimedBound> bounds;
  final List<String> notes;

  ClaimedResult(JsonIn in, String source) throws IOException {
    ShopJson lists = new ShopJson();
    // The fields tell a shop from a plain instance, since the format may be stated after them.
    Field<StatedProblem> instance =
        new Field<>(
            "instance",
            inner ->
                lists.problem(
                    source,
                    in.objectWith(
                            Stream.concat(lists.plainFields.stream(), lists.shopFields.stream())
                                .distinct()
                                .toList())
                        .refuseUnknown()));
    JsonIn.Fields fields =
        in.objectWith(
            Stream.concat(
                    Stream.of(
                        FORMAT,
                        METHOD,
                        SEED,
                        STATUS,
                        SECONDS,
                        DEADLINE,
                        DEADLINE_PROVEN,
                        instance,
                        POINTS,
                        BOUNDS),
                    Labels.FIELDS.stream())
                .toList());
    int format = fields.require(FORMAT);
    method = fields.require(METHOD);
    seed = fields.require(SEED);
    status = fields.require(STATUS);
    elapsed = fields.require(SECONDS);
    deadline =
        fields.get(DEADLINE) == null
            ? OptionalInt.empty()
            : OptionalInt.of(fields.require(DEADLINE));
    deadlineProven = fields.get(DEADLINE_PROVEN);
    points = fields.require(POINTS);
    bounds = fields.or(BOUNDS, List.of());
    notes = fields.or(Labels.NOTES, List.of());
    try {
      problem =
          fields
              .require(instance)
              .scaled(Labels.of(fields, lists.names()), new Dialogue(Settings.NONE));
    } catch (Question tooManyDecimals) {
      throw new InputException(
          tooManyDecimals.getMessage() + "; give a result.json as 'offpeak solve' wrote it",
          tooManyDecimals);
    }
    if (format < ResultFile.format(problem.instance())) {
      throw in.fault(
          "the format is %d, though its instance is a shop of format %d; correct it",
          format, ResultFile.format(problem.instance()));
    }
    if (!problem.instance().isPlain() && points.stream().anyMatch(point -> point.modes() == null)) {
      throw in.fault("a shop's point lacks \"mode\"; add it");
    }
  }

  /** Returns the field that holds one of these constants, as {@link ResultFile#word} spells it. */
  static <E extends Enum<E>> Field<E> word(String name, List<E> choices) {
    List<String> words = choices.stream().map(ResultFile::word).toList();
    return new Field<>(
        name,
        in -> {
          in.expect(words.contains(in.text()), "one of " + String.join(", ", words));
          return choices.get(words.indexOf(in.text()));
        });
  }

  private static int format(JsonIn in) throws IOException {
    int format = in.whole(1, "a whole number");
    if (format > ResultFile.FORMAT) {
      throw in.fault(
          "the file has format %d, and this release reads up to format %d; use a newer Offpeak",
          format, ResultFile.FORMAT);
    }
    return format;
  }

  private static Duration elapsed(JsonIn in) throws IOException {
    BigDecimal seconds = in.product();
    in.expect(seconds.signum() >= 0 && seconds.doubleValue() < 1e9, "a run time");
    return Duration.ofNanos(seconds.movePointRight(9).longValue());
  }
}
