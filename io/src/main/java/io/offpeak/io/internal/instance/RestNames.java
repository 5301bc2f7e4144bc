package io.offpeak.io.internal.instance;

import io.offpeak.core.Machine;

/** What a machine's rests are called in tables and on pages. */
public final class RestNames {
  private RestNames() {}

  /** Returns "off" for a rest that draws nothing, and else "standby", numbered if need be. */
  public static String of(Machine machine, int rest) {
    boolean off = machine.rests().get(rest).rate() == 0;
    long alike = machine.rests().stream().filter(other -> (other.rate() == 0) == off).count();
    long earlier =
        machine.rests().stream().limit(rest).filter(other -> (other.rate() == 0) == off).count();
    return (off ? "off" : "standby") + (alike == 1 ? "" : " " + (earlier + 1));
  }
}
