package dev.riesz.cli.internal;

import dev.riesz.api.BadInputException;
import dev.riesz.api.RieszException;
import dev.riesz.api.text.Names;
import dev.riesz.cli.internal.command.ExitCode;
import dev.riesz.cli.internal.output.Json;
import dev.riesz.cli.internal.terminal.Terminal;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.concurrent.CancellationException;
import picocli.CommandLine;

/** What the user is told when a command cannot finish. */
record Failure(int exitCode, String message, Throwable cause) {
  private static final int DEEPEST_CAUSE = 20;

  static Failure of(Throwable thrown) {
    // Threads and frameworks wrap what went wrong.
    Throwable cause = thrown;
    for (int depth = 0; cause != null && depth < DEEPEST_CAUSE; depth++, cause = cause.getCause()) {
      if (cause instanceof RieszException) {
        return new Failure(
            cause instanceof BadInputException ? ExitCode.BAD_INPUT : ExitCode.FAILED,
            String.valueOf(cause.getMessage()),
            thrown);
      } else if (cause instanceof OutOfMemoryError) {
        return new Failure(
            ExitCode.BAD_INPUT,
            "Out of memory with a heap of %s MB. Use a coarser mesh, or give Java more, as in JAVA_OPTS=-Xmx8g."
                .formatted(Runtime.getRuntime().maxMemory() >> 20),
            thrown);
      } else if (cause instanceof CommandLine.ParameterException misuse) {
        return new Failure(ExitCode.BAD_INPUT, explain(misuse), thrown);
      } else if (cause instanceof InvalidPathException path) {
        return new Failure(
            ExitCode.BAD_INPUT,
            "'%s' cannot be a file name here. Rename it, or run in a UTF-8 locale such as LC_ALL=C.UTF-8."
                .formatted(path.getInput()),
            thrown);
      } else if (cause instanceof CancellationException) {
        return new Failure(ExitCode.FAILED, "Cancelled.", thrown);
      }
    }
    return new Failure(
        ExitCode.FAILED,
        "Riesz or a plugin failed unexpectedly: %s. Run again with --debug to see where."
            .formatted(thrown.toString().lines().findFirst().orElse("")),
        thrown);
  }

  /** Reads the raw arguments, since the failure may be that they could not be parsed. */
  int report(Terminal terminal, List<String> arguments) {
    terminal.tell("error: " + message);
    if (arguments.contains("--debug")) {
      cause.printStackTrace(terminal.err());
    }
    if (arguments.contains("--json")) {
      terminal.print(new Json().put("error", message).put("exitCode", exitCode).toString());
    }
    return exitCode;
  }

  private static String explain(CommandLine.ParameterException misuse) {
    CommandLine.Model.CommandSpec command = misuse.getCommandLine().getCommandSpec();
    String help = " See '%s --help'.".formatted(command.qualifiedName());
    if (misuse instanceof CommandLine.UnmatchedArgumentException stray
        && !stray.getUnmatched().isEmpty()) {
      String word = stray.getUnmatched().get(0);
      if (word.startsWith("-")) {
        return Names.unknown(
            "option",
            word,
            command.options().stream().map(CommandLine.Model.OptionSpec::longestName).toList());
      }
      return command.subcommands().isEmpty()
          ? "Unexpected argument '%s'. An option such as -p or --set takes one value each time."
                  .formatted(word)
              + help
          : Names.unknown("command", word, command.subcommands().keySet());
    }
    return String.valueOf(misuse.getMessage()).replaceFirst("\\.?$", ".") + help;
  }
}
