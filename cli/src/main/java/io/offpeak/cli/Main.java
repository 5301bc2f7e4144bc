package io.offpeak.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.offpeak.cli.internal.arguments.Converters;
import io.offpeak.cli.internal.arguments.ShortHelp;
import io.offpeak.cli.internal.command.CommandFactory;
import io.offpeak.cli.internal.command.CompareCommand;
import io.offpeak.cli.internal.command.ExportCommand;
import io.offpeak.cli.internal.command.GenerateCommand;
import io.offpeak.cli.internal.command.HelpCommand;
import io.offpeak.cli.internal.command.ReproduceCommand;
import io.offpeak.cli.internal.command.SolveCommand;
import io.offpeak.cli.internal.command.VerifyCommand;
import io.offpeak.cli.internal.console.Console;
import io.offpeak.cli.internal.console.ExitCode;
import io.offpeak.cli.internal.console.Failures;
import io.offpeak.cli.internal.console.InterruptHook;
import io.offpeak.cli.internal.console.LogSetup;
import io.offpeak.cli.internal.console.StandardOutput;
import io.offpeak.io.InputException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.RunLast;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

/** The {@code offpeak} command. */
@Command(
    name = "offpeak",
    versionProvider = Main.Version.class,
    synopsisSubcommandLabel = "COMMAND",
    description =
        "Schedules jobs on parallel machines under time-of-use electricity prices, and shows"
            + " what each extra slot of time saves.",
    footer = {
      "%nExamples:",
      "  offpeak generate --jobs 50 --machines 5 --slots 100 --out plant.json",
      "  offpeak solve plant.json --out out",
      "  offpeak verify out/result.json",
      "  offpeak solve --help",
      "%nExit codes:",
      "    0  done; for solve, a front was found, even if a limit cut the run short",
      "    1  a failed verification, or an internal fault",
      "    2  bad input or usage",
      "    3  no schedule: the message says whether none exists or none was found",
      "  130  interrupted, after writing what was found"
    })
public final class Main implements Callable<Integer> {
  private static final List<Class<?>> COMMANDS =
      List.of(
          SolveCommand.class,
          VerifyCommand.class,
          ExportCommand.class,
          CompareCommand.class,
          GenerateCommand.class,
          ReproduceCommand.class,
          HelpCommand.class);

  private final Console console;
  private boolean debug;

  @Spec private CommandSpec spec;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      order = 1000,
      description = "Show the help: -h in short, --help in full.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  Main(Console console) {
    this.console = console;
  }

  /** Runs one command, and exits with its code. */
  public static void main(String[] args) {
    Locale.setDefault(Locale.ROOT);
    // Picocli would load the SQL module at every start, for converters that no option needs.
    System.setProperty("picocli.converters.excludes", "java.sql.*");
    Console console =
        new Console(
            new PrintWriter(new StandardOutput(), false, UTF_8),
            isTerminal("offpeak.terminal.out"),
            new PrintWriter(new FileOutputStream(FileDescriptor.err), true, UTF_8),
            isTerminal("offpeak.terminal"));
    InterruptHook hook = new InterruptHook(console);
    hook.install();
    int code;
    try {
      code = run(console, args);
    } finally {
      hook.commandFinished();
    }
    System.exit(code);
  }

  /** Java only knows about standard input and output, so the Unix launcher's word counts first. */
  @SuppressWarnings("SystemConsoleNull") // Console.isTerminal() needs Java 22.
  private static boolean isTerminal(String property) {
    String told = System.getProperty(property);
    if (told != null) {
      return Boolean.parseBoolean(told);
    }
    java.io.Console console = System.console();
    try {
      // From Java 22 on, a pipe may have a console too.
      return console != null
          && (Runtime.version().feature() < 22
              || Boolean.TRUE.equals(
                  java.io.Console.class.getMethod("isTerminal").invoke(console)));
    } catch (ReflectiveOperationException unknown) {
      return false;
    }
  }

  /** Runs one command, and returns its exit code. */
  static int run(Console console, String... args) {
    Main main = new Main(console);
    int code;
    try {
      code = main.commandLine(args).execute(args);
    } catch (RuntimeException | Error failure) {
      code = Failures.report(failure, console, main.debug);
    }
    if (console.out().checkError() && code == ExitCode.OK) {
      console.note("offpeak: standard output is incomplete; check that its disk has room");
      code = ExitCode.BAD_INPUT;
    }
    console.err().flush();
    return console.isInterrupted() ? ExitCode.INTERRUPTED : code;
  }

  CommandLine commandLine(String... args) {
    CommandLine root = new CommandLine(this, new CommandFactory(console));
    // Reading every command's options takes longer than a small solve.
    boolean solving = args.length > 0 && args[0].equals("solve");
    for (Class<?> command : solving ? List.of(SolveCommand.class) : COMMANDS) {
      root.addSubcommand(command);
    }
    Converters.registerOn(root);
    return root.setOut(console.out())
        .setErr(console.err())
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setUsageHelpLongOptionsMaxWidth(24)
        .setExecutionStrategy(this::execute)
        .setParameterExceptionHandler((misuse, given) -> Failures.reportUsage(misuse, console))
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> Failures.report(failure, console, debug));
  }

  /** Help lists the plug-ins, and picocli would show a broken one's stack trace. */
  private int execute(ParseResult parsed) {
    if (parsed.originalArgs().contains("-h")) {
      parsed.asCommandLineList().stream()
          .filter(CommandLine::isUsageHelpRequested)
          .forEach(command -> ShortHelp.shorten(command.getCommandSpec()));
    }
    try {
      return new RunLast().execute(parsed);
    } catch (InputException inHelp) {
      return Failures.report(inHelp, console, debug);
    }
  }

  @Option(
      names = "--debug",
      scope = ScopeType.INHERIT,
      order = 999,
      description = "Show the solvers' logs, and stack traces.")
  void setDebug(boolean debug) {
    this.debug = debug;
    System.setProperty(LogSetup.DEBUG_PROPERTY, Boolean.toString(debug));
  }

  @Override
  public Integer call() {
    spec.commandLine().usage(console.err());
    return ExitCode.BAD_INPUT;
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"offpeak " + Objects.requireNonNullElse(version, "(not packaged)")};
    }
  }
}
