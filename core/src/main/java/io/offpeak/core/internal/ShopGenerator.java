package io.offpeak.core.internal;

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
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Draws a shop that works day after day: prices with a morning and an evening peak, machines on
 * one, two or three shifts, and jobs that are released and due on whole days. A job is kept only
 * once it has a place beside the earlier ones, so a schedule exists.
 */
public final class ShopGenerator {
  /**
   * What to draw.
   *
   * @param day the slots of a day
   * @param batch the most equal jobs in a row
   * @param maxDuration the longest job, or 0 to fill about 60% of the open slots
   * @param site what the site has, if that is among the features
   */
  public record Settings(
      Set<Feature> features,
      int day,
      int batch,
      int maxDuration,
      int maxRate,
      int maxPrice,
      Set<SiteGenerator.Part> site) {
    /** Gives a site all its parts. */
    public Settings(
        Set<Feature> features, int day, int batch, int maxDuration, int maxRate, int maxPrice) {
      this(
          features,
          day,
          batch,
          maxDuration,
          maxRate,
          maxPrice,
          Set.of(SiteGenerator.Part.values()));
    }

    /** Adds features, and sets the site's parts. */
    public Settings with(Set<Feature> more, Set<SiteGenerator.Part> parts) {
      Set<Feature> all = new HashSet<>(features);
      all.addAll(more);
      return new Settings(all, day, batch, maxDuration, maxRate, maxPrice, parts);
    }
  }

  /** The features of {@code generate --shop}. */
  public static final Set<Feature> SHOP =
      Set.of(
          Feature.CLOSED_SPANS, Feature.WINDOWS, Feature.MODES, Feature.IDLE_POWER, Feature.RESTS);

  private static final int MOST_STEPS = 4;

  private static final int MOST_MODES = 4;
  private static final int TRIES = 12;

  /** The price at every third hour from midnight, in percent of the evening peak. */
  private static final int[] DAY_PRICES = {45, 45, 62, 55, 0, 22, 85, 55, 45};

  private final Settings settings;
  private final int slots;
  private final Rng rng;
  private final List<Machine> machines = new ArrayList<>();
  private final Vacancies vacancies = new Vacancies();

  private ShopGenerator(Settings settings, int slots, long seed) {
    this.settings = settings;
    this.slots = slots;
    rng = new Rng(seed);
  }

  /**
   * Returns the shop of this seed.
   *
   * @throws IllegalArgumentException if there are more jobs than open slots, or a limit is passed
   */
  public static Instance generate(Settings settings, int jobs, int machines, int slots, long seed) {
    ShopGenerator generator = new ShopGenerator(settings, slots, seed);
    long spans = 0;
    for (int machine = 0; machine < machines; machine++) {
      spans += generator.addMachine(4 * machine / machines).closed().size();
      if (spans > Instance.MAX_SPANS) {
        throw new IllegalArgumentException(
            "the shifts would pass the limit of " + Instance.MAX_SPANS + " closed spans");
      }
    }
    Instance.Builder builder =
        Instance.builder()
            .machines(generator.machines)
            .prices(generator.prices())
            .jobs(generator.jobs(jobs));
    if (generator.uses(Feature.SITE)) {
      Instance shop = builder.site(Site.plain()).build();
      builder.site(
          SiteGenerator.generate(
              shop, settings.site, settings.day, settings.maxPrice, generator.rng));
    }
    return builder.build();
  }

  private boolean uses(Feature feature) {
    return settings.features.contains(feature)
        || (feature == Feature.MODES && settings.features.contains(Feature.PROFILES));
  }

  private long[] prices() {
    long[] prices = new long[slots];
    int level = 0;
    for (int slot = 0; slot < slots; slot++) {
      level = slot % settings.day == 0 ? rng.between(-8, 12) : level;
      long eighths = 8L * (slot % settings.day);
      int before = (int) (eighths / settings.day);
      long rise = (DAY_PRICES[before + 1] - DAY_PRICES[before]) * (eighths % settings.day);
      double percent =
          DAY_PRICES[before] + (double) rise / settings.day + level + rng.between(-3, 3);
      prices[slot] = Math.round(percent * settings.maxPrice / 100);
    }
    return prices;
  }

  /** By quarter, the machines work two shifts, three, two and one. */
  private Machine addMachine(int quarter) {
    int rate = rng.between(Math.max(1, settings.maxRate / 4), settings.maxRate);
    Machine machine = Machine.ofRate(rate);
    if (uses(Feature.CLOSED_SPANS) && quarter != 1) {
      machine = machine.withClosed(quarter == 3 ? nights(7, 16) : nights(6, 22));
    }
    if (uses(Feature.IDLE_POWER)) {
      machine = machine.withIdleRate(Math.max(1, rate / 3));
    }
    int warmUp = uses(Feature.RESTS) ? rng.between(1, Math.max(1, settings.day / 32)) : 0;
    if (warmUp > 0) {
      machine = machine.withRests(Rest.off(warmUp, rate));
    }
    machines.add(machine);
    vacancies.addMachine(machine.closed(), warmUp, slots);
    return machine;
  }

  private List<Span> nights(int opens, int closes) {
    List<Span> nights = new ArrayList<>();
    long day = settings.day;
    for (long midnight = 0; midnight - day < slots; midnight += day) {
      long from = Math.max(0, midnight - day + day * closes / 24);
      long to = Math.min(slots, midnight + day * opens / 24);
      if (from < to) {
        nights.add(new Span((int) from, (int) to));
      }
    }
    return nights;
  }

  private List<Job> jobs(int count) {
    if (vacancies.slots() < count) {
      throw new IllegalArgumentException(
          count + " jobs cannot fit the " + vacancies.slots() + " slots in which machines can run");
    }
    long filling = Math.min(settings.day / 4, vacancies.slots() * 6 / 5 / count - 1);
    int longest = settings.maxDuration > 0 ? settings.maxDuration : (int) Math.max(1, filling);
    List<Job> jobs = new ArrayList<>();
    for (int failures = 0; jobs.size() < count; ) {
      // After some failures jobs get shorter, and at last one takes any free slot.
      List<List<Mode>> route =
          failures < TRIES
              ? route(Math.max(1, longest >> (failures / 3)))
              : List.of(List.of(mode(vacancies.anyMachine(), 1, 1)));
      Span window = uses(Feature.WINDOWS) && failures < TRIES ? window() : new Span(0, slots);
      int copies = rng.between(1, settings.batch);
      int placed = 0;
      while (placed < copies && addOrder(route, window, count, jobs)) {
        placed++;
      }
      failures = placed > 0 ? 0 : failures + 1;
    }
    return jobs;
  }

  /** Adds an order's steps as far as they have a place, and returns whether the first had one. */
  private boolean addOrder(List<List<Mode>> route, Span window, int count, List<Job> jobs) {
    int first = jobs.size();
    int from = window.from();
    for (int step = 0; step < route.size() && jobs.size() < count && from < window.to(); step++) {
      List<Mode> modes = route.get(step);
      from = vacancies.place(modes, new Span(from, window.to()), count - jobs.size() - 1);
      if (from == 0) {
        break;
      }
      Job job = uses(Feature.MODES) ? Job.ofModes(modes) : Job.ofDuration(modes.get(0).duration());
      job = job.withPauses(uses(Feature.PAUSES));
      jobs.add(step == 0 ? job.withRelease(window.from()) : job.withAfter(jobs.size() - 1));
    }
    if (jobs.size() > first) {
      jobs.add(jobs.remove(jobs.size() - 1).withDue(window.to()));
    }
    return jobs.size() > first;
  }

  /** Returns the modes of each step of an order. Without steps, a job is an order of its own. */
  private List<List<Mode>> route(int longest) {
    if (!uses(Feature.STEPS)) {
      return List.of(job(longest));
    }
    return Stream.generate(() -> step(longest)).limit(rng.between(2, MOST_STEPS)).toList();
  }

  private List<Mode> job(int longest) {
    int usual = rng.between(1, longest);
    int count = Math.min(machines.size(), rng.between(2, MOST_MODES));
    return IntStream.generate(() -> rng.nextInt(machines.size()))
        .distinct()
        .limit(count)
        .sorted()
        .mapToObj(machine -> mode(machine, usual, longest))
        .toList();
  }

  /**
   * Machines 0 and 1 do one sort of step, 2 and 3 another, and so on. Those with fewer open slots
   * get shorter steps, so that all are about as busy.
   */
  private List<Mode> step(int longest) {
    int first = rng.nextInt(machines.size()) / 2 * 2;
    long closed =
        machines.get(first).closed().stream().mapToInt(span -> span.to() - span.from()).sum();
    int usual = rng.between(1, (int) Math.max(1, longest * (slots - closed) / slots));
    return IntStream.range(first, Math.min(first + 2, machines.size()))
        .mapToObj(machine -> mode(machine, usual, longest))
        .toList();
  }

  private Mode mode(int machine, int usual, int longest) {
    long rate = machines.get(machine).rate().orElseThrow();
    if (!uses(Feature.MODES)) {
      return new Mode(machine, usual, rate);
    }
    long duration =
        Math.max(1, Math.min(longest, (usual * (long) rng.between(80, 120) + 50) / 100));
    long draws = Math.max(1, Math.min(settings.maxRate, rate * rng.between(70, 110) / 100));
    if (!uses(Feature.PROFILES)) {
      return new Mode(machine, (int) duration, draws);
    }
    long[] profile = new long[(int) duration];
    Arrays.fill(profile, Math.max(1, draws * rng.between(40, 70) / 100));
    Arrays.fill(profile, 0, (profile.length + 2) / 3, draws);
    return Mode.ofProfile(machine, profile);
  }

  /** A window lasts two to five days, as far as the horizon has them. */
  private Span window() {
    int days = (slots - 1) / settings.day + 1;
    int length = Math.min(days, days > 2 ? rng.between(2, 5) : rng.between(1, 2));
    int first = Math.max(0, Math.min(days - length, rng.between(-1, days - length + 1)));
    return new Span(
        first * settings.day, (int) Math.min(slots, (long) (first + length) * settings.day));
  }
}
