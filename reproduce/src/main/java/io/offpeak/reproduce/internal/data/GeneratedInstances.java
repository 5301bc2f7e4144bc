package io.offpeak.reproduce.internal.data;

import io.offpeak.core.Front;
import io.offpeak.core.Instance;
import io.offpeak.core.internal.InstanceGenerator;
import io.offpeak.reproduce.internal.plan.InstanceSet;
import io.offpeak.reproduce.internal.plan.Method;
import java.util.Map;
import java.util.Optional;

/** Stand-ins for the benchmark: each has the jobs, machines and slots of its namesake. */
public final class GeneratedInstances implements Dataset {
  private static final int[] SMALL_JOBS = {10, 15, 20, 25, 6};
  private static final int[] LARGE_JOBS = {30, 60, 100, 150, 200};
  private static final int[] LARGE_MACHINES = {8, 16, 20, 8, 16, 25};
  private static final int[] VERY_LARGE_JOBS = {250, 300, 350, 400, 500};
  private static final int[] VERY_LARGE_MACHINES = {25, 30, 40};

  @Override
  public boolean isGenerated() {
    return true;
  }

  @Override
  public Instance instance(int number) {
    int i = (number - 1) % InstanceSet.SIZE;
    return switch (InstanceSet.of(number)) {
      case SMALL ->
          InstanceGenerator.SMALL.generate(
              SMALL_JOBS[i / 6], 3 + i / 2 % 3 * 2, i % 2 == 0 ? 50 : 80, number);
      // Instance 45 breaks its set's pattern.
      case LARGE ->
          InstanceGenerator.LARGE.generate(
              LARGE_JOBS[i % 5],
              number == 45 ? 25 : LARGE_MACHINES[i / 5],
              i < 15 ? 100 : 300,
              number);
      case VERY_LARGE ->
          InstanceGenerator.VERY_LARGE.generate(
              VERY_LARGE_JOBS[i / 2 % 5],
              VERY_LARGE_MACHINES[i / 10],
              i % 2 == 0 ? 350 : 500,
              number);
    };
  }

  @Override
  public Optional<Front> bestKnown(int number) {
    return Optional.empty();
  }

  @Override
  public Map<Method, PublishedRun> publishedRuns(int number) {
    return Map.of();
  }

  @Override
  public Map<String, String> sums() {
    return Map.of();
  }
}
