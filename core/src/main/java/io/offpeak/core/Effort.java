package io.offpeak.core;

/** How hard the flow solver works to close a gap. The dissertation's methods ignore it. */
public enum Effort {
  LOW,
  NORMAL,
  HIGH
}
