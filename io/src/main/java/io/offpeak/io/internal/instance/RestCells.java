package io.offpeak.io.internal.instance;

import io.offpeak.core.Feature;
import io.offpeak.core.Instance;
import io.offpeak.core.Machine;
import io.offpeak.core.Rest;
import io.offpeak.core.RestSpan;
import io.offpeak.core.Schedule;
import io.offpeak.core.Span;
import io.offpeak.io.internal.table.Cell;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The column "rests" of a schedule's table. At a site the bill depends on when the machines rest,
 * which their jobs do not tell. A machine's rests stand in the row of its first job, as {@code off
 * 0-12; standby 20-24; off 60-96}. Those of a machine without a job follow in the table's first
 * row, after {@code machine 3:}.
 */
public final class RestCells {
  private static final Pattern ENTRY =
      Pattern.compile("(?:machine (\\d{1,5}): )?([a-z]+(?: \\d)?) (\\d{1,9})-(\\d{1,9})");

  private RestCells() {}

  public static boolean areNeeded(Instance instance) {
    return instance.site().isPresent() && instance.features().contains(Feature.RESTS);
  }

  /** Returns the cells that are not empty, by job. */
  public static Map<Integer, String> of(Instance instance, Schedule schedule) {
    Map<Integer, Integer> firstJobs = new HashMap<>();
    IntStream.range(0, instance.jobCount())
        .forEach(job -> firstJobs.putIfAbsent(schedule.machine(job), job));
    Map<Integer, String> cells = new TreeMap<>();
    List<String> withoutJobs = new ArrayList<>();
    for (int machine = 0; machine < schedule.rests().size(); machine++) {
      Machine stated = instance.machines().get(machine);
      String text =
          schedule.rests().get(machine).stream()
              .map(span -> RestNames.of(stated, span.rest()) + " " + span.from() + "-" + span.to())
              .collect(Collectors.joining("; "));
      Integer job = firstJobs.get(machine);
      if (!text.isEmpty() && job != null) {
        cells.put(job, text);
      } else if (!text.isEmpty()) {
        withoutJobs.add("machine " + (machine + 1) + ": " + text);
      }
    }
    withoutJobs.forEach(text -> cells.merge(0, text, (before, more) -> before + "; " + more));
    return cells;
  }

  /**
   * Adds the rests in a cell, of a row whose job runs on this machine, to those of all machines.
   */
  public static void read(Cell cell, int ofRow, Instance instance, List<List<RestSpan>> into) {
    int machine = ofRow;
    for (String text : cell.isBlank() ? new String[0] : cell.text().split(" *; *", -1)) {
      Matcher entry = ENTRY.matcher(text);
      if (entry.matches() && entry.group(1) != null) {
        machine = Integer.parseInt(entry.group(1)) - 1;
      }
      if (!entry.matches() || machine < 0 || machine >= into.size()) {
        throw cell.error(
            "is no list of rests like \"off 0-12; standby 20-24\"; correct it, or clear the cell");
      }
      Machine stated = instance.machines().get(machine);
      int rest =
          IntStream.range(0, stated.rests().size())
              .mapToObj(one -> RestNames.of(stated, one))
              .toList()
              .indexOf(entry.group(2));
      into.get(machine)
          .add(
              new RestSpan(
                  rest, Integer.parseInt(entry.group(3)), Integer.parseInt(entry.group(4))));
    }
  }

  /**
   * Tells whether a machine can keep these rests around these jobs. They may not, once a job was
   * moved.
   */
  public static boolean fit(List<RestSpan> spans, Machine machine, List<Span> jobs, int slots) {
    int last = spans.size() - 1;
    if (last < 0
        || spans.get(0).rest() != 0
        || spans.get(0).from() != 0
        || spans.get(last).rest() != 0
        || spans.get(last).to() != slots) {
      return false;
    }
    for (int i = 0; i <= last; i++) {
      RestSpan span = spans.get(i);
      if (span.rest() < 0 || (i > 0 && span.from() < spans.get(i - 1).to())) {
        return false;
      }
      Rest rest = machine.rests().get(span.rest());
      long needed = (i > 0 ? rest.stopSlots() : 0L) + (i < last ? rest.startSlots() : 0L);
      if (span.to() - span.from() < needed
          || jobs.stream().anyMatch(job -> job.from() < span.to() && span.from() < job.to())) {
        return false;
      }
    }
    return true;
  }
}
