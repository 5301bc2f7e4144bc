package io.offpeak.cli.internal.wording;

import io.offpeak.core.Front;
import io.offpeak.io.Baseline;
import java.util.ArrayList;
import java.util.List;

/** Sets the user's own plan against a front. */
public final class BaselineSummary {
  private static final int LISTED_FAULTS = 10;

  private BaselineSummary() {}

  public static List<String> lines(Baseline baseline, Front front) {
    List<String> lines = new ArrayList<>(baseline.compare(front));
    List<String> faults = baseline.faults();
    lines.addAll(1, faults.stream().limit(LISTED_FAULTS).map(fault -> "  " + fault).toList());
    if (faults.size() > LISTED_FAULTS) {
      lines.add(
          1 + LISTED_FAULTS,
          "  And "
              + (faults.size() - LISTED_FAULTS)
              + " more, which result.json and the report list.");
    }
    return lines;
  }
}
