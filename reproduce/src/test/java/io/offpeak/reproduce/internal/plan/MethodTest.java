package io.offpeak.reproduce.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;

import io.offpeak.methods.internal.PlugIns;
import io.offpeak.methods.internal.Solvers;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MethodTest {
  @Test
  void plugInsSortAfterOurMethodsAndBeforeThePublishedOnes() {
    assertThat(Stream.of(Method.BEST_KNOWN, Method.named("NSGA-II"), Method.EXACT).sorted())
        .map(Method::label)
        .containsExactly("exact", "NSGA-II", "Best known");
  }

  @Test
  void noPlugInCanTakeTheNameOfAColumn() {
    assertThat(Method.FIXED.stream().flatMap(one -> Stream.of(one.name(), one.id(), one.label())))
        .filteredOn(name -> !Solvers.ids().contains(name.toLowerCase(Locale.ROOT)))
        .isNotEmpty()
        .allMatch(PlugIns.RESERVED.asMatchPredicate());
  }
}
