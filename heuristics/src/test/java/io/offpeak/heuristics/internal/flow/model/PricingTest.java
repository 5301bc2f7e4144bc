package io.offpeak.heuristics.internal.flow.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.offpeak.core.Bound;
import io.offpeak.core.Instance;
import io.offpeak.core.Job;
import io.offpeak.core.Machine;
import io.offpeak.core.Verifier;
import io.offpeak.core.internal.Network;
import io.offpeak.core.kit.Rng;
import io.offpeak.testkit.BruteForce;
import io.offpeak.testkit.TinyShops;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class PricingTest {
  @Test
  void stopsInsideOneLongPricing() {
    Instance.Builder shop = Instance.builder().prices(LongStream.range(0, 20_000).toArray());
    shop.machine(Machine.ofRate(1));
    for (int job = 1; job <= 2000; job++) {
      shop.job(Job.ofDuration(1 + job % 7, job));
    }
    Network network = new Network(shop.build());
    Pricing whole = new Pricing(network, () -> false);
    Pricing stopped = new Pricing(network, () -> true);
    long[] multipliers = new long[network.kinds];
    whole.price(multipliers, 20_000);
    assertThatThrownBy(() -> stopped.price(multipliers, 20_000)).isInstanceOf(Meter.Stopped.class);
    assertThat(stopped.work()).isLessThan(whole.work() / 10);
  }

  @Test
  void anyMultipliersGiveABoundThatTheVerifierAndBruteForceAccept() {
    for (int seed = 0; seed < 300; seed++) {
      Instance shop = TinyShops.withTies(seed);
      Network network = new Network(shop);
      Pricing pricing = new Pricing(network, () -> false);
      Rng rng = new Rng(seed);
      long[] multipliers = new long[pricing.prices.layout.size];
      Arrays.setAll(multipliers, unused -> network.scale * rng.between(-20, 60) / 7);
      int deadline = shop.slotCount() - seed % 2;
      long bound = network.roundUp(pricing.price(multipliers, deadline));
      Verifier.forCertificates(shop)
          .accept(
              Bound.certified(
                  deadline, bound, pricing.prices.layout.certificate(pricing.multipliers())));
      assertThat(bound)
          .as("%s", shop)
          .isLessThanOrEqualTo(
              BruteForce.front(shop).cheapestWithin(deadline).orElse(Bound.NO_SCHEDULE));
    }
  }
}
