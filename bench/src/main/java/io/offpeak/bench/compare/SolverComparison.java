package io.offpeak.bench.compare;

import io.offpeak.core.Bound;
import io.offpeak.exact.ExactMethod;
import io.offpeak.exact.SolverUnavailableException;
import io.offpeak.io.InputException;
import io.offpeak.io.ProblemFiles;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/**
 * Prints, as Markdown, the costs or makespans that the flow solver, SCIP and CP-SAT reach on shops.
 */
@Command(
    name = "SolverComparison",
    sortOptions = false,
    showDefaultValues = true,
    description = "Compare flow with SCIP and CP-SAT.")
public final class SolverComparison implements Callable<Integer> {

  @Spec private CommandSpec spec;

  @Parameters(arity = "1..*", paramLabel = "SHOP", description = "The instance files.")
  private List<Path> files;

  @Option(
      names = "--deadlines",
      split = ",",
      paramLabel = "SLOTS",
      description = "The deadlines to solve in each shop; its last slot if none is given.")
  private List<Integer> deadlines = List.of();

  @Option(names = "--makespan", description = "Minimise the makespan, and not the cost.")
  private boolean isMakespan;

  @Option(
      names = "--solvers",
      split = ",",
      paramLabel = "NAME",
      description = "Who runs, one after another.")
  private List<Contender> contenders = List.of(Contender.values());

  @Option(names = "--limit", paramLabel = "SECONDS", description = "The time for SCIP and CP-SAT.")
  private double seconds = 150;

  @Option(
      names = "--flow-share",
      paramLabel = "FRACTION",
      description = "The part of that time which flow gets.")
  private double flowShare = 0.05;

  @Option(names = "--flow-threads", paramLabel = "N", description = "The threads of flow.")
  private int flowThreads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--cp-sat-threads",
      paramLabel = "N",
      description = "The threads of CP-SAT, which drops some of its strategies below 8.")
  private int cpSatThreads = Math.max(8, Runtime.getRuntime().availableProcessors());

  @Option(names = "--help", usageHelp = true, description = "Show this help.")
  @SuppressWarnings("UnusedVariable") // picocli reads it.
  private boolean help;

  SolverComparison() {}

  /** Runs the comparison. {@code --help} lists the arguments. */
  public static void main(String[] arguments) {
    System.exit(new CommandLine(new SolverComparison()).execute(arguments));
  }

  @Override
  public Integer call() {
    try {
      print(spec.commandLine().getOut(), read());
      return ExitCode.OK;
    } catch (InputException | SolverUnavailableException refusal) {
      spec.commandLine().getErr().println(refusal.getMessage());
      return ExitCode.USAGE;
    }
  }

  /** Reads and checks everything first, so that no fault turns up after minutes of solving. */
  private List<ProblemFiles> read() {
    if (!(seconds >= 0.001 && seconds <= 1e6)) {
      throw new InputException("--limit is " + seconds + "; give 0.001 to 1000000 seconds");
    }
    if (!(flowShare >= 0.001 && flowShare <= 1)) {
      throw new InputException("--flow-share is " + flowShare + "; give 0.001 to 1");
    }
    if (Math.min(flowThreads, cpSatThreads) < 1) {
      throw new InputException("--flow-threads and --cp-sat-threads must be 1 or more");
    }
    return files.stream().map(this::read).toList();
  }

  private ProblemFiles read(Path file) {
    ProblemFiles shop = ProblemFiles.read(file, spec.commandLine().getErr()::println);
    int horizon = shop.instance().slotCount();
    for (int deadline : deadlines) {
      if (deadline < 1 || deadline > horizon) {
        throw new InputException(
            file + ": the deadline is " + deadline + "; give one from 1 to " + horizon);
      }
    }
    return shop;
  }

  private void print(PrintWriter out, List<ProblemFiles> shops) {
    // Loads the native library, of CP-SAT too, before any clock runs.
    String scip = ExactMethod.solverVersion();
    out.printf(
        "%d processors, Java %s, %s%n%n",
        Runtime.getRuntime().availableProcessors(), Runtime.version().feature(), scip);
    out.printf(
        "| shop | deadline | solver | threads | limit, s | %s | bound | wall, s | CPU, s |%n",
        isMakespan ? "makespan" : "cost");
    out.println("|---|---|---|---|---|---|---|---|---|");
    for (int i = 0; i < shops.size(); i++) {
      ProblemFiles shop = shops.get(i);
      for (int deadline : deadlines.isEmpty() ? List.of(shop.instance().slotCount()) : deadlines) {
        for (Contender contender : contenders) {
          out.printf(
              Locale.ROOT,
              "| `%s` | %d | `%s` | %d | %s | %s |%n",
              files.get(i).getFileName(),
              deadline,
              contender,
              threads(contender),
              BigDecimal.valueOf(limit(contender).toNanos(), 9)
                  .stripTrailingZeros()
                  .toPlainString(),
              measure(contender, shop, new Question(shop.instance(), deadline, isMakespan)));
          out.flush();
        }
      }
    }
  }

  /** Returns the cells of the value, the bound and the times. */
  private String measure(Contender contender, ProblemFiles shop, Question question) {
    Measurement result;
    try {
      result = Measurement.take(contender, question, limit(contender), threads(contender));
    } catch (SolverUnavailableException tooLarge) {
      spec.commandLine().getErr().println(tooLarge.getMessage());
      return "too large | | |";
    }
    OptionalLong bound = result.reply().bound();
    return String.format(
        Locale.ROOT,
        "%s | %s | %.1f | %.1f",
        result
            .reply()
            .schedule()
            .map(found -> amount(shop, question.value(found)))
            .orElse("none found"),
        bound.isEmpty()
            ? ""
            : bound.getAsLong() == Bound.NO_SCHEDULE
                ? "none exists"
                : amount(shop, bound.getAsLong()),
        (double) result.wall().toMillis() / 1e3,
        (double) result.cpu().toMillis() / 1e3);
  }

  private Duration limit(Contender contender) {
    double share = contender == Contender.FLOW ? flowShare : 1;
    return Duration.of(Math.round(seconds * share * 1e6), ChronoUnit.MICROS);
  }

  private int threads(Contender contender) {
    return switch (contender) {
      case FLOW -> flowThreads;
      case SCIP -> 1;
      case CP_SAT_FLOW, CP_SAT_INTERVALS -> cpSatThreads;
    };
  }

  private String amount(ProblemFiles shop, long value) {
    BigDecimal amount =
        isMakespan ? BigDecimal.valueOf(value) : shop.cost(value).stripTrailingZeros();
    return String.format(Locale.ROOT, "%,." + Math.max(0, amount.scale()) + "f", amount);
  }
}
