package io.offpeak.heuristics.internal.flow;

import io.offpeak.core.Instance;
import io.offpeak.core.Schedule;
import io.offpeak.core.internal.CostStep;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * An instance with its symmetry removed: jobs of one duration form a <em>kind</em>, and machines of
 * one rate a <em>group</em>. Both are numbered in rising order. Immutable.
 */
final class Network {
  private static final int MOST_FRACTION_BITS = 26;
  private static final int SCALED_COST_BITS = 48;

  final Instance instance;
  final int kinds;
  final int groups;
  final int[] duration;
  final int[] jobsOfKind;
  final long[] rate;
  final int[] machinesOfGroup;
  final long[] pricesBefore;

  /**
   * By node, the lowest mean price over the jobs that start there, and over those that end there.
   */
  final double[] cheapestFrom;

  final double[] cheapestUntil;

  /** The denominator of all fixed-point amounts: multipliers, potentials and reduced costs. */
  final long scale;

  /** Every schedule's cost is a multiple of this. */
  final long step;

  /** The most that one slot of work can cost in magnitude, and at least 1. */
  final double slotCost;

  /** The columns that every master LP has: the box's sides by kind, and the idle path by group. */
  final Column[] buy;

  final Column[] sell;
  final Column[] idle;

  private final int[] jobsByKind;
  private final int[] machinesByGroup;

  Network(Instance instance) {
    this.instance = instance;
    duration = instance.distinctDurations();
    rate = Arrays.stream(instance.rates()).distinct().sorted().toArray();
    kinds = duration.length;
    groups = rate.length;
    jobsOfKind = new int[kinds];
    for (int job = 0; job < instance.jobCount(); job++) {
      jobsOfKind[kindOf(job)]++;
    }
    machinesOfGroup = new int[groups];
    for (int machine = 0; machine < instance.machineCount(); machine++) {
      machinesOfGroup[groupOf(machine)]++;
    }
    jobsByKind = sorted(instance.jobCount(), Comparator.comparingInt(instance::duration));
    machinesByGroup = sorted(instance.machineCount(), Comparator.comparingLong(instance::rate));
    pricesBefore = new long[instance.slotCount() + 1];
    Arrays.setAll(pricesBefore, slot -> instance.priceSum(0, slot));
    cheapestFrom = new double[pricesBefore.length];
    cheapestUntil = new double[pricesBefore.length];
    findCheapestWindows();
    int costBits = Long.SIZE - Long.numberOfLeadingZeros(instance.costCeiling());
    scale = 1L << Math.max(0, Math.min(MOST_FRACTION_BITS, SCALED_COST_BITS - costBits));
    step = CostStep.of(instance);
    long highestPrice = Arrays.stream(instance.prices()).map(Math::abs).max().orElseThrow();
    slotCost = (double) Math.max(1, rate[groups - 1] * highestPrice);
    buy =
        IntStream.range(0, kinds).mapToObj(kind -> Column.boxSide(kind, 1)).toArray(Column[]::new);
    sell =
        IntStream.range(0, kinds).mapToObj(kind -> Column.boxSide(kind, -1)).toArray(Column[]::new);
    idle = new Column[groups];
    Arrays.setAll(idle, group -> Column.of(this, Path.idle(this, group)));
  }

  private void findCheapestWindows() {
    Arrays.fill(cheapestFrom, Instance.MAX_COST);
    Arrays.fill(cheapestUntil, Instance.MAX_COST);
    for (int slots : duration) {
      for (int end = slots; end < pricesBefore.length; end++) {
        double mean = (double) (pricesBefore[end] - pricesBefore[end - slots]) / slots;
        cheapestFrom[end - slots] = Math.min(cheapestFrom[end - slots], mean);
        cheapestUntil[end] = Math.min(cheapestUntil[end], mean);
      }
    }
  }

  private static int[] sorted(int count, Comparator<Integer> order) {
    return IntStream.range(0, count).boxed().sorted(order).mapToInt(Integer::intValue).toArray();
  }

  private int kindOf(int job) {
    return Arrays.binarySearch(duration, instance.duration(job));
  }

  private int groupOf(int machine) {
    return Arrays.binarySearch(rate, instance.rate(machine));
  }

  /** Returns the slots that an arc spans: a job of this kind, or {@link Path#IDLE}. */
  int length(int kind) {
    return kind == Path.IDLE ? 1 : duration[kind];
  }

  int machines() {
    return machinesByGroup.length;
  }

  /** Returns the lowest cost that a schedule can have at or above this fixed-point amount. */
  long roundUp(long scaled) {
    return -Math.floorDiv(Math.floorDiv(-scaled, scale), step) * step;
  }

  /** Names the jobs and machines of these paths, which come by group and hold every job once. */
  Schedule schedule(Path[] paths) {
    int[] nextOfKind = new int[kinds];
    for (int kind = 1; kind < kinds; kind++) {
      nextOfKind[kind] = nextOfKind[kind - 1] + jobsOfKind[kind - 1];
    }
    int[] machines = new int[jobsByKind.length];
    int[] starts = new int[jobsByKind.length];
    for (int place = 0; place < paths.length; place++) {
      Path path = paths[place];
      for (int arc = 0; arc < path.size(); arc++) {
        int job = jobsByKind[nextOfKind[path.kinds[arc]]++];
        machines[job] = machinesByGroup[place];
        starts[job] = path.starts[arc];
      }
    }
    return Schedule.of(instance, machines, starts);
  }
}
