package io.offpeak.io;

import io.offpeak.core.Instance;
import io.offpeak.core.Result;
import io.offpeak.core.Verifier;
import io.offpeak.io.internal.AtomicFile;
import io.offpeak.io.internal.Problem;
import io.offpeak.io.internal.input.InputOptions;
import io.offpeak.io.internal.input.ProblemReader;
import io.offpeak.io.internal.output.ResultFile;
import io.offpeak.io.internal.output.ResultReader;
import io.offpeak.io.internal.output.ResultWriter;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * Reads an instance and writes its results, in the files of the {@code offpeak} command. It
 * remembers what an {@link Instance} leaves out: decimals, units, names and clock times. Immutable.
 */
public final class ProblemFiles {
  private final Problem problem;

  private ProblemFiles(Problem problem) {
    this.problem = problem;
  }

  /**
   * Reads a JSON instance, one of a benchmark's three files, or a folder of tables.
   *
   * @param notes hears one line for each thing that was understood, rounded or ignored
   * @throws InputException if the files cannot be read, or leave something open
   */
  public static ProblemFiles read(Path instance, Consumer<String> notes) {
    return new ProblemFiles(ProblemReader.read(instance, InputOptions.defaults(), notes));
  }

  /** Starts from an instance made in code, whose costs are its own whole numbers. */
  public static ProblemFiles of(Instance instance) {
    return new ProblemFiles(Problem.plain(instance));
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
    if (!result.instance().equals(problem.instance())) {
      throw new IllegalArgumentException("the result is of another instance");
    }
    Verifier.checkSchedules(result);
    ResultFile contents = new ResultFile(problem, result, method, seed);
    AtomicFile.write(file, out -> ResultWriter.write(contents, out));
  }
}
