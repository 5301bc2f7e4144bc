package io.offpeak.heuristics.internal.flow.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.offpeak.core.Instance;
import io.offpeak.core.internal.InstanceGenerator;
import io.offpeak.core.internal.Network;
import io.offpeak.heuristics.internal.flow.model.Pricing;
import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ColumnGenerationTest {
  private static final ColumnGeneration.Enough TO_THE_END =
      new ColumnGeneration.Enough(Long.MAX_VALUE, 0, 1L << 40);

  /** A feasible mix that costs what the multipliers prove shows that both are optimal. */
  @Property(seed = "1", tries = 60)
  void endsAtTheOptimumFromColdAndWarmStarts(@ForAll long seed) {
    Instance instance = InstanceGenerator.VERY_LARGE.generate(40, 6, 120, seed);
    Network network = new Network(instance);
    Pricing pricing = new Pricing(network, () -> false);
    ColumnGeneration generation = new ColumnGeneration(network, pricing, () -> false);
    Relaxation below = generation.solve(instance.makespanFloor() + 12, null, null, TO_THE_END);
    Relaxation above = generation.solve(120, null, null, TO_THE_END);
    Relaxation between = generation.solve(100, below, above, TO_THE_END);

    for (Relaxation relaxation : new Relaxation[] {below, above, between}) {
      double[] rows = new double[network.kinds + network.groups];
      double cost = 0;
      for (int i = 0; i < relaxation.mix.columns.length; i++) {
        Column column = relaxation.mix.columns[i];
        double share = column.path == null && !column.isSplit() ? 0 : relaxation.mix.shares[i];
        for (int entry = 0; entry < column.rows.length; entry++) {
          rows[column.rows[entry]] += share * column.amounts[entry];
        }
        if (column.path != null) {
          assertThat(column.path.end).isLessThanOrEqualTo(relaxation.deadline);
          cost += share * column.path.cost;
        }
      }
      double[] demand = new double[rows.length];
      Arrays.setAll(
          demand,
          row ->
              row < network.kinds
                  ? network.jobsOfKind[row]
                  : network.machinesOfGroup[row - network.kinds]);
      assertThat(rows).containsExactly(demand, within(1e-3));
      double proven =
          (double) pricing.price(relaxation.multipliers, relaxation.deadline) / network.scale;
      assertThat(proven).isCloseTo(cost, within(0.01));
    }
  }
}
