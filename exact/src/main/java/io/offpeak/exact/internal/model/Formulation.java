package io.offpeak.exact.internal.model;

import io.offpeak.core.Feature;
import io.offpeak.core.Instance;
import io.offpeak.core.Schedule;
import io.offpeak.core.internal.Network;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Supplier;

/** The ways to write one deadline's problem as an integer program. */
public enum Formulation {
  /** The dissertation's {@link TimeIndexedModel}, for plain instances. */
  TIME_INDEXED {
    @Override
    public Set<Feature> features() {
      return Set.of();
    }

    @Override
    public ModelSize size(Subproblem problem) {
      return TimeIndexedModel.size(problem.instance(), problem.deadline());
    }

    @Override
    Model build(Subproblem problem, CostScale scale) {
      return new TimeIndexedModel(problem.instance(), problem.deadline(), scale);
    }
  },

  /** The {@link FlowModel}, for every instance. */
  FLOW {
    @Override
    public Set<Feature> features() {
      return Set.of(Feature.values());
    }

    @Override
    public ModelSize size(Subproblem problem) {
      LongSummaryStatistics most = mostArcsByGroup(problem);
      if (!canSift(most)) {
        return FlowModel.size(problem, most.getSum());
      }
      Arcs sifted = BudgetedArcs.of(problem);
      return FlowModel.size(problem, sifted != null ? sifted : allArcs(problem, CostScale.NONE));
    }

    @Override
    public Model build(Subproblem problem) {
      Arcs sifted = canSift(mostArcsByGroup(problem)) ? BudgetedArcs.of(problem) : null;
      return sifted != null
          ? new FlowModel(problem, sifted, Integrality.ARCS)
          : super.build(problem);
    }

    @Override
    Model build(Subproblem problem, CostScale scale) {
      return new FlowModel(problem, allArcs(problem, scale), Integrality.ARCS);
    }

    @Override
    public List<Supplier<Model>> relaxations(Subproblem problem) {
      Schedule incumbent = problem.incumbent();
      Arcs sifted =
          incumbent != null
                  && problem.network().hasUniformJobs()
                  && canSift(mostArcsByGroup(problem))
              ? BudgetedArcs.of(problem)
              : null;
      return sifted instanceof BudgetedArcs budgeted && budgeted.isBudgetSmall()
          ? List.of(
              () -> new FlowModel(problem, sifted, Integrality.COUNTS),
              () -> new FlowModel(problem, sifted, Integrality.COUNTS_AND_STEPS))
          : List.of();
    }

    private Arcs allArcs(Subproblem problem, CostScale scale) {
      Network network = problem.network();
      Schedule incumbent = problem.incumbent();
      // Under ties, the demand to be cheaper takes the place of a first solution.
      OptionalLong unitLimit =
          incumbent != null && network.hasTies()
              ? OptionalLong.of((incumbent.cost() - network.step) / scale.unit())
              : OptionalLong.empty();
      return new AllArcs(network, problem.deadline(), scale, unitLimit);
    }

    private LongSummaryStatistics mostArcsByGroup(Subproblem problem) {
      return Arrays.stream(problem.network().graphs)
          .mapToLong(graph -> graph.mostArcs(problem.deadline()))
          .summaryStatistics();
    }

    /** Sifting arcs by the budget cannot be stopped, and holds one group's arcs in memory. */
    private boolean canSift(LongSummaryStatistics arcsByGroup) {
      return arcsByGroup.getSum() <= 100_000_000 && arcsByGroup.getMax() <= 10_000_000;
    }
  };

  /** Returns the parts of the shop model that it can express. */
  public abstract Set<Feature> features();

  /** Counts what {@link #build(Subproblem)} would make, without making it. */
  public abstract ModelSize size(Subproblem problem);

  /** Returns the model for SCIP, as small as the incumbent and the multipliers let it be. */
  public Model build(Subproblem problem) {
    return build(problem, CostScale.of(problem.network()));
  }

  /** Returns the models to try first, which have no schedules but may prove the incumbent. */
  public List<Supplier<Model>> relaxations(Subproblem problem) {
    return List.of();
  }

  /** Returns the model with every variable, whose objective is the cost on this scale. */
  abstract Model build(Subproblem problem, CostScale scale);

  /** Returns the model with every variable, whose objective is the cost itself. */
  public Model whole(Instance instance, int deadline) {
    Subproblem problem = new Subproblem(new Network(instance), deadline, null, null);
    size(problem).requireHeap();
    return build(problem, CostScale.NONE);
  }
}
