package io.offpeak.core.internal;

import io.offpeak.core.Instance;
import io.offpeak.core.Job;
import io.offpeak.core.Machine;
import io.offpeak.core.Mode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;

/**
 * An instance's interchangeable parts. A <em>kind</em> is a set of equal jobs that no link touches,
 * or one job that a link does. A <em>group</em> is a set of equal machines on which the same kinds
 * list the same modes. Kinds are numbered by their shortest duration, groups by their rate, and
 * both after that by their first member. Immutable.
 */
public final class Symmetry {
  private final Partition kinds;
  private final Partition groups;
  private final List<List<ListedMode>> listedByMachine = new ArrayList<>();

  /**
   * A mode that a kind lists on some machine, moved to machine 0 so that it can equal another's.
   */
  record ListedMode(int kind, Mode mode) {}

  public Symmetry(Instance instance) {
    this(instance, Links.of(instance.jobs()));
  }

  Symmetry(Instance instance, Links links) {
    List<Job> jobs = instance.jobs();
    List<Machine> machines = instance.machines();
    kinds =
        new Partition(
            jobs.size(),
            job -> links.isLinked(job) ? job : jobs.get(job),
            job -> jobs.get(job).shortestDuration());
    for (int machine = 0; machine < machines.size(); machine++) {
      listedByMachine.add(new ArrayList<>());
    }
    for (int kind = 0; kind < kinds.members.length; kind++) {
      for (Mode mode : jobs.get(kinds.members[kind][0]).listedModes()) {
        listedByMachine.get(mode.machine()).add(new ListedMode(kind, mode.on(0)));
      }
    }
    groups =
        new Partition(
            machines.size(),
            machine -> List.of(machines.get(machine), listedByMachine.get(machine)),
            machine -> machines.get(machine).rate().orElse(0));
  }

  List<ListedMode> listedOn(int machine) {
    return listedByMachine.get(machine);
  }

  public int kinds() {
    return kinds.members.length;
  }

  public int groups() {
    return groups.members.length;
  }

  public int kindOf(int job) {
    return kinds.partOf[job];
  }

  public int groupOf(int machine) {
    return groups.partOf[machine];
  }

  /** Returns a kind's jobs in rising order. The array is shared, and must not be changed. */
  public int[] jobs(int kind) {
    return kinds.members[kind];
  }

  /** Returns a group's machines in rising order. The array is shared, and must not be changed. */
  public int[] machines(int group) {
    return groups.members[group];
  }

  /** Items with equal keys form a part. Parts go by rising rank, and then by their first item. */
  private static final class Partition {
    final int[][] members;
    final int[] partOf;

    Partition(int items, IntFunction<Object> key, IntToLongFunction rank) {
      Map<Object, List<Integer>> byKey = new LinkedHashMap<>();
      for (int item = 0; item < items; item++) {
        byKey.computeIfAbsent(key.apply(item), unused -> new ArrayList<>()).add(item);
      }
      List<List<Integer>> parts = new ArrayList<>(byKey.values());
      parts.sort(Comparator.comparingLong(part -> rank.applyAsLong(part.get(0))));
      members = new int[parts.size()][];
      partOf = new int[items];
      for (int part = 0; part < members.length; part++) {
        members[part] = new int[parts.get(part).size()];
        for (int i = 0; i < members[part].length; i++) {
          members[part][i] = parts.get(part).get(i);
          partOf[members[part][i]] = part;
        }
      }
    }
  }
}
