package io.offpeak.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import io.offpeak.core.Feature;
import io.offpeak.core.Instance;
import io.offpeak.core.internal.ShopGenerator;
import io.offpeak.core.internal.ShopGenerator.Settings;
import io.offpeak.core.internal.SiteGenerator;
import io.offpeak.core.internal.SiteSlots;
import io.offpeak.core.kit.Rng;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class ShopGeneratorTest {
  @Test
  void aScheduleExistsEvenWhereJobsAreDrawnFarTooLong() {
    for (int seed = 0; seed < 400; seed++) {
      Rng rng = new Rng(seed);
      Set<Feature> features = EnumSet.copyOf(ShopGenerator.SHOP);
      features.removeIf(feature -> rng.nextInt(4) == 0);
      Settings settings =
          new Settings(features, rng.between(4, 9), rng.between(1, 3), rng.nextInt(20), 9, 9);
      Instance shop =
          ShopGenerator.generate(
              settings, rng.between(1, 7), rng.between(1, 4), rng.between(14, 20), seed);

      assertThat(features).containsAll(shop.features());
      assertThat(BruteForce.front(shop).points()).as("seed %d", seed).isNotEmpty();
    }
  }

  @Test
  void aScheduleExistsUnderTheLimitAndWithSteps() {
    int binding = 0;
    for (int seed = 0; seed < 150; seed++) {
      Rng rng = new Rng(seed);
      Set<Feature> features = EnumSet.allOf(Feature.class);
      features.removeIf(feature -> feature != Feature.SITE && rng.nextInt(4) == 0);
      Settings settings =
          new Settings(features, rng.between(4, 6), rng.between(1, 2), rng.nextInt(6), 20, 9);
      Instance shop = ShopGenerator.generate(settings, rng.between(2, 4), 2, 10, seed);
      long allMachines = LongStream.of(SiteSlots.highestRates(shop.jobs(), shop.machines())).sum();

      assertThat(BruteForce.front(shop).points()).as("seed %d", seed).isNotEmpty();
      binding += shop.site().orElseThrow().limit(0) < allMachines ? 1 : 0;
    }
    assertThat(binding).isGreaterThan(50);
  }

  @Test
  void aWeekUsesEveryFeatureAndIsTheSameForItsSeed() {
    Settings settings = new Settings(EnumSet.allOf(Feature.class), 96, 1, 0, 60, 200);
    Instance week = ShopGenerator.generate(settings, 120, 8, 480, 1);

    assertThat(week.features()).containsExactly(Feature.values());
    assertThat(week.totalWork()).isBetween(900L, 1800L);
    assertThat(week).isEqualTo(ShopGenerator.generate(settings, 120, 8, 480, 1));
  }

  @Test
  void aSiteLeavesTheShopAsItIsAndItsLimitBinds() {
    Settings plain = new Settings(ShopGenerator.SHOP, 96, 1, 0, 60, 200);
    Instance shop = ShopGenerator.generate(plain, 120, 8, 480, 1);
    Instance limited =
        ShopGenerator.generate(
            plain.with(Set.of(Feature.SITE), Set.of(SiteGenerator.Part.LIMIT)), 120, 8, 480, 1);
    long allMachines =
        shop.machines().stream().mapToLong(machine -> machine.rate().orElseThrow()).sum();

    assertThat(limited.jobs()).isEqualTo(shop.jobs());
    assertThat(limited.site().orElseThrow().limit(0))
        .isBetween(allMachines / 3, allMachines * 4 / 5);
    assertThat(limited.site().orElseThrow().peakCharges()).isEmpty();
  }

  @Test
  void aShopHasTheJobsThatItsReleaseGaveIt() {
    Settings settings = new Settings(ShopGenerator.SHOP, 96, 3, 0, 60, 200);

    assertThat(ShopGenerator.generate(settings, 120, 8, 480, 1).totalWork()).isEqualTo(1298);
  }
}
