package io.offpeak.io.workshop;

import io.offpeak.core.Schedule;
import io.offpeak.io.internal.text.Words;
import java.math.BigDecimal;
import java.time.ZonedDateTime;
import java.util.List;

/**
 * One schedule in a planner's terms.
 *
 * @param end when the last job ends
 * @param cost the whole bill, in the workshop's currency
 * @param bookings one for each job, in the order in which they were added
 * @param schedule the same in slots and whole numbers, as files and the verifier take it
 */
public record WorkPlan(
    ZonedDateTime end, BigDecimal cost, List<Booking> bookings, Schedule schedule) {

  /**
   * Where and when a job runs.
   *
   * @param job the job
   * @param machine the machine that runs it
   * @param start when it starts
   * @param end when its last slot ends, pauses included
   */
  public record Booking(
      JobHandle job, MachineHandle machine, ZonedDateTime start, ZonedDateTime end) {}

  /** Copies the list of bookings. */
  public WorkPlan {
    bookings = List.copyOf(bookings);
  }

  /** Returns where and when a job runs. */
  public Booking of(JobHandle job) {
    if (job.number >= bookings.size() || !bookings.get(job.number).job.equals(job)) {
      throw Words.error(
          "job %q is not in this plan; add it to the workshop before the solve", job.name());
    }
    return bookings.get(job.number);
  }
}
