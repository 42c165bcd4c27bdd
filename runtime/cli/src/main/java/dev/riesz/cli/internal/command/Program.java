package dev.riesz.cli.internal.command;

import dev.riesz.cli.internal.terminal.Terminal;
import java.util.Objects;
import picocli.CommandLine;

/** The top-level command, as its subcommands see it. */
public interface Program {
  /** Where this run prints. */
  Terminal terminal();

  /** The program that a command runs under. */
  static Program of(CommandLine.Model.CommandSpec command) {
    return (Program) command.root().userObject();
  }

  /** The release, as the jar states it. */
  static String version() {
    return Objects.requireNonNullElse(
        Program.class.getPackage().getImplementationVersion(), "(unpackaged)");
  }
}
