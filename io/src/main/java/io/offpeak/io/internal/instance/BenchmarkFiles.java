package io.offpeak.io.internal.instance;

import io.offpeak.io.InputException;
import io.offpeak.io.internal.file.TextFile;
import io.offpeak.io.internal.option.Dialogue;
import io.offpeak.io.internal.text.Limits;
import io.offpeak.io.internal.text.Numbers;
import io.offpeak.io.internal.text.Words;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the public benchmark's three files: p for durations, e for rates and c for prices. */
public final class BenchmarkFiles {
  private static final Pattern NAME = Pattern.compile("(?i)(.*data_)([pec])(\\d+.*\\.txt)");

  private final Path given;
  private final Dialogue dialogue;

  public BenchmarkFiles(Path given, Dialogue dialogue) {
    this.given = given;
    this.dialogue = dialogue;
  }

  public static boolean isOne(Path file) {
    return NAME.matcher(String.valueOf(file.getFileName())).matches();
  }

  public StatedProblem read() {
    if (!Files.exists(given)) {
      throw new InputException(given + ": no such file; check the path");
    }
    return StatedProblem.plain(
        given.toString(),
        numbers('p', "durations", Limits.MAX_JOBS, Numbers::slots),
        numbers('e', "rates", Limits.MAX_MACHINES, Numbers::rate),
        numbers('c', "prices", Limits.MAX_SLOTS, (price, place) -> price));
  }

  /** Returns a benchmark's three files, or else the file itself. */
  public static List<Path> filesOf(Path file) {
    return isOne(file)
        ? List.of(sibling(file, 'p'), sibling(file, 'e'), sibling(file, 'c'))
        : List.of(file);
  }

  private static Path sibling(Path given, char letter) {
    Matcher name = NAME.matcher(String.valueOf(given.getFileName()));
    boolean capital = name.matches() && Character.isUpperCase(name.group(2).charAt(0));
    return given.resolveSibling(
        name.group(1) + (capital ? Character.toUpperCase(letter) : letter) + name.group(3));
  }

  private Path sibling(char letter, String things) {
    Path path = sibling(given, letter);
    if (!Files.exists(path)) {
      throw new InputException(
          path + ": no such file; put it beside " + given.getFileName() + ", for the " + things);
    }
    return path;
  }

  private <T> List<T> numbers(
      char letter, String things, int limit, BiFunction<BigDecimal, Supplier<String>, T> check) {
    TextFile file = TextFile.read(sibling(letter, things), dialogue);
    List<T> values = new ArrayList<>();
    file.forEachLine(
        (line, number) -> {
          Supplier<String> place = () -> file.name() + ", line " + number;
          for (StringTokenizer words = new StringTokenizer(Words.trim(line));
              words.hasMoreTokens(); ) {
            Limits.require(file.name(), values.size() + 1L, limit, things, "plan less at a time");
            values.add(check.apply(Numbers.parse(words.nextToken(), place), place));
          }
        });
    if (values.isEmpty()) {
      throw new InputException(file.name() + ": there are no " + things + "; give one a line");
    }
    return values;
  }
}
