package io.offpeak.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.offpeak.core.Indicators.Box;
import java.util.List;
import org.junit.jupiter.api.Test;

class IndicatorsTest {
  private static final Front BEST = front(new Point(10, 40), new Point(12, 20), new Point(14, 0));
  private static final Front OTHER = front(new Point(12, 30), new Point(14, 0));

  @Test
  void measuresAFrontWorkedOutByHand() {
    Box box = Box.around(List.of(BEST, OTHER));
    assertThat(Indicators.hypervolume(BEST, box)).isEqualTo(0.25);
    assertThat(Indicators.hypervolume(OTHER, box)).isEqualTo(0.125);
    assertThat(Indicators.purity(OTHER, BEST)).isEqualTo(0.5);
    assertThat(Indicators.distance(OTHER, BEST))
        .isCloseTo((Math.hypot(0.5, 0.25) + 0.25) / 3, within(1e-12));
    assertThat(Indicators.excessCost(OTHER, BEST)).hasValue(0.25);
    assertThat(Indicators.unserved(OTHER, BEST)).isEqualTo(1);
  }

  @Test
  void letsADominatedPointWidenTheBox() {
    Box box = Box.around(List.of(BEST, front(new Point(18, 0))));
    assertThat(Indicators.hypervolume(BEST, box)).isEqualTo(0.625);
  }

  @Test
  void isDefinedForOnePoint() {
    Front one = front(new Point(5, -8));
    Front worse = front(new Point(5, -6));
    assertThat(Indicators.hypervolume(one, Box.around(List.of(one)))).isEqualTo(1);
    assertThat(Indicators.hypervolume(worse, Box.around(List.of(one, worse)))).isZero();
    assertThat(Indicators.distance(one, one)).isZero();
    assertThat(Indicators.distance(worse, one)).isEqualTo(2);
    assertThat(Indicators.excessCost(worse, one)).hasValue(0.25);
  }

  private static Front front(Point... points) {
    return Front.of(List.of(points));
  }
}
