package io.offpeak.core.internal.search;

/** Which blocks trade places with an EPS-I, a block that has at least one idle slot. */
public enum Exchange {
  /** An EPS-J: one job and no idle slot (Definition 6.2.9). */
  J_WITH_I,
  /** An EPS-K: one or more jobs and no idle slot (Definition 6.2.11). */
  K_WITH_I
}
