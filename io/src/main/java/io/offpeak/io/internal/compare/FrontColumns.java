package io.offpeak.io.internal.compare;

import io.offpeak.io.InputException;
import io.offpeak.io.internal.text.Term;
import io.offpeak.io.internal.text.Words;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Where a front's file has its two objectives, counted from 0. */
public record FrontColumns(int makespan, int cost) {
  private static final Pattern OPTION = Pattern.compile("([1-9]\\d{0,5}), ?([1-9]\\d{0,5})");
  private static final Term MAKESPAN = Term.of("make ?span|c ?max");
  private static final Term COST = Term.of("costs?|custo|costo|tec|energy");

  /** Reads the value of {@code --columns}, which counts from 1. */
  public static FrontColumns parse(String option) {
    Matcher numbers = OPTION.matcher(option);
    if (!numbers.matches() || numbers.group(1).equals(numbers.group(2))) {
      throw new InputException(
          "--columns "
              + Words.quote(option)
              + ": give the makespan's column and then the cost's, from 1, as in --columns 2,1");
    }
    return new FrontColumns(
        Integer.parseInt(numbers.group(1)) - 1, Integer.parseInt(numbers.group(2)) - 1);
  }

  /** Returns the columns that a header names beyond doubt. Of two, one name settles both. */
  static @Nullable FrontColumns named(List<String> header) {
    int[] makespans = matching(header, MAKESPAN);
    int[] costs = matching(header, COST);
    if (makespans.length == 1 && costs.length == 1) {
      return makespans[0] == costs[0] ? null : new FrontColumns(makespans[0], costs[0]);
    }
    if (header.size() == 2 && makespans.length + costs.length == 1) {
      int makespan = makespans.length == 1 ? makespans[0] : 1 - costs[0];
      return new FrontColumns(makespan, 1 - makespan);
    }
    return null;
  }

  private static int[] matching(List<String> header, Term words) {
    return IntStream.range(0, header.size())
        .filter(column -> words.matcher(Words.key(header.get(column))).find())
        .toArray();
  }

  public FrontColumns swapped() {
    return new FrontColumns(/* makespan= */ cost, /* cost= */ makespan);
  }

  /** Returns these columns as {@code --columns} takes them. */
  public String asOption() {
    return "--columns " + (makespan + 1) + "," + (cost + 1);
  }
}
