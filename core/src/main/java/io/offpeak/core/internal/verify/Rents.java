package io.offpeak.core.internal.verify;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a machine pays for a move under one certificate. An overflow throws {@link
 * ArithmeticException}.
 */
final class Rents {
  private final long[] pricesBefore;
  private final long scale;
  private final long[] refunds;

  /**
   * By kind and time, the sum of its links' multipliers from that time on: for its start, and for
   * its end.
   */
  private final Map<Integer, NavigableMap<Long, Long>> startRents = new HashMap<>();

  private final Map<Integer, NavigableMap<Long, Long>> endRents = new HashMap<>();

  /** A move pays {@code scale} × its energy at these prices, less the refund of its job's kind. */
  Rents(long[] prices, long scale, long[] refunds) {
    this.scale = scale;
    this.refunds = refunds;
    pricesBefore = new long[prices.length + 1];
    for (int slot = 0; slot < prices.length; slot++) {
      pricesBefore[slot + 1] = Math.addExact(pricesBefore[slot], prices[slot]);
    }
  }

  private Rents(Rents energy, long[] refunds) {
    pricesBefore = energy.pricesBefore;
    scale = energy.scale;
    this.refunds = refunds;
  }

  /**
   * Adds the links' multipliers, of which there is a list for each. The later job pays those from
   * its start on, and the earlier one gets back those from its end on. In a schedule that never
   * costs anything in all.
   */
  void addLinks(List<CheckedKind> kinds, List<long[]> links) {
    Map<Integer, Integer> kindOfJob = new TreeMap<>();
    IntStream.range(0, kinds.size()).forEach(kind -> kindOfJob.put(kinds.get(kind).first, kind));
    Iterator<long[]> next = links.iterator();
    for (int later : kindOfJob.values()) {
      for (int earlier : kinds.get(later).job.after()) {
        long[] pairs = next.next();
        add(startRents, later, pairs);
        add(endRents, requireNonNull(kindOfJob.get(earlier)), pairs);
      }
    }
    for (NavigableMap<Long, Long> rents :
        Stream.of(startRents, endRents).flatMap(byKind -> byKind.values().stream()).toList()) {
      long sum = 0;
      for (Map.Entry<Long, Long> rent : rents.descendingMap().entrySet()) {
        sum = Math.addExact(sum, rent.getValue());
        rent.setValue(sum);
      }
    }
  }

  private static void add(Map<Integer, NavigableMap<Long, Long>> byKind, int kind, long[] pairs) {
    for (int i = 0; i < pairs.length; i += 2) {
      byKind
          .computeIfAbsent(kind, unused -> new TreeMap<>())
          .merge(pairs[i], pairs[i + 1], Math::addExact);
    }
  }

  /** Returns these rents, which have no links, with other refunds. */
  Rents withRefunds(long[] others) {
    return new Rents(this, others);
  }

  /** Returns the refunds of so many jobs of each kind. */
  long refunded(long[] jobsOfKind) {
    long sum = 0;
    for (int kind = 0; kind < refunds.length; kind++) {
      sum = Math.addExact(sum, Math.multiplyExact(refunds[kind], jobsOfKind[kind]));
    }
    return sum;
  }

  /** Returns the rent of drawing a rate from one time to another. */
  long energy(long rate, int from, int to) {
    return Math.multiplyExact(
        scale, Math.multiplyExact(rate, Math.subtractExact(pricesBefore[to], pricesBefore[from])));
  }

  /** Returns what a job pays besides its energy. */
  long job(int kind, int start, int end) {
    long rent = Math.negateExact(refunds[kind]);
    return startRents.isEmpty()
        ? rent
        : Math.addExact(rent, rent(startRents, kind, start) - rent(endRents, kind, end));
  }

  private static long rent(Map<Integer, NavigableMap<Long, Long>> byKind, int kind, long time) {
    Map.Entry<Long, Long> rent =
        byKind.getOrDefault(kind, Collections.emptyNavigableMap()).ceilingEntry(time);
    return rent == null ? 0 : rent.getValue();
  }
}
