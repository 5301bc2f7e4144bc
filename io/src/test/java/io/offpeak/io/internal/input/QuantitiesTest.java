package io.offpeak.io.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QuantitiesTest extends ReaderFixture {
  QuantitiesTest() {
    options = options.withSlotLength("1h");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lot,duration (h),quantity (kg)\nL1,2,12\nL2,3,8\n",
        "lot,duration (h),Menge [m³]\nL1,2,12\nL2,3,8\n",
        "lot,duration (h),qty_tons\nL1,2,1.5\nL2,3,8\n",
        "lot,duration (h),amount\nL1,2,12 l\nL2,3,8 l\n",
        "lot,duration (h),quantity,ME\nL1,2,12,kg\nL2,3,8,kg\n",
        "lot,quantity unit,duration (h),quantity\nL1,KG,2,12\nL2,pcs,3,8\n"
      })
  void anAmountOfStuffIsNoCount(String table) {
    jobs = table;
    assertThat(read().instance().durations()).containsExactly(2, 3);
    assertThat(allNotes()).contains("is an amount and no count");
  }

  @Test
  void anAmountCountsWhereTheUserOrTheDurationSaysSo() {
    jobs = "lot,duration (min/kg),quantity (kg)\nL1,120,3\n";
    assertThat(read().instance().durations()).containsExactly(2, 2, 2);
    jobs = "lot,duration (h),quantity (kg)\nL1,2,3\n";
    options = options.withQuantityColumn("quantity");
    assertThat(read().instance().durations()).containsExactly(2, 2, 2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "No,Duration,Start,End,Quantity,Item\n1,2.0,2025-05-19 06:00,2025-05-19 08:00,52000.0,K1\n2,3.0,2025-05-19 08:00,2025-05-19 11:00,61000.0,K2\n",
        "Item,Duration,Start,End,Quantity\nK1,2,23:00,01:00,12\nK2,3,08:00,11:00,7\n",
        "Item,Duration,Quantity\nK1,2,52000\nK2,3,61000\n",
        "Item,Duration,Quantity\nK1,2,520000\nK2,3,1\n",
        "Item,Duration,Quantity\nK1,2,2.5\nK2,3,1\n"
      })
  void theSizeOfAnOrderIsAskedAbout(String table) {
    jobs = table;
    options = options.withDurationUnit("h");
    assertRefused(this::read, "\"Quantity\"", "--quantity-column none");
    options = options.withQuantityColumn("none");
    assertThat(read().instance().durations()).containsExactly(2, 3);
  }

  @Test
  void aGreatManyCopiesGetANote() {
    jobs = "job,duration,start,end,quantity\nK1,2,06:00,18:00,4000\nK2,3,06:00,18:00,1\n";
    assertThat(read().instance().jobCount()).isEqualTo(4001);
    assertThat(allNotes()).contains("made 4,001 jobs of 2 rows", "--quantity-column none");
  }
}
