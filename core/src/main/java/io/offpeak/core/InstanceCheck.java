package io.offpeak.core;

import io.offpeak.core.internal.Links;
import io.offpeak.core.internal.SiteSlots;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks that an instance's parts fit each other and the limits, and sums up what they hold. */
final class InstanceCheck {
  final Set<Feature> features = EnumSet.noneOf(Feature.class);

  private final List<Job> jobs;
  private final List<Machine> machines;
  private final long[] prices;
  private final @Nullable Site site;
  private long links;
  private long highestRate = 1;
  private long longestWork;
  private int machineWithoutRate = -1;

  InstanceCheck(List<Job> jobs, List<Machine> machines, long[] prices, @Nullable Site site) {
    Require.that(!jobs.isEmpty(), "there are no jobs; give at least one");
    Require.that(!machines.isEmpty(), "there are no machines; give at least one");
    Require.that(prices.length > 0, "there are no prices; give one for each slot");
    this.jobs = jobs;
    this.machines = machines;
    this.prices = prices;
    this.site = site;
    note(Feature.SITE, site != null);
    for (int machine = 0; machine < machines.size(); machine++) {
      addMachine(machine);
    }
    for (int job = 0; job < jobs.size(); job++) {
      addJob(job);
    }
    if (!features.isEmpty()) {
      checkSize();
    }
    List<Integer> cycle = links == 0 ? List.of() : Links.of(jobs).cycle();
    Require.that(
        cycle.isEmpty(),
        "the jobs " + cycle + " wait for each other in a cycle; remove one of its links");
  }

  private void addMachine(int number) {
    Machine machine = machines.get(number);
    if (machine.rate().isEmpty()) {
      machineWithoutRate = number;
    }
    addRate(machine.rate().orElse(0));
    addRate(machine.idleRate());
    for (Rest rest : machine.rests()) {
      addRate(Math.max(rest.rate(), Math.max(rest.stopRate(), rest.startRate())));
    }
    for (Span span : machine.closed()) {
      note(Feature.CLOSED_SPANS, span.from() < prices.length);
    }
    note(Feature.IDLE_POWER, machine.idleRate() > 0);
    note(Feature.RESTS, !machine.rests().isEmpty());
  }

  private void addJob(int number) {
    Job job = jobs.get(number);
    boolean statesRates = job.rate().isPresent() || !job.listedModes().isEmpty();
    if (!statesRates && machineWithoutRate >= 0) {
      throw new IllegalArgumentException(
          "neither job " + number + " nor machine " + machineWithoutRate + " has a rate; give one");
    }
    int longest = job.duration().orElse(0);
    addRate(job.rate().orElse(0));
    for (Mode mode : job.listedModes()) {
      if (mode.machine() >= machines.size()) {
        throw new IllegalArgumentException(
            "job "
                + number
                + " has a mode on machine "
                + mode.machine()
                + "; the machines are 0 to "
                + (machines.size() - 1));
      }
      longest = Math.max(longest, mode.duration());
      addRate(mode.rate());
      note(Feature.PROFILES, !mode.profile().isEmpty());
    }
    for (int earlier : job.after()) {
      if (earlier >= jobs.size()) {
        throw new IllegalArgumentException(
            "job "
                + number
                + " waits for job "
                + earlier
                + "; the jobs are 0 to "
                + (jobs.size() - 1));
      }
    }
    links += job.after().size();
    note(Feature.STEPS, !job.after().isEmpty());
    note(Feature.PAUSES, job.pauses());
    note(Feature.PROFILES, !job.profile().isEmpty());
    longestWork += longest;
    note(Feature.MODES, statesRates);
    note(Feature.WINDOWS, job.release() > 0 || job.due() < prices.length);
  }

  private void addRate(long rate) {
    highestRate = Math.max(highestRate, rate);
  }

  private void note(Feature feature, boolean isUsed) {
    if (isUsed) {
      features.add(feature);
    }
  }

  private void checkSize() {
    long spans = 0;
    for (Machine machine : machines) {
      spans += machine.closed().size();
    }
    Require.within(spans, Instance.MAX_SPANS, "closed spans", "join those that touch");
    long modes = 0;
    long profiled = 0;
    for (Job job : new HashSet<>(jobs)) {
      modes += job.listedModes().isEmpty() ? machines.size() : job.listedModes().size();
      profiled += (long) job.profile().size() * machines.size();
      for (Mode mode : job.listedModes()) {
        profiled += mode.profile().size();
      }
    }
    Require.within(
        profiled,
        Instance.MAX_SERIES_VALUES,
        "values in the profiles of all modes",
        "use longer slots, or plan fewer jobs at a time");
    Require.within(
        links,
        Instance.MAX_LINKS,
        "links between jobs",
        "leave out those that others imply, or plan fewer jobs at a time");
    if (site != null) {
      Require.within(
          site.peakCharges().stream()
              .flatMap(charge -> charge.spans().stream())
              .mapToLong(span -> span.to() - span.from())
              .sum(),
          Instance.MAX_SERIES_VALUES,
          "slots over all peak charges",
          "plan a shorter period");
    }
    if (site != null || links > 0) {
      Require.within(
          (long) machines.size() * prices.length,
          Instance.MAX_TIED_SLOTS,
          "machines times slots with a site or steps",
          "use longer slots, or plan a shorter period");
    }
    Require.within(
        modes,
        Instance.MAX_MODES,
        "modes, with equal jobs counted once",
        "allow each job fewer machines, or plan fewer jobs at a time");
  }

  /** Returns the highest rate × the highest price × the most slots in which power is drawn. */
  long costCeiling() {
    BigInteger highestPrice = BigInteger.ONE;
    for (long price : prices) {
      highestPrice = highestPrice.max(BigInteger.valueOf(price).abs());
    }
    boolean alwaysDraws = features.contains(Feature.IDLE_POWER) || features.contains(Feature.RESTS);
    long slots = Math.max(longestWork, (alwaysDraws ? machines.size() : 1L) * prices.length);
    BigInteger ceiling =
        highestPrice.multiply(BigInteger.valueOf(highestRate)).multiply(BigInteger.valueOf(slots));
    ceiling = site == null ? ceiling : ceiling.max(billCeiling(site, highestPrice));
    Require.that(
        ceiling.compareTo(BigInteger.valueOf(Instance.MAX_COST)) <= 0,
        "costs could reach "
            + ceiling
            + " units, past the limit of "
            + Instance.MAX_COST
            + "; round the rates or prices to fewer digits");
    return ceiling.longValueExact();
  }

  /** Returns the highest draw × what a unit of it can cost over all slots and charges. */
  private BigInteger billCeiling(Site meter, BigInteger highestPrice) {
    BigInteger besideMachines = BigInteger.ONE;
    BigInteger dearest = highestPrice;
    for (int slot = 0; slot < prices.length; slot++) {
      besideMachines =
          besideMachines.max(magnitude(meter.load(slot)).add(magnitude(meter.generation(slot))));
      dearest = dearest.max(magnitude(meter.sellPrice(slot)));
      long limit = meter.limit(slot);
      Require.that(
          limit == Site.NO_LIMIT || (-Instance.MAX_COST <= limit && limit <= Instance.MAX_COST),
          "a limit is too large; give Site.NO_LIMIT for none");
    }
    BigInteger perUnit = dearest.multiply(magnitude(prices.length));
    for (Site.PeakCharge charge : meter.peakCharges()) {
      perUnit = perUnit.add(magnitude(charge.price()));
      besideMachines = besideMachines.max(magnitude(charge.paid()));
    }
    return Arrays.stream(SiteSlots.highestRates(jobs, machines))
        .mapToObj(BigInteger::valueOf)
        .reduce(besideMachines, BigInteger::add)
        .multiply(perUnit);
  }

  private static BigInteger magnitude(long value) {
    return BigInteger.valueOf(value).abs();
  }
}
