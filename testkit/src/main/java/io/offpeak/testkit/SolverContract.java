package io.offpeak.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.offpeak.core.Bound;
import io.offpeak.core.Cancellation;
import io.offpeak.core.Feature;
import io.offpeak.core.Front;
import io.offpeak.core.Instance;
import io.offpeak.core.Result;
import io.offpeak.core.SolveOptions;
import io.offpeak.core.Solver;
import io.offpeak.core.Status;
import io.offpeak.core.Verifier;
import io.offpeak.core.internal.InstanceGenerator;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The tests that every {@link Solver} passes. Extend it once for each. */
public abstract class SolverContract {
  /** Creates the tests. */
  protected SolverContract() {}

  /** Returns the method under test. */
  protected abstract Solver solver();

  /** Returns how many tiny instances to hold against brute force. */
  protected int tinyInstances() {
    return 400;
  }

  /** Returns an instance with a front of several points that the solver finishes quickly. */
  protected Instance sample() {
    return InstanceGenerator.LARGE.generate(30, 5, 50, 7);
  }

  /** Asserts that the result verifies, and that none of its claims contradicts brute force. */
  public static void assertSound(Result result) {
    Instance instance = result.instance();
    Front truth = BruteForce.front(instance);
    Verifier.check(result);
    for (int deadline = 1; deadline <= instance.slotCount(); deadline++) {
      long optimum = truth.cheapestWithin(deadline).orElse(Bound.NO_SCHEDULE);
      assertThat(result.front().cheapestWithin(deadline).orElse(Bound.NO_SCHEDULE))
          .as("cost by %d of %s", deadline, instance)
          .isGreaterThanOrEqualTo(optimum);
      assertThat(result.lowerBound(deadline).orElse(Long.MIN_VALUE))
          .as("bound by %d of %s", deadline, instance)
          .isLessThanOrEqualTo(optimum);
    }
    if (result.status() == Status.OPTIMAL) {
      assertThat(result.front()).as("%s", instance).isEqualTo(truth);
    }
    if (result.status() == Status.NONE_EXISTS) {
      assertThat(truth.cheapestWithin(result.horizon())).as("%s", instance).isEmpty();
    }
  }

  @Test
  void claimsNothingThatBruteForceRefutes() {
    for (int seed = 0; seed < tinyInstances(); seed++) {
      assertSound(solver().solve(TinyInstances.of(seed), SolveOptions.defaults().withSeed(seed)));
    }
  }

  @Test
  void honoursTheFeaturesThatItClaims() {
    Set<Feature> features = solver().features();
    for (int seed = 0; seed < (features.isEmpty() ? 20 : tinyInstances()); seed++) {
      Instance shop = TinyShops.of(seed, features);
      assertSound(solver().solve(shop, SolveOptions.defaults().withSeed(seed)));
    }
  }

  @Test
  void honoursTheTiesThatItClaims() {
    Set<Feature> features = solver().features();
    for (int seed = 0;
        seed < (TinyShops.UNTIED.containsAll(features) ? 0 : tinyInstances());
        seed++) {
      Instance shop = TinyShops.withTies(seed, features);
      assertSound(solver().solve(shop, SolveOptions.defaults().withSeed(seed)));
    }
  }

  @Test
  void refusesTheFeaturesThatItLacks() {
    for (int seed = 0; seed < 80; seed++) {
      Instance shop = seed < 40 ? TinyShops.of(seed) : TinyShops.withTies(seed);
      if (!solver().features().containsAll(shop.features()) && !BruteForce.front(shop).isEmpty()) {
        assertThatThrownBy(() -> solver().solve(shop), "%s", shop)
            .isInstanceOfAny(IllegalArgumentException.class, IllegalStateException.class);
      }
    }
  }

  @Test
  void givesTheSameSchedulesAtAnyThreadCount() {
    SolveOptions options = SolveOptions.defaults().withSeed(5);
    Result alone = solver().solve(sample(), options.withThreads(1));
    assertThat(alone.schedules()).hasSizeGreaterThan(1);
    assertThat(solver().solve(sample(), options.withThreads(3)).schedules())
        .isEqualTo(alone.schedules());
  }

  @Test
  void returnsOneScheduleForOneDeadline() {
    int deadline = sample().slotCount() - 2;
    Result result = solver().solve(sample(), SolveOptions.defaults().withDeadline(deadline));
    Verifier.check(result);
    assertThat(result.schedules()).hasSize(1);
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
  }

  @Test
  void knowsThatTooMuchWorkHasNoSchedule() {
    Instance instance = Instance.of(new int[] {2, 2}, new long[] {1}, new long[] {1, 1, 1});
    assertThat(solver().solve(instance).status()).isEqualTo(Status.NONE_EXISTS);
  }

  @Test
  void stopsWhenCancelled() {
    Cancellation cancellation = new Cancellation();
    Result result =
        solver()
            .solve(
                sample(),
                SolveOptions.defaults()
                    .withThreads(1)
                    .withCancellation(cancellation)
                    .withListener((done, total) -> cancellation.cancel()));
    Verifier.check(result);
    assertThat(result.status()).isEqualTo(Status.STOPPED);
  }

  @Test
  void stopsAtItsTimeLimit() {
    Result result =
        solver().solve(sample(), SolveOptions.defaults().withTimeLimit(Duration.ofNanos(1)));
    Verifier.check(result);
    assertThat(result.status()).isEqualTo(Status.STOPPED);
  }

  @Test
  void reportsProgressThatNeverFalls() {
    List<Long> steps = new ArrayList<>();
    solver()
        .solve(
            sample(),
            SolveOptions.defaults()
                .withListener(
                    (done, total) -> {
                      assertThat(done).isLessThanOrEqualTo(total);
                      steps.add(done);
                    }));
    assertThat(steps).isNotEmpty().isSorted();
  }
}
