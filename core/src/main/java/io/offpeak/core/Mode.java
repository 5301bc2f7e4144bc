package io.offpeak.core;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * One way to run a job.
 *
 * @param machine the machine, counted from 0
 * @param duration the slots that the job works there, 1 or more
 * @param rate what the machine draws in each of them, 0 or more; with a profile, its highest rate
 * @param profile the rate in each working slot, or empty if the rate is steady
 */
public record Mode(int machine, int duration, long rate, List<Long> profile) {
  /** Rejects a value outside its range, and a profile that does not go with the other values. */
  public Mode {
    Require.atLeast("a mode's machine", machine, 0);
    Require.atLeast("a mode's duration", duration, 1);
    Require.atLeast("a mode's rate", rate, 0);
    profile = List.copyOf(profile);
    if (!profile.isEmpty()) {
      Require.atLeast("a profile's rate", Collections.min(profile), 0);
      Require.that(
          profile.size() == duration && Collections.max(profile) == rate,
          "a mode's duration and rate are not its profile's length and highest rate; use Mode.ofProfile");
    }
  }

  /**
   * Creates a mode with a steady rate.
   *
   * @param machine the machine, counted from 0
   * @param duration the slots that the job works there, 1 or more
   * @param rate what the machine draws in each of them, 0 or more
   */
  public Mode(int machine, int duration, long rate) {
    this(machine, duration, rate, List.of());
  }

  /** Returns the mode that draws these rates, one in each working slot. */
  public static Mode ofProfile(int machine, long... rates) {
    return new Mode(
        machine,
        rates.length,
        Arrays.stream(rates).max().orElse(0),
        Arrays.stream(rates).boxed().toList());
  }

  /** Returns the same way of working on another machine. */
  public Mode on(int otherMachine) {
    return new Mode(otherMachine, duration, rate, profile);
  }

  /** Returns the rate in a working slot, counted from 0. */
  public long rateIn(int workingSlot) {
    return profile.isEmpty() ? rate : profile.get(workingSlot);
  }

  @Override
  public String toString() {
    return "Mode[machine="
        + machine
        + (profile.isEmpty() ? ", duration=" + duration + ", rate=" + rate : ", profile=" + profile)
        + "]";
  }
}
