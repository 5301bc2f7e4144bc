package io.offpeak.heuristics.internal.flow.anneal;

import io.offpeak.core.internal.MachineGraph;
import io.offpeak.core.internal.Network;
import java.util.Arrays;

/**
 * Each kind's ways to run, as a group and a mode of its graph. Immutable; the arrays must not be
 * changed.
 */
final class Ways {
  // By kind and way.
  final int[][] group;
  final int[][] mode;

  /** By machine. */
  final MachineGraph[] graphOf;

  private final Network network;

  Ways(Network network) {
    this.network = network;
    int[] count = new int[network.kinds];
    Arrays.stream(network.graphs)
        .flatMapToInt(graph -> Arrays.stream(graph.kind))
        .forEach(kind -> count[kind]++);
    group = new int[network.kinds][];
    mode = new int[network.kinds][];
    Arrays.setAll(group, kind -> new int[count[kind]]);
    Arrays.setAll(mode, kind -> new int[count[kind]]);
    for (int ofGroup = network.groups - 1; ofGroup >= 0; ofGroup--) {
      MachineGraph graph = network.graphs[ofGroup];
      for (int inGraph = graph.modes() - 1; inGraph >= 0; inGraph--) {
        int kind = graph.kind[inGraph];
        group[kind][--count[kind]] = ofGroup;
        mode[kind][count[kind]] = inGraph;
      }
    }
    graphOf = new MachineGraph[network.instance.machineCount()];
    Arrays.setAll(graphOf, machine -> network.graphs[network.symmetry.groupOf(machine)]);
  }

  /** Returns a mode in which a job can run on a machine, or -1. The search starts at any number. */
  int modeOn(int job, int machine, int from) {
    int kind = network.symmetry.kindOf(job);
    int[] groups = group[kind];
    int wanted = network.symmetry.groupOf(machine);
    for (int left = groups.length, way = from % left;
        left > 0;
        left--, way = way + 1 == groups.length ? 0 : way + 1) {
      if (groups[way] == wanted) {
        return mode[kind][way];
      }
    }
    return -1;
  }
}
