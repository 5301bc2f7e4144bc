package io.offpeak.exact.internal.model;

import io.offpeak.core.internal.MachineGraph;

/**
 * One arc of a group's {@link MachineGraph}.
 *
 * @param group the group
 * @param tail the node that it leaves
 * @param head the node that it enters
 * @param start its first slot
 * @param way the graph's mode in which it runs a job, or else {@code ~step}
 */
record Arc(int group, int tail, int head, int start, int way) {
  boolean runsJob() {
    return way >= 0;
  }
}
