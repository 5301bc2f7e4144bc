package io.offpeak.reproduce.internal.plan;

import io.offpeak.io.InputException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * One of several parts of a campaign, which together hold every task once.
 *
 * @param index which part, from 1
 * @param count how many there are
 */
public record Shard(int index, int count) {
  public static final Shard WHOLE = new Shard(1, 1);
  private static final Pattern FORM = Pattern.compile("([0-9]{1,9})/([0-9]{1,9})");

  /** Reads {@code i/n}. */
  public static Shard parse(String text) {
    Matcher form = FORM.matcher(text.strip());
    int index = form.matches() ? Integer.parseInt(form.group(1)) : 0;
    if (index < 1 || index > Integer.parseInt(form.group(2))) {
      throw new InputException(
          "'" + text + "' is no shard; write i/n with i from 1 to n, like 2/8");
    }
    return new Shard(index, Integer.parseInt(form.group(2)));
  }

  /** Deals the tasks out in turn, so that every shard gets its share of the slow ones. */
  public List<Task> of(List<Task> tasks) {
    return IntStream.range(0, tasks.size())
        .filter(position -> position % count == index - 1)
        .mapToObj(tasks::get)
        .toList();
  }
}
