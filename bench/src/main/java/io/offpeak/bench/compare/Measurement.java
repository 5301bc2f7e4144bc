package io.offpeak.bench.compare;

import io.offpeak.core.Schedule;
import io.offpeak.core.Verifier;
import java.time.Duration;

/**
 * What one contender made of one question.
 *
 * @param reply its answer, whose schedule is verified
 * @param wall the time that passed, the building of a model included
 * @param cpu the processor time of the whole process meanwhile
 */
record Measurement(Reply reply, Duration wall, Duration cpu) {
  /** Runs the contender, and verifies its schedule. */
  static Measurement take(Contender contender, Question question, Duration limit, int threads) {
    Duration cpuBefore = cpuSoFar();
    long began = System.nanoTime();
    Reply reply = contender.solve(question, limit, threads);
    Duration wall = Duration.ofNanos(System.nanoTime() - began);
    Duration cpu = cpuSoFar().minus(cpuBefore);
    Schedule found = reply.schedule().orElse(null);
    if (found != null) {
      Verifier.check(question.instance(), found);
      if (found.makespan() > question.deadline()) {
        throw new IllegalStateException(
            contender + " missed the deadline of " + question.deadline());
      }
    }
    return new Measurement(reply, wall, cpu);
  }

  private static Duration cpuSoFar() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
  }
}
