package io.offpeak.core;

import io.offpeak.core.internal.OpenSlots;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Jobs, machines, and slots with prices. In a slot, a machine costs the rate that it draws times
 * the slot's price, unless a {@link Site} prices all machines together. Immutable.
 *
 * <p>Everything is a whole number, so costs are exact. Scale decimal rates and prices first: count
 * in cents, say. Prices may be zero or negative.
 *
 * <p>An instance is <em>plain</em> if it uses no {@link Feature}. Then durations, rates and prices
 * say all, and {@link #of} makes it from those. A shop comes from {@link #builder()}. The methods
 * that give bare durations and rates refuse a shop, so that no code can pass over its constraints.
 */
public final class Instance {
  /** No cost may pass this magnitude, so that sums and differences of costs fit a {@code long}. */
  public static final long MAX_COST = 1L << 56;

  /** The most modes of a shop. Equal jobs count once; one that lists none has one a machine. */
  public static final int MAX_MODES = 2_000_000;

  /** The most closed spans, over all machines. */
  public static final int MAX_SPANS = 1_000_000;

  /** The most rests of one machine. */
  public static final int MAX_RESTS = 8;

  /** The most entries in all jobs' {@link Job#after()} together. */
  public static final int MAX_LINKS = 200_000;

  /**
   * The most values in all profiles, with equal jobs counted once; and the most slots over all peak
   * charges.
   */
  public static final int MAX_SERIES_VALUES = 2_000_000;

  /** The most machines times slots of an instance that has a site or steps. */
  public static final int MAX_TIED_SLOTS = 10_000_000;

  private final @Nullable Site site;

  /** By machine; none unless a job pauses. */
  private final List<OpenSlots> openSlots;

  private final List<Job> jobs;
  private final List<Machine> machines;
  private final Set<Feature> features;
  private final boolean plain;
  private final int[] shortestDurations;
  private final long[] rates;
  private final long[] prices;
  private final long[] pricesBefore;
  private final long totalWork;
  private final long latestEarliestEnd;
  private final long costCeiling;

  private Instance(
      List<Job> jobs, List<Machine> machines, long[] prices, @Nullable Site givenSite) {
    site = givenSite == null || prices.length == 0 ? null : givenSite.over(prices.length);
    InstanceCheck check = new InstanceCheck(jobs, machines, prices, site);
    costCeiling = check.costCeiling();
    features = Collections.unmodifiableSet(check.features);
    plain = features.isEmpty();
    this.prices = prices.clone();
    pricesBefore = new long[prices.length + 1];
    for (int slot = 0; slot < prices.length; slot++) {
      pricesBefore[slot + 1] = pricesBefore[slot] + prices[slot];
    }
    // Limits that lie past the horizon are dropped, so that instances that mean the same are equal.
    List<Job> keptJobs = new ArrayList<>();
    shortestDurations = new int[jobs.size()];
    long work = 0;
    long latest = 0;
    for (Job job : jobs) {
      int duration = job.shortestDuration();
      shortestDurations[keptJobs.size()] = duration;
      keptJobs.add(job.due() < prices.length ? job : job.withDue(Job.NEVER_DUE));
      work += duration;
      latest = Math.max(latest, (long) job.release() + duration);
    }
    List<Machine> keptMachines = new ArrayList<>();
    rates = new long[machines.size()];
    for (Machine machine : machines) {
      rates[keptMachines.size()] = machine.rate().orElse(0);
      keptMachines.add(plain ? machine.withClosed() : machine);
    }
    this.jobs = List.copyOf(keptJobs);
    this.machines = List.copyOf(keptMachines);
    totalWork = work;
    latestEarliestEnd = latest;
    Map<List<Span>, OpenSlots> calendars = new HashMap<>();
    openSlots =
        machines.stream()
            .filter(machine -> features.contains(Feature.PAUSES))
            .map(
                machine ->
                    calendars.computeIfAbsent(
                        machine.closed(), closed -> new OpenSlots(closed, prices.length)))
            .toList();
  }

  /**
   * Returns the plain instance with copies of these arrays.
   *
   * @throws IllegalArgumentException if an array is empty, a duration is below 1, a rate is
   *     negative, or a cost could pass {@link #MAX_COST}
   */
  public static Instance of(int[] durations, long[] rates, long[] prices) {
    Builder builder = builder().prices(prices);
    for (int job = 0; job < durations.length; job++) {
      if (durations[job] < 1) {
        throw new IllegalArgumentException(
            "durations[" + job + "] is " + durations[job] + "; a job takes at least one slot");
      }
      builder.job(Job.ofDuration(durations[job]));
    }
    for (int machine = 0; machine < rates.length; machine++) {
      if (rates[machine] < 0) {
        throw new IllegalArgumentException(
            "rates[" + machine + "] is " + rates[machine] + "; a rate is zero or more");
      }
      builder.machine(Machine.ofRate(rates[machine]));
    }
    return builder.build();
  }

  /** Returns a builder with no jobs, machines or prices. */
  public static Builder builder() {
    return new Builder();
  }

  /** Collects an instance's parts. Jobs and machines are numbered from 0, as they are added. */
  public static final class Builder {
    private final List<Job> jobs = new ArrayList<>();
    private final List<Machine> machines = new ArrayList<>();
    private long[] prices = {};

    private @Nullable Site site;

    private Builder() {}

    /** Lets all machines draw through this site's meter. The cost is then its whole bill. */
    public Builder site(Site site) {
      this.site = site;
      return this;
    }

    /** Sets the price of each slot, and with that the horizon. */
    public Builder prices(long... prices) {
      this.prices = prices.clone();
      return this;
    }

    /** Adds a machine. */
    public Builder machine(Machine machine) {
      machines.add(machine);
      return this;
    }

    /** Adds machines. */
    public Builder machines(Collection<Machine> more) {
      machines.addAll(more);
      return this;
    }

    /** Adds a job. */
    public Builder job(Job job) {
      jobs.add(job);
      return this;
    }

    /** Adds jobs. */
    public Builder jobs(Collection<Job> more) {
      jobs.addAll(more);
      return this;
    }

    /**
     * Returns the instance. That no schedule exists is no error here, but a solve's result.
     *
     * @throws IllegalArgumentException if a part is missing, a mode names no machine, a job has no
     *     rate on some machine, jobs wait for each other in a cycle, or a limit such as {@link
     *     #MAX_MODES} is passed
     */
    public Instance build() {
      return new Instance(jobs, machines, prices, site);
    }
  }

  /** Returns the parts of the shop model that it uses. */
  public Set<Feature> features() {
    return features;
  }

  /** Returns whether it uses no {@link Feature}. */
  public boolean isPlain() {
    return plain;
  }

  /** Returns the jobs. A due time at or past the horizon's end has become none. */
  public List<Job> jobs() {
    return jobs;
  }

  /** Returns the site, if the machines draw through one meter. */
  public Optional<Site> site() {
    return Optional.ofNullable(site);
  }

  /** Returns the machines. */
  public List<Machine> machines() {
    return machines;
  }

  /** Returns the number of jobs. */
  public int jobCount() {
    return shortestDurations.length;
  }

  /** Returns the number of machines. */
  public int machineCount() {
    return rates.length;
  }

  /** Returns the number of slots, which is the horizon. */
  public int slotCount() {
    return prices.length;
  }

  /** Returns the number of ways to run a job: the modes that it lists, or else the machines. */
  public int modeCount(int job) {
    int listed = jobs.get(job).listedModes().size();
    return listed > 0 ? listed : rates.length;
  }

  /** Returns a way to run a job. For a job that lists none, mode i is on machine i. */
  public Mode mode(int job, int index) {
    Job stated = jobs.get(job);
    return stated.listedModes().isEmpty()
        ? new Mode(
            index, shortestDurations[job], stated.rate().orElse(rates[index]), stated.profile())
        : stated.listedModes().get(index);
  }

  /**
   * Returns when a job ends that starts in this slot and runs in this one of its modes, pauses
   * included.
   */
  public int end(int job, int index, int start) {
    Mode mode = mode(job, index);
    return jobs.get(job).pauses()
        ? openSlots(mode.machine()).end(start, mode.duration())
        : start + mode.duration();
  }

  OpenSlots openSlots(int machine) {
    return openSlots.get(machine);
  }

  /**
   * Returns a job's duration in a plain instance.
   *
   * @throws IllegalStateException for a shop, which has {@link #mode} instead
   */
  public int duration(int job) {
    requirePlain();
    return shortestDurations[job];
  }

  /**
   * Returns a machine's rate in a plain instance.
   *
   * @throws IllegalStateException for a shop, which has {@link #mode} instead
   */
  public long rate(int machine) {
    requirePlain();
    return rates[machine];
  }

  /** Returns a slot's price. */
  public long price(int slot) {
    return prices[slot];
  }

  /**
   * Returns a copy of a plain instance's durations, in job order.
   *
   * @throws IllegalStateException for a shop
   */
  public int[] durations() {
    requirePlain();
    return shortestDurations.clone();
  }

  /**
   * Returns a copy of a plain instance's rates, in machine order.
   *
   * @throws IllegalStateException for a shop
   */
  public long[] rates() {
    requirePlain();
    return rates.clone();
  }

  /** Returns a copy of the prices, in time order. */
  public long[] prices() {
    return prices.clone();
  }

  /**
   * Returns each duration of a plain instance, once, in rising order.
   *
   * @throws IllegalStateException for a shop
   */
  public int[] distinctDurations() {
    return Arrays.stream(durations()).distinct().sorted().toArray();
  }

  private void requirePlain() {
    if (!plain) {
      throw new IllegalStateException(
          "durations and rates alone would drop this instance's "
              + features
              + "; use jobs(), machines() and mode()");
    }
  }

  /** Returns the sum of the prices of slots {@code from} to {@code to - 1}, in constant time. */
  public long priceSum(int from, int to) {
    return pricesBefore[to] - pricesBefore[from];
  }

  /** Returns the sum of all durations, with each job in its quickest mode. */
  public long totalWork() {
    return totalWork;
  }

  /** Returns a number that no schedule's cost passes in magnitude; at most {@link #MAX_COST}. */
  public long costCeiling() {
    return costCeiling;
  }

  /**
   * Returns a makespan that no schedule beats: the latest end of a job that starts at its release
   * in its quickest mode, or {@link #totalWork()} spread evenly over the machines. If it exceeds
   * {@link #slotCount()}, no schedule exists.
   */
  public int makespanFloor() {
    long evenShare = (totalWork + rates.length - 1) / rates.length;
    return (int) Math.min(Integer.MAX_VALUE, Math.max(latestEarliestEnd, evenShare));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Instance that
        && jobs.equals(that.jobs)
        && machines.equals(that.machines)
        && Arrays.equals(prices, that.prices)
        && Objects.equals(site, that.site);
  }

  @Override
  public int hashCode() {
    return 31 * (31 * jobs.hashCode() + machines.hashCode()) + Arrays.hashCode(prices);
  }

  @Override
  public String toString() {
    return (plain
            ? "durations " + Arrays.toString(durations()) + ", rates " + Arrays.toString(rates)
            : "jobs " + jobs + ", machines " + machines)
        + ", prices "
        + Arrays.toString(prices)
        + (site == null ? "" : ", " + site);
  }
}
