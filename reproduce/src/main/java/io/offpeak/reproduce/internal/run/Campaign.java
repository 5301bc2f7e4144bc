package io.offpeak.reproduce.internal.run;

import io.offpeak.core.Cancellation;
import io.offpeak.core.Instance;
import io.offpeak.core.SolveOptions;
import io.offpeak.core.Solver;
import io.offpeak.core.internal.InstanceGenerator;
import io.offpeak.methods.internal.Solvers;
import io.offpeak.reproduce.internal.plan.Method;
import io.offpeak.reproduce.internal.plan.Plan;
import io.offpeak.reproduce.internal.plan.Shard;
import io.offpeak.reproduce.internal.plan.Task;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Makes the runs of a plan that are not stored yet.
 *
 * <p>The Java methods run one at a time after a warm-up, so that nothing disturbs solves of a
 * millisecond. MIP's solves take seconds in native code, and run side by side on a thread each.
 */
public final class Campaign {
  private static final long NOTE_NANOS = TimeUnit.SECONDS.toNanos(5);
  private static final long WARM_UP_NANOS = TimeUnit.MILLISECONDS.toNanos(600);

  private final Plan plan;
  private final RunStore store;
  private final Consumer<String> notes;
  private final Cancellation cancellation;
  private final long startNanos = System.nanoTime();
  private long lastNoteNanos = startNanos;
  private int done;

  public Campaign(Plan plan, RunStore store, Consumer<String> notes) {
    this.plan = plan;
    this.store = store;
    this.notes = notes;
    cancellation = plan.options().cancellation();
  }

  /** Runs the shard's tasks until they are done or the plan is cancelled. */
  public void run(Shard shard) throws IOException {
    List<Task> all = shard.of(plan.tasks());
    List<Task> java = new ArrayList<>();
    List<Task> literal = new ArrayList<>();
    List<Task> milp = new ArrayList<>();
    for (Task task : all) {
      if (store.find(task).isEmpty()) {
        (task.method() == Method.MILP ? milp : task.literal() ? literal : java).add(task);
      }
    }
    int stored = all.size() - java.size() - literal.size() - milp.size();
    notes.accept(all.size() + " runs, " + stored + " stored already");
    warmUp(java);
    runAll("Java methods", java, 1);
    warmUp(literal);
    runAll("Literal transcription", literal, 1);
    // The largest go first, so that no thread is left with a long one at the end.
    milp.sort(Comparator.comparingLong(task -> -size(store.instance(task))));
    runAll(plan.quick() ? "MIP's fronts, by exact" : "MIP", milp, plan.options().threads());
  }

  private static long size(Instance instance) {
    return instance.totalWork() * instance.machineCount() * instance.slotCount();
  }

  /** The methods share code, so they warm up in turns, as they will run. */
  private void warmUp(List<Task> tasks) {
    List<Solver> solvers = tasks.stream().map(Task::solver).distinct().toList();
    long began = System.nanoTime();
    long nanos = WARM_UP_NANOS * solvers.size();
    for (int seed = 0; System.nanoTime() - began < nanos && !cancellation.isCancelled(); seed++) {
      Instance instance =
          seed % 8 == 7
              ? InstanceGenerator.LARGE.generate(100, 16, 100, seed)
              : InstanceGenerator.SMALL.generate(20, 5, 50, seed);
      SolveOptions options = SolveOptions.defaults().withThreads(1).withCancellation(cancellation);
      solvers.forEach(solver -> Solvers.solve(solver, instance, options));
    }
  }

  private void runAll(String what, List<Task> tasks, int threads) {
    done = 0;
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    List<CompletableFuture<Void>> started = new ArrayList<>();
    for (Task task : tasks) {
      Runnable work =
          () -> {
            try {
              if (failure.get() == null && !cancellation.isCancelled() && solve(task)) {
                report(what, task, tasks.size());
              }
            } catch (RuntimeException | Error thrown) {
              failure.compareAndSet(null, thrown);
            }
          };
      started.add(CompletableFuture.runAsync(work, pool));
    }
    pool.shutdown();
    started.forEach(CompletableFuture::join);
    if (failure.get() instanceof RuntimeException exception) {
      throw exception;
    }
    if (failure.get() instanceof Error error) {
      throw error;
    }
  }

  /** Returns whether the run was stored, which one that Ctrl-C may have cut short is not. */
  private boolean solve(Task task) {
    TimedSolve solve =
        TimedSolve.of(task, task.solver(), store.instance(task), plan.optionsOf(task));
    if (cancellation.isCancelled()) {
      return false;
    }
    try {
      store.save(task, solve.result(), solve.seconds());
      return true;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private synchronized void report(String what, Task task, int total) {
    long now = System.nanoTime();
    if (++done == total || now - lastNoteNanos >= NOTE_NANOS) {
      lastNoteNanos = now;
      long seconds = TimeUnit.NANOSECONDS.toSeconds(now - startNanos);
      notes.accept(
          String.format(
              Locale.ROOT,
              "[%d:%02d] %s: %d of %d runs, the latest %s",
              seconds / 60,
              seconds % 60,
              what,
              done,
              total,
              task));
    }
  }
}
