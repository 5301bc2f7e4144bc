package io.offpeak.exact.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import io.offpeak.core.Instance;
import io.offpeak.core.Job;
import io.offpeak.core.Machine;
import io.offpeak.core.Rest;
import io.offpeak.core.Schedule;
import io.offpeak.core.internal.Network;
import io.offpeak.exact.internal.front.ExactSolver;
import io.offpeak.testkit.TinyShops;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FlowModelTest {
  private static double objective(LinearProgram program, double[] values) {
    return IntStream.range(0, values.length)
        .mapToDouble(variable -> values[variable] * program.variables().get(variable).cost())
        .sum();
  }

  private static void assertSolves(LinearProgram program, double[] values) {
    for (LinearProgram.Row row : program.rows()) {
      double sum = 0;
      for (int term = 0; term < row.variables().size(); term++) {
        sum += values[row.variables().getInt(term)] * row.coefficients().getDouble(term);
      }
      assertThat(sum).as(row.name()).isEqualTo(row.limit());
    }
  }

  @Test
  void theHintIsASolutionAtTheIncumbentsCost() {
    for (int seed = 0; seed < 40; seed++) {
      Instance shop = TinyShops.of(seed);
      for (Schedule schedule : new ExactSolver(Formulation.FLOW, null).solve(shop).schedules()) {
        int deadline = seed % 2 == 0 ? schedule.makespan() : shop.slotCount();
        Subproblem problem = new Subproblem(new Network(shop), deadline, schedule, null);
        Model model = Formulation.FLOW.build(problem, CostScale.NONE);
        double[] hint = model.program().hint().toDoubleArray();
        assertSolves(model.program(), hint);
        assertThat(Math.round(objective(model.program(), hint))).isEqualTo(schedule.cost());
        assertThat(model.decode(hint).point()).isEqualTo(schedule.point());
      }
    }
  }

  @Test
  void everyVariableHasANameOfItsOwn() {
    for (int seed = 0; seed < 200; seed++) {
      Instance shop = seed % 2 == 0 ? TinyShops.of(seed) : TinyShops.withTies(seed);
      assertThat(Formulation.FLOW.whole(shop, shop.slotCount()).program().variables())
          .extracting(LinearProgram.Variable::name)
          .doesNotHaveDuplicates();
    }
  }

  @Test
  void aScheduleCostsLessThanAFlowThatIdlesWhereItCouldRest() {
    Instance shop =
        Instance.builder()
            .prices(1, 1)
            .machine(Machine.ofRate(3).withIdleRate(2).withRests(Rest.off(0, 0)))
            .job(Job.ofDuration(1))
            .build();
    Model model = Formulation.FLOW.whole(shop, 2);
    Set<String> taken = Set.of("job_0_0_0", "step_0_1_0_1");
    double[] flow =
        model.program().variables().stream()
            .mapToDouble(variable -> taken.contains(variable.name()) ? 1 : 0)
            .toArray();
    assertSolves(model.program(), flow);
    assertThat(objective(model.program(), flow)).isEqualTo(5);
    assertThat(model.decode(flow).cost()).isEqualTo(3);
  }
}
