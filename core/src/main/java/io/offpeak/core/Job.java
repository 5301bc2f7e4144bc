package io.offpeak.core;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * A job of an {@link Instance}. Either it has one duration and may run on every machine, or it
 * lists its modes. Immutable: each {@code with} method returns a changed copy.
 */
public final class Job {
  /** The due time of a job that has none. */
  public static final int NEVER_DUE = Integer.MAX_VALUE;

  private static final int UNSTATED = -1;

  private final int duration;
  private final long rate;
  private final List<Mode> modes;
  private final int release;
  private final int due;
  private final List<Long> profile;
  private final List<Integer> after;
  private final boolean pauses;

  private Job(int duration, long rate, List<Long> profile, List<Mode> modes) {
    this.duration = duration;
    this.rate = rate;
    this.profile = profile;
    this.modes = modes;
    release = 0;
    due = NEVER_DUE;
    after = List.of();
    pauses = false;
  }

  private Job(Job work, int release, int due, List<Integer> after, boolean pauses) {
    duration = work.duration;
    rate = work.rate;
    profile = work.profile;
    modes = work.modes;
    this.release = release;
    this.due = due;
    this.after = after;
    this.pauses = pauses;
  }

  /** Returns a job that takes this many slots on any machine, at that machine's rate. */
  public static Job ofDuration(int duration) {
    Require.atLeast("a job's duration", duration, 1);
    return new Job(duration, UNSTATED, List.of(), List.of());
  }

  /** Returns a job that takes this many slots on any machine, at this rate on all of them. */
  public static Job ofDuration(int duration, long rate) {
    Require.atLeast("a job's duration", duration, 1);
    Require.atLeast("a job's rate", rate, 0);
    return new Job(duration, rate, List.of(), List.of());
  }

  /** Returns a job that draws these rates on any machine, one in each working slot. */
  public static Job ofProfile(long... rates) {
    Mode mode = Mode.ofProfile(0, rates);
    return new Job(mode.duration(), mode.rate(), mode.profile(), List.of());
  }

  /** Returns a job that runs in one of these modes. A machine may occur in several. */
  public static Job ofModes(List<Mode> modes) {
    Require.that(!modes.isEmpty(), "a job has no modes; give at least one");
    return new Job(UNSTATED, UNSTATED, List.of(), List.copyOf(modes));
  }

  /** Returns a job that runs in one of these modes. A machine may occur in several. */
  public static Job ofModes(Mode... modes) {
    return ofModes(List.of(modes));
  }

  /** Lets the job start in this slot at the earliest. */
  public Job withRelease(int release) {
    Require.atLeast("a job's release", release, 0);
    return new Job(this, release, due, after, pauses);
  }

  /** Makes the job end before this slot begins. */
  public Job withDue(int due) {
    Require.atLeast("a job's due time", due, 0);
    return new Job(this, release, due, after, pauses);
  }

  /** Lets the job start only when all these jobs, counted from 0, have ended. */
  public Job withAfter(int... jobs) {
    Require.atLeast("a job's predecessor", Arrays.stream(jobs).min().orElse(0), 0);
    return new Job(
        this, release, due, Arrays.stream(jobs).sorted().distinct().boxed().toList(), pauses);
  }

  /**
   * Says whether the job may stand through closed spans. Meanwhile it holds its machine, which
   * idles.
   */
  public Job withPauses(boolean pauses) {
    return new Job(this, release, due, after, pauses);
  }

  /** Returns the jobs that must have ended when it starts, in rising order. */
  public List<Integer> after() {
    return after;
  }

  /** Returns whether it may stand through closed spans. */
  public boolean pauses() {
    return pauses;
  }

  /**
   * Returns its rate in each working slot on every machine, or none unless {@link #ofProfile} made
   * it.
   */
  public List<Long> profile() {
    return profile;
  }

  /** Returns its duration on every machine, or empty if it lists its modes. */
  public OptionalInt duration() {
    return duration == UNSTATED ? OptionalInt.empty() : OptionalInt.of(duration);
  }

  /** Returns its highest rate on every machine, or empty if that is the machine's or the mode's. */
  public OptionalLong rate() {
    return rate == UNSTATED ? OptionalLong.empty() : OptionalLong.of(rate);
  }

  /** Returns the modes that it lists, which are none if it may run on every machine. */
  public List<Mode> listedModes() {
    return modes;
  }

  /** Returns the slots that its quickest mode takes. */
  public int shortestDuration() {
    int shortest = modes.isEmpty() ? duration : Integer.MAX_VALUE;
    for (Mode mode : modes) {
      shortest = Math.min(shortest, mode.duration());
    }
    return shortest;
  }

  /** Returns the first slot in which it may run. */
  public int release() {
    return release;
  }

  /** Returns the slot before which it must end, or {@link #NEVER_DUE}. */
  public int due() {
    return due;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Job that
        && duration == that.duration
        && rate == that.rate
        && release == that.release
        && due == that.due
        && pauses == that.pauses
        && after.equals(that.after)
        && profile.equals(that.profile)
        && modes.equals(that.modes);
  }

  @Override
  public int hashCode() {
    return Objects.hash(duration, rate, profile, modes, release, due, after, pauses);
  }

  @Override
  public String toString() {
    return (modes.isEmpty() ? duration + " slots" : modes.toString())
        + (rate == UNSTATED ? "" : " at " + (profile.isEmpty() ? rate : profile))
        + (pauses ? " with pauses" : "")
        + (after.isEmpty() ? "" : " after " + after)
        + (release == 0 ? "" : " from " + release)
        + (due == NEVER_DUE ? "" : " by " + due);
  }
}
