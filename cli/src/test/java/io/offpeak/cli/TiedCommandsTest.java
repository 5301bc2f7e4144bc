package io.offpeak.cli;

import static io.offpeak.cli.Invocation.offpeak;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every command, on a shop with a site, steps, pauses and profiles. */
class TiedCommandsTest {
  private static final Path RESULT = Path.of("../io/src/test/resources/format-3/result.json");
  private static final Path SHOP = RESULT.resolveSibling("instance.json");

  @TempDir Path folder;

  @Test
  void solveSplitsTheBill() {
    assertThat(
            offpeak("solve", SHOP, "--deadline", 11, "--effort", "low", "--out", folder)
                .succeeds()
                .out())
        .contains(
            "Bill: energy 12.74 + peak charges 3.00 - sales 0.00 = 15.74 EUR; highest draw 10.5.");
    offpeak("verify", "--strict", folder).succeeds();
  }

  @Test
  void theScheduleCountsPausesAndProfilesAndNamesOrderAndStep() {
    assertThat(
            offpeak("export", "schedule", RESULT, "--fastest").exits(0, "bill is 15.74 EUR").out())
        .startsWith(
            """
            job,machine,start,end,cost,currency,paused,order,step,rests
            Cut A,Saw,1,8,2.96,EUR,2,A,10,
            Harden A,Oven,9,11,4.59,EUR,0,A,20,"off 0-4; off 11-16"
            """);
    assertThat(offpeak("export", "schedule", RESULT, "--cheapest", "--switches").out())
        .containsSubsequence("Oven,on,3,4,", "Oven,off,9,9,", "Oven,on,11,12,", "Oven,off,14,14,");
  }

  @Test
  void aLimitThatIsTooLowNamesTheJob() throws IOException {
    Path shop =
        Files.writeString(
            folder.resolve("shop.json"),
            Files.readString(SHOP).replace("\"limit\": 12", "\"limit\": 2"));

    offpeak("solve", shop)
        .exits(3, "none exists", "\"Harden A\" draws up to 9", "more than 8.5", "Raise the limit");
  }

  @Test
  void compareTakesABillBelowZeroThoughAllPricesAreAbove() throws IOException {
    Path shop =
        Files.writeString(
            folder.resolve("shop.json"),
            """
            {"prices": [5, 5], "machines": [{"rate": 1}], "jobs": [{"duration": 1}],
             "site": {"generation": 3, "sellPrices": 2}}
            """);
    offpeak("solve", shop, "--out", folder).succeeds();
    String front = offpeak("export", "front", folder).out();
    Path file = Files.writeString(folder.resolve("front.txt"), front);

    assertThat(front).isEqualTo("1 -10\n");
    assertThat(
            offpeak("compare", shop, "--front", file, "--front", folder.resolve("result.json"))
                .succeeds()
                .err())
        .doesNotContain("impossible");
  }

  @ParameterizedTest
  @CsvSource({
    "--steps, steps",
    "--pauses, pauses",
    "--profiles, profiles",
    "--limit, site",
    "--peak-charge, site",
    "--solar, site"
  })
  void eachFlagOfGenerateMakesAShopThatTheOlderMethodsRefuseByName(String flag, String feature) {
    Path shop = folder.resolve("shop.json");
    offpeak("generate", flag, "--jobs", 6, "--machines", 2, "--slots", 24, "--out", shop)
        .succeeds();

    for (String method : List.of("milp", "approach1", "approach5")) {
      offpeak("solve", shop, "--method", method)
          .exits(2, method + " cannot honour", feature + "; use flow or exact");
    }
    offpeak("export", "model", shop, "--method", "milp").exits(2, feature);
  }

  @Test
  void aGeneratedShopHasTiesOnlyIfTheyAreAskedFor() {
    String shop = offpeak("generate", "--shop", "--jobs", 9, "--machines", 2, "--slots", 48).out();

    assertThat(shop).contains("rests").doesNotContain("after", "pauses", "profile", "site");
  }
}
