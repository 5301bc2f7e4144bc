package io.offpeak.core.internal;

import io.offpeak.core.Feature;
import io.offpeak.core.Instance;
import io.offpeak.core.Mode;
import io.offpeak.core.RestSpan;
import io.offpeak.core.Schedule;
import io.offpeak.core.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * An instance as a flow problem. Each group sends one path for each of its machines through its
 * {@link MachineGraph}, and together the paths must hold the right number of jobs of each kind.
 * Immutable; the arrays must not be changed.
 */
public final class Network {
  private static final int MOST_FRACTION_BITS = 26;
  private static final int SCALED_COST_BITS = 48;

  public final Instance instance;
  public final Symmetry symmetry;
  public final Links links;
  public final SiteSlots site;

  /** By job. */
  public final Window[] windows;

  public final int kinds;
  public final int groups;
  public final int[] jobsOfKind;
  public final int[] shortestDuration;
  public final int[] machinesOfGroup;
  public final MachineGraph[] graphs;
  public final long[] pricesBefore;

  /** Every schedule's cost is a multiple of this. */
  public final long step;

  /** The denominator of all fixed-point amounts: multipliers, potentials and reduced costs. */
  public final long scale;

  /** The most that one slot of a job can cost in magnitude, and at least 1. */
  public final double slotCost;

  public Network(Instance instance) {
    this.instance = instance;
    links = Links.of(instance.jobs());
    site = new SiteSlots(instance);
    windows = Window.of(instance, links);
    symmetry = new Symmetry(instance, links);
    kinds = symmetry.kinds();
    groups = symmetry.groups();
    step = CostStep.of(instance);
    int costBits = Long.SIZE - Long.numberOfLeadingZeros(instance.costCeiling());
    scale = 1L << Math.max(0, Math.min(MOST_FRACTION_BITS, SCALED_COST_BITS - costBits));
    jobsOfKind = new int[kinds];
    shortestDuration = new int[kinds];
    for (int kind = 0; kind < kinds; kind++) {
      jobsOfKind[kind] = symmetry.jobs(kind).length;
      shortestDuration[kind] = instance.jobs().get(symmetry.jobs(kind)[0]).shortestDuration();
    }
    int horizon = instance.slotCount();
    pricesBefore = new long[horizon + 1];
    for (int slot = 0; slot <= horizon; slot++) {
      pricesBefore[slot] = instance.priceSum(0, slot);
    }
    Map<List<Span>, OpenSlots> calendars = new HashMap<>();
    long[] noCosts = new long[horizon + 1];
    machinesOfGroup = new int[groups];
    graphs = new MachineGraph[groups];
    for (int group = 0; group < groups; group++) {
      machinesOfGroup[group] = symmetry.machines(group).length;
      int machine = symmetry.machines(group)[0];
      OpenSlots open =
          calendars.computeIfAbsent(
              instance.machines().get(machine).closed(), closed -> new OpenSlots(closed, horizon));
      graphs[group] =
          new MachineGraph(instance, machine, waysOn(machine), open, site, pricesBefore, noCosts);
    }
    slotCost = dearestSlot();
  }

  private double dearestSlot() {
    long highestRate = 0;
    for (MachineGraph graph : graphs) {
      for (long rate : graph.rate) {
        highestRate = Math.max(highestRate, rate);
      }
    }
    long highestPrice = 0;
    for (long price : instance.prices()) {
      highestPrice = Math.max(highestPrice, Math.abs(price));
    }
    return (double) Math.max(1, highestRate * highestPrice);
  }

  /** Returns the lowest cost that a schedule can have at or above this fixed-point amount. */
  public long roundUp(long scaled) {
    return -Math.floorDiv(Math.floorDiv(-scaled, scale), step) * step;
  }

  /**
   * Returns whether jobs differ in duration alone. Then the modes of every graph are the kinds, and
   * two jobs can always run in the slots of one that is as long as both.
   */
  public boolean hasUniformJobs() {
    return Set.of(Feature.CLOSED_SPANS, Feature.IDLE_POWER, Feature.RESTS)
        .containsAll(instance.features());
  }

  /**
   * Returns whether a site or a link ties one machine to another, and not only the count of jobs.
   */
  public boolean hasTies() {
    return site.exists || links.count() > 0;
  }

  private List<MachineGraph.Way> waysOn(int machine) {
    List<MachineGraph.Way> ways = new ArrayList<>();
    for (int kind = 0; kind < kinds; kind++) {
      int number = symmetry.jobs(kind)[0];
      if (instance.jobs().get(number).listedModes().isEmpty()) {
        ways.add(way(kind, instance.mode(number, machine)));
      }
    }
    symmetry.listedOn(machine).forEach(listed -> ways.add(way(listed.kind(), listed.mode())));
    ways.sort(Comparator.comparingInt(way -> way.mode().duration()));
    return ways;
  }

  private MachineGraph.Way way(int kind, Mode mode) {
    int job = symmetry.jobs(kind)[0];
    return new MachineGraph.Way(kind, mode, windows[job], instance.jobs().get(job).pauses());
  }

  /**
   * Returns which of its own modes a job runs in, if it runs on a machine in this mode of that
   * machine's graph.
   */
  public int modeOfJob(int job, int machine, int modeInGraph) {
    List<Mode> listed = instance.jobs().get(job).listedModes();
    return listed.isEmpty()
        ? machine
        : listed.indexOf(graphs[symmetry.groupOf(machine)].mode(modeInGraph, machine));
  }

  /**
   * Returns a schedule for a site, in which each machine rests so that it draws these rates, by
   * slot.
   */
  public Schedule scheduleDrawing(int[] modes, int[] starts, long[][] rates) {
    List<List<Span>> busy = new ArrayList<>();
    instance.machines().forEach(machine -> busy.add(new ArrayList<>()));
    for (int job = 0; job < starts.length; job++) {
      busy.get(instance.mode(job, modes[job]).machine())
          .add(new Span(starts[job], instance.end(job, modes[job], starts[job])));
    }
    List<List<RestSpan>> rests =
        IntStream.range(0, rates.length)
            .mapToObj(
                machine ->
                    graphs[symmetry.groupOf(machine)].states.restsDrawing(
                        busy.get(machine), rates[machine]))
            .toList();
    return Schedule.ofModes(instance, modes, starts, rests);
  }

  /** Returns which mode of its machine's graph a job of a schedule runs in. */
  public int modeInGraph(Schedule schedule, int job) {
    Mode mode = instance.mode(job, schedule.mode(job));
    MachineGraph graph = graphs[symmetry.groupOf(mode.machine())];
    int index = 0;
    while (graph.kind[index] != symmetry.kindOf(job)
        || !graph.mode(index, mode.machine()).equals(mode)) {
      index++;
    }
    return index;
  }

  /** Returns each group as often as it has machines, in rising order. */
  public int[] groupsInOrder() {
    int[] order = new int[instance.machineCount()];
    Arrays.setAll(order, symmetry::groupOf);
    Arrays.sort(order);
    return order;
  }

  /** Returns an empty draft. */
  public Draft draft() {
    return new Draft();
  }

  /** Turns paths into a schedule, by giving their kinds and groups particular jobs and machines. */
  public final class Draft {
    private final int[] namedJobs = new int[kinds];
    private final int[] namedMachines = new int[groups];
    private final int[] modes = new int[instance.jobCount()];
    private final int[] starts = new int[instance.jobCount()];
    private final long[][] rates =
        new long[site.exists ? instance.machineCount() : 0][instance.slotCount()];
    private int group;
    private int machine;

    private Draft() {}

    /** Begins the path of the group's next machine. */
    public void beginPath(int ofGroup) {
      group = ofGroup;
      machine = symmetry.machines(group)[namedMachines[group]++];
    }

    /**
     * Adds an arc to that path: a mode of the group's graph, or {@code ~step}. Only a site needs
     * the steps.
     */
    public void add(int way, int start) {
      MachineGraph graph = graphs[group];
      for (int slot = start; site.exists && slot < graph.arcEnd(way, start); slot++) {
        rates[machine][slot] = graph.arcRate(way, start, slot);
      }
      if (way >= 0) {
        int job = symmetry.jobs(graph.kind[way])[namedJobs[graph.kind[way]]++];
        modes[job] = modeOfJob(job, machine, way);
        starts[job] = start;
      }
    }

    /** Returns the schedule. The paths must hold every job once. */
    public Schedule finish() {
      return site.exists
          ? scheduleDrawing(modes, starts, rates)
          : Schedule.ofModes(instance, modes, starts);
    }
  }
}
