package io.offpeak.literal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The dissertation's worked examples, and the invariant that settles its two list errata. */
class WorkedExamplesTest {
  private static LocationList figure13() {
    boolean[] busy = new boolean[17];
    IntStream.of(4, 5, 6, 9, 10, 11).forEach(slot -> busy[slot] = true);
    return new LocationList(new Shop(new int[] {3}, new long[] {1}, new long[16]), 0, 1, busy, 3);
  }

  private static String slots(LocationList list) {
    return list.locations().stream().map(Location::slots).toList().toString().replace(" ", "");
  }

  @Test
  void figure13HasEightLocations() {
    assertThat(slots(figure13()))
        .isEqualTo("[[1,2,3],[2,3,7],[3,7,8],[7,8,12],[8,12,13],[12,13,14],[13,14,15],[14,15,16]]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "4 | [[1,2,3],[13,14,15],[14,15,16]]",
        "7 | [[1,2,3],[2,3,7],[3,7,8],[7,8,12]]",
        "1 | [[7,8,12],[8,12,13],[12,13,14],[13,14,15],[14,15,16]]"
      })
  void algorithm4LeavesTheListsOfFigure13(int position, String expected) {
    LocationList list = figure13();
    list.removeOverlapping(position);
    assertThat(slots(list)).isEqualTo(expected);
  }

  @Test
  void algorithm5AddsTheSplitLocationsOfFigure13() {
    LocationList list = figure13();
    list.assign(4);
    assertThat(slots(list)).isEqualTo("[[1,2,3],[2,3,13],[3,13,14],[13,14,15],[14,15,16]]");
  }

  @Test
  void algorithm2ConvertsFigure12() {
    Shop shop = new Shop(new int[] {3, 2, 2}, new long[] {1}, new long[11]);
    Plan plan = new Plan(shop, new int[3], new int[] {3, 9, 8});
    LiteralGreedy.unsplit(plan, List.of(0, 1, 2));
    assertThat(plan.starts).containsExactly(3, 10, 8);
  }

  @Test
  void anUpdatedListEqualsARebuiltOne() {
    Random random = new Random(1);
    for (int trial = 0; trial < 500; trial++) {
      int slots = 1 + random.nextInt(30);
      int p = 1 + random.nextInt(5);
      Shop shop = new Shop(new int[] {p}, new long[] {2}, random.longs(slots, -5, 9).toArray());
      boolean[] busy = new boolean[slots + 1];
      random.ints(slots / 4, 1, slots + 1).forEach(slot -> busy[slot] = true);
      LocationList list = new LocationList(shop, 0, 2, busy, p);
      while (!list.locations().isEmpty()) {
        list.assign(1 + random.nextInt(list.locations().size()));
        assertThat(list.locations()).isEqualTo(new LocationList(shop, 0, 2, busy, p).locations());
      }
    }
  }
}
