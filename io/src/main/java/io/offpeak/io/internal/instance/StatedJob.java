package io.offpeak.io.internal.instance;

import io.offpeak.core.Job;
import io.offpeak.core.Mode;
import io.offpeak.io.InputException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Job} as a file or a table states it: with decimals, and with null for what it leaves to
 * its machine.
 *
 * @param own what holds on every machine, or for the ways that lack it; its machine is unused
 * @param ways none if it may run on every machine
 * @param due {@link Job#NEVER_DUE} if it has none
 */
public record StatedJob(
    Way own, List<Way> ways, int release, int due, List<Integer> after, boolean pauses) {
  /**
   * A {@link Mode}. It takes what it lacks from its job, and a rate after that from its machine.
   */
  public record Way(
      int machine,
      @Nullable Integer duration,
      @Nullable BigDecimal rate,
      List<BigDecimal> profile) {
    public Way(int machine, @Nullable Integer duration, @Nullable BigDecimal rate) {
      this(machine, duration, rate, List.of());
    }
  }

  /** Makes the error for a job that lacks something. */
  @FunctionalInterface
  public interface Lack {
    /**
     * Takes the job's number and what it lacks, "duration", "rate" or "machine".
     *
     * @param way the number of the way that lacks it, or -1
     */
    InputException of(int job, int way, int machine, String what);
  }

  /** Returns a job that may run on any machine at any time, at the machine's rate. */
  public static StatedJob of(int duration) {
    return new StatedJob(
        new Way(-1, duration, null), List.of(), 0, Job.NEVER_DUE, List.of(), false);
  }

  /** Returns this job with the jobs that it waits for. */
  public StatedJob waitingFor(List<Integer> earlier) {
    return earlier.isEmpty() ? this : new StatedJob(own, ways, release, due, earlier, pauses);
  }

  /**
   * Fills in what is left out, and turns each rate into a whole number.
   *
   * @param withoutRate a machine that states no rate, or -1
   */
  Job scaled(
      ToLongFunction<BigDecimal> scale,
      List<StatedMachine> machines,
      int withoutRate,
      int number,
      Lack lack) {
    List<Mode> modes = new ArrayList<>();
    for (Way way : ways) {
      if (way.machine >= machines.size()) {
        throw lack.of(number, modes.size(), way.machine, "machine");
      }
      List<BigDecimal> profile = way.profile.isEmpty() ? own.profile : way.profile;
      if (!profile.isEmpty()) {
        modes.add(Mode.ofProfile(way.machine, profile.stream().mapToLong(scale).toArray()));
        continue;
      }
      Integer slots = way.duration != null ? way.duration : own.duration;
      BigDecimal rate =
          way.rate != null
              ? way.rate
              : own.rate != null ? own.rate : machines.get(way.machine).rate();
      if (slots == null || rate == null) {
        throw lack.of(number, modes.size(), way.machine, slots == null ? "duration" : "rate");
      }
      modes.add(new Mode(way.machine, slots, scale.applyAsLong(rate)));
    }
    Job job;
    if (!modes.isEmpty()) {
      job = Job.ofModes(modes);
    } else if (!own.profile.isEmpty()) {
      job = Job.ofProfile(own.profile.stream().mapToLong(scale).toArray());
    } else if (own.duration == null || (own.rate == null && withoutRate >= 0)) {
      throw lack.of(number, -1, withoutRate, own.duration == null ? "duration" : "rate");
    } else {
      job =
          own.rate == null
              ? Job.ofDuration(own.duration)
              : Job.ofDuration(own.duration, scale.applyAsLong(own.rate));
    }
    return job.withRelease(release)
        .withDue(due)
        .withPauses(pauses)
        .withAfter(after.stream().mapToInt(Integer::intValue).toArray());
  }
}
