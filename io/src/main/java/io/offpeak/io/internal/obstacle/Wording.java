package io.offpeak.io.internal.obstacle;

import io.offpeak.core.Instance;
import io.offpeak.core.Job;
import io.offpeak.core.Mode;
import io.offpeak.io.Problem;
import io.offpeak.io.internal.chart.Times;
import io.offpeak.io.internal.text.Words;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Says what {@link Diagnosis} found, with the planner's names and clock. */
final class Wording {
  private static final int NAMED = 8;

  private final Problem problem;
  private final Instance instance;
  private final Times times;
  private final int deadline;

  Wording(Problem problem, int deadline) {
    this.problem = problem;
    this.deadline = deadline;
    instance = problem.instance();
    times = new Times(problem);
  }

  List<Integer> allJobs() {
    return IntStream.range(0, instance.jobCount()).boxed().toList();
  }

  Finding tooLong(int job) {
    return new Finding(
        List.of(job),
        jobs(List.of(job)) + " alone takes " + instance.duration(job),
        "Allow " + Words.count(instance.makespanFloor(), "slot") + " at least");
  }

  Finding tooMuchWork() {
    return new Finding(
        allJobs(),
        Words.format(
            "the jobs take %d slots in all, and there is room for %d on %s",
            instance.totalWork(),
            (long) instance.machineCount() * deadline,
            Words.count(instance.machineCount(), "machine")),
        "Allow " + Words.count(instance.makespanFloor(), "slot") + " at least, or add machines");
  }

  /** Explains the first of the jobs that fit nowhere, and names the others. */
  Finding misfit(List<Integer> jobs, List<OpenTime> open) {
    int first = jobs.get(0);
    Job job = instance.jobs().get(first);
    int due = Math.min(job.due(), deadline);
    String cause =
        due == 0
            ? " must end by " + end(due) + ", when the horizon starts"
            : job.release() >= due
                ? " is released at " + time(job.release()) + ", but must end by " + end(due)
                : (job.pauses() ? " is longer than the open time" : " is longer than any open span")
                    + " in its window, from "
                    + (time(job.release()) + " to " + end(due) + ": ")
                    + nearestMiss(first, due, open);
    List<Integer> others = jobs.subList(1, jobs.size());
    return new Finding(
        jobs,
        jobs(List.of(first))
            + cause
            + (others.isEmpty() ? "" : ". There is no place for " + jobs(others) + " either"),
        misfitRemedy(first, due, open));
  }

  private String misfitRemedy(int number, int due, List<OpenTime> open) {
    Job job = instance.jobs().get(number);
    boolean fitsWithPauses =
        modes(number)
            .anyMatch(
                mode ->
                    mode.duration()
                        <= open.get(mode.machine()).longestJob(job.release(), due, true));
    if (fitsWithPauses) {
      return "Let it pause while its machine is closed, with --pauses or its own \"pauses\"; or keep a machine open for longer";
    }
    if (isCutByDeadline(number)) {
      return "Allow a later deadline, or make room for it earlier";
    }
    return job.release() >= due
        ? (due == 0 ? "Leave it out" : "Release it earlier") + ", or let it end later"
        : "Widen its window, keep a machine open for longer, or split the job";
  }

  private Stream<Mode> modes(int job) {
    return IntStream.range(0, instance.modeCount(job)).mapToObj(index -> instance.mode(job, index));
  }

  private boolean isCutByDeadline(int job) {
    return deadline < Math.min(instance.slotCount(), instance.jobs().get(job).due());
  }

  private String nearestMiss(int job, int due, List<OpenTime> open) {
    int release = instance.jobs().get(job).release();
    boolean pauses = instance.jobs().get(job).pauses();
    Mode mode =
        modes(job)
            .min(
                Comparator.comparingInt(
                    way ->
                        way.duration() - open.get(way.machine()).longestJob(release, due, pauses)))
            .orElseThrow();
    OpenTime time = open.get(mode.machine());
    int longest = time.longestJob(release, due, pauses);
    return Words.format(
        "it takes %s on %s%s, which %s%s",
        times.work(mode.duration()),
        machines(List.of(mode.machine())),
        instance.modeCount(job) > 1 ? " (the nearest to a fit)" : "",
        longest == 0
            ? "cannot run a job then"
            : "can run for at most " + times.work(longest) + (pauses ? " in all" : " at a stretch"),
        switching(time, release, due));
  }

  private String switching(OpenTime time, int release, int due) {
    String start = time.readyFrom > release ? times.work(time.readyFrom) + " to start up" : "";
    String stop =
        time.readyUntil < due
            ? times.work((long) instance.slotCount() - time.readyUntil)
                + " to stop before the prices end"
            : "";
    return (start + stop).isEmpty()
        ? ""
        : ", given that it needs "
            + start
            + (start.isEmpty() || stop.isEmpty() ? "" : " and ")
            + stop;
  }

  Finding overload(Overload overload) {
    boolean one = overload.machines().size() == 1;
    return new Finding(
        overload.jobs(),
        Words.format(
            "%d jobs (%s) must run from %s to %s on %s. They need at least %s, and %s only %s open"
                + " for jobs then",
            overload.jobs().size(),
            jobs(overload.jobs()),
            time(overload.from()),
            end(overload.to()),
            machines(overload.machines()),
            times.work(overload.need()),
            one ? "that machine has" : "together those machines have",
            times.work(overload.room())),
        overload.jobs().stream().anyMatch(this::isCutByDeadline) && overload.to() == deadline
            ? "Allow a later deadline, or add shifts"
            : "Let some of them end later or run elsewhere, or add shifts");
  }

  Finding lateChain(LateChain chain) {
    int first = chain.jobs().get(0);
    int last = chain.jobs().get(chain.jobs().size() - 1);
    return new Finding(
        chain.jobs().stream().sorted().toList(),
        Words.format(
            "%d jobs (%s) must run one after another from %s, and end by %s. Even with the machines to themselves, %s",
            chain.jobs().size(),
            jobs(chain.jobs()),
            time(instance.jobs().get(first).release()),
            end(Math.min(deadline, instance.jobs().get(last).due())),
            chain.end() == OpenTime.NEVER
                ? jobs(List.of(last)) + " finds no place before the prices end"
                : jobs(List.of(last)) + " ends at " + time(chain.end())),
        (isCutByDeadline(last) ? "Allow a later deadline" : "Let the last end later")
            + ", release the first earlier, or add shifts");
  }

  Finding noPacking(List<Integer> jobs) {
    boolean limited = LowLimit.hasLimit(instance);
    String underLimit = limited ? " under the site's limit" : "";
    String orLimit = limited ? ", or raise the limit" : "";
    if (instance.isPlain() || jobs.size() == instance.jobCount()) {
      return new Finding(
          allJobs(),
          "it is proven that the jobs cannot be shared out among "
              + Words.count(instance.machineCount(), "machine")
              + underLimit
              + " so that each ends in time",
          instance.isPlain()
              ? "Allow more slots, or add machines"
              : "Widen some windows, or add shifts or machines" + orLimit);
    }
    return new Finding(
        jobs,
        Words.format(
            "it is proven that %d of the jobs (%s) cannot all be fitted into their windows on the"
                + " open machines%s, even without the others",
            jobs.size(), jobs(jobs), underLimit),
        "Widen the window of one of them, let it run elsewhere, or add shifts" + orLimit);
  }

  String time(int boundary) {
    if (problem.timeline() == null) {
      return "slot " + boundary;
    }
    int slots = instance.slotCount();
    return boundary <= slots
        ? times.moment(boundary)
        : times.work(boundary - slots) + " after the prices end";
  }

  String end(int boundary) {
    String reason = boundary == instance.slotCount() ? "the end of the prices" : "the deadline";
    return time(boundary) + (boundary == deadline ? " (" + reason + ")" : "");
  }

  String jobs(List<Integer> jobs) {
    return names(jobs, problem.jobNames());
  }

  String machines(List<Integer> machines) {
    return names(machines, problem.machineNames());
  }

  private static String names(List<Integer> numbers, List<String> names) {
    String first =
        numbers.stream()
            .limit(NAMED)
            .map(number -> Words.quote(names.get(number)))
            .collect(Collectors.joining(", "));
    return numbers.size() > NAMED ? first + " and " + (numbers.size() - NAMED) + " more" : first;
  }
}
