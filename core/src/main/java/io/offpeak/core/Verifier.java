package io.offpeak.core;

import io.offpeak.core.internal.verify.CertificateCheck;
import io.offpeak.core.internal.verify.ScheduleCheck;
import java.util.function.Consumer;

/**
 * Checks schedules and bounds from the instance's raw numbers. It shares no logic with the solvers,
 * not even the running sums of prices, so that one fault cannot fool both.
 */
public final class Verifier {
  private Verifier() {}

  /**
   * Checks every schedule, every bound that has a certificate, and that no bound contradicts a
   * schedule. Bounds without a certificate cannot be checked any further.
   *
   * @throws VerificationException at the first fault
   */
  public static void check(Result result) {
    checkSchedules(result);
    result.bounds().forEach(forCertificates(result.instance()));
  }

  /**
   * Returns a check of one bound at a time, set up once for the instance. It throws a {@link
   * VerificationException} at a false certificate, and passes over a bound that has none. Give each
   * thread its own.
   */
  public static Consumer<Bound> forCertificates(Instance instance) {
    return new CertificateCheck(instance)::check;
  }

  /**
   * Checks that every job runs once, in one of its modes, inside its window, after those that it
   * waits for and alone on an open machine, that each machine has time to start and stop, that the
   * site keeps to its limit, and that the makespan and the cost are as claimed.
   *
   * @throws VerificationException at the first fault
   */
  public static void check(Instance instance, Schedule schedule) {
    ScheduleCheck.check(instance, schedule);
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
        throw ScheduleCheck.fault(schedule, "it misses the deadline of " + result.horizon());
      }
      if (result.lowerBound(schedule.makespan()).orElse(Long.MIN_VALUE) > schedule.cost()) {
        throw ScheduleCheck.fault(
            schedule, "it is cheaper than a lower bound allows, so that bound is wrong");
      }
    }
  }
}
