package io.offpeak.core;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.offpeak.core.BranchingCertificate.Condition;
import io.offpeak.core.BranchingCertificate.Count;
import io.offpeak.core.BranchingCertificate.Leaf;
import io.offpeak.core.BranchingCertificate.Unit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class BranchingCertificateTest {
  /** Seven slots of work must use slot 6, and so cost 7. Multipliers alone prove less. */
  private static final Instance ONE_MACHINE =
      Instance.of(new int[] {2, 2, 3}, new long[] {1}, new long[] {0, 0, 0, 0, 0, 0, 7, 1});

  private static final Count SLOT_6 =
      new Count(Unit.SLOTS, List.of(0), Count.ANY_KIND, new Span(6, 7));
  private static final Leaf UNUSED = leaf(new Condition(SLOT_6, true, 0, -6), 14L, 21L);
  private static final Leaf USED = leaf(new Condition(SLOT_6, false, 1, 7), 0L, 0L);

  @Test
  void provesTheOptimumAndNoMore() {
    check(ONE_MACHINE, 7, UNUSED, USED);
    rejects("do not prove", ONE_MACHINE, 8, UNUSED, USED);
  }

  @Test
  void rejectsLeavesThatAreNoTree() {
    Count other = new Count(Unit.JOBS, List.of(0), Count.ANY_KIND, new Span(6, 7));
    rejects("one tree", ONE_MACHINE, 7);
    rejects("one tree", ONE_MACHINE, 7, UNUSED);
    rejects("one tree", ONE_MACHINE, 7, USED, USED);
    rejects("one tree", ONE_MACHINE, 7, UNUSED, leaf(new Condition(other, false, 1, 7), 0L, 0L));
    rejects(
        "one tree",
        ONE_MACHINE,
        7,
        leaf(new Condition(SLOT_6, true, Integer.MAX_VALUE, 0), 0L, 0L),
        leaf(new Condition(SLOT_6, false, Integer.MIN_VALUE, 0), 0L, 0L));
  }

  /** The first leaf would pass if its refund reached the second machine too. */
  @Test
  void aCountTellsEqualMachinesApart() {
    Instance twins = Instance.of(new int[] {1, 1}, new long[] {1, 1}, new long[] {1, 5});
    Count onFirst = new Count(Unit.JOBS, List.of(0), 0, new Span(0, 2));
    Leaf one = leaf(new Condition(onFirst, true, 1, -9), 10L);
    Leaf both = leaf(new Condition(onFirst, false, 2, 9), 0L);

    check(twins, 2, one, both);
    rejects("do not prove", twins, 3, one, both);
  }

  @Test
  void namesWhatDoesNotFitTheInstance() {
    Count elsewhere = new Count(Unit.SLOTS, List.of(1), Count.ANY_KIND, new Span(6, 7));
    rejects(
        "machine 1",
        ONE_MACHINE,
        7,
        leaf(new Condition(elsewhere, true, 0, 0), 0L, 0L),
        leaf(new Condition(elsewhere, false, 1, 0), 0L, 0L));
    rejects("1 multipliers in a leaf", ONE_MACHINE, 7, UNUSED, leaf(USED.conditions().get(0), 0L));
    rejects(
        "too large to evaluate",
        ONE_MACHINE,
        7,
        leaf(UNUSED.conditions().get(0), Long.MAX_VALUE, 0L),
        USED);
  }

  @Test
  void refusesTooLargeATreeBeforeItPricesALeaf() {
    Leaf[] many = new Leaf[BranchingCertificate.MAX_LEAVES + 1];
    Arrays.fill(many, USED);
    rejects("more than 10000 leaves", ONE_MACHINE, 7, many);
    Leaf deep = new Leaf(Collections.nCopies(101, USED.conditions().get(0)), USED.multipliers());
    rejects("more than 100 conditions", ONE_MACHINE, 7, deep);

    List<Leaf> leaves = new ArrayList<>();
    addLeaves(List.of(), 13, leaves);
    Instance manyArcs = Instance.of(new int[] {1}, new long[] {1}, new long[10_000]);
    rejects("more than 1000000000 steps", manyArcs, 1, leaves.toArray(Leaf[]::new));
  }

  private static void addLeaves(List<Condition> way, int depth, List<Leaf> leaves) {
    if (way.size() == depth) {
      leaves.add(new Leaf(way, List.of(0L)));
      return;
    }
    for (int limit = 0; limit <= 1; limit++) {
      List<Condition> longer = new ArrayList<>(way);
      longer.add(new Condition(SLOT_6, limit == 0, limit, 0));
      addLeaves(longer, depth, leaves);
    }
  }

  private static Leaf leaf(Condition condition, Long... multipliers) {
    return new Leaf(List.of(condition), List.of(multipliers));
  }

  private static void check(Instance instance, long cost, Leaf... leaves) {
    Multipliers sieve = Multipliers.of(new long[instance.distinctDurations().length], 1);
    Verifier.forCertificates(instance)
        .accept(
            Bound.byBranching(
                instance.slotCount(), cost, new BranchingCertificate(sieve, List.of(leaves))));
  }

  private static void rejects(String why, Instance instance, long cost, Leaf... leaves) {
    assertThatThrownBy(() -> check(instance, cost, leaves))
        .isInstanceOf(VerificationException.class)
        .hasMessageContaining(why);
  }
}
