package io.offpeak.heuristics.internal.flow.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import io.offpeak.core.Bound;
import io.offpeak.core.Instance;
import io.offpeak.core.Schedule;
import io.offpeak.core.Verifier;
import io.offpeak.core.internal.Network;
import io.offpeak.core.kit.Rng;
import io.offpeak.heuristics.internal.flow.model.Path;
import io.offpeak.heuristics.internal.flow.model.Pricing;
import io.offpeak.heuristics.internal.flow.model.Sieve;
import io.offpeak.heuristics.internal.flow.residue.RandomCertificates;
import io.offpeak.heuristics.internal.flow.residue.ResiduePaths;
import io.offpeak.testkit.BruteForce;
import io.offpeak.testkit.TinyInstances;
import io.offpeak.testkit.TinyShops;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Pricing and the beam must hold for any multipliers and any starting paths, not only the LP's. */
class BeamTest {
  @Property(seed = "1", tries = 600)
  void noBoundExceedsTheOptimumAndAWideBeamFindsIt(@ForAll long seed) {
    Instance instance = seed % 2 == 0 ? TinyInstances.of(seed / 2) : TinyShops.of(seed);
    Network network = new Network(instance);
    Pricing pricing = new Pricing(network, () -> false);
    Rng rng = new Rng(seed);
    int deadline = instance.slotCount();
    long optimum = BruteForce.front(instance).cheapestWithin(deadline).orElse(Bound.NO_SCHEDULE);

    pricing.price(RandomCertificates.multipliers(network, rng), deadline);
    Path[] start =
        IntStream.range(0, instance.machineCount())
            .map(network.symmetry::groupOf)
            .sorted()
            .mapToObj(pricing::shortestPath)
            .toArray(Path[]::new);
    long base = pricing.price(RandomCertificates.multipliers(network, rng), deadline);
    assertThat(network.roundUp(base)).isLessThanOrEqualTo(optimum);

    Sieve sieve = new Sieve(network, pricing);
    ResiduePaths guide = new ResiduePaths(network, sieve);
    guide.use(RandomCertificates.residues(network, rng));
    Beam beam = new Beam(network, sieve, guide, () -> false);
    long budget = instance.costCeiling() * network.scale - base;
    Assume.that(budget >= 0);
    sieve.sift(budget);
    for (int width : new int[] {1, 2, 5, 1024}) {
      beam.startFrom(start);
      Beam.Outcome outcome = beam.sweep(budget, -1, width, rng);
      long cost = Bound.NO_SCHEDULE;
      if (outcome.schedule() != null) {
        Schedule schedule = Path.toSchedule(network, outcome.schedule());
        Verifier.check(instance, schedule);

        cost = schedule.cost();
      }
      if (outcome.ruledOut() >= 0) {
        assertThat(network.roundUp(base + outcome.ruledOut() + 1)).isLessThanOrEqualTo(optimum);
      }
      if (outcome.ruledOut() >= 0 || width == 1024) {
        assertThat(cost).as("width %d on %s", width, instance).isEqualTo(optimum);
      }
    }
  }
}
