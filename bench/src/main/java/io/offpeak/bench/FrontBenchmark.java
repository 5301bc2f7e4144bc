package io.offpeak.bench;

import io.offpeak.core.Result;
import io.offpeak.core.SolveOptions;
import io.offpeak.heuristics.Approach;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;

/** A whole front on one thread, set-up included. */
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class FrontBenchmark extends Defaults {
  @Param public Approach approach;

  @Benchmark
  public Result product(Workload workload) {
    return approach.solve(workload.get(), SolveOptions.defaults().withSeed(SEED).withThreads(1));
  }
}
