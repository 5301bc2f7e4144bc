package io.offpeak.io.internal.report;

import io.offpeak.core.Activity;
import io.offpeak.core.Instance;
import io.offpeak.io.internal.instance.RestNames;
import io.offpeak.io.internal.result.Usage;
import io.offpeak.io.internal.result.Usage.Use;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Packs all that the Gantt chart draws, with its costs, so that the page works out none. Schedules
 * are most of a large report, so each is one line of text, which the page unpacks only if it is
 * chosen. {@code plan.js} is the other side.
 *
 * <p>A bar is a machine, a start, a length and a cost. The jobs come first, in their order, and
 * then the states, each with the number of its name.
 */
final class Bars {

  private final Instance instance;
  private final PackedNumbers text = new PackedNumbers();
  private final List<String> names = new ArrayList<>();
  private final List<String> styles = new ArrayList<>();

  Bars(Instance instance) {
    this.instance = instance;
  }

  void addSchedule(Usage usage) {
    usage.jobs().forEach(job -> addBar(job.machine(), job.start(), job.end(), job.cost()));
    for (Use state : usage.states()) {
      Activity activity = state.activity();
      if (activity.to() > activity.from()) {
        addBar(state.machine(), activity.from(), activity.to(), activity.cost(instance));
        text.add(numberOfName(state));
      }
    }
    text.endLine();
  }

  private void addBar(int machine, int start, int end, long cost) {
    text.add(machine);
    text.add(start);
    text.add(end - start);
    text.addSigned(cost);
  }

  private int numberOfName(Use state) {
    Activity.Type type = state.activity().type();
    String rest =
        type == Activity.Type.IDLING
            ? ""
            : RestNames.of(instance.machines().get(state.machine()), state.activity().subject());
    String name =
        switch (type) {
          case STARTING -> "Starting from " + rest;
          case STOPPING -> "Switching to " + rest;
          case RESTING -> "Resting: " + rest;
          default -> state.activity().subject() < 0 ? "Idling" : "Idling while a job pauses";
        };
    if (!names.contains(name)) {
      names.add(name);
      boolean standby = type == Activity.Type.RESTING && state.activity().rate() > 0;
      styles.add(standby ? "standby" : type.name().toLowerCase(Locale.ROOT));
    }
    return names.indexOf(name);
  }

  String text() {
    return text.toString();
  }

  /** Returns what each state is called. */
  List<String> names() {
    return names;
  }

  /** Returns how each state is drawn. */
  List<String> styles() {
    return styles;
  }
}
