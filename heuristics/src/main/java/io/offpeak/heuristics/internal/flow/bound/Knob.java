package io.offpeak.heuristics.internal.flow.bound;

public final class Knob {
  private static final java.util.Map<String, Double> C =
      new java.util.concurrent.ConcurrentHashMap<>();

  public static double get(String name, double otherwise) {
    Double v = C.get(name);
    if (v == null) {
      v = Double.parseDouble(System.getProperty(name, "" + otherwise));
      C.put(name, v);
    }
    return v;
  }
}
