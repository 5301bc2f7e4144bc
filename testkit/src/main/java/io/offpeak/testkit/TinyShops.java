package io.offpeak.testkit;

import io.offpeak.core.Feature;
import io.offpeak.core.Instance;
import io.offpeak.core.Job;
import io.offpeak.core.Machine;
import io.offpeak.core.Mode;
import io.offpeak.core.Rest;
import io.offpeak.core.Site;
import io.offpeak.core.Span;
import io.offpeak.core.kit.Rng;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.stream.LongStream;

/**
 * Seeded shops small enough for {@link BruteForce}. They mix features at random, repeat jobs and
 * machines, and have negative prices, zero rates and switches that take no time. Some have no
 * schedule.
 */
public final class TinyShops {
  /** The features of the shops that {@link #of(long)} draws. */
  static final Set<Feature> UNTIED =
      Collections.unmodifiableSet(EnumSet.range(Feature.CLOSED_SPANS, Feature.RESTS));

  private final Rng rng;
  private final boolean tied;
  private final Set<Feature> features = EnumSet.noneOf(Feature.class);
  private final int horizon;
  private final int machines;
  private final int rateFactor;

  private TinyShops(long seed, Set<Feature> allowed, boolean tied) {
    this.tied = tied;
    rng = new Rng(seed);
    for (Feature feature : tied ? EnumSet.allOf(Feature.class) : UNTIED) {
      if (rng.nextInt(3) > 0 && allowed.contains(feature)) {
        features.add(feature);
      }
    }
    horizon = rng.between(7, tied ? 14 : 20);
    machines = rng.between(1, 3);
    rateFactor = rng.nextInt(8) == 0 ? 3 : 1;
  }

  /** Returns the shop of this seed. It has no site, steps, pauses or profiles. */
  public static Instance of(long seed) {
    return of(seed, EnumSet.allOf(Feature.class));
  }

  /**
   * Returns a shop of this seed that uses at most these features, and no site, steps, pauses or
   * profiles.
   */
  public static Instance of(long seed, Set<Feature> allowed) {
    return new TinyShops(seed, allowed, /* tied= */ false).draw();
  }

  /**
   * Returns a smaller shop of this seed, which may use every feature. Its site may sell above the
   * price, and have to feed in.
   */
  public static Instance withTies(long seed) {
    return withTies(seed, EnumSet.allOf(Feature.class));
  }

  /** Does what {@link #withTies(long)} does, with at most these features. */
  public static Instance withTies(long seed, Set<Feature> allowed) {
    return new TinyShops(seed, allowed, /* tied= */ true).draw();
  }

  private Instance draw() {
    long[] prices = new long[horizon];
    int lowest = new int[] {0, 1, -6, -40}[rng.nextInt(4)];
    Arrays.setAll(prices, slot -> rng.between(lowest, lowest < -6 ? 300 : 8));
    Instance.Builder builder = Instance.builder().prices(prices);
    Machine machine = machine();
    for (int i = 0; i < machines; i++) {
      builder.machine(machine);
      machine = rng.nextInt(3) == 0 ? machine : machine();
    }
    List<Job> jobs = new ArrayList<>();
    Job job = job();
    int mostJobs =
        tied
            ? Math.min(machines == 3 ? 4 : 5, 1 + machines * horizon / 6)
            : Math.min(7, 1 + machines * horizon / 5);
    for (int left = rng.between(tied ? 2 : 1, mostJobs); left > 0; left--) {
      jobs.add(job);
      job = rng.nextInt(3) == 0 ? job : job();
    }
    if (features.contains(Feature.STEPS)) {
      link(jobs);
    }
    if (features.contains(Feature.SITE)) {
      builder.site(site(lowest < -6 ? 300 : 8));
    }
    return builder.jobs(jobs).build();
  }

  /** Lets jobs wait for those before them in a random order, so that no cycle arises. */
  private void link(List<Job> jobs) {
    List<Integer> order = new ArrayList<>();
    for (int job = 0; job < jobs.size(); job++) {
      order.add(rng.nextInt(job + 1), job);
    }
    for (int i = 1; i < order.size(); i++) {
      int[] after =
          order.subList(0, i).stream()
              .filter(earlier -> rng.nextInt(5) < 2)
              .mapToInt(Integer::intValue)
              .toArray();
      jobs.set(order.get(i), jobs.get(order.get(i)).withAfter(after));
    }
  }

  private Site site(int highestPrice) {
    Site site =
        Site.plain()
            .withLoad(series(() -> rate(3)))
            .withGeneration(series(() -> rate(10)))
            .withSellPrices(series(() -> rng.between(-2, highestPrice)));
    if (rng.nextInt(3) > 0) {
      long usual = rateFactor * (3L + machines) + rate(6);
      long[] limit = new long[horizon];
      Arrays.setAll(
          limit,
          slot ->
              switch (rng.nextInt(12)) {
                case 0 -> Site.NO_LIMIT;
                case 1 -> site.load(slot) - site.generation(slot) + rate(9);
                default -> usual;
              });
      return site.withLimit(limit).withPeakCharges(peakCharges(highestPrice));
    }
    return site.withPeakCharges(peakCharges(highestPrice));
  }

  /** Returns zeros, one value for all slots, or a value for each. */
  private long[] series(LongSupplier value) {
    return switch (rng.nextInt(4)) {
      case 0 -> new long[] {0};
      case 1 -> new long[] {value.getAsLong()};
      default -> LongStream.generate(value).limit(horizon).toArray();
    };
  }

  private List<Site.PeakCharge> peakCharges(int highestPrice) {
    List<Site.PeakCharge> charges = new ArrayList<>();
    while (charges.size() < (machines == 3 ? 1 : 2) && rng.nextInt(2) == 0) {
      int from = rng.nextInt(2) * rng.nextInt(horizon);
      Span span = new Span(from, from + rng.between(1, 2 * horizon));
      charges.add(new Site.PeakCharge(rng.between(0, 3 * highestPrice), rate(6), List.of(span)));
    }
    return charges;
  }

  /** Draws no number for a shop without ties, whose seeds keep their meaning. */
  private boolean usesInTiedShop(Feature feature) {
    return tied && uses(feature);
  }

  private boolean uses(Feature feature) {
    return rng.nextInt(4) > 0 && features.contains(feature);
  }

  private long rate(int highest) {
    return (long) rateFactor * rng.between(0, highest);
  }

  private Machine machine() {
    List<Span> closed = new ArrayList<>();
    while (closed.size() < 2 && uses(Feature.CLOSED_SPANS)) {
      int from = rng.nextInt(horizon);
      closed.add(new Span(from, from + rng.between(1, 3)));
    }
    List<Rest> rests = new ArrayList<>();
    while (rests.size() < (tied ? 4 - machines : 3) && uses(Feature.RESTS)) {
      rests.add(new Rest(rate(2), rng.nextInt(5) / 2, rate(4), rng.nextInt(3), rate(8)));
    }
    return Machine.ofRate(rate(6))
        .withClosed(closed)
        .withIdleRate(uses(Feature.IDLE_POWER) ? rate(5) : 0)
        .withRests(rests);
  }

  private Job job() {
    Job job = Job.ofDuration(rng.between(1, tied ? 3 : 4));
    if (uses(Feature.MODES)) {
      job = rng.nextInt(4) == 0 ? Job.ofDuration(rng.between(1, 4), rate(8)) : Job.ofModes(modes());
    }
    if (features.contains(Feature.MODES) && usesInTiedShop(Feature.PROFILES)) {
      job =
          job.listedModes().isEmpty()
              ? Job.ofProfile(profile(job.shortestDuration()))
              : Job.ofModes(
                  job.listedModes().stream()
                      .map(mode -> Mode.ofProfile(mode.machine(), profile(mode.duration())))
                      .toList());
    }
    job = job.withPauses(usesInTiedShop(Feature.PAUSES));
    if (uses(Feature.WINDOWS) && !(tied && rng.nextInt(2) == 0)) {
      int release = rng.nextInt(horizon / 2);
      job = job.withRelease(release).withDue(release + rng.between(4, horizon + 2));
    }
    return job;
  }

  private long[] profile(int slots) {
    return LongStream.generate(() -> rate(8)).limit(slots).toArray();
  }

  private List<Mode> modes() {
    List<Mode> modes = new ArrayList<>();
    boolean everywhere = rng.nextInt(3) == 0;
    for (int left = rng.between(1, everywhere ? 2 : 3); left > 0; left--) {
      Mode mode = new Mode(rng.nextInt(machines), rng.between(1, tied ? 3 : 5), rate(8));
      for (int machine = 0; machine < machines; machine++) {
        if (everywhere || machine == mode.machine()) {
          modes.add(new Mode(machine, mode.duration(), mode.rate()));
        }
      }
    }
    return modes;
  }
}
