package io.offpeak.io.internal.input;

import io.offpeak.io.InputException;
import io.offpeak.io.internal.Problem;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a problem. Each note is one line for the user: what was understood, rounded or ignored. */
public final class ProblemReader {
  private ProblemReader() {}

  /** Reads one of a benchmark's three files, a JSON instance or result, or a folder of tables. */
  public static Problem read(Path instance, InputOptions options, Consumer<String> notes) {
    if (Files.isDirectory(instance)) {
      return readTables(
          tableIn(instance, "jobs"),
          tableIn(instance, "machines"),
          tableIn(instance, "prices"),
          options,
          notes);
    }
    ProblemBuilder builder =
        BenchmarkFiles.isOne(instance)
            ? new BenchmarkFiles(instance, options, notes).read()
            : readJson(TextFile.read(instance, options.encoding, notes), notes);
    String flag = options.tableFlag();
    if (flag != null) {
      throw new InputException(instance + ": " + flag + " applies only to tables; drop it");
    }
    if (options.currency != null) {
      builder.currency(options.currency);
    }
    return builder.round(options.round, notes).build();
  }

  /** Reads the three tables, each CSV or JSON. */
  public static Problem readTables(
      Path jobs, Path machines, Path prices, InputOptions options, Consumer<String> notes) {
    JobTable jobTable = new JobTable(jobs, options, notes);
    MachineTable machineTable = new MachineTable(machines, options, notes);
    PriceReader.Prices read = new PriceReader(options, notes).read(prices);
    ItemTable.Items<BigDecimal> rates = machineTable.read(read.unit().energy() != null);
    BigDecimal costFactor = machineTable.inKilowatts() ? costFactor(read) : BigDecimal.ONE;
    ItemTable.Items<Integer> durations = jobTable.read(read.series().slotLength());
    String currency =
        options.currency != null || !machineTable.inKilowatts()
            ? options.currency
            : read.unit().currency();
    Problem problem =
        new ProblemBuilder(
                machines + " and " + prices,
                durations.values().stream().mapToInt(Integer::intValue).toArray(),
                rates.values(),
                read.series().prices())
            .jobNames(durations.names())
            .machineNames(rates.names())
            .timeline(read.series().timeline())
            .costFactor(costFactor)
            .currency(currency)
            .round(options.round, notes)
            .build();
    notes.accept(
        Words.format(
            "%s from %s, %s from %s; costs are %s",
            Words.count(durations.names().size(), "job"),
            jobTable.describe(),
            Words.count(rates.names().size(), "machine"),
            machineTable.describe(),
            costUnit(machineTable.inKilowatts(), currency, read.unit())));
    return problem;
  }

  /** Returns a benchmark's three files, or else the file itself. */
  public static List<Path> filesOf(Path file) {
    return BenchmarkFiles.isOne(file)
        ? Stream.of('p', 'e', 'c').map(letter -> BenchmarkFiles.sibling(file, letter)).toList()
        : List.of(file);
  }

  /** Returns a folder's table of "jobs", "machines" or "prices", in any letter case. */
  public static Path tableIn(Path folder, String name) {
    List<Path> files;
    try (Stream<Path> listing = Files.list(folder)) {
      files = listing.sorted().toList();
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(folder + ": the folder cannot be read; check its access rights", e);
    }
    return Stream.of(".csv", ".tsv", ".json", ".txt")
        .flatMap(
            end ->
                files.stream()
                    .filter(f -> (name + end).equalsIgnoreCase(String.valueOf(f.getFileName()))))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    Words.format(
                        "%s: the folder has no %s.csv; add it, or give --%2$s FILE",
                        folder, name)));
  }

  private static ProblemBuilder readJson(TextFile file, Consumer<String> notes) {
    if (!file.isJson()) {
      throw new InputException(
          file.name()
              + ": this is no JSON instance, nor named like a benchmark file (Data_p1.txt); for tables,"
              + " name their folder, or give --jobs, --machines and --prices");
    }
    return JsonInstance.read(file, notes);
  }

  private static BigDecimal costFactor(PriceReader.Prices prices) {
    Duration length = prices.series().slotLength();
    boolean noUnit = prices.unit().energy() == null;
    if (noUnit || length == null) {
      throw new InputException(
          Words.format(
              "%s: the machines are in kW, but the prices do not tell %s; give %s",
              prices.file(),
              both(noUnit, "their unit", length == null, "a slot's length"),
              both(
                  noUnit,
                  "--price-unit (MWh, kWh, ct/kWh or p/kWh)",
                  length == null,
                  "--slot-length (as 15min)")));
    }
    return prices.unit().costFactor(length);
  }

  private static String both(boolean hasFirst, String first, boolean hasSecond, String second) {
    return hasFirst && hasSecond ? first + " and " + second : hasFirst ? first : second;
  }

  private static String costUnit(boolean inKilowatts, @Nullable String currency, PriceUnit unit) {
    if (!inKilowatts) {
      return "rate times price" + (unit.energy() == null ? "" : " (--rate-unit kW gives money)");
    }
    if (currency != null) {
      return "in " + currency;
    }
    return "in "
        + (unit.hundredths() ? "the whole currency, not cents" : "the prices' money")
        + " (name it with --currency)";
  }
}
