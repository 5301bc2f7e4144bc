package io.offpeak.exact.internal.ortools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.offpeak.core.Instance;
import io.offpeak.core.Schedule;
import io.offpeak.core.internal.InstanceGenerator;
import io.offpeak.core.internal.Network;
import io.offpeak.core.kit.Rng;
import io.offpeak.exact.ExactMethod;
import io.offpeak.exact.internal.model.Formulation;
import io.offpeak.exact.internal.model.LinearProgram;
import io.offpeak.exact.internal.model.Model;
import io.offpeak.exact.internal.model.Subproblem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

class ScipTest {
  private static final double BYTES = 1e9;

  /** A market split problem, which no branch and bound finishes; slacks make it easy to satisfy. */
  private static LinearProgram endless() {
    LinearProgram program = new LinearProgram();
    int items = 70;
    for (int item = 0; item < items; item++) {
      program.integer("x" + item, 1, 0);
    }
    Rng rng = new Rng(1);
    for (int split = 0; split < 8; split++) {
      LinearProgram.Row row = program.row("r" + split, LinearProgram.Sense.EQUAL, 25 * items);
      for (int item = 0; item < items; item++) {
        row.add(item, rng.between(1, 99));
      }
      row.add(program.real("slack" + split, 0, 1), 1);
    }
    return program;
  }

  @Test
  void isVersionTen() {
    assertThat(ExactMethod.solverVersion()).startsWith("SCIP 10.");
  }

  @Test
  void noTimeLeftIsNotNoLimit() {
    assertThat(Scip.minimise(endless(), 0, BYTES, () -> false).finished()).isFalse();
  }

  @Test
  @Timeout(120)
  void stopsWhenAskedEvenBeforeItBegins() throws InterruptedException {
    for (int polls : new int[] {0, 1, 20}) {
      AtomicInteger left = new AtomicInteger(polls);
      Scip.Answer answer =
          Scip.minimise(endless(), Long.MAX_VALUE, BYTES, () -> left.getAndDecrement() <= 0);
      assertThat(answer.finished()).isFalse();
      assertThat(answer.bound()).isLessThan(Double.POSITIVE_INFINITY);
    }
    // Giving up on the wait is not enough: the search itself has to end.
    while (Thread.getAllStackTraces().keySet().stream().anyMatch(ScipTest::isSearching)) {
      Thread.sleep(10);
    }
  }

  private static boolean isSearching(Thread thread) {
    return thread.getName().equals("offpeak-solver") && thread.getState() == Thread.State.RUNNABLE;
  }

  @Test
  void startsFromTheHint() {
    // With a flat tariff all schedules tie, so SCIP has no reason to leave this odd one.
    long[] flat = {1, 1, 1, 1, 1, 1, 1, 1, 1};
    Instance instance = Instance.of(new int[] {2, 1}, new long[] {1}, flat);
    Schedule odd = Schedule.of(instance, new int[2], new int[] {5, 2});
    Model model = Formulation.FLOW.build(new Subproblem(new Network(instance), 9, odd, null));
    Scip.Answer answer = Scip.minimise(model.program(), Long.MAX_VALUE, BYTES, () -> false);
    assertThat(model.decode(answer.values())).isEqualTo(odd);
  }

  /** Needs a heap of fixed size, so that only native memory can grow; see docs/exact.md. */
  @Test
  @EnabledIfSystemProperty(named = "offpeak.memory", matches = "true")
  void residentMemoryStaysFlatOverTwoThousandSolves() throws IOException {
    assumeTrue(Files.exists(Path.of("/proc/self/status")), "reads resident memory from Linux");
    long settled = 0;
    for (int solve = 1; solve <= 2000; solve++) {
      Instance instance = InstanceGenerator.SMALL.generate(5, 2, 14, solve);
      Formulation formulation = Formulation.values()[solve % 2];
      Model model = formulation.build(new Subproblem(new Network(instance), 14, null, null));
      assertThat(Scip.minimise(model.program(), Long.MAX_VALUE, BYTES, () -> false).finished())
          .isTrue();
      if (solve % 250 == 0) {
        System.out.println(solve + " solves: " + residentMegabytes() + " MB resident");
      }
      settled = solve == 500 ? residentMegabytes() : settled;
    }
    assertThat(residentMegabytes()).isLessThan(settled + 20);
  }

  private static long residentMegabytes() throws IOException {
    return Files.readAllLines(Path.of("/proc/self/status")).stream()
        .filter(line -> line.startsWith("VmRSS:"))
        .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024)
        .sum();
  }
}
