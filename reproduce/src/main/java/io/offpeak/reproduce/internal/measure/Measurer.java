package io.offpeak.reproduce.internal.measure;

import static java.util.Objects.requireNonNull;

import io.offpeak.core.Front;
import io.offpeak.core.Point;
import io.offpeak.io.InputException;
import io.offpeak.reproduce.internal.data.Dataset;
import io.offpeak.reproduce.internal.data.Dataset.PublishedRun;
import io.offpeak.reproduce.internal.measure.Measurements.Improvement;
import io.offpeak.reproduce.internal.measure.Measurements.Manifest;
import io.offpeak.reproduce.internal.measure.Measurements.Score;
import io.offpeak.reproduce.internal.plan.InstanceList;
import io.offpeak.reproduce.internal.plan.Method;
import io.offpeak.reproduce.internal.plan.Plan;
import io.offpeak.reproduce.internal.plan.Task;
import io.offpeak.reproduce.internal.run.RunStore;
import io.offpeak.reproduce.internal.run.StoredRun;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;

/** Turns a plan's stored runs into {@link Measurements}. It solves nothing. */
public final class Measurer {
  private final Plan plan;
  private final Dataset data;
  private final RunStore store;
  private final Map<Task, StoredRun> runs = new LinkedHashMap<>();
  private final List<Score> scores = new ArrayList<>();
  private final Map<Integer, Map<Method, List<Point>>> firstFronts = new TreeMap<>();
  private final List<Improvement> improvements = new ArrayList<>();

  private Measurer(Plan plan, Dataset data, RunStore store) {
    this.plan = plan;
    this.data = data;
    this.store = store;
  }

  /** Measures the plan, or refuses if any of its runs is missing. */
  public static Measurements measure(Plan plan, Dataset data, RunStore store) throws IOException {
    Measurer measurer = new Measurer(plan, data, store);
    measurer.load();
    measurer.runs.keySet().stream().map(Task::instance).distinct().forEach(measurer::measure);
    return new Measurements(
        measurer.manifest(), measurer.scores, measurer.firstFronts, measurer.improvements);
  }

  private void load() throws IOException {
    List<Task> missing = new ArrayList<>();
    for (Task task : plan.tasks()) {
      store.find(task).ifPresentOrElse(run -> runs.put(task, run), () -> missing.add(task));
    }
    if (!missing.isEmpty()) {
      throw new InputException(
          missing.size()
              + " of "
              + plan.tasks().size()
              + " runs are not stored for this code and these settings, among them "
              + missing.get(0)
              + "; finish every shard with the same options, or leave out --stage to run them now");
    }
  }

  private void measure(int instance) {
    Front known = data.bestKnown(instance).orElseGet(() -> bestFound(instance, plan.methods()));
    Map<Method, PublishedRun> published = data.publishedRuns(instance);
    for (int seed = 1; seed <= plan.seeds(); seed++) {
      Map<Method, Front> fronts = new TreeMap<>();
      Map<Method, Map<Metric, Double>> ofTheRun = new TreeMap<>();
      for (Method method : plan.methodsOn(instance)) {
        Task task = plan.task(method, instance, seed);
        StoredRun run = run(task);
        fronts.put(method, Front.of(run.points()));
        ofTheRun.put(
            method,
            task.code() == Task.Code.STAND_IN
                ? Map.of(Metric.PROVEN, run.provenShare())
                : Map.of(Metric.SECONDS, run.seconds(), Metric.PROVEN, run.provenShare()));
      }
      published.forEach(
          (method, run) -> {
            fronts.put(method, run.front());
            ofTheRun.put(method, Map.of(Metric.SECONDS, run.seconds()));
          });
      fronts.put(Method.BEST_KNOWN, known);
      for (var score : Scoring.score(instance, fronts, known).entrySet()) {
        score.getValue().putAll(ofTheRun.getOrDefault(score.getKey(), Map.of()));
        StoredRun literal = runs.get(new Task(score.getKey(), instance, seed, Task.Code.LITERAL));
        if (literal != null) {
          score.getValue().put(Metric.LITERAL_SECONDS, literal.seconds());
        }
        scores.add(new Score(instance, score.getKey(), seed, score.getValue()));
      }
      Map<Method, List<Point>> first =
          firstFronts.computeIfAbsent(instance, any -> new TreeMap<>());
      fronts.forEach((method, front) -> first.putIfAbsent(method, front.points()));
    }
    findImprovements(instance, known);
  }

  private StoredRun run(Task task) {
    return requireNonNull(runs.get(task));
  }

  private Front bestFound(int instance, List<Method> methods) {
    return Front.of(
        runs.keySet().stream()
            .filter(task -> task.instance() == instance && methods.contains(task.method()))
            .flatMap(task -> run(task).points().stream())
            .toList());
  }

  /** The dissertation's methods keep no schedules, so their points could not be verified. */
  private void findImprovements(int instance, Front known) {
    List<Method> methods =
        plan.methodsOn(instance).stream().filter(Method::isBeyondDissertation).toList();
    for (Point point : bestFound(instance, methods).points()) {
      OptionalLong rival = known.cheapestWithin(point.makespan());
      if (point.cost() < rival.orElse(Long.MAX_VALUE)) {
        Task finder =
            plan.tasks().stream()
                .filter(task -> task.instance() == instance && methods.contains(task.method()))
                .filter(task -> run(task).points().contains(point))
                .findFirst()
                .orElseThrow();
        String published = rival.isPresent() ? Long.toString(rival.getAsLong()) : "none";
        improvements.add(
            new Improvement(instance, point, published, finder.method(), store.resultFile(finder)));
      }
    }
  }

  private Manifest manifest() {
    Map<String, String> options = new TreeMap<>();
    Map<String, String> codeSums = new TreeMap<>();
    String solver = "";
    for (StoredRun run : runs.values()) {
      options.put(run.inputs().method(), run.inputs().options());
      codeSums.put(run.inputs().method(), run.inputs().code());
      solver = solver.isEmpty() ? run.inputs().solver() : solver;
    }
    if (plan.quick()) {
      options.put(
          Manifest.QUICK,
          "MIP's fronts come from exact, and neither MIP nor the literal transcription is timed");
    }
    return new Manifest(
        data.isGenerated(),
        plan.extended(),
        InstanceList.spell(List.copyOf(firstFronts.keySet())),
        plan.seeds(),
        runs.values().stream().map(StoredRun::environment).distinct().toList(),
        solver,
        options,
        codeSums,
        data.sums());
  }
}
