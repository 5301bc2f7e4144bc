package io.offpeak.io.internal.result;

import io.offpeak.core.Instance;
import io.offpeak.core.Result;
import io.offpeak.io.Problem;
import io.offpeak.io.internal.option.Dialogue;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * What a {@code result.json} holds.
 *
 * @param notes what the readers said of the input
 */
public record ResultFile(
    Problem problem, Result result, String method, long seed, List<String> notes) {
  /** The newest format. */
  static final int FORMAT = 2;

  public ResultFile(Problem problem, Result result, String method, long seed) {
    this(problem, result, method, seed, List.of());
  }

  /** Returns the oldest format that holds an instance, so that the most readers can open it. */
  static int format(Instance instance) {
    return instance.isPlain() ? 1 : FORMAT;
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
