package io.offpeak.cli.internal.command;

import io.offpeak.cli.internal.arguments.Converters;
import io.offpeak.cli.internal.arguments.ShopArguments;
import io.offpeak.cli.internal.console.Console;
import io.offpeak.cli.internal.console.ExitCode;
import io.offpeak.cli.internal.files.OutputFiles;
import io.offpeak.core.Instance;
import io.offpeak.core.internal.InstanceGenerator;
import io.offpeak.core.internal.ShopGenerator;
import io.offpeak.io.InputException;
import io.offpeak.io.Problem;
import io.offpeak.io.internal.result.InstanceJson;
import io.offpeak.io.internal.text.Limits;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

@Command(
    name = "generate",
    sortOptions = false,
    sortSynopsis = false,
    description = {
      "Write a random instance as JSON.",
      "Durations, rates and prices are whole numbers, drawn uniformly from 1 to their maximum. The"
          + " defaults are the ranges of most of the public benchmark's instances 31-60.",
      "With --shop, or a flag for one of its features, it makes a shop that works day after day, and"
          + " for which a schedule exists. Unless the maxima are given, its rates reach 60, its prices"
          + " 200, and its jobs fill up to about 60%% of the open slots."
    },
    footer = {
      "%nExamples:",
      "  offpeak generate --jobs 50 --machines 5 --slots 100 --out plant.json",
      "  offpeak generate --jobs 500 --machines 40 --slots 500 --max-duration 12 \\",
      "      --max-rate 6 --max-price 8 --seed 7 --out large.json",
      "  offpeak generate --shop --jobs 120 --machines 8 --slots 480 --out week.json",
      "  offpeak generate --shop --steps --pauses --site --jobs 120 --machines 8 \\",
      "      --slots 480 --out week.json"
    })
public final class GenerateCommand implements Callable<Integer> {
  private static final int SHOP_MAX_RATE = 60;
  private static final int SHOP_MAX_PRICE = 200;

  private final Console console;

  @Spec private CommandSpec command;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      required = true,
      converter = Converters.Positive.class,
      description = "The number of jobs.")
  private int jobs;

  @Option(
      names = "--machines",
      paramLabel = "M",
      required = true,
      converter = Converters.Positive.class,
      description = "The number of machines.")
  private int machines;

  @Option(
      names = "--slots",
      paramLabel = "K",
      required = true,
      converter = Converters.Positive.class,
      description = "The number of time slots.")
  private int slots;

  @Option(
      names = "--max-duration",
      paramLabel = "N",
      converter = Converters.Positive.class,
      description = "The longest job, in slots (default: ${DEFAULT-VALUE}).")
  private int maxDuration = InstanceGenerator.LARGE.maxDuration();

  @Option(
      names = "--max-rate",
      paramLabel = "N",
      converter = Converters.Positive.class,
      description = "The highest energy rate (default: ${DEFAULT-VALUE}).")
  private int maxRate = InstanceGenerator.LARGE.maxRate();

  @Option(
      names = "--max-price",
      paramLabel = "N",
      converter = Converters.Positive.class,
      description = "The highest price (default: ${DEFAULT-VALUE}).")
  private int maxPrice = InstanceGenerator.LARGE.maxPrice();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The same seed gives the same file (default: 1).")
  private long seed = 1;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Where to write it (default: standard output).")
  private @Nullable Path out;

  @Mixin private ShopArguments shop;
  @Mixin private TieFlags ties;

  public GenerateCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Instance instance = generate();
    OutputFiles.writeOrPrint(
        out, List.of(), console, writer -> InstanceJson.write(Problem.plain(instance), writer));
    if (instance.makespanFloor() > slots) {
      console.note(
          "Warning: no schedule exists, as these jobs need at least "
              + instance.makespanFloor()
              + " slots. Raise --slots or --machines.");
    }
    return ExitCode.OK;
  }

  private Instance generate() {
    Limits.requireSize("generate", jobs, machines, slots);
    Limits.require("--max-duration", maxDuration, Limits.MAX_SLOTS, "slots", "lower it");
    if (!ties.features().isEmpty() || shop.isShop()) {
      return generateShop();
    }
    try {
      return new InstanceGenerator(maxDuration, maxRate, maxPrice)
          .generate(jobs, machines, slots, seed);
    } catch (IllegalArgumentException tooLarge) {
      throw new InputException(
          "costs could overflow; lower --max-duration, --max-rate or --max-price", tooLarge);
    }
  }

  private Instance generateShop() {
    ParseResult given = command.commandLine().getParseResult();
    ShopGenerator.Settings settings =
        shop.settings(
            slots,
            given.hasMatchedOption("--max-duration") ? maxDuration : 0,
            given.hasMatchedOption("--max-rate") ? maxRate : SHOP_MAX_RATE,
            given.hasMatchedOption("--max-price") ? maxPrice : SHOP_MAX_PRICE);
    try {
      return ShopGenerator.generate(
          settings.with(ties.features(), ties.siteParts()), jobs, machines, slots, seed);
    } catch (IllegalArgumentException impossible) {
      throw new InputException(
          "generate: " + impossible.getMessage() + "; change --jobs, --machines or --slots",
          impossible);
    }
  }
}
