package io.offpeak.core.internal.verify;

import io.offpeak.core.Bound;
import io.offpeak.core.BranchingCertificate;
import io.offpeak.core.Congruence;
import io.offpeak.core.Instance;
import io.offpeak.core.Multipliers;
import io.offpeak.core.ResidueCertificate;
import io.offpeak.core.Site;
import io.offpeak.core.TieMultipliers;
import io.offpeak.core.VerificationException;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Rechecks a bound from its multipliers y, in integers.
 *
 * <p>Pay y(k) back for each job of kind k, and charge all the refunds up front: no schedule's cost
 * changes. Each machine then pays at least what its cheapest sequence of any jobs pays, so the
 * refunds plus those minima bound the cost. If that sum is positive even when energy is free, and
 * every schedule costs 0, then no schedule exists. {@link ResidueCheck} and {@link BranchingCheck}
 * build on this. {@link Rents} and {@link CheckedBill} add what the links and the site contribute.
 */
public final class CertificateCheck {
  private final Instance instance;
  private final List<CheckedKind> kinds;
  private final long[] jobsOfKind;
  private final List<CheckedMachine> machines;

  /** Every cost is a multiple of this: the rates' common factor times the prices'. */
  private final BigInteger costStep;

  public CertificateCheck(Instance instance) {
    this.instance = instance;
    kinds = CheckedKind.of(instance);
    jobsOfKind = kinds.stream().mapToLong(kind -> kind.count).toArray();
    machines = CheckedMachine.of(instance, kinds);
    LongStream.Builder rates = LongStream.builder();
    instance.machines().forEach(machine -> machine.rate().ifPresent(rates));
    for (CheckedMachine machine : machines) {
      for (CheckedMachine.Move move : machine.moves) {
        rates.add(move.rate());
        move.profile().forEach(rates::add);
      }
    }
    LongStream.Builder prices = LongStream.builder();
    Site site = instance.site().orElse(Site.plain());
    for (int slot = 0; slot < instance.slotCount(); slot++) {
      prices.add(instance.price(slot)).add(site.sellPrice(slot));
      rates
          .add(site.load(slot))
          .add(site.generation(slot))
          .add(site.limit(slot) == Site.NO_LIMIT ? 0 : site.limit(slot));
    }
    for (Site.PeakCharge charge : site.peakCharges()) {
      prices.add(charge.price());
      rates.add(charge.paid());
    }
    costStep = commonFactor(rates.build()).multiply(commonFactor(prices.build()));
  }

  private static BigInteger commonFactor(LongStream values) {
    return values
        .distinct()
        .mapToObj(BigInteger::valueOf)
        .reduce(BigInteger.ZERO, BigInteger::gcd)
        .max(BigInteger.ONE);
  }

  /** Checks a bound's certificate, if it has one. */
  public void check(Bound bound) {
    try {
      if (!holds(bound)) {
        String with =
            bound.residue() != null
                ? " and congruences"
                : bound.branching() != null ? " and leaves" : "";
        throw fault(bound, "its multipliers" + with + " do not prove it");
      }
    } catch (ArithmeticException overflow) {
      throw fault(bound, "its multipliers are too large to evaluate");
    } catch (TooLarge size) {
      throw fault(bound, "its certificate is too large to check, with " + size.getMessage());
    }
  }

  /** Returns whether {@link #check} would come to a verdict on a bound, and not refuse it. */
  public boolean canAfford(Bound bound) {
    try {
      holds(bound);
      return true;
    } catch (ArithmeticException | TooLarge refused) {
      return false;
    }
  }

  private boolean holds(Bound bound) {
    Multipliers multipliers = bound.multipliers();
    ResidueCertificate residue = bound.residue();
    BranchingCertificate branching = bound.branching();
    return (multipliers == null || isProven(bound, multipliers))
        && (residue == null || isProven(bound, residue))
        && (branching == null || isProven(bound, branching));
  }

  private boolean isProven(Bound bound, Multipliers multipliers) {
    long[] refunds = multipliers.numerators();
    requireOneForEachKind(bound, refunds.length, "multipliers");
    long scale = scale(bound, multipliers);
    TieMultipliers ties = multipliers.ties();
    Site site = instance.site().orElse(null);
    requireCount(bound, ties.prices().length, "prices", site == null ? 0 : instance.slotCount());
    requireCount(
        bound,
        ties.peaks().size(),
        "lists for peak charges",
        site == null ? 0 : site.peakCharges().size());
    if (site != null
        && IntStream.range(0, instance.slotCount())
            .anyMatch(slot -> new CheckedBill(instance, site).room(slot) < 0)) {
      // The site passes its limit with all machines off, so no schedule exists and any bound holds.
      return true;
    }
    Rents rents =
        site == null
            ? new Rents(instance.prices(), scale, refunds)
            : new Rents(ties.prices(), 1, refunds);
    if (!ties.links().isEmpty()) {
      requireCount(
          bound,
          ties.links().size(),
          "lists for links",
          kinds.stream().mapToInt(kind -> kind.job.after().size()).sum());
      rents.addLinks(kinds, ties.links());
    }
    BigInteger total =
        site == null
            ? BigInteger.ZERO
            : new CheckedBill(instance, site)
                .least(ties, scale, mostDrawn(), what -> fault(bound, what));
    for (int kind = 0; kind < refunds.length; kind++) {
      total = total.add(product(refunds[kind], jobsOfKind[kind]));
    }
    for (CheckedMachine machine : machines) {
      long cheapest = machine.cheapestToEnd(bound.deadline(), rents)[0];
      total = total.add(product(cheapest, machine.copies));
    }
    return total.compareTo(toExceed(bound, scale)) > 0;
  }

  private long mostDrawn() {
    return machines.stream()
        .mapToLong(
            machine ->
                machine.copies
                    * Arrays.stream(machine.moves)
                        .mapToLong(CheckedMachine.Move::rate)
                        .max()
                        .orElse(0))
        .sum();
  }

  private static void requireCount(Bound bound, int count, String what, int needed) {
    if (count != needed) {
      throw fault(bound, "it has " + count + " " + what + ", and needs " + needed);
    }
  }

  private boolean isProven(Bound bound, ResidueCertificate residue) {
    Rents ofSieve = rentsOfSieve(bound, residue.sieve(), "congruences");
    requireOneForEachKind(bound, residue.multipliers().numerators().length, "multipliers");
    for (Congruence congruence : residue.congruences()) {
      requireOneForEachKind(bound, congruence.weights().length, "weights in a congruence");
    }
    ResidueCheck check = new ResidueCheck(jobsOfKind, residue);
    long goal = toExceed(bound, scale(bound, residue.sieve())).longValueExact();
    List<SiftedGraph> graphs =
        SiftedGraph.of(machines, jobsOfKind, bound.deadline(), ofSieve, goal);
    return graphs.isEmpty()
        || check.rulesOut(graphs, ofSieve.withRefunds(residue.multipliers().numerators()), goal);
  }

  private boolean isProven(Bound bound, BranchingCertificate branching) {
    Rents ofSieve = rentsOfSieve(bound, branching.sieve(), "leaves");
    for (BranchingCertificate.Leaf leaf : branching.leaves()) {
      requireOneForEachKind(bound, leaf.multipliers().size(), "multipliers in a leaf");
    }
    BranchingCheck check =
        new BranchingCheck(branching, instance.machineCount(), what -> fault(bound, what));
    long goal = toExceed(bound, scale(bound, branching.sieve())).longValueExact();
    List<SiftedGraph> graphs =
        SiftedGraph.of(machines, jobsOfKind, bound.deadline(), ofSieve, goal);
    return graphs.isEmpty() || check.rulesOut(graphs, jobsOfKind, ofSieve, goal);
  }

  private Rents rentsOfSieve(Bound bound, Multipliers sieve, String whatFollows) {
    if (instance.site().isPresent()) {
      throw fault(bound, whatFollows + " prove nothing about a site's bill");
    }
    requireOneForEachKind(bound, sieve.numerators().length, "multipliers in its sieve");
    return new Rents(instance.prices(), scale(bound, sieve), sieve.numerators());
  }

  private void requireOneForEachKind(Bound bound, int count, String what) {
    if (count != jobsOfKind.length) {
      throw fault(
          bound, "it has " + count + " " + what + " for " + jobsOfKind.length + " kinds of job");
    }
  }

  /** Returns what a unit of energy cost counts for. */
  private static long scale(Bound bound, Multipliers multipliers) {
    return bound.rulesOutSchedules() ? 0 : multipliers.denominator();
  }

  /** Exceeding the highest possible cost below the bound means reaching the bound. */
  private BigInteger toExceed(Bound bound, long scale) {
    BigInteger below = BigInteger.valueOf(bound.cost()).subtract(BigInteger.ONE);
    return below.subtract(below.mod(costStep)).multiply(BigInteger.valueOf(scale));
  }

  private static BigInteger product(long left, long right) {
    return BigInteger.valueOf(left).multiply(BigInteger.valueOf(right));
  }

  private static VerificationException fault(Bound bound, String what) {
    return new VerificationException("the bound for deadline " + bound.deadline() + ": " + what);
  }
}
