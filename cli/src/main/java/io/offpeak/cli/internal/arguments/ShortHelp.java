package io.offpeak.cli.internal.arguments;

import io.offpeak.io.InputOptions;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** What {@code -h} shows of a command that reads tables: the dozen flags that most people need. */
public final class ShortHelp {
  private static final List<String> COMMON =
      List.of("--out", "--deadline", "--help", "--methods", "--front");

  private ShortHelp() {}

  /** Takes the other flags, and the long list of methods and examples, out of a command's help. */
  public static void shorten(CommandSpec command) {
    if (command.findOption("--column") == null) {
      return;
    }
    Set<String> kept = new HashSet<>(COMMON);
    InputOptions.flags().stream()
        .filter(InputOptions.Flag::common)
        .forEach(flag -> kept.add(flag.name()));
    for (OptionSpec option : List.copyOf(command.options())) {
      if (!kept.contains(option.longestName()) && option.group() == null) {
        command.remove(option);
      }
    }
    command
        .usageMessage()
        .footer("%nFor every flag, and for examples: " + command.qualifiedName() + " --help");
  }
}
