package io.offpeak.reproduce.internal.run;

import io.offpeak.core.Instance;
import io.offpeak.core.Result;
import io.offpeak.core.SolveOptions;
import io.offpeak.exact.ExactMethod;
import io.offpeak.io.Problem;
import io.offpeak.io.internal.AtomicFile;
import io.offpeak.io.internal.result.ResultFile;
import io.offpeak.io.internal.result.ResultWriter;
import io.offpeak.reproduce.internal.data.Dataset;
import io.offpeak.reproduce.internal.data.Sha256;
import io.offpeak.reproduce.internal.plan.Method;
import io.offpeak.reproduce.internal.plan.Plan;
import io.offpeak.reproduce.internal.plan.Task;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * The runs under {@code runs/} in the output folder. A file's name ends in a sum of the run's
 * inputs, so runs of other code or settings lie beside it unused. Threads and shards may share it.
 */
public final class RunStore {
  private final Path out;
  private final Plan plan;
  private final Dataset data;
  private final Map<Method, String> codeSums = new ConcurrentHashMap<>();
  private final Map<Integer, Instance> instances = new ConcurrentHashMap<>();
  private final Environment environment = Environment.current();

  public RunStore(Path out, Plan plan, Dataset data) {
    this.out = out;
    this.plan = plan;
    this.data = data;
  }

  Instance instance(Task task) {
    return instances.computeIfAbsent(task.instance(), data::instance);
  }

  /** Returns the task's run, if one was stored whole by this code with these settings. */
  public Optional<StoredRun> find(Task task) throws IOException {
    return JsonFile.read(out.resolve(stem(task) + ".json"), StoredRun.class)
        .filter(run -> run.inputs().equals(inputs(task)) && !run.points().isEmpty());
  }

  /**
   * Returns where a method beyond the dissertation keeps its whole result, from the output folder.
   */
  public String resultFile(Task task) {
    return stem(task) + ".result.json";
  }

  void save(Task task, Result result, double seconds) throws IOException {
    Instance instance = result.instance();
    if (task.method().isBeyondDissertation()) {
      ResultFile whole =
          new ResultFile(Problem.plain(instance), result, task.method().id(), task.solverSeed());
      AtomicFile.write(out.resolve(resultFile(task)), text -> ResultWriter.write(whole, text));
    }
    double proven =
        IntStream.rangeClosed(instance.makespanFloor(), instance.slotCount())
            .map(deadline -> result.isProven(deadline) ? 1 : 0)
            .average()
            .orElseThrow();
    JsonFile.write(
        out.resolve(stem(task) + ".json"),
        new StoredRun(inputs(task), environment, result.front().points(), seconds, proven));
  }

  private String stem(Task task) {
    String sum = Sha256.of(inputs(task).toString()).substring(0, 12);
    String method = task.id();
    return "runs/" + method + "/" + task.instance() + "-" + task.seed() + "-" + sum;
  }

  private StoredRun.Inputs inputs(Task task) {
    Method method = task.method();
    SolveOptions options = plan.optionsOf(task);
    String words = options.threads() + (options.threads() == 1 ? " thread" : " threads");
    if (method.isBeyondDissertation()) {
      words += ", " + options.effort().name().toLowerCase(Locale.ROOT) + " effort";
      words +=
          options
              .timeLimit()
              .map(limit -> ", at most " + limit.toString().substring(2).toLowerCase(Locale.ROOT))
              .orElse("");
    }
    return new StoredRun.Inputs(
        task.id(),
        codeSums.computeIfAbsent(task.solvedBy(), CodeFingerprint::of),
        method.usesScip() ? ExactMethod.solverVersion() : "",
        Sha256.of(instance(task).toString()),
        options.seed(),
        words);
  }
}
