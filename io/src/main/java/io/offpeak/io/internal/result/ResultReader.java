package io.offpeak.io.internal.result;

import io.offpeak.core.Bound;
import io.offpeak.core.Point;
import io.offpeak.core.Result;
import io.offpeak.core.Schedule;
import io.offpeak.core.Status;
import io.offpeak.core.VerificationException;
import io.offpeak.core.Verifier;
import io.offpeak.io.Problem;
import io.offpeak.io.internal.file.JsonIn;
import io.offpeak.io.internal.text.Decimals;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.WeakHashMap;

/** Reads a {@code result.json}, and believes none of it. */
public final class ResultReader {
  /** A result is known by identity, and has no field that says where it came from. */
  private static final Set<Result> READ =
      Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

  private final ClaimedResult claims;
  private final Problem problem;

  private ResultReader(ClaimedResult claims) {
    this.claims = claims;
    problem = claims.problem;
  }

  /**
   * Reads a result and checks all but its certificates, which {@link Verifier#check(Result)} does.
   *
   * @throws io.offpeak.io.InputException if the file is no result, or has a newer format
   * @throws VerificationException if it claims anything false or unsupported
   */
  public static ResultFile read(Path file) {
    ClaimedResult claims = JsonIn.strict(file, in -> new ClaimedResult(in, file.toString()));
    Result result = new ResultReader(claims).checkedResult();
    READ.add(result);
    return new ResultFile(claims.problem, result, claims.method, claims.seed, claims.notes);
  }

  /** Tells what can be believed of a result: all of it, unless it was read from a file. */
  public static Grounds grounds(Result result) {
    return READ.contains(result) ? Grounds.of(result) : new Grounds(result, result);
  }

  private Result checkedResult() {
    Result result =
        Result.of(
            problem.instance(),
            claims.deadline,
            schedules(),
            claims.bounds.stream().map(this::bound).toList(),
            claims.status == Status.STOPPED,
            claims.elapsed);
    Verifier.checkSchedules(result);
    claims.points.forEach(point -> checkLowerBound(point, result.lowerBound(point.makespan())));
    if (result.status() != claims.status) {
      throw new VerificationException(
          "the status is "
              + ResultFile.word(claims.status)
              + ", but the listed bounds "
              + (claims.status == Status.OPTIMAL ? "do not prove" : "prove")
              + " the whole front");
    }
    Boolean proven = claims.deadlineProven;
    if (proven != null && claims.deadline.isEmpty()) {
      throw new VerificationException("deadlineProven is " + proven + ", but there is no deadline");
    }
    if (proven != null && proven != result.isProven(result.horizon())) {
      throw new VerificationException(
          "deadlineProven is "
              + proven
              + ", but the listed bounds "
              + (proven ? "do not prove" : "prove")
              + " the answer for that deadline");
    }
    return result;
  }

  /** Checks the order here, since a {@link Result} would drop a dominated point unseen. */
  private List<Schedule> schedules() {
    if (claims.points.isEmpty()) {
      throw new VerificationException("there are no points");
    }
    List<Schedule> schedules = new ArrayList<>();
    Point before = null;
    for (ClaimedPoint claim : claims.points) {
      String subject = "the schedule for makespan " + claim.makespan();
      if (claim.machines().length != claim.starts().length) {
        throw fault(
            subject,
            "it has "
                + claim.machines().length
                + " machines for "
                + claim.starts().length
                + " starts");
      }
      int[] modes = claim.modes() == null ? claim.machines() : claim.modes();
      if (modes.length != claim.starts().length) {
        throw fault(
            subject, "it has " + modes.length + " modes for " + claim.starts().length + " starts");
      }
      Point point = new Point(claim.makespan(), units(claim.cost(), subject));
      if (before != null && point.makespan() <= before.makespan()) {
        throw fault(subject, "it follows makespan " + before.makespan() + ", out of order");
      }
      if (before != null && point.cost() >= before.cost()) {
        throw fault(subject, "it is dominated by the one for makespan " + before.makespan());
      }
      schedules.add(
          Schedule.claimed(
              claim.machines(),
              modes,
              claim.starts(),
              problem.instance().site().isPresent() ? claim.rests() : List.of(),
              point));
      before = point;
    }
    return schedules;
  }

  private Bound bound(ClaimedBound claim) {
    String subject = "the bound for deadline " + claim.deadline;
    int slots = problem.instance().slotCount();
    if (claim.deadline < 0 || claim.deadline > slots) {
      throw fault(subject, "there are " + slots + " slots");
    }
    long cost = claim.cost.map(amount -> units(amount, subject)).orElse(Bound.NO_SCHEDULE);
    try {
      return claim.withCost(cost);
    } catch (IllegalArgumentException malformed) {
      throw fault(subject, String.valueOf(malformed.getMessage()));
    }
  }

  private void checkLowerBound(ClaimedPoint claim, OptionalLong supported) {
    String stated = claim.lowerBound() == null ? "null" : Decimals.plain(claim.lowerBound());
    String due = supported.isEmpty() ? "null" : Decimals.plain(problem.cost(supported.getAsLong()));
    if (!stated.equals(due)) {
      throw fault(
          "the point at makespan " + claim.makespan(),
          "its lowerBound is "
              + stated
              + (supported.isEmpty()
                  ? ", but no listed bound supports one"
                  : ", but the listed bounds give " + due));
    }
  }

  private long units(BigDecimal cost, String subject) {
    BigDecimal[] unitsAndRest = cost.divideAndRemainder(problem.cost(1));
    if (unitsAndRest[1].signum() != 0
        || unitsAndRest[0].abs().compareTo(BigDecimal.valueOf(Bound.NO_SCHEDULE)) >= 0) {
      throw fault(subject, "these rates and prices cannot add up to " + Decimals.plain(cost));
    }
    return unitsAndRest[0].longValueExact();
  }

  private static VerificationException fault(String subject, String what) {
    return new VerificationException(subject + ": " + what);
  }
}
