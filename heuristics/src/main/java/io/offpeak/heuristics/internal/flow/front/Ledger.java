package io.offpeak.heuristics.internal.flow.front;

import io.offpeak.core.Bound;
import io.offpeak.core.Schedule;
import io.offpeak.core.internal.Network;
import io.offpeak.core.kit.FrontArchive;
import io.offpeak.heuristics.internal.flow.bound.Relaxation;
import io.offpeak.heuristics.internal.flow.model.Pricing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** All that is known so far about every deadline. It changes only between rounds of attempts. */
final class Ledger {
  /** A deadline that has had an attempt. */
  static final class Entry {
    Relaxation relaxation;
    @Nullable Progress progress;
    int attempts;
    long work;

    Entry(Relaxation relaxation) {
      this.relaxation = relaxation;
    }
  }

  final NavigableMap<Integer, Entry> entries = new TreeMap<>();

  private final Network network;
  private final FrontArchive archive = new FrontArchive();
  private final long[] boundByDeadline;
  private final List<Bound> pastTheLp = new ArrayList<>();
  private final LongSummaryStatistics firstWork = new LongSummaryStatistics();
  private long work;
  private long workWithoutSchedule;

  Ledger(Network network) {
    this.network = network;
    boundByDeadline = new long[network.instance.slotCount() + 1];
    Arrays.fill(boundByDeadline, Pricing.NO_BOUND);
  }

  Attempt attemptAt(int deadline, int lane) {
    Entry entry = entries.get(deadline);
    return new Attempt(
        deadline,
        entry == null ? 0 : entry.attempts,
        lane,
        relaxation(entries.floorEntry(deadline)),
        relaxation(entries.ceilingEntry(deadline)),
        archive.cheapestWithin(deadline),
        archive.firstAfter(deadline),
        bound(deadline),
        entry == null ? null : entry.progress);
  }

  private static @Nullable Relaxation relaxation(Map.@Nullable Entry<Integer, Entry> found) {
    return found == null ? null : found.getValue().relaxation;
  }

  void add(Opening opening) {
    Schedule schedule = opening.schedule();
    if (schedule != null) {
      archive.add(schedule);
    }
    Relaxation refuted = opening.refuted();
    if (refuted != null) {
      pastTheLp.add(refuted.certificate(network));
      raise(refuted.deadline, refuted.bound);
    }
  }

  void add(Attempt attempt, Attempt.Outcome outcome) {
    int deadline = outcome.relaxation().deadline;
    Entry entry = entries.computeIfAbsent(deadline, unused -> new Entry(outcome.relaxation()));
    if (outcome.relaxation().bound >= entry.relaxation.bound) {
      entry.relaxation = outcome.relaxation();
    }
    entry.progress = outcome.progress();
    pastTheLp.addAll(outcome.bounds());
    if (!outcome.isSketch()) {
      if (entry.attempts == 0) {
        firstWork.accept(outcome.work());
      }
      entry.attempts = attempt.level() + 1;
      entry.work += outcome.work();
    }
    work += outcome.work();
    workWithoutSchedule += attempt.incumbent() == null ? outcome.work() : 0;
    Schedule schedule = outcome.schedule();
    if (schedule != null) {
      archive.add(schedule);
    }
    long bound = entry.relaxation.bound;
    for (Bound stronger : outcome.bounds()) {
      bound = Math.max(bound, stronger.cost());
    }
    raise(deadline, bound);
  }

  private void raise(int deadline, long bound) {
    for (int earlier = deadline; earlier >= 0 && boundByDeadline[earlier] < bound; earlier--) {
      boundByDeadline[earlier] = bound;
    }
  }

  long cost(int deadline) {
    Schedule schedule = archive.cheapestWithin(deadline);
    return schedule == null ? Bound.NO_SCHEDULE : schedule.cost();
  }

  long bound(int deadline) {
    return boundByDeadline[deadline];
  }

  double gap(int deadline) {
    return Gap.between(cost(deadline), bound(deadline));
  }

  /** Returns the first deadline from this one on that is not known to rule out all schedules. */
  int firstOpen(int from) {
    int deadline = from;
    while (deadline < boundByDeadline.length && bound(deadline) == Bound.NO_SCHEDULE) {
      deadline++;
    }
    return deadline;
  }

  /** Returns whether the residue bound is at work on a tried deadline that has a schedule. */
  boolean mayBeProven(int deadline) {
    Entry entry = entries.get(deadline);
    return entry != null
        && entry.progress != null
        && entry.progress.residues() != null
        && cost(deadline) != Bound.NO_SCHEDULE;
  }

  /** Returns the mean work of a deadline's first attempt, sketches apart. */
  double meanFirstWork() {
    return firstWork.getAverage();
  }

  long work() {
    return work;
  }

  /** Returns the work of the attempts at deadlines that no schedule was known to meet. */
  long workWithoutSchedule() {
    return workWithoutSchedule;
  }

  List<Schedule> schedules() {
    return archive.schedules();
  }

  /** Returns the bounds that no other implies, unless that one is harder to recheck. */
  List<Bound> bounds() {
    List<Bound> all = new ArrayList<>(pastTheLp);
    entries.values().forEach(entry -> all.add(entry.relaxation.certificate(network)));
    all.sort(
        Comparator.comparingInt((Bound bound) -> -bound.deadline())
            .thenComparingInt(Ledger::difficulty)
            .thenComparing(Bound::cost, Comparator.reverseOrder()));
    List<Bound> kept = new ArrayList<>();
    long[] strongest = {Pricing.NO_BOUND, Pricing.NO_BOUND, Pricing.NO_BOUND};
    for (Bound bound : all) {
      if (bound.cost() > strongest[difficulty(bound)]) {
        kept.add(bound);
        for (int harder = difficulty(bound); harder < strongest.length; harder++) {
          strongest[harder] = Math.max(strongest[harder], bound.cost());
        }
      }
    }
    return kept;
  }

  private static int difficulty(Bound bound) {
    return bound.multipliers() != null ? 0 : bound.isCertified() ? 1 : 2;
  }
}
