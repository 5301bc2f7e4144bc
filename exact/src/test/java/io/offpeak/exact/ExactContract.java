package io.offpeak.exact;

import static org.assertj.core.api.Assertions.assertThat;

import io.offpeak.core.Front;
import io.offpeak.core.Instance;
import io.offpeak.core.Result;
import io.offpeak.core.Status;
import io.offpeak.core.internal.InstanceGenerator;
import io.offpeak.testkit.BruteForce;
import io.offpeak.testkit.SolverContract;
import io.offpeak.testkit.TinyInstances;
import io.offpeak.testkit.TinyShops;
import org.junit.jupiter.api.Test;

/** What an exact method owes beyond the contract of every solver. */
public abstract class ExactContract extends SolverContract {
  @Override
  protected int tinyInstances() {
    return 8;
  }

  @Override
  protected Instance sample() {
    return InstanceGenerator.LARGE.generate(6, 3, 14, 7);
  }

  public static void assertProvenAndTrue(Result result) {
    assertSound(result);
    Front truth = BruteForce.front(result.instance());
    assertThat(result.front()).as("%s", result.instance()).isEqualTo(truth);
    assertThat(result.status())
        .as("%s", result.instance())
        .isEqualTo(truth.isEmpty() ? Status.NONE_EXISTS : Status.OPTIMAL);
  }

  @Test
  void provesTheFrontOfBruteForce() {
    for (int seed = 100; seed < 100 + Integer.getInteger("offpeak.tiny", 48); seed++) {
      assertProvenAndTrue(solver().solve(TinyInstances.of(seed)));
    }
  }

  @Test
  void provesTheFrontOfBruteForceWithEveryFeatureThatItClaims() {
    int shops = solver().features().isEmpty() ? 4 : Integer.getInteger("offpeak.tiny", 64);
    for (int seed = 100; seed < 100 + shops; seed++) {
      assertProvenAndTrue(solver().solve(TinyShops.of(seed, solver().features())));
    }
  }

  @Test
  void provesTheFrontOfBruteForceWithTies() {
    int shops = solver().features().isEmpty() ? 4 : Integer.getInteger("offpeak.tiny", 32);
    for (int seed = 100; seed < 100 + shops; seed++) {
      assertProvenAndTrue(solver().solve(TinyShops.withTies(seed, solver().features())));
    }
  }

  @Test
  void provesThatAPackingIsImpossibleThoughTheWorkFits() {
    Instance instance = Instance.of(new int[] {2, 2, 2}, new long[] {1, 2}, new long[] {1, 1, 1});
    assertThat(solver().solve(instance).status()).isEqualTo(Status.NONE_EXISTS);
  }
}
