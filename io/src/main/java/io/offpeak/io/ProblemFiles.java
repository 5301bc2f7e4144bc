package io.offpeak.io;

import io.offpeak.core.Instance;
import io.offpeak.core.Result;
import io.offpeak.core.Schedule;
import io.offpeak.core.Verifier;
import io.offpeak.io.internal.AtomicFile;
import io.offpeak.io.internal.baseline.PlanPricing;
import io.offpeak.io.internal.input.InputFiles;
import io.offpeak.io.internal.input.ProblemReader;
import io.offpeak.io.internal.instance.StatedPlan;
import io.offpeak.io.internal.report.HtmlReport;
import io.offpeak.io.internal.result.FrontCsv;
import io.offpeak.io.internal.result.PricedPlan;
import io.offpeak.io.internal.result.ResultFile;
import io.offpeak.io.internal.result.ResultReader;
import io.offpeak.io.internal.result.ResultWriter;
import io.offpeak.io.internal.result.ScheduleCsv;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads an instance and writes its results, in the files of the {@code offpeak} command. It
 * remembers what an {@link Instance} leaves out: decimals, units, names and clock times. Immutable.
 */
public final class ProblemFiles {
  private static final String RESULT = "result.json";
  private static final String FRONT = "front.csv";
  private static final String REPORT = "report.html";

  private final Problem problem;
  private final List<Path> sources;

  private final List<String> notes;
  private final @Nullable PricedPlan baseline;

  private ProblemFiles(
      Problem problem, List<Path> sources, List<String> notes, @Nullable PricedPlan baseline) {
    this.baseline = baseline;
    this.notes = List.copyOf(notes);
    this.problem = problem;
    this.sources = sources;
  }

  /**
   * Reads a JSON instance, one of a benchmark's three files, or a folder or workbook of tables.
   *
   * @param notes hears one line for each thing that was understood, rounded or ignored
   * @throws InputException if the files cannot be read, or leave something open
   */
  public static ProblemFiles read(Path instance, Consumer<String> notes) {
    return read(instance, InputOptions.defaults(), notes);
  }

  /**
   * Reads a problem as {@code offpeak solve} does.
   *
   * @param instance as for {@link #read(Path, Consumer)}, or null if the options name all tables
   * @param notes hears one line for each thing that was understood, rounded or ignored
   * @throws InputException if the files cannot be read, or leave something open
   */
  public static ProblemFiles read(
      @Nullable Path instance, InputOptions options, Consumer<String> notes) {
    InputFiles files = new InputFiles(instance);
    List<String> kept = new ArrayList<>();
    ProblemReader.Reading read =
        ProblemReader.read(files, options.settings, notes.andThen(kept::add));
    StatedPlan plan = read.baseline();
    return new ProblemFiles(
        read.problem(),
        files.found(),
        kept,
        plan == null ? null : PlanPricing.of(read.problem(), plan));
  }

  /** Starts from an instance made in code, whose costs are its own whole numbers. */
  public static ProblemFiles of(Instance instance) {
    return of(Problem.plain(instance));
  }

  /** Starts from a problem made in code, with its own names, money and clock times. */
  public static ProblemFiles of(Problem problem) {
    return new ProblemFiles(problem, List.of(), List.of(), null);
  }

  /**
   * Reads a {@code result.json} and verifies it, certificates included. Its costs are whole
   * numbers; {@link #read} of the same file gives their {@link #cost}.
   *
   * @throws InputException if the file is no result, or has a newer format
   * @throws io.offpeak.core.VerificationException if it claims anything false or unsupported
   */
  public static Result readResult(Path file) {
    Result result = ResultReader.read(file).result();
    Verifier.check(result);
    return result;
  }

  /** Returns the problem, with its names, money and clock times. */
  public Problem problem() {
    return problem;
  }

  /**
   * Returns what the readers understood, rounded or left out. The result and the report keep it.
   */
  public List<String> notes() {
    return notes;
  }

  /**
   * Returns the one of the {@link #notes} that lists the constraints which were left out, if any
   * were.
   */
  public Optional<String> leftOut() {
    return ResultFile.leftOut(notes);
  }

  /** Returns the user's own plan, if the options named one. The result and the report show it. */
  public Optional<Baseline> baseline() {
    return Optional.ofNullable(baseline).map(plan -> new Baseline(problem, plan));
  }

  /** Returns the files that were read. */
  public List<Path> sources() {
    return sources;
  }

  /** Returns the instance, with its rates and prices scaled to whole numbers. */
  public Instance instance() {
    return problem.instance();
  }

  /** Returns one of the instance's whole-number costs in the units of the files, exactly. */
  public BigDecimal cost(long units) {
    return problem.cost(units);
  }

  /**
   * Verifies a result's schedules, and writes it atomically as a {@code result.json}.
   *
   * @param method the solver's id
   * @throws IllegalArgumentException if the result has no schedule, or is of another instance
   * @throws io.offpeak.core.VerificationException if a schedule does not hold
   */
  public void writeResult(Path file, Result result, String method, long seed) throws IOException {
    ResultFile contents = verified(result, method, seed);
    AtomicFile.write(file, out -> ResultWriter.write(contents, out));
  }

  /**
   * Writes the report, one offline HTML page. Otherwise it is like {@link #writeResult}. Of a
   * result from {@link #readResult}, it calls proven only what certificates show.
   */
  public void writeReport(Path file, Result result, String method, long seed) throws IOException {
    ResultFile contents = verified(result, method, seed);
    AtomicFile.write(file, out -> HtmlReport.write(contents, out));
  }

  /**
   * Verifies one schedule, and writes it atomically as CSV with a row for each job.
   *
   * @throws io.offpeak.core.VerificationException if it is no schedule of this instance
   */
  public void writeSchedule(Path file, Schedule schedule) throws IOException {
    writeSchedule(file, schedule, Set.of());
  }

  /** Does what {@link #writeSchedule(Path, Schedule)} does, with these options. */
  public void writeSchedule(Path file, Schedule schedule, Set<ScheduleOption> options)
      throws IOException {
    Verifier.check(problem.instance(), schedule);
    AtomicFile.write(file, out -> ScheduleCsv.write(problem, schedule, options, out));
  }

  /**
   * Writes the files of {@link #filesIn}, all or none. The result is renamed last, so that whoever
   * waits for it finds the others beside it. Otherwise it is like {@link #writeResult}.
   */
  public void writeFolder(Path folder, Result result, String method, long seed) throws IOException {
    ResultFile contents = verified(result, method, seed);
    Map<Path, AtomicFile.Content> files = new LinkedHashMap<>();
    files.put(folder.resolve(FRONT), out -> FrontCsv.write(problem, result, out));
    files.put(folder.resolve(REPORT), out -> HtmlReport.write(contents, out));
    files.put(folder.resolve(RESULT), out -> ResultWriter.write(contents, out));
    AtomicFile.writeAll(files);
  }

  /** Returns a folder's {@code result.json}, {@code front.csv} and {@code report.html}. */
  public static List<Path> filesIn(Path folder) {
    return List.of(folder.resolve(RESULT), folder.resolve(FRONT), folder.resolve(REPORT));
  }

  /**
   * Makes a file's folder, and fails before a long solve if the file could not be written after it.
   *
   * @throws IOException also if the file is one of the {@link #sources}
   */
  public void checkWritable(Path file) throws IOException {
    AtomicFile.probe(file, sources);
  }

  private ResultFile verified(Result result, String method, long seed) {
    if (!result.instance().equals(problem.instance())) {
      throw new IllegalArgumentException("the result is of another instance");
    }
    Verifier.checkSchedules(result);
    return new ResultFile(problem, result, method, seed, notes, baseline);
  }
}
