package io.offpeak.cli.internal.command;

import io.offpeak.cli.internal.arguments.Deadline;
import io.offpeak.cli.internal.arguments.ResultArgument;
import io.offpeak.cli.internal.console.Console;
import io.offpeak.cli.internal.console.ExitCode;
import io.offpeak.cli.internal.files.OutputFiles;
import io.offpeak.cli.internal.wording.Phrases;
import io.offpeak.core.Activity;
import io.offpeak.core.Schedule;
import io.offpeak.io.InputException;
import io.offpeak.io.Problem;
import io.offpeak.io.ScheduleOption;
import io.offpeak.io.internal.chart.Money;
import io.offpeak.io.internal.result.ResultFile;
import io.offpeak.io.internal.result.ScheduleCsv;
import io.offpeak.io.internal.result.Usage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "schedule",
    sortOptions = false,
    description = {
      "Write one point's schedule as CSV.",
      "Each job gets a row with its machine, its start and end, and its cost."
    },
    footer = {
      "%nExamples:",
      "  offpeak export schedule out/result.json --makespan 9 --out plan.csv",
      "  offpeak export schedule out --deadline 2026-05-13T14:00",
      "  offpeak export schedule out --cheapest"
    })
public final class ExportSchedule implements Callable<Integer> {
  private final Console console;

  @Mixin private ResultArgument source;

  @Option(
      names = {"--makespan", "--deadline"},
      paramLabel = Deadline.LABEL,
      description = "The cheapest point that ends by then." + Deadline.FORMS)
  private @Nullable Deadline deadline;

  @Option(names = "--fastest", description = "The first point.")
  private boolean fastest;

  @Option(names = "--cheapest", description = "The last point.")
  private boolean cheapest;

  @Option(
      names = "--switches",
      description = "List when to switch each machine on and off, in place of the jobs.")
  private boolean switches;

  @Option(
      names = "--excel",
      description = "Start with a byte-order mark, so that Excel keeps accents whole.")
  private boolean excel;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Where to write it (default: standard output).")
  private @Nullable Path out;

  public ExportSchedule(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    ResultFile file = source.read();
    Integer makespan =
        deadline == null ? null : deadline.slots(file.problem(), null, console::note);
    Schedule schedule = choose(file.result().schedules(), makespan);
    if (makespan != null && makespan != schedule.makespan()) {
      console.note(
          "The cheapest point within "
              + Phrases.count(makespan, "slot")
              + " has makespan "
              + schedule.makespan());
    }
    OutputFiles.writeOrPrint(
        out,
        List.of(source.path()),
        console,
        writer -> ScheduleCsv.write(file.problem(), schedule, options(), writer));
    if (!switches) {
      noteCostBesideJobs(file.problem(), schedule);
    }
    return ExitCode.OK;
  }

  private Set<ScheduleOption> options() {
    Set<ScheduleOption> options = EnumSet.noneOf(ScheduleOption.class);
    if (switches) {
      options.add(ScheduleOption.SWITCHES);
    }
    if (excel) {
      options.add(ScheduleOption.EXCEL);
    }
    return options;
  }

  /** Whoever adds up the column of costs should learn why it falls short. */
  private void noteCostBesideJobs(Problem problem, Schedule schedule) {
    long beside =
        schedule.cost() - new Usage(problem.instance(), schedule).cost(Activity.Type.RUNNING);
    if (problem.instance().site().isPresent()) {
      console.note(
          "A job's cost is its energy at the slots' prices. The site's bill is "
              + new Money(problem).text(schedule.cost())
              + ". --switches lists when to switch each machine.");
    } else if (beside != 0) {
      console.note(
          "Idling, starting and resting add "
              + new Money(problem).text(beside)
              + " to the jobs' costs. --switches lists when to switch each machine.");
    }
  }

  private Schedule choose(List<Schedule> schedules, @Nullable Integer makespan) {
    String makespans =
        "the makespans in "
            + source.path()
            + " are "
            + Phrases.ranges(schedules.stream().map(Schedule::makespan).toList());
    long choices = Stream.of(makespan != null, fastest, cheapest).filter(given -> given).count();
    if (choices > 1 || (choices == 0 && schedules.size() > 1)) {
      throw new InputException(
          "choose a point with one of --makespan, --fastest and --cheapest; " + makespans);
    }
    if (fastest) {
      return schedules.get(0);
    }
    int limit = makespan == null ? Integer.MAX_VALUE : makespan;
    return schedules.stream()
        .filter(schedule -> schedule.makespan() <= limit)
        .reduce((earlier, later) -> later)
        .orElseThrow(
            () ->
                new InputException(
                    "no point ends within " + Phrases.count(limit, "slot") + "; " + makespans));
  }
}
