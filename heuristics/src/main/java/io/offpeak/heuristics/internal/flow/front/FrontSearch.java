package io.offpeak.heuristics.internal.flow.front;

import io.offpeak.core.Instance;
import io.offpeak.core.Result;
import io.offpeak.core.SolveOptions;
import io.offpeak.core.internal.MachineGraph;
import io.offpeak.core.internal.Network;
import io.offpeak.core.kit.Run;
import io.offpeak.core.kit.Workers;
import io.offpeak.heuristics.internal.flow.bound.ColumnGeneration;
import io.offpeak.heuristics.internal.flow.model.Sieve;
import io.offpeak.heuristics.internal.flow.schedule.Beam;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The flow solver's main loop. Each round's attempts are fixed before it starts and booked in order
 * after it ends, so the threads' timing cannot change the result.
 */
public final class FrontSearch {

  private FrontSearch() {}

  public static Result solve(Run run) {
    return solve(run, Allowance.of(run.options()));
  }

  /**
   * Solves as the start of an exact method. It works harder at the gaps that a certificate may
   * close, since a MILP solver would take longer over them and leave none.
   */
  public static Result solveForProofs(Instance instance, SolveOptions options) {
    return solve(new Run(instance, options), Allowance.of(options).forProofs());
  }

  static Result solve(Run run, Allowance effort) {
    int deadline = run.deadline();
    if (run.instance().makespanFloor() > deadline) {
      return run.finish(List.of(), List.of());
    }
    boolean wholeFront = run.options().deadline().isEmpty();
    Network network = new Network(run.instance());
    Ledger ledger = new Ledger(network);
    Allowance allowance = effort.on(network, wholeFront);
    Agenda agenda = new Agenda(ledger, allowance);
    Workers<DeadlineSolver> workers =
        new Workers<>(
            run, threadsThatFit(network), () -> DeadlineSolver.of(network, run, allowance));
    ledger.add(Opening.of(network, run, allowance));
    run.start().ifPresent(schedule -> ledger.add(new Opening(schedule, null)));
    int first = ledger.firstOpen(wholeFront ? run.instance().makespanFloor() : deadline);
    int[] round = first > deadline ? new int[0] : agenda.firstRound(first, deadline);
    int lanes = network.hasTies() && !wholeFront ? Runs.LANES : 1;
    long planned = 0;
    while (round.length > 0 && !run.shouldStop()) {
      run.plan(agenda.waiting() - planned);
      planned = (long) agenda.waiting() - round.length;
      List<Attempt> attempts = new ArrayList<>();
      for (int next : round) {
        IntStream.range(0, lanes).forEach(lane -> attempts.add(ledger.attemptAt(next, lane)));
      }
      Attempt.Outcome[] outcomes = new Attempt.Outcome[attempts.size()];
      workers.forEach(
          outcomes.length,
          (solver, i) -> {
            outcomes[i] = solver.solve(attempts.get(i));
            run.advance(i % lanes == 0 ? 1 : 0);
          });
      for (int i = 0; i < outcomes.length; i++) {
        if (outcomes[i] != null) {
          ledger.add(attempts.get(i), outcomes[i]);
        }
      }
      RoundReport.send(run, ledger, attempts, outcomes);
      round = agenda.nextRound();
    }
    return run.finish(ledger.schedules(), ledger.bounds());
  }

  /** Returns how many threads' work spaces fit in half of the heap, and at least 1. */
  private static int threadsThatFit(Network network) {
    long rows = Math.min(network.kinds + network.groups, ColumnGeneration.MOST_ROWS);

    long arcs = 0;
    long nodes = 0;
    for (MachineGraph graph : network.graphs) {
      nodes += graph.toHorizon.length;
      arcs += graph.mostArcs(network.instance.slotCount());
    }
    // The search for congruences labels each node of the sieve with its jobs by kind.
    long labels = Prover.suits(network) ? Math.min(nodes, Sieve.MOST_ARCS) * network.kinds : 0;
    // The beam's states and the residue tables seldom reach their limits together.
    long bytes =
        5 * Beam.STATE_BYTES / 2
            + Sieve.ARC_BYTES * Math.min(arcs, Sieve.MOST_ARCS)
            + Long.BYTES * (nodes + labels + rows * rows);
    return (int)
        Math.max(1, Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / 2 / bytes));
  }
}
