package io.offpeak.bench;

import io.offpeak.core.Feature;
import io.offpeak.core.Instance;
import io.offpeak.core.internal.InstanceGenerator;
import io.offpeak.core.internal.ShopGenerator;
import io.offpeak.io.ProblemFiles;
import java.nio.file.Path;
import java.util.Set;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The instance under measurement. Take it as an argument of a set-up or benchmark method. */
@State(Scope.Benchmark)
public class Workload {
  /** A generated size, or the path of anything that {@code offpeak solve} reads. */
  @Param({"small", "large", "very-large"})
  public String instance;

  private Instance loaded;

  @Setup
  public void load() {
    loaded = named(instance);
  }

  /** The generated sizes are those of the public benchmark's instances 24, 60 and 90. */
  static Instance named(String name) {
    return switch (name) {
      case "small" -> InstanceGenerator.SMALL.generate(25, 7, 80, Defaults.SEED);
      case "large" -> InstanceGenerator.LARGE.generate(200, 25, 300, Defaults.SEED);
      case "very-large" -> InstanceGenerator.VERY_LARGE.generate(500, 40, 500, Defaults.SEED);
      case "week" ->
          ShopGenerator.generate(
              new ShopGenerator.Settings(Set.of(Feature.values()), 96, 1, 0, 60, 200),
              120,
              8,
              480,
              Defaults.SEED);
      default -> ProblemFiles.read(Path.of(name), System.err::println).instance();
    };
  }

  public Instance get() {
    return loaded;
  }

  /** Returns the deadline for benchmarks of one deadline: midway along the front's range. */
  public int deadline() {
    return (loaded.makespanFloor() + loaded.slotCount() + 1) / 2;
  }
}
