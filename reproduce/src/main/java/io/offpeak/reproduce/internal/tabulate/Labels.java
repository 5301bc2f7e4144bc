package io.offpeak.reproduce.internal.tabulate;

import io.offpeak.reproduce.internal.plan.Method;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Whether a table is headed for programs, as the published CSV files are, or for people. */
enum Labels {
  KEYS,
  WORDS;

  String of(Method method) {
    return this == KEYS ? method.column() : method.label();
  }

  List<String> header(String corner, List<Method> methods) {
    return Stream.concat(
            Stream.of(this == KEYS ? corner.toLowerCase(Locale.ROOT) : corner),
            methods.stream().map(this::of))
        .toList();
  }
}
