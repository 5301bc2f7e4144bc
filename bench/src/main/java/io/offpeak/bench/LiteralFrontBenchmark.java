package io.offpeak.bench;

import io.offpeak.heuristics.Approach;
import io.offpeak.literal.LiteralFronts;
import io.offpeak.literal.Plan;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The transcription's whole front. Its defaults leave out the cases that take many minutes. */
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class LiteralFrontBenchmark extends Defaults {
  @Param({"small", "large"})
  public String instance;

  @Param({"APPROACH_1", "APPROACH_5"})
  public Approach approach;

  private LiteralFronts fronts;

  @Setup
  public void setUp() {
    fronts = new LiteralFronts(Baseline.shop(Workload.named(instance)), Baseline::draws);
  }

  @Benchmark
  public List<Plan> literal() {
    return fronts.approach(List.of(Approach.values()).indexOf(approach) + 1);
  }
}
