package io.offpeak.core;

/** How a solve ended. */
public enum Status {
  /** The bounds prove the whole front: no point can be bettered and none is missing. */
  OPTIMAL,
  /** The method ran to its end and found schedules, without that proof. */
  FEASIBLE,
  /** A time limit or a cancellation ended the solve. There may be no schedule yet. */
  STOPPED,
  /** The method ran to its end and found no schedule. One may exist. */
  NONE_FOUND,
  /** It is proven that no schedule fits the slots, or the deadline if one was set. */
  NONE_EXISTS
}
