package io.offpeak.heuristics.internal.flow.branch;

import io.offpeak.core.BranchingCertificate.Unit;
import io.offpeak.core.internal.Network;
import io.offpeak.heuristics.internal.flow.model.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Lists the counts that are not whole in a leaf's solution, the most promising first. */
final class Counts {
  private static final double WHOLE = 1e-3;

  private final Network network;
  private final int horizon;

  /** A count with its value in the solution. */
  record Fraction(Count count, double value) {
    double distanceToWhole() {
      return Math.abs(value - Math.rint(value));
    }
  }

  Counts(Network network) {
    this.network = network;
    horizon = network.instance.slotCount();
  }

  List<Fraction> fractional(Leaf leaf) {
    List<Fraction> totals = new ArrayList<>();
    List<Fraction> ofKinds = new ArrayList<>();
    List<Fraction> ofSlots = new ArrayList<>();
    for (int group = 0; group < network.groups; group++) {
      collect(leaf, group, group, totals, ofKinds, ofSlots);
      // Groups go by rate. What one of them loses, a cheaper one often gains at no cost.
      if (group > 0) {
        collect(leaf, 0, group, totals, ofKinds, ofSlots);
      }
    }
    List<List<Fraction>> families = List.of(totals, ofKinds, ofSlots);
    families.forEach(
        family -> family.sort(Comparator.comparingDouble(each -> -each.distanceToWhole())));
    List<Fraction> all = new ArrayList<>(totals);
    for (int i = 0; i < Math.max(ofKinds.size(), ofSlots.size()); i++) {
      all.addAll(ofSlots.subList(Math.min(i, ofSlots.size()), Math.min(i + 1, ofSlots.size())));
      all.addAll(ofKinds.subList(Math.min(i, ofKinds.size()), Math.min(i + 1, ofKinds.size())));
    }
    return all;
  }

  private void collect(
      Leaf leaf,
      int first,
      int last,
      List<Fraction> totals,
      List<Fraction> ofKinds,
      List<Fraction> ofSlots) {
    double[] jobs = new double[network.kinds];
    double[] change = new double[horizon + 1];
    double allJobs = 0;
    double work = 0;
    for (int i = 0; i < leaf.shares.length; i++) {
      Path path = leaf.routes.get(i).path();
      double share = leaf.shares[i];
      for (int job = 0; path.group >= first && path.group <= last && job < path.size(); job++) {
        int end = network.graphs[path.group].end(path.modes[job], path.starts[job]);
        jobs[path.kinds[job]] += share;
        change[path.starts[job]] += share;
        change[end] -= share;
        allJobs += share;
        work += share * (end - path.starts[job]);
      }
    }
    offer(new Count(Unit.SLOTS, first, last, Count.ANY_KIND, 0, horizon), work, totals);
    offer(new Count(Unit.JOBS, first, last, Count.ANY_KIND, 0, horizon), allJobs, totals);
    for (int kind = 0; kind < jobs.length; kind++) {
      offer(new Count(Unit.JOBS, first, last, kind, 0, horizon), jobs[kind], ofKinds);
    }
    double busy = 0;
    for (int slot = 0; slot < horizon; slot++) {
      busy += change[slot];
      // The slots of a stretch with one value would split much alike.
      if (Math.abs(change[slot]) > WHOLE) {
        offer(new Count(Unit.SLOTS, first, last, Count.ANY_KIND, slot, slot + 1), busy, ofSlots);
      }
    }
  }

  private static void offer(Count count, double value, List<Fraction> family) {
    Fraction fraction = new Fraction(count, value);
    if (fraction.distanceToWhole() > WHOLE) {
      family.add(fraction);
    }
  }
}
