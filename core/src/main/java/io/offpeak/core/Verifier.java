package io.offpeak.core;

import java.util.Arrays;

/**
 * Checks schedules and bounds from the instance's raw numbers. It shares no logic with the solvers,
 * not even the running sums of prices, so that one fault cannot fool both.
 */
public final class Verifier {
  private Verifier() {}

  /**
   * Checks every schedule, every bound that has a certificate, and that no bound contradicts a
   * schedule. Bounds that rest on a search or on SCIP cannot be checked any further.
   *
   * @throws VerificationException at the first fault
   */
  public static void check(Result result) {
    checkSchedules(result);
    CertificateCheck certificates = new CertificateCheck(result.instance());
    for (Bound bound : result.bounds()) {
      Multipliers multipliers = bound.multipliers();
      if (multipliers != null) {
        certificates.check(bound, multipliers);
      }
    }
  }

  /**
   * Checks that every job runs once, inside the slots and alone on its machine, and that the
   * makespan and the cost are as claimed.
   *
   * @throws VerificationException at the first fault
   */
  public static void check(Instance instance, Schedule schedule) {
    int jobs = instance.jobCount();
    if (schedule.jobCount() != jobs) {
      throw fault(schedule, "it places " + schedule.jobCount() + " jobs, but there are " + jobs);
    }
    long[] byStart = new long[jobs];
    for (int job = 0; job < jobs; job++) {
      int machine = schedule.machine(job);
      int start = schedule.start(job);
      if (machine < 0 || machine >= instance.machineCount()) {
        throw fault(
            schedule, "job " + job + " is on machine " + machine + ", which does not exist");
      }
      if (start < 0 || start > instance.slotCount() - instance.duration(job)) {
        throw fault(
            schedule,
            "job "
                + job
                + " starts at "
                + start
                + " and leaves the "
                + instance.slotCount()
                + " slots");
      }
      byStart[job] = (long) start << Integer.SIZE | job;
    }
    Arrays.sort(byStart);
    int[] freeFrom = new int[instance.machineCount()];
    int makespan = 0;
    long cost = 0;
    for (long entry : byStart) {
      int job = (int) entry;
      int machine = schedule.machine(job);
      int start = schedule.start(job);
      int end = start + instance.duration(job);
      if (start < freeFrom[machine]) {
        throw fault(
            schedule,
            "job "
                + job
                + " starts at "
                + start
                + " on machine "
                + machine
                + ", which is busy until "
                + freeFrom[machine]);
      }
      freeFrom[machine] = end;
      makespan = Math.max(makespan, end);
      for (int slot = start; slot < end; slot++) {
        cost += instance.rate(machine) * instance.price(slot);
      }
    }
    if (makespan != schedule.makespan()) {
      throw fault(schedule, "its last job ends at " + makespan);
    }
    if (cost != schedule.cost()) {
      throw fault(schedule, "it costs " + cost + ", not " + schedule.cost());
    }
  }

  /**
   * Does the quick part of {@link #check(Result)}: everything but the certificates.
   *
   * @throws VerificationException at the first fault
   */
  public static void checkSchedules(Result result) {
    for (Schedule schedule : result.schedules()) {
      check(result.instance(), schedule);
      if (schedule.makespan() > result.horizon()) {
        throw fault(schedule, "it misses the deadline of " + result.horizon());
      }
      if (result.lowerBound(schedule.makespan()).orElse(Long.MIN_VALUE) > schedule.cost()) {
        throw fault(schedule, "it is cheaper than a lower bound allows, so that bound is wrong");
      }
    }
  }

  private static VerificationException fault(Schedule schedule, String what) {
    return new VerificationException(
        "the schedule for makespan " + schedule.makespan() + ": " + what);
  }
}
