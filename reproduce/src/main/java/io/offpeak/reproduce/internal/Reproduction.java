package io.offpeak.reproduce.internal;

import io.offpeak.io.InputException;
import io.offpeak.reproduce.internal.data.Dataset;
import io.offpeak.reproduce.internal.measure.Measurements;
import io.offpeak.reproduce.internal.measure.Measurer;
import io.offpeak.reproduce.internal.plan.Plan;
import io.offpeak.reproduce.internal.plan.Shard;
import io.offpeak.reproduce.internal.run.Campaign;
import io.offpeak.reproduce.internal.run.JsonFile;
import io.offpeak.reproduce.internal.run.RunStore;
import io.offpeak.reproduce.internal.tabulate.Tabulator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/**
 * The experiment's three stages. Each reads only the files that the one before wrote.
 *
 * @param out the folder of those files
 */
public record Reproduction(Path out) {
  /** Solves what is not yet stored under {@code runs/}. */
  public void run(Plan plan, Dataset data, Shard shard, Consumer<String> notes) throws IOException {
    new Campaign(plan, new RunStore(out, plan, data), notes).run(shard);
  }

  /** Scores the stored runs into {@code measurements.json}. */
  public void measure(Plan plan, Dataset data) throws IOException {
    JsonFile.write(measurements(), Measurer.measure(plan, data, new RunStore(out, plan, data)));
  }

  /** Writes the tables, plots, manifest and page, and returns the verdicts in a few lines. */
  public List<String> tabulate() throws IOException {
    Measurements measured =
        JsonFile.read(measurements(), Measurements.class)
            .orElseThrow(
                () ->
                    new InputException(
                        measurements() + " is missing or damaged; make it with --stage measure"));
    return Tabulator.write(measured, out);
  }

  public Path measurements() {
    return out.resolve("measurements.json");
  }

  public Path page() {
    return out.resolve(Tabulator.PAGE);
  }
}
