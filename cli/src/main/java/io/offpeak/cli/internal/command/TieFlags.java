package io.offpeak.cli.internal.command;

import io.offpeak.core.Feature;
import io.offpeak.core.internal.SiteGenerator.Part;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import picocli.CommandLine.Option;

/** The options with which {@code generate} gives a shop steps, pauses, profiles and a site. */
final class TieFlags {
  @Option(names = "--steps", description = "Join the jobs into orders of two to four steps.")
  private boolean steps;

  @Option(names = "--pauses", description = "Let every job stand through the nights of --shifts.")
  private boolean pauses;

  @Option(
      names = "--profiles",
      description = "Let a job draw less after its first third. It includes --modes.")
  private boolean profiles;

  @Option(names = "--site", description = "Add a site with all three of the parts below.")
  private boolean site;

  @Option(names = "--limit", description = "Limit the site's draw, as far as a schedule exists.")
  private boolean limit;

  @Option(names = "--peak-charge", description = "Charge for the site's highest draw.")
  private boolean peakCharge;

  @Option(names = "--solar", description = "Give the site solar panels, a load and a sell price.")
  private boolean solar;

  Set<Feature> features() {
    return asked(
        Map.of(
            Feature.STEPS, steps,
            Feature.PAUSES, pauses,
            Feature.PROFILES, profiles,
            Feature.SITE, !siteParts().isEmpty()));
  }

  Set<Part> siteParts() {
    return asked(
        Map.of(
            Part.LIMIT, site || limit,
            Part.PEAK_CHARGE, site || peakCharge,
            Part.SOLAR, site || solar));
  }

  private static <T> Set<T> asked(Map<T, Boolean> flags) {
    return flags.keySet().stream().filter(flags::get).collect(Collectors.toUnmodifiableSet());
  }
}
