package io.offpeak.io.internal.option;

import static java.util.Objects.requireNonNull;

import io.offpeak.io.InputException;
import io.offpeak.io.internal.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Gathers all of an input's open questions for one message. A reader just stops at its first
 * question. It is then run again with an answer, and so on until it gets through, so the flags at
 * the end of the message are known to work.
 */
public final class Interview {
  private static final int MOST_READINGS = 24;
  private static final int TRIED_ANSWERS = 3;
  private static final int SHOWN_ANSWERS = 30;

  private final Function<Dialogue, ?> reader;
  private int readings;

  /** Questions, each with the answer that was tried, and the fault that was left after them. */
  private record Path(List<Question> questions, List<Answer> answers, @Nullable String fault) {}

  private Interview(Function<Dialogue, ?> reader) {
    this.reader = reader;
  }

  /**
   * Runs a reader, and hands over its notes whether it gets through or not.
   *
   * @throws InputException with every open question
   */
  public static <T> T run(Settings given, Consumer<String> notes, Function<Dialogue, T> reader) {
    Dialogue dialogue = new Dialogue(given);
    try {
      return reader.apply(dialogue);
    } catch (Question first) {
      throw new InputException(word(new Interview(reader).answer(first, given), dialogue), first);
    } finally {
      dialogue.notes().forEach(notes);
    }
  }

  /** Tries the likeliest answers, until one leads to no fault. */
  private Path answer(Question question, Settings settings) {
    Path first = null;
    // A flag that was given already could not be pasted beside itself.
    List<Answer> answers = new ArrayList<>(question.answers);
    answers.sort(
        Comparator.comparing(
            one -> !one.option().is(Option.Trait.REPEATS) && settings.get(one.option()) != null));
    for (Answer answer : answers.subList(0, Math.min(answers.size(), TRIED_ANSWERS))) {
      Path rest = follow(question, settings.withText(answer.option(), answer.value()));
      rest.questions.add(0, question);
      rest.answers.add(0, answer);
      if (rest.fault == null) {
        return rest;
      }
      first = first == null ? rest : first;
    }
    return requireNonNull(first);
  }

  private Path follow(Question answered, Settings settings) {
    String fault = "there may be more questions";
    try {
      if (++readings <= MOST_READINGS) {
        requireNonNull(reader.apply(new Dialogue(settings)));
        fault = null;
      }
    } catch (Question next) {
      if (!Objects.equals(next.getMessage(), answered.getMessage())) {
        return answer(next, settings);
      }
      fault = "the question comes again; change the file";
    } catch (InputException e) {
      fault = e.getMessage();
    }
    return new Path(new ArrayList<>(), new ArrayList<>(), fault);
  }

  private static String word(Path path, Dialogue dialogue) {
    int count = path.questions.size();
    List<String> lines =
        new ArrayList<>(count == 1 ? List.of() : List.of(count + " questions are open."));
    for (int i = 0; i < count; i++) {
      Question question = path.questions.get(i);
      lines.add((count == 1 ? "" : (i + 1) + ". ") + question.getMessage() + ":");
      question.answers.stream()
          .limit(SHOWN_ANSWERS)
          .forEach(
              one ->
                  lines.add(dialogue.format("    %-32s  %s", one, one.meaning()).stripTrailing()));
      if (question.answers.size() > SHOWN_ANSWERS) {
        lines.add("    and " + (question.answers.size() - SHOWN_ANSWERS) + " more");
      }
    }
    if (path.fault != null) {
      lines.add("After that, " + path.fault + ".");
    }
    lines.add(
        "Choose "
            + (count == 1 ? "the answer" : "the answers")
            + " that you mean. For example, add:");
    lines.add(
        path.answers.stream()
            .map(one -> dialogue.format("%s", one))
            .collect(Collectors.joining(" ", "  ", "")));
    return lines.stream().map(Words::oneLine).collect(Collectors.joining("\n"));
  }
}
