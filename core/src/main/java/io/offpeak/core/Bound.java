package io.offpeak.core;

import org.jspecify.annotations.Nullable;

/**
 * The statement that no schedule ending by a deadline costs less than some amount. It holds for
 * every earlier deadline too.
 *
 * @param deadline the number of slots allowed
 * @param cost the amount, or {@link #NO_SCHEDULE} if nothing fits the deadline
 * @param proof what the statement rests on
 * @param multipliers the certificate; present exactly when the proof is {@link Proof#MULTIPLIERS}
 * @param residue the certificate; present exactly when the proof is {@link Proof#RESIDUE}
 * @param branching the certificate; present exactly when the proof is {@link Proof#BRANCHING}
 */
public record Bound(
    int deadline,
    long cost,
    Proof proof,
    @Nullable Multipliers multipliers,
    @Nullable ResidueCertificate residue,
    @Nullable BranchingCertificate branching) {
  /** The cost of a bound that says that no schedule ends by its deadline. */
  public static final long NO_SCHEDULE = Long.MAX_VALUE;

  /** What a bound rests on. */
  public enum Proof {
    /** A certificate that {@link Verifier} rechecks in integers, without a solver. */
    MULTIPLIERS,
    /** An exhaustive search in integers, which leaves no certificate. */
    SEARCH,
    /** SCIP's branch and bound, which leaves no certificate. */
    SCIP,
    /** A {@link ResidueCertificate}, which {@link Verifier} rechecks too. */
    RESIDUE,
    /** CP-SAT's search, which leaves no certificate. */
    CP_SAT,
    /** A {@link BranchingCertificate}, which {@link Verifier} rechecks too. */
    BRANCHING
  }

  /** Rejects a certificate that does not go with the kind of proof. */
  public Bound {
    Require.that(
        (proof == Proof.MULTIPLIERS) == (multipliers != null),
        "a bound carries multipliers exactly when they are its proof");
    Require.that(
        (proof == Proof.RESIDUE) == (residue != null),
        "a bound carries a sieve, multipliers and congruences exactly when its proof is residue");
    Require.that(
        (proof == Proof.BRANCHING) == (branching != null),
        "a bound carries a sieve and leaves exactly when its proof is branching");
  }

  /**
   * Creates a bound with any proof but {@link Proof#BRANCHING}.
   *
   * @param deadline the number of slots allowed
   * @param cost the amount, or {@link #NO_SCHEDULE} if nothing fits the deadline
   * @param proof what the statement rests on
   * @param multipliers the certificate, if they are the proof
   * @param residue the certificate, if residues are the proof
   */
  public Bound(
      int deadline,
      long cost,
      Proof proof,
      @Nullable Multipliers multipliers,
      @Nullable ResidueCertificate residue) {
    this(deadline, cost, proof, multipliers, residue, null);
  }

  /**
   * Creates a bound with any proof but {@link Proof#RESIDUE} and {@link Proof#BRANCHING}.
   *
   * @param deadline the number of slots allowed
   * @param cost the amount, or {@link #NO_SCHEDULE} if nothing fits the deadline
   * @param proof what the statement rests on
   * @param multipliers the certificate, if they are the proof
   */
  public Bound(int deadline, long cost, Proof proof, @Nullable Multipliers multipliers) {
    this(deadline, cost, proof, multipliers, null);
  }

  /** Returns a bound that multipliers certify. */
  public static Bound certified(int deadline, long cost, Multipliers multipliers) {
    return new Bound(deadline, cost, Proof.MULTIPLIERS, multipliers);
  }

  /** Returns a bound that residues certify. */
  public static Bound byResidues(int deadline, long cost, ResidueCertificate certificate) {
    return new Bound(deadline, cost, Proof.RESIDUE, null, certificate);
  }

  /** Returns a bound that a tree certifies. */
  public static Bound byBranching(int deadline, long cost, BranchingCertificate certificate) {
    return new Bound(deadline, cost, Proof.BRANCHING, null, null, certificate);
  }

  /** Returns a bound that rests on a search, on SCIP or on CP-SAT. */
  public static Bound provenBy(Proof proof, int deadline, long cost) {
    return new Bound(deadline, cost, proof, null);
  }

  /** Returns whether the bound has a certificate, so that {@link Verifier} can recheck it. */
  public boolean isCertified() {
    return multipliers != null || residue != null || branching != null;
  }

  /** Returns whether the bound says that no schedule ends by its deadline. */
  public boolean rulesOutSchedules() {
    return cost == NO_SCHEDULE;
  }
}
