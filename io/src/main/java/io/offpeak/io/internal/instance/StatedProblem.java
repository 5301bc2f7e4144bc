package io.offpeak.io.internal.instance;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.offpeak.core.Instance;
import io.offpeak.core.Job;
import io.offpeak.core.Mode;
import io.offpeak.core.internal.Links;
import io.offpeak.io.InputException;
import io.offpeak.io.Problem;
import io.offpeak.io.Timeline;
import io.offpeak.io.internal.option.Dialogue;
import io.offpeak.io.internal.option.Option;
import io.offpeak.io.internal.option.Question;
import io.offpeak.io.internal.text.Limits;
import io.offpeak.io.internal.text.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A problem with its decimals. They are scaled to whole numbers exactly, by the smallest power of
 * ten that does it, so a problem that is written and read again has the same instance.
 *
 * @param source names the input in error messages
 * @param jobs copies of a job take less time and memory if they are one object
 */
public record StatedProblem(
    String source,
    List<StatedJob> jobs,
    List<StatedMachine> machines,
    List<BigDecimal> prices,
    @Nullable StatedSite site,
    StatedJob.Lack lack) {
  /** Returns the same problem at a site, or at none. */
  public StatedProblem at(@Nullable StatedSite meter) {
    return new StatedProblem(source, jobs, machines, prices, meter, lack);
  }

  /** Returns the same problem, in which every job may pause. */
  public StatedProblem withPauses() {
    IdentityHashMap<StatedJob, StatedJob> shared = new IdentityHashMap<>();
    List<StatedJob> pausing =
        jobs.stream()
            .map(
                job ->
                    shared.computeIfAbsent(
                        job,
                        one ->
                            new StatedJob(
                                one.own(),
                                one.ways(),
                                one.release(),
                                one.due(),
                                one.after(),
                                true)))
            .toList();
    return new StatedProblem(source, pausing, machines, prices, site, lack);
  }

  public static StatedProblem plain(
      String source, List<Integer> durations, List<BigDecimal> rates, List<BigDecimal> prices) {
    return of(
        source,
        durations.stream().map(StatedJob::of).toList(),
        rates.stream()
            .map(rate -> new StatedMachine(rate, List.of(), BigDecimal.ZERO, List.of()))
            .toList(),
        prices);
  }

  /** Returns a problem whose faults are named by their paths in JSON. */
  public static StatedProblem of(
      String source, List<StatedJob> jobs, List<StatedMachine> machines, List<BigDecimal> prices) {
    return new StatedProblem(
        source,
        jobs,
        machines,
        prices,
        null,
        (job, way, machine, what) ->
            Words.error(
                "%s, jobs[%d]%s: %s",
                source,
                job,
                way < 0 ? "" : ".modes[" + way + "]",
                switch (what) {
                  case "machine" ->
                      "there is no machine "
                          + machine
                          + "; give one from 0 to "
                          + (machines.size() - 1);
                  case "rate" ->
                      "neither it nor machines[" + machine + "] has a \"rate\"; give one";
                  default ->
                      way < 0
                          ? "it has neither \"duration\" nor \"modes\"; give one"
                          : "neither it nor its job has a \"duration\"; give one";
                }));
  }

  /**
   * Returns the problem, rounded if the user asked for that.
   *
   * @throws InputException if a number is impossible, or if a cost could overflow
   */
  public Problem scaled(Labels labels, Dialogue dialogue) {
    Limits.requireSize(source, jobs.size(), machines.size(), prices.size());
    if (machines.isEmpty()) {
      throw Words.error("%s: there are no machines; give at least one", source);
    }
    Integer kept = dialogue.get(Option.ROUND);
    if (kept != null && (kept < 0 || kept > Limits.MAX_EXPONENT)) {
      throw dialogue.error("{round} %d: give from 0 to %d decimals", kept, Limits.MAX_EXPONENT);
    }
    Scale ofRates = new Scale(source + ", rates", kept);
    Scale ofPrices = new Scale(source + ", prices", kept);
    prices.forEach(ofPrices::fit);
    List<String> jobNames =
        requireNonNullElse(
            counted(labels.jobNames(), jobs.size(), "job name"),
            Words.numbered("job", jobs.size()));
    counted(labels.steps().isEmpty() ? null : labels.steps(), jobs.size(), "job order");
    requireLinks(source, jobs.stream().map(StatedJob::after).toList(), jobNames);
    if (site != null) {
      site.requireLengths(source, prices.size());
      site.scaled(ofRates::fit, ofPrices::fit, ofPrices::fitDecimals);
    }
    machines.forEach(machine -> machine.scaled(ofRates::fit));
    long work = scaledJobs(ofRates::fit).stream().mapToLong(StatedProblem::longestDuration).sum();
    if (ofRates.rounded + ofPrices.rounded > 0) {
      dialogue.note(
          "rounded %s and %s to %s",
          Words.count(ofRates.rounded, "rate"),
          Words.count(ofPrices.rounded, "price"),
          Words.count(requireNonNull(kept), "decimal"));
    }
    boolean alwaysDraws =
        machines.stream().anyMatch(one -> one.idleRate().signum() > 0 || !one.rests().isEmpty());
    // A site's load and generation count like two more machines.
    long drawing = site != null ? machines.size() + 2 : alwaysDraws ? machines.size() : 1;
    requireRoom(ofRates, ofPrices, Math.max(work, drawing * prices.size()));
    Timeline timeline = labels.timeline();
    counted(timeline == null ? null : timeline.boundaries(), prices.size() + 1, "slot boundary");
    String unit = labels.priceUnit();
    try {
      Instance.Builder builder = Instance.builder();
      if (site != null) {
        builder.site(site.scaled(ofRates::whole, ofPrices::whole, ofPrices::whole));
      }
      Instance instance =
          builder
              .jobs(scaledJobs(ofRates::whole))
              .machines(machines.stream().map(machine -> machine.scaled(ofRates::whole)).toList())
              .prices(prices.stream().mapToLong(ofPrices::whole).toArray())
              .build();
      return new Problem(
          instance,
          ofRates.decimals,
          ofPrices.decimals,
          labels.costFactor(),
          dialogue.has(Option.CURRENCY) ? dialogue.get(Option.CURRENCY) : labels.currency(),
          jobNames,
          requireNonNullElse(
              counted(labels.machineNames(), machines.size(), "machine name"),
              Words.numbered("machine", machines.size())),
          timeline,
          unit == null || unit.isBlank() ? null : unit,
          labels.energyFactor(),
          labels.steps());
    } catch (ArithmeticException tooLarge) {
      throw new InputException(source + ": a peak's price is too large; correct it", tooLarge);
    } catch (IllegalArgumentException impossible) {
      throw new InputException(source + ": " + impossible.getMessage(), impossible);
    }
  }

  /** Refuses a link to a job that does not exist, and a cycle. */
  public static void requireLinks(String source, List<List<Integer>> after, List<String> names) {
    for (int job = 0; job < after.size(); job++) {
      for (int earlier : after.get(job)) {
        if (earlier >= after.size()) {
          throw Words.error(
              "%s, jobs[%d].after: there is no job %d; give one from 0 to %d",
              source, job, earlier, after.size() - 1);
        }
      }
    }
    List<String> cycle =
        new Links(after).cycle().stream().map(job -> Words.quote(names.get(job))).toList();
    if (!cycle.isEmpty()) {
      throw Words.error(
          "%s: each of %s waits for the next, and the last for the first; remove one of these links",
          source, Words.list(cycle));
    }
  }

  private List<Job> scaledJobs(ToLongFunction<BigDecimal> scale) {
    int withoutRate =
        machines.stream().map(machine -> machine.rate() == null).toList().indexOf(true);
    IdentityHashMap<StatedJob, Job> shared = new IdentityHashMap<>();
    List<Job> scaled = new ArrayList<>();
    for (StatedJob job : jobs) {
      scaled.add(
          shared.computeIfAbsent(
              job, first -> first.scaled(scale, machines, withoutRate, scaled.size(), lack)));
    }
    return scaled;
  }

  private void requireRoom(Scale rates, Scale costs, long slots) {
    BigDecimal room = BigDecimal.valueOf(Instance.MAX_COST / Math.max(1, slots));
    IntPredicate fits =
        kept -> rates.magnitude(kept).multiply(costs.magnitude(kept)).compareTo(room) <= 0;
    if (fits.test(Integer.MAX_VALUE)) {
      return;
    }
    String cause =
        Words.format(
            "%s: costs could overflow, with rates up to %s and prices up to %s",
            source, rates, costs);
    OptionalInt kept = IntStream.of(6, 5, 4, 3, 2, 1, 0).filter(fits).findFirst();
    throw kept.isEmpty()
        ? new InputException(cause + "; give them in a larger unit")
        : new Question("", cause).or(Option.ROUND, Integer.toString(kept.getAsInt()), "round them");
  }

  private static int longestDuration(Job job) {
    return job.listedModes().stream()
        .mapToInt(Mode::duration)
        .max()
        .orElse(job.duration().orElse(0));
  }

  private <T> @Nullable List<T> counted(@Nullable List<T> list, int count, String thing) {
    if (list != null && list.size() != count) {
      throw Words.error(
          "%s: there are %s; give %d",
          source, Words.count(list.size(), thing).replace("ys", "ies"), count);
    }
    return list;
  }
}
