package io.offpeak.io.internal.obstacle;

import io.offpeak.core.Instance;
import io.offpeak.core.Machine;
import io.offpeak.core.Mode;
import io.offpeak.core.Rest;
import io.offpeak.core.Site;
import io.offpeak.io.Problem;
import io.offpeak.io.internal.chart.Power;
import io.offpeak.io.internal.text.Words;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Looks for a slot, a job or an amount of energy that the site's limit cannot carry. */
final class LowLimit {
  /** The slots to look at in the search for jobs' places. Past it, a job is taken to fit. */
  private static final long BUDGET = 50_000_000;

  private final Instance instance;
  private final Site site;
  private final Wording wording;
  private final Power power;
  private final List<OpenTime> open;

  /** By machine, the least that it draws in any state or job. */
  private final long[] least;

  private final long allAtLeast;

  /** By slot, what the limit leaves the machines. */
  private final long[] room;

  private final LongSummaryStatistics rooms;
  private long steps;

  LowLimit(Problem problem, Wording wording, List<OpenTime> open) {
    this.wording = wording;
    this.open = open;
    instance = problem.instance();
    site = instance.site().orElse(Site.plain());
    power = new Power(problem);
    least = leastRates(instance);
    allAtLeast = LongStream.of(least).sum();
    room = new long[instance.slotCount()];
    Arrays.setAll(
        room,
        slot ->
            site.limit(slot) == Site.NO_LIMIT
                ? Site.NO_LIMIT
                : site.limit(slot) - site.load(slot) + site.generation(slot));
    rooms = LongStream.of(room).summaryStatistics();
  }

  static boolean hasLimit(Instance instance) {
    Site site = instance.site().orElse(Site.plain());
    return IntStream.range(0, instance.slotCount())
        .anyMatch(slot -> site.limit(slot) != Site.NO_LIMIT);
  }

  private static long[] leastRates(Instance instance) {
    long[] least = instance.machines().stream().mapToLong(LowLimit::leastWithoutJob).toArray();
    for (int job = 0; job < instance.jobCount(); job++) {
      for (int index = 0; index < instance.modeCount(job); index++) {
        Mode mode = instance.mode(job, index);
        long lowest = mode.profile().isEmpty() ? mode.rate() : Collections.min(mode.profile());
        least[mode.machine()] = Math.min(least[mode.machine()], lowest);
      }
    }
    return least;
  }

  private static long leastWithoutJob(Machine machine) {
    long least = machine.idleRate();
    for (Rest rest : machine.rests()) {
      least = Math.min(least, rest.rate());
      least = rest.stopSlots() > 0 ? Math.min(least, rest.stopRate()) : least;
      least = rest.startSlots() > 0 ? Math.min(least, rest.startRate()) : least;
    }
    return least;
  }

  /** Each demand must fit some machine if there were no limit. */
  Optional<Finding> find(List<Demand> demands) {
    return overdrawnSlot()
        .or(
            () ->
                demands.stream()
                    .filter(demand -> modes(demand).noneMatch(mode -> fits(demand, mode)))
                    .findFirst()
                    .map(this::tooStrong))
        .or(() -> tooMuchEnergy(demands));
  }

  private Optional<Finding> overdrawnSlot() {
    if (rooms.getMin() >= allAtLeast) {
      return Optional.empty();
    }
    int[] slots = IntStream.range(0, room.length).filter(slot -> room[slot] < allAtLeast).toArray();
    int worst =
        IntStream.of(slots).filter(slot -> room[slot] == rooms.getMin()).findFirst().orElseThrow();
    return Optional.of(
        new Finding(
            List.of(),
            Words.format(
                "the site passes its limit of %s from %s to %s, whatever the jobs do: its load is %s, its generation %s, and its machines draw at least %s%s",
                power.text(site.limit(worst)),
                wording.time(worst),
                wording.time(worst + 1),
                power.text(site.load(worst)),
                power.text(site.generation(worst)),
                power.text(allAtLeast),
                slots.length == 1
                    ? ""
                    : ". It also does in " + Words.count(slots.length - 1, "other slot")),
            "Raise the limit by at least "
                + power.text(allAtLeast - room[worst])
                + ", or lower the load"));
  }

  /** Returns the modes that fit a job's window. */
  private Stream<Mode> modes(Demand demand) {
    int job = demand.jobs().get(0);
    boolean pauses = instance.jobs().get(job).pauses();
    return IntStream.range(0, instance.modeCount(job))
        .mapToObj(index -> instance.mode(job, index))
        .filter(
            mode ->
                mode.duration()
                    <= open.get(mode.machine()).longestJob(demand.release(), demand.due(), pauses));
  }

  private long besides(Mode mode) {
    return allAtLeast - least[mode.machine()];
  }

  private long startRate(Mode mode) {
    List<Rest> rests = instance.machines().get(mode.machine()).rests();
    return rests.isEmpty() || rests.get(0).startSlots() == 0 ? 0 : rests.get(0).startRate();
  }

  private boolean fits(Demand demand, Mode mode) {
    if (startRate(mode) + besides(mode) > rooms.getMax()) {
      return false;
    }
    if (mode.rate() + besides(mode) <= rooms.getMin() || steps > BUDGET) {
      return true;
    }
    int[] slots =
        open.get(mode.machine()).spans.stream()
            .flatMapToInt(
                span ->
                    IntStream.range(
                        Math.max(span.from(), demand.release()), Math.min(span.to(), demand.due())))
            .toArray();
    boolean pauses = instance.jobs().get(demand.jobs().get(0)).pauses();
    steps += slots.length;
    for (int first = 0; first + mode.duration() <= slots.length; first++) {
      int done = 0;
      while (done < mode.duration()
          && (pauses || slots[first + done] == slots[first] + done)
          && mode.rateIn(done) + besides(mode) <= room[slots[first + done]]) {
        done++;
      }
      steps += done;
      if (done == mode.duration() || steps > BUDGET) {
        return true;
      }
    }
    return false;
  }

  private Finding tooStrong(Demand demand) {
    Mode mode =
        modes(demand)
            .min(
                Comparator.comparingLong(
                    way -> Math.max(way.rate(), startRate(way)) + besides(way)))
            .orElseThrow();
    String machine = wording.machines(List.of(mode.machine()));
    String job = wording.jobs(demand.jobs().subList(0, 1));
    String gentlest = modes(demand).count() > 1 ? " (its choice with the least power)" : "";
    long most = Arrays.stream(room, demand.release(), demand.due()).max().orElseThrow();
    String cause;
    if (startRate(mode) + besides(mode) > rooms.getMax()) {
      cause =
          Words.format(
              "%s needs %s%s, which draws %s to start up, and the site's limit never leaves the machine more than %s",
              job,
              machine,
              gentlest,
              power.text(startRate(mode)),
              power.text(rooms.getMax() - besides(mode)));
    } else {
      cause =
          Words.format(
              "%s draws %s%s on %s%s, and from %s to %s the site's limit never leaves it %s",
              job,
              mode.profile().isEmpty() ? "" : "up to ",
              power.text(mode.rate()),
              machine,
              gentlest,
              wording.time(demand.release()),
              wording.end(demand.due()),
              mode.rate() + besides(mode) > most
                  ? "more than " + power.text(most - besides(mode))
                  : "that much for long enough");
    }
    return new Finding(
        demand.jobs(), cause, "Raise the limit, or let the job run on a machine that draws less");
  }

  /** Counts the jobs' energy against all that the limit leaves before the last is due. */
  private Optional<Finding> tooMuchEnergy(List<Demand> demands) {
    int from = demands.stream().mapToInt(Demand::release).min().orElseThrow();
    int to = demands.stream().mapToInt(Demand::due).max().orElseThrow();
    long need = 0;
    for (Demand demand : demands) {
      need += demand.jobs().size() * modes(demand).mapToLong(LowLimit::energy).min().orElseThrow();
    }
    long left = 0;
    for (int slot = from; slot < to && left < need; slot++) {
      left += Math.min(room[slot], need);
    }
    if (left >= need) {
      return Optional.empty();
    }
    return Optional.of(
        new Finding(
            wording.allJobs(),
            Words.format(
                "the jobs need at least %s, and from %s to %s the site's limit leaves them only %s",
                power.energy(need), wording.time(from), wording.end(to), power.energy(left)),
            "Raise the limit, or allow more time"));
  }

  private static long energy(Mode mode) {
    return mode.profile().isEmpty()
        ? mode.rate() * mode.duration()
        : mode.profile().stream().mapToLong(Long::longValue).sum();
  }
}
