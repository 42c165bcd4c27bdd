package dev.riesz.cli.internal.command;

import dev.riesz.Riesz;
import dev.riesz.api.BadInputException;
import dev.riesz.cli.internal.terminal.Terminal;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of every command that opens the runtime. */
public final class CommonOptions {
  @Spec(Spec.Target.MIXEE)
  CommandLine.Model.@Nullable CommandSpec command;

  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      order = 90,
      description = "Load plugin jars from this folder too; repeatable.")
  List<Path> plugins = new ArrayList<>();

  @Option(
      names = "--threads",
      paramLabel = "N",
      order = 91,
      description = "How many cores to use; all by default.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--json",
      order = 92,
      description = "Print one JSON object on standard output, and nothing else.")
  boolean json;

  @Option(
      names = "--debug",
      order = 93,
      description = "Show stack traces, logs, and which kernels ran.")
  boolean debug;

  public boolean json() {
    return json;
  }

  public Terminal terminal() {
    return Program.of(Objects.requireNonNull(command)).terminal();
  }

  /** The command line as it was typed, without the program's name. */
  public List<String> arguments() {
    return Objects.requireNonNull(command).root().commandLine().getParseResult().originalArgs();
  }

  public int threads() {
    if (threads < 1) {
      throw new BadInputException("--threads is %s. Give 1 or more.".formatted(threads));
    }
    return threads;
  }

  /** The installation's folder, those of {@code RIESZ_PLUGINS}, and those of {@code --plugins}. */
  public List<Path> pluginFolders() {
    List<Path> folders = new ArrayList<>();
    Optional.ofNullable(System.getProperty("riesz.home"))
        .map(home -> Path.of(home, "plugins"))
        .filter(Files::isDirectory)
        .ifPresent(folders::add);
    for (String entry :
        System.getenv().getOrDefault("RIESZ_PLUGINS", "").split(File.pathSeparator, -1)) {
      if (!entry.isBlank()) {
        folders.add(Path.of(entry));
      }
    }
    folders.addAll(plugins);
    return folders;
  }

  /** Opens the runtime, and warns of plugins that did not load. */
  public Riesz open() {
    Riesz.Builder builder = Riesz.builder().threads(threads());
    for (Path folder : pluginFolders()) {
      builder = builder.pluginFolder(folder);
    }
    Riesz riesz = builder.build();
    riesz.warnings().forEach(terminal()::warn);
    return riesz;
  }
}
