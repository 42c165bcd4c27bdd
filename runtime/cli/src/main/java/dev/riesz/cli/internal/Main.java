package dev.riesz.cli.internal;

import dev.riesz.api.BadInputException;
import dev.riesz.cli.internal.catalog.DescribeCommand;
import dev.riesz.cli.internal.catalog.ListCommand;
import dev.riesz.cli.internal.command.ExitCode;
import dev.riesz.cli.internal.command.Program;
import dev.riesz.cli.internal.model.ExportCommand;
import dev.riesz.cli.internal.model.InspectCommand;
import dev.riesz.cli.internal.model.TrainCommand;
import dev.riesz.cli.internal.output.Json;
import dev.riesz.cli.internal.scaffold.NewCommand;
import dev.riesz.cli.internal.solve.SolveCommand;
import dev.riesz.cli.internal.sweep.SweepCommand;
import dev.riesz.cli.internal.terminal.Terminal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code riesz} command. */
@Command(
    name = "riesz",
    description = "Stabilises parametric finite-element simulations automatically.",
    synopsisSubcommandLabel = "COMMAND",
    footer = {"%nStart with:  riesz solve eriksson-johnson -p epsilon=1e-6 -o u.png"})
public final class Main implements Callable<Integer>, Program {
  private static final List<Map.Entry<String, Class<?>>> COMMANDS =
      List.of(
          Map.entry("solve", SolveCommand.class),
          Map.entry("train", TrainCommand.class),
          Map.entry("sweep", SweepCommand.class),
          Map.entry("inspect", InspectCommand.class),
          Map.entry("export", ExportCommand.class),
          Map.entry("list", ListCommand.class),
          Map.entry("describe", DescribeCommand.class),
          Map.entry("new", NewCommand.class));

  private final Terminal terminal;

  @CommandLine.Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      order = 100,
      description = "Show this help.")
  boolean help;

  @CommandLine.Option(
      names = {"-V", "--version"},
      description = "Show the version.")
  boolean version;

  @CommandLine.Option(names = "--json", hidden = true)
  boolean json;

  private Main(Terminal terminal) {
    this.terminal = terminal;
  }

  public static void main(String[] arguments) {
    System.setProperty("java.awt.headless", "true");
    // Picocli would load these classes for option types that no command has.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.setProperty("picocli.disable.closures", "true");
    Terminal terminal = Terminal.system();
    // A plugin that prints must not spoil the JSON.
    System.setOut(System.err);
    if (Arrays.asList(arguments).contains("--debug")) {
      Logs.show();
    } else {
      Logs.silence();
    }
    int exitCode = run(terminal, arguments);
    // YARN counts a driver that exits by itself as failed, even with the code 0.
    if (exitCode != 0 || !Boolean.getBoolean("riesz.submitted")) {
      System.exit(exitCode);
    }
  }

  /** Runs one command, and returns its exit code. */
  public static int run(Terminal terminal, String... arguments) {
    try {
      CommandLine line =
          new Main(terminal)
              .withCommands(arguments.length == 0 ? "" : arguments[0])
              .setOut(terminal.out())
              .setErr(terminal.err())
              .setExpandAtFiles(false)
              .setCaseInsensitiveEnumValuesAllowed(true)
              .setUsageHelpWidth(100)
              .setUsageHelpLongOptionsMaxWidth(28);
      CommandLine.ParseResult parsed =
          line.parseArgs(commandFirst(arguments, line.getSubcommands().keySet()));
      if (CommandLine.printHelpIfRequested(parsed)) {
        return 0;
      }
      List<CommandLine> chain = parsed.asCommandLineList();
      Callable<Integer> command = chain.get(chain.size() - 1).getCommand();
      int exitCode = command.call();
      // A program that reads the JSON must not take half of it for success.
      if (Arrays.asList(arguments).contains("--json") && terminal.out().checkError()) {
        throw new BadInputException(
            "Cannot write to standard output. Send it to a place with room.");
      }
      return exitCode;
    } catch (Exception | Error e) {
      return Failure.of(e).report(terminal, Arrays.asList(arguments));
    } finally {
      terminal.out().flush();
      terminal.err().flush();
    }
  }

  /** Reading a command's annotations is slow, so only the named one is read, if there is one. */
  private CommandLine withCommands(String firstWord) {
    boolean named = COMMANDS.stream().anyMatch(command -> command.getKey().equals(firstWord));
    CommandLine line = new CommandLine(this);
    for (Map.Entry<String, Class<?>> command : COMMANDS) {
      if (!named || command.getKey().equals(firstWord)) {
        line.addSubcommand(command.getKey(), command.getValue());
      }
    }
    return line;
  }

  /** Lets options stand before the command, as in {@code riesz --plugins DIR list}. */
  private static String[] commandFirst(String[] arguments, Set<String> commands) {
    List<String> words = new ArrayList<>(Arrays.asList(arguments));
    if (!words.isEmpty() && words.get(0).startsWith("-")) {
      IntStream.range(0, arguments.length)
          .filter(i -> commands.contains(arguments[i]))
          .findFirst()
          .ifPresent(i -> words.add(0, words.remove(i)));
    }
    return words.toArray(String[]::new);
  }

  @Override
  public Terminal terminal() {
    return terminal;
  }

  @Override
  public Integer call() {
    if (version) {
      terminal.print(
          json
              ? new Json().put("version", Program.version()).toString()
              : "riesz " + Program.version());
      return 0;
    }
    if (json) {
      throw new BadInputException("No command was given. See 'riesz --help'.");
    }
    withCommands("").setUsageHelpWidth(100).usage(terminal.err());
    return ExitCode.BAD_INPUT;
  }
}
