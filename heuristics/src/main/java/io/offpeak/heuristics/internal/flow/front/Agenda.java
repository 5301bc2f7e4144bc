package io.offpeak.heuristics.internal.flow.front;

import io.offpeak.core.Bound;
import io.offpeak.core.Schedule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Chooses which deadlines to try next: first a coarse grid, then wherever the gap is largest for
 * the work it would take, be that a new deadline between two tried ones or a harder try at an old
 * one.
 */
final class Agenda {
  private static final int GRID = 8;
  private static final int SMALLEST_ROUND = 8;
  private static final int LARGEST_ROUND = 128;

  /** A point's own gap is what a user sees first, so it counts more than the gap between points. */
  private static final double POINT_WEIGHT = 8;

  private static final double POOR_POINT_WEIGHT = 1000;

  /** The gap that having no schedule counts as. It often means that none exists. */
  private static final double NO_SCHEDULE_GAP = 0.02;

  /** Under ties a second attempt gains less than a new deadline. */
  private static final double TIED_POINT_WEIGHT = 0.7;

  /** Under ties, no new deadline will close this share of the gap that both its neighbours have. */
  private static final double COMMON_GAP = 0.9;

  /**
   * Under ties the shortest makespan is a hard problem of its own, and gets this share of the work.
   */
  private static final double SHORT_END_SHARE = 0.25;

  private final Ledger ledger;
  private final Allowance allowance;
  private int first;
  private int waiting;

  private record Choice(int deadline, double gapPerWork) {}

  Agenda(Ledger ledger, Allowance allowance) {
    this.ledger = ledger;
    this.allowance = allowance;
  }

  /**
   * Returns deadlines from first to last in geometric steps, as costs fall fastest at the start.
   */
  int[] firstRound(int first, int last) {
    this.first = first;
    waiting = last - first + 1;
    IntStream between =
        IntStream.range(1, GRID - 1)
            .map(i -> (int) (first * StrictMath.pow((double) last / first, i / (GRID - 1.0))));
    return IntStream.concat(IntStream.of(last, first), between).distinct().toArray();
  }

  /**
   * Returns the next deadlines, most urgent first; none if all is proven or the effort is spent.
   */
  int[] nextRound() {
    waiting = 0;
    if ((double) ledger.work() >= allowance.work()) {
      return new int[0];
    }
    List<Choice> choices = new ArrayList<>();
    int previous = -1;
    // One figure for all new deadlines, or the dear ones would be left with the largest gaps.
    double firstWork = ledger.meanFirstWork();
    for (Map.Entry<Integer, Ledger.Entry> tried : ledger.entries.entrySet()) {
      int deadline = tried.getKey();
      Ledger.Entry entry = tried.getValue();
      if (entry.attempts > 0) {
        considerAgain(deadline, entry.attempts, (double) entry.work, choices);
      } else if (gap(deadline) > 0) {
        // It has only been sketched, and takes its turn like a new deadline.
        waiting++;
        choices.add(new Choice(deadline, gap(deadline) / firstWork));
      }
      if (previous >= 0) {
        considerBetween(previous, deadline, firstWork, choices);
      }
      previous = deadline;
    }
    considerStrayPoints(firstWork, choices);
    if (allowance.isTied()) {
      considerShorter(choices);
    }
    // Rounds grow with the work at hand and never with the thread count, which must not matter.
    int size = Math.max(SMALLEST_ROUND, Math.min(LARGEST_ROUND, ledger.entries.size() / 4));
    return choices.stream()
        .sorted(Comparator.comparingDouble(choice -> -choice.gapPerWork()))
        .mapToInt(Choice::deadline)
        .distinct()
        .limit(size)
        .toArray();
  }

  /** Returns about how many attempts were still to come when the last round was chosen. */
  int waiting() {
    return waiting;
  }

  private void considerBetween(int low, int high, double work, List<Choice> choices) {
    if (allowance.isTied() && ledger.cost(high) == Bound.NO_SCHEDULE && ledger.gap(low) > 0) {
      // These are neither easier to meet than the later one, nor easier to refute than the earlier.
      return;
    }
    int firstProven = high;
    for (int unproven = low; unproven + 1 < firstProven; ) {
      int middle = (unproven + firstProven) >>> 1;
      if (ledger.gap(middle) > 0) {
        unproven = middle;
      } else {
        firstProven = middle;
      }
    }
    if (firstProven > low + 1) {
      waiting += firstProven - low - 1;

      double common =
          allowance.isTied() && ledger.cost(low) != Bound.NO_SCHEDULE
              ? COMMON_GAP * Math.min(gap(low), gap(high))
              : 0;
      choices.add(new Choice((low + firstProven) >>> 1, (gap(low + 1) - common) / work));
    }
  }

  private void considerAgain(int deadline, int attempts, double work, List<Choice> choices) {
    double gap = gap(deadline);
    boolean laterOneIsEasier =
        ledger.entries.containsKey(deadline + 1) && ledger.cost(deadline + 1) == Bound.NO_SCHEDULE;
    if (!laterOneIsEasier
        && allowance.grantsAnother(gap, ledger.mayBeProven(deadline), attempts, work)) {
      waiting++;
      double weight =
          allowance.isOwedAnother(gap, attempts)
              ? POOR_POINT_WEIGHT
              : allowance.isTied() ? TIED_POINT_WEIGHT : POINT_WEIGHT;
      choices.add(new Choice(deadline, weight * gap / work));
    }
  }

  private void considerShorter(List<Choice> choices) {
    int deadline = ledger.schedules().stream().findFirst().map(Schedule::makespan).orElse(0) - 1;
    Ledger.Entry entry = ledger.entries.get(deadline);
    if (deadline >= first
        && ledger.gap(deadline) > 0
        && (double) ledger.workWithoutSchedule() < SHORT_END_SHARE * (double) ledger.work()
        && (entry == null || (double) entry.work < allowance.workPerDeadline())) {
      choices.add(new Choice(deadline, Double.POSITIVE_INFINITY));
    }
  }

  /** A schedule may end well before its deadline, at one that has had no attempt to better it. */
  private void considerStrayPoints(double work, List<Choice> choices) {
    for (Schedule schedule : ledger.schedules()) {
      double gap = gap(schedule.makespan());
      if (gap > Gap.POOR && liesBetweenTried(schedule.makespan())) {
        choices.add(new Choice(schedule.makespan(), POOR_POINT_WEIGHT * gap / work));
      }
    }
  }

  private boolean liesBetweenTried(int deadline) {
    return !ledger.entries.containsKey(deadline) && ledger.entries.lowerKey(deadline) != null;
  }

  private double gap(int deadline) {
    double gap = ledger.gap(deadline);
    return ledger.cost(deadline) == Bound.NO_SCHEDULE ? NO_SCHEDULE_GAP * gap : gap;
  }
}
