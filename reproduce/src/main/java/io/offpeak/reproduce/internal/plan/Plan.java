package io.offpeak.reproduce.internal.plan;

import io.offpeak.core.SolveOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * An experiment.
 *
 * @param instances their numbers, rising
 * @param methods our solvers that take part
 * @param seeds how often the approaches and the plug-ins repeat it
 * @param extended whether the published methods stand beside ours
 * @param exactOn the very large instances that {@code exact} is tried on
 * @param options threads and cancellation for all; effort and time limit for flow, exact and
 * @param quick whether {@code exact} stands in for MIP, and the literal transcription is left out
 *     plug-ins
 */
public record Plan(
    List<Integer> instances,
    List<Method> methods,
    int seeds,
    boolean extended,
    List<Integer> exactOn,
    SolveOptions options,
    boolean quick) {

  /** Makes a full experiment. */
  public Plan(
      List<Integer> instances,
      List<Method> methods,
      int seeds,
      boolean extended,
      List<Integer> exactOn,
      SolveOptions options) {
    this(instances, methods, seeds, extended, exactOn, options, /* quick= */ false);
  }

  /** Returns the solve that gives a method's front at a seed. */
  public Task task(Method method, int instance, int seed) {
    return new Task(
        method,
        instance,
        method.isRepeated() ? seed : 1,
        quick && method == Method.MILP ? Task.Code.STAND_IN : Task.Code.OWN);
  }

  /** Returns the methods that solve this instance. */
  public List<Method> methodsOn(int instance) {
    InstanceSet set = InstanceSet.of(instance);
    return methods.stream()
        .filter(method -> method != Method.MILP || set == InstanceSet.SMALL)
        .filter(
            method ->
                method != Method.EXACT
                    || set != InstanceSet.VERY_LARGE
                    || exactOn.contains(instance))
        .distinct()
        .sorted()
        .toList();
  }

  /** Returns every solve. The approaches take turns, so that a machine's drift hits all alike. */
  public List<Task> tasks() {
    List<Task> tasks = new ArrayList<>();
    for (int instance : instances) {
      for (int seed = 1; seed <= seeds; seed++) {
        for (Method method : methodsOn(instance)) {
          if (seed == 1 || method.isRepeated()) {
            tasks.add(task(method, instance, seed));
          }
        }
      }
    }
    for (int instance : timedLiterally()) {
      Method.APPROACHES.forEach(
          method -> tasks.add(new Task(method, instance, 1, Task.Code.LITERAL)));
    }
    return tasks;
  }

  /** The literal transcription is timed only where the order of run times is judged. */
  private List<Integer> timedLiterally() {
    return Stream.of(InstanceSet.values())
        .filter(set -> set.among(instances).size() == InstanceSet.SIZE)
        .filter(set -> !quick && methods.containsAll(Method.APPROACHES))
        .flatMap(set -> set.timedLiterally().stream())
        .toList();
  }

  /** Returns the options of a solve. The dissertation's methods get one thread and no limit. */
  public SolveOptions optionsOf(Task task) {
    SolveOptions base =
        task.method().isBeyondDissertation()
            ? options
            : SolveOptions.defaults().withThreads(1).withCancellation(options.cancellation());
    return base.withSeed(task.solverSeed());
  }
}
