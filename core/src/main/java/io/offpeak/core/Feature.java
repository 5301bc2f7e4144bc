package io.offpeak.core;

/**
 * A part of the shop model that the plain model lacks. In the plain model any job runs on any
 * machine at any time, and a machine without a job costs nothing.
 */
public enum Feature {
  /** Some machine has spans in which it may run no job. */
  CLOSED_SPANS("closed spans"),
  /** Some job has a release time or a due time. */
  WINDOWS("release and due times"),
  /** Some job lists its modes, or has a rate of its own. */
  MODES("modes and job rates"),
  /** Some machine draws power while it is ready and runs no job. */
  IDLE_POWER("idle power"),
  /** Some machine has states such as off and standby. */
  RESTS("rests"),
  /** Some job's rate changes from slot to slot. */
  PROFILES("profiles"),
  /** Some job may stand through closed spans. */
  PAUSES("pauses"),
  /** Some job waits for others to end. */
  STEPS("steps"),
  /** All machines draw through one meter, so the cost is the whole bill. */
  SITE("site");

  private final String words;

  Feature(String words) {
    this.words = words;
  }

  /** Returns the feature's name in a sentence, such as "closed spans". */
  public String words() {
    return words;
  }
}
