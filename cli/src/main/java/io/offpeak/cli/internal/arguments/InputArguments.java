package io.offpeak.cli.internal.arguments;

import io.offpeak.io.InputException;
import io.offpeak.io.InputOptions;
import io.offpeak.io.ProblemFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The arguments that name a problem's files and settle what the files leave open. */
public final class InputArguments {
  @Parameters(
      arity = "0..1",
      paramLabel = "INSTANCE",
      description =
          "A JSON instance, one of a benchmark's three files, a flexible job shop (.fjs), a folder with jobs.csv,"
              + " machines.csv and prices.csv, or a workbook with sheets of those names.")
  private @Nullable Path instance;

  private final List<OptionSpec> flags = new ArrayList<>();

  /** Gives the command a flag for each of the readers' options. */
  @Spec(Spec.Target.MIXEE)
  void addFlags(CommandSpec command) {
    for (InputOptions.Flag flag : InputOptions.flags()) {
      if (flag.name().equals("--baseline") && !command.name().equals("solve")) {
        continue;
      }
      OptionSpec.Builder option =
          OptionSpec.builder(flag.name()).description(flag.help()).order(100 + flags.size());
      if (flag.repeats()) {
        option.type(List.class).auxiliaryTypes(String.class);
      } else {
        option.type(flag.label().isEmpty() ? boolean.class : String.class);
      }
      flags.add(option.paramLabel(flag.label()).build());
      command.addOption(flags.get(flags.size() - 1));
    }
  }

  /** Reads the problem. Beside a folder, --jobs, --machines and --prices replace its tables. */
  public ProblemFiles read(Consumer<String> notes) {
    if (instance == null
        && Stream.of("--jobs", "--machines", "--prices").allMatch(flag -> given(flag).isEmpty())) {
      throw new InputException("name an INSTANCE, or give --jobs, --machines and --prices");
    }
    InputOptions options = InputOptions.defaults().withFlagNames(true);
    for (OptionSpec flag : flags) {
      for (String value : flag.stringValues()) {
        try {
          options =
              options.with(
                  flag.longestName(),
                  flag.type() == boolean.class ? String.valueOf(flag.<Boolean>getValue()) : value);
        } catch (InputException e) {
          throw new InputException(flag.longestName() + " " + e.getMessage(), e);
        }
      }
    }
    return ProblemFiles.read(instance, options, notes);
  }

  /** Returns how to read a date in another option, or null. Call it after {@link #read}. */
  public InputOptions.@Nullable DateOrder dateOrder() {
    return given("--date-order")
        .map(order -> InputOptions.DateOrder.valueOf(order.toUpperCase(Locale.ROOT)))
        .orElse(null);
  }

  private Optional<String> given(String name) {
    return flags.stream()
        .filter(flag -> flag.longestName().equals(name))
        .flatMap(flag -> flag.stringValues().stream())
        .findFirst();
  }
}
