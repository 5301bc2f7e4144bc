package io.offpeak.io.internal.shop;

import io.offpeak.io.internal.file.TextFile;
import io.offpeak.io.internal.option.Voice;
import io.offpeak.io.internal.roles.JobRoles;
import io.offpeak.io.internal.roles.StepRoles;
import io.offpeak.io.internal.table.Source;
import io.offpeak.io.internal.table.Table;
import io.offpeak.io.internal.text.Limits;
import io.offpeak.io.internal.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringTokenizer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Turns a flexible job shop into a table of jobs with steps. Its first line gives the numbers of
 * jobs and machines. Each other line is a job: its number of steps, and for each its number of
 * machines and then pairs of machine and duration.
 */
public final class JobShopFile {
  private static final Pattern START =
      Pattern.compile(
          "\\s*\\d{1,9}[ \\t]+\\d{1,9}(?:[ \\t]+[\\d.,]+)?[ \\t]*\\R\\s*(?:\\d+[ \\t]+){3}\\d");

  final Table table;
  private final int machines;
  private final Source source;
  private final List<Way> ways = new ArrayList<>();
  private int jobs;

  private record Way(int line, int job, int step, int machine, int duration) {}

  JobShopFile(TextFile file, Source source) {
    this.source = source;
    if (!START.matcher(file.head()).lookingAt()) {
      throw source.error(
          "this is no flexible job shop; start with the numbers of jobs and of machines, and give each job a line");
    }
    String[] head = file.head().strip().lines().findFirst().orElseThrow().split("\\s+", -1);
    machines = Integer.parseInt(head[1]);
    jobs = -1;
    file.forEachLine(
        (text, line) -> {
          if (!Words.trim(text).isEmpty() && ++jobs > 0) {
            readJob(new StringTokenizer(Words.trim(text)), line);
          }
        });
    if (jobs != Integer.parseInt(head[0])) {
      throw source.error("the first line has %s jobs, and %d follow; correct it", head[0], jobs);
    }
    int first = firstMachine(head.length > 2 || isNamedSo(file));
    table = new Table(source, ways.size(), row -> ways.get(row).line, "", true);
    table.add("job", row -> "job " + ways.get(row).job);
    table.add("step", row -> Integer.toString(ways.get(row).step)).claim(StepRoles.STEP);
    table.add("machine", row -> alias(ways.get(row).machine - first)).claim(JobRoles.MACHINES);
    table.add("duration", row -> Integer.toString(ways.get(row).duration));
    source.note(
        "a flexible job shop, whose machines count from %d in the order of their table", first);
  }

  public static boolean isOne(TextFile file) {
    return isNamedSo(file) || START.matcher(file.head()).lookingAt();
  }

  private static boolean isNamedSo(TextFile file) {
    return file.name().toLowerCase(Locale.ROOT).endsWith(".fjs");
  }

  /** Lets this file's machines stand for those of a table, in its order. */
  void use(Items items) {
    if (items.names.size() != machines) {
      throw items.table.error(
          "there are %s, and %s has %d; give as many, in its order",
          Words.count(items.names.size(), "machine"), source.file, machines);
    }
    IntStream.range(0, machines)
        .forEach(machine -> items.index().addAlias(alias(machine), machine, machine + 1));
  }

  private static String alias(int machine) {
    return "the machine in place " + (machine + 1);
  }

  private void readJob(StringTokenizer words, int line) {
    Voice voice = new Voice.Typed(source.file + ", line " + line + ": ", source.dialogue);
    int steps = next(words, 1, "the number of steps", voice);
    for (int step = 1; step <= steps; step++) {
      for (int left = next(words, 1, "the number of machines for step " + step, voice);
          left > 0;
          left--) {
        int machine = next(words, 0, "a machine for step " + step, voice);
        ways.add(
            new Way(
                line, jobs, step, machine, next(words, 1, "a duration for step " + step, voice)));
      }
    }
    if (words.hasMoreTokens()) {
      throw voice.error(
          "%q follows the job's %s; correct the counts",
          words.nextToken(), Words.count(steps, "step"));
    }
    source.limit(ways.size(), Limits.MAX_JOBS, "ways to run a step", Limits.FEWER_MODES);
  }

  private static int next(StringTokenizer words, int least, String what, Voice voice) {
    String word = words.hasMoreTokens() ? words.nextToken() : "";
    if (!word.matches("\\d{1,9}") || Integer.parseInt(word) < least) {
      throw voice.error(
          "%s where %s belongs; give a whole number from %d",
          word.isEmpty() ? "the line ends" : Words.quote(word) + " stands", what, least);
    }
    return Integer.parseInt(word);
  }

  /** The numbers that occur settle it, or else the usual form, which counts from 1. */
  private int firstMachine(boolean isUsual) {
    int first = ways.stream().anyMatch(way -> way.machine == 0) ? 0 : 1;
    for (Way way : ways) {
      if (way.machine >= machines + first) {
        throw Words.error(
            "%s, line %d: there is no machine %d; give one from %d to %d",
            source.file, way.line, way.machine, first, machines + first - 1);
      }
    }
    if (first == 1 && !isUsual && ways.stream().noneMatch(way -> way.machine == machines)) {
      throw source.error(
          "neither machine 0 nor %d occurs, so they may count from 0 or from 1; count them from 1, and end the file's name in .fjs",
          machines);
    }
    return first;
  }
}
