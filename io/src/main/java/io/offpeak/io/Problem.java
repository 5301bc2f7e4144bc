package io.offpeak.io;

import io.offpeak.core.Instance;
import io.offpeak.io.internal.text.Words;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An instance with what its user knows and a solver need not: decimals, names, money and clocks.
 *
 * @param instance the numbers, scaled to integers
 * @param rateDecimals the instance's rates are the user's times ten to this power
 * @param priceDecimals the instance's prices are the user's times ten to this power
 * @param costFactor turns a sum of rate times price into money; 1 without real units
 * @param currency the unit of costs, or null if it is not known
 * @param jobNames one for each job
 * @param machineNames one for each machine
 * @param timeline the slots' clock times, or null if the prices had none
 * @param priceUnit what a price is counted in, such as "EUR per MWh", or null if it is not known
 * @param energyFactor the kilowatt hours that a rate of 1 draws in a slot, or null if not known
 * @param steps one for each job, or none if no job is a step of an order
 */
public record Problem(
    Instance instance,
    int rateDecimals,
    int priceDecimals,
    BigDecimal costFactor,
    @Nullable String currency,
    List<String> jobNames,
    List<String> machineNames,
    @Nullable Timeline timeline,
    @Nullable String priceUnit,
    @Nullable BigDecimal energyFactor,
    List<Step> steps) {
  /**
   * Names a job's place in an order. It only labels: what a job waits for is in the instance.
   *
   * @param order the same for all of one order's steps, and empty for a job that is in none
   * @param label such as "20" or "20 Mill"; may be empty
   */
  public record Step(String order, String label) {}

  /** Copies the lists of names. */
  public Problem {
    steps = List.copyOf(steps);
    jobNames = List.copyOf(jobNames);
    machineNames = List.copyOf(machineNames);
  }

  /** Makes a problem whose jobs are not named as steps. */
  public Problem(
      Instance instance,
      int rateDecimals,
      int priceDecimals,
      BigDecimal costFactor,
      @Nullable String currency,
      List<String> jobNames,
      List<String> machineNames,
      @Nullable Timeline timeline,
      @Nullable String priceUnit,
      @Nullable BigDecimal energyFactor) {
    this(
        instance,
        rateDecimals,
        priceDecimals,
        costFactor,
        currency,
        jobNames,
        machineNames,
        timeline,
        priceUnit,
        energyFactor,
        List.of());
  }

  /** Makes a problem whose prices and energy have no known unit. */
  public Problem(
      Instance instance,
      int rateDecimals,
      int priceDecimals,
      BigDecimal costFactor,
      @Nullable String currency,
      List<String> jobNames,
      List<String> machineNames,
      @Nullable Timeline timeline) {
    this(
        instance,
        rateDecimals,
        priceDecimals,
        costFactor,
        currency,
        jobNames,
        machineNames,
        timeline,
        null,
        null);
  }

  /** Returns the problem of bare whole numbers, with jobs and machines numbered from 1. */
  public static Problem plain(Instance instance) {
    return new Problem(
        instance,
        0,
        0,
        BigDecimal.ONE,
        null,
        Words.numbered("job", instance.jobCount()),
        Words.numbered("machine", instance.machineCount()),
        null);
  }

  /**
   * Returns a machine's rate as the user gave it.
   *
   * @throws java.util.NoSuchElementException if it has none, since the jobs state theirs
   */
  public BigDecimal rate(int machine) {
    return statedRate(instance.machines().get(machine).rate().orElseThrow());
  }

  /** Returns any of the instance's whole-number rates, such as a mode's, as the user gave it. */
  public BigDecimal statedRate(long rate) {
    return BigDecimal.valueOf(rate, rateDecimals);
  }

  /** Returns a slot's price as the user gave it. */
  public BigDecimal price(int slot) {
    return statedPrice(instance.price(slot));
  }

  /**
   * Returns any of the instance's whole-number prices, such as a sell price, as the user gave it.
   */
  public BigDecimal statedPrice(long price) {
    return BigDecimal.valueOf(price, priceDecimals);
  }

  /** Returns a solver's whole-number cost in the user's units, exactly. */
  public BigDecimal cost(long units) {
    return BigDecimal.valueOf(units, rateDecimals + priceDecimals).multiply(costFactor);
  }
}
