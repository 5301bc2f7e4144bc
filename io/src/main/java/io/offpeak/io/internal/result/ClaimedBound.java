package io.offpeak.io.internal.result;

import io.offpeak.core.Bound;
import io.offpeak.core.BranchingCertificate;
import io.offpeak.core.Congruence;
import io.offpeak.core.Instance;
import io.offpeak.core.Multipliers;
import io.offpeak.core.ResidueCertificate;
import io.offpeak.core.TieMultipliers;
import io.offpeak.io.internal.file.JsonIn;
import io.offpeak.io.internal.file.JsonIn.Field;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** An entry of a result file's bounds, as yet unchecked. */
final class ClaimedBound {
  private static final Field<Integer> DEADLINE = new Field<>("deadline", JsonIn::whole);
  private static final Field<BigDecimal> COST = new Field<>("cost", JsonIn::product);
  private static final Field<Bound.Proof> PROOF =
      ClaimedResult.word("proof", List.of(Bound.Proof.values()));
  private static final Field<Long> DENOMINATOR = new Field<>("denominator", JsonIn::wholeLong);
  private static final Field<long[]> MULTIPLIERS =
      new Field<>("multipliers", ClaimedBound::wholeLongs);
  private static final Field<long[]> SIEVE = new Field<>("sieve", ClaimedBound::wholeLongs);
  private static final Field<long[]> PRICES = new Field<>("prices", ClaimedBound::wholeLongs);
  private static final Field<List<long[]>> PEAKS = lists("peaks");
  private static final Field<List<long[]>> LINKS = lists("links");
  private static final Field<Integer> MODULUS =
      new Field<>("modulus", in -> in.whole(1, "a whole number"));
  private static final Field<int[]> WEIGHTS =
      new Field<>("weights", in -> in.wholes(ClaimedResult.MAX_ENTRIES));
  private static final Field<List<Congruence>> CONGRUENCES =
      new Field<>(
          "congruences",
          in -> in.list(ClaimedResult.MAX_ENTRIES, "congruences", ClaimedBound::congruence));

  final int deadline;

  /** Empty says that no schedule ends by the deadline. */
  final Optional<BigDecimal> cost;

  private final Bound.Proof proof;
  private final JsonIn.Fields fields;

  ClaimedBound(JsonIn in) throws IOException {
    fields =
        in.objectWith(
            List.of(
                DEADLINE,
                COST,
                PROOF,
                DENOMINATOR,
                MULTIPLIERS,
                SIEVE,
                CONGRUENCES,
                PRICES,
                PEAKS,
                LINKS,
                BranchingJson.COUNTS,
                BranchingJson.LEAVES));
    deadline = fields.require(DEADLINE);
    cost =
        fields.has(COST)
            ? Optional.ofNullable(fields.get(COST))
            : Optional.of(fields.require(COST));
    proof = fields.require(PROOF);
    if (fields.get(MULTIPLIERS) != null) {
      fields.require(DENOMINATOR);
    }
    if (proof == Bound.Proof.RESIDUE) {
      Stream.of(SIEVE, MULTIPLIERS, CONGRUENCES).forEach(fields::require);
    }
    if (proof == Bound.Proof.BRANCHING) {
      Stream.of(DENOMINATOR, SIEVE, BranchingJson.COUNTS, BranchingJson.LEAVES)
          .forEach(fields::require);
    }
  }

  private static Field<List<long[]>> lists(String name) {
    return new Field<>(name, in -> in.list(Instance.MAX_LINKS, "lists", ClaimedBound::wholeLongs));
  }

  private static long[] wholeLongs(JsonIn in) throws IOException {
    return in.list(ClaimedResult.MAX_ENTRIES, "whole numbers", JsonIn::wholeLong).stream()
        .mapToLong(Long::longValue)
        .toArray();
  }

  private static Congruence congruence(JsonIn in) throws IOException {
    JsonIn.Fields fields = in.objectWith(List.of(MODULUS, WEIGHTS));
    return Congruence.of(fields.require(WEIGHTS), fields.require(MODULUS));
  }

  /**
   * Returns the bound with this cost in the instance's own units.
   *
   * @throws IllegalArgumentException if its certificate does not go with its proof
   */
  Bound withCost(long units) {
    if (proof == Bound.Proof.BRANCHING) {
      return Bound.byBranching(
          deadline,
          units,
          new BranchingCertificate(fractions(SIEVE), BranchingJson.leaves(fields)));
    }
    if (proof != Bound.Proof.RESIDUE) {
      return new Bound(
          deadline,
          units,
          proof,
          fields.get(MULTIPLIERS) == null
              ? null
              : fractions(MULTIPLIERS)
                  .withTies(
                      new TieMultipliers(
                          fields.or(PRICES, new long[0]),
                          fields.or(PEAKS, List.of()),
                          fields.or(LINKS, List.of()))));
    }
    return Bound.byResidues(
        deadline,
        units,
        new ResidueCertificate(
            fractions(SIEVE), fractions(MULTIPLIERS), fields.require(CONGRUENCES)));
  }

  private Multipliers fractions(Field<long[]> numerators) {
    return Multipliers.of(fields.require(numerators), fields.require(DENOMINATOR));
  }
}
