package io.offpeak.core.internal;

import io.offpeak.core.Instance;
import io.offpeak.core.Job;
import io.offpeak.core.Machine;
import io.offpeak.core.Rest;
import io.offpeak.core.Site;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A site as arrays by slot. Without one, all that the machines draw is bought. Immutable; the
 * arrays must not be changed.
 */
public final class SiteSlots {
  public final boolean exists;
  public final long[] price;
  public final long[] sellPrice;

  /** The draw while no machine draws anything. */
  public final long[] net;

  /** The most that all machines together may draw and can draw. Below 0, no schedule exists. */
  public final long[] room;

  /** What all machines draw together if each is at its highest rate. */
  public final long most;

  /** The least {@link #room} of any slot. */
  public final long leastRoom;

  public final List<Site.PeakCharge> charges;

  /** By charge, the slots in which it counts. */
  public final int[][] chargedSlots;

  SiteSlots(Instance instance) {
    exists = instance.site().isPresent();
    Site site = instance.site().orElse(Site.plain());
    price = instance.prices();
    sellPrice = new long[price.length];
    net = new long[price.length];
    room = new long[price.length];
    most =
        exists
            ? Arrays.stream(highestRates(instance.jobs(), instance.machines())).sum()
            : Site.NO_LIMIT;
    for (int slot = 0; slot < price.length; slot++) {
      sellPrice[slot] = site.sellPrice(slot);
      net[slot] = site.load(slot) - site.generation(slot);
      room[slot] =
          site.limit(slot) == Site.NO_LIMIT ? most : Math.min(most, site.limit(slot) - net[slot]);
    }
    leastRoom = Arrays.stream(room).min().orElseThrow();
    charges = site.peakCharges();
    chargedSlots =
        charges.stream()
            .map(
                charge ->
                    charge.spans().stream()
                        .flatMapToInt(span -> IntStream.range(span.from(), span.to()))
                        .toArray())
            .toArray(int[][]::new);
  }

  /** Returns the most that each machine draws in any job or state. */
  public static long[] highestRates(List<Job> jobs, List<Machine> machines) {
    long[] highest = new long[machines.size()];
    long anywhere = 0;
    boolean usesOwnRates = false;
    for (Job job : jobs) {
      anywhere = Math.max(anywhere, job.rate().orElse(0));
      usesOwnRates |= job.rate().isEmpty() && job.listedModes().isEmpty();
      job.listedModes()
          .forEach(
              mode -> highest[mode.machine()] = Math.max(highest[mode.machine()], mode.rate()));
    }
    for (int number = 0; number < highest.length; number++) {
      Machine machine = machines.get(number);
      long rate = Math.max(machine.idleRate(), usesOwnRates ? machine.rate().orElse(0) : 0);
      for (Rest rest : machine.rests()) {
        rate = Math.max(Math.max(rate, rest.rate()), Math.max(rest.stopRate(), rest.startRate()));
      }
      highest[number] = Math.max(highest[number], Math.max(anywhere, rate));
    }
    return highest;
  }

  /** Returns whether the machines can pass the limit in some slot. */
  public boolean hasLimit() {
    return leastRoom < most;
  }

  /** Returns the whole bill for the draws in all slots. */
  public long bill(long[] draws) {
    long bill = 0;
    for (int slot = 0; slot < draws.length; slot++) {
      bill += cost(slot, draws[slot]);
    }
    for (int number = 0; number < charges.size(); number++) {
      Site.PeakCharge charge = charges.get(number);
      bill += charge.price() * (Bill.peak(charge, draws) - charge.paid());
    }
    return bill;
  }

  /** Returns what a draw costs in a slot, apart from peak charges. */
  public long cost(int slot, long draw) {
    return draw * (draw > 0 ? price[slot] : sellPrice[slot]);
  }
}
