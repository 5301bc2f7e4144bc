package io.offpeak.heuristics.internal.flow.branch;

import io.offpeak.core.BranchingCertificate;
import io.offpeak.core.BranchingCertificate.Unit;
import io.offpeak.core.Span;
import io.offpeak.core.internal.Network;
import io.offpeak.heuristics.internal.flow.model.Path;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A whole number that every schedule has: the jobs that start within a span on the groups {@code
 * firstGroup} to {@code lastGroup}, or the slots of that span which those jobs hold.
 *
 * @param kind the one kind that counts, or {@link #ANY_KIND}
 */
record Count(Unit unit, int firstGroup, int lastGroup, int kind, int from, int to) {
  static final int ANY_KIND = BranchingCertificate.Count.ANY_KIND;

  boolean covers(int group) {
    return group >= firstGroup && group <= lastGroup;
  }

  /** Returns what a job on one of its groups adds. */
  int of(int ofKind, int start, int end) {
    if (kind != ANY_KIND && kind != ofKind) {
      return 0;
    }
    int until = unit == Unit.JOBS ? start + 1 : end;
    return Math.max(0, Math.min(until, to) - Math.max(start, from));
  }

  int of(Network network, Path path) {
    int sum = 0;
    for (int job = 0; covers(path.group) && job < path.size(); job++) {
      int start = path.starts[job];
      sum += of(path.kinds[job], start, network.graphs[path.group].end(path.modes[job], start));
    }
    return sum;
  }

  /** Returns it as a certificate states it, with machines in place of groups. */
  BranchingCertificate.Count stated(Network network) {
    List<Integer> machines =
        IntStream.range(0, network.instance.machineCount())
            .filter(machine -> covers(network.symmetry.groupOf(machine)))
            .boxed()
            .toList();
    return new BranchingCertificate.Count(unit, machines, kind, new Span(from, to));
  }
}
