package io.offpeak.exact.internal.model;

import static io.offpeak.exact.internal.model.LinearProgram.Sense.AT_MOST;
import static io.offpeak.exact.internal.model.LinearProgram.Sense.EQUAL;

import io.offpeak.core.Schedule;
import io.offpeak.core.internal.MachineGraph;
import io.offpeak.core.internal.Network;
import io.offpeak.exact.internal.model.LinearProgram.Row;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Stream;

/**
 * The flow model, for plain instances and shops alike. Each group sends one path for each of its
 * machines through its {@link MachineGraph}, and together the paths run every job once. A variable
 * counts the machines on an arc, so equal jobs and equal machines cause no symmetry. The arcs'
 * variables come first. {@link SiteRows} and {@link LinkRows} add the ties.
 */
public final class FlowModel implements Model {
  /** A row is better conditioned without smaller coefficients than this. */
  private static final double NEGLIGIBLE = 1e-4;

  /**
   * With fewer arcs, branching settles the ties several times sooner than cuts on their rows do.
   */
  private static final int FEW_ARCS = 1000;

  private final LinearProgram program = new LinearProgram();
  private final List<Arc> arcByVariable = new ArrayList<>();
  private final Network network;
  private final int deadline;
  private final CostScale scale;
  private final FlowNames names;
  private final Row[][] balanceOfNode;
  private final Row[] countOfKind;
  private final Integrality integrality;
  private final SiteRows siteRows;
  private final LinkRows linkRows;

  /** By group and kind, the row that counts its job arcs. Only a relaxation has one per group. */
  private final Row[][] countOnGroup;

  /**
   * Builds the model of these arcs. If they were chosen to beat the incumbent, a row demands that.
   * Otherwise the incumbent is SCIP's first solution.
   */
  FlowModel(Subproblem problem, Arcs arcs, Integrality integrality) {
    this.integrality = integrality;
    network = problem.network();
    deadline = problem.deadline();
    scale = arcs.scale();
    names = new FlowNames(network);
    balanceOfNode = new Row[network.groups][];
    for (int group = 0; group < network.groups; group++) {
      balanceOfNode[group] = new Row[network.graphs[group].sink(deadline)];
    }
    countOfKind = new Row[network.kinds];
    for (int kind = 0; kind < network.kinds; kind++) {
      countOfKind[kind] = program.row(names.kind(kind), EQUAL, network.jobsOfKind[kind]);
    }
    countOnGroup = new Row[network.groups][];
    for (int group = 0; group < network.groups; group++) {
      countOnGroup[group] = integrality == Integrality.ARCS ? countOfKind : countRows(group);
    }
    TiePrices ties = arcs.ties();
    siteRows = new SiteRows(program, network, scale, ties);
    linkRows = new LinkRows(program, network);
    arcs.forEach(this::addArc);
    if (!arcByVariable.isEmpty()) {
      siteRows.finish();
      linkRows.finish(scale, ties);
      if (arcs.remainder() > 0) {
        program
            .row("remainder", EQUAL, 1)
            .add(program.fraction("one", 1, scale.coefficient(arcs.remainder())), 1);
      }
    }
    if (network.hasTies() && arcByVariable.size() < FEW_ARCS) {
      program.preferBranching();
    }
    if (integrality != Integrality.ARCS) {
      addCounts();
    }
    Schedule incumbent = problem.incumbent();
    if (arcs.unitLimit().isPresent()) {
      limitObjective("cheaper", 1, scale.limit(arcs.unitLimit().getAsLong(), !network.hasTies()));
      // The bound's row is exact only where SCIP can tell one unit from the next.
      if (problem.bound() > Long.MIN_VALUE && scale.divisor() == 1 && !network.hasTies()) {
        long least = Math.floorDiv(problem.bound(), scale.unit()) - scale.offset();
        limitObjective("bound", -1, (double) -least);
      }
    } else if (incumbent != null) {
      program
          .hint()
          .addElements(0, new Paths(network, deadline, arcByVariable).flow(incumbent, this::cost));
    }
  }

  private Row[] countRows(int group) {
    Row[] rows = new Row[network.kinds];
    Arrays.setAll(rows, kind -> program.row(names.kind(kind) + "_on_" + group, EQUAL, 0));
    return rows;
  }

  private void addCounts() {
    for (Row[] ofGroup : countOnGroup) {
      for (int kind = 0; kind < network.kinds; kind++) {
        int count = program.integer("n_" + ofGroup[kind].name(), network.jobsOfKind[kind], 0);
        ofGroup[kind].add(count, -1);
        countOfKind[kind].add(count, 1);
      }
    }
  }

  private void limitObjective(String name, int sign, double limit) {
    Row row = program.row(name, AT_MOST, limit);
    for (int variable = 0; variable < program.variables().size(); variable++) {
      double coefficient = sign * cost(variable);
      // No variable is negative, so a row without a positive term still holds.
      row.add(variable, coefficient > 0 && coefficient < NEGLIGIBLE ? 0 : coefficient);
    }
  }

  private double cost(int variable) {
    return program.variables().get(variable).cost();
  }

  /** Returns the size of the model of these arcs. */
  static ModelSize size(Subproblem problem, Arcs arcs) {
    LongAdder count = new LongAdder();
    LongAdder inTies = new LongAdder();
    Network network = problem.network();
    arcs.forEach(
        (arc, units) -> {
          count.increment();
          inTies.add(
              SiteRows.coefficients(network, arc) + (long) LinkRows.coefficients(network, arc));
        });
    ModelSize size = size(problem, count.sum());
    // Each variable or row of a tie has at most five coefficients of its own.
    long ties =
        Math.min(inTies.sum(), (problem.deadline() + 1L) * network.links.count())
            + (network.site.exists ? 4L * network.instance.slotCount() : 0)
            + Arrays.stream(network.site.chargedSlots).mapToLong(slots -> slots.length + 1L).sum();
    return new ModelSize(
        size.variables() + ties, size.rows() + ties, size.coefficients() + inTies.sum() + 5 * ties);
  }

  /** Returns the size of a model with this many arcs, apart from its ties. */
  static ModelSize size(Subproblem problem, long arcs) {
    long nodes = 0;
    for (MachineGraph graph : problem.network().graphs) {
      nodes += graph.sink(problem.deadline());
    }
    return new ModelSize(arcs, Math.min(2 * arcs, nodes) + problem.network().kinds + 1, 4 * arcs);
  }

  private void addArc(Arc arc, double units) {
    MachineGraph graph = network.graphs[arc.group()];
    int most = network.machinesOfGroup[arc.group()];
    if (arc.runsJob()) {
      most = Math.min(most, network.jobsOfKind[graph.kind[arc.way()]]);
    }
    boolean isWhole =
        integrality == Integrality.ARCS
            || (integrality == Integrality.COUNTS_AND_STEPS && !arc.runsJob());
    int variable =
        isWhole
            ? program.integer(names.next(arc), most, scale.coefficient(units))
            : program.fraction(names.next(arc), most, scale.coefficient(units));
    arcByVariable.add(arc);
    siteRows.addArc(arc, variable);
    linkRows.addArc(arc, variable);
    balance(arc.group(), arc.tail()).add(variable, 1);
    // The sink's balance follows from the others.
    if (arc.head() != graph.sink(deadline)) {
      balance(arc.group(), arc.head()).add(variable, -1);
    }
    if (arc.runsJob()) {
      countOnGroup[arc.group()][graph.kind[arc.way()]].add(variable, 1);
    }
  }

  private Row balance(int group, int node) {
    if (balanceOfNode[group][node] == null) {
      int supply = node == network.graphs[group].source() ? network.machinesOfGroup[group] : 0;
      balanceOfNode[group][node] = program.row(names.node(group, node), EQUAL, supply);
    }
    return balanceOfNode[group][node];
  }

  /** Returns the variables of each kind's arcs, by the time at which their job ends. */
  public List<Map<Integer, IntList>> jobEnds() {
    List<Map<Integer, IntList>> byKind =
        Stream.<Map<Integer, IntList>>generate(TreeMap::new).limit(network.kinds).toList();
    for (int variable = 0; variable < arcByVariable.size(); variable++) {
      Arc arc = arcByVariable.get(variable);
      MachineGraph graph = network.graphs[arc.group()];
      if (arc.runsJob()) {
        byKind
            .get(graph.kind[arc.way()])
            .computeIfAbsent(graph.end(arc.way(), arc.start()), unused -> new IntArrayList())
            .add(variable);
      }
    }
    return byKind;
  }

  @Override
  public LinearProgram program() {
    return program;
  }

  @Override
  public CostScale scale() {
    return scale;
  }

  @Override
  public Schedule decode(double[] values) {
    return new Paths(network, deadline, arcByVariable).schedule(values);
  }
}
