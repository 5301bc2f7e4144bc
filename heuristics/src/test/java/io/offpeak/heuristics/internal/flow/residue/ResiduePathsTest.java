package io.offpeak.heuristics.internal.flow.residue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.offpeak.core.Bound;
import io.offpeak.core.Instance;
import io.offpeak.core.Multipliers;
import io.offpeak.core.ResidueCertificate;
import io.offpeak.core.VerificationException;
import io.offpeak.core.Verifier;
import io.offpeak.core.internal.Network;
import io.offpeak.core.kit.Rng;
import io.offpeak.heuristics.internal.flow.model.Pricing;
import io.offpeak.heuristics.internal.flow.model.Sieve;
import io.offpeak.testkit.BruteForce;
import io.offpeak.testkit.TinyInstances;
import io.offpeak.testkit.TinyShops;
import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ResiduePathsTest {
  /** For any certificate and goal, the solver, the verifier and brute force tell one story. */
  @Property(seed = "1", tries = 2500)
  void rulesOutJustWhatTheVerifierDoesAndNeverTheOptimum(@ForAll long seed) {
    Instance instance = seed % 2 == 0 ? TinyInstances.of(seed / 2) : TinyShops.of(seed);
    Network network = new Network(instance);
    Rng rng = new Rng(seed);
    int deadline = instance.slotCount() - rng.nextInt(Math.min(4, instance.slotCount()));
    long optimum = BruteForce.front(instance).cheapestWithin(deadline).orElse(Bound.NO_SCHEDULE);
    long below = rng.nextInt(2) * (1L << rng.nextInt(8));
    long goal = optimum == Bound.NO_SCHEDULE ? 0 : optimum - below * network.step;
    long[] first = RandomCertificates.multipliers(network, rng);
    long[] second = rng.nextInt(2) == 0 ? first : RandomCertificates.multipliers(network, rng);
    Residues residues = RandomCertificates.residues(network, rng);

    boolean ruledOut = rulesOut(network, deadline, goal * network.scale, first, second, residues);

    assertThat(ruledOut && goal >= optimum).as("%s", instance).isFalse();
    Bound claim =
        Bound.byResidues(
            deadline,
            goal + network.step,
            new ResidueCertificate(
                Multipliers.of(first, network.scale),
                Multipliers.of(second, network.scale),
                residues.congruences()));
    if (ruledOut) {
      Verifier.forCertificates(instance).accept(claim);
    } else {
      assertThatThrownBy(() -> Verifier.forCertificates(instance).accept(claim))
          .isInstanceOf(VerificationException.class)
          .hasMessageContaining("do not prove");
    }
  }

  private static boolean rulesOut(
      Network network, int deadline, long goal, long[] first, long[] second, Residues residues) {
    Pricing pricing = new Pricing(network, () -> false);
    if (pricing.price(first, deadline) > goal) {
      return true;
    }
    Sieve sieve = new Sieve(network, pricing);
    sieve.sift(goal - pricing.value());
    sieve.reprice(second);
    if (sieve.value() > goal) {
      return true;
    }
    ResiduePaths paths = new ResiduePaths(network, sieve);
    paths.use(residues);
    int[] groups =
        IntStream.range(0, network.instance.machineCount())
            .map(network.symmetry::groupOf)
            .toArray();
    long cheapest = paths.solve(groups, goal - sieve.value(), 1L << 40);
    if (cheapest != ResiduePaths.OVER_BUDGET) {
      long[] jobs = new long[network.kinds];
      assertThat(paths.draw(cheapest, new Rng(1), jobs)).isEqualTo(cheapest);
      assertThat(residues.of(Arrays.stream(jobs).mapToInt(Math::toIntExact).toArray()))
          .isEqualTo(residues.of(network.jobsOfKind));
    }
    return cheapest == ResiduePaths.OVER_BUDGET;
  }
}
