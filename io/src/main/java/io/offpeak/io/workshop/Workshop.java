package io.offpeak.io.workshop;

import io.offpeak.core.Result;
import io.offpeak.core.Schedule;
import io.offpeak.core.SolveOptions;
import io.offpeak.core.Solver;
import io.offpeak.core.Verifier;
import io.offpeak.core.internal.Refusal;
import io.offpeak.io.InputException;
import io.offpeak.io.Problem;
import io.offpeak.io.internal.cell.PriceUnit;
import io.offpeak.io.internal.instance.Labels;
import io.offpeak.io.internal.instance.StatedProblem;
import io.offpeak.io.internal.instance.StatedSite;
import io.offpeak.io.internal.option.Dialogue;
import io.offpeak.io.internal.option.Option;
import io.offpeak.io.internal.option.Question;
import io.offpeak.io.internal.option.Settings;
import io.offpeak.io.internal.text.Decimals;
import io.offpeak.io.internal.text.Limits;
import io.offpeak.io.internal.text.Words;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Builds a shop by names, in kW, money and clock times. Adding a machine or a job returns a handle,
 * on which each constraint is one method. Not thread-safe.
 *
 * <p>Time is counted in slots, one for each price. Times are rounded so that every constraint still
 * holds: durations and releases up, and due times down. Each of the site's series is one value, or
 * one for each slot. A bad value throws an {@link io.offpeak.io.InputException}.
 */
public final class Workshop {
  private static final String SOURCE = "the workshop";

  private final Object identity = new Object();
  private final ZonedDateTime start;
  private final Duration slotLength;
  private final Map<String, MachineHandle> machines = new LinkedHashMap<>();
  private final Map<String, JobHandle> jobs = new LinkedHashMap<>();
  private final List<Function<SlotGrid, StatedSite.Charge>> peakCharges = new ArrayList<>();
  private List<BigDecimal> prices = List.of();
  private String currency = "";
  private List<BigDecimal> load = StatedSite.ZERO;
  private List<BigDecimal> generation = StatedSite.ZERO;
  private List<BigDecimal> sellPrices = StatedSite.ZERO;
  private List<@Nullable BigDecimal> limit = StatedSite.PLAIN.limit();
  private boolean hasSite;
  private @Nullable Integer decimals;

  /** Starts an empty shop whose first slot begins at this time. Both are in whole minutes. */
  public Workshop(ZonedDateTime start, Duration slotLength) {
    Amounts.positive("the length of a slot", slotLength);
    if (!start.truncatedTo(ChronoUnit.MINUTES).equals(start)
        || !slotLength.truncatedTo(ChronoUnit.MINUTES).equals(slotLength)) {
      throw Words.error(
          "%s starts at %s with slots of %s; give both in whole minutes",
          SOURCE, start, slotLength);
    }
    this.start = start;
    this.slotLength = slotLength;
  }

  /**
   * Sets what a kWh costs in each slot, and with that the horizon. All money is in this currency,
   * such as "EUR".
   */
  public Workshop prices(String currency, double... perKilowattHour) {
    prices = Amounts.series("a price", perKilowattHour);
    this.currency = currency;
    return this;
  }

  /** Adds a machine that draws this much while it runs a job. */
  public MachineHandle machine(String name, double kilowatts) {
    return add(machines, name, new MachineHandle(identity, machines.size(), name, kilowatts));
  }

  /** Adds a job that takes this long. */
  public JobHandle job(String name, Duration duration) {
    return add(jobs, name, new JobHandle(identity, jobs.size(), name, duration));
  }

  /** Sets the most that the site may draw from the grid. */
  public Workshop powerLimit(double... kilowatts) {
    limit = new ArrayList<>(Amounts.series("the power limit", kilowatts));
    return withSite();
  }

  /** Sets what the site draws beside its machines. */
  public Workshop load(double... kilowatts) {
    load = Amounts.series("the load", kilowatts);
    return withSite();
  }

  /** Sets what the site makes itself, as with solar panels. */
  public Workshop generation(double... kilowatts) {
    generation = Amounts.series("the generation", kilowatts);
    return withSite();
  }

  /** Sets what a kWh earns that the site feeds in. */
  public Workshop sellPrices(double... perKilowattHour) {
    sellPrices = Amounts.series("a sell price", perKilowattHour);
    return withSite();
  }

  /**
   * Adds a charge for each kW by which the site's highest draw passes the peak that is already paid
   * for.
   */
  public Workshop peakCharge(double perKilowatt, double paidKilowatts) {
    return peakCharge(perKilowatt, paidKilowatts, LocalTime.MIDNIGHT, LocalTime.MIDNIGHT);
  }

  /**
   * Adds a peak charge that counts only the slots which overlap these hours on these days, or on
   * every day if none is named.
   */
  public Workshop peakCharge(
      double perKilowatt, double paidKilowatts, LocalTime from, LocalTime to, DayOfWeek... days) {
    BigDecimal price = Amounts.zeroOrMore("a peak's price", perKilowatt);
    BigDecimal paid = Amounts.zeroOrMore("the peak that is paid for", paidKilowatts);
    SlotGrid.Weekly hours = new SlotGrid.Weekly(from, to, List.of(days));
    peakCharges.add(
        grid -> new StatedSite.Charge(price, paid, grid.touching(grid.occurrences(hours))));
    return withSite();
  }

  /**
   * Rounds powers and prices to so many decimals. Costs are exact, so numbers such as 1/3 need it.
   */
  public Workshop round(int decimals) {
    if (decimals < 0 || decimals > Limits.MAX_EXPONENT) {
      throw Words.error("round(%d): give from 0 to %d decimals", decimals, Limits.MAX_EXPONENT);
    }
    this.decimals = decimals;
    return this;
  }

  /** Returns the shop as it stands now, scaled to the whole numbers that solvers take. */
  public Problem problem() {
    if (prices.isEmpty() || jobs.isEmpty()) {
      throw Words.error(
          "%s has no %s",
          SOURCE, jobs.isEmpty() ? "jobs; add one with job" : "prices; set them with prices");
    }
    SlotGrid grid = grid();
    PriceUnit unit = new PriceUnit(currency, /* hundredths= */ false, "kWh");
    BigDecimal costFactor = unit.costFactor(slotLength);
    Labels labels =
        Labels.named(
                List.copyOf(jobs.keySet()),
                List.copyOf(machines.keySet()),
                grid.timeline(),
                unit.toString())
            .inMoney(costFactor, currency, PriceUnit.energyFactor(slotLength));
    List<StatedSite.Charge> charges =
        peakCharges.stream().map(charge -> charge.apply(grid).inUnitsOf(costFactor)).toList();
    try {
      return StatedProblem.of(
              SOURCE,
              jobs.values().stream().map(job -> job.stated(grid)).toList(),
              machines.values().stream().map(machine -> machine.stated(grid)).toList(),
              prices)
          .at(hasSite ? new StatedSite(load, generation, sellPrices, limit, charges) : null)
          .scaled(labels, new Dialogue(Settings.NONE.with(Option.ROUND, decimals)));
    } catch (Question tooManyDecimals) {
      throw new InputException(
          tooManyDecimals.getMessage() + "; keep fewer decimals with round", tooManyDecimals);
    }
  }

  /** Does what {@link #solve(Solver, SolveOptions)} does, with the default options. */
  public WorkPlans solve(Solver solver) {
    return solve(solver, SolveOptions.defaults());
  }

  /**
   * Finds the plans that trade finishing time against cost, and verifies each.
   *
   * @throws IllegalArgumentException if the solver does not honour all of the shop's constraints
   */
  public WorkPlans solve(Solver solver, SolveOptions options) {
    Problem problem = problem();
    Refusal.unlessAble(solver, problem.instance());
    Result result = solver.solve(problem.instance(), options);
    Verifier.checkSchedules(result);
    return new WorkPlans(
        result.schedules().stream().map(schedule -> plan(problem, schedule)).toList(),
        result,
        problem);
  }

  private WorkPlan plan(Problem problem, Schedule schedule) {
    SlotGrid grid = grid();
    List<MachineHandle> byNumber = List.copyOf(machines.values());
    List<WorkPlan.Booking> bookings = new ArrayList<>();
    for (JobHandle job : jobs.values()) {
      int first = schedule.start(job.number);
      int end = problem.instance().end(job.number, schedule.mode(job.number), first);
      bookings.add(
          new WorkPlan.Booking(
              job, byNumber.get(schedule.machine(job.number)), grid.at(first), grid.at(end)));
    }
    BigDecimal cost = new BigDecimal(Decimals.plain(problem.cost(schedule.cost())));
    return new WorkPlan(grid.at(schedule.makespan()), cost, bookings, schedule);
  }

  private SlotGrid grid() {
    return new SlotGrid(start, slotLength, prices.size());
  }

  private Workshop withSite() {
    hasSite = true;
    return this;
  }

  private static <T> T add(Map<String, T> byName, String name, T handle) {
    if (name.isBlank() || byName.putIfAbsent(name, handle) != null) {
      throw Words.error(
          "the name %q is empty or taken; give each job and each machine its own", name);
    }
    return handle;
  }
}
