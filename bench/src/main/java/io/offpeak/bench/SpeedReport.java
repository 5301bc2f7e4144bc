package io.offpeak.bench;

import io.offpeak.core.Instance;
import io.offpeak.core.SolveOptions;
import io.offpeak.heuristics.Approach;
import io.offpeak.io.InputException;
import io.offpeak.literal.LiteralFronts;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Prints the five approaches' times over the public benchmark: one thread, warm, as Markdown. */
public final class SpeedReport {
  private static final int RUNS = 3;

  private SpeedReport() {}

  public static void main(String[] arguments) {
    if (arguments.length != 1) {
      System.err.println("usage: SpeedReport DIR, where DIR holds the benchmark's 2021/Data");
      System.exit(2);
    }
    try {
      print(Path.of(arguments[0]));
    } catch (InputException unreadable) {
      System.err.println(unreadable.getMessage());
      System.exit(2);
    }
  }

  private static void print(Path folder) {
    List<Instance> small = read(folder, 1, 30);
    List<Instance> large = read(folder, 31, 60);
    List<Instance> largest = read(folder, 90, 90);
    List<Instance> sixty = read(folder, 60, 60);
    System.out.printf(
        Locale.ROOT,
        "Seconds, median of %d runs; heap %d MB%n%n",
        RUNS,
        Runtime.getRuntime().maxMemory() >> 20);
    System.out.printf("| method | all of 1-30 | all of 31-60 | instance 90 |%n|---|---|---|---|%n");
    for (Approach approach : Approach.values()) {
      seconds(approach, large);
      System.out.printf(
          Locale.ROOT,
          "| %s | %.3f | %.2f | %.2f |%n",
          approach.id(),
          seconds(approach, small),
          seconds(approach, large),
          seconds(approach, largest));
    }
    LiteralFronts literal = new LiteralFronts(Baseline.shop(sixty.get(0)), Baseline::draws);
    double slow = medianSeconds(() -> literal.approach(1));
    double fast = seconds(Approach.APPROACH_1, sixty);
    System.out.printf(
        Locale.ROOT,
        "%nInstance 60, approach1: %.4f, literal %.2f, ratio %.0f%n",
        fast,
        slow,
        slow / fast);
  }

  private static List<Instance> read(Path folder, int first, int last) {
    return IntStream.rangeClosed(first, last)
        .mapToObj(number -> folder.resolve("2021/Data/Data_p" + number + ".txt").toString())
        .map(Workload::named)
        .toList();
  }

  private static double seconds(Approach approach, List<Instance> instances) {
    SolveOptions options = SolveOptions.defaults().withSeed(Defaults.SEED).withThreads(1);
    return medianSeconds(() -> instances.forEach(instance -> approach.solve(instance, options)));
  }

  private static double medianSeconds(Runnable work) {
    double[] seconds = new double[RUNS];
    for (int run = 0; run < RUNS; run++) {
      long start = System.nanoTime();
      work.run();
      seconds[run] = (System.nanoTime() - start) / 1e9;
    }
    Arrays.sort(seconds);
    return seconds[RUNS / 2];
  }
}
