package io.offpeak.heuristics.internal.flow.front;

import io.offpeak.core.Bound;
import io.offpeak.core.Schedule;
import io.offpeak.heuristics.internal.flow.branch.Tree;
import io.offpeak.heuristics.internal.flow.residue.ResidueBound;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an attempt knows about its deadline so far: the best schedule, and the bounds below it. */
final class Standing {
  final int deadline;

  /** The bounds that this attempt has added to the LP's. */
  final List<Bound> proven = new ArrayList<>();

  ResidueBound.@Nullable Progress residues;
  @Nullable Tree tree;
  long treeWork;

  private final long costCeiling;
  private @Nullable Schedule best;
  private long bound;
  private long searchedBound = Long.MIN_VALUE;

  Standing(Attempt attempt, long costCeiling) {
    this.costCeiling = costCeiling;
    deadline = attempt.deadline();
    best = attempt.incumbent();
    bound = attempt.bound();
    Progress progress = attempt.progress();
    residues = progress == null ? null : progress.residues();
    tree = progress == null ? null : progress.tree();
    treeWork = progress == null ? 0 : progress.treeWork();
  }

  Progress progress() {
    return new Progress(residues, tree, treeWork);
  }

  @Nullable Schedule best() {
    return best;
  }

  long cost() {
    return best == null ? Bound.NO_SCHEDULE : best.cost();
  }

  long bound() {
    return Math.max(bound, searchedBound);
  }

  /** Returns the bound without what this attempt's exhaustive sweeps have added. */
  long boundBeforeSweeps() {
    return bound;
  }

  boolean isOpen() {
    return bound() < cost();
  }

  void offer(@Nullable Schedule schedule) {
    if (schedule != null && schedule.cost() < cost()) {
      best = schedule;
    }
  }

  void raiseToLp(long cost) {
    bound = Math.max(bound, cost);
  }

  void prove(Bound stronger) {
    if (stronger.isCertified() && stronger.cost() > bound) {
      bound = stronger.cost();
      proven.add(stronger);
    } else if (stronger.cost() > bound()) {
      searchedBound = stronger.cost();
      proven.add(stronger);
    }
    if (stronger.cost() > costCeiling && bound() < Bound.NO_SCHEDULE) {
      // No schedule is that dear. The certificate that says so needs free energy, though.
      prove(Bound.provenBy(Bound.Proof.SEARCH, deadline, Bound.NO_SCHEDULE));
    }
  }
}
