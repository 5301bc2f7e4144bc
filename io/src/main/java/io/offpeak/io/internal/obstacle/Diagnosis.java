package io.offpeak.io.internal.obstacle;

import io.offpeak.core.Bound;
import io.offpeak.core.Instance;
import io.offpeak.core.Multipliers;
import io.offpeak.core.Result;
import io.offpeak.core.Status;
import io.offpeak.core.Verifier;
import io.offpeak.core.internal.Links;
import io.offpeak.core.internal.Symmetry;
import io.offpeak.io.Problem;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Looks for the simplest reason why no schedule meets a deadline. */
public final class Diagnosis {
  private final Instance instance;
  private final int deadline;
  private final Wording wording;
  private final Problem problem;

  public Diagnosis(Problem problem, int deadline) {
    this.problem = problem;
    instance = problem.instance();
    this.deadline = Math.max(0, Math.min(deadline, instance.slotCount()));
    wording = new Wording(problem, this.deadline);
  }

  /** Explains a result without a schedule, by counting or else by its own proof. */
  public static Optional<Finding> of(Problem problem, Result result) {
    if (!result.schedules().isEmpty()) {
      return Optional.empty();
    }
    Diagnosis diagnosis = new Diagnosis(problem, result.horizon());
    return diagnosis.byCounting().or(() -> diagnosis.byProof(result));
  }

  /**
   * Returns a job that fits nowhere, a chain that ends late, overloaded machines, or too low a
   * limit.
   */
  public Optional<Finding> byCounting() {
    if (instance.isPlain()) {
      return instance.makespanFloor() > deadline ? Optional.of(inPlain()) : Optional.empty();
    }
    List<OpenTime> open =
        instance.machines().stream()
            .map(machine -> new OpenTime(machine, instance.slotCount(), deadline))
            .toList();
    Symmetry symmetry = new Symmetry(instance);
    List<Demand> demands =
        IntStream.range(0, symmetry.kinds())
            .mapToObj(kind -> IntStream.of(symmetry.jobs(kind)).boxed().toList())
            .map(jobs -> Demand.of(instance, jobs, open, deadline))
            .toList();
    List<Integer> misfits =
        demands.stream()
            .filter(demand -> demand.machines().isEmpty())
            .flatMap(demand -> demand.jobs().stream())
            .sorted()
            .toList();
    if (!misfits.isEmpty()) {
      return Optional.of(wording.misfit(misfits, open));
    }
    return LateChain.find(instance, deadline)
        .map(wording::lateChain)
        .or(() -> Overload.find(demands, open, deadline).map(wording::overload))
        .or(
            () ->
                LowLimit.hasLimit(instance)
                    ? new LowLimit(problem, wording, open).find(demands)
                    : Optional.empty());
  }

  private Finding inPlain() {
    int longest = 0;
    for (int job = 1; job < instance.jobCount(); job++) {
      longest = instance.duration(job) > instance.duration(longest) ? job : longest;
    }
    return instance.duration(longest) > deadline ? wording.tooLong(longest) : wording.tooMuchWork();
  }

  /** Returns what the result's bounds show, if they rule out every schedule. */
  private Optional<Finding> byProof(Result result) {
    if (result.status() != Status.NONE_EXISTS) {
      return Optional.empty();
    }
    List<Integer> jobs =
        result.bounds().stream()
            .filter(bound -> bound.rulesOutSchedules() && bound.deadline() >= deadline)
            .map(this::jobsBehind)
            .min(Comparator.comparingInt(List::size))
            .orElseGet(wording::allJobs);
    return Optional.of(wording.noPacking(jobs));
  }

  /**
   * A certificate of multipliers says that the jobs are worth more than the machines can collect.
   * Without the jobs of no positive worth the first sum cannot fall, nor the second rise. So the
   * other jobs do not fit even on their own. A link passes worth and time between two jobs, so
   * linked jobs all stay.
   */
  private List<Integer> jobsBehind(Bound bound) {
    Multipliers multipliers = bound.multipliers();
    if (bound.proof() != Bound.Proof.MULTIPLIERS || multipliers == null) {
      return wording.allJobs();
    }
    Verifier.forCertificates(instance).accept(bound);
    long[] worth = multipliers.numerators();
    Symmetry symmetry = new Symmetry(instance);
    Links links = Links.of(instance.jobs());
    List<Integer> jobs =
        wording.allJobs().stream()
            .filter(job -> worth[symmetry.kindOf(job)] > 0 || links.isLinked(job))
            .toList();
    return jobs.isEmpty() ? wording.allJobs() : jobs;
  }
}
