package io.offpeak.testkit;

import io.offpeak.core.Front;
import io.offpeak.core.Instance;
import io.offpeak.core.Job;
import io.offpeak.core.Machine;
import io.offpeak.core.Mode;
import io.offpeak.core.Point;
import io.offpeak.core.Rest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The true front of a tiny instance, plain or not, from every split of the jobs among the machines
 * and every order, mode and start on each. With a site, steps, pauses or profiles, it tries all
 * that the machines can do together, slot by slot.
 */
public final class BruteForce {
  private static final long NONE = Long.MAX_VALUE;

  private final Instance instance;
  private final int horizon;
  private final int sets;

  private BruteForce(Instance instance) {
    this.instance = instance;
    horizon = instance.slotCount();
    sets = 1 << instance.jobCount();
  }

  /**
   * Returns the front, which is empty if no schedule exists. Its time grows exponentially with the
   * jobs and, slot by slot, with the machines.
   */
  public static Front front(Instance instance) {
    return TinyShops.UNTIED.containsAll(instance.features())
        ? new BruteForce(instance).front()
        : SlotSweep.front(instance);
  }

  private Front front() {
    long[][][] costs = new long[instance.machineCount()][][];
    Arrays.setAll(costs, this::cheapestAlone);
    List<Point> points = new ArrayList<>();
    for (int deadline = 1; deadline <= horizon; deadline++) {
      long[] best = costs[0][deadline].clone();
      for (int machine = 1; machine < costs.length; machine++) {
        long[] alone = costs[machine][deadline];
        for (int set = sets - 1; set >= 0; set--) {
          best[set] = plus(best[set], alone[0]);
          for (int mine = set; mine > 0; mine = (mine - 1) & set) {
            best[set] = Math.min(best[set], plus(best[set ^ mine], alone[mine]));
          }
        }
      }
      if (best[sets - 1] != NONE) {
        points.add(new Point(deadline, best[sets - 1]));
      }
    }
    return Front.of(points);
  }

  /** For each deadline and set of jobs, the lowest cost at which this machine runs just those. */
  private long[][] cheapestAlone(int number) {
    Machine machine = instance.machines().get(number);
    // By time and set: the machine has just ended the set's last job; it is ready after the set.
    long[][] ended = table();
    long[][] ready = table();
    long[][] cheapest = table();
    ended[0][0] = 0;
    for (int time = 0; time <= horizon; time++) {
      long[][] gap = gapsFrom(machine, time);
      long toHorizon = gap[horizon][machine.rests().isEmpty() ? 0 : 1];
      for (int set = 0; set < sets; set++) {
        for (int until = time; until <= horizon && ended[time][set] != NONE; until++) {
          ready[until][set] = Math.min(ready[until][set], plus(ended[time][set], gap[until][0]));
        }
        long earlier = time == 0 ? NONE : cheapest[time - 1][set];
        cheapest[time][set] = Math.min(earlier, plus(ended[time][set], toHorizon));
      }
      for (int job = 0; job < instance.jobCount(); job++) {
        for (int index = 0; index < instance.modeCount(job); index++) {
          Mode mode = instance.mode(job, index);
          if (mode.machine() == number && mayRun(instance.jobs().get(job), mode, time)) {
            long cost = energy(mode.rate(), time, mode.duration());
            long[] after = ended[time + mode.duration()];
            for (int set = 1 << job; set < sets; set = (set + 1) | 1 << job) {
              after[set] = Math.min(after[set], plus(ready[time][set ^ 1 << job], cost));
            }
          }
        }
      }
    }
    return cheapest;
  }

  private boolean mayRun(Job job, Mode mode, int start) {
    long end = (long) start + mode.duration();
    return start >= job.release()
        && end <= Math.min(job.due(), horizon)
        && instance.machines().get(mode.machine()).closed().stream()
            .allMatch(span -> end <= span.from() || span.to() <= start);
  }

  /** By time and state, the cheapest way there without a job. State 0 is ready, 1 + i is rest i. */
  private long[][] gapsFrom(Machine machine, int since) {
    long[][] cost = new long[horizon + 1][1 + machine.rests().size()];
    for (long[] row : cost) {
      Arrays.fill(row, NONE);
    }
    reach(machine, cost, since, since == 0 && !machine.rests().isEmpty() ? 1 : 0, 0);
    return cost;
  }

  private void reach(Machine machine, long[][] cost, int time, int state, long paid) {
    if (paid >= cost[time][state]) {
      return;
    }
    cost[time][state] = paid;
    for (int next = cost[time].length - 1; next >= 0; next--) {
      int slots = 1;
      long rate = machine.idleRate();
      if (state > 0 && next == state) {
        rate = machine.rests().get(state - 1).rate();
      } else if (state > 0 && next > 0) {
        continue;
      } else if (state != next) {
        Rest rest = machine.rests().get(state + next - 1);
        slots = state == 0 ? rest.stopSlots() : rest.startSlots();
        rate = state == 0 ? rest.stopRate() : rest.startRate();
      }
      if (slots <= horizon - time) {
        reach(machine, cost, time + slots, next, paid + energy(rate, time, slots));
      }
    }
  }

  private long energy(long rate, int start, int slots) {
    long cost = 0;
    for (int slot = start; slot < start + slots; slot++) {
      cost += rate * instance.price(slot);
    }
    return cost;
  }

  private long[][] table() {
    long[][] table = new long[horizon + 1][sets];
    for (long[] row : table) {
      Arrays.fill(row, NONE);
    }
    return table;
  }

  private static long plus(long first, long second) {
    return first == NONE || second == NONE ? NONE : first + second;
  }
}
