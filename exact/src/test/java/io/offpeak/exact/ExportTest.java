package io.offpeak.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.ortools.modelbuilder.ModelBuilder;
import com.google.ortools.modelbuilder.ModelSolver;
import com.google.ortools.modelbuilder.SolveStatus;
import io.offpeak.core.Instance;
import io.offpeak.core.Job;
import io.offpeak.core.Machine;
import io.offpeak.core.Mode;
import io.offpeak.core.Rest;
import io.offpeak.core.Site;
import io.offpeak.exact.internal.ortools.Scip;
import io.offpeak.testkit.BruteForce;
import io.offpeak.testkit.TinyInstances;
import io.offpeak.testkit.TinyShops;
import java.io.IOException;
import java.io.StringWriter;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ExportTest {
  private static String export(ExactMethod method, Instance instance, int by, ModelFormat format)
      throws IOException {
    StringWriter text = new StringWriter();
    method.export(instance, by, format, text);
    return text.toString();
  }

  @ParameterizedTest
  @EnumSource
  void anotherReaderFindsTheOptimumInTheMpsFile(ExactMethod method) throws IOException {
    Scip.version();
    for (int seed = 0; seed < (method.features().isEmpty() ? 16 : 112); seed++) {
      Instance instance =
          seed < 16
              ? TinyInstances.of(seed)
              : seed < 64 ? TinyShops.of(seed) : TinyShops.withTies(seed);
      int deadline = Math.max(1, instance.slotCount() - 1);
      ModelBuilder model = new ModelBuilder();
      assertThat(model.importFromMpsString(export(method, instance, deadline, ModelFormat.MPS)))
          .isTrue();
      ModelSolver solver = new ModelSolver("scip");
      OptionalLong optimum =
          solver.solve(model) == SolveStatus.INFEASIBLE
              ? OptionalLong.empty()
              : OptionalLong.of(Math.round(solver.getObjectiveValue()));
      assertThat(optimum).isEqualTo(BruteForce.front(instance).cheapestWithin(deadline));
    }
  }

  @Test
  void writesThePrintedModelAsLpWithEveryDigit() throws IOException {
    Instance instance = Instance.of(new int[] {1}, new long[] {3}, new long[] {-2, 1234567890123L});
    assertThat(export(ExactMethod.MILP, instance, 2, ModelFormat.LP))
        .isEqualTo(
            """
            Minimize
             cost: + 1 TEC
            Subject To
             total_cost: - 1 TEC - 6 X_1_1_1 + 3703703670369 X_1_1_2 = 0
             slot_1_1: + 1 X_1_1_1 <= 1
             slot_1_2: + 1 X_1_1_2 <= 1
             once_1: + 1 X_1_1_1 + 1 X_1_1_2 = 1
             completion_1: - 1 C_1 + 1 X_1_1_1 + 2 X_1_1_2 = 0
             makespan_1: + 1 C_1 - 1 Cmax <= 0
             horizon: + 1 Cmax <= 2
            Bounds
             TEC free
             0 <= X_1_1_1 <= 1
             0 <= X_1_1_2 <= 1
            Generals
             X_1_1_1
             X_1_1_2
            End
            """);
  }

  @Test
  void callsAPlainInstancesKindsByTheirDuration() throws IOException {
    Instance instance = Instance.of(new int[] {2}, new long[] {3}, new long[] {1, 2, 4});
    assertThat(export(ExactMethod.EXACT, instance, 3, ModelFormat.LP))
        .startsWith(
            """
            Minimize
             cost: + 9 run_0_2_0 + 18 run_0_2_1
            Subject To
             jobs_2: + 1 run_0_2_0 + 1 run_0_2_1 = 1
             node_0_0: + 1 idle_0_0 + 1 run_0_2_0 = 1
             node_0_1: - 1 idle_0_0 + 1 idle_0_1 + 1 run_0_2_1 = 0
             node_0_2: - 1 run_0_2_0 - 1 idle_0_1 + 1 idle_0_2 = 0
            Bounds
            """);
  }

  /** Its job lists a slow mode, and then a quick one twice. */
  private static Instance shop() {
    return Instance.builder()
        .prices(1, 2, 4)
        .machine(Machine.withoutRate().withRests(Rest.off(1, 5)))
        .job(Job.ofModes(new Mode(0, 2, 1), new Mode(0, 1, 7), new Mode(0, 1, 7)).withRelease(1))
        .build();
  }

  @Test
  void callsAShopsArcsByJobAndMode() throws IOException {
    assertThat(export(ExactMethod.EXACT, shop(), 3, ModelFormat.LP))
        .contains("+ 6 job_0_0_1", "+ 14 job_0_1_1", "+ 28 job_0_2_2", "+ 5 step_0_0_1_1")
        .contains(" kind_0: ", " node_0_0_1: ");
  }

  @Test
  void namesTheMeterAndTheLinks() throws IOException {
    Instance shop =
        Instance.builder()
            .prices(2, 5, 3)
            .machine(Machine.ofRate(6))
            .job(Job.ofDuration(1, 4))
            .job(Job.ofDuration(1, 2).withAfter(0))
            .site(
                Site.plain()
                    .withGeneration(1)
                    .withSellPrices(4)
                    .withLimit(2, 9, 9)
                    .withPeakCharges(new Site.PeakCharge(7, 1)))
            .build();
    assertThat(export(ExactMethod.EXACT, shop, 3, ModelFormat.LP))
        .contains(
            "cost: + 2 buy_0 - 4 sell_0 + 5 buy_1 - 4 sell_1",
            "+ 7 peak_0\n",
            " draw_2: + 2 job_1_0_2 - 1 buy_2 + 1 sell_2 = 1\n",
            " limit_0: + 1 buy_0 - 1 sell_0 <= 2\n",
            " buys_0: - 2 buying_0 + 1 buy_0 <= 0\n",
            " charge_0_1: + 1 buy_1 - 1 sell_1 - 1 peak_0 <= 1\n",
            " link_0_1_1: + 1 job_1_0_1 + 1 wait_0_1_1 = 0\n",
            " 0 <= sell_0 <= 1\n")
        .doesNotContain("buying_1");
  }

  @Test
  void refusesAShopForThePrintedModel() {
    assertThatThrownBy(() -> export(ExactMethod.MILP, shop(), 3, ModelFormat.LP))
        .hasMessageContainingAll("milp", "rests", "exact");
  }

  @Test
  void writesNoEmptySum() throws IOException {
    Instance instance = Instance.of(new int[] {2}, new long[] {1}, new long[] {1, 1});
    assertThat(export(ExactMethod.EXACT, instance, 1, ModelFormat.LP))
        .contains("cost: 0 idle_0_0\n", "jobs_2: 0 idle_0_0 = 1\n");
  }

  @Test
  void refusesADeadlinePastTheLastSlot() {
    assertThatThrownBy(() -> export(ExactMethod.MILP, TinyInstances.of(0), 99, ModelFormat.LP))
        .hasMessageContaining("the deadline is 99");
  }
}
