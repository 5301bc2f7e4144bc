package io.offpeak.heuristics.internal.flow.model;

import io.offpeak.core.Multipliers;
import io.offpeak.core.TieMultipliers;
import io.offpeak.core.internal.Network;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;

/**
 * Where each multiplier stands in the one array that holds them all: first one for each kind; with
 * a site, a price for each slot and each peak charge's share of each of its slots; then each link's
 * <em>rents</em>. Immutable.
 *
 * <p>A link's later job pays the rent of the time at which it starts, and the earlier job gets back
 * that of its end. Rents never rise with time, so a schedule never pays on balance. They change
 * only at the borders of <em>cells</em> of equal length.
 */
public final class Layout {
  /** Cells grow longer than a slot to keep the rents below this number. */
  private static final int MOST_RENTS = 1 << 18;

  public final int firstPrice;

  /** By charge, and then the place after the last. */
  public final int[] firstShare;

  public final int cells;
  public final int size;

  /** A cell has two to this power slots. */
  private final int cellBits;

  private final Network network;

  public Layout(Network network) {
    this.network = network;
    int horizon = network.instance.slotCount();
    int[][] charged = network.site.chargedSlots;
    firstPrice = network.kinds;
    firstShare = new int[charged.length + 1];
    firstShare[0] = firstPrice + (network.site.exists ? horizon : 0);
    for (int charge = 0; charge < charged.length; charge++) {
      firstShare[charge + 1] = firstShare[charge] + charged[charge].length;
    }
    int bits = 0;
    while ((long) network.links.count() * (horizon >> bits) > MOST_RENTS) {
      bits++;
    }
    cellBits = bits;
    cells = cell(horizon) + 1;
    size = firstRent(network.links.count());
  }

  public int firstRent(int link) {
    return firstShare[firstShare.length - 1] + link * cells;
  }

  public int cell(int time) {
    return (time + (1 << cellBits) - 1) >> cellBits;
  }

  /** Returns multipliers that a {@link Pricing} has used, as a certificate lists them. */
  public Multipliers certificate(long[] all) {
    Multipliers byKind = Multipliers.of(Arrays.copyOf(all, network.kinds), network.scale);
    if (!network.hasTies()) {
      return byKind;
    }
    List<long[]> peaks = new ArrayList<>();
    for (int charge = 0; charge + 1 < firstShare.length; charge++) {
      int[] slots = network.site.chargedSlots[charge];
      int first = firstShare[charge];
      peaks.add(pairs(slots.length, i -> slots[i], i -> all[first + i]));
    }
    List<long[]> links = new ArrayList<>();
    for (int link = 0; link < network.links.count(); link++) {
      int first = firstRent(link);
      links.add(
          pairs(
              cells,
              cell -> (long) cell << cellBits,
              cell -> all[first + cell] - (cell + 1 < cells ? all[first + cell + 1] : 0)));
    }
    return byKind.withTies(
        new TieMultipliers(Arrays.copyOfRange(all, firstPrice, firstShare[0]), peaks, links));
  }

  private static long[] pairs(int count, IntToLongFunction slot, IntToLongFunction multiplier) {
    LongArrayList pairs = new LongArrayList();
    for (int i = 0; i < count; i++) {
      if (multiplier.applyAsLong(i) != 0) {
        pairs.add(slot.applyAsLong(i));
        pairs.add(multiplier.applyAsLong(i));
      }
    }
    return pairs.toLongArray();
  }

  /**
   * Returns a certificate's multipliers in this layout. Any will do for a bound, so they need not
   * fit exactly.
   */
  public long[] of(Multipliers certificate) {
    long[] all = Arrays.copyOf(certificate.numerators(), size);
    TieMultipliers ties = certificate.ties();
    System.arraycopy(ties.prices(), 0, all, firstPrice, ties.prices().length);
    List<long[]> peaks = ties.peaks();
    for (int charge = 0; charge < peaks.size(); charge++) {
      long[] pairs = peaks.get(charge);
      for (int i = 0; i < pairs.length; i += 2) {
        all[
                firstShare[charge]
                    + Arrays.binarySearch(network.site.chargedSlots[charge], (int) pairs[i])] =
            pairs[i + 1];
      }
    }
    List<long[]> links = ties.links();
    for (int link = 0; link < links.size(); link++) {
      long[] pairs = links.get(link);
      for (int i = 0; i < pairs.length; i += 2) {
        all[firstRent(link) + cell((int) pairs[i])] += pairs[i + 1];
      }
      for (int at = firstRent(link + 1) - 2; at >= firstRent(link); at--) {
        all[at] += all[at + 1];
      }
    }
    return all;
  }
}
