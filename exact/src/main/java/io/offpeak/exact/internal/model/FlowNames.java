package io.offpeak.exact.internal.model;

import io.offpeak.core.Instance;
import io.offpeak.core.Mode;
import io.offpeak.core.internal.MachineGraph;
import io.offpeak.core.internal.Network;
import java.util.HashSet;
import java.util.Set;

/**
 * The names of a {@link FlowModel}'s variables and rows, which an exported file shows. A plain
 * instance calls a kind by its duration. A shop calls it by its first job, and has states.
 */
final class FlowNames {
  private final Network network;
  private final boolean plain;
  private final String[][] modeLabels;
  private String lastTail = "";
  private int stepsFromTail;

  FlowNames(Network network) {
    this.network = network;
    plain = network.instance.isPlain();
    modeLabels = new String[network.groups][];
  }

  String kind(int kind) {
    int job = network.symmetry.jobs(kind)[0];
    return plain ? "jobs_" + network.instance.duration(job) : "kind_" + job;
  }

  String node(int group, int node) {
    return "node_" + nodeLabel(group, node);
  }

  /** Names the next arc. Those that leave one node must come together. */
  String next(Arc arc) {
    if (arc.runsJob()) {
      return modeLabels(arc.group())[arc.way()] + "_" + arc.start();
    }
    String tail = nodeLabel(arc.group(), arc.tail());
    stepsFromTail = tail.equals(lastTail) ? stepsFromTail + 1 : 0;
    lastTail = tail;
    return plain ? "idle_" + tail : "step_" + tail + "_" + stepsFromTail;
  }

  private String nodeLabel(int group, int node) {
    int states = network.graphs[group].states.count;
    return group + "_" + (node / states) + (plain ? "" : "_" + (node % states));
  }

  private String[] modeLabels(int group) {
    if (modeLabels[group] == null) {
      MachineGraph graph = network.graphs[group];
      Set<String> taken = new HashSet<>();
      modeLabels[group] = new String[graph.modes()];
      for (int mode = 0; mode < graph.modes(); mode++) {
        modeLabels[group][mode] =
            plain ? "run_" + group + "_" + graph.duration[mode] : jobAndMode(group, mode, taken);
      }
    }
    return modeLabels[group];
  }

  /** A job may list the same mode twice, so the label is the first that is not taken. */
  private String jobAndMode(int group, int mode, Set<String> taken) {
    Instance instance = network.instance;
    MachineGraph graph = network.graphs[group];
    int job = network.symmetry.jobs(graph.kind[mode])[0];
    int machine = network.symmetry.machines(group)[0];
    Mode wanted = graph.mode(mode, machine);
    for (int index = 0; ; index++) {
      if (instance.mode(job, index).equals(wanted) && taken.add(job + "_" + index)) {
        return "job_" + job + "_" + index;
      }
    }
  }
}
