package io.offpeak.cli.internal.arguments;

import io.offpeak.core.Feature;
import io.offpeak.core.internal.ShopGenerator;
import io.offpeak.io.InputException;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options with which {@code generate} makes a shop. */
public final class ShopArguments {
  private static final int QUARTER_HOURS = 96;

  @Option(names = "--shop", description = "Make a shop with all five of the features below.")
  private boolean all;

  @Option(names = "--shifts", description = "Close most machines at night.")
  private boolean shifts;

  @Option(names = "--windows", description = "Give jobs release and due times.")
  private boolean windows;

  @Option(
      names = "--modes",
      description = "Let a job run on two to four machines, each with its own duration and rate.")
  private boolean modes;

  @Option(names = "--idle-power", description = "Let a machine draw a third of its rate when idle.")
  private boolean idlePower;

  @Option(names = "--rests", description = "Let machines be off, and need a start-up.")
  private boolean rests;

  @Option(
      names = "--day",
      paramLabel = "SLOTS",
      converter = Converters.Positive.class,
      description = "The slots of a shop's day (default: 96, or a third of fewer than 288 slots).")
  private @Nullable Integer day;

  @Option(
      names = "--batch",
      paramLabel = "N",
      converter = Converters.Positive.class,
      description = "A shop's jobs come in batches of up to so many equal ones (default: 1).")
  private @Nullable Integer batch;

  /** Returns whether a shop was asked for. */
  public boolean isShop() {
    if (features().isEmpty() && (day != null || batch != null)) {
      throw new InputException("--day and --batch are for shops; add --shop, or drop them");
    }
    return !features().isEmpty();
  }

  private Set<Feature> features() {
    Map<Feature, Boolean> asked =
        Map.of(
            Feature.CLOSED_SPANS,
            shifts,
            Feature.WINDOWS,
            windows,
            Feature.MODES,
            modes,
            Feature.IDLE_POWER,
            idlePower,
            Feature.RESTS,
            rests);
    return all
        ? ShopGenerator.SHOP
        : asked.keySet().stream().filter(asked::get).collect(Collectors.toSet());
  }

  public ShopGenerator.Settings settings(int slots, int maxDuration, int maxRate, int maxPrice) {
    return new ShopGenerator.Settings(
        features(),
        day != null ? day : Math.max(4, Math.min(QUARTER_HOURS, slots / 3)),
        batch != null ? batch : 1,
        maxDuration,
        maxRate,
        maxPrice);
  }
}
