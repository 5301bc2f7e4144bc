package io.offpeak.io.internal.result;

import io.offpeak.core.Feature;
import io.offpeak.core.Instance;
import io.offpeak.core.Result;
import io.offpeak.io.Problem;
import io.offpeak.io.internal.option.Dialogue;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a {@code result.json} holds.
 *
 * @param notes what the readers said of the input
 * @param baseline the user's own plan, or null. It is written, and not read back
 */
public record ResultFile(
    Problem problem,
    Result result,
    String method,
    long seed,
    List<String> notes,
    @Nullable PricedPlan baseline) {
  /** The newest format. */
  static final int FORMAT = 3;

  private static final Set<Feature> OF_FORMAT_3 =
      Set.of(Feature.PROFILES, Feature.PAUSES, Feature.STEPS, Feature.SITE);

  public ResultFile(Problem problem, Result result, String method, long seed) {
    this(problem, result, method, seed, List.of());
  }

  public ResultFile(Problem problem, Result result, String method, long seed, List<String> notes) {
    this(problem, result, method, seed, notes, null);
  }

  /** Returns the oldest format that holds an instance, so that the most readers can open it. */
  static int format(Instance instance) {
    return instance.isPlain() ? 1 : Collections.disjoint(instance.features(), OF_FORMAT_3) ? 2 : 3;
  }

  int format() {
    return format(problem.instance());
  }

  /** Returns a status or a kind of proof as the file spells it. */
  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  /** Returns the note that lists the constraints which were left out, if any were. */
  public static Optional<String> leftOut(List<String> notes) {
    return notes.stream().filter(note -> note.startsWith(Dialogue.LEFT_OUT)).findFirst();
  }
}
