package io.offpeak.io.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.offpeak.core.Bound;
import java.math.BigDecimal;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class LimitWorthTest {
  private static final long[] OWN = {20, 20, 20, 20, 40, 40, 40, 40, 10, 10, 10, 10};

  private static Optional<BigDecimal> worth(int deadline, Bound... bounds) {
    return new LimitWorth(TiedSample.result(bounds), TiedSample.SHOP.site().orElseThrow())
        .within(deadline);
  }

  @Test
  void countsOnlyWhatAPriceHasBeyondTheSlotsOwnAndThePeaksShare() {
    long[] prices = OWN.clone();
    prices[0] += 5;
    prices[1] -= 9;
    prices[8] += 14 + 4;
    // With the sun, all machines together stay below the limit.
    prices[3] += 100;

    assertThat(worth(10, TiedSample.priced(12, 1, prices, 8, 14))).hasValue(new BigDecimal("4.5"));
  }

  @Test
  void takesTheHighestBoundThatHoldsForTheDeadline() {
    long[] dearer = OWN.clone();
    dearer[0] += 2;
    Bound[] bounds = {TiedSample.priced(10, 1, OWN), TiedSample.priced(11, 2, dearer)};

    assertThat(worth(10, bounds)).hasValue(BigDecimal.ONE);
    assertThat(worth(12, bounds)).isEmpty();
  }
}
