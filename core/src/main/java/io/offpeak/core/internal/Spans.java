package io.offpeak.core.internal;

import io.offpeak.core.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Sets of slots, as rising spans that do not touch. */
public final class Spans {
  private Spans() {}

  /** Returns the slots from {@code from} to {@code to - 1} that lie in none of these spans. */
  public static List<Span> outside(List<Span> spans, int from, int to) {
    List<Span> outside = new ArrayList<>();
    int next = from;
    for (Span span : spans.stream().sorted(Comparator.comparingInt(Span::from)).toList()) {
      if (next < Math.min(span.from(), to)) {
        outside.add(new Span(next, Math.min(span.from(), to)));
      }
      next = Math.max(next, span.to());
    }
    if (next < to) {
      outside.add(new Span(next, to));
    }
    return outside;
  }

  /** Returns the slots before {@code to} that lie in any of these spans. */
  public static List<Span> joined(List<Span> spans, int to) {
    return outside(outside(spans, 0, to), 0, to);
  }
}
