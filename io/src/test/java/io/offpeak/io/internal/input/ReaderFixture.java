package io.offpeak.io.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.offpeak.io.InputException;
import io.offpeak.io.InputOptions;
import io.offpeak.io.Problem;
import io.offpeak.io.ProblemFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.io.TempDir;

/** Writes small files and reads them. A test sets only the tables that it is about. */
abstract class ReaderFixture {
  static final InputOptions AS_FLAGS = InputOptions.defaults().withFlagNames(true);

  @TempDir Path folder;
  InputOptions options = AS_FLAGS;
  final List<String> notes = new ArrayList<>();
  String jobs = "job,duration\ncut,1\n";
  String machines = "machine,rate\nsaw,1\n";
  String prices = "price\n3\n1\n2\n";

  Problem read() {
    notes.clear();
    write("jobs.csv", jobs);
    write("machines.csv", machines);
    write("prices.csv", prices);
    return readInstance(folder);
  }

  Problem readPrices(String text) {
    prices = text;
    return read();
  }

  Problem readInstance(Path path) {
    return ProblemFiles.read(path, options, notes::add).problem();
  }

  /** Expects a question, and takes the flags with which it ends, as a shell would. */
  void answerAsSuggested(String... parts) {
    InputException question = catchThrowableOfType(InputException.class, this::read);
    assertThat(question)
        .hasMessageContainingAll("Choose the answer")
        .hasMessageContainingAll(parts);
    options = withSuggestions(options, question);
  }

  static InputOptions withSuggestions(InputOptions given, InputException question) {
    String flags = question.getMessage().substring(question.getMessage().lastIndexOf('\n'));
    InputOptions all = given;
    for (Matcher flag =
            Pattern.compile("(--[\\w-]+)(?:[ =](?:\"([^\"]*)\"|'([^']*)'|(?!--)(\\S+)))?")
                .matcher(flags);
        flag.find(); ) {
      all =
          all.with(
              flag.group(1),
              Stream.of(2, 3, 4).map(flag::group).filter(Objects::nonNull).findFirst().orElse(""));
    }
    return all;
  }

  Path write(String name, String text) {
    return write(name, text.getBytes(UTF_8));
  }

  Path write(String name, byte[] bytes) {
    try {
      return Files.write(folder.resolve(name), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  String allNotes() {
    return String.join("\n", notes);
  }

  /** Returns the prices with spaces between them. */
  static String pricesOf(Problem problem) {
    return IntStream.range(0, problem.instance().slotCount())
        .mapToObj(slot -> problem.price(slot).stripTrailingZeros().toPlainString())
        .collect(Collectors.joining(" "));
  }

  static List<String> timesOf(Problem problem) {
    return problem.timeline().boundaries();
  }

  /** Returns "1 2 ... count". */
  static String upTo(int count) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(Integer::toString)
        .collect(Collectors.joining(" "));
  }

  /** Returns the lines for the numbers from 1 to a count. */
  static String lines(int count, IntFunction<String> line) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(line)
        .collect(Collectors.joining("\n", "", "\n"));
  }

  static void assertRefused(ThrowingCallable reading, String... parts) {
    assertThatExceptionOfType(InputException.class)
        .isThrownBy(reading)
        .withMessageContainingAll(parts);
  }

  /** Returns the prices with their repeats counted, as "6x0.08 0.14". */
  static String runsOf(Problem problem) {
    return Pattern.compile("(?<!\\S)(\\S+)(?: \\1(?!\\S))++")
        .matcher(pricesOf(problem))
        .replaceAll(run -> run.group().split(" ").length + "x" + run.group(1));
  }
}
